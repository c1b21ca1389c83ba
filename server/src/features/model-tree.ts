// The Model view, a level at a time. A node's id is its path, so the tree keeps its shape across edits.
import { describeDomain } from '../checks/declarations';
import { Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import { VARIABLE_TYPES } from '../model/domain';
import { headingsOf, partAt, sectionOf, statementSpan, type Place } from '../document/statements';
import { Flag, Item } from '../syntax/items';
import type { Span } from '../text/span';
import { count, excerpt, formatNumber, groupDigits } from '../text/wording';
import {
  countSections,
  countTotals,
  Magnitudes,
  MOST_FAMILIES,
  OTHER_FAMILIES,
  type FamilyCount,
  type SectionCount,
} from './census';
import { Families } from './families';
import { definitionsOf } from './navigation';
import { familyTitle, membersOf, rowTitle } from './outline';

export interface ModelNode {
  label: string;
  description: string;
  kind: 'objective' | 'group' | 'fact' | 'family' | 'row' | 'variable';
  /** Present if it has children: what to ask for to get them. */
  id?: string;
  span?: Span;
}

/** The most children of a node. A longer list is split into ranges, and those again. */
const PAGE = 100;
/** Beyond these, a last node counts the rest. */
const MOST_ROW_FAMILIES = 5 * MOST_FAMILIES;

export function modelChildren(document: LpDocument, id = ''): ModelNode[] {
  const [group, ...path] = id.split('/');
  if (group === 'rows') return rowNodes(document, path);
  if (group === 'variables') return variableNodes(document, path);
  if (group === 'numbers') return numberNodes(document);
  return document.detection.otherLanguage ? [] : rootNodes(document);
}

function rootNodes(document: LpDocument): ModelNode[] {
  const totals = countTotals(document);
  const heading = headingsOf(document).find(({ section }) => section === Section.Objective);
  const sense = heading && heading.flags & Flag.Maximise ? 'maximise' : 'minimise';
  const rows = rowFamilies(document).reduce((sum, { family }) => sum + family.count, 0);
  return [
    {
      kind: 'objective',
      label: 'Objective',
      description: `${sense}, ${count(totals.objectiveTerms, 'term')}`,
      span: heading && { start: heading.start, end: heading.end },
    },
    { kind: 'group', label: 'Constraints', description: groupDigits(rows), id: 'rows' },
    { kind: 'group', label: 'Variables', description: groupDigits(variablesOf(document).length), id: 'variables' },
    { kind: 'group', label: 'Coefficients', description: count(totals.nonzeros, 'nonzero'), id: 'numbers' },
  ];
}

function rowFamilies(document: LpDocument): { section: SectionCount; family: FamilyCount; key: string }[] {
  const isRow = ({ first }: FamilyCount): boolean => sectionOf(first) !== Section.Objective;
  return countSections(document).flatMap((section, i) =>
    [...section.families.values()].filter(isRow).map((family) => ({ section, family, key: `${i}:${family.family}` })),
  );
}

function rowNodes(document: LpDocument, [key, range]: string[]): ModelNode[] {
  const families = rowFamilies(document);
  const rowNode = (first: Place): ModelNode => {
    const { start, end, kind } = partAt(first);
    const body = document.text.slice(
      kind === Item.Label ? end : start,
      Math.min(statementSpan(document.tree, first).end, end + 300),
    );
    return {
      kind: 'row',
      label: rowTitle(document, first),
      description: excerpt(body.replace(/^\s*:\s*/, '')),
      span: { start, end },
    };
  };
  if (key !== undefined) {
    const found = families.find((candidate) => candidate.key === key);
    return found ? page([...membersOf(document, found.section, found.family)], `rows/${key}`, range, rowNode) : [];
  }
  const nodes = families.slice(0, MOST_ROW_FAMILIES).map(({ family, key }): ModelNode => {
    const first = rowNode(family.first);
    if (family.count === 1) return first;
    return {
      kind: 'family',
      label: familyTitle(document, family.family),
      description: count(family.count, 'row'),
      id: `rows/${key}`,
      span: first.span,
    };
  });
  const rest = families.length - nodes.length;
  if (rest) nodes.push({ kind: 'fact', label: 'Not listed', description: count(rest, 'more family', 'more families') });
  return [tally('By sense', Object.entries(countTotals(document).senses)), ...nodes];
}

function variableNodes(document: LpDocument, [key, range]: string[]): ModelNode[] {
  const { facts } = document.index;
  const families = Families.of(document.tree.variables);
  const all = variablesOf(document);
  const members = new Map<number, number[]>();
  for (const variable of all) {
    const own = families.familyOf(variable);
    const family = members.has(own) || members.size < MOST_FAMILIES ? own : OTHER_FAMILIES;
    if (!members.get(family)?.push(variable)) members.set(family, [variable]);
  }
  const variableNode = (variable: number): ModelNode => ({
    kind: 'variable',
    label: excerpt(document.variableName(variable)),
    description: describeDomain(document.index.domainOf(variable)),
    span: definitionsOf(document, variable)[0],
  });
  if (key !== undefined) return page(members.get(Number(key)) ?? [], `variables/${key}`, range, variableNode);
  const byType = (variables: number[]): [string, number][] =>
    VARIABLE_TYPES.map((type) => [
      type,
      variables.reduce((sum, variable) => sum + Number(facts.type(variable) === type), 0),
    ]);
  const nodes = [...members].map(([family, variables]): ModelNode => {
    const first = variableNode(variables[0]);
    if (variables.length === 1) return first;
    const label = family === OTHER_FAMILIES ? familyTitle(document, family) : excerpt(families.title(family));
    return { ...tally(label, byType(variables)), kind: 'family', id: `variables/${family}`, span: first.span };
  });
  return [tally('By type', byType(all)), ...nodes];
}

function numberNodes(document: LpDocument): ModelNode[] {
  const { coefficients, costs, sides } = countTotals(document);
  const bounds = new Magnitudes();
  for (const variable of variablesOf(document)) {
    bounds.add(document.index.facts.least(variable));
    bounds.add(document.index.facts.greatest(variable));
  }
  const ranges = { Matrix: coefficients, Objective: costs, 'Right-hand sides': sides, Bounds: bounds };
  return Object.entries(ranges).map(([label, { least, greatest }]) => ({
    kind: 'fact',
    label,
    description: greatest ? `${formatNumber(least, 4)} to ${formatNumber(greatest, 4)}` : 'none',
  }));
}

function variablesOf({ tree, index }: LpDocument): number[] {
  const variables: number[] = [];
  for (let name = 0; name < tree.variables.size; name++) if (index.isVariable(name)) variables.push(name);
  return variables;
}

function tally(label: string, counts: [string, number][]): ModelNode {
  const parts = counts.filter(([, amount]) => amount > 0).map(([name, amount]) => `${groupDigits(amount)} ${name}`);
  return { kind: 'fact', label, description: parts.join(', ') || 'none' };
}

/** `range` is `FROM-TO`, or absent for the whole list. */
function page<T>(members: T[], id: string, range: string | undefined, nodeOf: (member: T) => ModelNode): ModelNode[] {
  const [from, limit] = range?.split('-').map(Number) ?? [0, Infinity];
  const to = Math.min(limit, members.length);
  if (to - from <= PAGE) return members.slice(from, to).map(nodeOf);
  let step = PAGE;
  while (step * PAGE < to - from) step *= PAGE;
  return Array.from({ length: Math.ceil((to - from) / step) }, (_, i) => {
    const start = from + i * step;
    const end = Math.min(from + (i + 1) * step, to);
    const first = nodeOf(members[start]);
    const last = nodeOf(members[end - 1]);
    return {
      kind: 'family',
      label: `${first.label} … ${last.label}`,
      description: groupDigits(end - start),
      id: `${id}/${start}-${start + step}`,
      span: first.span,
    };
  });
}
