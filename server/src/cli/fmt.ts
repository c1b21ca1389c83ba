import { randomUUID } from 'node:crypto';
import { chmod, chown, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { formatEdits } from '../features/format';
import type { ChunkedText } from '../text/chunked-text';
import { LARGEST_MODEL } from '../text/limits';
import { printable } from '../text/wording';
import { ExitStatus, Failure, type CommonOptions } from './command';
import { check, readBytes, readModel, type Input } from './input';
import { batches, warn, write, writeLines } from './output';
import { statusOf } from './problems';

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
  const input = await readModel(path, options);
  const { document } = input;
  const checker = check(input);
  const edits = formatEdits(document);
  if (options.check) {
    if (edits.length) await writeLines([`${printable(path)}:${document.text.lineNumber(edits[0].end)}: not formatted`]);
    return edits.length ? ExitStatus.HasErrors : ExitStatus.Fine;
  }
  const formatted = document.text.withEdits(edits);
  if (!options.write) await write(formatted.pieces(), document.form);
  else if (edits.length) await save(input, formatted);
  return statusOf(input, checker);
}

async function save({ path, document, isGzipped }: Input, formatted: ChunkedText): Promise<void> {
  const bytesOf = (text: ChunkedText): Buffer =>
    Buffer.concat([...batches(text.pieces(), document.form)] as Uint8Array[]);
  if (!bytesOf(document.text).equals((await readBytes(path, LARGEST_MODEL)).bytes)) {
    throw new Failure(
      `${path} was left as it is: it has changed meanwhile, or holds bytes that are not valid ${document.form.encoding}`,
    );
  }
  try {
    await replaceFile(await realpath(path), isGzipped ? gzipSync(bytesOf(formatted)) : bytesOf(formatted));
  } catch (error) {
    throw new Failure(`cannot write ${path}, which is unchanged: ${(error as Error).message}`);
  }
}

/** Whatever happens, the file holds either all of its old text or all of the new. */
async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${randomUUID()}.tmp`);
  const { mode, uid, gid } = await stat(path);
  try {
    const file = await open(temporary, 'wx', 0o600);
    await file
      .writeFile(bytes)
      .then(() => file.sync())
      .finally(() => file.close());
    // Only some users may give a file away.
    await chown(temporary, uid, gid).catch(() => undefined);
    await chmod(temporary, mode);
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}
