// Lines of the text, cut to a length that can be shown.
import type { Position } from 'vscode-languageserver-textdocument';
import { inSteps } from '../model/steps';
import type { ChunkedText } from '../text/chunked-text';
import type { Span } from '../text/span';
import type { Work } from '../text/work';
import { clamp, pageWithin, showable } from './limits';
import type { QueryAnswer, QueryParams, TextLine } from './queries';

/** A page of them fits a message, at three bytes a character. */
const LONGEST_LINE = 1000;
/** How much of a long line is kept before its mark. */
const LEAD = 60;
const CHARACTERS_PER_STEP = 1 << 18;

export function linesOf(text: ChunkedText, query: QueryParams<'lines'>): QueryAnswer<'lines'> {
  const total = text.lineCount;
  const { from, count } = pageWithin(query, total);
  const mark = query.mark && { start: offsetOf(text, query.mark.start), end: offsetOf(text, query.mark.end) };
  return { total, lines: Array.from({ length: count }, (_, line) => textLine(text, from + line, mark)) };
}

export function offsetOf(text: ChunkedText, { line, character }: Position): number {
  return text.offsetAt({ line: clamp(line, 0, text.length + 1), character: clamp(character, 0, text.length) });
}

/** `mark` may lie partly or wholly on other lines. */
export function textLine(text: ChunkedText, line: number, mark?: Span): TextLine {
  const { start, end } = text.lineSpan(line);
  const marked = mark && { start: Math.max(mark.start, start), end: Math.min(mark.end, end) };
  const isMarked = marked !== undefined && marked.start < marked.end;
  const isFarIn = isMarked && end - start > LONGEST_LINE && marked.start - start > 2 * LEAD;
  const from = isFarIn ? marked.start - LEAD : start;
  const to = Math.min(end, from + LONGEST_LINE);
  const opening = from > start ? '…' : '';
  const shown = { line, text: `${opening}${showable(text.slice(from, to))}${to < end ? '…' : ''}` };
  if (!isMarked) return shown;
  return { ...shown, mark: [opening.length + marked.start - from, opening.length + Math.min(marked.end, to) - from] };
}

/** A text on disk must be read through once before it knows where its lines are. */
export function numberLines(text: ChunkedText): Work<void> {
  return inSteps(text.length, (_, to) => text.positionAt(to), CHARACTERS_PER_STEP);
}
