import type { Span } from '../../text/span';

export interface DiffEntry {
  /** Null for a row that has no label. */
  name: string | null;
  /** What it is, where it was added or removed; else how it changed. */
  details: string[];
  old?: Span;
  new?: Span;
}

/** In the order of the file. Each is made as it is read. */
export interface DiffEntries extends Iterable<DiffEntry> {
  readonly length: number;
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
  entryAt: (index: number) => DiffEntry,
): DiffEntries {
  const flags = new Uint8Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) {
    if (!isListed(index)) continue;
    flags[index] = 1;
    length++;
  }
  return {
    length,
    *[Symbol.iterator]() {
      for (let index = flags.indexOf(1); index >= 0; index = flags.indexOf(1, index + 1)) yield entryAt(index);
    },
  };
}
