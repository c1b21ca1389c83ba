import type { Solver } from './highs';
import { linearise } from './linearise';
import { feasibilityOf, type Column, type Problem } from './problem';

/** Whether the problem has a solution; nothing, if time runs out first. */
export function isFeasible(solver: Solver, problem: Problem, deadline: number): boolean | undefined {
  const { linear, unbounded } = linearise(feasibilityOf(problem));
  const { status } = solver.run(linear, { deadline });
  if (status === 'limit') return undefined;
  if (status !== 'optimal' || !unbounded.length) return status === 'optimal';
  // A constraint that had no bound to be rewritten with was left out. Each of its cases is tried in turn.
  const [{ kind, index }] = unbounded;
  for (const alternative of kind === 'row' ? indicatorCases(problem, index) : setCases(problem, index)) {
    const outcome = isFeasible(solver, alternative, deadline);
    if (outcome !== false) return outcome;
  }
  return false;
}

/** Integers may be fractions, and either-or constraints hold only as far as their linear form says. */
export function relaxationOf(problem: Problem): Problem {
  const { linear } = linearise(problem);
  const relax = (column: Column): Column => {
    const hull = column.isSemi ? { lower: Math.min(column.lower, 0), upper: Math.max(column.upper, 0) } : {};
    return { ...column, ...hull, isInteger: false, isSemi: false };
  };
  return { ...linear, columns: linear.columns.map(relax) };
}

function* indicatorCases(problem: Problem, index: number): Generator<Problem> {
  const { indicator: { variable, value } = { variable: 0, value: 0 }, ...row } = problem.rows[index];
  const others = problem.rows.filter((_, i) => i !== index);
  const between = (lower: number, upper: number): Problem['rows'][number] => ({
    variables: [variable],
    coefficients: [1],
    lower,
    upper,
  });
  yield { ...problem, rows: [...others, between(1 - value, 1 - value)] };
  yield { ...problem, rows: [...others, between(value, value), row] };
}

function* setCases(problem: Problem, index: number): Generator<Problem> {
  const { type, members } = problem.sets[index];
  const sets = problem.sets.filter((_, i) => i !== index);
  for (let first = 0; first + type <= members.length; first++) {
    const zeros = members.filter((_, position) => position < first || position >= first + type);
    yield {
      ...problem,
      sets,
      rows: [
        ...problem.rows,
        ...zeros.map((member) => ({ variables: [member], coefficients: [1], lower: 0, upper: 0 })),
      ],
    };
  }
}
