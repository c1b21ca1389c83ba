import type { LpDocument } from '../../document/document';
import { buildModel } from '../../formats/lp/read';
import { objectivesOf, rowsOf, setsOf, variablesOf, type Expression } from '../../model/views';
import { nameAt } from '../../text/names';
import { formatNumber } from '../../text/wording';

/** Enough to tell any two written numbers apart, and too few to see the rounding in moving one across a relation. */
const DIGITS = 15;

/** All that a model says, as a list that is equal for two texts only if they have the same rows in the same order. */
export function modelEntries(document: LpDocument): string[] {
  const model = buildModel(document);
  const nameOf = (variable: number): string => nameAt(model.columns.names, variable);
  const entry = (...values: unknown[]): string =>
    JSON.stringify(values, (_, value: unknown) => (typeof value === 'number' ? formatNumber(value, DIGITS) : value));
  const contentOf = (expression: Expression): unknown[] => [
    expression.name,
    Array.from(expression.variables, nameOf),
    Array.from(expression.coefficients),
    expression.quadratic?.map(([first, second, coefficient]) => [nameOf(first), nameOf(second), coefficient]),
    expression.formula,
  ];
  return [
    model.sense,
    ...objectivesOf(model).map((objective) =>
      entry('objective', contentOf(objective), objective.offset, objective.attributes),
    ),
    ...Array.from(rowsOf(model), (row) => {
      const indicator = row.indicator && { ...row.indicator, variable: nameOf(row.indicator.variable) };
      return entry(row.role, contentOf(row), row.lower, row.upper, indicator);
    }),
    ...Array.from(setsOf(model), (set) => entry('set', contentOf(set), set.type)),
    ...model.others.map(({ section, name, text }) => entry(section, name, text)),
    // Moving a section can change the order in which variables are first met.
    ...Array.from(variablesOf(model), ({ name, type, lower, upper, threshold }) =>
      entry(name, type, lower, upper, threshold),
    ).sort(),
  ];
}
