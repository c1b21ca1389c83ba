// Finds a term or a side by parsing its statement again. A long statement is parsed only where the item may be: a search
// of the text passes over the rest, and stops at whatever could change how later text is read.
import { detect, DETECTION_LENGTH } from '../../dialects/detect';
import { Section } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import type { Sums } from '../../model/model';
import { firstOwnedBy, spanOf } from '../../model/views';
import { BlockParser } from '../../syntax/block-parser';
import { Flag, Item, type Items } from '../../syntax/items';
import { Gap } from '../../syntax/lexer';
import { INITIAL_STATE, Phase, type ParserOptions, type ParserState } from '../../syntax/parser';
import type { ChunkedText } from '../../text/chunked-text';
import { nameAt } from '../../text/names';
import { firstOccurrence } from '../../text/search';
import type { Span } from '../../text/span';
import type { PlacedFile } from '../places';

const BLOCK_SIZE = 4096;
/** How far before a place that may matter the sign of a term is looked for. */
const LONGEST_TERM = 1024;
const COMMENT_MARKS = ['\\', '//', '/*', '#', ';'];
/** Up to the last sign that follows a blank, and before that a name or a number. */
const BEFORE_LAST_TERM = /^[^]*[^\s+-]\s+(?=[+-])/;
const LETTER = /[A-Za-z_]/;
const LETTER_OR_DIGIT = /\w/;

const knownOptions = new WeakMap<object, ParserOptions>();

interface Wanted {
  /** The item holds one of these. */
  marks: string[];
  /** Whether a mark that stands between these two characters may be what is wanted. */
  mayStandBetween: (before: string, after: string) => boolean;
  /** Is given each item that may be wanted, in order, until it returns true. */
  take: (items: Items, index: number, span: Span, parser: BlockParser) => boolean;
}

export function lpTermSpan(file: PlacedFile, sums: Sums, index: number, column: number): Span | undefined {
  const name = nameAt(file.model.columns.names, column);
  let found: Span | undefined;
  visit(file, sums, index, {
    marks: [name],
    mayStandBetween: (before, after) => !LETTER.test(before) && !LETTER_OR_DIGIT.test(after),
    take: (items, item, span, { variables }) => {
      if (items.kind(item) === Item.Term && variables.text(items.name(item)) === name) found = span;
      return found !== undefined;
    },
  });
  return found;
}

/** Each with its relation. */
export function lpSideSpans(file: PlacedFile, row: number): { lower?: Span; upper?: Span } {
  const sides: { lower?: Span; upper?: Span } = {};
  visit(file, file.model.rows, row, {
    marks: ['<', '>', '='],
    mayStandBetween: () => true,
    take: (items, item, span) => {
      if (items.kind(item) !== Item.Side) return false;
      if (items.has(item, Flag.Lower)) sides.lower = span;
      if (items.has(item, Flag.Upper)) sides.upper = span;
      return false;
    },
  });
  return sides;
}

function visit(file: PlacedFile, sums: Sums, index: number, wanted: Wanted): void {
  const { text } = file;
  const { start: first, end } = spanOf(sums, index);
  const parser = new BlockParser(text, parserOptionsOf(file));
  const hazards = [...COMMENT_MARKS, ...bracketsOf(sums, index)];
  const stops = [...wanted.marks, ...hazards];
  const isStop = (before: string, after: string, mark: string): boolean =>
    wanted.mayStandBetween(before, after) || hazards.includes(mark);
  let state = stateAt(file, first, sums === file.model.rows ? Section.Rows : Section.Objective);
  for (let start = first; start < end;) {
    const { items, length, endState } = parser.parse(start, Math.min(BLOCK_SIZE, end - start), state);
    for (let item = 0; item < items.count; item++) {
      const span = { start: start + items.start(item), end: start + items.end(item) };
      if (span.end <= end && wanted.take(items, item, span, parser)) return;
    }
    if (!length) return;
    start += length;
    state = endState;
    if (state.phase !== Phase.AfterTerm || state.depth || start >= end) continue;
    const next = termBefore(text, start, firstOccurrence(text, { start, end }, stops, isStop));
    if (next === start) continue;
    start = next;
    state = { ...state, gap: gapAt(text, start) };
  }
}

/** The start of a term at or before `offset`. It is `start` itself if no later one is sure. */
function termBefore(text: ChunkedText, start: number, offset: number): number {
  const from = Math.max(start, offset - LONGEST_TERM);
  const before = BEFORE_LAST_TERM.exec(text.slice(from, offset));
  return before ? from + before[0].length : start;
}

/** Names may hold brackets too, so they count only where the model says that some open. */
function bracketsOf({ products, formulas }: Sums, index: number): string[] {
  const isQuadratic = products.owners[firstOwnedBy(products.owners, index)] === index;
  return [...(isQuadratic ? ['['] : []), ...(formulas.has(index) ? ['{'] : [])];
}

function stateAt({ text, dialect }: PlacedFile, start: number, section: Section): ParserState {
  // Without headings, it is the sense that opens the objective's statement.
  const isOpen = section === Section.Objective && !languageOf(dialect).hasHeadings;
  const word = /^[\w.-]+/.exec(text.slice(start, start + 40))?.[0] ?? '';
  // The model has a statement here, so its first word is no heading, whatever it looks like.
  const keywordNames = ` ${word} `;
  return {
    ...INITIAL_STATE,
    section,
    phase: isOpen ? Phase.Started : Phase.Between,
    gap: gapAt(text, start),
    keywordNames,
  };
}

function gapAt(text: ChunkedText, offset: number): Gap {
  const before = text.slice(offset - 80, offset);
  if (/[\r\n]$/.test(before)) return Gap.Margin;
  return /[\r\n][ \t]+$/.test(before) ? Gap.Indented : Gap.Blank;
}

/** For parsing a part of the text again. */
export function parserOptionsOf({ text, dialect, model }: PlacedFile): ParserOptions {
  let options = knownOptions.get(model);
  if (options) return options;
  const { writer } = detect(text.slice(0, DETECTION_LENGTH), { forced: dialect.name });
  knownOptions.set(model, (options = { dialect, watched: new Set(), isGenerated: writer !== undefined }));
  return options;
}
