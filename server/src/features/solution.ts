import type { Place } from '../document/statements';

export interface RowValues {
  activity: number;
  /** The distance to the nearer side. */
  slack: number;
  dual: number | undefined;
}

/** A solution, as hovers and inlay hints show it. */
export interface ShownSolution {
  objective: number;
  /** The duals are those of the model with its integer variables fixed at their values. */
  hasFixedIntegers: boolean;
  valueOf: (variable: string) => number | undefined;
  /** By the row's first item. */
  rowAt: (first: Place) => RowValues | undefined;
}
