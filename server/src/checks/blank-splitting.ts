// For a reader that splits lines at blanks alone: follows it from each place that it misreads, to see if it gives up.
import { rulingOn } from '../dialects';
import type { Dialect } from '../dialects/dialect';
import { headingKey, isRowSection, isTypeSection, Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import { headingsOf, partAt, placeBefore, statementSpan, statementStart } from '../document/statements';
import { Item } from '../syntax/items';
import type { Span } from '../text/span';
import type { Reporter } from './reporter';
import { WordReader, type Part } from './word-reader';

/** Together these bound the cost of a publication. What lies beyond them is reported as misread only. */
const MOST_PLACES = 100;
const LONGEST_RUN = 4096;

export function checkBlankSplitting(reporter: Reporter): void {
  const { document } = reporter;
  for (const reader of [document.dialect, ...reporter.targets].filter(({ splitsAtBlanks }) => splitsAtBlanks)) {
    let done = 0;
    for (const place of misreadPlaces(document, reader)) {
      if (place.start < done) continue;
      const { end, reason } = follow(document, place);
      done = end;
      if (!reason) continue;
      const explain = (): string =>
        `${reader.title} splits lines at blanks alone and goes astray here. It refuses the file, because ${reason}.`;
      const target = reader === document.dialect ? undefined : reader;
      reporter.report('unsupported-syntax', 'error', place, explain, { verdict: 'refuses', target });
    }
  }
}

/** The first few, in order. */
function misreadPlaces(document: LpDocument, reader: Dialect): Span[] {
  const { tree, text } = document;
  const places: Span[] = [];
  for (const { notes, start: origin } of tree.blocks) {
    if (places.length > 2 * MOST_PLACES + notes.length) break;
    for (const { construct, start, end } of notes) {
      const span = { start: origin + start, end: origin + end };
      const word = construct.startsWith('keyword') ? headingKey(text.read(span)) : undefined;
      if (rulingOn(reader, construct, word).verdict === 'misreads') places.push(span);
    }
  }
  const unknown = headingsOf(document).filter(
    (heading) => heading.end > heading.start && !reader.headings.includes(headingKey(text.read(heading))),
  );
  return [...places, ...unknown].sort((a, b) => a.start - b.start || a.end - b.end).slice(0, MOST_PLACES);
}

/** Reads from the statement that holds `span` until the reader is back in step with the text, or gives up. */
function follow(document: LpDocument, span: Span): { end: number; reason?: string } {
  const { tree, text } = document;
  // A tab belongs to the statement after it.
  const inside = span.start + (/^\s*/.exec(text.slice(span.start, span.start + 80))?.[0].length ?? 0);
  const place = placeBefore(tree, inside);
  if (!place) return { end: span.end };
  const statement = statementSpan(tree, statementStart(tree, place));
  const start = Math.min(span.start, inside - statement.start < LONGEST_RUN ? statement.start : partAt(place).start);
  const origin = start === span.start && inside > start ? start - 1 : start;
  const end = Math.min(span.end + LONGEST_RUN, text.length);
  const reader = new WordReader(text.slice(origin, end), partBefore(document, start), end === text.length);
  while (!reader.isDone) {
    const reason = reader.step();
    const offset = origin + reader.offset;
    if (reason) return { end: Math.min(offset, statement.end), reason };
    if (offset >= span.end && reader.part === partBefore(document, offset) && startsStatement(document, offset))
      return { end: offset };
  }
  return { end: span.end };
}

function partBefore(document: LpDocument, offset: number): Part {
  const section = headingsOf(document).findLast(({ start }) => start < offset)?.section ?? Section.End;
  if (section === Section.Objective) return 'objective';
  if (section === Section.Bounds) return 'bounds';
  return isRowSection(section) ? 'rows' : isTypeSection(section) ? 'list' : 'end';
}

function startsStatement({ tree }: LpDocument, offset: number): boolean {
  const place = placeBefore(tree, offset);
  const first = place && statementStart(tree, place);
  return first !== undefined && (statementSpan(tree, first).start === offset || partAt(first).kind === Item.Heading);
}
