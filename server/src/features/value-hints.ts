// A solution's values. They stand at the end of a line, behind a bar, where they cannot be read as part of the model.
import { isRowSection, Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import {
  firstUseOf,
  nextPlace,
  partAt,
  placesWithin,
  sectionOf,
  statementStart,
  type Place,
} from '../document/statements';
import { Status } from '../document/variables';
import { Flag, Item, namesVariable } from '../syntax/items';
import type { Span } from '../text/span';
import { excerpt, formatNumber, groupDigits } from '../text/wording';
import type { InlayHint } from './inlay-hints';
import { rowTitle } from './outline';
import { LONGEST_LINE } from './semantic-tokens';
import type { ShownSolution } from './solution';

const SHOWN_DIGITS = 6;
const OBJECTIVE_DIGITS = 9;
/** Of the rows, and of the variables, on one line. Hovers give the rest. */
const MOST_ON_A_LINE = 12;
const LONGEST_NAME = 40;
/** Sets a hint apart from the row before it. */
export const BAR = '│';

export function* valueHintsIn(document: LpDocument, spans: Span[], solution: ShownSolution): Generator<InlayHint> {
  const { text } = document;
  for (const span of spans) {
    for (let offset = span.start; offset <= span.end;) {
      const line = text.lineAround(offset);
      const isDrawn = line.end - line.start <= LONGEST_LINE && line.end >= offset;
      const groups = isDrawn ? describeLine(document, line, solution) : [];
      if (groups.length) yield { offset: line.end, label: groups.map((group) => `${BAR} ${group}`).join(' ') };
      offset = Math.max(offset, line.end) + 1;
    }
  }
}

/** The objective, the rows that end on the line, and its variables that are declared there, or nowhere. */
function describeLine(document: LpDocument, line: Span, solution: ShownSolution): string[] {
  const { tree } = document;
  const objective: string[] = [];
  const rows: Place[] = [];
  const variables = new Set<number>();
  for (const place of placesWithin(tree, line)) {
    const { kind, name, end } = partAt(place);
    if (end > line.end) continue;
    const section = sectionOf(place);
    if (kind === Item.Heading && section === Section.Objective)
      objective[0] = `objective ${formatNumber(solution.objective, OBJECTIVE_DIGITS)}`;
    if (kind === Item.Declared || (namesVariable(kind) && isFirstOfUndeclared(document, place, name)))
      variables.add(name);
    const next = nextPlace(tree, place);
    if (isRowSection(section) && kind !== Item.Heading && (!next || next.block.items.has(next.index, Flag.First)))
      rows.push(statementStart(tree, place));
  }
  const values = [...variables].flatMap((variable) => {
    const name = document.variableName(variable);
    const value = solution.valueOf(name);
    return value === undefined ? [] : `${excerpt(name, LONGEST_NAME)} = ${formatNumber(value, SHOWN_DIGITS)}`;
  });
  return [...objective, ...shortened(describeRows(document, rows, solution)), shortened(values).join(', ')].filter(
    Boolean,
  );
}

function describeRows(document: LpDocument, firsts: Place[], solution: ShownSolution): string[] {
  const solved = firsts.flatMap((first) => {
    const row = solution.rowAt(first);
    return row ? [{ first, ...row }] : [];
  });
  return solved.map(({ first, slack, dual }) => {
    const isNamed = solved.length > 1 && partAt(first).kind === Item.Label;
    const ending = dual === undefined ? '' : `, dual ${formatNumber(dual, SHOWN_DIGITS)}`;
    return `${isNamed ? `${rowTitle(document, first)}: ` : ''}slack ${formatNumber(slack, SHOWN_DIGITS)}${ending}`;
  });
}

function isFirstOfUndeclared(document: LpDocument, { block, index }: Place, variable: number): boolean {
  const { facts, uses } = document.index;
  return (
    !facts.has(variable, Status.Declared) &&
    uses.first(variable) === block &&
    firstUseOf(document, variable)?.index === index
  );
}

function shortened(entries: string[]): string[] {
  const rest = entries.length - MOST_ON_A_LINE;
  return rest > 0 ? [...entries.slice(0, MOST_ON_A_LINE), `and ${groupDigits(rest)} more`] : entries;
}
