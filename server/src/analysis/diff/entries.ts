import type { Span } from '../../text/span';

export interface Places {
  old?: Span;
  new?: Span;
}

/** One way in which something differs. Where many are left out, the last has only `what`, which counts them. */
export interface Change {
  what: string;
  old?: string;
  new?: string;
}

export interface DiffEntry extends Places {
  /** Null for a row that has no label. */
  name: string | null;
  /** What it is, where it was added or removed; else how it changed. */
  details: string[];
  /** How it changed, for a table: one for each detail. */
  changes?: Change[];
}

/** In the order of the file. Each is made as it is read. */
export interface DiffEntries extends Iterable<DiffEntry> {
  readonly length: number;
  /** Theirs alone, which costs far less. */
  places(): Iterable<Places>;
}

export interface DiffGroup {
  added: DiffEntries;
  removed: DiffEntries;
  changed: DiffEntries;
}

export function detailOf(change: Change): string {
  return change.old === undefined ? change.what : `${change.what}: ${change.old} → ${change.new}`;
}

/** An entry for each index below `count` that passes `isListed`, which is asked once about each. */
export function entriesWhere(
  count: number,
  isListed: (index: number) => boolean,
  placesAt: (index: number) => Places,
  wordsAt: (index: number) => Pick<DiffEntry, 'name' | 'details' | 'changes'>,
): DiffEntries {
  const flags = new Uint8Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) {
    if (!isListed(index)) continue;
    flags[index] = 1;
    length++;
  }
  function* each<T>(make: (index: number) => T): Generator<T> {
    for (let index = flags.indexOf(1); index >= 0; index = flags.indexOf(1, index + 1)) yield make(index);
  }
  return {
    length,
    places: () => each(placesAt),
    [Symbol.iterator]: () => each((index) => Object.assign(wordsAt(index), placesAt(index))),
  };
}
