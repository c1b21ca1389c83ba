// Writing files. Whatever happens, one holds either all of its old text or all of the new.
import type { Stats } from 'node:fs';
import { open, realpath, stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import type { Batch } from '../formats/bytes';
import type { ChunkedText } from '../text/chunked-text';
import { PLAIN_FORM, type FileForm } from '../text/decode';
import { LARGEST_MODEL } from '../text/limits';
import { Failure, reasonOf } from './command';
import { readBytes, type FileInput } from './input';
import { batches, write, writeBatches } from './output';
import { showProgress } from './progress';
import { pour, replaceFile, type Chunks } from './replace-file';

/** A whole batch is compressed in one call on another thread, and a few may wait while the next is made. */
const GZIP_OPTIONS = { chunkSize: 1 << 20, writableHighWaterMark: 1 << 22 };
const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such folder',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than a file may be there',
};

/** Replaces the text of the input's file, which keeps its encoding and its compression. */
export async function save({ path, text: original, options, isGzipped }: FileInput, text: ChunkedText): Promise<void> {
  const { form = PLAIN_FORM } = options;
  if (!(await statsOf(path))?.isFile()) throw new Failure(`${path} was left as it is: it is not a plain file`);
  if (!Buffer.concat([...bytesOf(original.pieces(), form)]).equals((await readBytes(path, LARGEST_MODEL)).bytes)) {
    throw new Failure(
      `${path} was left as it is: it has changed meanwhile, or holds bytes that are not valid ${form.encoding}`,
    );
  }
  await store(path, bytesOf(text.pieces(), form), isGzipped);
}

/** Writes a command's result to the file that `-o` names, gzipped if that ends in `.gz`; or else to standard output. */
export async function deliver(output: string | undefined, pieces: Iterable<string>, form?: FileForm): Promise<void> {
  if (output === undefined || output === '-') return write(pieces, form);
  await store(output, bytesOf(pieces, form ?? PLAIN_FORM));
}

/** Likewise, for a result of any size, which is made while it is written. */
export async function deliverBatches(output: string | undefined, all: Iterable<Batch>): Promise<void> {
  if (output !== undefined && output !== '-') return store(output, withProgress(all, `Writing ${output}`));
  // On a terminal, the text is its own sign of progress.
  return writeBatches(withProgress(all, process.stdout.isTTY ? undefined : 'Writing'));
}

function* withProgress(all: Iterable<Batch>, activity: string | undefined): Generator<Uint8Array> {
  for (const { bytes, share } of all) {
    if (activity) showProgress(activity, share);
    yield bytes;
  }
}

function bytesOf(pieces: Iterable<string>, form: FileForm): Iterable<Uint8Array> {
  return batches(pieces, form) as Iterable<Uint8Array>;
}

function statsOf(path: string): Promise<Stats | undefined> {
  return stat(path).catch(() => undefined);
}

async function store(path: string, plain: Iterable<Uint8Array>, isGzipped = /\.gz$/i.test(path)): Promise<void> {
  const chunks = isGzipped ? gzipped(plain) : plain;
  const stats = await statsOf(path);
  try {
    if (!stats) await replaceFile(path, chunks);
    else if (stats.isFile()) await replaceFile(await realpath(path), chunks, stats);
    // A device or a pipe must not be replaced by a file.
    else await writeInPlace(path, chunks);
  } catch (error) {
    const { code = '', syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const reason = REASONS[code] ?? reasonOf(error);
    throw new Failure(`cannot write ${path}${stats?.isFile() ? ', which is unchanged' : ''}: ${reason}`);
  }
}

async function* gzipped(plain: Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  // A failure also reaches whoever reads the last stream.
  yield* pipeline(Readable.from(plain, { highWaterMark: 1 }), createGzip(GZIP_OPTIONS), () => undefined);
}

async function writeInPlace(path: string, chunks: Chunks): Promise<void> {
  const file = await open(path, 'w');
  await pour(chunks, file.fd).finally(() => file.close());
}
