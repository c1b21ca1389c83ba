import type { DocumentOptions } from '../document/document';
import type { Input } from '../jobs';
import { otherLanguageOf } from '../jobs/read';
import { ChunkedText } from '../text/chunked-text';
import { decode } from '../text/decode';
import { LARGEST_FILE, LARGEST_MODEL } from '../text/limits';
import { storedText, surveyOf } from '../text/stored-text';
import { finish, type OnProgress } from '../text/work';
import { Failure, type CommonOptions } from './command';
import { tuneEngineFor } from './engine';
import { expectLargeInput } from './memory';
import { showProgress } from './progress';
import { FileStore, openBytes } from './store';

export interface FileInput extends Input {
  /** As the user gave it. */
  path: string;
  isGzipped: boolean;
  /** Lets go of the file. The text cannot be read afterwards. */
  close: () => void;
}

/** A larger text stays on disk. */
const LARGEST_HELD = 16_000_000;

export async function readInput(
  path: string,
  { dialect }: CommonOptions,
  limit = LARGEST_FILE,
  options: DocumentOptions = {},
): Promise<FileInput> {
  // A command that may replace the file holds its text, to compare the file with before it does.
  const held = limit <= LARGEST_MODEL ? limit : LARGEST_HELD;
  const { content, isGzipped } = await openBytes(path, { largest: limit, held });
  const { text, ...found } = await textOf(content, (share) => showProgress(`Opening ${path}`, share));
  tuneEngineFor(text.length);
  if (text.length > LARGEST_HELD) expectLargeInput();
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
  const { content, isGzipped } = await openBytes(path, { largest: limit, held: limit });
  return { bytes: content as Buffer, isGzipped };
}

async function textOf(
  content: Buffer | FileStore,
  onProgress: OnProgress,
): Promise<{ text: ChunkedText } & DocumentOptions> {
  if (!(content instanceof FileStore)) {
    const { pieces, form } = decode(content);
    return { text: new ChunkedText(pieces), form };
  }
  const survey = finish(surveyOf(content), onProgress);
  const text = storedText(content, survey);
  const { parseAheadOf } = await import('./parse-ahead');
  return { text, form: survey.form, parseAhead: parseAheadOf(text, content, survey) };
}
