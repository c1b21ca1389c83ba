// Comments are not in the tree. They are read, when wanted, from the text between items.
import { Section } from '../dialects/headings';
import { languageOf } from '../dialects/languages';
import { Item, namesLabel, namesVariable } from '../syntax/items';
import type { ChunkedText } from '../text/chunked-text';
import type { Span } from '../text/span';
import type { LpDocument } from './document';
import { lastWrittenBefore, nameSpan, statementSpan, statementStart, type Place, type Statement } from './statements';

export interface Comment extends Span {
  /** Without the comment marks. */
  text: string;
}

export const DIRECTIVE = /^lp-(dialect|ignore)\s*:/i;

/** Text to match a language's comment pattern in, and its offset. It knows a line's start by the line end that the first line lacks. */
export function readForComments(text: ChunkedText, span: Span): { content: string; origin: number } {
  const lead = span.start ? '' : '\n';
  return { content: lead + text.read(span), origin: span.start - lead.length };
}

/** The comments in a span that lies between tokens. */
export function commentsIn({ text, dialect }: LpDocument, span: Span): Comment[] {
  const { content, origin } = readForComments(text, span);
  if (!/[\\/;#]/.test(content)) return [];
  return [...content.matchAll(languageOf(dialect).comments.pattern)].map((match) => ({
    start: origin + match.index,
    end: origin + match.index + match[0].length,
    text: match[0].replace(/^(?:\\+\*?|\/\/+|\/\*+|;+|#+)|\*[/\\]$/g, '').trim(),
  }));
}

/** The comments on lines of their own between the statement that starts at `first` and the one before it. */
export function commentsAbove(document: LpDocument, first: Place): Comment[] {
  const { tree, text } = document;
  const { start } = statementSpan(tree, first);
  const from = lastWrittenBefore(tree, first)?.end ?? 0;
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

/** The comments of all its bounds. */
export function variableComments(document: LpDocument, variable: number): string[] {
  return document.index
    .declarationsOf(variable)
    .filter(({ section }) => section === Section.Bounds)
    .flatMap((bound) => attachedComments(document, statementStart(document.tree, bound)));
}

/** The comments from `from` to the end of a statement. */
export function commentsThrough(document: LpDocument, from: number, statement: Statement): Comment[] {
  if (!/[\\/;#]/.test(document.text.slice(from, statement.end))) return [];
  const comments: Comment[][] = [];
  for (const part of statement.parts) {
    if (!namesVariable(part.kind) && !namesLabel(part.kind) && part.kind !== Item.Opaque) continue;
    comments.push(commentsIn(document, { start: from, end: nameSpan(document.tree, part).start }));
    from = part.end;
  }
  return [...comments, commentsIn(document, { start: from, end: statement.end })].flat();
}
