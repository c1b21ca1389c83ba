// What a row or a column is like in itself, as bits.
import { VARIABLE_TYPES } from '../../model/domain';
import type { Columns, Model, Rows } from '../../model/model';
import { inRowSteps, inSteps, type Steps } from './steps';

export enum Mark {
  /** A row's sense, or a column's type. */
  Sort = 3,
  /** A row with products, or a column in one. */
  Quadratic = 4,
  /** A row with a condition, or a column that is one. */
  Conditional = 8,
  /** One line of code does not write rows, or columns, that differ in these. */
  Firm = Sort | Quadratic | Conditional,
  /** The sign of a row's right-hand side, or of a column's cost. */
  Positive = 16,
  Negative = 32,
  Sign = Positive | Negative,
  /** A row has a coefficient that is not 1 or -1. A column has an upper bound. */
  Scaled = 64,
  /** A row's right-hand side is 1 or -1. A column may be negative. */
  Special = 128,
}

enum Sense {
  AtMost,
  AtLeast,
  Equal,
  Other,
}

enum Type {
  Continuous,
  Binary,
  Integer,
  Other,
}

export const TYPE_COUNT = 4;
const TYPES = Uint8Array.from(VARIABLE_TYPES, (type) => {
  if (type === 'continuous') return Type.Continuous;
  if (type === 'binary') return Type.Binary;
  return type === 'integer' ? Type.Integer : Type.Other;
});

export function* markRows({ rows }: Model): Steps<Uint8Array> {
  const marks = new Uint8Array(rows.count);
  yield* inRowSteps(rows, (from, to) => markSome(rows, marks, from, to));
  yield* markListed(marks, rows.products.owners, Mark.Quadratic);
  yield* markListed(marks, rows.conditions.owners, Mark.Conditional);
  return marks;
}

export function* markColumns({ columns, rows, objectives }: Model): Steps<Uint8Array> {
  const marks = new Uint8Array(columns.count);
  yield* inSteps(columns.count, (from, to) => markDomains(columns, marks, from, to));
  const { indices, values } = objectives;
  yield* inSteps(objectives.starts[1], (from, to) => markCosts(indices, values, marks, from, to));
  yield* markListed(marks, rows.products.first, Mark.Quadratic);
  yield* markListed(marks, rows.products.second, Mark.Quadratic);
  yield* markListed(marks, rows.conditions.columns, Mark.Conditional);
  return marks;
}

function markSome({ lower, upper, starts, values }: Rows, marks: Uint8Array, from: number, to: number): void {
  for (let row = from; row < to; row++) {
    const low = lower[row];
    const high = upper[row];
    let side = high;
    let mark: number = Sense.Other;
    if (low === high) mark = Sense.Equal;
    else if (low === -Infinity) mark = Sense.AtMost;
    else if (high === Infinity) {
      mark = Sense.AtLeast;
      side = low;
    }
    if (side !== 0) mark |= (side > 0 ? Mark.Positive : Mark.Negative) | (Math.abs(side) === 1 ? Mark.Special : 0);
    let at = starts[row + 1] - 1;
    const start = starts[row];
    while (at >= start && Math.abs(values[at]) === 1) at--;
    marks[row] = at < start ? mark : mark | Mark.Scaled;
  }
}

function markDomains({ types, lower, upper }: Columns, marks: Uint8Array, from: number, to: number): void {
  for (let column = from; column < to; column++) {
    let type = TYPES[types[column]];
    if (type === Type.Integer && lower[column] >= 0 && upper[column] <= 1) type = Type.Binary;
    marks[column] = type | (upper[column] < Infinity ? Mark.Scaled : 0) | (lower[column] < 0 ? Mark.Special : 0);
  }
}

function markCosts(columns: Int32Array, costs: Float64Array, marks: Uint8Array, from: number, to: number): void {
  for (let at = from; at < to; at++)
    if (costs[at] !== 0) marks[columns[at]] |= costs[at] > 0 ? Mark.Positive : Mark.Negative;
}

function markListed(marks: Uint8Array, list: Int32Array, mark: Mark): Steps<void> {
  return inSteps(list.length, (from, to) => {
    for (let at = from; at < to; at++) marks[list[at]] |= mark;
  });
}
