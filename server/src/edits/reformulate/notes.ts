// Comments that tell whoever reads a reformulated file that a name, or the objective, now means something else.
import type { Changes } from '../changes/changes';
import { linesAfter } from '../changes/sections';
import { commentsIn } from '../../document/comments';
import { firstObjectiveEnd } from '../../document/objective';
import { headingsOf, type Heading } from '../../document/statements';
import { commentText, indentation } from '../../dialects/writing';

const MOST_BLANKS = 200;

/**
 * Writes a comment above the statement at `start`, to which it gives a line of its own if need be: some readers take
 * no comment after a row. Call it before changing the statement, so that it comes first.
 */
export function noteAbove(changes: Changes, start: number, note: string): void {
  const { text, dialect } = changes.document;
  const comment = commentText(dialect, note);
  const before = text.slice(start - MOST_BLANKS, start);
  const blanks = /[ \t]*$/.exec(before)?.[0] ?? '';
  const startsLine = /(^|[\r\n\ufeff])[ \t]*$/.test(before);
  if (startsLine) changes.insert(start, comment + changes.eol + blanks);
  else changes.replace({ start: start - blanks.length, end: start }, changes.newLine + comment + changes.newLine);
}

/** Writes a comment on the objective, or takes it away if it is there: a second change undoes the first. */
export function toggleObjectiveNote(changes: Changes, heading: Heading, note: string): void {
  const { document } = changes;
  const { text, dialect } = document;
  const end = firstObjectiveEnd(document);
  const next = headingsOf(document).find(({ start }) => start >= end);
  const earlier = [
    { start: 0, end: heading.start },
    { start: end, end: next?.start ?? text.length },
  ]
    .flatMap((gap) => commentsIn(document, gap))
    .find((comment) => comment.text === note);
  if (earlier) return changes.remove(earlier);
  if (!document.isGenerated) return noteAbove(changes, heading.start, note);
  // A writer is known by its header, which may run on to the objective's label.
  const below = linesAfter(document, end, [indentation(dialect) + commentText(dialect, note)]);
  changes.replace(below, below.text);
}
