// A row of the flat model as algebra, in the pieces between which a line may break. The caller chooses the terms.
import type { Model } from '../model/model';
import { indicatorOf } from '../model/views';
import { formatInterval, formatNumber } from '../text/wording';

/** Nearly all that a number has, without the noise that adding a range leaves. */
const DIGITS = 15;

export type ColumnNamer = (column: number) => string;

export function valueText(value: number): string {
  return formatNumber(value, DIGITS);
}

export function intervalText(lower: number, upper: number): string {
  return formatInterval(lower, upper, DIGITS);
}

export function sidesText({ rows }: Model, row: number): string {
  const lower = rows.lower[row];
  const upper = rows.upper[row];
  if (lower === upper) return `= ${valueText(lower)}`;
  if (lower === -Infinity) return upper === Infinity ? 'free' : `<= ${valueText(upper)}`;
  return upper === Infinity ? `>= ${valueText(lower)}` : `in ${intervalText(lower, upper)}`;
}

/** All but its label. Each of `terms` has its sign. */
export function* rowPieces(
  model: Model,
  row: number,
  terms: Iterable<string>,
  nameOf: ColumnNamer,
): Generator<string, void> {
  const indicator = indicatorOf(model, row);
  if (indicator) yield `${nameOf(indicator.variable)} = ${indicator.value} ${indicator.isEquivalence ? '<->' : '->'}`;
  const lower = model.rows.lower[row];
  const upper = model.rows.upper[row];
  const isRange = lower !== upper && lower > -Infinity && upper < Infinity;
  if (isRange) yield `${valueText(lower)} <=`;
  yield* sumPieces(terms);
  if (isRange) yield `<= ${valueText(upper)}`;
  else yield lower === -Infinity && upper === Infinity ? '>= -inf' : sidesText(model, row);
}

export function* sumPieces(terms: Iterable<string>): Generator<string, void> {
  let isFirst = true;
  for (const term of terms) {
    yield isFirst ? term.replace(/^\+ /, '') : term;
    isFirst = false;
  }
  if (isFirst) yield '0';
}

export function productText(first: number, second: number, nameOf: ColumnNamer): string {
  return first === second ? `${nameOf(first)} ^ 2` : `${nameOf(first)} * ${nameOf(second)}`;
}
