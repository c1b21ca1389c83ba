// A search of a text of any length, a piece at a time.
import type { ChunkedText } from './chunked-text';
import type { Span } from './span';

/** Pieces grow, so that a search costs what it passes over. */
const PIECE = { first: 1024, longest: 65_536 };

/**
 * Where one of `marks` first starts within `span`, or else the span's end. `isWanted` is given the character on each
 * side of it, which is empty at an end of the text.
 */
export function firstOccurrence(
  text: ChunkedText,
  span: Span,
  marks: readonly string[],
  isWanted: (before: string, after: string, mark: string) => boolean,
): number {
  const longest = Math.max(...marks.map(({ length }) => length));
  let size = PIECE.first;
  for (let start = span.start; start < span.end; start += size, size = Math.min(2 * size, PIECE.longest)) {
    const end = Math.min(start + size, span.end);
    const origin = Math.max(0, start - 1);
    const piece = text.slice(origin, end + longest);
    let first = end;
    for (const mark of marks) {
      let at = piece.indexOf(mark, start - origin);
      while (at >= 0 && origin + at < first && !isWanted(piece.charAt(at - 1), piece.charAt(at + mark.length), mark))
        at = piece.indexOf(mark, at + 1);
      if (at >= 0) first = Math.min(first, origin + at);
    }
    if (first < end) return first;
  }
  return span.end;
}
