import { languageOf } from '../dialects/languages';
import { commentsAbove } from '../document/comments';
import type { LpDocument } from '../document/document';
import { statementSpan, type Place } from '../document/statements';
import { Flag } from '../syntax/items';
import type { Span } from '../text/span';
import { countSections, type SectionCount } from './census';

export interface Fold {
  startLine: number;
  endLine: number;
  isComment: boolean;
}

export interface FoldOptions {
  limit?: number;
  /** Leaves out families, and sections with no heading, whose first line is only the first of their rows. */
  needsTitle?: boolean;
}

/** Editors ask for folds after every edit. In a longer text only sections, families and the longest rows fold. */
const LONGEST_DETAILED = 100_000;
/** VS Code uses no more. */
export const MOST_FOLDS = 5000;

export function foldsOf(document: LpDocument, { limit = Infinity, needsTitle = false }: FoldOptions = {}): Fold[] {
  const { tree, text } = document;
  const folds = new Map<number, Fold>();
  const add = ({ start, end }: Span, isComment = false): void => {
    if (folds.size >= Math.min(limit, MOST_FOLDS)) return;
    const startLine = text.positionAt(start).line;
    const endLine = text.positionAt(end).line;
    if (endLine > startLine && !folds.has(startLine)) folds.set(startLine, { startLine, endLine, isComment });
  };
  const sections = countSections(document);
  // In a language without headings, rows lie under the objective or a declaration.
  const isTitled = ({ heading }: SectionCount): boolean =>
    languageOf(document.dialect).hasHeadings && !(heading.flags & Flag.Implied);
  for (const section of needsTitle ? sections.filter(isTitled) : sections) add(section);
  for (const { groups } of needsTitle ? [] : sections) {
    // Families whose members alternate would cross each other.
    const spans = [...groups.values()].map(({ first, last }) => ({
      start: statementSpan(tree, first).start,
      end: statementSpan(tree, last).end,
    }));
    let reached = 0;
    spans.forEach((span, i) => {
      if (spans.length > 1 && span.start >= reached && span.end <= (spans.at(i + 1)?.start ?? Infinity)) add(span);
      reached = Math.max(reached, span.end);
    });
  }
  const isDetailed = text.length <= LONGEST_DETAILED;
  for (const first of isDetailed ? allStatements(document) : longStatements(document)) {
    add(statementSpan(tree, first));
    const comments = isDetailed ? commentsAbove(document, first) : [];
    if (comments.length) add({ start: comments[0].start, end: comments[comments.length - 1].end }, true);
  }
  return [...folds.values()].sort((a, b) => a.startLine - b.startLine);
}

function* allStatements({ tree }: LpDocument): Generator<Place> {
  for (const block of tree.blocks) {
    for (let index = block.lead; index < block.items.count; index = block.items.nextStatement(index + 1))
      yield { block, index };
  }
}

/** Those that fill a whole block after their first. */
function* longStatements({ tree }: LpDocument): Generator<Place> {
  for (const block of tree.blocks) {
    const { items, lead } = block;
    const next = tree.blocks.at(block.index + 1);
    if (lead === items.count || !next?.lead || next.lead < next.items.count) continue;
    let index = lead;
    while (items.nextStatement(index + 1) < items.count) index = items.nextStatement(index + 1);
    yield { block, index };
  }
}
