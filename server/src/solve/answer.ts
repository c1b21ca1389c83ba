// What is known of a model once it has been confirmed.
import type { CheckedPoint } from '../analysis/point';
import { largestOf, type Algebra } from '../model/algebra';
import type { Progress } from './highs';
import type { Leak } from './leaks';
import { isDiscrete } from './variants';

export interface Answer {
  status: 'optimal' | 'infeasible' | 'unbounded' | 'limit' | 'unknown';
  /** The best solution found. It has passed `checkPoint`. */
  point?: CheckedPoint;
  /** With every discrete choice fixed as in the point. */
  duals?: ArrayLike<number>;
  /** With `unknown`: where HiGHS ended, which may be no solution. */
  estimate?: ArrayLike<number>;
  /** No solution is better. */
  bound?: number;
  /** The optimum of a continuous model is confirmed to the limits of the arithmetic, not only to the tolerances. */
  isExact?: boolean;
  /** Each variable's rate, in a direction in which the objective improves for ever. */
  ray?: ArrayLike<number>;
  /** The rows' weights in a sum that cannot hold. */
  proof?: ArrayLike<number>;
  nodes?: number;
  /** With `unknown`: what one run of HiGHS said, and no other bore out. */
  claim?: 'optimal' | 'infeasible';
  /** The model's own big-Ms that would fool a solver. */
  leaks?: Leak[];
  /** What HiGHS made of those as written, where that was worse than the truth. */
  mistaken?: number | 'infeasible';
}

export interface DecideOptions {
  /** In the time of `performance.now()`. */
  deadline: number;
  onProgress?: (progress: Omit<Progress, 'seconds'>) => void;
  /** One of many solves whose outcome will be confirmed as a whole, so HiGHS's word that it is infeasible will do. */
  isTrial?: boolean;
}

/** Adds the time since this call to each report. */
export function timed(onProgress: ((progress: Progress) => void) | undefined): DecideOptions['onProgress'] {
  const started = performance.now();
  return onProgress && ((progress) => onProgress({ ...progress, seconds: (performance.now() - started) / 1000 }));
}

/** A continuous model has a bound and a gap to show only where its optimum is not exact. */
export function progressOf(algebra: Algebra, { status, point, bound, nodes }: Answer): Omit<Progress, 'seconds'> {
  const objective = status === 'unbounded' ? undefined : point?.objective;
  if (bound === objective && !isDiscrete(algebra)) return { objective };
  return { objective, bound, gap: gapOf(objective, bound), nodes };
}

/** As a share of the objective. */
export function gapOf(objective: number | undefined, bound: number | undefined): number | undefined {
  if (objective === undefined || bound === undefined) return undefined;
  return bound === objective ? 0 : objective ? Math.abs((objective - bound) / objective) : undefined;
}

/** Two values of the objective that are this close differ by rounding alone. */
export function roundingOf({ objectives: [{ coefficients }] }: Algebra, objective: number): number {
  return 1e-9 * Math.min(1, largestOf(coefficients) || 1) + 1e-12 * Math.abs(objective);
}

/** Two values of the objective that are this close may differ by a solver's tolerances. */
export function toleranceOf({ objectives: [{ coefficients }] }: Algebra, objective: number): number {
  return 1e-6 * Math.max(Math.min(1, largestOf(coefficients) || 1), Math.abs(objective));
}
