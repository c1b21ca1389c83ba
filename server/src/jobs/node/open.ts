// The text of a file, a pipe or gzipped bytes, for the command line and the editor's workers alike.
import type { DocumentOptions } from '../../document/document';
import { ChunkedText } from '../../text/chunked-text';
import { decode } from '../../text/decode';
import { storedText, surveyOf } from '../../text/stored-text';
import { finish, type OnProgress } from '../../text/work';
import { FileStore } from './file-store';
import { expectLargeInput } from './memory';
import type { Bytes } from './store';

/** A larger text stays on disk. */
export const LARGEST_HELD = 16_000_000;

export type OpenText = { text: ChunkedText } & Pick<DocumentOptions, 'form' | 'parseAhead' | 'scanAhead'>;

/** The text can be read for as long as `content` is open. */
export async function openText(content: Bytes['content'], onProgress: OnProgress): Promise<OpenText> {
  const opened = content instanceof FileStore ? await openStored(content, onProgress) : openHeld(content);
  if (opened.text.length > LARGEST_HELD) await expectLargeInput();
  return opened;
}

function openHeld(bytes: Uint8Array): OpenText {
  const { pieces, form } = decode(bytes);
  return { text: new ChunkedText(pieces), form };
}

async function openStored(store: FileStore, onProgress: OnProgress): Promise<OpenText> {
  const survey = finish(surveyOf(store), onProgress);
  const text = storedText(store, survey);
  const { workAheadOf } = await import('./parse-ahead');
  return { text, form: survey.form, ...workAheadOf(text, store, survey) };
}
