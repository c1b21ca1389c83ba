// Rows, objectives and domains as a person reads them.
import { termText } from '../dialects/writing';
import { productRange } from '../formats/products';
import { isPlainBinary, isSemi, VARIABLE_TYPES } from '../model/domain';
import type { Model } from '../model/model';
import { indicatorOf } from '../model/views';
import { count, formatInterval, formatNumber } from '../text/wording';
import type { Catalogue, Member } from './catalogue';
import { lengthOf } from './nonzeros';

/** Nearly all that a number has, without the noise that adding a range leaves. */
const DIGITS = 15;
/** How many terms are shown after those that are left out. */
const LAST_TERMS = 2;

export interface AlgebraStyle {
  /** Of each kind, linear and quadratic. */
  mostTerms: number;
  nameOf: (column: number) => string;
}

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

export function domainText({ columns }: Model, column: number): string {
  const type = VARIABLE_TYPES[columns.types[column]];
  const lower = columns.lower[column];
  const upper = columns.upper[column];
  const interval = `in ${intervalText(lower, upper)}`;
  if (isPlainBinary({ type, lower, upper })) return type;
  if (isSemi(type)) return `${type}, 0 or ${interval}`;
  if (type !== 'continuous') return `${type} ${interval}`;
  if (lower === upper) return `= ${valueText(lower)}`;
  return lower === -Infinity && upper === Infinity ? 'free' : interval;
}

export function limitsText(model: Model, { kind, index }: Member): string {
  return kind === 'variable' ? domainText(model, index) : sidesText(model, index);
}

/** A row or an objective without its label, in the pieces between which a line may break. */
export function* algebraPieces(catalogue: Catalogue, member: Member, style: AlgebraStyle): Generator<string, void> {
  const { model } = catalogue;
  const { kind, index } = member;
  if (kind === 'objective') return yield* sumPieces(catalogue, member, style);
  const indicator = indicatorOf(model, index);
  if (indicator)
    yield `${style.nameOf(indicator.variable)} = ${indicator.value} ${indicator.isEquivalence ? '<->' : '->'}`;
  const lower = model.rows.lower[index];
  const upper = model.rows.upper[index];
  const isRange = lower !== upper && lower > -Infinity && upper < Infinity;
  if (isRange) yield `${valueText(lower)} <=`;
  yield* sumPieces(catalogue, member, style);
  if (isRange) yield `<= ${valueText(upper)}`;
  else yield lower === -Infinity && upper === Infinity ? '>= -inf' : sidesText(model, index);
}

/** Where a sum's quadratic terms that are not zero stand among its `products`. */
export function productsIn({ rows, objectives }: Model, { kind, index }: Member): number[] {
  const sums = kind === 'row' ? rows : objectives;
  const { start, end } = productRange(sums, index);
  const places: number[] = [];
  for (let at = start; at < end; at++) if (sums.products.values[at]) places.push(at);
  return places;
}

export function productText(first: number, second: number, nameOf: AlgebraStyle['nameOf']): string {
  return first === second ? `${nameOf(first)} ^ 2` : `${nameOf(first)} * ${nameOf(second)}`;
}

function* sumPieces(catalogue: Catalogue, member: Member, style: AlgebraStyle): Generator<string, void> {
  let isFirst = true;
  for (const piece of signedTerms(catalogue, member, style)) {
    yield isFirst ? piece.replace(/^\+ /, '') : piece;
    isFirst = false;
  }
  if (isFirst) yield '0';
}

function* signedTerms(catalogue: Catalogue, member: Member, { mostTerms, nameOf }: AlgebraStyle): Generator<string> {
  const { model } = catalogue;
  const { kind, index } = member;
  const matrix = catalogue.matrixOf(kind).value;
  const start = matrix.starts[index];
  yield* abridged(lengthOf(matrix, index), mostTerms, 'more term', (term) =>
    termText([nameOf(matrix.indices[start + term]), matrix.values[start + term]]),
  );
  const { products, formulas } = kind === 'row' ? model.rows : model.objectives;
  const places = productsIn(model, member);
  yield* abridged(places.length, mostTerms, 'more quadratic term', (term) => {
    const at = places[term];
    return termText([productText(products.first[at], products.second[at], nameOf), products.values[at]]);
  });
  const formula = formulas.get(index);
  if (formula) yield /^[-+]/.test(formula) ? formula : `+ ${formula}`;
  if (kind === 'objective' && model.objectives.offsets[index]) yield termText(['', model.objectives.offsets[index]]);
}

function* abridged(length: number, most: number, noun: string, textOf: (term: number) => string): Generator<string> {
  const head = length > most + 1 ? most - LAST_TERMS : length;
  for (let term = 0; term < head; term++) yield textOf(term);
  if (head === length) return;
  yield `+ … (${count(length - most, noun)})`;
  for (let term = length - LAST_TERMS; term < length; term++) yield textOf(term);
}
