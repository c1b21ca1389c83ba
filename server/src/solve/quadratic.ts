// A convex quadratic objective. Where HiGHS's own method gives no exact optimum, the conditions that an optimum must
// meet (those of Karush, Kuhn and Tucker) are solved instead: linear rows, and a set for each side that may bind.
import { Total } from '../analysis/total';
import { signOf, type Algebra, type Column, type Constraint } from '../model/algebra';
import type { Answer } from './answer';
import { confirm, solveContinuous } from './continuous';
import { symmetricMatrix } from './convexity';
import type { Solver } from './highs';
import { withoutObjective } from './variants';
import { certified } from './relaxations';
import { Search } from './search';

interface Conditions {
  conditions: Algebra;
  /** For each side, its row (or none, for a bound), its direction, and the variable that is its multiplier. */
  multipliers: { row: number | undefined; direction: number; variable: number }[];
  /** The sum of what should be 0, if the sides that bind at the optimum are those that `values` are near. */
  guideFrom: (values: ArrayLike<number>) => Algebra['objectives'];
}

/** How near a side must be, relatively, to be taken for binding. */
const NEAR = 1e-5;
/** The effort spent on making an optimum exact that already holds to the usual tolerances. */
const POLISHING_NODES = 50;

export function solveQuadratic(solver: Solver, algebra: Algebra, deadline: number): Answer {
  const direct = solveContinuous(solver, algebra, { deadline });
  if (direct.status !== 'unknown' && (direct.status !== 'optimal' || direct.isExact)) return direct;
  const { conditions, multipliers, guideFrom } = conditionsOf(algebra);
  const objectives = guideFrom(direct.estimate ?? direct.point?.values ?? []);
  const search = new Search(solver, conditions);
  search.run({
    // Any solution of the conditions will do. The guide only steers towards one, so it gives no bound.
    relax: (part, ...rest) => ({ ...certified(solver)({ ...part, sense: 'min', objectives }, ...rest), bound: 0 }),
    deadline,
    mostNodes: direct.status === 'optimal' ? POLISHING_NODES : Infinity,
  });
  const found = search.best?.point.values;
  if (found) {
    const duals = new Float64Array(algebra.rows.length);
    for (const { row, direction, variable } of multipliers)
      if (row !== undefined) duals[row] += signOf(algebra) * direction * found[variable];
    const answer = confirm(algebra, { status: 'optimal', values: Float64Array.from(found), duals });
    if (answer.status === 'optimal') return answer;
  }
  return direct.status === 'unknown' && performance.now() >= deadline ? { ...direct, status: 'limit' } : direct;
}

function conditionsOf(algebra: Algebra): Conditions {
  const sign = signOf(algebra);
  const [objective] = algebra.objectives;
  const hessian = symmetricMatrix(objective.quadratic ?? [], sign);
  const gradients = algebra.variables.map((_, j): Constraint => {
    const row = hessian.get(j) ?? new Map<number, number>();
    return { variables: [...row.keys()], coefficients: [...row.values()], lower: 0, upper: 0 };
  });
  objective.variables.forEach((j, k) => (gradients[j].lower = gradients[j].upper = -sign * objective.coefficients[k]));
  const conditions: Algebra = {
    ...withoutObjective(algebra),
    variables: [...algebra.variables],
    rows: gradients.slice(),
    sets: [],
  };
  const add = (lower: number): number => {
    conditions.variables.push({ type: 'continuous', lower, upper: Infinity } satisfies Column);
    return conditions.variables.length - 1;
  };
  const multipliers: Conditions['multipliers'] = [];
  const slacks: { slack: number; multiplier: number; of: Constraint; side: number }[] = [];
  const bounds = algebra.variables.map(({ lower, upper }, j) => ({ variables: [j], coefficients: [1], lower, upper }));
  [...algebra.rows, ...bounds].forEach((row, i) => {
    const isEquation = row.lower === row.upper;
    if (isEquation) conditions.rows.push(row);
    for (const direction of isEquation ? [1] : [1, -1]) {
      const side = direction > 0 ? row.lower : row.upper;
      if (!Number.isFinite(side)) continue;
      const multiplier = add(isEquation ? -Infinity : 0);
      multipliers.push({ row: i < algebra.rows.length ? i : undefined, direction, variable: multiplier });
      row.variables.forEach((j, k) => {
        gradients[j].variables.push(multiplier);
        gradients[j].coefficients.push(-direction * row.coefficients[k]);
      });
      if (isEquation) continue;
      const slack = add(0);
      slacks.push({ slack, multiplier, of: row, side });
      const terms = { variables: [...row.variables, slack], coefficients: [...row.coefficients, -direction] };
      conditions.rows.push({ ...terms, lower: side, upper: side });
      conditions.sets.push({ type: 1, variables: [slack, multiplier], coefficients: [1, 2] });
    }
  });
  const guideFrom: Conditions['guideFrom'] = (values) => {
    const variables = slacks.map(({ slack, multiplier, of, side }) =>
      Math.abs(Total.of(of, values).value - side) <= NEAR * Math.max(1, Math.abs(side)) ? slack : multiplier,
    );
    return [{ variables, coefficients: variables.map(() => 1), offset: 0 }];
  };
  return { conditions, multipliers, guideFrom };
}
