import type { Algebra } from '../model/algebra';
import type { Answer, DecideOptions } from './answer';
import { solveContinuous } from './continuous';
import { solveDiscrete } from './discrete';
import type { Solver } from './highs';
import { isDiscrete, isQuadratic, withPlainColumns } from './variants';
import { solveQuadratic } from './quadratic';

/** The confirmed answer to any model that has no obstacle. */
export function decide(solver: Solver, algebra: Algebra, options: DecideOptions): Answer {
  const plain = withPlainColumns(algebra);
  if (isDiscrete(plain)) return solveDiscrete(solver, algebra, options);
  return isQuadratic(plain) ? solveQuadratic(solver, plain, options.deadline) : solveContinuous(solver, plain, options);
}
