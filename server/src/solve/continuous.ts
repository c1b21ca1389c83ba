// Solves a model with no discrete choice. HiGHS is run in one way after another until an answer is confirmed.
import type { Basis } from 'highs';
import { gapFrom, provesInfeasible, type Leeway } from '../analysis/certificate';
import { checkPoint, type CheckedPoint } from '../analysis/point';
import { largestOf, signOf, termCount, type Algebra, type Column } from '../model/algebra';
import { roundingOf, toleranceOf, type Answer, type DecideOptions } from './answer';
import type { Run, Settings, Solver } from './highs';
import { isQuadratic } from './variants';
import { findRay } from './ray';

const TIGHT = { primal_feasibility_tolerance: 1e-10, dual_feasibility_tolerance: 1e-10 };
const PRIMAL_SIMPLEX = 4;
const LINEAR_ATTEMPTS: Settings[] = [
  {},
  { options: { presolve: 'off', ...TIGHT } },
  { options: { presolve: 'off', simplex_strategy: PRIMAL_SIMPLEX } },
  { options: { presolve: 'off', ...TIGHT }, shrinks: true },
  { options: { presolve: 'off', solver: 'ipm', ipm_iteration_limit: 300 } },
];
/** A point that is off by more than this is kept only if another attempt finds no better. */
const FINE_TOLERANCE = 1e-9;
/** With more terms than this, an answer within the usual tolerances gets one attempt to better it, not all. */
const SMALL_MODEL = 500;

export function solveContinuous(solver: Solver, algebra: Algebra, { deadline, isTrial }: DecideOptions): Answer {
  if (provesInfeasible(algebra)) return { status: 'infeasible' };
  /** Confirmed, but only to the usual tolerances. */
  let passable: Answer | undefined;
  let point: CheckedPoint | undefined;
  let estimate: Answer['estimate'];
  let basis: Basis | undefined;
  let hasExplained = false;
  for (const settings of attemptsFor(algebra)) {
    const run = solver.run(algebra, { ...settings, deadline, basis, wantsProof: !isTrial });
    if (isTrial && run.status === 'infeasible') return passable ?? { status: 'infeasible' };
    const answer = confirm(algebra, run);
    if (answer.status === 'infeasible') return passable ?? answer;
    if (answer.isExact) return answer;
    point = answer.point ?? point;
    if (!estimate || run.status === 'optimal') estimate = run.values;
    if (run.status === 'limit') return passable ?? { status: 'limit', point };
    if (passable && termCount(algebra) > SMALL_MODEL) break;
    basis = passable || isQuadratic(algebra) ? undefined : run.basis;
    if (answer.status === 'optimal') passable ??= answer;
    else if (!hasExplained) {
      hasExplained = true;
      const other = withoutOptimum(solver, algebra, point, deadline);
      if (other.status !== 'unknown') return other.status === 'unbounded' ? other : (passable ?? other);
      point = other.point;
    }
  }
  const ray = passable && !hasExplained ? findRay(solver, algebra, deadline) : undefined;
  if (ray) return { status: 'unbounded', point, ray };
  return passable ?? { status: performance.now() < deadline ? 'unknown' : 'limit', point, estimate };
}

/** What a run shows, if anything. */
export function confirm(algebra: Algebra, { values, duals = new Float64Array(), proof }: Run): Answer {
  if (proof && provesInfeasible(algebra, proof)) return { status: 'infeasible', proof };
  const point = values && checkPoint(algebra, values);
  if (!point || point.violations.length) return { status: 'unknown' };
  const optimal: Answer = { status: 'optimal', point, duals, bound: point.objective };
  const gap = gapFrom(algebra, point.values, duals);
  if (Math.abs(gap) <= roundingOf(algebra, point.objective))
    return { ...optimal, isExact: !checkPoint(algebra, values, FINE_TOLERANCE).violations.length };
  const allowed = toleranceOf(algebra, point.objective);
  const usualGap = gap <= allowed ? gap : gapFrom(algebra, point.values, duals, usualLeeway(algebra));
  if (!(Math.abs(usualGap) <= allowed)) return { status: 'unknown', point };
  return { ...optimal, bound: point.objective - signOf(algebra) * Math.max(0, usualGap) };
}

function usualLeeway({ objectives: [{ coefficients }] }: Algebra): Leeway {
  return { relative: 1e-9, absolute: 1e-7 * Math.min(1, largestOf(coefficients) || 1) };
}

function attemptsFor(algebra: Algebra): Settings[] {
  if (!isQuadratic(algebra)) return LINEAR_ATTEMPTS;
  // HiGHS's method for these can circle for ever. Its regularisation moves the optimum, but gets it past flat places.
  const limit = { qp_iteration_limit: 1000 + 20 * (algebra.variables.length + algebra.rows.length) };
  return [{ options: { ...limit, qp_regularization_value: 0 } }, { options: limit }];
}

/** Shows that the model is infeasible or unbounded, if it is. Otherwise gives a solution, if one turns up. */
function withoutOptimum(solver: Solver, algebra: Algebra, known: CheckedPoint | undefined, deadline: number): Answer {
  const found: Answer = known ? { status: 'unknown', point: known } : anySolution(solver, algebra, deadline);
  const ray = found.point && findRay(solver, algebra, deadline);
  return ray ? { status: 'unbounded', point: found.point, ray } : found;
}

/** The model of the least total violation always has an optimum: a solution, or duals that prove there is none. */
function anySolution(solver: Solver, algebra: Algebra, deadline: number): Answer {
  const elastic = elasticOf(algebra);
  for (const settings of LINEAR_ATTEMPTS) {
    const { values, duals } = solver.run(elastic, { ...settings, deadline });
    if (duals && provesInfeasible(algebra, duals)) return { status: 'infeasible', proof: duals };
    const point = values && checkPoint(algebra, values);
    if (point && !point.violations.length) return { status: 'unknown', point };
  }
  return { status: 'unknown' };
}

function elasticOf(algebra: Algebra): Algebra {
  const count = algebra.variables.length;
  const miss: Column = { type: 'continuous', lower: 0, upper: Infinity };
  const misses = Array.from({ length: 2 * algebra.rows.length }, (_, k) => count + k);
  return {
    ...algebra,
    sense: 'min',
    objectives: [{ variables: misses, coefficients: misses.map(() => 1), offset: 0 }],
    variables: [...algebra.variables, ...misses.map(() => miss)],
    rows: algebra.rows.map((row, i) => ({
      ...row,
      variables: [...row.variables, count + 2 * i, count + 2 * i + 1],
      coefficients: [...row.coefficients, 1, -1],
    })),
  };
}
