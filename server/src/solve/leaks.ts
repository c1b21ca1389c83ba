// A big-M leaks where a point satisfies its row only because an integer is a hair from whole.
import { checkPoint } from '../analysis/point';
import { largestOf, signOf, type Algebra } from '../model/algebra';
import { isIntegral } from '../model/domain';
import { toleranceOf, type Answer } from './answer';

export interface Leak {
  row: number;
  variable: number;
  coefficient: number;
  /** What the variable was, and by how much the row is broken once it is rounded. */
  value: number;
  amount: number;
  /** That of the point that leaked. */
  objective: number;
}

/** Gurobi and CPLEX take an integer that is this near for whole. */
export const USUAL_INTEGRALITY = 1e-5;
/** Less is within what a solver allows a row anyway. */
const LEAST_LEAK = 1e-4;

/** None, unless a solver would take the point for a solution. */
export function leaksAt(algebra: Algebra, values: ArrayLike<number>): Leak[] {
  const { violations, objective } = checkPoint(algebra, values, USUAL_INTEGRALITY);
  const leaks: Leak[] = [];
  for (const { kind, index, amount } of violations) {
    if (kind !== 'constraint') return [];
    const { variables, coefficients } = algebra.rows[index];
    const shares = variables.map((variable, k) =>
      isIntegral(algebra.variables[variable].type)
        ? Math.abs(coefficients[k] * (values[variable] - Math.round(values[variable])))
        : 0,
    );
    if (shares.reduce((sum, share) => sum + share, 0) < 0.99 * amount) return [];
    const k = shares.indexOf(largestOf(shares));
    const variable = variables[k];
    if (amount >= LEAST_LEAK)
      leaks.push({ row: index, variable, coefficient: coefficients[k], value: values[variable], amount, objective });
  }
  return leaks;
}

/** Whether a solver that stopped at the leaking point would be wrong by more than its tolerance. */
export function isFooledBy(algebra: Algebra, leak: Leak, { status, point }: Answer): boolean {
  if (!point || status === 'unbounded') return status !== 'unbounded';
  return signOf(algebra) * (point.objective - leak.objective) > toleranceOf(algebra, point.objective);
}
