import { finish, type Work } from '../text/work';
import type { Matrix, Model } from './model';
import { inSteps, overLines } from './steps';

const transposes = new WeakMap<Matrix, Matrix>();

/** For each column, its rows and coefficients, in the order of the rows. It is made on first use. */
export function byColumns({ rows, columns }: Model): Matrix {
  let matrix = transposes.get(rows);
  if (!matrix) transposes.set(rows, (matrix = transpose(rows, columns.count)));
  return matrix;
}

export function transpose(matrix: Matrix, count: number): Matrix {
  return finish(transposed(matrix, count));
}

/** `count` is more than any index of the matrix. */
export function* transposed(matrix: Matrix, count: number): Work<Matrix> {
  const { starts, indices, values } = matrix;
  const result = emptyMatrix(count, starts[matrix.count]);
  // By line of the result: first its length, then the place to fill, and at last its end.
  const next = result.starts.subarray(1);
  yield* inSteps(result.values.length, (from, to) => {
    for (let at = from; at < to; at++) next[indices[at]]++;
  });
  let size = 0;
  yield* inSteps(count, (from, to) => {
    for (let line = from; line < to; line++) {
      const length = next[line];
      next[line] = size;
      size += length;
    }
  });
  yield* overLines(matrix, (from, to) => {
    for (let line = from; line < to; line++) {
      for (let at = starts[line], end = starts[line + 1]; at < end; at++) {
        const place = next[indices[at]]++;
        result.indices[place] = line;
        result.values[place] = values[at];
      }
    }
  });
  return result;
}

export function emptyMatrix(count: number, size: number): Matrix {
  return { count, starts: new Uint32Array(count + 1), indices: new Int32Array(size), values: new Float64Array(size) };
}
