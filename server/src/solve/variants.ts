// Simple variants of a model. Variables and rows keep their indices in all of them.
import { plainColumn, type Algebra, type Column, type Constraint } from '../model/algebra';
import { hullOf, isIntegral, isSemi } from '../model/domain';

/** Stands in for a row that does not apply. */
export const NO_ROW: Constraint = { variables: [], coefficients: [], lower: -Infinity, upper: Infinity };

export function isDiscrete({ variables, rows, sets }: Algebra): boolean {
  return (
    sets.length > 0 || variables.some(({ type }) => type !== 'continuous') || rows.some(({ indicator }) => indicator)
  );
}

export function isQuadratic({ objectives: [{ quadratic = [] }] }: Algebra): boolean {
  return quadratic.some(([, , coefficient]) => coefficient !== 0);
}

export function hasOpenInteger({ variables }: Algebra): boolean {
  return variables.some(({ type, lower, upper }) => isIntegral(type) && upper - lower === Infinity);
}

export function isFixed({ type, lower, upper }: Column): boolean {
  return lower === upper && !isSemi(type);
}

export function withoutObjective(algebra: Algebra): Algebra {
  return { ...algebra, objectives: [{ variables: [], coefficients: [], offset: 0 }] };
}

export function withPlainColumns(algebra: Algebra): Algebra {
  return { ...algebra, variables: algebra.variables.map(plainColumn) };
}

/** Integers may be fractions, a semi variable may lie short of its bounds, and sets and open indicators are left out. */
export function continuousPart(algebra: Algebra): Algebra {
  const variables = algebra.variables.map((variable): Column => {
    const [lower, upper] = hullOf(variable);
    return { type: 'continuous', lower, upper };
  });
  const rows = algebra.rows.map((row) => {
    if (!row.indicator) return row;
    const { lower, upper } = variables[row.indicator.variable];
    return lower === row.indicator.value && upper === lower ? { ...row, indicator: undefined } : NO_ROW;
  });
  return { ...algebra, variables, rows, sets: [] };
}
