// A row or an objective of the model, written out as in an LP file. A long one is cut short.
import { termText } from '../../dialects/writing';
import type { Model } from '../../model/model';
import type { Expression, Objective, Row } from '../../model/views';
import { nameAt } from '../../text/names';
import { count, excerpt } from '../../text/wording';
import { productText, rowPieces, sumPieces } from '../algebra';

/** Of each kind, linear and quadratic. */
const MOST_TERMS = 30;
/** What a hover shows without wrapping. */
const WIDTH = 64;

export function rowAlgebra(model: Model, row: Row): string {
  return wrapped([labelOf(row), ...rowBody(model, row)]);
}

/** All but its label, in the pieces between which a line may break. */
export function rowBody(model: Model, row: Row): string[] {
  return [...rowPieces(model, row.index, termsOf(model, row), (column) => columnName(model, column))];
}

export function objectiveAlgebra(model: Model, objective: Objective): string {
  const constant = objective.offset ? [termText(['', objective.offset])] : [];
  return wrapped([labelOf(objective), ...sumPieces([...termsOf(model, objective), ...constant])]);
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
  const products = quadratic
    .slice(0, MOST_TERMS)
    .map(([first, second, value]) =>
      termText([productText(first, second, (column) => columnName(model, column)), value]),
    );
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

function wrapped([first, ...pieces]: string[]): string {
  const lines = [first];
  for (const piece of pieces) {
    if (lines[lines.length - 1].length + piece.length >= WIDTH) lines.push(`  ${piece}`);
    else lines[lines.length - 1] += ` ${piece}`;
  }
  return lines.join('\n');
}
