// A row without a label is known by its place, which an edit above it changes. So it is found again by what it says.
import { scramble } from '../model/hash';
import type { Model } from '../model/model';

/** Enough to tell a row from its neighbours. */
const MOST_TERMS = 16;
const MOST_UNITS = 64;
/** In rows, either way. */
const FURTHEST_MOVE = 50_000;

/** By row: 0 until it is wanted. */
const printsByModel = new WeakMap<Model, Int32Array>();
const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

export function printOf({ rows, columns }: Model, row: number): number {
  const { units, bounds } = columns.names;
  const start = rows.starts[row];
  const length = rows.starts[row + 1] - start;
  let print = mixed(mixed(length, rows.lower[row]), rows.upper[row]);
  for (let at = start; at < start + Math.min(length, MOST_TERMS); at++) {
    const end = bounds[rows.indices[at] + 1];
    print = mixed(print, rows.values[at]);
    for (let unit = Math.max(bounds[rows.indices[at]], end - MOST_UNITS); unit < end; unit++)
      print = scramble(print ^ units[unit]);
  }
  return print;
}

/** The one that is nearest to `row`, if any has that print. */
export function rowWithPrint(model: Model, print: number, row: number): number | undefined {
  const { count } = model.rows;
  const prints = printsByModel.get(model) ?? new Int32Array(count);
  printsByModel.set(model, prints);
  const hasIt = (each: number): boolean =>
    each >= 0 && each < count && (prints[each] ||= printOf(model, each)) === print;
  for (let distance = 0; distance <= FURTHEST_MOVE; distance++) {
    if (hasIt(row + distance)) return row + distance;
    if (hasIt(row - distance)) return row - distance;
  }
  return undefined;
}

function mixed(print: number, value: number): number {
  number[0] = value;
  return scramble(scramble(print ^ halves[0]) ^ halves[1]);
}
