// A model's size, and the ranges of its numbers.
import type { Model } from '../model/model';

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

/** The smallest and the largest magnitude in each of some groups. */
export class Extremes {
  readonly smallest: Float64Array;
  readonly largest: Float64Array;

  constructor(groups: number) {
    this.smallest = new Float64Array(groups).fill(Infinity);
    this.largest = new Float64Array(groups);
  }

  /** Zero and infinity are passed over. */
  add(group: number, magnitude: number): void {
    if (magnitude > 0 && magnitude < Infinity) this.addRange(group, magnitude, magnitude);
  }

  /** An empty range is from infinity to zero. */
  addRange(group: number, smallest: number, largest: number): void {
    if (smallest < this.smallest[group]) this.smallest[group] = smallest;
    if (largest > this.largest[group]) this.largest[group] = largest;
  }

  /** Those from `from` up to `to`, with their signs. Neighbours are often equal. */
  addAll(group: number, values: Float64Array, from: number, to: number): void {
    let previous = NaN;
    for (let at = from; at < to; at++) {
      const value = values[at];
      if (value !== previous) this.add(group, Math.abs(value));
      previous = value;
    }
  }

  of(group: number): MagnitudeRange {
    return this.largest[group] ? [this.smallest[group], this.largest[group]] : null;
  }

  ofAll(): MagnitudeRange {
    const largest = Math.max(0, ...this.largest);
    return largest ? [Math.min(...this.smallest), largest] : null;
  }
}

export function countNonzeros(values: Float64Array): number {
  let count = 0;
  for (let at = 0; at < values.length; at++) if (values[at] !== 0) count++;
  return count;
}
