// The members of a special ordered set, as they are written.
import type { Sets } from '../../model/model';

export interface Members {
  columns: Int32Array;
  weights: Float64Array;
}

/** Xpress takes weights for equal that are within a tenth of this, relative to their size. */
const LEAST_WEIGHT_GAP = 1e-5;

/** As the original has them, unless weights tie, on which readers differ. */
export function distinctMembers({ starts, indices, values }: Sets, set: number): Members {
  const members = {
    columns: indices.subarray(starts[set], starts[set + 1]),
    weights: values.subarray(starts[set], starts[set + 1]),
  };
  const { weights } = byWeight(members);
  const hasTies = weights.some(
    (weight, i) => i > 0 && weight - weights[i - 1] < LEAST_WEIGHT_GAP * Math.max(1, Math.abs(weight)),
  );
  return hasTies ? ranked(members) : members;
}

export function byWeight({ columns, weights }: Members): Members {
  const order = columns.map((_, i) => i).sort((a, b) => weights[a] - weights[b] || a - b);
  return { columns: order.map((i) => columns[i]), weights: weights.map((_, i) => weights[order[i]]) };
}

/** In order, with the weights 1, 2, 3 and so on. */
export function ranked(members: Members): Members {
  return { columns: byWeight(members).columns, weights: members.weights.map((_, i) => i + 1) };
}
