import { checkDocument, firstErrorOf, formatOf } from '../jobs';
import { LARGEST_MODEL } from '../text/limits';
import { formatEdits } from '../edits/format';
import { printable } from '../text/wording';
import { ExitStatus, Failure, type CommonOptions } from './command';
import { openModel } from './input';
import { warn, write, writeLines } from './output';
import { statusOf } from './problems';
import { save } from './save';

type Options = CommonOptions & { write?: boolean; check?: boolean };

export async function run(paths: string[], options: Options): Promise<ExitStatus> {
  if (options.write && paths.includes('-')) throw new Failure('--write needs a file, not standard input');
  if (paths.length > 1 && !options.write && !options.check) throw new Failure('several files need --write or --check');
  let worst = ExitStatus.Fine;
  for (const path of paths) {
    const status = await formatFile(path, options).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      warn(error.message);
      return ExitStatus.Unusable;
    });
    if (status > worst) worst = status;
  }
  return worst;
}

async function formatFile(path: string, options: Options): Promise<ExitStatus> {
  const input = await openModel(path, options, LARGEST_MODEL);
  if (formatOf(input) === 'mps')
    throw new Failure(`${path} was not formatted: it is MPS, and fmt is for LP. To write it afresh, use convert`);
  const checker = checkDocument(input);
  const { document } = checker;
  const edits = formatEdits(document);
  if (options.check) {
    if (edits.length) await writeLines([`${printable(path)}:${document.text.lineNumber(edits[0].end)}: not formatted`]);
    return edits.length ? ExitStatus.HasErrors : ExitStatus.Fine;
  }
  const formatted = document.text.withEdits(edits);
  if (!options.write) await write(formatted.pieces(), document.form);
  else if (edits.length) await save(input, formatted);
  return statusOf(input, firstErrorOf(checker));
}
