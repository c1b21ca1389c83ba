import type { ConversionTarget } from '../formats/convert';
import type { Renamings } from '../formats/convert/draft';
import type { Note } from '../formats/convert/notes';
import { isSolverName, type SolverName } from '../dialects/dialect';
import { convert, doubtsOf } from '../jobs';
import { count, listOf, quote } from '../text/wording';
import { Failure, type CommonOptions, type ExitStatus } from './command';
import { openModel } from './input';
import { warn } from './output';
import { refuse, reportDoubts, statusOf } from './problems';
import { deliverBatches } from './save';

const MOST_NAMED = 20;

export async function run(
  path: string,
  options: CommonOptions & { to: ConversionTarget | 'lp'; for?: SolverName; output?: string },
): Promise<ExitStatus> {
  if (options.for && options.to !== 'mps')
    throw new Failure(`--for goes with --to mps. For an LP file that ${options.for} reads, give --to ${options.for}`);
  const target = options.to === 'lp' ? 'generic' : options.to;
  const input = await openModel(path, options);
  const { file, result } = convert(input, target, options.for);
  if ('obstacles' in result) return refuse(input, result.obstacles, result.total);
  await deliverBatches(options.output, result.batches);
  warnOfExtension(options.output ?? '', target);
  reportRenamings(result.renamed);
  for (const note of result.notes) warn(noteText(note));
  reportDoubts(input, doubtsOf(file));
  return statusOf(input, file.firstError);
}

/** Most solvers choose their reader by a file's name. */
function warnOfExtension(output: string, target: ConversionTarget): void {
  if (/\.(bz2|xz|zst|zip|7z)$/i.test(output))
    warn(`warning: ${output} is not compressed. Only a name that ends in .gz is.`);
  const extension = /\.(lp|mps)(?:\.gz)?$/i.exec(output)?.[1].toLowerCase();
  if (extension === 'lp' && target === 'mps')
    warn(
      `warning: ${output} is MPS, but solvers will take it for LP by its name. For LP, give --to and a solver's name.`,
    );
  if (extension === 'mps' && target !== 'mps') {
    const flags = isSolverName(target) ? `--to mps --for ${target}` : '--to mps';
    warn(`warning: ${output} is LP, but solvers will take it for MPS by its name. For MPS, give ${flags}.`);
  }
}

export function reportRenamings(renamed: Renamings): void {
  let named = 0;
  for (const [from, to, kind] of renamed) {
    warn(`renamed the ${kind} ${quote(from)} to ${quote(to)}`);
    if (++named === MOST_NAMED) break;
  }
  if (renamed.count > named) warn(`renamed ${count(renamed.count - named, 'more name')}`);
}

function noteText({ kind, message, mendedFor }: Note): string {
  const flags = listOf(mendedFor.map((solver) => `--for ${solver}`));
  const remedy = flags && ` ${flags} ${mendedFor.length > 1 ? 'mend' : 'mends'} that.`;
  return `${kind === 'negated' ? 'note' : 'warning'}: ${message}${remedy}`;
}
