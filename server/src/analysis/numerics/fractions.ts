// Fractions that were cut short when they were written, such as 0.3333.

/** By the number of decimals. Fewer decimals fit more by chance, so they are held to the commonest fractions. */
const DENOMINATORS = [[], [], [], [3], [3, 6], [3, 6, 7, 9, 12], [3, 6, 7, 9, 12], [3, 6, 7, 9, 12], [3, 6, 7, 9, 12]];
/** By the number of decimals: how many strings of that many digits pass for such a fraction. */
const LOOKALIKES = [0, 0, 0, 3, 6, 28, 28, 28, 28];
const HARMLESS_ERROR = 1e-9;

enum Sieve {
  /** Every denominator divides it. */
  Multiple = 252,
  /** Times that, a cut-off fraction is this near a whole number: 0.666 is the furthest, and 8 decimals the nearest. */
  Furthest = 0.17,
  Nearest = 1e-8,
  /** Times this, a number of up to 8 decimals is whole. */
  Scale = 1e8,
}

export interface CutOffFraction {
  numerator: number;
  denominator: number;
  /** What it lacks, as a share of its size. */
  error: number;
  /** One in this many numbers with as many decimals looks like such a fraction by chance. */
  rarity: number;
}

/** A quick test that every cut-off fraction passes, and that few other numbers do. */
export function mayBeCutOff(magnitude: number): boolean {
  const scaled = magnitude * Sieve.Scale;
  if (Math.abs(scaled - Math.floor(scaled + 0.5)) > 1e-4) return false;
  const multiple = magnitude * Sieve.Multiple;
  const distance = Math.abs(multiple - Math.floor(multiple + 0.5));
  return distance < Sieve.Furthest && distance > Sieve.Nearest;
}

/** The fraction that gives this number when it is rounded or cut to between 3 and 8 decimals. */
export function cutOffFraction(magnitude: number): CutOffFraction | undefined {
  // Above this, few decimals are the mark of a measurement or a price.
  if (magnitude >= 1000) return undefined;
  let digits = Math.round(magnitude * Sieve.Scale);
  if (digits / Sieve.Scale !== magnitude) return undefined;
  let decimals = 8;
  for (; decimals > 0 && digits % 10 === 0; decimals--) digits /= 10;
  const unit = 10 ** decimals;
  for (const denominator of DENOMINATORS[decimals]) {
    const numerator = Math.round(magnitude * denominator);
    const exact = (numerator * unit) / denominator;
    if (Number.isInteger(exact) || (digits !== Math.round(exact) && digits !== Math.floor(exact))) continue;
    const error = Math.abs(digits / exact - 1);
    return error > HARMLESS_ERROR ? { numerator, denominator, error, rarity: unit / LOOKALIKES[decimals] } : undefined;
  }
  return undefined;
}
