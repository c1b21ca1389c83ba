import { sectionName } from '../checks/declarations';
import { isRowSection, isSetSection, Section } from '../dialects/headings';
import { attachedComments, variableComments } from '../document/comments';
import type { LpDocument } from '../document/document';
import { isSemi } from '../model/domain';
import type { Declaration } from '../document/resolve';
import { readingsOf } from '../document/readings';
import {
  headingsOf,
  labelPlace,
  partAt,
  sectionOf,
  symbolAt,
  visitStatement,
  type Place,
} from '../document/statements';
import { Status } from '../document/variables';
import { Flag, Item, namesLabel, namesVariable } from '../syntax/items';
import type { Span } from '../text/span';
import { count, formatInterval, formatNumber, listOf } from '../text/wording';
import { explainKeyword } from './keywords';
import { findUses, type LpUses } from './lp-uses';
import { codeSpan, escapeMarkdown } from './markdown';
import type { ShownSolution } from './solution';
import { describeUses } from './uses';

export interface Hover extends Span {
  markdown: string;
}

const MOST_COMMENTS = 20;
const SHOWN_DIGITS = 9;

export function hoverAt(document: LpDocument, offset: number, solution?: ShownSolution): Hover | undefined {
  const symbol = symbolAt(document.tree, offset);
  if (!symbol) return undefined;
  const { kind, name, start, end } = symbol;
  let paragraphs: string[];
  if (namesVariable(kind)) paragraphs = describeVariable(document, name, solution);
  else if (namesLabel(kind))
    paragraphs = describeLabel(document, (kind === Item.LabelUse && labelPlace(document, name)) || symbol, solution);
  else paragraphs = explainKeyword(document, symbol);
  return { start, end, markdown: paragraphs.filter(Boolean).join('\n\n') };
}

function describeVariable(document: LpDocument, variable: number, solution?: ShownSolution): string[] {
  const name = document.variableName(variable);
  const { type, lower, upper, lowerFrom, upperFrom, integerFrom, semiFrom } = document.index.domainOf(variable);
  const lineOf = (declaration: Declaration): string => `line ${document.text.lineNumber(partAt(declaration).start)}`;
  const origin = (side: Declaration | undefined, isLower: boolean): string => {
    if (!side) return integerFrom ? `default for ${sectionName(document, integerFrom.section)}` : 'default';
    const isWritten =
      side.section === Section.Bounds || side.section === Section.Free || (isLower && side.lower !== undefined);
    return isWritten ? lineOf(side) : `default for ${sectionName(document, side.section)}`;
  };
  const listings = [integerFrom, semiFrom].filter((listing) => listing !== undefined);
  const typeOrigin = listings
    .map((listing) => `${sectionName(document, listing.section)}, ${lineOf(listing)}`)
    .join('; ');
  const threshold = type === 'partial-integer' ? semiFrom?.lower : undefined;
  const uses = findUses(document, variable);
  const facts = [
    `Lower bound ${formatNumber(lower)} (${origin(lowerFrom, true)})`,
    `Upper bound ${formatNumber(upper)} (${origin(upperFrom, false)})`,
    `Type ${type} (${typeOrigin || 'default'})${threshold === undefined ? '' : `, whole up to ${formatNumber(threshold)}`}`,
    describeCost(uses),
    describeUses(document.text, uses),
  ];
  const value = solution?.valueOf(name);
  return [
    `${codeSpan(name)}: **${type}** ${isSemi(type) ? 'at 0 or ' : ''}in ${codeSpan(formatInterval(lower, upper))}`,
    value === undefined ? '' : `**Value ${formatNumber(value, SHOWN_DIGITS)}**`,
    describeComments(variableComments(document, variable)),
    facts.map((fact) => `- ${fact}`).join('\n'),
    describeOtherReadings(document, variable),
  ];
}

function describeOtherReadings({ index, dialect }: LpDocument, variable: number): string {
  if (!index.facts.has(variable, Status.Disputed)) return '';
  const others = readingsOf(index.declarationsOf(variable), dialect).slice(1);
  const clauses = others.map(
    ({ domain: { type, lower, upper }, solvers }) =>
      `${type} in ${codeSpan(formatInterval(lower, upper))} for ${listOf(solvers.map(({ title }) => title))}`,
  );
  return `Solvers differ: it is ${clauses.join('; ')}.`;
}

function describeCost({ cost, isInObjective }: LpUses): string {
  if (cost !== undefined) return `Objective coefficient ${formatNumber(cost)}`;
  return isInObjective ? 'No linear term in the first objective' : 'Not in the objective';
}

function describeLabel(document: LpDocument, label: Place, solution?: ShownSolution): string[] {
  const section = sectionOf(label);
  const sides: string[] = [];
  let terms = 0;
  let quadratic = 0;
  let setType = section === Section.Sets1 ? 1 : section === Section.Sets2 ? 2 : 0;
  let isIndicator = false;
  visitStatement(document.tree, label, ({ items }, i) => {
    const kind = items.kind(i);
    if (kind === Item.Term || kind === Item.Member) terms++;
    else if (kind === Item.Factor) quadratic++;
    else if (kind === Item.SetType) setType = items.value(i);
    else if (kind === Item.Condition) isIndicator = true;
    else if (kind === Item.Side) {
      const relation = !items.has(i, Flag.Lower) ? '<=' : items.has(i, Flag.Upper) ? '=' : '>=';
      sides.push(codeSpan(`${relation} ${formatNumber(items.value(i))}`));
    }
  });
  const size = `${count(terms, 'term')}${quadratic ? ` and ${count(quadratic, 'quadratic term')}` : ''}`;
  let summary = 'a general constraint';
  let values = '';
  if (section === Section.Objective) {
    const isMaximised =
      (headingsOf(document).find((heading) => heading.section === section)?.flags ?? 0) & Flag.Maximise;
    summary = `**objective**, ${isMaximised ? 'maximised' : 'minimised'}, with ${size}`;
    if (solution) values = `**Value ${formatNumber(solution.objective, SHOWN_DIGITS)}**`;
  } else if (setType || isSetSection(section))
    summary = `**set**${setType ? ` of type ${setType}` : ''}, with ${count(terms, 'member')}`;
  else if (isRowSection(section)) {
    const role = section === Section.Lazy ? 'lazy constraint' : section === Section.Cuts ? 'user cut' : 'constraint';
    summary = `**${isIndicator ? 'indicator ' : ''}${role}** ${sides.join(' and ') || 'without a side'}, with ${size}`;
    values = solution ? describeRowValues(label, solution) : '';
  }
  return [
    `${codeSpan(document.labelName(partAt(label).name))}: ${summary}`,
    values,
    describeComments(attachedComments(document, label)),
  ];
}

function describeRowValues(first: Place, solution: ShownSolution): string {
  const row = solution.rowAt(first);
  if (!row) return '';
  const [activity, slack] = [row.activity, row.slack].map((value) => formatNumber(value, SHOWN_DIGITS));
  if (row.dual === undefined) return `**Value ${activity}, slack ${slack}**`;
  return `**Value ${activity}, slack ${slack}, dual ${formatNumber(row.dual, SHOWN_DIGITS)}**${solution.hasFixedIntegers ? ' (with the integers fixed)' : ''}`;
}

function describeComments(comments: string[]): string {
  return comments
    .slice(-MOST_COMMENTS)
    .map((comment) => `> ${escapeMarkdown(comment)}`)
    .join('  \n');
}
