// A sum's quadratic terms, as the writers need them.
import type { Sums } from '../model/model';
import { firstOwnedBy } from '../model/views';

/** Entries of a matrix, each in a cell of its own. */
export interface Cells {
  first: Int32Array;
  second: Int32Array;
  values: Float64Array;
  /** The entries that count. */
  order: Uint32Array;
}

const NONE = { start: 0, end: 0 } as const;

/** Where a sum's terms are among `products`. */
export function productRange({ products: { owners } }: Sums, index: number): { start: number; end: number } {
  if (!owners.length) return NONE;
  return { start: firstOwnedBy(owners, index), end: firstOwnedBy(owners, index + 1) };
}

export function hasProducts(sums: Sums, index: number): boolean {
  const { start, end } = productRange(sums, index);
  return start < end;
}

/** Each product once, with the earlier column first, times `scale`, in the order that they are first written. */
export function upperTriangle(sums: Sums, index: number, scale: number): Cells {
  const { start, end } = productRange(sums, index);
  const { first, second, values } = sums.products;
  const cells = emptyCells(end - start);
  for (let at = start; at < end; at++) {
    cells.first[at - start] = Math.min(first[at], second[at]);
    cells.second[at - start] = Math.max(first[at], second[at]);
    cells.values[at - start] = scale * values[at];
  }
  merge(cells);
  cells.order.sort();
  return cells;
}

/** The whole symmetric matrix times `scale`, by columns. */
export function symmetricMatrix(sums: Sums, index: number, scale: number): Cells {
  const { start, end } = productRange(sums, index);
  const { first, second, values } = sums.products;
  const cells = emptyCells(2 * (end - start));
  for (let at = start, to = 0; at < end; at++, to += 2) {
    cells.first[to] = cells.second[to + 1] = first[at];
    cells.second[to] = cells.first[to + 1] = second[at];
    cells.values[to] = cells.values[to + 1] = (scale * values[at]) / 2;
  }
  merge(cells);
  return cells;
}

function emptyCells(size: number): Cells {
  const order = new Uint32Array(size).map((_, at) => at);
  return { first: new Int32Array(size), second: new Int32Array(size), values: new Float64Array(size), order };
}

/** Sorts the entries, and adds each to the first in its cell. */
function merge(cells: Cells): void {
  const { first, second, values, order } = cells;
  order.sort((a, b) => first[a] - first[b] || second[a] - second[b] || a - b);
  let size = 0;
  for (const at of order) {
    const last = size ? order[size - 1] : -1;
    if (size && first[last] === first[at] && second[last] === second[at]) values[last] += values[at];
    else order[size++] = at;
  }
  cells.order = order.subarray(0, size);
}
