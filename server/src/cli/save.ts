// Writing files. Whatever happens, one holds either all of its old text or all of the new.
import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import { chmod, chown, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { ChunkedText } from '../text/chunked-text';
import { PLAIN_FORM, type FileForm } from '../text/decode';
import { LARGEST_MODEL } from '../text/limits';
import { Failure } from './command';
import { readBytes, reasonOf, type FileInput } from './input';
import { batches, write } from './output';

/** Replaces the text of the input's file, which keeps its encoding and its compression. */
export async function save({ path, text: original, options, isGzipped }: FileInput, text: ChunkedText): Promise<void> {
  const { form = PLAIN_FORM } = options;
  if (!(await statsOf(path))?.isFile()) throw new Failure(`${path} was left as it is: it is not a plain file`);
  if (!bytesOf(original.pieces(), form).equals((await readBytes(path, LARGEST_MODEL)).bytes)) {
    throw new Failure(
      `${path} was left as it is: it has changed meanwhile, or holds bytes that are not valid ${form.encoding}`,
    );
  }
  await store(path, bytesOf(text.pieces(), form), isGzipped);
}

/** Writes a command's result to the file that `-o` names, gzipped if that ends in `.gz`; or else to standard output. */
export async function deliver(output: string | undefined, pieces: Iterable<string>, form?: FileForm): Promise<void> {
  if (output === undefined || output === '-') return write(pieces, form);
  await store(output, bytesOf(pieces, form ?? PLAIN_FORM), /\.gz$/i.test(output));
}

function bytesOf(pieces: Iterable<string>, form: FileForm): Buffer {
  return Buffer.concat([...batches(pieces, form)] as Uint8Array[]);
}

function statsOf(path: string): Promise<Stats | undefined> {
  return stat(path).catch(() => undefined);
}

async function store(path: string, plain: Buffer, isGzipped: boolean): Promise<void> {
  const bytes = isGzipped ? gzipSync(plain) : plain;
  const stats = await statsOf(path);
  try {
    if (!stats) await replaceFile(path, bytes);
    else if (stats.isFile()) await replaceFile(await realpath(path), bytes, stats);
    // A device or a pipe must not be replaced by a file.
    else await writeFile(path, bytes);
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'there is no such folder' : reasonOf(error);
    throw new Failure(`cannot write ${path}${stats?.isFile() ? ', which is unchanged' : ''}: ${reason}`);
  }
}

async function replaceFile(path: string, bytes: Uint8Array, old?: Stats): Promise<void> {
  const temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${randomUUID()}.tmp`);
  const file = await open(temporary, 'wx', old ? 0o600 : 0o666);
  try {
    await file
      .writeFile(bytes)
      .then(() => file.sync())
      .finally(() => file.close());
    if (old) {
      // Only some users may give a file away.
      await chown(temporary, old.uid, old.gid).catch(() => undefined);
      await chmod(temporary, old.mode);
    }
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}
