// Counts of each block's statements. They are kept with its items, so a fresh outline costs the blocks that changed.
import type { LpDocument } from '../document/document';
import { headingsOf, lastWrittenBefore, type Heading, type Place } from '../document/statements';
import { Item, type Items } from '../syntax/items';
import type { Block } from '../syntax/tree';
import type { Span } from '../text/span';
import type { Work } from '../text/work';
import { Group, groupInList, type PlacedListing } from './families/groups';
import { LpFamilies } from './families/lp';

/** Its places are the first items of statements. */
interface GroupCount {
  count: number;
  first: Place;
  /** The last before a statement of another group comes between. */
  endOfRun: Place;
  last: Place;
}

export interface SectionCount extends Span {
  heading: Heading;
  /** Of rows, objectives and sets. Bounds and listings are in none. */
  groups: Map<number, GroupCount>;
  statements: number;
}

/** The statements of a block between two headings. Places are indices of items. */
interface Stretch {
  statements: number;
  /** In the order of their first statements. */
  groups: { group: number; count: number; first: number; endOfRun: number; last: number }[];
  /** The last statement that is in a group. */
  last: number;
}

const stretchesByFamilies = new WeakMap<LpFamilies, WeakMap<Items, Stretch[]>>();

export function countSections(document: LpDocument, families = LpFamilies.byStems(document)): SectionCount[] {
  const headings = headingsOf(document);
  const sections = headings.map((heading, i): SectionCount => {
    const end = Math.max(heading.end, lastWrittenBefore(document.tree, headings.at(i + 1))?.end ?? 0);
    return { heading, start: heading.start, end, groups: new Map(), statements: 0 };
  });
  let current = -1;
  let running: GroupCount | undefined;
  for (const block of document.tree.blocks) {
    stretchesOf(families, block).forEach((stretch, i) => {
      if (i) current++;
      if (current >= 0) running = addStretch(sections[current], block, stretch, running);
    });
  }
  return sections;
}

/** Counts every block, so that no request has to. */
export function* countBlocks(families: LpFamilies): Work<void> {
  const { blocks } = families.tree;
  for (const block of blocks) {
    stretchesOf(families, block);
    yield block.index / blocks.length;
  }
}

export function listingsOf({ groups }: SectionCount, families: LpFamilies): PlacedListing<Place>[] {
  function* membersOf(group: number, { first, last }: GroupCount): Generator<Place> {
    for (let b = first.block.index; b <= last.block.index; b++) {
      const block = families.tree.blocks[b];
      const own = families.groupsIn(block);
      const from = block === first.block ? first.index : 0;
      const to = block === last.block ? last.index + 1 : block.items.count;
      for (let index = block.lead, at = 0; index < to; index = block.items.nextStatement(index + 1), at++)
        if (index >= from && own[at] !== Group.None && groupInList(own[at], groups) === group) yield { block, index };
    }
  }
  return Array.from(groups, ([group, counted]) => ({
    ...families.labels.titleOf(group),
    ...counted,
    group,
    members: () => membersOf(group, counted),
  }));
}

/** `running` is the group whose first run reaches the start of the stretch. Gives the one whose run reaches its end. */
function addStretch(
  section: SectionCount,
  block: Block,
  stretch: Stretch,
  running: GroupCount | undefined,
): GroupCount | undefined {
  section.statements += stretch.statements;
  let runsOn = stretch.groups.length ? undefined : running;
  for (const own of stretch.groups) {
    const group = groupInList(own.group, section.groups);
    let counted = section.groups.get(group);
    const isInRun = !counted || (counted === running && own === stretch.groups[0]);
    if (!counted) {
      const first = { block, index: own.first };
      section.groups.set(group, (counted = { count: 0, first, endOfRun: { ...first }, last: { ...first } }));
    }
    counted.count += own.count;
    moveOn(counted.last, block, own.last);
    if (isInRun) moveOn(counted.endOfRun, block, own.endOfRun);
    if (isInRun && own.endOfRun === stretch.last) runsOn = counted;
  }
  return runsOn;
}

function moveOn(place: Place, block: Block, index: number): void {
  place.index = place.block === block ? Math.max(place.index, index) : index;
  place.block = block;
}

function stretchesOf(families: LpFamilies, block: Block): Stretch[] {
  let byItems = stretchesByFamilies.get(families);
  if (!byItems) stretchesByFamilies.set(families, (byItems = new WeakMap()));
  let stretches = byItems.get(block.items);
  if (!stretches) byItems.set(block.items, (stretches = findStretches(block, families.groupsIn(block))));
  return stretches;
}

function findStretches({ items, lead }: Block, groups: Int32Array): Stretch[] {
  const stretches: Stretch[] = [{ statements: 0, groups: [], last: -1 }];
  const met = new Map<number, Stretch['groups'][number]>();
  for (let index = lead, at = 0; index < items.count; index = items.nextStatement(index + 1), at++) {
    if (items.kind(index) === Item.Heading) {
      stretches.push({ statements: 0, groups: [], last: -1 });
      met.clear();
    }
    if (items.kind(index) === Item.Heading || items.kind(index) === Item.Mark) continue;
    const stretch = stretches[stretches.length - 1];
    stretch.statements++;
    const group: Group = groups[at];
    if (group === Group.None) continue;
    let own = met.get(group);
    if (!own) {
      met.set(group, (own = { group, count: 0, first: index, endOfRun: index, last: index }));
      stretch.groups.push(own);
    }
    own.count++;
    if (own.endOfRun === stretch.last) own.endOfRun = index;
    own.last = stretch.last = index;
  }
  return stretches;
}
