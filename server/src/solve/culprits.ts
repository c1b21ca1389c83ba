// The places in the text that an explanation points at.
import type { ModelFile } from '../formats/file';
import { isBinary, isSemi } from '../model/domain';
import { Written, type Model } from '../model/model';
import { labelOf, nameSpanOf, sideSpanOf, spanOf, variableAt } from '../model/views';
import { nameAt } from '../text/names';
import type { Span } from '../text/span';
import { formatInterval, formatNumber, quote, shortNumber } from '../text/wording';
import type { Member } from './conflict';
import type { Leak } from './leaks';

/** A constraint, a bound or a variable that an explanation points at. */
export interface Culprit extends Span {
  kind: 'constraint' | 'bound' | 'variable';
  /** A row without a label goes by its line. */
  name: string;
  description: string;
}

const NOWHERE: Span = { start: 0, end: 0 };

export function culpritOf({ model, text }: ModelFile, { kind, index }: Member): Culprit {
  if (kind !== 'row' && kind !== 'set') return boundOf(model, kind, index);
  const sums = kind === 'row' ? model.rows : model.sets;
  const name = labelOf(sums, index);
  const span = spanOf(sums, index);
  const line = `line ${text.lineNumber(span.start)}`;
  const description = name ? `the ${kind} ${quote(name)}` : `the ${kind} on ${line}`;
  return { kind: 'constraint', name: name ?? line, description, ...span };
}

export function runawaysOf({ columns }: Model, rates: ArrayLike<number>): Culprit[] {
  const runaways: Culprit[] = [];
  for (let column = 0; column < columns.count; column++) {
    if (!rates[column]) continue;
    const name = nameAt(columns.names, column);
    const description = `${quote(name)} can ${rates[column] > 0 ? 'grow' : 'fall'} without limit`;
    runaways.push({ kind: 'variable', name, description, ...(nameSpanOf(columns, column, 'firstUses') ?? NOWHERE) });
  }
  return runaways;
}

export function leakOf(file: ModelFile, { row, variable, coefficient, value, amount }: Leak): Culprit {
  const { model } = file;
  const culprit = culpritOf(file, { kind: 'row', index: row });
  const whole = Math.round(value) + 0;
  const hair = shortNumber(Math.abs(value - whole), 2);
  const nearly = whole ? `${whole} ${value < whole ? '-' : '+'} ${hair}` : shortNumber(value, 2);
  const passes = `${quotedName(model, variable)} = ${nearly} passes for ${whole}`;
  const effect = `times ${shortNumber(Math.abs(coefficient))} it lets ${shortNumber(amount, 6)} through`;
  return {
    ...culprit,
    description: `the ${leakNoun(model, variable)} in ${culprit.description} leaks: ${passes}, and ${effect}`,
  };
}

export function leakNoun(model: Model, variable: number): string {
  return isBinary(variableAt(model, variable)) ? 'big-M' : 'large coefficient';
}

export function quotedName({ columns }: Model, variable: number): string {
  return quote(nameAt(columns.names, variable));
}

function boundOf(model: Model, kind: 'bounds' | 'lower' | 'upper', column: number): Culprit {
  const { columns } = model;
  const { name, type, lower, upper } = variableAt(model, column);
  const keepsFromZero = lower > 0 ? 'lower' : 'upper';
  const side = kind === 'bounds' ? keepsFromZero : kind;
  const span =
    sideSpanOf(columns, column, side) ??
    (kind === 'bounds' && isSemi(type) ? nameSpanOf(columns, column, 'typeSources') : undefined) ??
    nameSpanOf(columns, column, 'firstDeclarations') ??
    nameSpanOf(columns, column, 'firstUses') ??
    NOWHERE;
  const bound = {
    bounds: `${name} is 0 or in ${formatInterval(lower, upper)}`,
    lower: `${name} >= ${formatNumber(lower)}`,
    upper: `${name} <= ${formatNumber(upper)}`,
  }[kind];
  const isWritten = columns.written[column] & (side === 'lower' ? Written.Lower : Written.Upper);
  return { kind: 'bound', name, description: `the ${isWritten ? '' : 'implied '}bound ${quote(bound)}`, ...span };
}
