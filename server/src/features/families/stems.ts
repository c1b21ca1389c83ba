// What one name says of its family: `cap_1` and `cap_2` share a stem, as do `flow(a,b)` and `flow(a,c)`.
import { withRoom } from '../../text/arrays';
import type { Units } from '../../text/names';
import { NameTable } from '../../text/name-table';

const OPENERS = '([{';
const CLOSERS = ')]}';
const UNDERSCORE = 95;
const stemsByTable = new WeakMap<NameTable, Stems>();

/** Gives each name of a table the number of its stem. */
export class Stems {
  private readonly table = new NameTable();
  /** By name: its stem plus one. */
  private known = new Int32Array(0);

  private constructor(private readonly names: NameTable) {}

  static of(names: NameTable): Stems {
    let stems = stemsByTable.get(names);
    if (!stems) stemsByTable.set(names, (stems = new Stems(names)));
    return stems;
  }

  stemOf(name: number): number {
    if (name >= this.known.length) this.known = withRoom(this.known, this.names.size);
    this.known[name] ||= 1 + this.names.inspect(name, this.internStem);
    return this.known[name] - 1;
  }

  /** Such as `cap_*` or `flow(*)`. */
  title(stem: number): string {
    const text = this.table.text(stem);
    return `${text}*${(text && CLOSERS[OPENERS.indexOf(text[text.length - 1])]) ?? ''}`;
  }

  private readonly internStem = (units: Units, start: number, end: number): number =>
    this.table.intern(units, start, stemEnd(units, start, end));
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
