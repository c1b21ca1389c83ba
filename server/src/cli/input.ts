import { createReadStream, readFileSync, statSync } from 'node:fs';
import type { DocumentOptions } from '../document/document';
import { otherLanguageOf, type Input } from '../jobs';
import { ChunkedText } from '../text/chunked-text';
import { decode } from '../text/decode';
import { LARGEST_FILE } from '../text/limits';
import { Failure, type CommonOptions } from './command';
import { showProgress } from './progress';

export interface FileInput extends Input {
  /** As the user gave it. */
  path: string;
  isGzipped: boolean;
}

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export async function readInput(
  path: string,
  { dialect }: CommonOptions,
  limit = LARGEST_FILE,
  options: DocumentOptions = {},
): Promise<FileInput> {
  const { bytes, isGzipped } = await readBytes(path, limit);
  const { pieces, form } = decode(bytes);
  return {
    path,
    isGzipped,
    text: new ChunkedText(pieces),
    options: { ...options, forced: dialect, form },
    onProgress: (share) => showProgress(`Reading ${path}`, share),
  };
}

/** For commands that have no use for text in another language. */
export async function openModel(path: string, options: CommonOptions, limit = LARGEST_FILE): Promise<FileInput> {
  const input = await readInput(path, options, limit);
  const otherLanguage = otherLanguageOf(input);
  if (otherLanguage) throw new Failure(`${path} looks like ${otherLanguage}, not a model in the LP format`);
  return input;
}

/** The bytes after any decompression, which is what the limit counts. */
export async function readBytes(path: string, limit: number): Promise<{ bytes: Buffer; isGzipped: boolean }> {
  const tooLarge = new Failure(`${path} is larger than ${limit / 1e6} MB, the most that this command reads`);
  try {
    const stats = path === '-' ? undefined : statSync(path);
    if (stats && stats.size > limit) throw tooLarge;
    const bytes = stats?.isFile()
      ? readFileSync(path)
      : await readStream(stats ? createReadStream(path) : process.stdin, limit, tooLarge);
    if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return { bytes, isGzipped: false };
    const { gunzipSync } = await import('node:zlib');
    return { bytes: gunzipSync(bytes, { maxOutputLength: limit, chunkSize: 1 << 22 }), isGzipped: true };
  } catch (error) {
    if (error === tooLarge || (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge;
    throw new Failure(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

/** Why a file could not be read or written. */
export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? (code.startsWith('Z_') ? `its gzip data is damaged (${message})` : message);
}

async function readStream(stream: AsyncIterable<Buffer>, limit: number, tooLarge: Failure): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > limit) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
