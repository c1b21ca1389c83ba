// From a solve's spans to the items of a document, by which a solution is kept through edits.
import type { LpDocument } from '../../document/document';
import { ordinalsOf } from '../../document/fingerprint';
import { partAt, placeBefore, placesWithin, type Place } from '../../document/statements';
import type { Culprit, Outcome, Solution } from '../../solve';
import { summaryOf } from '../../solve/summary';
import { Flag, Item, namesVariable } from '../../syntax/items';
import type { SyntaxTree } from '../../syntax/tree';
import type { SolutionData } from '../kept-solution';

type Mark = SolutionData['marks'][number];

/** With at most `most` marks of each kind. */
export function solutionDataOf({ tree }: LpDocument, outcome: Outcome, most: number): SolutionData {
  const ordinalOf = ordinalsOf(tree);
  const marks: Mark[] = [];
  const mark = (place: Place | undefined, content: Omit<Mark, 'ordinal'>): void => {
    if (place) marks.push({ ...content, ordinal: ordinalOf(place) });
  };
  if ('obstacles' in outcome) {
    for (const { start, message, isMistake } of outcome.obstacles.slice(0, most))
      if (!isMistake) mark(placeBefore(tree, start), { code: 'cannot-solve', isStatement: true, message, link: '' });
    return {
      objective: undefined,
      hasFixedIntegers: false,
      culpritCount: 0,
      values: new Map(),
      rows: new Map(),
      marks,
    };
  }
  const { objective, hasFixedIntegers, values, rows, conflict, runaways = [], leaks } = outcome;
  const culprits = conflict?.members ?? runaways;
  const summary = summaryOf(outcome);
  for (const culprit of culprits.slice(0, most)) {
    const { kind, description } = culprit;
    const link = capitalised(description);
    mark(placeOf(tree, culprit), {
      code: conflict ? 'conflict' : 'unbounded',
      isStatement: kind === 'constraint',
      message: conflict
        ? `${link} is part of a conflict. ${summary}`
        : `${description}, which makes the model unbounded. Give it a bound, or a row that limits it.`,
      link,
    });
  }
  for (const leak of leaks.slice(0, most)) {
    const message = `${capitalised(leak.description)}. ${leak.advice}`;
    mark(placeOf(tree, leak), { code: 'leaking-big-m', isStatement: true, message, link: '' });
  }
  const culpritCount = culprits.length;
  return { objective, hasFixedIntegers, culpritCount, values: new Map(values), rows: byOrdinal(tree, rows), marks };
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** A constraint's first item, or the item in the span that names the variable. */
function placeOf(tree: SyntaxTree, culprit: Culprit): Place | undefined {
  const variable = tree.variables.find(culprit.name);
  for (const place of placesWithin(tree, culprit)) {
    const { kind, flags, name, end } = partAt(place);
    if (end <= culprit.start || kind === Item.Heading) continue;
    if (culprit.kind === 'constraint' ? flags & Flag.First : namesVariable(kind) && name === variable) return place;
  }
  return undefined;
}

/** One pass finds every row's first item, since that is what its anchor ends with. */
function byOrdinal(tree: SyntaxTree, rows: Solution['rows']): SolutionData['rows'] {
  const ordinalOf = ordinalsOf(tree);
  const found: SolutionData['rows'] = new Map();
  for (const block of tree.blocks) {
    const { items, start } = block;
    for (let index = block.lead; index < items.count; index = items.nextStatement(index + 1)) {
      if (found.size === rows.length) return found;
      const { anchor, activity, slack, dual } = rows[found.size];
      if (items.kind(index) !== Item.Heading && start + items.end(index) === anchor.end)
        found.set(ordinalOf({ block, index }), { activity, slack, dual });
    }
  }
  return found;
}
