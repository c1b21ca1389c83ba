// A label for each row or column, kept as runs, since each is nearly always like the one before it.
import { withRoom } from '../../text/arrays';
import { inSteps, type Steps } from './steps';

/** The arrays are by label. */
export interface Tally {
  /** The labels that occur, the commonest first. */
  used: number[];
  counts: Int32Array;
  firsts: Int32Array;
  lasts: Int32Array;
  runCounts: Int32Array;
}

/** One side of the matrix, divided. The labels below `named` are families that names gave, and stay as they are. */
export interface Partition {
  runs: Runs;
  named: number;
  /** More than any label. */
  labelCount: number;
}

/** Run `r` is from `starts[r]` to `starts[r + 1]`. Neighbouring runs have different labels. */
export class Runs {
  size = 0;
  starts: Int32Array;
  labels: Uint16Array;
  private tallied: Tally | undefined;

  /** `count` is where the last run ends. Room that is never written takes no memory. */
  constructor(
    readonly count: number,
    room = Math.min(count, 1 << 20),
  ) {
    this.starts = new Int32Array(room + 1);
    this.labels = new Uint16Array(room + 1);
  }

  /** From `start` on, all have this label. */
  add(start: number, label: number): void {
    const { size } = this;
    if (size > 0 && this.labels[size - 1] === label) return;
    if (size + 2 > this.starts.length) {
      this.starts = withRoom(this.starts, size + 2);
      this.labels = withRoom(this.labels, size + 2);
    }
    this.starts[size] = start;
    this.starts[size + 1] = this.count;
    this.labels[size] = label;
    this.size++;
  }

  *relabel(newLabels: Int32Array): Steps<Runs> {
    const runs = new Runs(this.count, this.size);
    yield* inSteps(this.size, (from, to) => relabelSome(this, newLabels, runs, from, to));
    return runs;
  }

  /** Each one's label, or its new label, which must fit a byte. */
  *spread(newLabels: Uint8Array = SAME_LABELS): Steps<Uint8Array> {
    const all = new Uint8Array(this.count);
    yield* inSteps(this.size, (from, to) => spreadSome(this, newLabels, all, from, to));
    return all;
  }

  /** The labels are below `labelCount`. No run may be added after this. */
  *tally(labelCount: number): Steps<Tally> {
    if (this.tallied) return this.tallied;
    const byLabel = (): Int32Array => new Int32Array(labelCount);
    const tally: Tally = { used: [], counts: byLabel(), firsts: byLabel(), lasts: byLabel(), runCounts: byLabel() };
    yield* inSteps(this.size, (from, to) => tallySome(this, tally, from, to));
    const { used, counts, firsts } = tally;
    for (let label = 0; label < labelCount; label++) if (counts[label]) used.push(label);
    used.sort((a, b) => counts[b] - counts[a] || firsts[a] - firsts[b]);
    return (this.tallied = tally);
  }
}

const SAME_LABELS = Uint8Array.from({ length: 256 }, (_, label) => label);

function relabelSome({ starts, labels }: Runs, newLabels: Int32Array, runs: Runs, from: number, to: number): void {
  const { starts: newStarts, labels: joined } = runs;
  let { size } = runs;
  for (let run = from, previous = size ? joined[size - 1] : -1; run < to; run++) {
    const label = newLabels[labels[run]];
    if (label === previous) continue;
    newStarts[size] = starts[run];
    joined[size++] = previous = label;
  }
  newStarts[size] = runs.count;
  runs.size = size;
}

function spreadSome({ starts, labels }: Runs, newLabels: Uint8Array, all: Uint8Array, from: number, to: number): void {
  for (let run = from; run < to; run++) {
    const label = newLabels[labels[run]];
    const end = starts[run + 1];
    if (end - starts[run] > 32) all.fill(label, starts[run], end);
    else for (let at = starts[run]; at < end; at++) all[at] = label;
  }
}

function tallySome(
  { starts, labels }: Runs,
  { counts, firsts, lasts, runCounts }: Tally,
  from: number,
  to: number,
): void {
  for (let run = from; run < to; run++) {
    const label = labels[run];
    if (runCounts[label]++ === 0) firsts[label] = starts[run];
    lasts[label] = starts[run + 1] - 1;
    counts[label] += starts[run + 1] - starts[run];
  }
}
