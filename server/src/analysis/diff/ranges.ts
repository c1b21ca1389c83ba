// Few readers of LP take a row with two sides, so a conversion writes a range as `r` and `r_upper`.
import type { Model, Rows } from '../../model/model';
import { indicatorOf, quadraticOf } from '../../model/views';
import { NameTable } from '../../text/name-table';
import { nameAt, nameLength } from '../../text/names';

const SUFFIX = '_upper';

/** The model with each such pair as one range and one row with no side, unless `other` has the second row too. */
export function withWholeRanges(model: Model, other: Model): Model {
  const { rows } = model;
  let upper: Float64Array | undefined;
  for (let row = 0; row + 1 < rows.count; row++) {
    if (!areHalves(rows, row) || ![row, row + 1].every((half) => isLinear(model, half))) continue;
    const label = nameAt(rows.names, row + 1);
    if (label !== nameAt(rows.names, row) + SUFFIX || NameTable.over(other.rows.names).find(label) >= 0) continue;
    upper ??= rows.upper.slice();
    upper[row] = upper[row + 1];
    upper[row + 1] = Infinity;
  }
  return upper ? { ...model, rows: { ...rows, upper } } : model;
}

function areHalves({ names, lower, upper, roles, starts, indices, values }: Rows, row: number): boolean {
  const next = row + 1;
  if (upper[row] < Infinity || lower[next] > -Infinity || roles[row] !== roles[next]) return false;
  const length = starts[next] - starts[row];
  if (nameLength(names, next) !== nameLength(names, row) + SUFFIX.length || starts[next + 1] - starts[next] !== length)
    return false;
  for (let at = starts[row]; at < starts[next]; at++)
    if (indices[at] !== indices[at + length] || values[at] !== values[at + length]) return false;
  return true;
}

function isLinear(model: Model, row: number): boolean {
  return !indicatorOf(model, row) && !quadraticOf(model.rows, row) && !model.rows.formulas.has(row);
}
