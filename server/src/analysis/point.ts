// Whether a point is a solution. This reads the model alone, and knows nothing of how the point was found.
import { largestOf, membersOf, type Algebra, type Column, type Constraint, type Sides } from '../model/algebra';
import { isIntegral, isSemi } from '../model/domain';
import { Total } from './total';

/** `index` is that of a row for `constraint`, of a set for `set`, and otherwise of a variable. */
export interface Violation {
  kind: 'constraint' | 'bound' | 'integrality' | 'set';
  index: number;
  amount: number;
}

export interface CheckedPoint {
  /** As they were checked: a value that was within the tolerance of a whole number, or past a bound, is moved there. */
  values: number[];
  objective: number;
  activities: number[];
  violations: Violation[];
}

/** What solvers usually allow a row, a bound or an integer to be off by. */
export const TOLERANCE = 1e-6;
/** A row may also be off by this share of the size of its terms, since numbers hold only 16 digits. */
const ROUNDING = 1e-13;

/**
 * Rows are checked after rounding, so a big-M cannot hide behind a binary that is nearly 0. Formulas, and statements
 * that the model keeps as text, are not checked.
 */
export function checkPoint(model: Algebra, point: ArrayLike<number>, tolerance = TOLERANCE): CheckedPoint {
  const violations: Violation[] = [];
  const weigh = (kind: Violation['kind'], index: number, amount: number, allowed = tolerance): void => {
    if (!(amount <= allowed)) violations.push({ kind, index, amount });
  };
  const values = model.variables.map((variable, index) => {
    const value = rounded(variable, point[index], tolerance);
    const outside = isSemi(variable.type)
      ? Math.min(Math.abs(value), excess(value, variable))
      : excess(value, variable);
    weigh('bound', index, Number.isFinite(value) ? outside : Infinity);
    if (mustBeWhole(variable, value)) weigh('integrality', index, Math.abs(value - Math.round(value)));
    return value;
  });
  dropSpecks(model, values, tolerance);
  const activities = model.rows.map((row, index) => {
    const { value, size } = Total.of(row, values);
    const allowed = tolerance * scaleOf(row) + ROUNDING * size;
    if (applies(row, values)) weigh('constraint', index, excess(value, row), allowed);
    else if (row.indicator?.isEquivalence)
      weigh('constraint', index, Math.min(value - row.lower, row.upper - value), allowed);
    return value;
  });
  model.sets.forEach((set, index) => {
    const sizes = membersOf(set).map((member) => Math.abs(values[member]));
    const first = heaviestRun(sizes, set.type);
    weigh('set', index, largestOf(sizes.filter((_, position) => position < first || position >= first + set.type)));
  });
  const [objective] = model.objectives;
  return { values, objective: Total.of(objective, values).add(objective.offset).value + 0, activities, violations };
}

/** Where the `length` neighbours with the greatest sum begin. */
export function heaviestRun(sizes: number[], length: number): number {
  let best = { first: 0, sum: -1 };
  for (let first = 0; first + length <= sizes.length; first++) {
    const sum = sizes.slice(first, first + length).reduce((total, size) => total + size, 0);
    if (sum > best.sum) best = { first, sum };
  }
  return best.first;
}

function rounded(variable: Column, value: number, tolerance: number): number {
  const isNear = (other: number): boolean => Math.abs(value - other) <= tolerance + ROUNDING * Math.abs(value);
  if (mustBeWhole(variable, value)) return isNear(Math.round(value)) ? Math.round(value) + 0 : value;
  const inside = Math.min(Math.max(value, variable.lower), variable.upper);
  if (isSemi(variable.type) && isNear(0) && Math.abs(value) < Math.abs(value - inside)) return 0;
  return (isNear(inside) ? inside : value) + 0;
}

/** A tiny value that is there only by some row's tolerance becomes 0, or a huge coefficient could make use of it. */
function dropSpecks({ variables, rows }: Algebra, values: number[], tolerance: number): void {
  const isSpeck = (j: number): boolean =>
    values[j] !== 0 && Math.abs(values[j]) <= tolerance && excess(0, variables[j]) === 0;
  for (const row of rows) {
    if (!row.variables.some(isSpeck) || !applies(row, values)) continue;
    const { value } = Total.of(row, values);
    const over = value > row.upper ? excess(value, row) : -excess(value, row);
    row.variables.forEach((j, k) => {
      const share = over / (row.coefficients[k] * values[j]);
      if (isSpeck(j) && share > 0.5 && Math.abs(over) <= tolerance) values[j] = 0;
    });
  }
}

function applies({ indicator }: Constraint, values: number[]): boolean {
  return !indicator || Math.round(values[indicator.variable]) === indicator.value;
}

function mustBeWhole({ type, threshold = -Infinity }: Column, value: number): boolean {
  return isIntegral(type) || (type === 'partial-integer' && value < threshold);
}

function excess(value: number, { lower, upper }: Sides): number {
  return Math.max(lower - value, value - upper, 0);
}

/** A row of tiny coefficients gets a tolerance to match, or any point would satisfy it. */
function scaleOf({ coefficients }: Constraint): number {
  return Math.min(1, largestOf(coefficients) || 1);
}
