import { isSemi } from '../../model/domain';
import {
  nameSpanOf,
  objectiveAt,
  rowAt,
  sideSpanOf,
  variableAt,
  type Expression,
  type Variable,
} from '../../model/views';
import { count, formatInterval, formatNumber } from '../../text/wording';
import type { Hover } from '../hover';
import { codeBlock, codeSpan } from '../markdown';
import { describeUses } from '../uses';
import { objectiveAlgebra, rowAlgebra } from './algebra';
import { sectionAt, type MpsDocument } from './document';
import { meaningOf } from './keywords';
import { symbolAt, type MpsSymbol } from './symbols';
import { findUsesInModel, markUsers } from './uses';

const ROLE_TITLES = { constraint: 'constraint', lazy: 'lazy constraint', cut: 'user cut' };
const DESCRIBERS = { column: describeColumn, row: describeRow, objective: describeObjective };

export function hoverInMps(document: MpsDocument, offset: number): Hover | undefined {
  const symbol = symbolAt(document, offset);
  const paragraphs = symbol && describe(document, symbol);
  return paragraphs && { start: symbol.start, end: symbol.end, markdown: paragraphs.join('\n\n') };
}

function describe(document: MpsDocument, symbol: MpsSymbol): string[] | undefined {
  if ('word' in symbol) {
    const meaning = meaningOf(symbol.kind, symbol.word, symbol.section);
    return meaning ? [codeSpan(symbol.word), meaning] : undefined;
  }
  const caveat = document.mistakes.length ? ['The file has errors, so this may not be all that is meant.'] : [];
  return [...DESCRIBERS[symbol.kind](document, symbol.index), ...caveat];
}

function describeColumn(document: MpsDocument, column: number): string[] {
  const { model } = document;
  const variable = variableAt(model, column);
  const { name, type, lower, upper } = variable;
  const { variables, coefficients } = objectiveAt(model, 0);
  const costAt = variables.indexOf(column);
  const otherwise = markUsers(model.objectives, column).includes(1)
    ? 'No linear term in the first objective'
    : 'Not in the objective';
  const facts = [
    `Lower bound ${formatNumber(lower)} (${sideOrigin(document, variable, 'lower')})`,
    `Upper bound ${formatNumber(upper)} (${sideOrigin(document, variable, 'upper')})`,
    `Type ${type} (${typeOrigin(document, column)})`,
    costAt < 0 ? otherwise : `Objective coefficient ${formatNumber(coefficients[costAt])}`,
    describeUses(document.text, findUsesInModel(model, column)),
  ];
  return [
    `${codeSpan(name)}: **${type}** ${isSemi(type) ? 'at 0 or ' : ''}in ${codeSpan(formatInterval(lower, upper))}`,
    facts.map((fact) => `- ${fact}`).join('\n'),
  ];
}

function sideOrigin(document: MpsDocument, variable: Variable, side: 'lower' | 'upper'): string {
  const bound = sideSpanOf(document.model.columns, variable.index, side);
  if (bound) return boundAt(document, bound.start);
  if (side === 'upper') return variable.upper === Infinity ? 'default' : 'default between integer markers';
  if (variable.lower === 0) return 'default';
  return variable.lower < 0 ? 'default under a negative upper bound' : `default for ${codeSpan('SC')}`;
}

function typeOrigin(document: MpsDocument, column: number): string {
  const source = nameSpanOf(document.model.columns, column, 'typeSources');
  if (!source) return 'default';
  return sectionAt(document, source.end)?.kind === 'columns'
    ? `between integer markers, line ${document.text.lineNumber(source.end)}`
    : boundAt(document, source.end);
}

/** The type and the number of the line of `BOUNDS` that holds `offset`. */
function boundAt({ text }: MpsDocument, offset: number): string {
  const type = text.read(text.lineAround(offset)).trimStart().slice(0, 2);
  return `${codeSpan(type)}, line ${text.lineNumber(offset)}`;
}

function describeRow({ model, text }: MpsDocument, index: number): string[] {
  const row = rowAt(model, index);
  const title = `${row.indicator ? 'indicator ' : ''}${ROLE_TITLES[row.role]}`;
  return [
    `${codeSpan(row.name ?? '')}: **${title}** with ${sizeOf(row)}, declared on line ${text.lineNumber(row.start)}`,
    codeBlock(rowAlgebra(model, row)),
  ];
}

function describeObjective({ model }: MpsDocument, index: number): string[] {
  const objective = objectiveAt(model, index);
  const sense = model.sense === 'max' ? 'maximised' : 'minimised';
  return [
    `${codeSpan(objective.name ?? '')}: **objective**, ${sense}, with ${sizeOf(objective)}`,
    codeBlock(objectiveAlgebra(model, objective)),
  ];
}

function sizeOf({ variables, quadratic }: Expression): string {
  return `${count(variables.length, 'term')}${quadratic ? ` and ${count(quadratic.length, 'quadratic term')}` : ''}`;
}
