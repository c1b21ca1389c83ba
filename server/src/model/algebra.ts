// A model's mathematics, without its names or its text. Every `Model` is one, and so are the problems made from it.
import type { VariableType } from './domain';

export type QuadraticTerm = [first: number, second: number, coefficient: number];

/** `coefficients` runs alongside `variables`, which are indices into `Algebra.variables`. */
export interface Sum {
  variables: number[];
  coefficients: number[];
  quadratic?: QuadraticTerm[];
}

export interface Sides {
  lower: number;
  upper: number;
}

export interface Column extends Sides {
  type: VariableType;
  /** A partial integer is whole up to here. */
  threshold?: number;
}

export interface Constraint extends Sum, Sides {
  /** The row holds where this binary has this value; for an equivalence, only there. */
  indicator?: { variable: number; value: number; isEquivalence?: boolean };
}

/** At most `type` members are not zero, and those are neighbours. The coefficients are weights, which order them. */
export interface OrderedSet extends Sum {
  type: number;
}

export interface Algebra {
  sense: 'min' | 'max';
  /** Never empty. The first is the one that counts. */
  objectives: (Sum & { offset: number })[];
  variables: Column[];
  rows: Constraint[];
  sets: OrderedSet[];
}

/** The factor that makes the objective one to minimise. */
export function signOf({ sense }: Algebra): number {
  return sense === 'max' ? -1 : 1;
}

/** A set's variables in the order of their weights. */
export function membersOf({ variables, coefficients }: OrderedSet): number[] {
  return [...variables.keys()].sort((a, b) => coefficients[a] - coefficients[b]).map((position) => variables[position]);
}

export function termCount({ rows, objectives: [{ variables, quadratic = [] }] }: Algebra): number {
  return rows.reduce((count, row) => count + row.variables.length, variables.length + quadratic.length);
}

export function largestOf(values: Iterable<number>): number {
  let largest = 0;
  for (const value of values) largest = Math.max(largest, Math.abs(value));
  return largest;
}
