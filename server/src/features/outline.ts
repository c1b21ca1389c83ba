import { Section, usualHeading } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import { partAt, statementSpan, type Place } from '../document/statements';
import { Flag, Item } from '../syntax/items';
import type { Span } from '../text/span';
import { count, excerpt } from '../text/wording';
import { countSections, listingsOf, type SectionCount } from './census';
import { LpFamilies } from './families/lp';
import { groupEntries } from './families/outline';

export interface OutlineEntry extends Span {
  kind: 'section' | 'family' | 'row' | 'variable';
  name: string;
  detail: string;
  /** What to select on going there. */
  selection: Span;
  children: OutlineEntry[];
}

/** With more rows than this, families are listed without their members. */
export const MOST_ROWS = 1000;
/** Beyond these, a last entry counts the rest. */
const MOST_SECTIONS = 300;
const MOST_FAMILIES_IN_ALL = 1000;

export function outlineOf(document: LpDocument, families = LpFamilies.byStems(document)): OutlineEntry[] {
  const sections = countSections(document, families);
  const rows = sections
    .slice(0, MOST_SECTIONS)
    .flatMap(({ groups }) => [...groups.values()])
    .reduce((sum, group) => sum + group.count, 0);
  const entryOf = (first: Place): OutlineEntry => rowEntry(document, first);
  return sectionEntries(sections, (section) => {
    const { start, end, heading, statements } = section;
    const isCounted = statements > 0 && heading.section !== Section.Objective && heading.section !== Section.End;
    return {
      kind: 'section',
      name: sectionTitle(document, section),
      detail: isCounted ? count(statements, 'entry', 'entries') : '',
      start,
      end,
      selection: { start, end: heading.end },
      children: () =>
        groupEntries(listingsOf(section, families), { noun: 'row', entryOf, areListed: rows <= MOST_ROWS }),
    };
  });
}

/** An outline of bounded size. A section's children are made only while there is room for them. */
export function sectionEntries<Part extends Span>(
  sections: Part[],
  entryOf: (section: Part) => Omit<OutlineEntry, 'children'> & { children: () => OutlineEntry[] },
): OutlineEntry[] {
  let room = MOST_FAMILIES_IN_ALL;
  const entries = sections.slice(0, MOST_SECTIONS).map((section): OutlineEntry => {
    const entry = entryOf(section);
    const all = room ? entry.children() : [];
    const children = all.slice(0, room);
    room -= children.length;
    const amount = count(all.length - children.length, 'more family', 'more families');
    if (all.length > children.length) children.push(restEntry('row', amount, all[children.length], entry.end));
    return { ...entry, children };
  });
  const rest = sections.slice(MOST_SECTIONS);
  if (!rest.length) return entries;
  return [...entries, restEntry('section', count(rest.length, 'more section'), rest[0], rest[rest.length - 1].end)];
}

function restEntry(kind: OutlineEntry['kind'], amount: string, { start }: Span, end: number): OutlineEntry {
  return { kind, name: `(${amount})`, detail: '', start, end, selection: { start, end: start }, children: [] };
}

function sectionTitle({ text }: LpDocument, { heading }: SectionCount): string {
  if (!(heading.flags & Flag.Implied)) return excerpt(text.read(heading));
  return heading.section === Section.Objective ? 'Objective' : usualHeading(heading.section);
}

export function rowTitle(document: LpDocument, first: Place): string {
  const { kind, name, start } = partAt(first);
  return kind === Item.Label ? excerpt(document.labelName(name)) : `line ${document.text.lineNumber(start)}`;
}

function rowEntry(document: LpDocument, first: Place): OutlineEntry {
  const { start, end } = partAt(first);
  return {
    kind: 'row',
    name: rowTitle(document, first),
    detail: '',
    ...statementSpan(document.tree, first),
    selection: { start, end },
    children: [],
  };
}
