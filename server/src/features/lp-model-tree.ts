// The Model view of an LP document. It reads the counts that are kept with each block, and builds no model.
import { describeDomain } from '../checks/declarations';
import { Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import { objectiveHeading } from '../document/objective';
import { partAt, sectionOf, statementSpan, type Place } from '../document/statements';
import { Flag, Item } from '../syntax/items';
import { excerpt } from '../text/wording';
import { countSections, listingsOf } from './census';
import { groupInList, type Listing } from './families/groups';
import { LpFamilies } from './families/lp';
import { childrenIn, type ModelNode, type TreeSource } from './model-tree';
import { definitionsOf } from './navigation';
import { rowTitle } from './outline';
import { countTotals, Magnitudes } from './totals';

export function modelChildren(document: LpDocument, id = '', families = LpFamilies.byStems(document)): ModelNode[] {
  return document.detection.otherLanguage ? [] : childrenIn(sourceOf(document, families), id);
}

function sourceOf(document: LpDocument, families: LpFamilies): TreeSource<Place> {
  const { index } = document;
  return {
    objective() {
      const heading = objectiveHeading(document);
      return {
        isMaximised: Boolean(heading && heading.flags & Flag.Maximise),
        terms: countTotals(document).objectiveTerms,
        span: heading && { start: heading.start, end: heading.end },
      };
    },
    nonzeros: () => countTotals(document).nonzeros,
    senses: () => countTotals(document).senses,
    ranges() {
      const { coefficients, costs, sides } = countTotals(document);
      const bounds = new Magnitudes();
      for (const variable of variablesOf(document)) {
        bounds.add(index.facts.least(variable));
        bounds.add(index.facts.greatest(variable));
      }
      return { matrix: coefficients.range, objective: costs.range, rhs: sides.range, bounds: bounds.range };
    },
    rowListings: () =>
      countSections(document, families).flatMap((section, i) =>
        listingsOf(section, families)
          .filter(({ first }) => sectionOf(first) !== Section.Objective)
          .map((listing) => ({ ...listing, key: `${i}:${listing.group}` })),
      ),
    rowNode: (first) => rowNode(document, first),
    variableCount: () => variablesOf(document).length,
    variableListings: () => variableListings(document, families),
    variableNode: (variable) => ({
      kind: 'variable',
      label: excerpt(document.variableName(variable)),
      description: describeDomain(index.domainOf(variable)),
      span: definitionsOf(document, variable)[0],
    }),
    typeOf: (variable) => index.facts.type(variable),
  };
}

function rowNode(document: LpDocument, first: Place): ModelNode {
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
}

function variableListings(document: LpDocument, { variables }: LpFamilies): Listing<number>[] {
  const lists = new Map<number, number[]>();
  for (const variable of variablesOf(document)) {
    const group = groupInList(variables.groupOf(variable), lists);
    const list = lists.get(group);
    if (list) list.push(variable);
    else lists.set(group, [variable]);
  }
  return Array.from(lists, ([group, list]) => ({
    ...variables.titleOf(group),
    group,
    count: list.length,
    first: list[0],
    members: () => list,
  }));
}

function variablesOf({ tree, index }: LpDocument): number[] {
  const variables: number[] = [];
  for (let name = 0; name < tree.variables.size; name++) if (index.isVariable(name)) variables.push(name);
  return variables;
}
