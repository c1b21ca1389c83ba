import type { LpDocument } from '../document/document';
import {
  headingsOf,
  lastWrittenBefore,
  partAt,
  placeBefore,
  statementSpan,
  statementStart,
  symbolAt,
} from '../document/statements';
import type { Span } from '../text/span';

/** What a selection at `offset` grows through: a name, its term, its statement, its section, the file. */
export function selectionsAt(document: LpDocument, offset: number): Span[] {
  const { tree, text } = document;
  const place = placeBefore(tree, offset);
  const headings = headingsOf(document);
  const section = headings.findLastIndex(({ start }) => start <= offset);
  const candidates = [
    symbolAt(tree, offset),
    place && partAt(place),
    place && statementSpan(tree, statementStart(tree, place)),
    section < 0
      ? undefined
      : { start: headings[section].start, end: lastWrittenBefore(tree, headings.at(section + 1))?.end ?? 0 },
    { start: 0, end: text.length },
  ];
  const spans: Span[] = [];
  for (const span of candidates) {
    const inner = spans.at(-1) ?? { start: offset, end: offset };
    if (!span || span.start > inner.start || span.end < inner.end) continue;
    if (!spans.length || span.end - span.start > inner.end - inner.start)
      spans.push({ start: span.start, end: span.end });
  }
  return spans;
}
