import { checkRay } from '../analysis/ray';
import { largestOf, signOf, type Algebra, type Column, type Constraint, type Sum } from '../model/algebra';
import { symmetricMatrix } from './convexity';
import type { Settings, Solver } from './highs';

const ATTEMPTS: Settings[] = [{}, { options: { presolve: 'off', primal_feasibility_tolerance: 1e-10 } }];
/** Rates below these shares of the fastest may be noise. */
const NOISE_LEVELS = [1e-9, 1e-14, 0];

/**
 * A confirmed direction in which a continuous model's objective improves for ever, as each variable's rate. It is the
 * shortest one, so no variable moves without need. Each rate is the difference of two columns, a rise and a fall.
 */
export function findRay(solver: Solver, algebra: Algebra, deadline: number): number[] | undefined {
  const count = algebra.variables.length;
  const [objective] = algebra.objectives;
  const sign = signOf(algebra);
  const openCosts = objective.variables.map((variable, k) => {
    const { lower, upper } = algebra.variables[variable];
    return Number.isFinite(sign * objective.coefficients[k] > 0 ? lower : upper) ? 0 : objective.coefficients[k];
  });
  const gain = largestOf(openCosts);
  if (!gain) return undefined;
  const onRates = ({ variables, coefficients }: Sum, lower: number, upper: number): Constraint => ({
    variables: [...variables, ...variables.map((variable) => count + variable)],
    coefficients: [...coefficients, ...coefficients.map((value) => -value)],
    lower,
    upper,
  });
  const variables = (['upper', 'lower'] as const).flatMap((side) =>
    algebra.variables.map((variable): Column => ({
      type: 'continuous',
      lower: 0,
      upper: Number.isFinite(variable[side]) ? 0 : Infinity,
    })),
  );
  const rows = [
    ...algebra.rows.map((row) =>
      onRates(row, row.lower > -Infinity ? 0 : -Infinity, row.upper < Infinity ? 0 : Infinity),
    ),
    ...[...symmetricMatrix(objective.quadratic ?? []).values()].map((row) =>
      onRates({ variables: [...row.keys()], coefficients: [...row.values()] }, 0, 0),
    ),
    onRates({ ...objective, coefficients: objective.coefficients.map((cost) => cost / gain) }, -sign, -sign),
  ];
  const length = { variables: [...variables.keys()], coefficients: variables.map(() => 1), offset: 0 };
  const cone: Algebra = { sense: 'min', objectives: [length], variables, rows, sets: [] };
  for (const settings of ATTEMPTS) {
    const { status, values } = solver.run(cone, { ...settings, deadline });
    if (status === 'infeasible') return undefined;
    if (!values) continue;
    const found = algebra.variables.map((_, j) => Math.max(0, values[j]) - Math.max(0, values[count + j]));
    const fastest = largestOf(found);
    for (const level of NOISE_LEVELS) {
      const rates = found.map((rate) => (Math.abs(rate) > level * fastest ? rate : 0));
      const { improves, violations } = checkRay(algebra, [], rates);
      if (improves && !violations.length) return rates;
    }
  }
  return undefined;
}
