// Where the smallest or the largest number of a kind is.
import { reviewOf } from '../analysis/review';
import type { Catalogue } from './catalogue';
import type { QueryAnswer, QueryParams } from './queries';
import { lastWhere } from '../text/span';

export function extremeOf(catalogue: Catalogue, { part, end }: QueryParams<'extreme'>): QueryAnswer<'extreme'> {
  const { model } = catalogue;
  const magnitude = reviewOf(model).statistics.ranges[part]?.[end === 'smallest' ? 0 : 1];
  if (magnitude === undefined) return null;
  if (part === 'rhs' || part === 'bounds') {
    const { lower, upper } = part === 'rhs' ? model.rows : model.columns;
    return { subject: catalogue.subject(part === 'rhs' ? 'row' : 'variable', firstWith(magnitude, lower, upper)) };
  }
  const { count, starts, indices, values } = part === 'matrix' ? model.rows : model.objectives;
  const at = firstWith(magnitude, values);
  const sum = catalogue.subject(
    part === 'matrix' ? 'row' : 'objective',
    lastWhere(count, (each) => starts[each] <= at),
  );
  const variable = catalogue.subject('variable', indices[at]);
  return part === 'matrix' ? { subject: sum, term: variable } : { subject: variable, term: sum };
}

/** One of the lists has it. */
function firstWith(magnitude: number, ...lists: Float64Array[]): number {
  const places = lists.flatMap((values) => [values.indexOf(magnitude), values.indexOf(-magnitude)]);
  return Math.min(...places.filter((at) => at >= 0));
}
