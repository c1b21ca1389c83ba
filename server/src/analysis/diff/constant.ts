// Readers of MPS dispute the sign of an objective's constant, so writers make it the cost of a column that is 1.
import { isSemi, VARIABLE_TYPES } from '../../model/domain';
import type { Model } from '../../model/model';

export interface Evened {
  model: Model;
  /** The column that stood for the constant, and now counts for nothing. */
  carrier?: number;
}

/** `twins` has -1 for a column that the other model lacks. No other is taken to stand for the constant. */
export function withPlainConstant(model: Model, twins: Int32Array): Evened {
  const { columns, objectives, rows, sets } = model;
  const { starts, indices } = objectives;
  const costed = indices.subarray(0, starts[1]);
  const isUnit = (column: number): boolean =>
    columns.lower[column] === 1 && columns.upper[column] === 1 && !isSemi(VARIABLE_TYPES[columns.types[column]]);
  const candidates = costed.filter((column) => twins[column] < 0 && isUnit(column));
  const isOpaque = model.others.length > 0 || objectives.formulas.size > 0 || rows.formulas.size > 0;
  if (isOpaque || !candidates.length) return { model };
  const isUsed = new Uint8Array(columns.count);
  const factors = [objectives, rows].flatMap(({ products }) => [products.first, products.second]);
  for (const uses of [indices.subarray(starts[1]), rows.indices, sets.indices, rows.conditions.columns, ...factors])
    for (let at = 0; at < uses.length; at++) isUsed[uses[at]] = 1;
  // One is all that a constant takes. More are a part of the model.
  const [carrier, another] = candidates.filter((column) => !isUsed[column]);
  if (carrier === undefined || another !== undefined) return { model };
  const at = costed.indexOf(carrier);
  const values = objectives.values.slice();
  const offsets = [objectives.offsets[0] + values[at], ...objectives.offsets.slice(1)];
  values[at] = 0;
  return { model: { ...model, objectives: { ...objectives, values, offsets } }, carrier };
}
