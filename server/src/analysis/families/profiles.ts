// A profile is what a row or a column is like: its own marks, and its terms by family and sign, each counted up to a
// few. Profiles are numbered, and adding a term to one is a look-up in a table. So a pass over the matrix by rows
// finds the profile of every column as well, with no transpose and no sorting.
import { scramble } from '../../model/hash';
import { withRoom } from '../../text/arrays';

enum Limit {
  /** The different sets of marks. */
  Marks = 256,
  /** Further terms are passed over. */
  Terms = 40,
  /** Entries of the table that may be worked out at once, and in all. */
  FirstEntries = 6000,
  Entries = 30000,
}

export interface Profile {
  marks: number;
  /** In order, with repeats. Each is twice a family of the other side, plus one for a negative coefficient. */
  terms: number[];
}

export class Profiles {
  /** At `profile * width + term`: the profile with that term added, or 0 if `add` has yet to be asked. */
  table: Uint16Array;
  readonly width: number;
  /** By marks: the profile with no terms, or 0 if `start` has yet to be asked. */
  readonly starts = new Uint16Array(Limit.Marks);
  /** By profile: the one that it extends, or 0; and the term that it adds, or else its marks. */
  private readonly parents = [0];
  private readonly additions = [0];
  private readonly hashes = [0];
  private readonly byHash = new Map<number, number>();
  private entries = 0;
  private allowance: number = Limit.FirstEntries;

  constructor(
    families: number,
    private readonly mostRepeats: number,
  ) {
    this.width = 2 * families;
    this.table = new Uint16Array(64 * this.width);
  }

  /** More than any profile. */
  get size(): number {
    return this.parents.length;
  }

  /** Room is given as the pass goes on, so that an irregular part of the matrix cannot take it all. */
  allow(share: number): void {
    this.allowance = Limit.FirstEntries + Math.floor(share * (Limit.Entries - Limit.FirstEntries));
  }

  start(marks: number): number {
    return (this.starts[marks] ||= this.create(0, marks, scramble(~marks)));
  }

  /** It may replace `table`. With no room left, the profile stays as it is. */
  add(profile: number, term: number): number {
    if (this.entries >= this.allowance) return profile;
    this.entries++;
    let length = 0;
    let repeats = 0;
    for (let at = profile; this.parents[at]; at = this.parents[at], length++)
      if (this.additions[at] === term) repeats++;
    let next = profile;
    if (repeats < this.mostRepeats && length < Limit.Terms) {
      const hash = (this.hashes[profile] + scramble(term + 1)) | 0;
      next = this.byHash.get(hash) ?? this.create(profile, term, hash);
    }
    this.table[profile * this.width + term] = next;
    return next;
  }

  read(profile: number): Profile {
    const terms: number[] = [];
    let at = profile;
    for (; this.parents[at]; at = this.parents[at]) terms.push(this.additions[at]);
    return { marks: this.additions[at], terms: terms.sort((a, b) => a - b) };
  }

  private create(parent: number, addition: number, hash: number): number {
    const profile = this.size;
    this.parents.push(parent);
    this.additions.push(addition);
    this.hashes.push(hash);
    this.byHash.set(hash, profile);
    this.table = withRoom(this.table, this.size * this.width);
    return profile;
  }
}
