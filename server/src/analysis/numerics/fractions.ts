// Fractions that were cut short when they were written, such as 0.3333.

/** By the number of decimals. Fewer decimals fit more by chance, so they are held to the commonest fractions. */
const DENOMINATORS = [[], [], [], [3], [3, 6], [3, 6, 7, 9, 12], [3, 6, 7, 9, 12], [3, 6, 7, 9, 12], [3, 6, 7, 9, 12]];
/** By the number of decimals: how many strings of that many digits pass for such a fraction. */
const LOOKALIKES = [0, 0, 0, 3, 6, 28, 28, 28, 28];
const HARMLESS_ERROR = 1e-9;
export const MOST_DECIMALS = 8;

enum Sieve {
  /** Every denominator divides it. Times it, a fraction of 5 decimals or more is this near a whole number. */
  Multiple = 252,
  Distance = 0.0026,
  /** The same for fewer decimals. */
  ShortMultiple = 6,
  ShortDistance = 0.0041,
  /** No fraction is smaller than a twelfth. */
  Least = 0.08,
  /** Times this, a number of up to 8 decimals is whole. */
  Scale = 1e8,
}

export interface CutOffFraction {
  numerator: number;
  denominator: number;
  /** What it lacks, as a share of its size. */
  error: number;
  decimals: number;
}

/** A quick test that every cut-off fraction passes, and that few other numbers do. */
export function mayBeCutOff(magnitude: number): boolean {
  const distance = distanceFromWhole(magnitude * Sieve.Multiple);
  const isNear = distance < Sieve.Distance || distanceFromWhole(magnitude * Sieve.ShortMultiple) < Sieve.ShortDistance;
  // An exact fraction, such as 0.25, is at no distance.
  return isNear && distance > 1e-8 && magnitude > Sieve.Least && distanceFromWhole(magnitude * Sieve.Scale) < 1e-4;
}

function distanceFromWhole(value: number): number {
  return Math.abs(value - Math.floor(value + 0.5));
}

/** One in this many numbers with as many decimals looks like a cut-off fraction by chance. */
export function rarityOf(decimals: number): number {
  return 10 ** decimals / LOOKALIKES[decimals];
}

/** 0 for a number that is too long or too large to be taken for a cut-off fraction. */
export function decimalsOf(magnitude: number): number {
  // Above this, few decimals are the mark of a measurement or a price.
  if (magnitude >= 1000 || Number.isInteger(magnitude)) return 0;
  let digits = Math.round(magnitude * Sieve.Scale);
  if (digits / Sieve.Scale !== magnitude) return 0;
  let decimals = MOST_DECIMALS;
  for (; digits % 10 === 0; decimals--) digits /= 10;
  return decimals;
}

/** The fraction that gives this number when it is rounded or cut to between 3 and 8 decimals. */
export function cutOffFraction(magnitude: number): CutOffFraction | undefined {
  const decimals = decimalsOf(magnitude);
  const unit = 10 ** decimals;
  const digits = Math.round(magnitude * unit);
  for (const denominator of DENOMINATORS[decimals]) {
    const numerator = Math.round(magnitude * denominator);
    const exact = (numerator * unit) / denominator;
    if (Number.isInteger(exact) || (digits !== Math.round(exact) && digits !== Math.floor(exact))) continue;
    const error = Math.abs(digits / exact - 1);
    return error > HARMLESS_ERROR ? { numerator, denominator, error, decimals } : undefined;
  }
  return undefined;
}
