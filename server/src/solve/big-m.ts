// Integer variables with coefficients so large that a solver's tolerance on the variable loosens the whole row.
import type { Algebra, Column, Constraint, Sides } from '../model/algebra';
import { isIntegral } from '../model/domain';
import { greatestOf, halvesOf } from './derived-bounds';
import { isFixed, NO_ROW } from './variants';

/** HiGHS takes 1e-6 for 0, so from this many times the row's smallest coefficient, a tenth of a unit gets through. */
const BIG = 1e5;
/** Each rung of a ladder is this many times the one below. */
const RUNG = 1000;
/** No rung takes a larger value: HiGHS is not reliable on such integers. */
const HIGHEST_RUNG = 1e7;

/** The positions of the row's big-Ms. */
export function bigMsOf({ variables, coefficients }: Constraint, columns: Column[]): number[] {
  const least = BIG * smallestOf(coefficients);
  const positions: number[] = [];
  variables.forEach((variable, k) => {
    if (Math.abs(coefficients[k]) >= least && isIntegral(columns[variable].type) && !isFixed(columns[variable]))
      positions.push(k);
  });
  return positions;
}

export function hasBigM({ rows, variables }: Algebra): boolean {
  return rows.some((row) => bigMsOf(row, variables).length > 0);
}

/** The row with each binary's big-M no larger than it must be, where the variables keep within `bounds`. */
export function tightened(row: Constraint, columns: Column[], bounds: Sides[]): Constraint {
  const binaries = bigMsOf(row, columns).filter((k) => {
    const { lower, upper } = columns[row.variables[k]];
    return lower === 0 && upper === 1;
  });
  const halves = binaries.length ? halvesOf(row) : [];
  if (halves.length !== 1) return row;
  const [{ variables, coefficients: written, upper: side }] = halves;
  const isSwitch = new Set(binaries);
  const rest = { variables, coefficients: written.map((value, k) => (isSwitch.has(k) ? 0 : value)) };
  // The side where every binary makes the row as tight as it can, and how far the rest can pass that.
  const tightest = binaries.reduce((limit, k) => limit - Math.max(0, written[k]), side);
  const needed = Math.max(smallestOf(written), greatestOf(rest, bounds) - tightest);
  const coefficients = written.map((value, k) =>
    isSwitch.has(k) ? Math.sign(value) * Math.min(Math.abs(value), needed) : value,
  );
  const upper = binaries.reduce((limit, k) => limit + Math.max(0, coefficients[k]), tightest);
  return { variables, coefficients, lower: -Infinity, upper };
}

/**
 * The model with no big-M. `1e9 b` becomes `1000 m`, where the new integers `k = 1000 b` and `m = 1000 k` must be
 * whole too, so that nothing gets through unless `b` is 1. Presolve would undo that. A row for which even this is not
 * enough is left out.
 */
export function laddered(algebra: Algebra): Algebra {
  const variables = [...algebra.variables];
  const links: Constraint[] = [];
  const rungs = new Map<number, number>();
  const rungAbove = (variable: number): number | undefined => {
    const { lower, upper } = variables[variable];
    if (!rungs.has(variable) && RUNG * Math.max(-lower, upper) <= HIGHEST_RUNG) {
      rungs.set(variable, variables.length);
      links.push({ variables: [variables.length, variable], coefficients: [1, -RUNG], lower: 0, upper: 0 });
      variables.push({ type: 'integer', lower: RUNG * lower, upper: RUNG * upper });
    }
    return rungs.get(variable);
  };
  const rows = algebra.rows.map((row) => {
    const positions = bigMsOf(row, variables);
    if (!positions.length) return row;
    const safe = { ...row, variables: [...row.variables], coefficients: [...row.coefficients] };
    const smallest = smallestOf(row.coefficients);
    for (const k of positions) {
      do {
        const rung = rungAbove(safe.variables[k]);
        if (rung === undefined && Math.abs(safe.coefficients[k]) >= BIG * smallest) return NO_ROW;
        if (rung === undefined) break;
        safe.variables[k] = rung;
        safe.coefficients[k] /= RUNG;
      } while (Math.abs(safe.coefficients[k]) > RUNG * smallest);
    }
    return safe;
  });
  return { ...algebra, variables, rows: [...rows, ...links] };
}

function smallestOf(coefficients: number[]): number {
  return coefficients.reduce((least, value) => (value ? Math.min(least, Math.abs(value)) : least), Infinity);
}
