// Whether two kinds of row, or of column, were written by one line of code: points for and against.
import { Mark } from './marks';
import type { Profile } from './profiles';

/** The rows or columns with one profile, and how they lie in the file. */
export interface Kind extends Profile {
  count: number;
  first: number;
  last: number;
  runCount: number;
  /** How many terms its first row has. It is 0 for columns. */
  length: number;
  /** Whether it comes several times, in runs of one length. */
  isPeriodic: boolean;
  /** Whether its runs begin at distances of at most two sizes, as they do in one loop within another. */
  isSteady: boolean;
}

/** `Outline` is for rows while no more is known of their variables than names and types. */
export enum Stage {
  Outline,
  Rows,
  Variables,
}

/** By stage. They were fitted to models whose families are known, and bench/families/run.ts scores them. */
const POINTS = {
  start: [-5, -11, -8],
  /** In full once there are plenty of families. */
  crowding: [1, 7, 20],

  /** They have no family of the other side in common. */
  strangers: [0, -1, -2],
  /** In full if they have all their terms in common. At most one of the next six is added. */
  overlap: [3, 8, 5],
  sameTerms: [11, 10, 8],
  otherRepeats: [10, 4, 6],
  /** The smaller kind only lacks terms, or only has more. */
  fewerTerms: [7, 5, 5],
  moreTerms: [5, 3, 4],
  otherSigns: [4, 4, 2],
  /** As many terms of each sign, but in other families. */
  sameOutline: [3, 1, 7],
  /** The same families with any signs, and those signs look like data. */
  signedData: [1, 7, 7],
  /** Their profiles differ by two terms or more. */
  otherSize: [0, -1, -2],
  /** For each doubling of a row's length beyond the slight. */
  otherLength: [-3, -3, 0],

  /** A first or a last period: few, beside the larger kind, singly or in one piece, and lacking a few of its terms. */
  edge: [5, 8, 2],

  /** They differ in the `Mark` of this name. */
  otherSign: [-6, -1, -4],
  otherScaled: [-7, -3, -8],
  otherSpecial: [-1, -4, -10],

  /** In full if every run of the smaller kind lies between members of the larger one's family. */
  contact: [9, 3, 2],
  apart: [-3, 0, -1],
  interleaved: [2, 1, 2],
  /** A loop takes turns evenly, and data do not. */
  bothPeriodic: [-6, 1, 1],
  neitherPeriodic: [7, 7, 5],
  unsteady: [8, 2, 2],
  /** Each is in one piece, and neither is slight. */
  blocks: [-5, -6, -1],

  /** Two families over one index set are equally large, or nearly so. */
  twins: [-1, 0, -2],
  nearTwins: [-1, 0, 0],
  alternatingTwins: [-7, 0, -2],
  /** In full if the smaller kind is a sixteenth of the larger. */
  minor: [7, 1, 3],
  lone: [-1, 0, 1],
};

const SLIGHT_DOUBLINGS = 0.6;
const LEAST_PERIODS = 3;
/** A kind that is smaller still is no block of its own. */
const LEAST_BLOCK = 1 / 8;
const NEARLY_AS_MANY = 0.7;

/** The points that a kind needs to join a family. `crowd` is 1 where there are plenty of families already. */
export function pointsNeeded(stage: Stage, crowd: number): number {
  return -POINTS.crowding[stage] * crowd ** 2;
}

/** `contact` is the share of the ends of the smaller kind's runs that touch the larger one's family. */
export function pointsFor(stage: Stage, larger: Kind, smaller: Kind, contact: number): number {
  const difference = larger.marks ^ smaller.marks;
  if (difference & Mark.Firm) return -Infinity;
  let sum = POINTS.start[stage];
  if (difference & Mark.Sign) sum += POINTS.otherSign[stage];
  if (difference & Mark.Scaled) sum += POINTS.otherScaled[stage];
  if (difference & Mark.Special) sum += POINTS.otherSpecial[stage];
  sum += contact > 0 ? contact * POINTS.contact[stage] : POINTS.apart[stage];
  if (contact > 0 && isEdge(larger, smaller)) sum += POINTS.edge[stage];
  return sum + pointsForTerms(stage, larger, smaller) + pointsForLayout(stage, larger, smaller);
}

function pointsForTerms(stage: Stage, larger: Kind, smaller: Kind): number {
  const { both, onlyFirst, onlySecond } = compare(larger.terms, smaller.terms, 0);
  const unsigned = compare(larger.terms, smaller.terms, 1);
  const hasSameFamilies = unsigned.onlyFirst + unsigned.onlySecond === 0;
  const extraTerms = Math.abs(larger.terms.length - smaller.terms.length);
  const doublings = Math.abs(Math.log2((1 + larger.length) / (1 + smaller.length)));

  let sum = POINTS.overlap[stage] * (onlyFirst + onlySecond ? both / (both + onlyFirst + onlySecond) : 1);
  sum += POINTS.otherLength[stage] * Math.max(0, doublings - SLIGHT_DOUBLINGS);
  if (unsigned.both === 0 && !hasSameFamilies) sum += POINTS.strangers[stage];
  if (extraTerms > 1) sum += POINTS.otherSize[stage];
  if (hasSameFamilies && larger.marks & smaller.marks & Mark.Scaled && (hasBothSigns(larger) || hasBothSigns(smaller)))
    sum += POINTS.signedData[stage];

  if (onlyFirst + onlySecond === 0) {
    const isSame = extraTerms === 0 && larger.terms.every((term, at) => term === smaller.terms[at]);
    return sum + (isSame ? POINTS.sameTerms : POINTS.otherRepeats)[stage];
  }
  if (onlySecond === 0) return smaller.terms.length > larger.terms.length ? sum : sum + POINTS.fewerTerms[stage];
  if (onlyFirst === 0) return sum + POINTS.moreTerms[stage];
  if (hasSameFamilies) return sum + POINTS.otherSigns[stage];
  return extraTerms === 0 && negativesIn(larger) === negativesIn(smaller) ? sum + POINTS.sameOutline[stage] : sum;
}

function pointsForLayout(stage: Stage, larger: Kind, smaller: Kind): number {
  const isInterleaved = smaller.first < larger.last && larger.first < smaller.last;
  let sum = POINTS.minor[stage] * Math.min(Math.log2(larger.count / smaller.count) / 4, 1);
  if (isInterleaved) sum += POINTS.interleaved[stage];
  if (smaller.count === 1) return sum + POINTS.lone[stage];

  if (isInterleaved && smaller.runCount > 1) {
    if (smaller.isPeriodic && larger.isPeriodic) sum += POINTS.bothPeriodic[stage];
    if (!smaller.isPeriodic && !larger.isPeriodic) sum += POINTS.neitherPeriodic[stage];
    if (!smaller.isSteady) sum += POINTS.unsteady[stage];
  }
  if (larger.runCount === 1 && smaller.runCount === 1 && smaller.count > Math.max(2, LEAST_BLOCK * larger.count))
    sum += POINTS.blocks[stage];
  if (smaller.count === larger.count) {
    sum += POINTS.twins[stage];
    if (isInterleaved && smaller.runCount === larger.runCount) sum += POINTS.alternatingTwins[stage];
  } else if (smaller.count > NEARLY_AS_MANY * larger.count) sum += POINTS.nearTwins[stage];
  return sum;
}

function isEdge(larger: Kind, smaller: Kind): boolean {
  if (larger.count < LEAST_PERIODS * smaller.count || smaller.terms.length < 2) return false;
  const lacking = larger.terms.length - smaller.terms.length;
  if (lacking < 1 || lacking > Math.max(2, larger.terms.length / 2)) return false;
  const isInPlace = smaller.runCount === smaller.count || smaller.runCount === 1;
  return isInPlace && compare(larger.terms, smaller.terms, 0).onlySecond === 0;
}

/** Counts the different terms of two sorted lists, with `shift` low bits left out. */
function compare(
  first: number[],
  second: number[],
  shift: number,
): Record<'both' | 'onlyFirst' | 'onlySecond', number> {
  const counts = { both: 0, onlyFirst: 0, onlySecond: 0 };
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const a = i < first.length ? first[i] >> shift : Infinity;
    const b = j < second.length ? second[j] >> shift : Infinity;
    if (a === b) counts.both++;
    else if (a < b) counts.onlyFirst++;
    else counts.onlySecond++;
    const least = Math.min(a, b);
    while (i < first.length && first[i] >> shift === least) i++;
    while (j < second.length && second[j] >> shift === least) j++;
  }
  return counts;
}

function hasBothSigns({ terms }: Profile): boolean {
  return terms.some((term, at) => term % 2 === 0 && terms[at + 1] === term + 1);
}

function negativesIn({ terms }: Profile): number {
  return terms.reduce((sum, term) => sum + (term & 1), 0);
}
