import { isRowSection, Section } from '../dialects/headings';
import type { LpDocument } from '../model/document';
import {
  firstUseOf,
  nextPlace,
  partAt,
  placesWithin,
  statementSpan,
  statementStart,
  type Place,
} from '../model/statements';
import { Status } from '../model/variables';
import { Flag, Item, namesVariable } from '../syntax/items';
import type { Span } from '../text/span';
import { formatInterval, formatNumber } from '../text/wording';
import { visibleSpans } from './semantic-tokens';
import type { ShownSolution } from './solution';

export interface InlayHint {
  offset: number;
  label: string;
}

const SHOWN_DIGITS = 6;

export function inlayHintsIn(
  document: LpDocument,
  span: Span,
  showsBounds: boolean,
  solution?: ShownSolution,
): InlayHint[] {
  const hints: (InlayHint | undefined)[] = [];
  // A screen may hold a hundred bounds of one variable, which may have thousands.
  const homes = new Map<number, Place>();
  const homeOf = (name: number): Place => {
    const known = homes.get(name);
    if (known) return known;
    const declarations = document.index.declarationsOf(name);
    const home = declarations.findLast(({ section }) => section === Section.Bounds) ?? declarations[0];
    homes.set(name, home);
    return home;
  };
  for (const visible of visibleSpans(document, span)) {
    for (const place of placesWithin(document.tree, visible)) {
      if (solution) hints.push(valueHint(document, place, solution));
      if (showsBounds) hints.push(boundHint(document, place, homeOf, solution !== undefined));
    }
  }
  return hints.filter((hint) => hint !== undefined);
}

/** Once for each variable that has a side by default: at its last bound, else its listing, else its first use. */
function boundHint(
  document: LpDocument,
  place: Place,
  homeOf: (name: number) => Place,
  isSolved: boolean,
): InlayHint | undefined {
  const { index, tree } = document;
  const { kind, name, end } = partAt(place);
  if (!namesVariable(kind)) return undefined;
  const isHere = (other: Place | undefined): boolean => other?.block === place.block && other.index === place.index;
  if (!index.facts.has(name, Status.Declared)) {
    const isFirst = !isSolved && index.uses.first(name) === place.block && isHere(firstUseOf(document, name));
    return isFirst ? { offset: end, label: `in ${formatInterval(0, Infinity)}` } : undefined;
  }
  if (kind !== Item.Declared || !isHere(homeOf(name))) return undefined;
  const { lower, upper, lowerFrom, upperFrom } = index.domainOf(name);
  const isWritten = (section: Section | undefined): boolean => section === Section.Bounds || section === Section.Free;
  const isEvident = place.block.items.section(place.index) === Section.Binary && lower === 0 && upper === 1;
  if (isEvident || (isWritten(lowerFrom?.section) && (isWritten(upperFrom?.section) || upper === Infinity)))
    return undefined;
  const isBound = place.block.items.section(place.index) === Section.Bounds;
  return {
    offset: isBound ? statementSpan(tree, statementStart(tree, place)).end : end,
    label: `in ${formatInterval(lower, upper)}`,
  };
}

function valueHint(document: LpDocument, place: Place, solution: ShownSolution): InlayHint | undefined {
  const { tree } = document;
  const { kind, name, end, flags } = partAt(place);
  const section = place.block.items.section(place.index);
  if (kind === Item.Heading && section === Section.Objective)
    return { offset: end, label: `= ${formatNumber(solution.objective, 9)}` };
  if (namesVariable(kind) && !(flags & Flag.Twofold) && kind !== Item.Condition) {
    const value = solution.valueOf(document.variableName(name));
    return value === undefined ? undefined : { offset: end, label: `=${formatNumber(value, SHOWN_DIGITS)}` };
  }
  const next = nextPlace(tree, place);
  if (!isRowSection(section) || (next && !next.block.items.has(next.index, Flag.First))) return undefined;
  const row = solution.rowAt(statementStart(tree, place));
  const dual = row?.dual === undefined ? '' : `, dual ${formatNumber(row.dual, SHOWN_DIGITS)}`;
  return row && { offset: end, label: `slack ${formatNumber(row.slack, SHOWN_DIGITS)}${dual}` };
}
