import { commentsIn } from '../../document/comments';
import type { LpDocument } from '../../document/document';
import type { Declaration } from '../../document/resolve';
import { headingsOf, partAt, placesWithin, type Part } from '../../document/statements';
import { Item } from '../../syntax/items';
import { lastWhere, replace, type Edit, type Span } from '../../text/span';

const MOST_BLANKS = 200;

/** The span with the blanks on one side, or its whole line, from the line end before it, if it is alone there. */
export function removalOf({ text }: LpDocument, { start, end }: Span): Span {
  const before = /(\r\n|[\r\n])?[ \t]*$/.exec(text.slice(start - MOST_BLANKS, start))?.[0] ?? '';
  const [after, blanks, lineEnd] = /^([ \t]*)(\r\n|[\r\n]|$)?/.exec(text.slice(end, end + MOST_BLANKS)) ?? ['', ''];
  const startsLine = /^[\r\n]/.test(before);
  if (start === before.length && !startsLine)
    return { start: lineEnd === undefined ? start : 0, end: end + after.length };
  if (lineEnd !== undefined) return { start: start - before.length, end: end + blanks.length };
  return startsLine || !before
    ? { start, end: end + (startsLine ? blanks.length : 0) }
    : { start: start - (blanks ? before.length : 0), end };
}

/** Takes names out of lp_solve's lists, with their commas, and with the whole declaration if none is left. */
export function listRemovals(document: LpDocument, declarations: Declaration[]): Edit[] {
  const { tree, text } = document;
  const headings = declarations.length ? headingsOf(document) : [];
  const starts = new Set(declarations.map((declaration) => partAt(declaration).start));
  const lists = new Set([...starts].map((start) => lastWhere(headings.length, (i) => headings[i].start <= start)));
  return [...lists].flatMap((list) => {
    const heading = headings[list];
    const parts: Part[] = [];
    for (const place of placesWithin(tree, { start: heading.end, end: headings.at(list + 1)?.start ?? text.length })) {
      const part = partAt(place);
      if (part.start >= heading.end) parts.push(part);
      if (part.kind === Item.Mark && text.read(part) === ';') break;
    }
    const names = parts.filter(({ kind }) => kind === Item.Declared);
    const lastKept = names.findLast(({ start }) => !starts.has(start));
    const whole = { start: heading.start, end: parts[parts.length - 1].end };
    const cut = (span: Span): Edit =>
      replace(
        span,
        commentsIn(document, span)
          .map((comment) => text.read(comment) + text.eol)
          .join(''),
      );
    if (!lastKept) return [cut(removalOf(document, whole))];
    const leading = names.flatMap((name, i) =>
      starts.has(name.start) && name.start < lastKept.start
        ? [cut({ start: name.start, end: names[i + 1].start })]
        : [],
    );
    return [...leading, cut({ start: lastKept.end, end: names[names.length - 1].end })];
  });
}
