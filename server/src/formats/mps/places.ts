// Finds an entry or a side: a search of the text for the row's name, and then a look at the fields of that line.
import type { Sums } from '../../model/model';
import { anchorOf } from '../../model/views';
import { Char } from '../../text/characters';
import { firstOccurrence } from '../../text/search';
import type { Span } from '../../text/span';
import { TextWindow } from '../../text/window';
import type { PlacedFile } from '../places';
import { joinNames, needsFixedForm } from './fixed';
import { Line, Mark } from './line';
import { LONGEST_LINE } from './lines';

const NUMBER = /^[-+]?((\d+\.?\d*|\.\d+)([ed][-+]?\d+)?|inf(inity)?)$/i;
const SIDES_HEADING = /^(RHS|RANGES)$/;

/** A row's name and the number after it. */
interface Pair extends Span {
  value: number;
}

/** A column's entries follow its first use, and it has one in this row. */
export function mpsEntrySpan(file: PlacedFile, sums: Sums, index: number, column: number): Span | undefined {
  const { text, model } = file;
  const { firstUses } = model.columns;
  const within = { start: firstUses[column], end: text.length };
  const [pair] = pairsOf(file, text.read(anchorOf(sums, index)), within);
  return pair && { start: pair.start, end: pair.end };
}

/** Its entry under `RHS`; or under `RANGES`, if `value` is the side that the range makes. */
export function mpsSideSpan(file: PlacedFile, row: number, value: number | undefined): Span | undefined {
  const { text, model } = file;
  const sides = [model.rows.lower[row], model.rows.upper[row]].filter(Number.isFinite);
  if (sides.every((side) => side === 0)) return undefined;
  const isRange = sides.length === 2 && sides[0] !== sides[1];
  let found: Span | undefined;
  const within = { start: startOfSides(file), end: text.length };
  for (const { start, end, value: written } of pairsOf(file, text.read(anchorOf(model.rows, row)), within)) {
    if (found || !isRange || value === undefined || written === value) return { start, end };
    found = { start, end };
  }
  return found;
}

/** The end of the first heading of sides after the last column. */
function startOfSides(file: PlacedFile): number {
  const { text, model } = file;
  const start = model.columns.firstUses.findLast((end) => end > 0) ?? 0;
  const marks = ['RHS', 'RANGES', 'rhs', 'ranges', 'Rhs', 'Ranges'];
  for (const line of linesWith(file, marks, { start, end: text.length })) {
    const isHeading = line.count === 1 || (line.count === 2 && line.columnOf(0) === 0);
    if (isHeading && SIDES_HEADING.test(line.keyword(0))) return line.whole().end;
  }
  return text.length;
}

function* pairsOf(file: PlacedFile, row: string, within: Span): Generator<Pair> {
  for (const line of linesWith(file, [row], within)) {
    // A line may leave out the name of its column or set. A `*` further in than column 1 may start such a name.
    const isNameless = line.count % 2 === 0 && NUMBER.test(line.text(1)) && !isPair(line, 1, row);
    const isStarred = line.firstUnitOf(0) === Mark.Star;
    if (isStarred && (line.columnOf(0) === 0 || line.lengthOf(0) === 1)) continue;
    for (let field = isNameless ? 0 : 1; field + 1 < line.count; field += 2) {
      if (isPair(line, field, row))
        yield { ...line.span(field, field + 1), value: Number(line.text(field + 1).replace(/d/i, 'e')) };
      else if (!NUMBER.test(line.text(field + 1))) break;
    }
  }
}

function isPair(line: Line, field: number, row: string): boolean {
  return field + 1 < line.count && line.text(field) === row && NUMBER.test(line.text(field + 1));
}

/** Each line that has one of `words` between blanks. It holds until the next is asked for. */
function* linesWith({ text, isFixed }: PlacedFile, words: string[], { start, end }: Span): Generator<Line> {
  const window = new TextWindow();
  const line = new Line();
  const isWhole = (before: string, after: string): boolean => before <= ' ' && after <= ' ';
  for (let at = start; (at = firstOccurrence(text, { start: at, end }, words, isWhole)) < end;) {
    for (let reach = 256; ; reach *= 16) {
      const origin = Math.max(0, at - reach);
      window.load(text, origin, at - origin + reach);
      let first = at - origin;
      while (first > 0 && !isLineEnd(window.units[first - 1])) first--;
      line.lookAt(window.units, origin);
      line.scan(first, window.length);
      const isCut = (first === 0 && origin > 0) || (line.end === window.length && origin + line.end < text.length);
      if (!isCut || reach >= LONGEST_LINE) break;
    }
    at = Math.max(at + 1, line.whole().end);
    if (isFixed && needsFixedForm(line)) joinNames(line);
    yield line;
  }
}

function isLineEnd(unit: number): boolean {
  return unit === Char.LineFeed || unit === Char.Return;
}
