// The families of an MPS document. Each edit makes a new model, which takes them over from the last by its names.
import { inferFamilies } from '../../analysis/families';
import type { Family, Grouping } from '../../analysis/families/family';
import type { Model } from '../../model/model';
import { NameTable } from '../../text/name-table';
import { isSameName, type Names } from '../../text/names';
import type { Work } from '../../text/work';
import { Group, groupInList, Mark, marksOf, titleOf, type PlacedListing } from '../families/groups';
import { Stems } from '../families/stems';

export interface MpsFamilies {
  rows: NumberedFamilies;
  variables: NumberedFamilies;
}

/** With more new names than this between the first that changed and the last, the families are worked out afresh. */
const MOST_NEW_NAMES = 100;

export function* learnMpsFamilies(model: Model): Work<MpsFamilies> {
  const { rows, variables } = yield* inferFamilies(model);
  return {
    rows: NumberedFamilies.of(model.rows.names, rows),
    variables: NumberedFamilies.of(model.columns.names, variables),
  };
}

/** What the stems of the names say, which takes no work on the matrix. */
export function mpsFamiliesByStems({ rows, columns }: Model): MpsFamilies {
  const byStems = (names: Names): NumberedFamilies =>
    new NumberedFamilies(names, [], new Uint8Array(names.size).fill(Mark.ByStem));
  return { rows: byStems(rows.names), variables: byStems(columns.names) };
}

/** Nothing, if the model has changed too much. */
export function carryMpsFamilies(earlier: MpsFamilies, model: Model): MpsFamilies | undefined {
  const rows = earlier.rows.carriedTo(model.rows.names);
  const variables = earlier.variables.carriedTo(model.columns.names);
  return rows && variables && { rows, variables };
}

/** The families of a model's rows, or of its columns. Of the model it holds the names only. */
export class NumberedFamilies {
  private readonly stems: Stems;

  constructor(
    private readonly names: Names,
    private readonly families: readonly Family[],
    private readonly marks: Uint8Array,
  ) {
    this.stems = Stems.of(NameTable.over(names));
  }

  static of(names: Names, grouping: Grouping): NumberedFamilies {
    const byFamily = marksOf(grouping);
    const marks = new Uint8Array(names.size);
    for (let member = 0; member < names.size; member++) marks[member] = byFamily[grouping.familyOf[member]];
    return new NumberedFamilies(names, grouping.families, marks);
  }

  /** The groups of the members from `from` up to `to`, in the order of their first members. */
  list(from = 0, to = this.names.size): PlacedListing<number>[] {
    const listings = new Map<number, PlacedListing<number>>();
    const groupAt = (member: number): number => groupInList(this.groupOf(member), listings);
    for (let member = from; member < to; member++) {
      const group = groupAt(member);
      const listing = listings.get(group) ?? this.beginListing(group, member, to, groupAt);
      if (listing.count++ === 0) listings.set(group, listing);
      if (listing.endOfRun === member - 1) listing.endOfRun = member;
    }
    return [...listings.values()];
  }

  carriedTo(names: Names): NumberedFamilies | undefined {
    const earlier = this.names;
    if (names === earlier) return this;
    const shared = Math.min(names.size, earlier.size);
    let head = 0;
    while (head < shared && isSameName(names, head, earlier, head)) head++;
    let tail = 0;
    while (head + tail < shared && isSameName(names, names.size - 1 - tail, earlier, earlier.size - 1 - tail)) tail++;
    const end = names.size - tail;
    if (end - head > MOST_NEW_NAMES) return undefined;
    const marks = new Uint8Array(names.size);
    marks.set(this.marks.subarray(0, head));
    marks.set(this.marks.subarray(earlier.size - tail), end);
    const carried = new NumberedFamilies(names, this.families, marks);
    for (let member = head; member < end; member++) {
      let before = Math.min(earlier.size - tail, head + MOST_NEW_NAMES) - 1;
      while (before >= head && !isSameName(names, member, earlier, before)) before--;
      marks[member] = before >= head ? this.marks[before] : carried.guess(member, end);
    }
    return carried;
  }

  /** A new name goes with the one before it, or else the next that is known, if they share a stem. */
  private guess(member: number, next: number): Mark {
    const { stems, marks } = this;
    const isAlike = (other: number): boolean =>
      other >= 0 && other < marks.length && stems.stemOf(other) === stems.stemOf(member);
    const alike = [member - 1, next].find(isAlike);
    return alike === undefined ? Mark.ByStem : marks[alike];
  }

  private groupOf(member: number): number {
    const mark: Mark = this.marks[member];
    return mark === Mark.ByStem ? Group.FirstStem + this.stems.stemOf(member) : mark - 1;
  }

  private beginListing(
    group: number,
    first: number,
    to: number,
    groupAt: (member: number) => number,
  ): PlacedListing<number> {
    function* members(): Generator<number> {
      for (let member = first; member < to; member++) if (groupAt(member) === group) yield member;
    }
    return { ...titleOf(group, this.families, this.stems), group, count: 0, first, endOfRun: first, members };
  }
}
