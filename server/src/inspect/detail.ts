// What there is to say of one row, objective or variable, besides its terms.
import { intervalText, valueText } from '../features/algebra';
import { isSemi, VARIABLE_TYPES } from '../model/domain';
import { ROLES } from '../model/model';
import { indicatorOf } from '../model/views';
import { count, groupDigits, shortNumber } from '../text/wording';
import { algebraPieces, domainText, productsIn } from './algebra';
import type { Catalogue, Member } from './catalogue';
import { cut } from './limits';
import { lengthOf, magnitudesIn } from './nonzeros';
import type { Detail, Fact, Subject } from './queries';
import { sideSpan } from './spans';
import { variableFacts } from './variable-facts';

const MOST_TERMS = 10;
const LONGEST_ALGEBRA = 8000;
const MOST_ATTRIBUTES = 20;
const ROLE_TITLES = { constraint: 'constraint', lazy: 'lazy constraint', cut: 'user cut' };
const IS_SEMI = VARIABLE_TYPES.map(isSemi);

export function detailOf(catalogue: Catalogue, subject: Subject): Detail {
  const { kind, index } = subject;
  const nameOf = (column: number): string => catalogue.subject('variable', column).name;
  const algebra =
    kind === 'variable'
      ? domainText(catalogue.model, index)
      : [...algebraPieces(catalogue, subject, { mostTerms: MOST_TERMS, nameOf })].join(' ');
  const facts = { row: rowFacts, objective: objectiveFacts, variable: variableFacts }[kind](catalogue, index);
  return {
    subject,
    ...(kind !== 'objective' && {
      family: catalogue[kind].grouping.familyOf[index],
      position: catalogue[kind].arrangement.value.positionOf[index],
    }),
    algebra: cut(algebra, LONGEST_ALGEBRA),
    facts: [...facts],
    terms: lengthOf(catalogue.matrixOf(kind).value, index),
    range: catalogue.file.text.rangeOf(catalogue.anchor(subject)),
  };
}

function* rowFacts(catalogue: Catalogue, row: number): Generator<Fact> {
  const { model, file } = catalogue;
  const lower = model.rows.lower[row];
  const upper = model.rows.upper[row];
  const side = (label: string, value: number): Fact => {
    const span = sideSpan(catalogue, row, value);
    return { label, value: valueText(value), ...(span && { range: file.text.rangeOf(span) }) };
  };
  if (lower === upper) yield side('Equal to', lower);
  else if (lower === -Infinity && upper === Infinity) yield { label: 'Sides', value: 'none, so it always holds' };
  else {
    if (lower > -Infinity) yield side('At least', lower);
    if (upper < Infinity) yield side('At most', upper);
  }
  if (model.rows.roles[row]) yield { label: 'Role', value: ROLE_TITLES[ROLES[model.rows.roles[row]]] };
  const indicator = indicatorOf(model, row);
  if (indicator) {
    const label = indicator.isEquivalence ? 'Holds if and only if' : 'Must hold if';
    yield { label, value: `${catalogue.subject('variable', indicator.variable).name} = ${indicator.value}` };
  }
  yield* sumFacts(catalogue, { kind: 'row', index: row }, 0);
}

function* objectiveFacts(catalogue: Catalogue, index: number): Generator<Fact> {
  const { sense, senseSpan, objectives } = catalogue.model;
  const { text, format } = catalogue.file;
  const said = senseSpan && text.slice(senseSpan.start, Math.min(senseSpan.end, senseSpan.start + 20));
  // In MPS the span is the objective's name where nothing gives the sense.
  const isSaid =
    senseSpan && said && (format === 'lp' || (/^m(ax|in)/i.test(said) && senseSpan.start !== objectives.spans[0]));
  yield {
    label: 'Sense',
    value: sense === 'max' ? 'maximise' : 'minimise',
    ...(isSaid ? { range: text.rangeOf(senseSpan) } : { origin: 'default' }),
  };
  if (objectives.count > 1) yield { label: 'Objective', value: `${index + 1} of ${groupDigits(objectives.count)}` };
  for (const [name, value] of objectives.attributes[index].slice(0, MOST_ATTRIBUTES))
    yield { label: cut(name), value: valueText(value) };
  const offset = objectives.offsets[index];
  if (offset) yield { label: 'Constant', value: valueText(offset) };
  yield* sumFacts(catalogue, { kind: 'objective', index }, offset);
}

function* sumFacts(catalogue: Catalogue, member: Member, constant: number): Generator<Fact> {
  const { model } = catalogue;
  const { kind, index } = member;
  const products = productsIn(model, member).length;
  const formula = (kind === 'row' ? model.rows : model.objectives).formulas.get(index);
  if (products) yield { label: 'Quadratic', value: count(products, 'term') };
  if (formula) yield { label: 'Formula', value: cut(formula) };
  const magnitudes = magnitudesIn(catalogue.matrixOf(kind).value, index);
  if (!magnitudes) return;
  const shown = new Set(magnitudes.map((magnitude) => shortNumber(magnitude, 6)));
  yield { label: 'Magnitudes', value: [...shown].join(' to ') };
  const [least, greatest] = activityOf(catalogue, member);
  if (!(least <= greatest)) return;
  const isLinear = !products && !formula;
  yield {
    label: isLinear ? (kind === 'row' ? 'Activity' : 'Value') : 'Linear terms',
    value: `in ${isLinear ? intervalText(least + constant, greatest + constant) : intervalText(least, greatest)}`,
    origin: 'by the bounds alone',
  };
}

/** The least and the greatest that the linear terms can come to. It is NaN if some variable can take no value. */
function activityOf(catalogue: Catalogue, { kind, index }: Member): [least: number, greatest: number] {
  const { starts, indices, values } = catalogue.matrixOf(kind).value;
  const { types, lower, upper } = catalogue.model.columns;
  let least = 0;
  let greatest = 0;
  for (let at = starts[index], end = starts[index + 1]; at < end; at++) {
    const column = indices[at];
    const value = values[at];
    let low = lower[column];
    let high = upper[column];
    if (IS_SEMI[types[column]]) {
      const isAlwaysZero = low > high;
      low = isAlwaysZero ? 0 : Math.min(low, 0);
      high = isAlwaysZero ? 0 : Math.max(high, 0);
    } else if (low > high) return [NaN, NaN];
    least += value * (value > 0 ? low : high);
    greatest += value * (value > 0 ? high : low);
  }
  return [least, greatest];
}
