// Where the bytes of an input are while a command works on them: in memory if they are few, else in a file.
import { closeSync, constants, createReadStream, fstatSync, openSync, unlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { isGzip, refuseArchive, SIGNATURE_LENGTH } from '../archives';
import { Failure, tooLarge } from '../failure';
import { FileStore } from './file-store';
import { reasonOf } from './reasons';

export interface Bytes {
  /** After any decompression. */
  content: Buffer | FileStore;
  isGzipped: boolean;
}

export interface Opening {
  /** What messages call the input. */
  name: string;
  /** More is refused. */
  largest: number;
  /** More stays on disk. */
  held: number;
  /** Told often how much of a stream, or of gzipped data, has been taken in. */
  onCopied: (size: number, isGzipped: boolean) => void;
}

const STREAM_CHUNK = 1 << 20;
/** Linux's `O_TMPFILE`, for which Node has no constant. */
const NAMELESS = 0o20000000 | constants.O_DIRECTORY;

/** `path` may be `-`, a pipe or a gzipped file. */
export function openBytes(path: string, opening: Opening): Promise<Bytes> {
  return vetted(path === '-' ? spool(process.stdin, opening) : openFile(path, opening), opening.name);
}

/** For a file that is in memory already, and may be gzipped. */
export function unpackBytes(bytes: Uint8Array, opening: Opening): Promise<Bytes> {
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const unpacking = isGzip(content) ? spool(Readable.from(content), opening) : { content, isGzipped: false };
  return vetted(unpacking, opening.name);
}

async function vetted(opened: Bytes | Promise<Bytes>, name: string): Promise<Bytes> {
  try {
    const bytes = await opened;
    const { content } = bytes;
    refuseArchive(name, content instanceof FileStore ? readAll(content, SIGNATURE_LENGTH) : content);
    return bytes;
  } catch (error) {
    if (error instanceof Failure || error instanceof RangeError) throw error;
    throw new Failure(`cannot read ${name}: ${reasonOf(error)}`);
  }
}

async function openFile(path: string, opening: Opening): Promise<Bytes> {
  const { name, largest, held } = opening;
  const descriptor = openSync(path, 'r');
  const stream = (): AsyncIterable<Buffer> => createReadStream(path, { fd: descriptor, highWaterMark: STREAM_CHUNK });
  if (!fstatSync(descriptor).isFile()) return spool(stream(), opening);
  const store = new FileStore(descriptor, name);
  // Some files of the system have no size until they are read.
  if (!store.size || isGzip(readAll(store, 2))) return spool(stream(), opening);
  if (store.size > held && store.size <= largest) return { content: store, isGzipped: false };
  try {
    if (store.size > largest) throw tooLarge(name, largest, false);
    return { content: readAll(store, store.size), isGzipped: false };
  } finally {
    store.close();
  }
}

function readAll(store: FileStore, most: number): Buffer {
  const bytes = Buffer.allocUnsafe(Math.min(most, store.size));
  store.read(0, bytes);
  return bytes;
}

/** Reads a stream to its end, so that one which is cut off is known as such before any of it is used. */
async function spool(stream: AsyncIterable<Buffer>, opening: Opening): Promise<Bytes> {
  const { name, largest, onCopied } = opening;
  const { chunks, isGzipped } = await unpacked(stream);
  const held: Buffer[] = [];
  let scratch: ScratchFile | undefined;
  let size = 0;
  try {
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > largest) throw tooLarge(name, largest, isGzipped);
      held.push(chunk);
      onCopied(size, isGzipped);
      if (size <= opening.held) continue;
      scratch ??= await openScratchFile(name);
      for (const each of held.splice(0)) scratch.append(each);
    }
  } catch (error) {
    if (scratch) closeSync(scratch.descriptor);
    throw error;
  }
  return { content: scratch ? new FileStore(scratch.descriptor, name) : Buffer.concat(held), isGzipped };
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
  const { createGunzip } = await import('node:zlib');
  // An error reaches whoever reads the result.
  return { chunks: pipeline(whole(), createGunzip({ chunkSize: STREAM_CHUNK }), () => undefined), isGzipped: true };
}

interface ScratchFile {
  descriptor: number;
  append: (bytes: Buffer) => void;
}

/** It has no name, so the system takes it back however the process ends. */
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
  const descriptor = openNameless(tmpdir()) ?? attempt(() => openAndUnlink(join(tmpdir(), `lp-lens-${randomUUID()}`)));
  const append = (bytes: Buffer): void => {
    for (let done = 0; done < bytes.length;) done += attempt(() => writeSync(descriptor, bytes, done));
  };
  return { descriptor, append };
}

/** Nothing, where the system or the folder's file system cannot do this. */
function openNameless(folder: string): number | undefined {
  try {
    return process.platform === 'linux' ? openSync(folder, NAMELESS | constants.O_RDWR, 0o600) : undefined;
  } catch {
    return undefined;
  }
}

function openAndUnlink(path: string): number {
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}
