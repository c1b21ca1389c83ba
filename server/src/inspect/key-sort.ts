// Sorting by numbers. Neighbours mostly have the same key, so it is runs of those that are sorted, digit by digit.
import { inSteps } from '../model/steps';
import type { Work } from '../text/work';
import type { Order } from './order';

type Keys = Float64Array | Uint8Array;

enum Digit {
  Bits = 11,
  Count = 1 << Bits,
  Mask = Count - 1,
}

export function* sortedByKeys(keys: Keys): Work<Order> {
  const count = keys.length;
  const starts = new Int32Array(count + 1);
  let runCount = 0;
  yield* inSteps(count, (from, to) => {
    runCount = findRuns(keys, starts, runCount, from, to);
  });
  starts[runCount] = count;
  const low = new Int32Array(runCount);
  const high = new Int32Array(runCount);
  let runs: Int32Array = new Int32Array(runCount);
  yield* inSteps(runCount, (from, to) => encode(keys, starts, { low, high, runs }, from, to));
  for (const words of [low, high]) runs = yield* sortedByWords(runs, words);
  const entries = new Int32Array(count);
  let written = 0;
  yield* inSteps(runCount, (from, to) => {
    written = expand(keys, starts, runs, entries, written, from, to);
  });
  return { count, entries };
}

/** Gives the new number of runs. */
function findRuns(keys: Keys, starts: Int32Array, runCount: number, from: number, to: number): number {
  for (let at = from; at < to; at++) if (!at || keys[at] !== keys[at - 1]) starts[runCount++] = at;
  return runCount;
}

/** A key's bits, turned so that without a sign they rise as the key does. */
function encode(
  keys: Keys,
  starts: Int32Array,
  target: Record<'low' | 'high' | 'runs', Int32Array>,
  from: number,
  to: number,
): void {
  const { low, high, runs } = target;
  const bits = new DataView(new ArrayBuffer(8));
  for (let run = from; run < to; run++) {
    // Adding zero makes -0 the same key as 0.
    bits.setFloat64(0, keys[starts[run]] + 0);
    const sign = bits.getInt32(0) >> 31;
    high[run] = bits.getInt32(0) ^ (sign | (1 << 31));
    low[run] = bits.getInt32(4) ^ sign;
    runs[run] = run;
  }
}

/** Runs with the same word keep their order. A digit that is the same in all costs one look. */
function* sortedByWords(runs: Int32Array, words: Int32Array): Work<Int32Array> {
  let spare: Int32Array | undefined;
  for (let shift = 0; shift < 32; shift += Digit.Bits) {
    const next = new Int32Array(Digit.Count);
    yield* inSteps(runs.length, (from, to) => countDigits(words, shift, next, from, to));
    if (next.includes(runs.length)) continue;
    for (let digit = 0, total = 0; digit < Digit.Count; digit++) {
      const size = next[digit];
      next[digit] = total;
      total += size;
    }
    const target = spare ?? new Int32Array(runs.length);
    yield* inSteps(runs.length, (from, to) => scatter(runs.subarray(from, to), words, shift, next, target));
    spare = runs;
    runs = target;
  }
  return runs;
}

function countDigits(words: Int32Array, shift: number, counts: Int32Array, from: number, to: number): void {
  for (let run = from; run < to; run++) counts[(words[run] >>> shift) & Digit.Mask]++;
}

function scatter(runs: Int32Array, words: Int32Array, shift: number, next: Int32Array, target: Int32Array): void {
  for (let at = 0; at < runs.length; at++) target[next[(words[runs[at]] >>> shift) & Digit.Mask]++] = runs[at];
}

/** Writes out the members of some sorted runs, with ties marked. Gives how many entries are then written. */
function expand(
  keys: Keys,
  starts: Int32Array,
  runs: Int32Array,
  entries: Int32Array,
  written: number,
  from: number,
  to: number,
): number {
  let previous = from ? keys[starts[runs[from - 1]]] : NaN;
  for (let rank = from; rank < to; rank++) {
    const first = starts[runs[rank]];
    entries[written++] = keys[first] === previous ? ~first : first;
    previous = keys[first];
    for (let at = first + 1, end = starts[runs[rank] + 1]; at < end; at++) entries[written++] = ~at;
  }
  return written;
}
