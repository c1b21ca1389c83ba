// A row or an objective of the model, written out as in an LP file. A long one is cut short.
import { termText } from '../../dialects/writing';
import type { Model } from '../../model/model';
import type { Expression, Objective, Row } from '../../model/views';
import { nameAt } from '../../text/names';
import { count, excerpt, formatNumber } from '../../text/wording';

/** Of each kind, linear and quadratic. */
const MOST_TERMS = 30;
/** What a hover shows without wrapping. */
const WIDTH = 64;
/** Nearly all that a number has, without the noise that adding a range leaves. */
const DIGITS = 15;

export function rowAlgebra(model: Model, row: Row): string {
  return wrapped([labelOf(row), ...rowBody(model, row)]);
}

/** All but its label, in the pieces between which a line may break. */
export function rowBody(model: Model, row: Row): string[] {
  const { lower, upper, indicator } = row;
  const condition = indicator ? [`${columnName(model, indicator.variable)} = ${indicator.value} ->`] : [];
  const isRange = lower !== upper && lower > -Infinity && upper < Infinity;
  const opening = isRange ? [`${formatNumber(lower, DIGITS)} <=`] : [];
  const relation = lower === upper ? '=' : upper === Infinity ? '>=' : '<=';
  const side = `${relation} ${formatNumber(relation === '>=' ? lower : upper, DIGITS)}`;
  return [...condition, ...opening, ...sum(termsOf(model, row)), side];
}

export function objectiveAlgebra(model: Model, objective: Objective): string {
  const constant = objective.offset ? [termText(['', objective.offset])] : [];
  return wrapped([labelOf(objective), ...sum([...termsOf(model, objective), ...constant])]);
}

function labelOf({ name = '' }: Expression): string {
  return `${excerpt(name)}:`;
}

function columnName({ columns }: Model, column: number): string {
  return excerpt(nameAt(columns.names, column));
}

/** Each has its sign. */
function termsOf(model: Model, { variables, coefficients, quadratic = [] }: Expression): string[] {
  const linear = Array.from(variables.subarray(0, MOST_TERMS), (column, at) =>
    termText([columnName(model, column), coefficients[at]]),
  );
  const products = quadratic.slice(0, MOST_TERMS).map(([first, second, value]) => {
    const factor = first === second ? '^ 2' : `* ${columnName(model, second)}`;
    return termText([`${columnName(model, first)} ${factor}`, value]);
  });
  return [
    ...linear,
    ...rest(variables.length - linear.length, 'more term'),
    ...products,
    ...rest(quadratic.length - products.length, 'more quadratic term'),
  ];
}

function rest(amount: number, noun: string): string[] {
  return amount ? [`+ … (${count(amount, noun)})`] : [];
}

function sum([first = '0', ...others]: string[]): string[] {
  return [first.replace(/^\+ /, ''), ...others];
}

function wrapped([first, ...pieces]: string[]): string {
  const lines = [first];
  for (const piece of pieces) {
    if (lines[lines.length - 1].length + piece.length >= WIDTH) lines.push(`  ${piece}`);
    else lines[lines.length - 1] += ` ${piece}`;
  }
  return lines.join('\n');
}
