import { formatNumber } from '../text/wording';
import type { LpDocument } from './document';
import { buildModel, type Expression } from './object-model';

/** Enough to tell any two written numbers apart, and too few to see the rounding in moving one across a relation. */
const DIGITS = 15;

/** All that a model says, as a list that is equal for two texts only if they have the same rows in the same order. */
export function modelEntries(document: LpDocument): string[] {
  const { sense, objectives, rows, sets, others, variables } = buildModel(document);
  const nameOf = (variable: number): string => variables[variable].name;
  const entry = (...values: unknown[]): string =>
    JSON.stringify(values, (_, value: unknown) => (typeof value === 'number' ? formatNumber(value, DIGITS) : value));
  const contentOf = (expression: Expression): unknown[] => [
    expression.name,
    expression.variables.map(nameOf),
    expression.coefficients,
    expression.quadratic?.map(([first, second, coefficient]) => [nameOf(first), nameOf(second), coefficient]),
    expression.formula,
  ];
  return [
    sense,
    ...objectives.map((objective) => entry('objective', contentOf(objective), objective.offset, objective.attributes)),
    ...rows.map((row) => {
      const indicator = row.indicator && { ...row.indicator, variable: nameOf(row.indicator.variable) };
      return entry(row.role, contentOf(row), row.lower, row.upper, indicator);
    }),
    ...sets.map((set) => entry('set', contentOf(set), set.type)),
    ...others.map(({ section, name, text }) => entry(section, name, text)),
    // Moving a section can change the order in which variables are first met.
    ...variables.map(({ name, type, lower, upper, threshold }) => entry(name, type, lower, upper, threshold)).sort(),
  ];
}
