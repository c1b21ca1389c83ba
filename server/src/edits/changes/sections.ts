// Where new lines go.
import { isTypeSection, Section, usualHeading } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import type { LpDocument } from '../../document/document';
import { headingsOf, lastWrittenBefore } from '../../document/statements';
import { indentation } from '../../dialects/writing';
import { insertAt, type Edit } from '../../text/span';

/** Adds lines at the end of the last section of this kind, or in a new one where it belongs. */
export function additionTo(document: LpDocument, section: Section, lines: string[]): Edit {
  const { dialect, tree } = document;
  const headings = headingsOf(document);
  const indented = lines.map((line) => indentation(dialect) + line);
  const { hasHeadings, keywords } = languageOf(dialect);
  const keyword = keywords.get(section);
  let after = hasHeadings ? headings.findLastIndex((heading) => heading.section === section) : -1;
  let added = indented;
  if (after < 0) {
    after = headings.findLastIndex((heading) => heading.section <= section);
    if (hasHeadings) added = [usualHeading(section), ...indented];
    else if (keyword) added = isTypeSection(section) ? [`${keyword} ${lines.join(', ')};`] : [keyword, ...lines];
  }
  return linesAfter(document, lastWrittenBefore(tree, headings.at(after + 1))?.end ?? 0, added);
}

/** Starts new lines after the token that ends at `offset`, and after any comment that follows it on its line. */
export function linesAfter({ text }: LpDocument, offset: number, lines: string[]): Edit {
  const { eol } = text;
  if (offset === 0) return insertAt(0, lines.join(eol) + eol);
  const lineEnd = text.lineAround(offset).end;
  // A label's colon is no item.
  const [rest, colon] = /^([ \t]*:)?[ \t]*(\\|\/\/|\/\*.*\*\/[ \t]*$|$)?/.exec(
    text.slice(offset, Math.min(lineEnd, offset + 500)),
  ) ?? [''];
  const endsLine = offset + rest.length === lineEnd || /[\\/]$/.test(rest);
  return endsLine
    ? insertAt(lineEnd, eol + lines.join(eol))
    : insertAt(offset + (colon?.length ?? 0), eol + lines.join(eol) + eol);
}
