// How a worker comes by its text, and how it tells of what went wrong.
import type { DocumentOptions } from '../../document/document';
import { refuseArchive } from '../../jobs/archives';
import { Failure, isAllocationFailure, OUT_OF_MEMORY, ShellFailure } from '../../jobs/failure';
import type { Input } from '../../jobs/input';
import { ChunkedText } from '../../text/chunked-text';
import { decode } from '../../text/decode';
import type { JobSource } from './context';

/** Told often. `share` is from 0 to 1, where it is known. */
export type OnActivity = (activity: string, share?: number) => void;

export interface Opened extends Pick<DocumentOptions, 'form' | 'parseAhead' | 'scanAhead'> {
  text: ChunkedText;
  /** For each step of long work. It throws if little memory is left. */
  watchMemory?: () => void;
  /** For a text that is kept after it was read. From then on, each reading of it makes sure that it is unchanged. */
  guardText?: () => void;
}

/** A host's way to the text of bytes or of a file. What it opens stays open until the worker ends. */
export type Opener = (content: Uint8Array | { path: string }, onActivity: OnActivity) => Opened | Promise<Opened>;

/** What messages call a file, since the editor shows which it is. */
export const THE_FILE = 'the file';
export const READING = 'Reading';

export async function openSource(
  { content, uri, forced, setting }: JobSource,
  open: Opener,
  onActivity: OnActivity,
): Promise<Opened & { input: Input }> {
  const opened: Opened = Array.isArray(content) ? { text: new ChunkedText(content) } : await open(content, onActivity);
  const { text, form, parseAhead, scanAhead, watchMemory } = opened;
  text.uri = uri;
  const onProgress = (share: number): void => {
    watchMemory?.();
    onActivity(READING, share);
  };
  return {
    ...opened,
    input: { text, options: { forced, setting, form, parseAhead, scanAhead }, path: uri, onProgress },
  };
}

/** For bytes that are not compressed, in any host. */
export function openPlain(content: Uint8Array | { path: string }): Opened {
  if ('path' in content) throw new Failure(`${THE_FILE} cannot be read by its path here`);
  refuseArchive(THE_FILE, content);
  const { pieces, form } = decode(content);
  return { text: new ChunkedText(pieces), form };
}

/** Reports the share that has been read, or what comes before reading, each time that the words would change. */
export function percentages(report: (progress: string) => void): OnActivity {
  let shown = '0%';
  return (activity, share = 0) => {
    const progress = activity === READING ? `${Math.floor(100 * share)}%` : activity;
    if (progress !== shown) report(progress);
    shown = progress;
  };
}

/** One line for the user. */
export function messageOf(error: unknown): string {
  if (isAllocationFailure(error)) return OUT_OF_MEMORY;
  if (!(error instanceof Failure)) return error instanceof Error ? error.message : String(error);
  const message = error instanceof ShellFailure ? error.inEditor : error.message;
  return `${message[0].toUpperCase()}${message.slice(1)}.`;
}
