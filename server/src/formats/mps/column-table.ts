// The columns that have been met, and all that is said of each.
import type { CaseName } from '../../dialects/mps/cases';
import { defaultColumns } from '../../model/builder';
import type { Columns } from '../../model/model';
import { withRoom } from '../../text/arrays';
import { NameTable } from '../../text/name-table';
import type { Room } from '../../text/room';
import type { Span } from '../../text/span';
import type { Fields } from './fields';

/** What the file says of a column's type, as bits. */
export enum Said {
  Marked = 1,
  /** `LI` or `UI`. */
  Integer = 2,
  Binary = 4,
  Semi = 8,
  /** Its upper bound is that of a `UI`. */
  IntegerUpper = 16,
  /** It has any bound at all. */
  Bounded = 32,
  /** `SI`, which comes with `Semi`. */
  SemiInteger = 64,
}

export class ColumnTable {
  readonly names = new NameTable();
  /** Bits of `Said`. */
  said = new Uint8Array(256);
  private firstUses = new Uint32Array(256);
  /** Room for the bounds is made only when they come, by which time the count is nearly always known. */
  private described = defaultColumns(this.names.finish());

  constructor({ columns, nameUnits }: Room) {
    this.names.reserve(columns, nameUnits);
    this.reserve(columns);
  }

  get count(): number {
    return this.names.size;
  }

  /** Of a name that has just been added, and ends at `end` in the text. */
  add(column: number, end: number, said: number): void {
    if (column === this.said.length) this.reserve(column + 1);
    this.said[column] = said;
    this.firstUses[column] = end;
  }

  /** Reports a field that names no column. Gives the column that the dialect makes of it, or -1. */
  addUnknown(fields: Fields, name: CaseName, field: number): number {
    if (fields.unknown(name, field, 'column') !== 'kept') return -1;
    const { units, starts, ends, origin } = fields.line;
    const column = this.names.intern(units, starts[field], ends[field]);
    this.add(column, origin + ends[field], 0);
    return column;
  }

  firstUseOf(column: number): Span {
    const end = this.firstUses[column];
    return { start: Math.max(0, end - this.names.lengthOf(column)), end };
  }

  /** Arrays with room for every column so far. */
  get domains(): Columns {
    const { count } = this.described;
    if (count < this.count) this.described = resized(this.described, Math.max(this.count, 2 * count));
    return this.described;
  }

  finish(): Columns {
    const { count } = this;
    const columns = this.described.count === count ? this.described : resized(this.described, count);
    return { ...columns, names: this.names.finish(), firstUses: this.firstUses.subarray(0, count) };
  }

  private reserve(count: number): void {
    this.said = withRoom(this.said, count);
    this.firstUses = withRoom(this.firstUses, count);
  }
}

function resized(old: Columns, count: number): Columns {
  const columns = defaultColumns({ ...old.names, size: count });
  const arrays = ['types', 'lower', 'upper', 'firstDeclarations', 'typeSources', 'written'] as const;
  for (const key of [...arrays, 'lowerSources', 'upperSources'] as const)
    columns[key].set(old[key].subarray(0, columns[key].length));
  return columns;
}
