import type { QuadraticTerm } from '../model/algebra';

const TOLERANCE = 1e-10;

/** Whether the terms, times `sign`, are never negative: Gaussian elimination of their matrix meets no bad pivot. */
export function isConvex(terms: readonly QuadraticTerm[], sign: number): boolean {
  const matrix = symmetricMatrix(terms, sign);
  let scale = 0;
  for (const row of matrix.values()) for (const value of row.values()) scale = Math.max(scale, Math.abs(value));
  // Short rows first, which keeps the matrix sparse.
  for (const [variable, row] of [...matrix].sort(([, a], [, b]) => a.size - b.size)) {
    const pivot = row.get(variable) ?? 0;
    row.delete(variable);
    if (pivot < -TOLERANCE * scale) return false;
    for (const [i, value] of row) {
      const other = matrix.get(i) ?? row;
      other.delete(variable);
      if (pivot > TOLERANCE * scale)
        for (const [j, factor] of row) other.set(j, (other.get(j) ?? 0) - (value * factor) / pivot);
      else if (Math.abs(value) > 100 * TOLERANCE * scale) return false;
    }
  }
  return true;
}

/** The matrix Q, by rows, for which the terms times `factor` are half of x'Qx. */
export function symmetricMatrix(terms: readonly QuadraticTerm[], factor = 1): Map<number, Map<number, number>> {
  const matrix = new Map<number, Map<number, number>>();
  const add = (i: number, j: number, value: number): void => {
    const row = matrix.get(i) ?? new Map<number, number>();
    matrix.set(i, row.set(j, (row.get(j) ?? 0) + value));
  };
  for (const [a, b, value] of terms) {
    add(a, b, factor * value);
    add(b, a, factor * value);
  }
  return matrix;
}
