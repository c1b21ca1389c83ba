// A model's mathematics, without its names or its text. It has an object for each row and variable, so that the
// relaxations and cases that are made from it share all that they do not change.
import { isIntegral, isSemi, VARIABLE_TYPES, wholeBounds, type VariableType } from './domain';
import type { Model, Sums } from './model';
import { indicatorOf, quadraticOf } from './views';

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

/** Variables, rows and sets keep their indices. Formulas and statements that are kept as text are left out. */
export function algebraOf(model: Model): Algebra {
  const { sense, columns, objectives, rows, sets } = model;
  const variables = Array.from(columns.types, (code, index): Column => {
    const column = { type: VARIABLE_TYPES[code], lower: columns.lower[index], upper: columns.upper[index] };
    return column.type === 'partial-integer' ? { ...column, threshold: columns.thresholds.get(index) } : column;
  });
  return {
    sense,
    variables,
    objectives: objectives.offsets.map((offset, index) => ({ ...sumAt(objectives, index), offset })),
    rows: Array.from(rows.lower, (lower, index): Constraint => {
      const { variables, coefficients, quadratic } = sumAt(rows, index);
      const indicator = indicatorOf(model, index);
      return { variables, coefficients, quadratic, lower, upper: rows.upper[index], indicator };
    }),
    sets: sets.types.map((type, index) => ({ ...sumAt(sets, index), type })),
  };
}

/** The same values, put plainly: an integer's bounds are whole, and only a variable that jumps to 0 is semi. */
export function plainColumn({ type, lower, upper }: Column): Column {
  const plain: Column = isIntegral(type)
    ? { type: 'integer', ...wholeBounds({ lower, upper }) }
    : { type: 'continuous', lower, upper };
  if (!isSemi(type)) return plain;
  if (plain.lower > plain.upper || lower === Infinity || upper === -Infinity) return { ...plain, lower: 0, upper: 0 };
  return plain.lower > 0 || plain.upper < 0 ? { ...plain, type } : plain;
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

function sumAt(sums: Sums, index: number): Sum {
  const variables: number[] = [];
  const coefficients: number[] = [];
  for (let at = sums.starts[index]; at < sums.starts[index + 1]; at++) {
    variables.push(sums.indices[at]);
    coefficients.push(sums.values[at]);
  }
  return { variables, coefficients, quadratic: quadraticOf(sums, index) };
}
