// Whether two kinds of row, or of column, were written by one line of code: points for and against.
import type { Side } from './family';
import { Mark } from './marks';
import type { Profile } from './profiles';

/** The rows or columns with one profile, and how they lie in the file. */
export interface Kind extends Profile {
  count: number;
  first: number;
  last: number;
  runCount: number;
  /** Whether it comes several times, in runs of one length. */
  isPeriodic: boolean;
}

type Points = Record<keyof typeof ROW_POINTS, number>;

const ROW_POINTS = {
  base: -6,
  sameTerms: 4,
  otherRepeats: 2,
  fewerTerms: 2,
  moreTerms: 1,
  otherSigns: 1,
  sameOutline: 1,
  overlap: 2,
  otherSign: -1,
  otherScale: -1,
  otherSpecial: -1,
  contact: 2,
  apart: -3,
  enclosed: 1,
  irregular: 2,
  periodic: 0,
  twins: -2,
  alternating: -3,
  minor: 2,
  lone: 0,
  firstRound: -1,
};
const VARIABLE_POINTS: Points = { ...ROW_POINTS, base: -5, apart: -1 };
export const POINTS: Record<Side, Points> = { row: ROW_POINTS, variable: VARIABLE_POINTS };

/** Above 0, the smaller kind belongs with the larger. `contact` is the share of its runs' ends that touch the larger's family. */
export function pointsFor(side: Side, larger: Kind, smaller: Kind, contact: number, isFirstRound: boolean): number {
  const difference = larger.marks ^ smaller.marks;
  if (difference & Mark.Firm) return -Infinity;
  const points = POINTS[side];
  let sum = points.base + pointsForTerms(points, larger.terms, smaller.terms);
  if (isFirstRound) sum += points.firstRound;
  if (difference & Mark.Sign) sum += points.otherSign;
  if (difference & Mark.Scaled) sum += points.otherScale;
  if (difference & Mark.Special) sum += points.otherSpecial;

  sum += contact > 0 ? contact * points.contact : points.apart;
  const isInterleaved = smaller.first < larger.last && larger.first < smaller.last;
  if (isInterleaved) sum += points.enclosed;
  if (isInterleaved && smaller.runCount > 1) {
    if (smaller.isPeriodic && larger.isPeriodic) sum += points.periodic;
    else if (!smaller.isPeriodic && !larger.isPeriodic) sum += points.irregular;
  }
  if (smaller.count === larger.count && smaller.count > 1)
    sum += points.twins + (isInterleaved && smaller.runCount === larger.runCount ? points.alternating : 0);
  sum += (points.minor * Math.min(Math.log2(larger.count / smaller.count), 4)) / 4;
  return smaller.count === 1 ? sum + points.lone : sum;
}

function pointsForTerms(points: Points, larger: number[], smaller: number[]): number {
  const signed = compare(larger, smaller, 0);
  if (signed.onlyFirst + signed.onlySecond === 0)
    return (
      points.overlap +
      (larger.every((term, at) => term === smaller[at]) && larger.length === smaller.length
        ? points.sameTerms
        : points.otherRepeats)
    );
  const sum = (points.overlap * signed.both) / (signed.both + signed.onlyFirst + signed.onlySecond);
  if (signed.onlySecond === 0) return sum + points.fewerTerms;
  if (signed.onlyFirst === 0) return sum + points.moreTerms;
  const unsigned = compare(larger, smaller, 1);
  if (unsigned.onlyFirst + unsigned.onlySecond === 0) return sum + points.otherSigns;
  return larger.length === smaller.length && negativesIn(larger) === negativesIn(smaller)
    ? sum + points.sameOutline
    : sum;
}

/** Counts the different terms of two lists, with `shift` low bits left out. */
function compare(
  first: number[],
  second: number[],
  shift: number,
): Record<'both' | 'onlyFirst' | 'onlySecond', number> {
  const counts = { both: 0, onlyFirst: 0, onlySecond: 0 };
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    const a = i < first.length ? first[i] >> shift : 1 << 16;
    const b = j < second.length ? second[j] >> shift : 1 << 16;
    if (a === b) counts.both++;
    else if (a < b) counts.onlyFirst++;
    else counts.onlySecond++;
    const least = Math.min(a, b);
    while (i < first.length && first[i] >> shift === least) i++;
    while (j < second.length && second[j] >> shift === least) j++;
  }
  return counts;
}

function negativesIn(terms: number[]): number {
  return terms.reduce((sum, term) => sum + (term & 1), 0);
}
