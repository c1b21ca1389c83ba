// What the passes over the rows and the columns share.
import { Threshold } from '../../checks/numerics/thresholds';
import type { Extremes } from '../statistics';

/** Whether a side or a bound is tiny or huge. */
export function isOddLimit(magnitude: number): boolean {
  return magnitude < Threshold.Tolerance ? magnitude > 0 : magnitude > Threshold.HugeLimit && magnitude < Infinity;
}

export function hasOddLimit(limits: Extremes): boolean {
  return limits.ofAll()?.some(isOddLimit) ?? false;
}

/** The fewest nonzeros that make one of `lines` rows or columns dense, where each has room for `room`. */
export function leastDense(entries: number, lines: number, room: number): number {
  return Math.max(Threshold.DenseCount, Threshold.DenseShare * room, (Threshold.DenseTimesMean * entries) / lines);
}

/** A ratio that is exactly at its threshold in decimals may come out a hair above it. */
export function exceeds(ratio: number, threshold: number): boolean {
  return ratio > threshold * (1 + 1e-12);
}
