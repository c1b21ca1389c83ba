// The few lines of the text that say most about a row, a variable or a coefficient.
import { nameSpanOf, sideSpanOf, spanOf } from '../model/views';
import type { ChunkedText } from '../text/chunked-text';
import type { Span } from '../text/span';
import type { Catalogue, Member } from './catalogue';
import { textLine } from './lines';
import { isEntryOf } from './mps-member';
import type { TextLine } from './queries';
import { sideSpan, termSpan } from './spans';

const MOST_LINES = 12;
/** Of a statement that has more: how many of those are from its end. */
const LAST_LINES = 3;
const LINES_AROUND = 5;
const MOST_ENTRIES = 8;
/** How much of `COLUMNS` is searched for one row's entries. */
const LONGEST_SEARCH = 1_000_000;

export function excerptOf(catalogue: Catalogue, member: Member): TextLine[] {
  const { text, format, model } = catalogue.file;
  const { kind, index } = member;
  if (kind === 'variable') return marked(text, variableSpans(catalogue, index));
  const anchor = catalogue.anchor(member);
  if (format === 'mps')
    return marked(text, [anchor, ...firstEntries(catalogue, member), ...sideSpans(catalogue, member)]);
  const { start, end } = spanOf(kind === 'row' ? model.rows : model.objectives, index);
  const first = text.positionAt(end ? start : anchor.start).line;
  const last = text.positionAt(end || anchor.end).line;
  const lines =
    last - first < MOST_LINES
      ? between(first, last)
      : [...between(first, first + MOST_LINES - LAST_LINES - 1), ...between(last - LAST_LINES + 1, last)];
  return lines.map((line) => textLine(text, line, anchor));
}

export function excerptAround(text: ChunkedText, span: Span): TextLine[] {
  const { line } = text.positionAt(span.start);
  const lines = between(Math.max(0, line - LINES_AROUND), line + LINES_AROUND);
  const exists = (each: number): boolean => each <= line || text.lineSpan(each).start < text.length;
  return lines.filter(exists).map((each) => textLine(text, each, span));
}

function between(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, line) => first + line);
}

/** The line on which each span starts, once and in order. */
function marked(text: ChunkedText, spans: Span[]): TextLine[] {
  const lines = new Map<number, TextLine>();
  for (const span of spans) {
    const { line } = text.positionAt(span.start);
    if (!lines.has(line)) lines.set(line, textLine(text, line, span));
  }
  return [...lines.values()].sort((a, b) => a.line - b.line);
}

function variableSpans(catalogue: Catalogue, column: number): Span[] {
  const { columns } = catalogue.model;
  const firstUse = nameSpanOf(columns, column, 'firstUses');
  return [
    sideSpanOf(columns, column, 'lower'),
    sideSpanOf(columns, column, 'upper'),
    nameSpanOf(columns, column, 'typeSources'),
    nameSpanOf(columns, column, 'firstDeclarations'),
    firstUse,
    ...(firstUse && catalogue.file.format === 'mps' ? laterEntries(catalogue, column, firstUse) : []),
  ].filter((span) => span !== undefined);
}

/** Each is empty, at the start of one of the column's lines after its first. */
function* laterEntries({ file }: Catalogue, column: number, firstUse: Span): Generator<Span> {
  const first = file.text.positionAt(firstUse.end).line;
  for (let line = first + 1; line < first + MOST_ENTRIES; line++) {
    const span = file.text.lineSpan(line);
    if (isEntryOf(file, span, column)) yield { start: span.start, end: span.start };
  }
}

function sideSpans(catalogue: Catalogue, { kind, index }: Member): Span[] {
  const { lower, upper } = catalogue.model.rows;
  const sides = kind === 'row' ? new Set([lower[index], upper[index]].filter(Number.isFinite)) : [];
  return [...sides].flatMap((value) => sideSpan(catalogue, index, value) ?? []);
}

/** It passes over a column that has too many lines to search. */
function* firstEntries(catalogue: Catalogue, member: Member): Generator<Span> {
  const { starts, indices } = catalogue.matrixOf(member.kind).value;
  const { count, firstUses } = catalogue.model.columns;
  const from = starts[member.index];
  let budget = LONGEST_SEARCH;
  for (const column of indices.subarray(from, Math.min(from + MOST_ENTRIES, starts[member.index + 1]))) {
    const length = column + 1 < count ? Math.max(0, firstUses[column + 1] - firstUses[column]) : 0;
    if (length > budget) continue;
    budget -= length;
    const span = termSpan(catalogue, member, column);
    if (span) yield span;
  }
}
