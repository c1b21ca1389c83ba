import type { Span } from '../../text/span';

export interface Places {
  old?: Span;
  new?: Span;
}

export interface DiffEntry extends Places {
  /** Null for a row that has no label. */
  name: string | null;
  /** What it is, where it was added or removed; else how it changed. */
  details: string[];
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

/** An entry for each index below `count` that passes `isListed`, which is asked once about each. */
export function entriesWhere(
  count: number,
  isListed: (index: number) => boolean,
  placesAt: (index: number) => Places,
  wordsAt: (index: number) => Pick<DiffEntry, 'name' | 'details'>,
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
