import { LpDocument } from '../../document/document';
import { firstDifference } from '../../document/fingerprint';
import { lastWrittenBefore, partAt, placeBefore, statementsFrom, statementStart } from '../../document/statements';
import type { Edit, Span } from '../../text/span';
import { Layout } from './layout';
import { isKeptAsText } from './lexemes';

/** After this many tries, nothing is changed. */
const MOST_ATTEMPTS = 8;
/** How far round a spot that formatting would alter the text is left alone, on the first retry. */
const FIRST_MARGIN = 40;

/**
 * Edits, in order, that change only blanks and line breaks. The result is parsed before it is given out: next to a
 * mistake even a blank can change how text is read, and there the text is left as it is.
 */
export function formatEdits(document: LpDocument, span: Span = { start: 0, end: document.text.length }): Edit[] {
  if (document.detection.otherLanguage) return [];
  const delicate: Span[] = [];
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const edits = layOut(document, span, delicate);
    if (!edits.length) break;
    const formatted = LpDocument.parse(document.text.withEdits(edits), { ...document.options, targets: [] });
    const difference = firstDifference(document.tree, formatted.tree);
    if (!difference) return formatted.dialect === document.dialect ? edits : [];
    const { start, end } = partAt(difference);
    delicate.push({ start: start - FIRST_MARGIN * 2 ** attempt, end: end + FIRST_MARGIN * 2 ** attempt });
  }
  return [];
}

/** Without the check that `formatEdits` makes. */
export function layOut(document: LpDocument, span: Span, delicate: Span[] = []): Edit[] {
  const { tree, text } = document;
  const place = span.start ? placeBefore(tree, span.start) : undefined;
  const first = place && statementStart(tree, place);
  const layout = new Layout(document, (first && lastWrittenBefore(tree, first)?.end) ?? 0);
  let isAtEnd = true;
  for (const statement of statementsFrom(tree, first)) {
    layout.add(statement, isKeptAsText(statement));
    isAtEnd = statement.start <= span.end;
    if (!isAtEnd) break;
  }
  if (isAtEnd) layout.finish();
  const from = text.lineAround(span.start).start;
  const isSafe = (edit: Edit): boolean => !delicate.some(({ start, end }) => edit.end >= start && edit.start <= end);
  return layout.edits.filter((edit) => edit.end >= from && edit.end <= span.end && isSafe(edit));
}
