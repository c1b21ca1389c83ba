// What counts as too small or too large, for the diagnostics and the review alike. docs/numerics.md gives the sources.

// An enum, so that the bundler writes each value into the loops that test it.
/* eslint-disable @typescript-eslint/no-duplicate-enum-values */
export enum Threshold {
  /** The usual tolerance on a row, a bound and a reduced cost. A magnitude below it is tiny. */
  Tolerance = 1e-6,
  /** HiGHS and SCIP drop a coefficient of this size or less. */
  Dropped = 1e-9,
  DroppedByMosek = 1e-12,
  /** A coefficient or a cost above it is huge. */
  Huge = 1e6,
  /** A side or a bound is huge above it, where its rounding error comes within a tenth of the tightest tolerance. */
  HugeLimit = 1e8,
  /** A row is wide if its largest coefficient is more than this many times its smallest. */
  Wide = 1e6,
  /** A size or a ratio from which double precision no longer covers the tolerances. */
  Grave = 1e9,

  /** No smaller coefficient is a big-M. */
  LeastBigM = 1000,
  /** A big-M is this many times the row's other coefficients; a loose one is this many times what the bounds need. */
  Dwarfing = 100,
  /** With an integrality tolerance of 1e-5, a big-M this many times the other coefficients lets one unit through. */
  Leaking = 1e5,
  /** The same at 1e-6, the tightest that a solver has by default. */
  AlwaysLeaking = 1e6,

  /** A dense row or column has this many nonzeros, this share of all it could have, and this many times the mean. */
  DenseCount = 1000,
  DenseShare = 0.1,
  DenseTimesMean = 10,
}
