import type { DocumentOptions } from '../document/document';
import type { Input } from '../jobs';
import { FileStore } from '../jobs/node/file-store';
import { LARGEST_HELD, openText } from '../jobs/node/open';
import { openBytes, type Bytes } from '../jobs/node/store';
import { otherLanguageOf } from '../jobs/read';
import { formatSize, LARGEST_FILE, LARGEST_MODEL } from '../text/limits';
import { Failure, type CommonOptions } from './command';
import { tuneEngineFor } from './engine';
import { showProgress, showStatus } from './progress';

export interface FileInput extends Input {
  /** As the user gave it. */
  path: string;
  isGzipped: boolean;
  /** Lets go of the file. The text cannot be read afterwards. */
  close: () => void;
}

export async function readInput(
  path: string,
  { dialect }: CommonOptions,
  limit = LARGEST_FILE,
  options: DocumentOptions = {},
): Promise<FileInput> {
  // A command that may replace the file holds its text, to compare the file with before it does.
  const held = limit <= LARGEST_MODEL ? limit : LARGEST_HELD;
  const { content, isGzipped } = await bytesOf(path, limit, held);
  const { text, ...found } = await openText(content, (share) => showProgress(`Opening ${path}`, share));
  tuneEngineFor(text.length);
  return {
    path,
    isGzipped,
    text,
    options: { ...options, forced: dialect, ...found },
    onProgress: (share) => showProgress(`Reading ${path}`, share),
    close: () => (content instanceof FileStore ? content.close() : undefined),
  };
}

/** For commands that have no use for text in another language. */
export async function openModel(path: string, options: CommonOptions, limit = LARGEST_FILE): Promise<FileInput> {
  const input = await readInput(path, options, limit);
  const otherLanguage = otherLanguageOf(input);
  if (otherLanguage) throw new Failure(`${path} looks like ${otherLanguage}, not a model in the LP or MPS format`);
  return input;
}

/** All the bytes after any decompression, which is what the limit counts. */
export async function readBytes(path: string, limit: number): Promise<{ bytes: Buffer; isGzipped: boolean }> {
  const { content, isGzipped } = await bytesOf(path, limit, limit);
  return { bytes: content as Buffer, isGzipped };
}

function bytesOf(path: string, largest: number, held: number): Promise<Bytes> {
  const onCopied = (size: number, isGzipped: boolean): void =>
    showStatus(() => `${isGzipped ? 'Unpacking' : 'Receiving'} ${path}: ${formatSize(size)}`);
  return openBytes(path, { name: path, largest, held, onCopied });
}
