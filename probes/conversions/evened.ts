// Takes out of a model what a conversion may change without changing its meaning. It shares no code with the converter.
import type { Renaming } from '../../server/src/formats/convert/draft';
import type { LpDocument } from '../../server/src/document/document';
import { modelToJson, type ModelJson } from '../../server/src/formats/json';
import { fileOf } from '../../server/src/formats/lp/read';
import { nameAt, NameList, type Names } from '../../server/src/text/names';
import type { ReadModel, ReadVariable } from '../readers/reading';

/** The original's model, with its variables under the names that a conversion gave them. */
export function renamedModel(document: LpDocument, renamed: Renaming[]): ModelJson {
  const file = fileOf(document);
  const newNames = new Map(renamed.filter(([, , kind]) => kind === 'variable').map(([from, to]) => [from, to]));
  const names = withNames(file.model.columns.names, (name) => newNames.get(name) ?? name);
  return modelToJson({ ...file, model: { ...file.model, columns: { ...file.model.columns, names } } });
}

export function withNames(names: Names, rename: (name: string, index: number) => string): Names {
  const list = new NameList();
  for (let index = 0; index < names.size; index++) list.addText(rename(nameAt(names, index), index));
  return list.finish();
}

export function negated(model: ModelJson): ModelJson {
  const { terms, offset, quadratic } = model.objective;
  const objective: ModelJson['objective'] = {
    ...model.objective,
    offset: -offset,
    terms: terms.map(([name, value]) => [name, -value]),
    quadratic: quadratic?.map(([a, b, value]) => [a, b, -value]),
  };
  return { ...model, sense: model.sense === 'max' ? 'min' : 'max', objective };
}

/**
 * The same model with one side to each inequality, no row that says nothing, each variable's values in their plainest
 * form, and the fixed variables that `original` lacks folded into the objective's constant.
 */
export function evened<M extends ModelJson | ReadModel>(model: M, original: ModelJson): M {
  const known = new Set(original.variables.map(({ name }) => name));
  const isAdded = ({ name, lower, upper }: ReadVariable): boolean =>
    !known.has(name) && /^(constant|zero)/.test(name) && lower === upper;
  const added = new Map(model.variables.filter(isAdded).map(({ name, lower }) => [name, lower ?? NaN]));
  const folded = <O extends ReadModel['objective']>(objective: O): O => ({
    ...objective,
    offset: objective.terms.reduce((sum, [name, value]) => sum + value * (added.get(name) ?? 0), objective.offset),
    terms: objective.terms.filter(([name]) => !added.has(name)),
  });
  const constraints = model.constraints.flatMap((row) => {
    const isEmpty = row.terms.every(([, value]) => !value) && !('quadratic' in row && (row.quadratic ?? row.formula));
    const holdsAtZero = (row.lower ?? 0) <= 0 && (row.upper ?? 0) >= 0;
    if (isEmpty && holdsAtZero) return [];
    if (row.lower !== null && row.lower === row.upper) return [row];
    return [
      ...(row.lower === null ? [] : [{ ...row, upper: null }]),
      ...(row.upper === null ? [] : [{ ...row, lower: null }]),
    ];
  });
  return {
    ...model,
    objective: folded(model.objective),
    objectives: 'objectives' in model ? model.objectives?.map(folded) : undefined,
    variables: model.variables.filter(({ name }) => !added.has(name)).map(plainValues),
    constraints,
  };
}

function plainValues<V extends ReadVariable>(variable: V): V {
  const isWhole = /^(semi-integer|integer|binary)$/.test(variable.type);
  let lower = variable.lower ?? -Infinity;
  let upper = variable.upper ?? Infinity;
  if (isWhole) [lower, upper] = [Math.ceil(lower - 1e-9) + 0, Math.floor(upper + 1e-9) + 0];
  let type = variable.type.replace('binary', 'integer');
  if (type.startsWith('semi') && lower > upper) lower = upper = 0;
  if (lower <= 0 && upper >= 0) type = type.replace('semi-', '');
  const finite = (side: number): number | null => (Number.isFinite(side) ? side : null);
  return { ...variable, type, lower: finite(lower), upper: finite(upper) };
}
