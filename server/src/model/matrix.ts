import type { Matrix, Model } from './model';

const transposes = new WeakMap<Matrix, Matrix>();

/** For each column, its rows and coefficients, in the order of the rows. It is made on first use. */
export function byColumns({ rows, columns }: Model): Matrix {
  let matrix = transposes.get(rows);
  if (!matrix) transposes.set(rows, (matrix = transpose(rows, columns.count)));
  return matrix;
}

/** `count` is more than any index of the matrix. */
export function transpose(matrix: Matrix, count: number): Matrix {
  const size = matrix.starts[matrix.count];
  // Shifted by one, so that the counts become the places to fill, and those then become the starts.
  const next = new Uint32Array(count + 2);
  for (let at = 0; at < size; at++) next[matrix.indices[at] + 2]++;
  for (let index = 2; index <= count; index++) next[index + 1] += next[index];
  const indices = new Int32Array(size);
  const values = new Float64Array(size);
  for (let line = 0; line < matrix.count; line++) {
    for (let at = matrix.starts[line], end = matrix.starts[line + 1]; at < end; at++) {
      const to = next[matrix.indices[at] + 1]++;
      indices[to] = line;
      values[to] = matrix.values[at];
    }
  }
  return { count, starts: next.subarray(0, count + 1), indices, values };
}
