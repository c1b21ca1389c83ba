// The columns of an LP file: numbered as their names are first met, and resolved once all that is said of them is in.
import type { Dialect } from '../../dialects/dialect';
import { Section } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import { resolveDomain, type Domain } from '../../document/resolve';
import { defaultColumns } from '../../model/builder';
import { limitOf, VARIABLE_TYPES } from '../../model/domain';
import { Written, type Columns } from '../../model/model';
import { withRoom, type Numbers } from '../../text/arrays';
import { NameList, pickNames, type Names } from '../../text/names';
import type { Work } from '../../text/work';
import { DeclarationLog, type Said } from './declarations';

const LEAST_ROOM = 256;
const COLUMNS_PER_STEP = 4096;
/** The arrays of `Columns`, with how many elements each has for a column. */
const WIDTHS = {
  types: 1,
  lower: 1,
  upper: 1,
  firstUses: 1,
  firstDeclarations: 1,
  typeSources: 1,
  lowerSources: 2,
  upperSources: 2,
  written: 1,
} as const;

type Arrays = Pick<Columns, keyof typeof WIDTHS>;

/** Most columns have one bound and no more, which goes straight into their arrays. Only the others are logged. */
export class VariableCollector {
  private count = 0;
  /** By name: its column plus one. */
  private columnsByName = new Int32Array(0);
  private names = new Int32Array(0);
  /** By column: whether more than a list or a set mentions it. */
  private isAnchored = new Uint8Array(0);
  private arrays: Arrays = defaultColumns(new NameList().finish());
  private readonly log = new DeclarationLog();

  constructor(
    private readonly dialect: Dialect,
    expected: number,
  ) {
    this.reserve(Math.max(expected, LEAST_ROOM));
  }

  /** Gives the column of a name that ends at `end`, in a row, an objective or a set. */
  use(name: number, end: number, isMember: boolean): number {
    const column = this.columnOf(name);
    const { firstUses } = this.arrays;
    if (firstUses[column] === 0) firstUses[column] = end;
    if (!isMember) this.isAnchored[column] = 1;
    return column;
  }

  declare(name: number, said: Said): void {
    const column = this.columnOf(name);
    const { firstDeclarations } = this.arrays;
    const isFirst = firstDeclarations[column] === 0;
    if (said.section === Section.Bounds) this.isAnchored[column] = 1;
    if (isFirst) firstDeclarations[column] = said.nameEnd;
    if (isFirst && this.isPlainBound(said)) return this.setBound(column, said);
    if (!isFirst && !this.log.has(column)) this.log.add(column, this.takeBoundBack(column));
    this.log.add(column, said);
  }

  /** `renumbered` is there if some names are no variables after all. It has each column's new number, or -1. */
  *finish(table: Names): Work<{ columns: Columns; renumbered: Int32Array | undefined }> {
    const isKept = this.isAnchored.subarray(0, this.count);
    if (languageOf(this.dialect).listingMakesVariable) isKept.fill(1);
    const renumbered = isKept.includes(0) ? numbersOf(isKept) : undefined;
    const kept = <T extends Numbers>(array: T, width: number): T => {
      const all = array.subarray(0, width * this.count);
      return (renumbered ? all.filter((_, at) => isKept[Math.floor(at / width)]) : all) as T;
    };
    const names = pickNames(table, kept(this.names, 1));
    const columns = { count: names.size, names, thresholds: new Map(), ...mapArrays(this.arrays, kept) };
    for (let from = 0; from < this.count; from += COLUMNS_PER_STEP) {
      yield from / this.count;
      this.resolveLogged(columns, renumbered, from);
    }
    return { columns, renumbered };
  }

  private resolveLogged(columns: Columns, renumbered: Int32Array | undefined, from: number): void {
    const { log } = this;
    const to = Math.min(from + COLUMNS_PER_STEP, this.count);
    for (let met = from; met < to; met++) {
      const column = renumbered ? renumbered[met] : met;
      if (log.has(met) && column >= 0) setDomain(columns, column, resolveDomain(log.of(met), this.dialect.domains));
    }
  }

  private columnOf(name: number): number {
    if (name >= this.columnsByName.length) this.columnsByName = withRoom(this.columnsByName, name + 1);
    if (this.columnsByName[name]) return this.columnsByName[name] - 1;
    const column = this.count++;
    if (column === this.names.length) this.reserve(this.count);
    this.names[column] = name;
    this.arrays.upper[column] = Infinity;
    this.columnsByName[name] = this.count;
    return column;
  }

  private reserve(count: number): void {
    const { length } = (this.names = withRoom(this.names, count));
    this.columnsByName = withRoom(this.columnsByName, length);
    this.isAnchored = withRoom(this.isAnchored, length);
    this.arrays = mapArrays(this.arrays, (array, width) => withRoom(array, width * length));
  }

  /** Whether the arrays can hold all that it says. */
  private isPlainBound({ section, isFree, lower, upper }: Said): boolean {
    if (section !== Section.Bounds || isFree || (lower === undefined && upper === undefined)) return false;
    const rules = this.dialect.domains;
    return (
      (lower === undefined || limitOf(lower, rules) === lower) &&
      (upper === undefined || limitOf(upper, rules) === upper)
    );
  }

  private setBound(column: number, { lower, upper, start, end }: Said): void {
    const { arrays } = this;
    if (lower !== undefined) {
      arrays.lower[column] = lower + 0;
      arrays.lowerSources[2 * column] = start;
      arrays.lowerSources[2 * column + 1] = end;
      arrays.written[column] |= Written.Lower;
    }
    if (upper !== undefined) {
      arrays.upper[column] = upper + 0;
      arrays.upperSources[2 * column] = start;
      arrays.upperSources[2 * column + 1] = end;
      arrays.written[column] |= Written.Upper;
    }
  }

  /** What `setBound` was given. Resolving sets again each side that it set. */
  private takeBoundBack(column: number): Said {
    const { arrays } = this;
    const written = arrays.written[column];
    const sources = written & Written.Lower ? arrays.lowerSources : arrays.upperSources;
    arrays.written[column] = 0;
    return {
      section: Section.Bounds,
      lower: written & Written.Lower ? arrays.lower[column] : undefined,
      upper: written & Written.Upper ? arrays.upper[column] : undefined,
      isFree: false,
      start: sources[2 * column],
      end: sources[2 * column + 1],
      nameEnd: arrays.firstDeclarations[column],
    };
  }
}

function mapArrays(arrays: Arrays, change: <T extends Numbers>(array: T, width: number) => T): Arrays {
  const entries = Object.entries(WIDTHS).map(([key, width]) => [key, change(arrays[key as keyof Arrays], width)]);
  return Object.fromEntries(entries) as Arrays;
}

/** Of those that are kept, and -1 for the others. */
function numbersOf(isKept: Uint8Array): Int32Array {
  let count = 0;
  return Int32Array.from(isKept, (each) => (each ? count++ : -1));
}

function setDomain(columns: Columns, column: number, domain: Domain<Said>): void {
  const { type, lowerFrom, upperFrom, integerFrom, semiFrom } = domain;
  columns.lower[column] = domain.lower;
  columns.upper[column] = domain.upper;
  const typeFrom = semiFrom ?? integerFrom;
  if (typeFrom) {
    columns.types[column] = VARIABLE_TYPES.indexOf(type);
    columns.typeSources[column] = typeFrom.nameEnd;
    if (type === 'partial-integer' && typeFrom.lower !== undefined) columns.thresholds.set(column, typeFrom.lower);
  }
  if (lowerFrom) {
    columns.lowerSources[2 * column] = lowerFrom.start;
    columns.lowerSources[2 * column + 1] = lowerFrom.end;
    if (lowerFrom.section === Section.Bounds) columns.written[column] |= Written.Lower;
  }
  if (upperFrom) {
    columns.upperSources[2 * column] = upperFrom.start;
    columns.upperSources[2 * column + 1] = upperFrom.end;
    if (upperFrom.section === Section.Bounds) columns.written[column] |= Written.Upper;
  }
}
