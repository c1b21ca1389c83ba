// Solvers write MPS to 15 digits with C's `printf`, which rounds an exact half to the even digit. JavaScript rounds it
// up, so 437.8814697265625 would differ from the 437.881469726562 that a solver made of it.
import type { Model } from '../../model/model';
import { rounded } from './numbers';

/** A number of 16 digits has no more binary places, since 5 to this power is longer. */
const MOST_PLACES = 2 ** 23;

/** The model with such halves rounded as a solver does. It shares every array that has none. */
export function withEvenHalves(model: Model): Model {
  const { columns, objectives, rows } = model;
  return {
    ...model,
    columns: { ...columns, lower: evened(columns.lower), upper: evened(columns.upper) },
    objectives: { ...objectives, values: evened(objectives.values) },
    rows: { ...rows, values: evened(rows.values), lower: evened(rows.lower), upper: evened(rows.upper) },
  };
}

function evened(values: Float64Array): Float64Array {
  let copy: Float64Array | undefined;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (!Number.isInteger(value * MOST_PLACES) || rounded(value) === value) continue;
    const half = /^(-?\d\.\d{13}[02468])50*(e.*)$/.exec(value.toExponential(40));
    if (half) (copy ??= values.slice())[at] = Number(half[1] + half[2]);
  }
  return copy ?? values;
}
