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

  /** `magnitude` is neither zero nor infinite. */
  add(group: number, magnitude: number): void {
    if (magnitude < this.smallest[group]) this.smallest[group] = magnitude;
    if (magnitude > this.largest[group]) this.largest[group] = magnitude;
  }

  of(group: number): MagnitudeRange {
    return this.largest[group] ? [this.smallest[group], this.largest[group]] : null;
  }

  ofAll(): MagnitudeRange {
    const largest = Math.max(0, ...this.largest);
    return largest ? [Math.min(...this.smallest), largest] : null;
  }
}
