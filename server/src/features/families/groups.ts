// The outline and the Model view list rows and variables in groups. A group is a family of the model, numbered as the
// analysis numbers it; or, for what is in no such family, the names that share a stem.
import { MOST_FAMILIES, type Family, type Grouping } from '../../analysis/families/family';
import { excerpt } from '../../text/wording';
import type { Stems } from './stems';

export enum Group {
  /** Of a statement that is in none, such as a bound. */
  None = -3,
  /** Stands for all the stems beyond `MOST_STEMS`. */
  OtherNames = -2,
  Unlabelled = -1,
  FirstStem = 256,
}

/** A family's number plus one, or one of these, fits a byte. */
export enum Mark {
  Unknown = 0,
  ByStem = 254,
  /** Of a name or a stem that more than one family has. */
  Mixed = 255,
}

export interface GroupTitle {
  name: string;
  inferred: boolean;
  shape?: string;
}

/** A group's members in one list. */
export interface Listing<Member> extends GroupTitle {
  group: number;
  count: number;
  first: Member;
  members(): Iterable<Member>;
}

/** A listing of members that stand in the order of the text. */
export interface PlacedListing<Member> extends Listing<Member> {
  /** The last before a member of another group comes between. */
  endOfRun: Member;
}

/** The most stems in one list. */
const MOST_STEMS = MOST_FAMILIES;
/** So few rows or variables are best seen by their own names, as someone may well have typed them. */
const FEW = 100;

/** By family: the mark that its members get. */
export function marksOf({ families, familyOf }: Grouping): number[] {
  const areFew = familyOf.length <= FEW;
  return families.map(({ inferred, isRest }, family) => (areFew && (inferred || isRest) ? Mark.ByStem : family + 1));
}

export function isFamily(group: number): boolean {
  return group >= 0 && group < Group.FirstStem;
}

/** The group under which a list counts a member, given the groups that it has so far. */
export function groupInList(group: number, list: ReadonlyMap<number, unknown>): number {
  return isFamily(group) || list.size < MOST_STEMS || list.has(group) ? group : Group.OtherNames;
}

export function titleOf(group: number, families: readonly Family[], stems: Stems): GroupTitle {
  if (group === Group.Unlabelled) return { name: '(no label)', inferred: false };
  if (group === Group.OtherNames) return { name: '(other names)', inferred: false };
  if (!isFamily(group)) return { name: excerpt(stems.title(group - Group.FirstStem)), inferred: false };
  const { name, inferred, isRest, shape } = families[group];
  return isRest ? { name, inferred: false } : { name: excerpt(name), inferred, shape };
}
