// A row of integers alone moves in steps. Branching would never see that `2 x - 2 y = 1` has no solution; this does.
import { TOLERANCE } from '../analysis/point';
import type { Algebra, Constraint } from '../model/algebra';
import { isIntegral } from '../model/domain';
import { isFixed } from './variants';

/** Coefficients may have five decimals. Finer steps would be within the tolerance. */
const UNITS = 1e5;

/** The model with the sides of such rows moved in to the nearest value that the row can take. */
export function withWholeSides(algebra: Algebra): Algebra {
  const narrowed = (row: Constraint): Constraint => {
    let step = 0;
    let constant = 0;
    for (const [k, variable] of row.variables.entries()) {
      const column = algebra.variables[variable];
      const units = Math.round(Math.abs(row.coefficients[k]) * UNITS);
      if (isFixed(column)) constant += row.coefficients[k] * column.lower;
      else if (
        isIntegral(column.type) &&
        Number.isSafeInteger(units) &&
        units / UNITS === Math.abs(row.coefficients[k])
      )
        step = divisorOf(step, units);
      else return row;
    }
    if (!step) return row;
    const inwards = (side: number, sign: number): number => {
      const slack = TOLERANCE + 1e-13 * (Math.abs(side) + Math.abs(constant));
      const steps = Math.floor(((sign * (side - constant) + slack) * UNITS) / step);
      const moved = constant + (sign * steps * step) / UNITS;
      return sign * (side - moved) > slack ? moved : side;
    };
    const sides = { lower: inwards(row.lower, -1), upper: inwards(row.upper, 1) };
    // Sides that meet may cross by rounding.
    return { ...row, ...(sides.lower - sides.upper > step / UNITS / 2 ? sides : ordered(sides.lower, sides.upper)) };
  };
  return { ...algebra, rows: algebra.rows.map((row) => (row.lower > row.upper ? row : narrowed(row))) };
}

function ordered(a: number, b: number): { lower: number; upper: number } {
  return { lower: Math.min(a, b), upper: Math.max(a, b) };
}

function divisorOf(a: number, b: number): number {
  return b ? divisorOf(b, a % b) : a;
}
