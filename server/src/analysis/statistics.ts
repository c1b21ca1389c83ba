// A model's size, and the ranges of its numbers.
import { isBinary, isIntegral, isSemi, VARIABLE_TYPES } from '../model/domain';
import type { Columns, Model } from '../model/model';

/** The smallest and the largest magnitude, leaving out zeros and infinities; null where that leaves nothing. */
export type MagnitudeRange = [smallest: number, largest: number] | null;

export interface Statistics {
  sense: Model['sense'];
  /** Without the objective. A row with two sides is one. */
  rows: number;
  columns: number;
  /** Of the rows' linear terms. */
  nonzeros: number;
  /** With the binaries and the semi-integers. */
  integers: number;
  binaries: number;
  /** With the semi-integers. */
  semiContinuous: number;
  sets: number;
  indicators: number;
  /** In the objective and the rows together. */
  quadraticTerms: number;
  /** General constraints and the like, which are kept as text and are in no other count. */
  otherStatements: number;
  ranges: Record<'matrix' | 'objective' | 'rhs' | 'bounds', MagnitudeRange>;
}

export function statisticsOf({ sense, rows, columns, objectives, sets, others }: Model): Statistics {
  return {
    sense,
    rows: rows.count,
    columns: columns.count,
    nonzeros: countNonzeros(rows.values),
    ...countTypes(columns),
    sets: sets.count,
    indicators: rows.conditions.owners.length,
    quadraticTerms: countNonzeros(objectives.products.values) + countNonzeros(rows.products.values),
    otherStatements: others.length,
    ranges: {
      matrix: rangeOf(rows.values),
      objective: rangeOf(objectives.values),
      rhs: rangeOf(rows.lower, rows.upper),
      bounds: rangeOf(columns.lower, columns.upper),
    },
  };
}

function countNonzeros(values: Float64Array): number {
  let count = 0;
  for (let at = 0; at < values.length; at++) if (values[at] !== 0) count++;
  return count;
}

function countTypes({
  count,
  types,
  lower,
  upper,
}: Columns): Pick<Statistics, 'integers' | 'binaries' | 'semiContinuous'> {
  const counts = { integers: 0, binaries: 0, semiContinuous: 0 };
  for (let column = 0; column < count; column++) {
    const type = VARIABLE_TYPES[types[column]];
    if (type === 'continuous') continue;
    if (isIntegral(type)) counts.integers++;
    if (isSemi(type)) counts.semiContinuous++;
    if (isBinary({ type, lower: lower[column], upper: upper[column] })) counts.binaries++;
  }
  return counts;
}

function rangeOf(...lists: Float64Array[]): MagnitudeRange {
  let smallest = Infinity;
  let largest = 0;
  for (const values of lists) {
    for (let at = 0; at < values.length; at++) {
      const magnitude = Math.abs(values[at]);
      if (magnitude < smallest && magnitude > 0) smallest = magnitude;
      if (magnitude > largest && magnitude < Infinity) largest = magnitude;
    }
  }
  return largest ? [smallest, largest] : null;
}
