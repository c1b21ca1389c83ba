// RHS and RANGES, and the two sides that they give each row.
import { limitOf } from '../../model/domain';
import { withRoom } from '../../text/arrays';
import type { Fields } from './fields';
import { Sense, Use, type RowTable } from './rows';
import { Vectors } from './vectors';

const FORM = 'A line here is the name of a set, a row and a number, and may go on with a second row and number';

enum Given {
  Rhs = 1,
  Range = 2,
}

export class SideReader {
  /** By row. `settle` turns them into the lower and the upper sides. */
  private rhs = new Float64Array(0);
  private ranges = new Float64Array(0);
  private given = new Uint8Array(0);
  /** The row of the value before. */
  private latest = -1;
  private readonly rhsVectors: Vectors;
  private readonly rangeVectors: Vectors;

  constructor(
    private readonly fields: Fields,
    private readonly rows: RowTable,
  ) {
    this.rhsVectors = new Vectors(fields, 'second-sides', rows.names, true);
    this.rangeVectors = new Vectors(fields, 'second-sides', rows.names);
  }

  /** Makes room for the rows so far. */
  begin(): void {
    const { count } = this.rows;
    this.rhs = withRoom(this.rhs, count);
    this.ranges = withRoom(this.ranges, count);
    this.given = withRoom(this.given, count);
  }

  read(isRange: boolean): void {
    const { fields } = this;
    const { line, findings } = fields;
    const { names } = this.rows;
    const vectors = isRange ? this.rangeVectors : this.rhsVectors;
    const isNameless = line.count % 2 === 0 && !vectors.isCurrent(0) && fields.isNumber(1);
    let first = isNameless ? 0 : 1;
    if (isNameless) {
      vectors.noteNameless(0);
      if (isRange) findings.meet('nameless-range', line.rest());
    } else if (line.count === 1 || (line.count === 2 && line.find(1, names) < 0)) return fields.malformed(FORM);
    else if (!vectors.admits(0)) return;
    if ((line.count - first) % 2 === 1 && fields.lacksValue(first, names)) first++;
    for (let field = first; field < line.count; field += 2) {
      const row = (this.latest = line.findLikely(field, names, this.latest + 1));
      const isLast = field + 1 === line.count;
      if (field > first && row < 0 && (isLast || field >= first + 4))
        return fields.endBefore(field, field < first + 4 ? 'extra-after-side' : 'extra-after-pairs');
      if (field === first + 4 && findings.meet('third-pair', line.rest(field)) !== 'kept') return;
      if (row < 0) fields.unknown('unknown-row', field, 'row');
      else if (isLast) fields.meet('missing-value', field);
      else if (isRange) this.setRange(row, field);
      else this.setRhs(row, field);
    }
  }

  hasRange(row: number): boolean {
    return (this.given[row] & Given.Range) !== 0;
  }

  /** The constant of an objective. */
  offsetOf(row: number): number {
    return this.fields.findings.meaningOf('objective-rhs') === 'kept' ? this.rhs[row] : 0 - this.rhs[row];
  }

  /** Gives the sides of a row to the place `to`, which is no later, in `lower` and `upper`. */
  settle(row: number, to: number): void {
    const rules = this.fields.findings.dialect.domains;
    const sense: Sense = this.rows.senses[row];
    const side = limitOf(this.rhs[row], rules);
    const range = this.hasRange(row) ? limitOf(this.ranges[row], rules) : sense === Sense.Equal ? 0 : Infinity;
    const goesDown = sense === Sense.AtMost || (sense === Sense.Equal && range < 0);
    const width = goesDown ? -Math.abs(range) : Math.abs(range);
    const far = Number.isFinite(width) ? side + width : width;
    this.rhs[to] = goesDown ? far : side;
    this.ranges[to] = goesDown ? side : far;
  }

  /** Of the first `count` places, once they are settled. */
  finish(count: number): { lower: Float64Array; upper: Float64Array } {
    return { lower: this.rhs.subarray(0, count), upper: this.ranges.subarray(0, count) };
  }

  private setRhs(row: number, field: number): void {
    const { fields } = this;
    const value = fields.number(field + 1);
    if (Number.isNaN(value)) return;
    if (this.given[row] & Given.Rhs && fields.meet('repeated-rhs', field) === 'first') return;
    if (this.rows.uses[row] === Use.Objective && value !== 0) {
      if (Number.isFinite(value)) fields.meet('objective-rhs', field + 1);
      else {
        fields.meet('infinite-coefficient', field + 1);
        return;
      }
    }
    this.given[row] |= Given.Rhs;
    this.rhs[row] = value;
  }

  private setRange(row: number, field: number): void {
    const { fields } = this;
    let value = fields.number(field + 1);
    if (Number.isNaN(value)) return;
    if (this.rows.senses[row] === Sense.Free) fields.meet('range-on-free-row', field);
    else if (this.hasRange(row)) {
      const meaning = fields.meet('repeated-range', field);
      if (meaning === 'sum') value = (Math.abs(value) + Math.abs(this.ranges[row])) * (value < 0 ? -1 : 1);
      else if (meaning !== 'last') return;
    }
    this.given[row] |= Given.Range;
    this.ranges[row] = value;
  }
}
