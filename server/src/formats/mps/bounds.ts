// BOUNDS, line by line. `domains.ts` then fills in the defaults.
import type { CaseName } from '../../dialects/mps/cases';
import type { Meaning } from '../../dialects/mps/cases/definition';
import { limitOf } from '../../model/domain';
import { Written, type Columns } from '../../model/model';
import { sideSpanOf } from '../../model/views';
import type { NameTable } from '../../text/name-table';
import { Said, type ColumnTable } from './column-table';
import type { Fields } from './fields';
import { Vectors } from './vectors';

interface BoundType {
  /** Bits of `Written`. */
  sides: number;
  /** Bits of `Said`. */
  says: number;
  /** For a type that takes no value. */
  limits: [lower: number, upper: number] | undefined;
}

const BOTH = Written.Lower | Written.Upper;
const UNLIMITED: [number, number] = [-Infinity, Infinity];
const LOWER_CASE = 0x2020;
const FORM = 'A bound is a type, the name of a set, a column and, for most types, a number';
/** By the two letters, in lower case, as one number. */
const TYPES = new Map(
  Object.entries<BoundType>({
    lo: { sides: Written.Lower, says: 0, limits: undefined },
    up: { sides: Written.Upper, says: 0, limits: undefined },
    fx: { sides: BOTH, says: 0, limits: undefined },
    fr: { sides: BOTH, says: 0, limits: UNLIMITED },
    mi: { sides: Written.Lower, says: 0, limits: UNLIMITED },
    pl: { sides: Written.Upper, says: 0, limits: UNLIMITED },
    bv: { sides: BOTH, says: Said.Binary, limits: [0, 1] },
    li: { sides: Written.Lower, says: Said.Integer, limits: undefined },
    ui: { sides: Written.Upper, says: Said.Integer | Said.IntegerUpper, limits: undefined },
    sc: { sides: Written.Upper, says: Said.Semi, limits: undefined },
    si: { sides: Written.Upper, says: Said.Semi | Said.SemiInteger, limits: undefined },
  }).map(([letters, type]) => [(letters.charCodeAt(0) << 8) | letters.charCodeAt(1), type]),
);

export class BoundReader {
  private readonly vectors: Vectors;
  /** The field that names the column, on the line at hand. */
  private field = 2;
  /** The column of the line before. */
  private latest = -1;

  /** `twins` has, by name, the column that takes its bounds, where that is another. */
  constructor(
    private readonly fields: Fields,
    private readonly columns: ColumnTable,
    private readonly twins: ReadonlyMap<number, number>,
  ) {
    this.vectors = new Vectors(fields, 'second-bounds', columns.names);
  }

  read(): void {
    const { fields } = this;
    const { line } = fields;
    const type = this.readType();
    if (!type) return;
    const field = (this.field = this.isNameless(type) ? 1 : 2);
    if (field === 1) this.vectors.noteNameless(1);
    else if (!this.vectors.admits(1)) return;
    let column = (this.latest = line.findLikely(field, this.columns.names, this.latest + 1));
    if (column < 0) column = this.columns.addUnknown(fields, 'unknown-column', field);
    if (column < 0) return;
    const hasValue = line.count > field + 1;
    fields.endBefore(type.limits && hasValue && !fields.isNumber(field + 1) ? field + 1 : field + 2);
    const value = type.limits ? 0 : hasValue ? this.readValue(type) : this.missingValue(type);
    if (!Number.isNaN(value)) this.apply(this.twins.size ? (this.twins.get(column) ?? column) : column, type, value);
  }

  /** Whether a line with two letters in its first field is a bound, and makes no sense as values for `rows`. */
  fits(rows: NameTable): boolean {
    const { fields } = this;
    const { line } = fields;
    const { names } = this.columns;
    if (line.count < 2 || line.count > 4) return false;
    const letters = (line.firstUnitOf(0) << 8) | line.units[line.starts[0] + 1];
    if (!TYPES.has(letters | LOWER_CASE) || line.find(1, rows) >= 0) return false;
    if (line.find(0, rows) >= 0 && fields.isNumber(1)) return false;
    return (line.count > 2 && line.find(2, names) >= 0) || (line.count < 4 && line.find(1, names) >= 0);
  }

  private readType(): BoundType | undefined {
    const { fields } = this;
    const { units, starts, count } = fields.line;
    const first = units[starts[0]];
    const second = units[starts[0] + 1];
    const isTwoLetters = fields.line.lengthOf(0) === 2 && (first | second) < 128;
    const letters = (first << 8) | second;
    const type = isTwoLetters ? TYPES.get(letters | LOWER_CASE) : undefined;
    if (count === 1 || (!type && fields.line.lengthOf(0) > 2 && count < 4)) {
      fields.malformed(FORM);
      return undefined;
    }
    if (!type) fields.meet('unknown-bound-type', 0);
    else if (letters & LOWER_CASE) fields.meet('lower-case-type', 0);
    return type;
  }

  /** Three fields are a set and a column, or else a column and a value. */
  private isNameless({ limits }: BoundType): boolean {
    const { fields } = this;
    const { line } = fields;
    if (line.count !== 3) return line.count === 2;
    if (this.vectors.isCurrent(1) || !fields.isNumber(2)) return false;
    const { names } = this.columns;
    return line.find(2, names) < 0 || (!limits && line.find(1, names) >= 0);
  }

  private readValue({ says }: BoundType): number {
    const { fields, field } = this;
    const value = limitOf(fields.number(field + 1), fields.findings.dialect.domains);
    if (!(says & Said.Semi) || value !== 0) return value;
    return fields.meet('semi-up-to-zero', field) === 'unbounded' ? Infinity : 0;
  }

  private missingValue({ says }: BoundType): number {
    const { fields, field } = this;
    if (says & Said.Semi) return fields.meet('semi-without-value', field) === 'unbounded' ? Infinity : 0;
    fields.meet('bound-without-value', field);
    return fields.findings.solver ? 0 : NaN;
  }

  private apply(column: number, type: BoundType, value: number): void {
    const { columns } = this;
    const { line } = this.fields;
    const { domains } = columns;
    const { says, limits } = type;
    const nameEnd = line.origin + line.ends[this.field];
    const meaning = domains.written[column] & type.sides ? this.meetSecond(domains, column, type) : 'usual';
    if (meaning === 'first') return;
    const sides = meaning === 'kept' ? 0 : type.sides;
    const start = line.origin + line.starts[0];
    const end = line.origin + line.ends[line.count - 1];
    if (sides & Written.Lower) {
      domains.lower[column] = limits ? limits[0] : value;
      domains.lowerSources[2 * column] = start;
      domains.lowerSources[2 * column + 1] = end;
    }
    if (sides & Written.Upper) {
      domains.upper[column] = limits ? limits[1] : value;
      domains.upperSources[2 * column] = start;
      domains.upperSources[2 * column + 1] = end;
      columns.said[column] &= ~Said.IntegerUpper;
    }
    if (meaning === 'narrowed') {
      domains.lower[column] = Math.max(domains.lower[column], 0);
      domains.upper[column] = Math.min(domains.upper[column], 1);
    } else if (meaning === 'last' && !(sides & Written.Upper)) domains.upper[column] = Infinity;
    if (domains.firstDeclarations[column] === 0) domains.firstDeclarations[column] = nameEnd;
    if (says & Said.Semi || (says && !(columns.said[column] & Said.Semi))) domains.typeSources[column] = nameEnd;
    domains.written[column] |= sides;
    columns.said[column] |= says | Said.Bounded;
  }

  /** The line bounds a side that an earlier line has. */
  private meetSecond(domains: Columns, column: number, type: BoundType): Meaning {
    const { line, findings } = this.fields;
    const side = domains.written[column] & type.sides & Written.Upper ? 'upper' : 'lower';
    const name = caseOfSecond(this.columns.said[column], type, side);
    return findings.meet(name, line.span(this.field), undefined, sideSpanOf(domains, column, side));
  }
}

function caseOfSecond(said: number, { says, sides, limits }: BoundType, side: 'lower' | 'upper'): CaseName {
  const all = said | says;
  if (all & Said.Binary && all & Said.Semi) return 'binary-and-semi';
  if (says & Said.Binary) return 'binary-after-bound';
  if (said & Said.Binary) return sides === BOTH && !limits ? 'fixed-binary' : 'bound-on-binary';
  return all & Said.Semi && side === 'upper' ? 'semi-and-upper' : 'repeated-bound';
}
