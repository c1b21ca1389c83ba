import { isRowSection, Section } from '../../dialects/headings';
import { LpDocument } from '../../document/document';
import {
  headingsOf,
  partAt,
  readStatement,
  statementsFrom,
  statementStartAt,
  symbolAt,
} from '../../document/statements';
import { Item, namesVariable } from '../../syntax/items';
import type { Edit, Span } from '../../text/span';
import { COMPLEMENT_ALLOCATION } from './complement-allocation';
import { FLIP_CONSTRAINT } from './flip-constraint';
import { FLIP_DOMAIN } from './flip-domain';
import { FLIP_OBJECTIVE } from './flip-objective';
import { forget } from './memory';
import { PIECEWISE_PENALTY } from './piecewise-penalty';
import { REFORMULATION_IDS, type Candidate, type Reformulation, type ReformulationId } from './reformulation';
import { Rewrite } from './rewrite';
import { SEPARATE_CONSTRAINT } from './separate-constraint';

export const REFORMULATIONS: Record<ReformulationId, Reformulation> = {
  'flip-domain': FLIP_DOMAIN,
  'flip-objective': FLIP_OBJECTIVE,
  'flip-constraint': FLIP_CONSTRAINT,
  'complement-allocation': COMPLEMENT_ALLOCATION,
  'separate-constraint': SEPARATE_CONSTRAINT,
  'piecewise-penalty': PIECEWISE_PENALTY,
};

export type Applied = [id: ReformulationId, places: number][];
export type Found = Candidate & Span & { id: ReformulationId };

/** An editor asks at every move of the cursor. A longer statement is looked at only from its first item. */
const LONGEST_AT_CURSOR = 20_000;

// Callers see to it that `unclearText` finds nothing: no condition can be proved from text that is in doubt.

export function reformulationsAt(document: LpDocument, offset: number): Found[] {
  const { tree } = document;
  const first = statementStartAt(tree, offset);
  if (!first || hasUnparsedNames(document)) return [];
  const anchor = partAt(first);
  const next = tree.blocks.at(tree.blockAt(anchor.start + LONGEST_AT_CURSOR).index + 1);
  const isLong =
    next !== undefined &&
    tree.blocks.slice(first.block.index + 1, next.index + 1).every(({ lead, items }) => lead === items.count);
  if (isLong && offset > anchor.end) return [];
  const symbol = symbolAt(tree, offset);
  const variable = symbol && namesVariable(symbol.kind) ? symbol.name : undefined;
  const statement = readStatement(document.tree, first);
  const found = REFORMULATION_IDS.flatMap((id) => {
    const candidate = REFORMULATIONS[id].find(document, statement, variable);
    return candidate ? [{ ...candidate, id, start: anchor.start, end: anchor.end }] : [];
  });
  forget(document);
  return found;
}

/** Every place where one of these applies, in order. */
export function findReformulations(document: LpDocument, ids: readonly ReformulationId[] = REFORMULATION_IDS): Found[] {
  const found: Found[] = [];
  if (hasUnparsedNames(document)) return found;
  for (const statement of statementsFrom(document.tree)) {
    const { section, parts } = statement;
    const isAnchor =
      parts[0].kind === Item.Heading
        ? section === Section.Objective
        : isRowSection(section) || section === Section.Bounds;
    for (const id of isAnchor ? ids : []) {
      const candidate = REFORMULATIONS[id].find(document, statement);
      if (candidate) found.push({ ...candidate, id, start: parts[0].start, end: parts[0].end });
    }
  }
  forget(document);
  return found;
}

export function applyCandidates(
  document: LpDocument,
  candidates: readonly Candidate[],
): { edits: Edit[]; count: number } {
  const rewrite = new Rewrite(document);
  const count = candidates.filter((candidate) => candidate.apply(rewrite)).length;
  forget(document);
  return { edits: rewrite.finish(), count };
}

/** Applies one reformulation wherever it is valid and suggested. */
export function reformulate(document: LpDocument, id: ReformulationId): { edits: Edit[]; count: number } {
  return applyCandidates(
    document,
    findReformulations(document, [id]).filter(({ isSuggested }) => isSuggested),
  );
}

/** Scenarios and NLP data speak of rows and variables in text that no edit here would follow. */
function hasUnparsedNames(document: LpDocument): boolean {
  return headingsOf(document).some(({ section }) => section === Section.Scenario || section === Section.NlpData);
}

/** Applies each in turn, to the result of the one before. */
export function applyAll(
  document: LpDocument,
  ids: readonly ReformulationId[],
): { result: LpDocument; applied: Applied } {
  const applied: Applied = [];
  for (const id of ids) {
    const { edits, count } = reformulate(document, id);
    applied.push([id, count]);
    if (count) document = LpDocument.parse(document.text.withEdits(edits), document.options);
  }
  return { result: document, applied };
}
