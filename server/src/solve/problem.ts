// A model as the solver needs it: columns, rows, and the two kinds of either-or constraint.
import type { Obstacle } from '../checks/unclear';
import { variableSpan } from '../convert/limits';
import { usualHeading } from '../dialects/headings';
import type { LpDocument } from '../model/document';
import { isIntegral, isSemi } from '../model/domain';
import type { Model, QuadraticTerm } from '../model/model';
import type { Span } from '../text/span';
import { formatNumber, quote } from '../text/wording';
import { isConvex } from './convexity';

export interface Column {
  cost: number;
  lower: number;
  upper: number;
  isInteger: boolean;
  /** It may also be 0. */
  isSemi: boolean;
}

export interface Constraint {
  variables: number[];
  coefficients: number[];
  lower: number;
  upper: number;
  /** The row holds only where this binary has this value. */
  indicator?: { variable: number; value: number };
}

/** At most `type` members are not zero, and those are neighbours. */
export interface OrderedSet {
  type: number;
  members: number[];
}

export interface Problem {
  sense: 'min' | 'max';
  offset: number;
  quadratic: QuadraticTerm[];
  columns: Column[];
  rows: Constraint[];
  sets: OrderedSet[];
}

/** HiGHS refuses a larger coefficient, and drops a smaller one. */
const LARGEST = 1e15;
export const SMALLEST = 1e-12;

/** Columns, rows and sets keep the indices that they have in the model. */
export function problemOf({ sense, objectives: [objective], variables, rows, sets }: Model): Problem {
  const columns = variables.map(({ type, lower, upper }): Column => {
    const isInteger = isIntegral(type);
    return { cost: 0, lower, upper, isInteger, isSemi: isSemi(type) && (lower > 0 || upper < 0) };
  });
  objective.variables.forEach((variable, i) => (columns[variable].cost = objective.coefficients[i]));
  return {
    sense,
    offset: objective.offset,
    quadratic: objective.quadratic?.filter(([, , value]) => value !== 0) ?? [],
    columns,
    rows,
    sets: sets.map(({ type, variables: members, coefficients }) => ({
      type,
      members: [...members.keys()]
        .sort((a, b) => coefficients[a] - coefficients[b])
        .map((position) => members[position]),
    })),
  };
}

export function isDiscrete({ columns, rows, sets }: Problem): boolean {
  return (
    sets.length > 0 ||
    columns.some(({ isInteger, isSemi }) => isInteger || isSemi) ||
    rows.some(({ indicator }) => indicator)
  );
}

/** Without an objective. */
export function feasibilityOf(problem: Problem): Problem {
  return { ...problem, offset: 0, quadratic: [], columns: problem.columns.map((column) => ({ ...column, cost: 0 })) };
}

/** What HiGHS cannot be given, in any form. */
export function unsolvable(document: LpDocument, model: Model, problem: Problem): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const refuse = ({ start, end }: Span, message: string): void => void obstacles.push({ start, end, message });
  const [objective, ...later] = model.objectives;
  for (const other of later)
    refuse(other, 'This is a second objective, and only one can be solved for. Combine them, or remove it.');
  for (const expression of [objective, ...model.rows])
    if (expression.formula) refuse(expression, 'HiGHS cannot solve with a nonlinear formula.');
  if (problem.quadratic.length && isDiscrete(problem)) {
    refuse(
      objective,
      'HiGHS solves a quadratic objective only where every variable is continuous, with no sets or indicators.',
    );
  } else if (!isConvex(problem.quadratic, problem.sense === 'max' ? -1 : 1)) {
    refuse(
      objective,
      `The quadratic terms are not ${problem.sense === 'max' ? 'concave' : 'convex'}, so HiGHS cannot find their optimum.`,
    );
  }
  for (const row of model.rows) {
    const { quadratic, indicator, coefficients } = row;
    const extreme = coefficients.find(
      (value) => value !== 0 && !(Math.abs(value) > SMALLEST && Math.abs(value) < LARGEST),
    );
    const condition = indicator && model.variables[indicator.variable];
    if (quadratic) refuse(row, 'HiGHS cannot solve with quadratic terms in a row.');
    else if (indicator?.isEquivalence)
      refuse(row, 'An equivalence needs a strict inequality where it fails, which HiGHS cannot hold. Use `->`.');
    else if (condition && !(isIntegral(condition.type) && condition.lower >= 0 && condition.upper <= 1)) {
      refuse(row, `The indicator ${quote(condition.name)} is not binary. Declare it so.`);
    } else if (extreme !== undefined)
      refuse(row, `HiGHS cannot hold the coefficient ${formatNumber(extreme)}. Scale the row or the variable.`);
  }
  for (const set of model.sets)
    if (set.type !== 1 && set.type !== 2)
      refuse(set, `Only sets of type 1 and 2 can be solved, and this is of type ${set.type}.`);
  for (const other of model.others)
    refuse(other, `HiGHS cannot solve with the entries of ${quote(usualHeading(other.section))}.`);
  for (const variable of model.variables) {
    if (variable.type === 'partial-integer')
      refuse(
        variableSpan(document, variable),
        `${quote(variable.name)} is a partial integer, which HiGHS does not have.`,
      );
  }
  return obstacles.sort((a, b) => a.start - b.start);
}
