// Judges and makes the names of one kind, by the million. It makes what `NameMaker` would, but keeps no string.
import { NameMaker, type NameKind } from '../../checks/legal-names';
import { withRoom } from '../../text/arrays';
import { NameTable } from '../../text/name-table';
import { textOf, unitsOf, type NameList, type Names, type Units } from '../../text/names';
import { isDigit } from '../../text/numbers';
import { fitsIn, type Naming } from './naming';
import { ByShape } from './shapes';

/** In bytes. It leaves room for a number under the shortest limit of any reader. */
const LONGEST_STEM = 90;
const encoder = new TextEncoder();

export class Namer {
  private readonly made = new NameTable();
  private readonly legality = new ByShape((name) => this.naming.isLegal(name, this.kind));
  private readonly fitness = new ByShape((name) => this.firstChoice(name) === name);
  /** The stem of an ASCII name has that name's digits in their order, so one serves as a pattern for its shape. */
  private readonly patterns = new ByShape((name) => (/[^\0-\x7f]/.test(name) ? undefined : this.stemOf(name)));
  /** The stems that have needed a number, and the last number that each got. */
  private readonly numbered = new NameTable();
  private numbers = new Uint32Array(16);
  /** For a stem that cannot take a number. */
  private readonly lastResort: NameMaker;
  private wanted = new Uint16Array(128);
  private candidate = new Uint16Array(128);

  /** `taken` are the original's names of this kind. */
  constructor(
    private readonly naming: Naming,
    private readonly kind: NameKind,
    private readonly taken: readonly Names[],
  ) {
    this.taken = taken.filter(({ units }) => units.length);
    this.lastResort = new NameMaker(naming.dialect, kind, (name) => !this.isFree(unitsOf(name), name.length));
  }

  isLegal({ units, bounds }: Names, name: number): boolean {
    return this.legality.of(units, bounds[name], bounds[name + 1]);
  }

  /** A legal name like `wanted`, which nothing else has. */
  make(wanted: string): string {
    return this.made.text(this.makeLike(this.load(wanted), 0, wanted.length));
  }

  /** Adds such a name to `list`. */
  addNew(list: NameList, wanted: string): void {
    list.addFrom(this.made, this.makeLike(this.load(wanted), 0, wanted.length));
  }

  addRenamed(list: NameList, { units, bounds }: Names, name: number): void {
    list.addFrom(this.made, this.makeLike(units, bounds[name], bounds[name + 1]));
  }

  /** Gives its number among `made`. */
  private makeLike(units: Units, start: number, end: number): number {
    const pattern = this.patterns.of(units, start, end);
    const stem = pattern ?? this.stemOf(textOf(units, start, end));
    const candidate = (this.candidate = withRoom(this.candidate, stem.length + 12));
    for (let at = 0, from = start; at < stem.length; at++) {
      candidate[at] = stem.charCodeAt(at);
      if (pattern === undefined || !isDigit(candidate[at])) continue;
      while (from < end && !isDigit(units[from])) from++;
      if (from < end) candidate[at] = units[from++];
    }
    if (this.isFree(candidate, stem.length)) return this.made.intern(candidate, 0, stem.length);
    const counter = this.numbered.intern(candidate, 0, stem.length);
    this.numbers = withRoom(this.numbers, counter + 1);
    for (;;) {
      const suffix = `_${++this.numbers[counter] + 1}`;
      for (let at = 0; at < suffix.length; at++) candidate[stem.length + at] = suffix.charCodeAt(at);
      const length = stem.length + suffix.length;
      if (!this.fitness.of(candidate, 0, length)) break;
      if (this.isFree(candidate, length)) return this.made.intern(candidate, 0, length);
    }
    const name = this.lastResort.make(this.shortened(textOf(units, start, end)));
    return this.made.intern(unitsOf(name), 0, name.length);
  }

  private isFree(units: Units, length: number): boolean {
    if (this.made.lookUp(units, 0, length) >= 0) return false;
    for (const names of this.taken) if (NameTable.over(names).lookUp(units, 0, length) >= 0) return false;
    return this.legality.of(units, 0, length);
  }

  private stemOf(wanted: string): string {
    return this.firstChoice(this.shortened(wanted));
  }

  private shortened(wanted: string): string {
    const clean = (name: string): string => this.naming.clean?.(name, this.kind) ?? name;
    const name = clean(wanted);
    if (fitsIn(name, LONGEST_STEM)) return name;
    return clean(name.slice(0, encoder.encodeInto(name, new Uint8Array(LONGEST_STEM)).read));
  }

  /** What is made where no name is taken. */
  private firstChoice(wanted: string): string {
    return new NameMaker(this.naming.dialect, this.kind, () => false).make(wanted);
  }

  private load(text: string): Units {
    const units = (this.wanted = withRoom(this.wanted, text.length));
    for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
    return units;
  }
}
