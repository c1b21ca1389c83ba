// Where the model of an MPS text uses a column. It keeps the first few places, and only counts the rest.
import type { Model, Sums } from '../../model/model';
import { anchorOf, firstOwnedBy, indicatorOf, labelOf } from '../../model/views';
import { MOST_LISTED, type Use, type Uses } from '../uses';

export function findUsesInModel(model: Model, column: number): Uses {
  const { rows, sets } = model;
  const { owners, columns } = rows.conditions;
  const isUser = markUsers(rows, column);
  for (let at = 0; at < owners.length; at++) if (columns[at] === column) isUser[owners[at]] = 1;
  const inRows = firstMarked(isUser);
  const inSets = firstMarked(markUsers(sets, column));
  const first = [
    ...inRows.first.map((row): Use => {
      const indicator = indicatorOf(model, row);
      return { ...useIn(rows, row, column), indicator: indicator?.variable === column ? indicator : undefined };
    }),
    ...inSets.first.map((set): Use => {
      const use = useIn(sets, set, column);
      return { ...use, terms: 0, membership: { weight: use.coefficient } };
    }),
  ];
  return { constraints: inRows.count, sets: inSets.count, first: first.slice(0, MOST_LISTED) };
}

/** By sum: 1 if it has a linear or a quadratic term in the column. */
export function markUsers({ count, starts, indices, products }: Sums, column: number): Uint8Array {
  const isUser = new Uint8Array(count);
  let sum = 0;
  for (let at = indices.indexOf(column); at >= 0; at = indices.indexOf(column, at + 1)) {
    while (starts[sum + 1] <= at) sum++;
    isUser[sum] = 1;
  }
  const { owners, first, second } = products;
  for (let at = 0; at < owners.length; at++) if (first[at] === column || second[at] === column) isUser[owners[at]] = 1;
  return isUser;
}

function firstMarked(marks: Uint8Array): { count: number; first: number[] } {
  const first: number[] = [];
  let count = 0;
  for (let at = marks.indexOf(1); at >= 0; at = marks.indexOf(1, at + 1)) {
    if (count < MOST_LISTED) first.push(at);
    count++;
  }
  return { count, first };
}

function useIn(sums: Sums, sum: number, column: number): Use {
  const from = sums.starts[sum];
  const place = sums.indices.subarray(from, sums.starts[sum + 1]).indexOf(column);
  const { owners, first, second } = sums.products;
  let products = 0;
  for (let at = firstOwnedBy(owners, sum); at < owners.length && owners[at] === sum; at++)
    if (first[at] === column || second[at] === column) products++;
  return {
    label: labelOf(sums, sum),
    start: anchorOf(sums, sum).start,
    terms: place < 0 ? 0 : 1,
    coefficient: place < 0 ? 0 : sums.values[from + place],
    products,
  };
}
