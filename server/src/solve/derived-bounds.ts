// The bounds that the rows imply. They hold for every solution, so a big-M that is made from them cuts none off.
import type { Algebra, Constraint, Sides, Sum } from '../model/algebra';

const MOST_PASSES = 10;
/** A bound must move by this share to be worth another pass. */
const LEAST_PROGRESS = 0.05;
/** Each bound is left this much wider, relative to the numbers that it came from, so that rounding cuts nothing off. */
const MARGIN = 1e-9;

/** For a continuous model. Where it has no solution, a variable's bounds may cross. */
export function derivedBounds({ variables, rows }: Pick<Algebra, 'variables' | 'rows'>): Sides[] {
  const bounds = variables.map(({ lower, upper }) => ({ lower, upper }));
  const halves = rows.flatMap(halvesOf);
  for (let pass = 0, hasChanged = true; hasChanged && pass < MOST_PASSES; pass++) {
    hasChanged = false;
    for (const half of halves) if (narrow(bounds, half)) hasChanged = true;
  }
  return bounds;
}

/** The row as one or two that have an upper side only. */
export function halvesOf({ variables, coefficients, lower, upper }: Constraint): Constraint[] {
  const halves: Constraint[] = [];
  if (upper < Infinity) halves.push({ variables, coefficients, lower: -Infinity, upper });
  if (lower > -Infinity)
    halves.push({ variables, coefficients: coefficients.map((value) => -value), lower: -Infinity, upper: -lower });
  return halves;
}

export function greatestOf({ variables, coefficients }: Sum, bounds: Sides[]): number {
  return variables.reduce((sum, variable, k) => sum + greatestTerm(coefficients[k], bounds[variable]), 0);
}

export function greatestTerm(coefficient: number, bounds: Sides): number {
  return -leastTerm(-coefficient, bounds);
}

function leastTerm(coefficient: number, { lower, upper }: Sides): number {
  return coefficient && coefficient * (coefficient > 0 ? lower : upper);
}

function narrow(bounds: Sides[], { variables, coefficients, upper: limit }: Constraint): boolean {
  const lows = variables.map((variable, k) => leastTerm(coefficients[k], bounds[variable]));
  const finite = lows.filter(Number.isFinite);
  const open = lows.length - finite.length;
  const sum = finite.reduce((total, low) => total + low, 0);
  const room = limit - sum + MARGIN * finite.reduce((size, low) => size + Math.abs(low), Math.abs(limit));
  let hasChanged = false;
  variables.forEach((variable, k) => {
    const isOpen = !Number.isFinite(lows[k]);
    if (!coefficients[k] || open > Number(isOpen)) return;
    const bound = (isOpen ? room : room + lows[k]) / coefficients[k];
    const side = coefficients[k] > 0 ? 'upper' : 'lower';
    const progress = Math.sign(coefficients[k]) * (bounds[variable][side] - bound);
    if (!(progress > LEAST_PROGRESS * Math.max(1, Math.abs(bound)))) return;
    bounds[variable][side] = bound;
    hasChanged = true;
  });
  return hasChanged;
}
