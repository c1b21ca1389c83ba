// What a row or a column is like in itself, as bits.
import { VARIABLE_TYPES } from '../../model/domain';
import type { Columns, Model, Rows } from '../../model/model';
import { inRowSteps, inSteps, type Steps } from './steps';

export enum Mark {
  /** A row's sense (at most, at least, equal, or a range), or a column's type. */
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

enum Type {
  Continuous,
  Binary,
  Integer,
  Other,
}

export const TYPE_COUNT = 4;
/** For each of `VARIABLE_TYPES`, a pair: its type here, and that if it lies within [0, 1]. */
const TYPES = Uint8Array.from(
  VARIABLE_TYPES.flatMap((type) => {
    if (type === 'continuous') return [Type.Continuous, Type.Continuous];
    return type === 'binary' || type === 'integer' ? [Type.Integer, Type.Binary] : [Type.Other, Type.Other];
  }),
);

export interface RowMarks {
  marks: Uint8Array;
  /** By row: 1 if it differs from the one before in its marks, its length or the signs of its terms. */
  breaks: Uint8Array;
}

export function* markRows({ rows }: Model): Steps<RowMarks> {
  const marks = new Uint8Array(rows.count);
  const breaks = new Uint8Array(rows.count);
  yield* markListed(marks, rows.products.owners, Mark.Quadratic);
  yield* markListed(marks, rows.conditions.owners, Mark.Conditional);
  yield* inRowSteps(rows, (from, to) => markSome(rows, marks, breaks, from, to));
  return { marks, breaks };
}

export interface ColumnMarks {
  marks: Uint8Array;
  /** Below `TYPE_COUNT`. */
  types: Uint8Array;
}

export function* markColumns({ columns, rows, objectives }: Model): Steps<ColumnMarks> {
  const marks = new Uint8Array(columns.count);
  const types = new Uint8Array(columns.count);
  yield* inSteps(columns.count, (from, to) => markDomains(columns, marks, types, from, to));
  const { indices, values } = objectives;
  yield* inSteps(objectives.starts[1], (from, to) => markCosts(indices, values, marks, from, to));
  yield* markListed(marks, rows.products.first, Mark.Quadratic);
  yield* markListed(marks, rows.products.second, Mark.Quadratic);
  yield* markListed(marks, rows.conditions.columns, Mark.Conditional);
  return { marks, types };
}

/** It adds and does not branch, since the engine compiles a loop again on meeting a branch that it has not seen. */
function markSome(rows: Rows, marks: Uint8Array, breaks: Uint8Array, from: number, to: number): void {
  const { lower, upper, starts, values } = rows;
  let previous = 0;
  for (let row = from, at = starts[from] | 0; row < to; row++) {
    const low = lower[row];
    const high = upper[row];
    const hasLow = Number(low > -Infinity);
    const sense = hasLow * (1 + Number(high < Infinity) * (1 + Number(low !== high)));
    const side = hasLow ? low : high;
    let mark =
      marks[row] +
      sense +
      Number(side > 0) * Mark.Positive +
      Number(side < 0) * Mark.Negative +
      Number(Math.abs(side) === 1) * Mark.Special;
    let signs = 1;
    for (const end = starts[row + 1] | 0; at < end; at++) {
      const value = values[at];
      signs = (Math.imul(signs, 5) + Number(value > 0) - Number(value < 0)) | 0;
      mark |= (Number(Math.abs(value) !== 1) & Number(value !== 0)) * Mark.Scaled;
    }
    marks[row] = mark;
    const outline = (signs << 8) | mark;
    if (outline !== previous) breaks[row] = 1;
    previous = outline;
  }
}

function markDomains(columns: Columns, marks: Uint8Array, types: Uint8Array, from: number, to: number): void {
  const { types: written, lower, upper } = columns;
  for (let column = from; column < to; column++) {
    const isFree = Number(lower[column] < 0);
    const high = upper[column];
    const isSmall = Number(high <= 1) & ~isFree;
    const type = TYPES[2 * written[column] + isSmall];
    types[column] = type;
    marks[column] = type + Number(high < Infinity) * Mark.Scaled + isFree * Mark.Special;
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
