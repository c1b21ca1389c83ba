// What a weight for each row proves about a continuous model: how good a solution can be, or that there is none.
// The weighted rows are added up, and each variable then takes whichever bound suits it best. Any weights give a true
// bound, so nothing here trusts the solver that they came from. Types, sets and indicators are not read.
import { largestOf, signOf, type Algebra, type Sides } from '../model/algebra';
import { Total } from './total';

/** A variable's net cost counts as zero if it is within `relative` of the size of its parts, or within `absolute`. */
export interface Leeway {
  relative: number;
  absolute: number;
}

const ROUNDING_ONLY: Leeway = { relative: 1e-11, absolute: 0 };
/** Weights below these shares of the largest may be noise, so the proof is also tried without them. */
const NOISE_LEVELS = [0, 1e-14, 1e-11];
/** A tangent's slope is worked out here, not by a solver, so its parts count for less towards the leeway. */
const SLOPE_SHARE = 1e-3;
/** A contradiction must exceed this share of the numbers in it, which rounding in the data could explain. */
const LEAST_CONTRADICTION = 1e-14;

/**
 * By how much, at most, a solution can beat the objective at `point`, given `duals`. It is infinite if they prove
 * nothing. A quadratic objective must be convex: its tangent at the point stands in for it.
 */
export function gapFrom(
  model: Algebra,
  point: ArrayLike<number>,
  duals: ArrayLike<number>,
  leeway = ROUNDING_ONLY,
): number {
  const sign = signOf(model);
  const [{ variables, coefficients, quadratic = [] }] = model.objectives;
  let least = Infinity;
  for (const weights of cleanings(duals, sign)) {
    const costs = model.variables.map(() => new Total());
    variables.forEach((variable, k) => costs[variable].add(sign * coefficients[k]));
    for (const [i, j, coefficient] of quadratic) {
      costs[i].addProduct(sign * coefficient, point[j]);
      costs[j].addProduct(sign * coefficient, point[i]);
    }
    if (quadratic.length) for (const cost of costs) cost.size = Math.abs(cost.value) + SLOPE_SHARE * cost.size;
    least = Math.min(least, shortfall(model, point, weights, costs, leeway).value);
    if (least <= 0) break;
  }
  return least;
}

/** Whether bounds that cross, or the rows added up with `weights` of either sign, ask for the impossible. */
export function provesInfeasible(model: Algebra, weights: ArrayLike<number> = []): boolean {
  const isEmpty = ({ lower, upper }: Sides): boolean => lower > upper || lower === Infinity || upper === -Infinity;
  if (model.variables.some(isEmpty) || model.rows.some(isEmpty)) return true;
  const origin = new Float64Array(model.variables.length);
  for (const sign of [1, -1]) {
    for (const cleaned of cleanings(weights, sign)) {
      const costs = model.variables.map(() => new Total());
      const { value, size } = shortfall(model, origin, cleaned, costs, ROUNDING_ONLY);
      if (value < -LEAST_CONTRADICTION * size) return true;
    }
  }
  return false;
}

/** The costs at `point`, less the least that the weighted rows and the bounds allow them to be. */
function shortfall(
  { variables, rows }: Algebra,
  point: ArrayLike<number>,
  weights: number[],
  costs: Total[],
  { relative, absolute }: Leeway,
): Pick<Total, 'value' | 'size'> {
  const total = new Total();
  weights.forEach((weight, i) => {
    const row = rows[i];
    const side = weight > 0 ? row.lower : row.upper;
    if (!weight || !Number.isFinite(side)) return;
    total.add(weight * Total.of(row, point).add(-side).value);
    row.variables.forEach((variable, k) => costs[variable].add(-weight * row.coefficients[k]));
  });
  for (const [j, { value, size }] of costs.entries()) {
    if (Math.abs(value) <= relative * size + absolute) continue;
    const bound = value > 0 ? variables[j].lower : variables[j].upper;
    if (!Number.isFinite(bound)) return { value: Infinity, size: 0 };
    total.add(value * (point[j] - bound));
  }
  return total;
}

function* cleanings(weights: ArrayLike<number>, sign: number): Generator<number[]> {
  let kept = Array.from(weights, (weight) => sign * weight);
  const largest = largestOf(kept);
  for (const level of NOISE_LEVELS) {
    const isNoise = (weight: number): boolean => weight !== 0 && Math.abs(weight) <= level * largest;
    if (level && !kept.some(isNoise)) continue;
    kept = kept.map((weight) => (isNoise(weight) ? 0 : weight));
    yield kept;
  }
}
