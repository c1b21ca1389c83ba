// Each column's type and bounds, once all that is said of it is in: the defaults, and what is wrong with the result.
import { isEmpty, VARIABLE_TYPES, type VariableType } from '../../model/domain';
import { Written, type Columns } from '../../model/model';
import { nameSpanOf, sideSpanOf } from '../../model/views';
import { nameAt } from '../../text/names';
import type { Span } from '../../text/span';
import { formatInterval, quote } from '../../text/wording';
import type { Work } from '../../text/work';
import { Said, type ColumnTable } from './column-table';
import type { Findings } from './findings';

const COLUMNS_PER_STEP = 16_384;
const INTEGRAL = Said.Marked | Said.Integer | Said.Binary;
const NOWHERE: Span = { start: 0, end: 0 };

export function* settleDomains(table: ColumnTable, findings: Findings): Work<Columns> {
  const columns = table.finish();
  const settler = new Settler(columns, findings);
  for (let from = 0; from < columns.count; from += COLUMNS_PER_STEP) {
    settler.settleAll(table.said, from, Math.min(from + COLUMNS_PER_STEP, columns.count));
    yield from / columns.count;
  }
  return columns;
}

class Settler {
  constructor(
    private readonly columns: Columns,
    private readonly findings: Findings,
  ) {}

  settleAll(said: Uint8Array, from: number, to: number): void {
    for (let column = from; column < to; column++) if (said[column]) this.settle(column, said[column]);
  }

  private settle(column: number, said: number): void {
    const { columns } = this;
    const { lower, upper, written } = columns;
    if (said & INTEGRAL && columns.typeSources[column] === 0) columns.typeSources[column] = columns.firstUses[column];
    if (said & Said.Semi) {
      columns.types[column] = VARIABLE_TYPES.indexOf(this.settleSemi(column, said));
      return;
    }
    if (said & Said.Marked && !(written[column] & Written.Upper)) this.settleMarked(column, said);
    const isNegative = upper[column] < 0 && !(written[column] & Written.Lower);
    if (isNegative) this.settleNegative(column, said);
    const isBinary = said & Said.Binary && lower[column] >= 0 && upper[column] <= 1;
    const type = isBinary ? 'binary' : said & INTEGRAL ? 'integer' : 'continuous';
    columns.types[column] = VARIABLE_TYPES.indexOf(type);
    // A type is not a bound, as in an LP file.
    if (isBinary && lower[column] === 0 && upper[column] === 1) written[column] = 0;
    else if (!isNegative && isEmpty({ type, lower: lower[column], upper: upper[column] })) this.reportEmpty(column);
  }

  /** A column between markers that has no upper bound. */
  private settleMarked(column: number, said: number): void {
    const { columns, findings } = this;
    if (said & Said.Integer) return;
    const isBounded = (said & Said.Bounded) !== 0;
    const meaning = isBounded
      ? findings.meet('marker-without-upper', this.nameAt(column, 'firstDeclarations'))
      : findings.meet('marker-without-bounds', this.nameAt(column, 'firstUses'));
    if (isBounded ? meaning === 'one' : meaning !== 'unbounded') columns.upper[column] = 1;
  }

  private settleNegative(column: number, said: number): void {
    const name = said & Said.IntegerUpper ? 'negative-integer-upper' : 'negative-upper';
    if (this.findings.meet(name, this.nameAt(column, 'firstDeclarations')) === 'unbounded')
      this.columns.lower[column] = -Infinity;
  }

  private settleSemi(column: number, said: number): VariableType {
    const { columns, findings } = this;
    const place = this.nameAt(column, 'typeSources');
    const upper = columns.upper[column];
    if (upper < 0) findings.meet('semi-negative', place);
    if (said & Said.SemiInteger) {
      findings.meet('semi-integer-bound', place);
      if (said & Said.Marked) findings.meet('marked-semi-integer', place);
      return 'semi-integer';
    }
    findings.meet('semi-continuous', place);
    if (said & Said.Binary) return 'semi-integer';
    if (said & (Said.Marked | Said.Integer))
      return findings.meet('semi-integer-marker', place) === 'ignored' ? 'semi-continuous' : 'semi-integer';
    const name = columns.written[column] & Written.Lower ? 'semi-from-zero' : 'semi-without-lower';
    if (columns.lower[column] === 0 && upper > 0 && findings.meet(name, place) === 'one') columns.lower[column] = 1;
    return 'semi-continuous';
  }

  private reportEmpty(column: number): void {
    const { columns, findings } = this;
    const lower = columns.lower[column];
    const upper = columns.upper[column];
    const [last, other] = [sideSpanOf(columns, column, 'upper'), sideSpanOf(columns, column, 'lower')]
      .filter((span) => span !== undefined)
      .sort((a, b) => b.start - a.start);
    const name = isEmpty({ type: 'continuous', lower, upper }) ? 'empty-domain' : 'no-whole-value';
    const detail = (): string => `${quote(nameAt(columns.names, column))} is in ${formatInterval(lower, upper)}`;
    findings.meet(name, last, detail, other?.start === last.start ? undefined : other);
  }

  private nameAt(column: number, place: 'firstUses' | 'firstDeclarations' | 'typeSources'): Span {
    return nameSpanOf(this.columns, column, place) ?? NOWHERE;
  }
}
