import { encode, type FileForm } from '../text/decode';
import { printable } from '../text/wording';
import { clearStatus } from './progress';

const BATCH_LENGTH = 1 << 20;

/** Set once a reader such as `head` has stopped listening. The command goes on, since its status is still wanted. */
let isUnheard = false;

/** Writes to standard output, at the pace that it is read. With `form`, as the file that the text came from was saved. */
export function write(pieces: Iterable<string>, form?: FileForm): Promise<void> {
  return writeBatches(batches(pieces, form));
}

/** Asks for each batch only once the one before has been taken. */
export async function writeBatches(all: Iterable<string | Uint8Array>): Promise<void> {
  for (const batch of all) {
    if (isUnheard) return;
    if (process.stdout.isTTY) clearStatus();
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

/** An entry of a list on each line: readable, and never one string too long to make. A generator is a list too. */
function* jsonPieces(value: unknown, indent: string): Generator<string> {
  if (typeof value === 'object' && value !== null && Symbol.iterator in value) {
    let opener = '[';
    for (const entry of value as Iterable<unknown>) {
      yield `${opener}\n${indent}  ${JSON.stringify(entry)}`;
      opener = ',';
    }
    yield opener === '[' ? '[]' : `\n${indent}]`;
  } else if (typeof value === 'object' && value !== null) {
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
  writeError(`lp-lens: ${printable(message)}`);
}

export function writeError(line: string): void {
  clearStatus();
  process.stderr.write(`${line}\n`);
}
