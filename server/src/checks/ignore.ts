import { commentsAbove } from '../document/comments';
import type { LpDocument } from '../document/document';
import { statementStartAt } from '../document/statements';

const DIRECTIVE = /(?:\\|\/\/|\/\*)[\s\\*]*lp-ignore\s*:\s*([\w\s,-]*)/;
/** How much of a line is searched for a comment at its end. */
const LONGEST_COMMENT = 500;
const MOST_LINES_ABOVE = 20;

/**
 * Whether a `lp-ignore` comment silences `code` at `offset`: one at the end of that line, in the comment lines just
 * above it, or above the statement that it is part of.
 */
export function isIgnored(document: LpDocument, code: string, offset: number): boolean {
  const { text, tree } = document;
  const names = (comment: string): boolean => (DIRECTIVE.exec(comment)?.[1].split(/[\s,]+/) ?? []).includes(code);
  const { line } = text.positionAt(offset);
  const { start, end } = text.lineSpan(line);
  if (names(text.slice(Math.max(start, end - LONGEST_COMMENT), end))) return true;
  for (let above = line - 1; above >= Math.max(0, line - MOST_LINES_ABOVE); above--) {
    const span = text.lineSpan(above);
    const content = text.slice(span.start, Math.min(span.end, span.start + LONGEST_COMMENT));
    if (!/^\s*(\\|\/[/*]|$)/.test(content)) break;
    if (names(content)) return true;
  }
  const first = statementStartAt(tree, offset);
  return first !== undefined && commentsAbove(document, first).some((comment) => names(text.read(comment)));
}
