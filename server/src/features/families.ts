// Generated names come in families: `cap_1`, `cap_2`; `flow(a,b)`, `flow(a,c)`.
import { withRoom } from '../text/arrays';
import type { Units } from '../text/names';
import { NameTable } from '../text/name-table';

const OPENERS = '([{';
const CLOSERS = ')]}';
const UNDERSCORE = 95;
const familiesByTable = new WeakMap<NameTable, Families>();

/** Gives each name of a table the number of its family. */
export class Families {
  private readonly stems = new NameTable();
  /** By name: its family plus one. */
  private known = new Int32Array(0);

  private constructor(private readonly names: NameTable) {}

  static of(names: NameTable): Families {
    let families = familiesByTable.get(names);
    if (!families) familiesByTable.set(names, (families = new Families(names)));
    return families;
  }

  familyOf(name: number): number {
    if (name >= this.known.length) this.known = withRoom(this.known, this.names.size);
    this.known[name] ||= 1 + this.names.inspect(name, this.internStem);
    return this.known[name] - 1;
  }

  /** Such as `cap_*` or `flow(*)`. */
  title(family: number): string {
    const stem = this.stems.text(family);
    return `${stem}*${(stem && CLOSERS[OPENERS.indexOf(stem[stem.length - 1])]) ?? ''}`;
  }

  private readonly internStem = (units: Units, start: number, end: number): number =>
    this.stems.intern(units, start, stemEnd(units, start, end));
}

/** A stem runs through the first bracket, else to the first number that is an index, else through the last `_`. */
function stemEnd(units: Units, start: number, end: number): number {
  const isDigit = (at: number): boolean => at < end && units[at] >= 48 && units[at] <= 57;
  const isLetter = (at: number): boolean => at < end && (units[at] | 32) >= 97 && (units[at] | 32) <= 122;
  for (let at = start + 1; at < end; at++) if (units[at] === 40 || units[at] === 91 || units[at] === 123) return at + 1;
  let underscore = end;
  for (let at = start; at < end; at++) {
    if (units[at] === UNDERSCORE && at > start && at < end - 1) underscore = at + 1;
    if (!isDigit(at)) continue;
    let after = at;
    while (isDigit(after)) after++;
    // The 2 of `co2_limit_7` is part of a word.
    const word = units[after] === UNDERSCORE ? after + 1 : after;
    const isInWord =
      after - at === 1 &&
      at - start > 1 &&
      isLetter(at - 1) &&
      isLetter(word) &&
      isLetter(word + 1) &&
      isLetter(word + 2);
    if (!isInWord) return at;
  }
  return underscore;
}
