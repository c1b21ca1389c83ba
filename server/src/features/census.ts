// Counts of what each block holds. They are kept with its items, so a fresh outline costs the blocks that changed.
import { isRowSection, Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import { headingsOf, lastWrittenBefore, type Heading, type Place } from '../document/statements';
import { Flag, Item, type Items } from '../syntax/items';
import type { Block } from '../syntax/tree';
import type { Span } from '../text/span';
import { Families } from './families';

export const UNLABELLED = -1;
/** Stands for all the families of a section beyond `MOST_FAMILIES`. */
export const OTHER_FAMILIES = -2;
export const MOST_FAMILIES = 200;

/** The least and greatest magnitude, zero and infinity aside. */
export class Magnitudes {
  least = Infinity;
  greatest = 0;

  add(value: number): void {
    const magnitude = Math.abs(value);
    if (magnitude > 0 && magnitude < this.least) this.least = magnitude;
    if (magnitude > this.greatest && magnitude < Infinity) this.greatest = magnitude;
  }

  merge({ least, greatest }: Magnitudes): void {
    this.add(least);
    this.add(greatest);
  }
}

class Totals {
  nonzeros = 0;
  objectiveTerms = 0;
  /** Relations that end a row, and the ones that open a two-sided row. */
  senses = { '<=': 0, '>=': 0, '=': 0, 'two-sided': 0 };
  readonly coefficients = new Magnitudes();
  readonly costs = new Magnitudes();
  readonly sides = new Magnitudes();
}

export interface FamilyCount {
  family: number;
  count: number;
  first: Place;
  last: Place;
}

export interface SectionCount extends Span {
  heading: Heading;
  /** Rows, objectives and sets. Bounds and listings have no families. */
  families: Map<number, FamilyCount>;
  statements: number;
}

/** Per run of items between headings. Each family has its count, and the indices of its first and last statement. */
type Run = { statements: number; families: Map<number, { count: number; first: number; last: number }> };

const runsByItems = new WeakMap<Items, Run[]>();
const totalsByItems = new WeakMap<Items, Totals>();

export function countSections(document: LpDocument): SectionCount[] {
  const headings = headingsOf(document);
  const sections = headings.map((heading, i): SectionCount => {
    const end = Math.max(heading.end, lastWrittenBefore(document.tree, headings.at(i + 1))?.end ?? 0);
    return { heading, start: heading.start, end, families: new Map(), statements: 0 };
  });
  let current = -1;
  for (const block of document.tree.blocks) {
    runsOf(document, block).forEach((run, i) => {
      if (i) current++;
      if (current >= 0) addRun(sections[current], block, run);
    });
  }
  return sections;
}

/** The family of the statement that starts at an item, if it is of a kind that has one. */
export function familyAt(document: LpDocument, { items }: Block, index: number): number | undefined {
  const kind = items.kind(index);
  const section = items.section(index);
  if (kind === Item.Label) return Families.of(document.tree.labels).familyOf(items.name(index));
  const hasFamily = isRowSection(section) || (section >= Section.Sets && section <= Section.Functions);
  return hasFamily && kind !== Item.Heading && kind !== Item.LabelUse ? UNLABELLED : undefined;
}

export function countTotals({ tree }: LpDocument): Totals {
  const sum = new Totals();
  for (const { items } of tree.blocks) {
    const totals = totalsByItems.get(items) ?? totalsOf(items);
    totalsByItems.set(items, totals);
    sum.nonzeros += totals.nonzeros;
    sum.objectiveTerms += totals.objectiveTerms;
    for (const sense of ['<=', '>=', '=', 'two-sided'] as const) sum.senses[sense] += totals.senses[sense];
    for (const range of ['coefficients', 'costs', 'sides'] as const) sum[range].merge(totals[range]);
  }
  return sum;
}

function addRun(section: SectionCount, block: Block, run: Run): void {
  const { families } = section;
  section.statements += run.statements;
  for (const [own, { count, first, last }] of run.families) {
    const family = families.has(own) || families.size < MOST_FAMILIES ? own : OTHER_FAMILIES;
    const known = families.get(family);
    if (!known) families.set(family, { family, count, first: { block, index: first }, last: { block, index: last } });
    else {
      known.count += count;
      if (known.last.block !== block || known.last.index < last) known.last = { block, index: last };
    }
  }
}

function runsOf(document: LpDocument, block: Block): Run[] {
  const { items } = block;
  let runs = runsByItems.get(items);
  if (runs) return runs;
  runs = [{ statements: 0, families: new Map() }];
  for (let i = block.lead; i < items.count; i = items.nextStatement(i + 1)) {
    if (items.kind(i) === Item.Heading) runs.push({ statements: 0, families: new Map() });
    if (items.kind(i) === Item.Heading || items.kind(i) === Item.Mark) continue;
    const run = runs[runs.length - 1];
    run.statements++;
    const family = familyAt(document, block, i);
    if (family === undefined) continue;
    const known = run.families.get(family);
    if (known) {
      known.count++;
      known.last = i;
    } else run.families.set(family, { count: 1, first: i, last: i });
  }
  runsByItems.set(items, runs);
  return runs;
}

function totalsOf(items: Items): Totals {
  const totals = new Totals();
  for (let i = 0; i < items.count; i++) {
    const kind = items.kind(i);
    const section = items.section(i);
    const value = items.value(i);
    if (kind === Item.Term && section === Section.Objective) {
      totals.objectiveTerms++;
      totals.costs.add(value);
    } else if (kind === Item.Term && value !== 0) {
      totals.nonzeros++;
      totals.coefficients.add(value);
    } else if (kind === Item.Side && isRowSection(section)) {
      totals.sides.add(value);
      const sense = !items.has(i, Flag.Lower) ? '<=' : items.has(i, Flag.Upper) ? '=' : '>=';
      totals.senses[sense]++;
      if (!items.has(i, Flag.Leading) || sense === '=' || !hasLaterSide(items, i)) continue;
      // Each relation of a two-sided row has been, or will be, counted as a row of its own.
      totals.senses['two-sided']++;
      totals.senses['<=']--;
      totals.senses['>=']--;
    }
  }
  return totals;
}

/** A row that runs out of the block is taken to have one. */
function hasLaterSide(items: Items, index: number): boolean {
  const end = items.nextStatement(index + 1);
  for (let i = index + 1; i < end; i++) if (items.kind(i) === Item.Side) return true;
  return end === items.count && items.kind(end - 1) !== Item.Mark;
}
