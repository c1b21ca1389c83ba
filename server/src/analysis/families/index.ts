// The families of a model's rows and variables: from names where they tell, and else from shape and position.
import type { Model } from '../../model/model';
import { finish, type Work } from '../../text/work';
import { describeFamilies, type Division } from './describe';
import type { ModelFamilies } from './family';
import { infer } from './infer';
import { readNames, type Naming } from './named';
import type { Partition } from './runs';
import { asWork, type Steps } from './steps';

export { MOST_FAMILIES, type Family, type Grouping, type ModelFamilies, type Side } from './family';

/** Fewer rows or variables than this show no pattern. */
const LEAST_TO_INFER = 6;
/** A model of this size that falls into ones and twos was written by hand, a row at a time. */
const MOST_BY_HAND = 20;
const familiesByModel = new WeakMap<Model, ModelFamilies>();

export function familiesOf(model: Model): ModelFamilies {
  return familiesByModel.get(model) ?? finish(inferFamilies(model));
}

/** `familiesOf`, in small steps. */
export function* inferFamilies(model: Model): Work<ModelFamilies> {
  const { rows, columns } = model;
  const size = rows.count + columns.count + rows.starts[rows.count];
  const families = familiesByModel.get(model) ?? (yield* asWork(findFamilies(model), size));
  familiesByModel.set(model, families);
  return families;
}

function* findFamilies(model: Model): Steps<ModelFamilies> {
  const rowNaming = yield* readNames(model.rows.names, 'row');
  const columnNaming = yield* readNames(model.columns.names, 'variable');
  const [rows, columns] = yield* infer(model, rowNaming, columnNaming);
  return yield* describeFamilies(model, settle(rowNaming, rows), settle(columnNaming, columns));
}

/** What was inferred, unless there was too little to go on. */
function settle(naming: Naming, inferred: Partition): Division {
  const { titles, named, anonymous, counterTitle } = naming;
  const found = inferred.labelCount - 1 - named;
  const isByHand = anonymous < LEAST_TO_INFER || (anonymous <= MOST_BY_HAND && 2 * found > anonymous);
  if (!isByHand || anonymous === 0) return { ...inferred, titles, rest: inferred.labelCount - 1 };
  if (!counterTitle) return { ...naming, rest: named };
  return { ...naming, named: named + 1, titles: [...titles, counterTitle], rest: -1 };
}
