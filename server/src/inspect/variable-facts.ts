// A variable's type and bounds, each with where it comes from, and all that uses it besides the rows' linear terms.
import { productText, valueText } from '../features/algebra';
import { isSemi, VARIABLE_TYPES } from '../model/domain';
import { Written, type Sums } from '../model/model';
import { anchorOf, labelOf, nameSpanOf, sideSpanOf } from '../model/views';
import { lastWhere } from '../text/span';
import { groupDigits } from '../text/wording';
import type { Catalogue } from './catalogue';
import { cut } from './limits';
import type { Fact } from './queries';
import { termSpan } from './spans';

/** Of each kind of use. */
const MOST_LISTED = 5;

export function* variableFacts(catalogue: Catalogue, column: number): Generator<Fact> {
  const { columns } = catalogue.model;
  const type = VARIABLE_TYPES[columns.types[column]];
  const source = nameSpanOf(columns, column, 'typeSources');
  const value = isSemi(type) ? `${type}: 0, or within its bounds` : type;
  yield { label: 'Type', value, ...(source ? { range: catalogue.file.text.rangeOf(source) } : { origin: 'default' }) };
  const threshold = type === 'partial-integer' ? columns.thresholds.get(column) : undefined;
  if (threshold !== undefined) yield { label: 'Whole up to', value: valueText(threshold) };
  yield boundFact(catalogue, column, 'lower');
  yield boundFact(catalogue, column, 'upper');
  yield* costFacts(catalogue, column);
  yield* setFacts(catalogue, column);
  yield* indicatorFacts(catalogue, column);
  yield* productFacts(catalogue, column, 'objective');
  yield* productFacts(catalogue, column, 'row');
}

function boundFact({ model, file }: Catalogue, column: number, side: 'lower' | 'upper'): Fact {
  const { columns } = model;
  const value = columns[side][column];
  const fact = { label: side === 'lower' ? 'Lower bound' : 'Upper bound', value: valueText(value) };
  const source = sideSpanOf(columns, column, side);
  if (!source) return { ...fact, origin: defaultName(side, value) };
  const isBound = file.format === 'mps' || columns.written[column] & (side === 'lower' ? Written.Lower : Written.Upper);
  return { ...fact, ...(!isBound && { origin: 'from its declaration' }), range: file.text.rangeOf(source) };
}

/** Only MPS has a default that no line gives and that is not the usual one. */
function defaultName(side: 'lower' | 'upper', value: number): string {
  if (side === 'upper') return value === Infinity ? 'default' : 'default between integer markers';
  if (value === 0) return 'default';
  return value < 0 ? 'default under a negative upper bound' : 'default for a semi-continuous variable';
}

function* costFacts(catalogue: Catalogue, column: number): Generator<Fact> {
  const { objectives } = catalogue.model;
  const costFact = (index: number, cost: number): Fact => {
    const objective = catalogue.subject('objective', index);
    const label = objectives.count > 1 ? `Cost in ${objective.name}` : 'Cost';
    const span = cost ? termSpan(catalogue, objective, column) : undefined;
    return { label, value: valueText(cost), ...(span && { range: catalogue.file.text.rangeOf(span) }) };
  };
  yield costFact(0, catalogue.costs.value[column]);
  const others = placesOf(objectives.indices, column, objectives.starts[1]).filter((at) => objectives.values[at]);
  yield* firstFew(others, 'Other objectives', (at) => costFact(ownerOf(objectives, at), objectives.values[at]));
}

function setFacts({ model: { sets }, file }: Catalogue, column: number): Generator<Fact> {
  return firstFew(placesOf(sets.indices, column), 'Other sets', (at) => {
    const set = ownerOf(sets, at);
    return {
      label: 'In the set',
      value: `${cut(labelOf(sets, set) ?? `#${set + 1}`)} (SOS${sets.types[set]}), with weight ${valueText(sets.values[at])}`,
      range: file.text.rangeOf(anchorOf(sets, set)),
    };
  });
}

function indicatorFacts(catalogue: Catalogue, column: number): Generator<Fact> {
  const { owners, columns, values } = catalogue.model.rows.conditions;
  return firstFew(placesOf(columns, column), 'Other indicators', (at) => {
    const row = catalogue.subject('row', owners[at]);
    const range = catalogue.file.text.rangeOf(catalogue.anchor(row));
    return { label: 'Indicator', value: `when it is ${values[at]}`, within: row, range };
  });
}

function productFacts(catalogue: Catalogue, column: number, kind: 'row' | 'objective'): Generator<Fact> {
  const { owners, first, second, values } = catalogue.model[`${kind}s`].products;
  const nameOf = (each: number): string => catalogue.subject('variable', each).name;
  const places = placesOf(first, column)
    .concat(placesOf(second, column).filter((at) => first[at] !== column))
    .filter((at) => values[at])
    .sort((a, b) => a - b);
  return firstFew(places, `Other products in ${kind === 'row' ? 'rows' : 'the objective'}`, (at) => {
    const owner = catalogue.subject(kind, owners[at]);
    return {
      label: 'In the product',
      value: `${valueText(values[at])} ${productText(first[at], second[at], nameOf)}`,
      within: owner,
      range: catalogue.file.text.rangeOf(catalogue.anchor(owner)),
    };
  });
}

function* firstFew(places: number[], restLabel: string, factAt: (at: number) => Fact): Generator<Fact> {
  yield* places.slice(0, MOST_LISTED).map(factAt);
  if (places.length > MOST_LISTED) yield { label: restLabel, value: groupDigits(places.length - MOST_LISTED) };
}

function placesOf(columns: Int32Array, column: number, from = 0): number[] {
  const places: number[] = [];
  for (let at = columns.indexOf(column, from); at >= 0; at = columns.indexOf(column, at + 1)) places.push(at);
  return places;
}

function ownerOf({ count, starts }: Sums, at: number): number {
  return lastWhere(count, (sum) => starts[sum] <= at);
}
