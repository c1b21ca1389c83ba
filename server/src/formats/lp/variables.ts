// The columns of an LP file: numbered as their names are first met, and resolved once all that is said of them is in.
import type { Dialect } from '../../dialects/dialect';
import { Section } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import { resolveDomain, type Domain, type Stated } from '../../document/resolve';
import { defaultColumns } from '../../model/builder';
import { VARIABLE_TYPES } from '../../model/domain';
import { Written, type Columns } from '../../model/model';
import { withRoom } from '../../text/arrays';
import { pickNames, type Names } from '../../text/names';
import type { Span } from '../../text/span';

/** Its span is a bound's whole statement, or the name in a list. */
export interface Said extends Stated, Span {
  nameEnd: number;
}

/** The fields of a declaration in the log. */
enum Field {
  /** The column's one before, plus one. */
  Next,
  /** Twice the section, plus one for `free`. */
  Form,
  Start,
  End,
  NameEnd,
  Count,
}

export class VariableCollector {
  private count = 0;
  /** By name: its column plus one. */
  private columnsByName = new Int32Array(256);
  private names = new Int32Array(256);
  private firstUses = new Uint32Array(256);
  /** By column: its latest declaration, plus one. */
  private latest = new Uint32Array(256);
  /** By column: whether more than a list or a set mentions it. */
  private isAnchored = new Uint8Array(256);
  private log = new Uint32Array(256 * Field.Count);
  /** Pairs, with NaN for a side that is not given. */
  private sides = new Float64Array(512);
  private logged = 0;

  constructor(private readonly dialect: Dialect) {}

  /** Gives the column of a name that ends at `end`, in a row, an objective or a set. */
  use(name: number, end: number, isMember: boolean): number {
    const column = this.columnOf(name);
    if (this.firstUses[column] === 0) this.firstUses[column] = end;
    if (!isMember) this.isAnchored[column] = 1;
    return column;
  }

  declare(name: number, said: Said): void {
    const column = this.columnOf(name);
    const entry = this.logged++;
    if (2 * entry === this.sides.length) {
      this.sides = withRoom(this.sides, 2 * entry + 2);
      this.log = withRoom(this.log, (Field.Count * this.sides.length) / 2);
    }
    const { log, sides } = this;
    const at = entry * Field.Count;
    log[at + Field.Next] = this.latest[column];
    log[at + Field.Form] = 2 * said.section + Number(said.isFree);
    log[at + Field.Start] = said.start;
    log[at + Field.End] = said.end;
    log[at + Field.NameEnd] = said.nameEnd;
    sides[2 * entry] = said.lower ?? NaN;
    sides[2 * entry + 1] = said.upper ?? NaN;
    this.latest[column] = entry + 1;
    if (said.section === Section.Bounds) this.isAnchored[column] = 1;
  }

  /** `renumbered` is there if some names are no variables after all. It has each column's new number, or -1. */
  finish(table: Names): { columns: Columns; renumbered: Int32Array | undefined } {
    const isKept = this.isAnchored.subarray(0, this.count);
    if (languageOf(this.dialect).listingMakesVariable) isKept.fill(1);
    const renumbered = isKept.includes(0) ? new Int32Array(this.count).fill(-1) : undefined;
    let names = this.names.subarray(0, this.count);
    if (renumbered) {
      names = names.filter((_, met) => isKept[met]);
      for (let met = 0, column = 0; met < this.count; met++) if (isKept[met]) renumbered[met] = column++;
    }
    const columns = defaultColumns(pickNames(table, names));
    for (let met = 0; met < this.count; met++) if (isKept[met]) this.describe(columns, renumbered?.[met] ?? met, met);
    return { columns, renumbered };
  }

  private columnOf(name: number): number {
    if (name >= this.columnsByName.length) this.columnsByName = withRoom(this.columnsByName, name + 1);
    if (this.columnsByName[name]) return this.columnsByName[name] - 1;
    const column = this.count++;
    if (column === this.names.length) {
      this.names = withRoom(this.names, this.count);
      this.firstUses = withRoom(this.firstUses, this.count);
      this.latest = withRoom(this.latest, this.count);
      this.isAnchored = withRoom(this.isAnchored, this.count);
    }
    this.names[column] = name;
    this.columnsByName[name] = this.count;
    return column;
  }

  private describe(columns: Columns, column: number, met: number): void {
    columns.firstUses[column] = this.firstUses[met];
    if (!this.latest[met]) return;
    const all = [this.read(this.latest[met] - 1)];
    for (
      let next = this.log[(this.latest[met] - 1) * Field.Count + Field.Next];
      next;
      next = this.log[(next - 1) * Field.Count + Field.Next]
    )
      all.push(this.read(next - 1));
    if (all.length > 1) all.reverse();
    columns.firstDeclarations[column] = all[0].nameEnd;
    setDomain(columns, column, resolveDomain(all, this.dialect.domains));
  }

  private read(entry: number): Said {
    const { log, sides } = this;
    const at = entry * Field.Count;
    return {
      section: log[at + Field.Form] >> 1,
      lower: Number.isNaN(sides[2 * entry]) ? undefined : sides[2 * entry],
      upper: Number.isNaN(sides[2 * entry + 1]) ? undefined : sides[2 * entry + 1],
      isFree: (log[at + Field.Form] & 1) !== 0,
      start: log[at + Field.Start],
      end: log[at + Field.End],
      nameEnd: log[at + Field.NameEnd],
    };
  }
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
