// Where the bytes of an input are while a command works on them: in memory if they are few, else in a file.
import { isAscii } from 'node:buffer';
import { closeSync, createReadStream, fstatSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { formatSize } from '../text/limits';
import type { Store } from '../text/stored-text';
import { refuseArchive, SIGNATURE_LENGTH } from './archives';
import { Failure, reasonOf } from './command';
import { showStatus } from './progress';

export interface Bytes {
  /** After any decompression. */
  content: Buffer | FileStore;
  isGzipped: boolean;
}

export interface Limits {
  /** More is refused. */
  largest: number;
  /** More stays on disk. */
  held: number;
}

const STREAM_CHUNK = 1 << 20;
/** Asking costs as much as a read. */
const READS_PER_LOOK = 64;

export class FileStore implements Store {
  readonly size: number;
  readonly isAscii = isAscii;
  private readonly modified: number;
  private reads = 0;

  constructor(
    readonly descriptor: number,
    private readonly path: string,
  ) {
    ({ size: this.size, mtimeMs: this.modified } = fstatSync(descriptor));
  }

  read(offset: number, target: Uint8Array): void {
    for (let done = 0; done < target.length;) {
      const count = this.readSome(offset + done, target.subarray(done));
      const isDue = ++this.reads % READS_PER_LOOK === 0 || offset + target.length === this.size;
      if (!count || (isDue && fstatSync(this.descriptor).mtimeMs !== this.modified))
        throw new Failure(`${this.path} changed while it was being read. Try again once it is complete`);
      done += count;
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private readSome(offset: number, target: Uint8Array): number {
    try {
      return readSync(this.descriptor, target, 0, target.length, offset);
    } catch (error) {
      throw new Failure(`cannot read ${this.path}: ${reasonOf(error)}`);
    }
  }
}

/** `path` may be `-`, a pipe or a gzipped file. */
export async function openBytes(path: string, limits: Limits): Promise<Bytes> {
  const bytes = await openUnpacked(path, limits);
  const { content } = bytes;
  refuseArchive(path, content instanceof FileStore ? readAll(content, SIGNATURE_LENGTH) : content);
  return bytes;
}

async function openUnpacked(path: string, limits: Limits): Promise<Bytes> {
  try {
    if (path === '-') return await spool(process.stdin, path, limits);
    const descriptor = openSync(path, 'r');
    const stream = (): AsyncIterable<Buffer> => createReadStream(path, { fd: descriptor, highWaterMark: STREAM_CHUNK });
    if (!fstatSync(descriptor).isFile()) return await spool(stream(), path, limits);
    const store = new FileStore(descriptor, path);
    // Some files of the system have no size until they are read.
    if (!store.size || isGzip(readAll(store, 2))) return await spool(stream(), path, limits);
    if (store.size > limits.held && store.size <= limits.largest) return { content: store, isGzipped: false };
    try {
      if (store.size > limits.largest) throw tooLarge(path, limits);
      return { content: readAll(store, store.size), isGzipped: false };
    } finally {
      store.close();
    }
  } catch (error) {
    if (error instanceof Failure || error instanceof RangeError) throw error;
    throw new Failure(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

function readAll(store: FileStore, most: number): Buffer {
  const bytes = Buffer.allocUnsafe(Math.min(most, store.size));
  store.read(0, bytes);
  return bytes;
}

function isGzip(head: Buffer): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

function tooLarge(path: string, { largest }: Limits, isGzipped = false): Failure {
  const size = `${formatSize(largest)}${isGzipped ? ' once it is unpacked' : ''}`;
  return new Failure(`${path} is larger than ${size}, the most that this command reads`);
}

/** Reads a stream to its end, so that one which is cut off is known as such before any of it is used. */
async function spool(stream: AsyncIterable<Buffer>, path: string, limits: Limits): Promise<Bytes> {
  const { chunks, isGzipped } = await unpacked(stream);
  const held: Buffer[] = [];
  let scratch: ScratchFile | undefined;
  let size = 0;
  try {
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > limits.largest) throw tooLarge(path, limits, isGzipped);
      held.push(chunk);
      showStatus(() => `${isGzipped ? 'Unpacking' : 'Receiving'} ${path}: ${formatSize(size)}`);
      if (size <= limits.held) continue;
      scratch ??= await openScratchFile(path);
      for (const each of held.splice(0)) scratch.append(each);
    }
  } catch (error) {
    if (scratch) closeSync(scratch.descriptor);
    throw error;
  }
  return { content: scratch ? new FileStore(scratch.descriptor, path) : Buffer.concat(held), isGzipped };
}

/** Node unpacks on another thread, while this one stores what has come. */
async function unpacked(stream: AsyncIterable<Buffer>): Promise<{ chunks: AsyncIterable<Buffer>; isGzipped: boolean }> {
  const source = stream[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  for (let next = await source.next(); !next.done; next = await source.next()) {
    head = Buffer.concat([head, next.value]);
    if (head.length >= 2) break;
  }
  async function* whole(): AsyncGenerator<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => source };
  }
  if (!isGzip(head)) return { chunks: whole(), isGzipped: false };
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  // An error reaches whoever reads the result.
  return { chunks: pipeline(whole(), createGunzip({ chunkSize: STREAM_CHUNK }), () => undefined), isGzipped: true };
}

interface ScratchFile {
  descriptor: number;
  append: (bytes: Buffer) => void;
}

/** It loses its name at once, so the system takes it back however the process ends. */
async function openScratchFile(input: string): Promise<ScratchFile> {
  const [{ tmpdir }, { randomUUID }] = await Promise.all([import('node:os'), import('node:crypto')]);
  const attempt = <T>(step: () => T): T => {
    try {
      return step();
    } catch (error) {
      const reason = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'there is no such folder' : reasonOf(error);
      throw new Failure(
        `cannot keep a copy of ${input} in ${tmpdir()} to read it from: ${reason}. Set TMPDIR to a folder with room`,
      );
    }
  };
  const path = join(tmpdir(), `lp-lens-${randomUUID()}`);
  const descriptor = attempt(() => openSync(path, 'wx+', 0o600));
  attempt(() => unlinkSync(path));
  const append = (bytes: Buffer): void => {
    for (let done = 0; done < bytes.length;) done += attempt(() => writeSync(descriptor, bytes, done));
  };
  return { descriptor, append };
}
