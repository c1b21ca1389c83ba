// Sorting that can pause, and pages of the result in either direction.
import { inSteps, STEP } from '../model/steps';
import type { Work } from '../text/work';

export type Compare = (a: number, b: number) => number;

/**
 * The numbers below `count`, rising by some key. One that ties with the one before it is held as its complement, so
 * that ties stay in their own order whichever way the list is read. Without `entries`, each is in its own place.
 */
export interface Order {
  count: number;
  entries?: Int32Array;
}

export interface Listing {
  order: Order;
  isDescending: boolean;
  /** By number: 1 if it is listed. Without it, all are. */
  chosen?: Uint8Array;
}

const COMPARISONS_PER_STEP = STEP / 4;

/** A merge sort that is nearly linear on what programs write: a few long runs that are in order already. */
export function* sorted(count: number, compareAny: Compare): Work<Order> {
  // Whatever ends up side by side has been compared, so if no comparison was a tie, there is none.
  let hasTies = false;
  const compare: Compare = (a, b) => {
    const difference = compareAny(a, b);
    hasTies ||= difference === 0;
    return difference;
  };
  let entries = new Int32Array(count);
  let spare = new Int32Array(count);
  const runs = new Uint32Array(count + 1);
  let runCount = 0;
  const findRuns = (from: number, to: number): void => {
    for (let at = from; at < to; at++) {
      entries[at] = at;
      if (!at || compare(at - 1, at) > 0) runs[runCount++] = at;
    }
  };
  yield* inSteps(count, findRuns, COMPARISONS_PER_STEP);
  while (runCount > 1) {
    runs[runCount] = count;
    const merger = new Merger(entries, spare, runs.subarray(0, runCount + 1), compare);
    while (merger.advance()) yield 1 / runCount;
    runCount = Math.ceil(runCount / 2);
    for (let run = 0; run < runCount; run++) runs[run] = runs[2 * run];
    const merged = spare;
    spare = entries;
    entries = merged;
  }
  const markTies = (from: number, to: number): void => {
    for (let at = Math.max(from, 1); at < to; at++)
      if (compare(numberOf(entries[at - 1]), entries[at]) === 0) entries[at] = ~entries[at];
  };
  if (hasTies) yield* inSteps(count, markTies, COMPARISONS_PER_STEP);
  return { count, entries };
}

export function pageOf(listing: Listing, from: number, count: number): number[] {
  const page: number[] = [];
  if (count > 0) walk(listing, { from, to: from + count, wanted: -1 }, page);
  return page;
}

export function rankIn(listing: Listing, wanted: number): number | null {
  const { order, chosen } = listing;
  return chosen && !chosen[wanted] ? null : walk(listing, { from: order.count, to: order.count, wanted }, []);
}

/** Adds the ranks from `from` up to `to` to the page. It stops there, or at the number `wanted`, and gives that rank. */
function walk(
  listing: Listing,
  { from, to, wanted }: Record<'from' | 'to' | 'wanted', number>,
  page: number[],
): number {
  const { order, isDescending, chosen } = listing;
  const { count, entries } = order;
  let seen = 0;
  for (let end = count; end > 0;) {
    if (isDescending && chosen) end = afterLastChosen(order, chosen, end);
    let start = isDescending ? Math.max(0, end - 1) : 0;
    if (entries) while (entries[start] < 0) start--;
    for (let at = start; at < end; at++) {
      const number = entries ? numberOf(entries[at]) : at;
      if (number === wanted) return seen;
      const isListed = chosen ? chosen[number] : 1;
      seen += isListed;
      if (seen <= from || !isListed) continue;
      page.push(number);
      if (seen === to) return seen;
    }
    end = start;
  }
  return seen;
}

function afterLastChosen({ entries }: Order, chosen: Uint8Array, end: number): number {
  if (!entries) return chosen.lastIndexOf(1, end - 1) + 1;
  while (end > 0 && !chosen[numberOf(entries[end - 1])]) end--;
  return end;
}

export function numberOf(entry: number): number {
  return entry ^ (entry >> 31);
}

/** Merges each pair of runs of `source` into `target`. */
class Merger {
  private run = 0;
  private written = 0;
  /** What is left of the two runs. The first of `leading` comes next. */
  private leading = { from: 0, to: 0 };
  private trailing = { from: 0, to: 0 };

  constructor(
    private readonly source: Int32Array,
    private readonly target: Int32Array,
    private readonly runs: Uint32Array,
    private readonly compare: Compare,
  ) {}

  /** Returns false once it is done. */
  advance(): boolean {
    const { source, target } = this;
    for (let budget = COMPARISONS_PER_STEP; budget > 0;) {
      if (this.written === source.length) return false;
      if (this.leading.from === this.leading.to) this.openPair();
      const { leading, trailing } = this;
      const stop =
        trailing.from < trailing.to ? this.gallop(leading.from, leading.to, source[trailing.from]) : leading.to;
      budget -= 2 + ((stop - leading.from) >> 3);
      let { written } = this;
      for (let at = leading.from; at < stop; at++) target[written++] = source[at];
      this.written = written;
      leading.from = stop;
      this.swap();
    }
    return true;
  }

  private openPair(): void {
    const { runs, source, leading, trailing } = this;
    leading.from = runs[this.run];
    leading.to = trailing.from = runs[this.run + 1];
    this.run = Math.min(this.run + 2, runs.length - 1);
    trailing.to = runs[this.run];
    if (trailing.from < trailing.to && this.precedes(source[trailing.from], source[leading.from])) this.swap();
  }

  private swap(): void {
    const { leading } = this;
    this.leading = this.trailing;
    this.trailing = leading;
  }

  /** The first place after `low` whose number does not precede `pivot`, or `high`. */
  private gallop(low: number, high: number, pivot: number): number {
    const { source } = this;
    for (let stride = 1; low + stride < high; stride *= 2) {
      if (this.precedes(source[low + stride], pivot)) low += stride;
      else high = low + stride;
    }
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.precedes(source[middle], pivot)) low = middle;
      else high = middle;
    }
    return high;
  }

  private precedes(a: number, b: number): boolean {
    return (this.compare(a, b) || a - b) < 0;
  }
}
