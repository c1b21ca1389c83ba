import { Section, usualHeading } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import { partAt, statementSpan, type Place } from '../document/statements';
import { Flag, Item } from '../syntax/items';
import type { Span } from '../text/span';
import { count, excerpt } from '../text/wording';
import { countSections, familyAt, OTHER_FAMILIES, UNLABELLED, type FamilyCount, type SectionCount } from './census';
import { Families } from './families';

export interface OutlineEntry extends Span {
  kind: 'section' | 'family' | 'row';
  name: string;
  detail: string;
  /** What to select on going there. */
  selection: Span;
  children: OutlineEntry[];
}

/** With more rows than this, families are listed without their members. */
const MOST_ROWS = 1000;
/** Beyond these, a last entry counts the rest. */
export const MOST_SECTIONS = 300;
const MOST_FAMILIES_IN_ALL = 1000;

export function outlineOf(document: LpDocument): OutlineEntry[] {
  const all = countSections(document);
  const sections = all.slice(0, MOST_SECTIONS);
  const rows = sections
    .flatMap(({ families }) => [...families.values()])
    .reduce((sum, family) => sum + family.count, 0);
  let room = MOST_FAMILIES_IN_ALL;
  const entries = sections.map((section): OutlineEntry => {
    const families = [...section.families.values()];
    const children = families.slice(0, room).map((family) => familyEntry(document, section, family, rows <= MOST_ROWS));
    const rest = families.slice(room);
    room -= children.length;
    const { start, end, heading, statements } = section;
    if (rest.length && children.length)
      children.push(restEntry('row', count(rest.length, 'more family', 'more families'), partAt(rest[0].first), end));
    const detail =
      statements && heading.section !== Section.Objective && heading.section !== Section.End
        ? count(statements, 'entry', 'entries')
        : '';
    return {
      kind: 'section',
      name: sectionTitle(document, section),
      detail,
      start,
      end,
      selection: { start, end: heading.end },
      children,
    };
  });
  const rest = all.slice(MOST_SECTIONS);
  if (!rest.length) return entries;
  return [...entries, restEntry('section', count(rest.length, 'more section'), rest[0], rest[rest.length - 1].end)];
}

export function restEntry(kind: OutlineEntry['kind'], amount: string, { start }: Span, end: number): OutlineEntry {
  return { kind, name: `(${amount})`, detail: '', start, end, selection: { start, end: start }, children: [] };
}

function sectionTitle({ text }: LpDocument, { heading }: SectionCount): string {
  if (!(heading.flags & Flag.Implied)) return excerpt(text.read(heading));
  return heading.section === Section.Objective ? 'Objective' : usualHeading(heading.section);
}

export function familyTitle({ tree }: LpDocument, family: number): string {
  if (family === UNLABELLED) return '(no label)';
  return family === OTHER_FAMILIES ? '(other names)' : excerpt(Families.of(tree.labels).title(family));
}

export function rowTitle(document: LpDocument, first: Place): string {
  const { kind, name, start } = partAt(first);
  return kind === Item.Label ? excerpt(document.labelName(name)) : `line ${document.text.lineNumber(start)}`;
}

/** The first item of each statement of a family, in order. */
export function* membersOf(
  document: LpDocument,
  section: SectionCount,
  { family, first, last }: FamilyCount,
): Generator<Place> {
  for (let b = first.block.index; b <= last.block.index; b++) {
    const block = document.tree.blocks[b];
    const end = block === last.block ? last.index + 1 : block.items.count;
    for (
      let index = block === first.block ? first.index : block.lead;
      index < end;
      index = block.items.nextStatement(index + 1)
    ) {
      const own = block.items.kind(index) === Item.Mark ? undefined : familyAt(document, block, index);
      if (own === family || (family === OTHER_FAMILIES && own !== undefined && !section.families.has(own)))
        yield { block, index };
    }
  }
}

function familyEntry(
  document: LpDocument,
  section: SectionCount,
  family: FamilyCount,
  listsMembers: boolean,
): OutlineEntry {
  const { start, selection } = rowEntry(document, family.first);
  if (family.count === 1) return rowEntry(document, family.first);
  return {
    kind: 'family',
    name: familyTitle(document, family.family),
    detail: count(family.count, 'row'),
    start,
    end: statementSpan(document.tree, family.last).end,
    selection,
    children: listsMembers
      ? Array.from(membersOf(document, section, family), (member) => rowEntry(document, member))
      : [],
  };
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
