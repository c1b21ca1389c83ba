import { checkDocument, firstErrorOf } from '../jobs';
import { LARGEST_MODEL } from '../text/limits';
import { convert, type ConversionTarget } from '../formats/convert';
import type { Note } from '../formats/convert/notes';
import type { SolverName } from '../dialects/dialect';
import { count, listOf, quote } from '../text/wording';
import { Failure, type CommonOptions, type ExitStatus } from './command';
import { openModel } from './input';
import { warn } from './output';
import { refuse, statusOf } from './problems';
import { deliver } from './save';

const MOST_NAMED = 20;

export async function run(
  path: string,
  options: CommonOptions & { to: ConversionTarget; for?: SolverName; output?: string },
): Promise<ExitStatus> {
  if (options.for && options.to !== 'mps')
    throw new Failure(`--for goes with --to mps. For an LP file that ${options.for} reads, give --to ${options.for}`);
  const input = await openModel(path, options, LARGEST_MODEL);
  const checker = checkDocument(input);
  const { document } = checker;
  const { lines, obstacles, renamed, notes } = convert(document, options.to, options.for);
  if (obstacles.length) return refuse(input, obstacles);
  await deliver(options.output, lines);
  for (const [from, to, kind] of renamed.slice(0, MOST_NAMED))
    warn(`renamed the ${kind} ${quote(from)} to ${quote(to)}`);
  if (renamed.length > MOST_NAMED) warn(`renamed ${count(renamed.length - MOST_NAMED, 'more name')}`);
  for (const note of notes) warn(noteText(note));
  return statusOf(input, firstErrorOf(checker));
}

function noteText({ kind, message, mendedFor }: Note): string {
  const flags = listOf(mendedFor.map((solver) => `--for ${solver}`));
  const remedy = flags && ` ${flags} ${mendedFor.length > 1 ? 'mend' : 'mends'} that.`;
  return `${kind === 'negated' ? 'note' : 'warning'}: ${message}${remedy}`;
}
