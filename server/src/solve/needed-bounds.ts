// How far a variable ever needs to go. Where going further costs no less and helps no row, some optimum does not. So
// these bounds cut off solutions, but never all of the best ones.
import { signOf, type Algebra, type Sides } from '../model/algebra';
import { greatestTerm, halvesOf } from './derived-bounds';

const MOST_PASSES = 6;
/** Left for rounding, relative to the numbers that a bound came from. */
const MARGIN = 1e-9;

/** Narrows `known`, which some optimum must keep to. Rows with an indicator are taken to apply, since they may. */
export function neededBounds(algebra: Algebra, known: Sides[]): Sides[] {
  const [objective] = algebra.objectives;
  const costs = new Float64Array(known.length);
  objective.variables.forEach((variable, k) => (costs[variable] = signOf(algebra) * objective.coefficients[k]));
  const halves = algebra.rows.flatMap(halvesOf);
  let bounds = known;
  for (let pass = 0, hasChanged = true; hasChanged && pass < MOST_PASSES; pass++) {
    // 0 stays within reach, since a set or a semi variable may want it.
    const needs = algebra.variables.map(({ lower, upper }, j) => ({
      lower: costs[j] > 0 ? -Infinity : Math.min(0, upper, bounds[j].upper),
      upper: costs[j] < 0 ? Infinity : Math.max(0, lower, bounds[j].lower),
    }));
    for (const { variables, coefficients, upper: limit } of halves) {
      const highs = variables.map((j, k) => greatestTerm(coefficients[k], bounds[j]));
      const finite = highs.filter(Number.isFinite);
      const size = finite.reduce((total, high) => total + Math.abs(high), Math.abs(limit));
      const room = finite.reduce((left, high) => left - high, limit) - MARGIN * size;
      variables.forEach((j, k) => {
        const isOpen = !Number.isFinite(highs[k]);
        const own = highs.length - finite.length > Number(isOpen) ? -Infinity : isOpen ? room : room + highs[k];
        // From here on the row holds, whatever the others are.
        if (coefficients[k] > 0) needs[j].lower = Math.min(needs[j].lower, own / coefficients[k]);
        if (coefficients[k] < 0) needs[j].upper = Math.max(needs[j].upper, own / coefficients[k]);
      });
    }
    hasChanged = false;
    bounds = bounds.map((old, j) => {
      // An indicator's binary matters to its row in a way that this does not see.
      if (old.upper - old.lower <= 1) return old;
      const lower = Math.max(old.lower, Math.floor(needs[j].lower));
      const upper = Math.min(old.upper, Math.ceil(needs[j].upper));
      hasChanged ||= lower !== old.lower || upper !== old.upper;
      return { lower, upper };
    });
  }
  return bounds;
}
