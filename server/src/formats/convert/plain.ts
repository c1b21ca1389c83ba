// The same model, said in a way that the readers take rightly.
import { RowsBuilder } from '../../model/builder';
import { isEmpty, isIntegral, isSemi, VARIABLE_TYPES, wholeBounds, type Values } from '../../model/domain';
import type { Model } from '../../model/model';
import { indicatorOf, quadraticOf } from '../../model/views';
import { valuesOf } from './survey';

export interface DomainNeeds {
  needsWholeBounds: boolean;
  takesSemiFromZero: boolean;
}

const CONTINUOUS = VARIABLE_TYPES.indexOf('continuous');

/** Each variable has the same values as before. */
export function withPlainDomains(model: Model, needs: DomainNeeds): Model {
  let { columns } = model;
  for (let column = 0; column < columns.count; column++) {
    if (columns.types[column] === CONTINUOUS) continue;
    const values = valuesOf(model, column);
    const { type, lower, upper } = plainDomain(values, needs);
    if (type === values.type && lower === values.lower && upper === values.upper) continue;
    if (columns === model.columns)
      columns = {
        ...columns,
        types: columns.types.slice(),
        lower: columns.lower.slice(),
        upper: columns.upper.slice(),
      };
    columns.types[column] = VARIABLE_TYPES.indexOf(type);
    columns.lower[column] = lower;
    columns.upper[column] = upper;
  }
  return { ...model, columns };
}

export function withoutRows(model: Model, isLeftOut: (row: number) => boolean): Model {
  const { rows } = model;
  let first = 0;
  while (first < rows.count && !isLeftOut(first)) first++;
  if (first === rows.count) return model;
  const kept = new RowsBuilder();
  for (let row = 0; row < rows.count; row++) {
    if (isLeftOut(row)) continue;
    for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) kept.addTerm(rows.indices[at], rows.values[at]);
    kept.addProducts(quadraticOf(rows, row) ?? []);
    kept.setSides(rows.lower[row], rows.upper[row], rows.roles[row]);
    const indicator = indicatorOf(model, row);
    if (indicator) kept.setIndicator(indicator);
    const formula = rows.formulas.get(row);
    if (formula !== undefined) kept.setFormula(formula);
    kept.close(row, rows.spans[3 * row], rows.spans[3 * row + 1], rows.spans[3 * row + 2]);
  }
  return { ...model, rows: kept.finish(rows.names) };
}

function plainDomain(values: Values, { needsWholeBounds, takesSemiFromZero }: DomainNeeds): Values {
  const { type } = values;
  const { lower, upper } = needsWholeBounds && isIntegral(type) ? wholeBounds(values) : values;
  if (!isSemi(type)) return { type, lower, upper };
  const unswitched: Values = { type: isIntegral(type) ? 'integer' : 'continuous', lower, upper };
  if (isEmpty(unswitched)) return { ...unswitched, lower: 0, upper: 0 };
  // Where 0 is within the bounds, the switch adds nothing, and many readers would then supply a threshold.
  const isIdle = lower <= 0 && upper >= 0 && !(lower === 0 && upper > 0 && takesSemiFromZero);
  return isIdle ? unswitched : { type, lower, upper };
}
