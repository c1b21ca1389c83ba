import { encode, type FileForm } from '../text/decode';
import { printable } from '../text/wording';

const BATCH_LENGTH = 1 << 20;
const STATUS_DELAY_MILLISECONDS = 500;
const STATUS_INTERVAL_MILLISECONDS = 100;

/** Set once a reader such as `head` has stopped listening. The command goes on, since its status is still wanted. */
let isUnheard = false;

/** Writes to standard output, at the pace that it is read. With `form`, as the file that the text came from was saved. */
export async function write(pieces: Iterable<string>, form?: FileForm): Promise<void> {
  for (const batch of batches(pieces, form)) {
    if (isUnheard) return;
    if (batch.length)
      isUnheard = await new Promise((done) => process.stdout.write(batch, (error) => done(Boolean(error))));
  }
}

export function* batches(pieces: Iterable<string>, form?: FileForm): Generator<string | Uint8Array> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH || /[\ud800-\udbff]/.test(piece.slice(-1))) continue;
    yield form ? encode(batch, form) : batch;
    batch = '';
    form &&= { ...form, byteOrderMark: false };
  }
  yield form ? encode(batch, form) : batch;
}

export function writeLines(lines: readonly string[]): Promise<void> {
  return write(lines.map((line) => `${line}\n`));
}

export function writeJson(value: unknown): Promise<void> {
  return write(jsonPieces(value, ''));
}

/** An entry of a list on each line: readable, and never one string too long to make. */
function* jsonPieces(value: unknown, indent: string): Generator<string> {
  if (Array.isArray(value) && value.length) {
    for (const [i, entry] of value.entries()) yield `${i ? ',' : '['}\n${indent}  ${JSON.stringify(entry)}`;
    yield `\n${indent}]`;
  } else if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
    yield '{';
    for (const [i, [key, entry]] of entries.entries()) {
      yield `${i ? ',' : ''}\n${indent}  ${JSON.stringify(key)}: `;
      yield* jsonPieces(entry, `${indent}  `);
    }
    yield `\n${indent}}`;
  } else yield JSON.stringify(value);
  if (!indent) yield '\n';
}

export function warn(message: string): void {
  process.stderr.write(`lp-lens: ${printable(message)}\n`);
}

/** A line on the terminal that long work keeps up to date. */
export class StatusLine {
  private due = performance.now() + STATUS_DELAY_MILLISECONDS;
  private isShown = false;

  show(text: () => string): void {
    if (performance.now() < this.due) return;
    this.due = performance.now() + STATUS_INTERVAL_MILLISECONDS;
    if (!process.stderr.isTTY) return;
    this.isShown = true;
    process.stderr.write(`\r\x1b[K${printable(text()).slice(0, (process.stderr.columns || 80) - 1)}`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}
