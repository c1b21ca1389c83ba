// One row or one column of a model as an object. A view is made when it is asked for, and shares the model's arrays;
// work on a large model lets each go before it takes the next.
import { nameAt, nameLength } from '../text/names';
import { lastWhere, type Span } from '../text/span';
import type { QuadraticTerm } from './algebra';
import { isSemi, VARIABLE_TYPES, type Values } from './domain';
import { ROLES, type Columns, type Model, type Role, type Sums } from './model';

export interface Variable extends Values {
  index: number;
  name: string;
  /** A partial integer is whole up to here. */
  threshold: number | undefined;
}

export interface Expression extends Span {
  /** Among the objectives, the rows or the sets. */
  index: number;
  name: string | undefined;
  /** Columns; `coefficients` runs alongside. */
  variables: Int32Array;
  coefficients: Float64Array;
  quadratic: QuadraticTerm[] | undefined;
  formula: string | undefined;
}

export interface Objective extends Expression {
  offset: number;
  attributes: [name: string, value: number][];
}

export interface Indicator {
  variable: number;
  value: number;
  isEquivalence: boolean;
}

export interface Row extends Expression {
  lower: number;
  upper: number;
  role: Role;
  indicator: Indicator | undefined;
}

/** Its coefficients are the weights. */
export interface SpecialSet extends Expression {
  type: number;
}

export function variableAt({ columns }: Model, index: number): Variable {
  const type = VARIABLE_TYPES[columns.types[index]];
  const threshold = type === 'partial-integer' ? columns.thresholds.get(index) : undefined;
  const name = nameAt(columns.names, index);
  return { index, name, type, lower: columns.lower[index], upper: columns.upper[index], threshold };
}

export function objectiveAt({ objectives }: Model, index: number): Objective {
  const { offsets, attributes } = objectives;
  return { ...expressionAt(objectives, index), offset: offsets[index], attributes: attributes[index] };
}

export function rowAt(model: Model, index: number): Row {
  const { rows } = model;
  const row = expressionAt(rows, index) as Row;
  row.lower = rows.lower[index];
  row.upper = rows.upper[index];
  row.role = ROLES[rows.roles[index]];
  row.indicator = indicatorOf(model, index);
  return row;
}

export function setAt({ sets }: Model, index: number): SpecialSet {
  return { ...expressionAt(sets, index), type: sets.types[index] };
}

export function* variablesOf(model: Model): Generator<Variable> {
  for (let index = 0; index < model.columns.count; index++) yield variableAt(model, index);
}

export function* rowsOf(model: Model): Generator<Row> {
  for (let index = 0; index < model.rows.count; index++) yield rowAt(model, index);
}

export function objectivesOf(model: Model): Objective[] {
  return Array.from({ length: model.objectives.count }, (_, index) => objectiveAt(model, index));
}

export function* setsOf(model: Model): Generator<SpecialSet> {
  for (let index = 0; index < model.sets.count; index++) yield setAt(model, index);
}

export function labelOf({ names }: Sums, index: number): string | undefined {
  return nameAt(names, index) || undefined;
}

export function spanOf({ spans }: Sums, index: number): Span {
  return { start: spans[3 * index], end: spans[3 * index + 2] };
}

/** Its label, or else its first term. */
export function anchorOf({ spans }: Sums, index: number): Span {
  return { start: spans[3 * index], end: spans[3 * index + 1] };
}

export function quadraticOf({ products }: Sums, index: number): QuadraticTerm[] | undefined {
  const { owners, first, second, values } = products;
  let terms: QuadraticTerm[] | undefined;
  for (let at = firstOwnedBy(owners, index); at < owners.length && owners[at] === index; at++)
    (terms ??= []).push([first[at], second[at], values[at]]);
  return terms;
}

export function indicatorOf({ rows }: Model, index: number): Indicator | undefined {
  const { owners, columns, values, equivalences } = rows.conditions;
  const at = firstOwnedBy(owners, index);
  if (at === owners.length || owners[at] !== index) return undefined;
  return { variable: columns[at], value: values[at], isEquivalence: equivalences[at] === 1 };
}

/** The column's name at one of the places that the model keeps. */
export function nameSpanOf(
  columns: Columns,
  column: number,
  place: 'firstUses' | 'firstDeclarations' | 'typeSources',
): Span | undefined {
  const end = columns[place][column];
  return end ? { start: end - nameLength(columns.names, column), end } : undefined;
}

/** The bound or the listing that sets a side. Nothing, for the general default. */
export function sideSpanOf(columns: Columns, column: number, side: 'lower' | 'upper'): Span | undefined {
  const sources = side === 'lower' ? columns.lowerSources : columns.upperSources;
  return sources[2 * column + 1] ? { start: sources[2 * column], end: sources[2 * column + 1] } : undefined;
}

/** The place to point at for something that is said of a variable's domain. */
export function domainSpanOf({ columns }: Model, column: number): Span {
  const type = VARIABLE_TYPES[columns.types[column]];
  return (
    (isSemi(type) || type === 'partial-integer' ? nameSpanOf(columns, column, 'typeSources') : undefined) ??
    sideSpanOf(columns, column, 'upper') ??
    sideSpanOf(columns, column, 'lower') ??
    nameSpanOf(columns, column, 'firstDeclarations') ??
    nameSpanOf(columns, column, 'firstUses') ?? { start: 0, end: 0 }
  );
}

function expressionAt(sums: Sums, index: number): Expression {
  const from = sums.starts[index];
  const to = sums.starts[index + 1];
  return {
    index,
    name: labelOf(sums, index),
    variables: sums.indices.subarray(from, to),
    coefficients: sums.values.subarray(from, to),
    quadratic: quadraticOf(sums, index),
    formula: sums.formulas.get(index),
    start: sums.spans[3 * index],
    end: sums.spans[3 * index + 2],
  };
}

/** Where the entries of `index` start, or would. */
export function firstOwnedBy(owners: Int32Array, index: number): number {
  return owners.length ? lastWhere(owners.length + 1, (at) => owners[at - 1] < index) : 0;
}
