// A reading in one line, without names, and with what differs only in how a solver holds a model evened out.
import { isSemi, wholeBounds } from '../../server/src/model/domain';
import type { Model } from '../../server/src/model/model';
import { objectiveAt, rowsOf, variablesOf, type Expression } from '../../server/src/model/views';
import { side, type ReadModel, type ReadRow, type ReadVariable } from '../readers/reading';

/** Gurobi holds a range as an equation with one more column. */
const RANGE_COLUMN = /^MPS_Rg/;

/** The sense, the constant, the columns in sorted order, and the sides of the rows. */
export function digestOf(model: ReadModel): string {
  const rows = model.constraints.map((row) => withoutRangeColumn(row, model)).filter(isBinding);
  const sumOf = (terms: [string, number][], name: string): number =>
    terms.reduce((sum, [other, value]) => (other === name ? sum + value : sum), 0);
  const columns = model.variables
    .filter(({ name }) => !RANGE_COLUMN.test(name))
    .map((variable) => {
      const entries = [model.objective, ...rows].map(({ terms }) => short(sumOf(terms, variable.name)));
      return `${domainOf(variable)} ${entries.join(' ')}`;
    });
  const sides = rows.map(({ lower, upper }) => interval(lower, upper));
  return [`${model.sense} ${short(model.objective.offset)}`, ...columns.sort(), sides.join(' ')].join('; ');
}

/** Its linear part. */
export function asReading(model: Model): ReadModel {
  const variables = [...variablesOf(model)];
  const termsOf = ({ variables: columns, coefficients }: Expression): [string, number][] =>
    Array.from(columns, (column, at) => [variables[column].name, coefficients[at]]);
  const objective = objectiveAt(model, 0);
  return {
    sense: model.sense,
    objective: { offset: objective.offset, terms: termsOf(objective) },
    variables: variables.map(({ name, type, lower, upper }) => ({
      name,
      type: type === 'binary' ? 'integer' : type,
      lower: side(lower),
      upper: side(upper),
    })),
    constraints: [...rowsOf(model)].map((row) => ({
      name: row.name ?? '',
      lower: side(row.lower),
      upper: side(row.upper),
      terms: termsOf(row),
    })),
    extras: 0,
  };
}

export function hasSemi(model: Model): boolean {
  return [...variablesOf(model)].some(({ type }) => isSemi(type));
}

function withoutRangeColumn(row: ReadRow, { variables }: ReadModel): ReadRow {
  const [name, factor] = row.terms.find(([each]) => RANGE_COLUMN.test(each)) ?? [];
  const width = variables.find((variable) => variable.name === name)?.upper;
  if (factor === undefined || width === undefined || row.lower === null) return row;
  const far = width === null ? null : row.lower - factor * width;
  const terms = row.terms.filter(([each]) => each !== name);
  return factor < 0 ? { ...row, terms, upper: far } : { ...row, terms, lower: far };
}

function isBinding({ lower, upper, terms }: ReadRow): boolean {
  if (terms.some(([, value]) => value !== 0)) return lower !== null || upper !== null;
  return (lower ?? 0) > 0 || (upper ?? 0) < 0;
}

function domainOf({ type, lower, upper }: ReadVariable): string {
  const bounds = { lower: lower ?? -Infinity, upper: upper ?? Infinity };
  if (type.startsWith('semi') && bounds.upper === 0 && bounds.lower >= 0) return 'zero';
  // Zero is there in any case, and no whole number lies between it and 1.
  if (type === 'semi-integer' && bounds.lower === 1) bounds.lower = 0;
  const rounded = type.endsWith('integer') ? wholeBounds(bounds) : bounds;
  const isFixed = type === 'integer' && rounded.lower === rounded.upper;
  return `${type === 'continuous' || isFixed ? '' : type}${interval(side(rounded.lower), side(rounded.upper))}`;
}

function interval(lower: number | null, upper: number | null): string {
  return `[${lower === null ? '' : short(lower)},${upper === null ? '' : short(upper)}]`;
}

/** Some solvers give their model back with few digits. */
function short(value: number): number {
  return Number(value.toPrecision(6)) + 0;
}
