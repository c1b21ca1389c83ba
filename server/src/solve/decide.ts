import type { Algebra } from '../model/algebra';
import type { Answer, DecideOptions } from './answer';
import { solveContinuous } from './continuous';
import { solveDiscrete } from './discrete';
import type { Solver } from './highs';
import { isDiscrete, isQuadratic, withPlainColumns } from './problem';
import { solveQuadratic } from './quadratic';

/** The confirmed answer to any problem that has no obstacle. */
export function decide(solver: Solver, problem: Algebra, options: DecideOptions): Answer {
  const plain = withPlainColumns(problem);
  if (isDiscrete(plain)) return solveDiscrete(solver, problem, options);
  return isQuadratic(plain) ? solveQuadratic(solver, plain, options.deadline) : solveContinuous(solver, plain, options);
}
