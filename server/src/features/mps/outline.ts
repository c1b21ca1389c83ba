// The outline of an MPS text: its sections, with the families of the rows and the columns that they declare.
import type { MpsSection } from '../../dialects/mps/sections';
import { anchorOf, nameSpanOf } from '../../model/views';
import { nameAt } from '../../text/names';
import { lastWhere, type Span } from '../../text/span';
import { count, excerpt } from '../../text/wording';
import { groupEntries } from '../families/outline';
import { MOST_ROWS, sectionEntries, type OutlineEntry } from '../outline';
import type { MpsDocument, SectionSpan } from './document';
import { mpsFamiliesByStems, type MpsFamilies } from './families';

const OF_ROWS = new Set<MpsSection>(['rows', 'lazy', 'cuts']);

export function outlineOfMps(document: MpsDocument, families = mpsFamiliesByStems(document.model)): OutlineEntry[] {
  const { text, sections } = document;
  return sectionEntries(sections, (section) => {
    const { kind, start, end, headingSpan, lineCount } = section;
    const childrenOf = OF_ROWS.has(kind) ? rowEntries : kind === 'columns' ? columnEntries : undefined;
    return {
      kind: 'section',
      name: excerpt(text.slice(start, text.lineAround(start).end).trimEnd()),
      detail: lineCount ? count(lineCount, 'line') : '',
      start,
      end,
      selection: headingSpan,
      children: () => childrenOf?.(document, section, families) ?? [],
    };
  });
}

function rowEntries({ text, model }: MpsDocument, section: SectionSpan, families: MpsFamilies): OutlineEntry[] {
  const { rows } = model;
  const [from, to] = within(section, rows.count, (row) => anchorOf(rows, row).end);
  const entryOf = (row: number): OutlineEntry => {
    const selection = anchorOf(rows, row);
    const name = excerpt(nameAt(rows.names, row));
    const { start, end } = text.lineAround(selection.start);
    return { kind: 'row', name, detail: '', start, end: Math.min(end, section.end), selection, children: [] };
  };
  return groupEntries(families.rows.list(from, to), { noun: 'row', entryOf, areListed: rows.count <= MOST_ROWS });
}

function columnEntries({ text, model }: MpsDocument, section: SectionSpan, families: MpsFamilies): OutlineEntry[] {
  const { columns, rows } = model;
  // Those that only a later section names come last, and have no entry.
  const [from, to] = within(section, columns.count, (column) => columns.firstUses[column] || Infinity);
  const nameOf = (column: number): Span => nameSpanOf(columns, column, 'firstUses') ?? section.headingSpan;
  const entryOf = (column: number): OutlineEntry => {
    const selection = nameOf(column);
    const { start } = text.lineAround(selection.start);
    const next = column + 1 < to ? text.lineAround(nameOf(column + 1).start).start : Infinity;
    const end = Math.max(selection.end, next < Infinity ? next - text.eol.length : section.end);
    const name = excerpt(nameAt(columns.names, column));
    return { kind: 'variable', name, detail: '', start, end, selection, children: [] };
  };
  const areListed = rows.count + columns.count <= MOST_ROWS;
  return groupEntries(families.variables.list(from, to), { noun: 'column', entryOf, areListed });
}

/** The first of `amount` names that ends within the section, and the first after those. They are in order. */
function within({ start, end }: Span, amount: number, endOf: (index: number) => number): [from: number, to: number] {
  const countUpTo = (offset: number): number => lastWhere(amount + 1, (index) => endOf(index - 1) <= offset);
  return [countUpTo(start), countUpTo(end)];
}
