// Comments are not in the tree. They are read, when wanted, from the text between items.
import { Item } from '../syntax/items';
import type { Span } from '../text/span';
import type { LpDocument } from './document';
import { partAt, previousPlace, statementSpan, type Place } from './statements';

export interface Comment extends Span {
  /** Without the comment marks. */
  text: string;
}

const COMMENT = /\/\*[^]*?\*\/|(?:\\|\/\/|(?<=[\r\n][ \t]*);(?=[ \t;]))[^\r\n]*/g;
export const DIRECTIVE = /^lp-(dialect|ignore)\s*:/i;

/** The comments in a span that lies between tokens. */
export function commentsIn({ text }: LpDocument, span: Span): Comment[] {
  const between = text.read(span);
  if (!/[\\/;]/.test(between)) return [];
  return [...between.matchAll(COMMENT)].map((match) => ({
    start: span.start + match.index,
    end: span.start + match.index + match[0].length,
    text: match[0].replace(/^(?:\\+\*?|\/\/+|\/\*+|;+)|\*[/\\]$/g, '').trim(),
  }));
}

/** The comments on lines of their own between the statement that starts at `first` and the one before it. */
export function commentsAbove(document: LpDocument, first: Place): Comment[] {
  const { tree, text } = document;
  const { start } = statementSpan(tree, first);
  let from = 0;
  for (let place = previousPlace(tree, first); place; place = previousPlace(tree, place)) {
    const part = partAt(place);
    if (part.start === part.end) continue;
    from = Math.max(from, part.end);
    if (part.kind !== Item.Broken) break;
  }
  const lineEnd = from ? text.slice(from, start).search(/[\r\n]/) : 0;
  return lineEnd < 0
    ? []
    : commentsIn(document, { start: from, end: start }).filter((comment) => comment.start >= from + lineEnd);
}

/** What belongs to a row or a bound: the comment lines before it, and a comment after it on its last line. */
export function attachedComments(document: LpDocument, first: Place): string[] {
  const { end } = statementSpan(document.tree, first);
  const endsInComment = /^[ \t]*(\\|\/[/*])/.test(document.text.slice(end, end + 200));
  const trailing = endsInComment
    ? commentsIn(document, { start: end, end: document.text.lineAround(end).end }).slice(0, 1)
    : [];
  return [...commentsAbove(document, first), ...trailing]
    .map(({ text }) => text)
    .filter((text) => text && !DIRECTIVE.test(text));
}
