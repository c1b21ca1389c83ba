// The matrices that the Inspector reads, which have no zeros.
import type { MagnitudeRange } from '../analysis/statistics';
import { emptyMatrix } from '../model/matrix';
import type { Matrix } from '../model/model';
import { inSteps, overLines } from '../model/steps';
import type { Work } from '../text/work';
import { finite } from './limits';

/** The matrix itself, if it has none. What infinite terms leave when they cancel goes too. */
export function* withoutZeros(matrix: Matrix): Work<Matrix> {
  const { count, starts, indices, values } = matrix;
  let size = 0;
  yield* inSteps(starts[count], (from, to) => {
    let found = 0;
    for (let at = from; at < to; at++) if (Math.abs(values[at]) > 0) found++;
    size += found;
  });
  if (size === starts[count]) return { count, starts, indices, values };
  const kept = emptyMatrix(count, size);
  yield* overLines(matrix, (from, to) => {
    for (let line = from, next = kept.starts[from]; line < to; line++) {
      for (let at = starts[line]; at < starts[line + 1]; at++) {
        if (!(Math.abs(values[at]) > 0)) continue;
        kept.indices[next] = indices[at];
        kept.values[next++] = values[at];
      }
      kept.starts[line + 1] = next;
    }
  });
  return kept;
}

export function magnitudesIn({ starts, values }: Matrix, line: number): MagnitudeRange {
  let smallest = Infinity;
  let largest = 0;
  for (let at = starts[line], end = starts[line + 1]; at < end; at++) {
    const magnitude = Math.abs(values[at]);
    if (magnitude < smallest) smallest = magnitude;
    if (magnitude > largest) largest = magnitude;
  }
  return largest ? [finite(smallest), finite(largest)] : null;
}

type Filler = (matrix: Matrix, keys: Float64Array, from: number, to: number) => void;

/** Each gives some lines their keys. What has no terms comes last among the smallest, and last among the largest. */
export const KEY_FILLERS: Record<'terms' | 'smallest' | 'largest', Filler> = {
  terms({ starts }, keys, from, to) {
    for (let line = from; line < to; line++) keys[line] = starts[line + 1] - starts[line];
  },
  smallest({ starts, values }, keys, from, to) {
    for (let line = from; line < to; line++) {
      let smallest = Infinity;
      for (let at = starts[line], end = starts[line + 1]; at < end; at++)
        if (Math.abs(values[at]) < smallest) smallest = Math.abs(values[at]);
      keys[line] = smallest;
    }
  },
  largest({ starts, values }, keys, from, to) {
    for (let line = from; line < to; line++) {
      let largest = 0;
      for (let at = starts[line], end = starts[line + 1]; at < end; at++)
        if (Math.abs(values[at]) > largest) largest = Math.abs(values[at]);
      keys[line] = largest;
    }
  },
};

export function lengthOf({ starts }: Matrix, line: number): number {
  return starts[line + 1] - starts[line];
}

/** Where in a line the entry with this index is, counted from the line's start; or -1. */
export function placeIn({ starts, indices }: Matrix, line: number, index: number): number {
  return indices.subarray(starts[line], starts[line + 1]).indexOf(index);
}
