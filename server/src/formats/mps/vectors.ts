// RHS, RANGES and BOUNDS may each hold several named sets of values, of which most readers use the first.
import { NameTable } from '../../text/name-table';
import { quote } from '../../text/wording';
import type { Fields } from './fields';
import { isInThirdField } from './fixed';

const LIKE_RANGES = /^(RNG|RANGE?)S?(?![A-Z])/;

export class Vectors {
  private readonly names = new NameTable();
  private current = -1;
  private isUsed = true;

  /** `taken` has the names of the rows or the columns. */
  constructor(
    private readonly fields: Fields,
    private readonly second: 'second-sides' | 'second-bounds',
    private readonly taken: NameTable,
    private readonly isOfRhs = false,
  ) {}

  /** Whether the field names the set of the line before. */
  isCurrent(field: number): boolean {
    const { units, starts, ends } = this.fields.line;
    return this.current >= 0 && this.names.equals(this.current, units, starts[field], ends[field]);
  }

  /** Whether the set that the field names is used. */
  admits(field: number): boolean {
    return this.isCurrent(field) ? this.isUsed : this.turnTo(field);
  }

  /** The line names no set, and has its row or column in this field. */
  noteNameless(field: number): void {
    const { line, findings } = this.fields;
    findings.meet(isInThirdField(line, field) ? 'blank-vector-name' : 'no-vector-name', line.rest());
  }

  private turnTo(field: number): boolean {
    const { names, fields } = this;
    const { line, findings } = fields;
    const { size } = names;
    this.current = names.intern(line.units, line.starts[field], line.ends[field]);
    this.isUsed = this.current === 0 || findings.meaningOf(this.second) === 'kept';
    if (this.current < size) return this.isUsed;
    if (this.current > 0) {
      const name = this.isOfRhs && LIKE_RANGES.test(line.keyword(field)) ? 'ranges-as-sides' : this.second;
      findings.meet(name, line.span(field), () => quote(names.text(0)));
    }
    if (line.find(field, this.taken) >= 0) fields.meet('vector-name-taken', field);
    return this.isUsed;
  }
}
