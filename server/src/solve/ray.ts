import { symmetricMatrix } from './convexity';
import { relaxationOf } from './feasibility';
import type { Solver } from './highs';
import type { Constraint, Problem } from './problem';

/**
 * A direction in which the objective improves for ever, as each moving variable's rate. It is the shortest one, so
 * no variable moves without need. Each variable's rate is the difference of two columns, a rise and a fall.
 */
export function findRay(solver: Solver, problem: Problem, deadline: number): Map<number, number> {
  const { columns, rows, quadratic, sense } = relaxationOf(problem);
  const count = columns.length;
  const onRates = (variables: number[], coefficients: number[], lower: number, upper: number): Constraint => ({
    variables: [...variables, ...variables.map((variable) => count + variable)],
    coefficients: [...coefficients, ...coefficients.map((value) => -value)],
    lower,
    upper,
  });
  const gain = sense === 'max' ? 1 : -1;
  const rates = (['upper', 'lower'] as const).flatMap((side) =>
    columns.map((column) => ({
      cost: 1,
      lower: 0,
      upper: Number.isFinite(column[side]) ? 0 : Infinity,
      isInteger: false,
      isSemi: false,
    })),
  );
  const cone = [
    ...rows.map(({ variables, coefficients, lower, upper }) =>
      onRates(variables, coefficients, lower > -Infinity ? 0 : lower, upper < Infinity ? 0 : upper),
    ),
    ...[...symmetricMatrix(quadratic).values()].map((row) => onRates([...row.keys()], [...row.values()], 0, 0)),
    onRates(
      [...columns.keys()],
      columns.map(({ cost }) => cost),
      gain,
      gain,
    ),
  ];
  const { values = new Float64Array(2 * count) } = solver.run(
    { sense: 'min', offset: 0, quadratic: [], columns: rates, rows: cone, sets: [] },
    { deadline },
  );
  const all = problem.columns.map((_, j) => [j, values[j] - values[count + j]] as const);
  const fastest = all.reduce((most, [, rate]) => Math.max(most, Math.abs(rate)), 0);
  return new Map(all.filter(([, rate]) => Math.abs(rate) > 1e-9 * fastest));
}
