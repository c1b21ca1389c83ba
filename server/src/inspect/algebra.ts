// Rows, objectives and domains as a person reads them.
import { termText } from '../dialects/writing';
import {
  intervalText,
  productText,
  rowPieces,
  sidesText,
  sumPieces,
  valueText,
  type ColumnNamer,
} from '../features/algebra';
import { productRange } from '../formats/products';
import { isPlainBinary, isSemi, VARIABLE_TYPES } from '../model/domain';
import type { Model } from '../model/model';
import { count } from '../text/wording';
import type { Catalogue, Member } from './catalogue';
import { lengthOf } from './nonzeros';

/** How many terms are shown after those that are left out. */
const LAST_TERMS = 2;

export interface AlgebraStyle {
  /** Of each kind, linear and quadratic. */
  mostTerms: number;
  nameOf: ColumnNamer;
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
export function algebraPieces(catalogue: Catalogue, member: Member, style: AlgebraStyle): Generator<string, void> {
  const terms = signedTerms(catalogue, member, style);
  return member.kind === 'objective' ? sumPieces(terms) : rowPieces(catalogue.model, member.index, terms, style.nameOf);
}

/** Where a sum's quadratic terms that are not zero stand among its `products`. */
export function productsIn({ rows, objectives }: Model, { kind, index }: Member): number[] {
  const sums = kind === 'row' ? rows : objectives;
  const { start, end } = productRange(sums, index);
  const places: number[] = [];
  for (let at = start; at < end; at++) if (sums.products.values[at]) places.push(at);
  return places;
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
