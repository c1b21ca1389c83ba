// What each solver can hold and solve, in whatever format the model reaches it.
import type { SolverName } from './dialect';

export interface Capacity {
  /** It drops a term of a row, or of the objective, whose coefficient is no larger than this. */
  negligibleCoefficient: number;
  negligibleCost: number;
  /** It fails or goes wrong on an integer variable with a fractional bound. */
  needsWholeBounds: boolean;
  /** It takes a semi-continuous variable whose lower bound is 0, and keeps its values between 0 and 1. */
  takesSemiFromZero: boolean;
  /** It lets a semi-continuous variable be 0 when all its range is below that. */
  takesSemiBelowZero: boolean;
  /** The upper bound of a semi-continuous variable above which it goes wrong, and the rest of a sentence on how. */
  largestSemi?: [limit: number, consequence: string];
  /** It declines to solve with a quadratic row that is not convex. */
  needsConvexRows: boolean;
  /** It declines to solve with a quadratic objective unless every variable is continuous. */
  needsContinuousQp: boolean;
  /** What must be added to its command line, or it may crash on sets and semi-continuous variables. */
  branchingOptions?: string;
  /** It goes wrong on a set whose member has a lower bound other than 0. */
  needsSetsFromZero: boolean;
  /** It sometimes misses the optimum of a model with a semi-integer variable. */
  slipsOnSemiIntegers: boolean;
  /** It takes the objective to move in whole steps, though a continuous variable that is in no row has a cost. */
  slipsOnLoneCosts: boolean;
  /** It loses the 0 of a semi-continuous variable that has a square in the objective, and no linear cost. */
  slipsOnSquaredSemis: boolean;
  /** It computes with a finite bound or right-hand side of 1e20 or more, and loses the other digits to it. */
  slipsOnHugeSides: boolean;
}

const USUAL: Capacity = {
  negligibleCoefficient: 0,
  negligibleCost: 0,
  needsWholeBounds: false,
  takesSemiFromZero: true,
  takesSemiBelowZero: false,
  needsConvexRows: false,
  needsContinuousQp: false,
  needsSetsFromZero: false,
  slipsOnSemiIntegers: false,
  slipsOnLoneCosts: false,
  slipsOnSquaredSemis: false,
  slipsOnHugeSides: false,
};

export const CAPACITIES: Readonly<Record<SolverName, Capacity>> = {
  cplex: { ...USUAL, negligibleCoefficient: 1e-13, needsConvexRows: true, slipsOnSquaredSemis: true },
  gurobi: { ...USUAL, negligibleCoefficient: 1e-13, takesSemiBelowZero: true },
  xpress: { ...USUAL, takesSemiFromZero: false },
  mosek: { ...USUAL, takesSemiFromZero: false, negligibleCoefficient: 1e-12, needsConvexRows: true },
  scip: { ...USUAL, negligibleCoefficient: 1e-9, negligibleCost: 1e-9 },
  highs: {
    ...USUAL,
    negligibleCoefficient: 1e-9,
    needsWholeBounds: true,
    needsContinuousQp: true,
    largestSemi: [1e5, 'may fail or miss the optimum, since it caps such a variable at 100,000'],
  },
  glpk: { ...USUAL, takesSemiFromZero: false, needsWholeBounds: true, slipsOnHugeSides: true },
  cbc: {
    ...USUAL,
    negligibleCoefficient: 1e-12,
    takesSemiFromZero: false,
    largestSemi: [1e9, 'may crash, whatever its options'],
    branchingOptions: '-preprocess off',
  },
  lp_solve: {
    ...USUAL,
    negligibleCoefficient: 1e-12,
    negligibleCost: 1e-12,
    needsSetsFromZero: true,
    slipsOnSemiIntegers: true,
    slipsOnLoneCosts: true,
  },
};
