// A label for each row or column, kept as runs, since each is nearly always like the one before it.
import { withRoom } from '../../text/arrays';
import { inSteps, type Steps } from './steps';

/** Run `r` is from `starts[r]` to `starts[r + 1]`. Neighbouring runs have different labels. */
export class Runs {
  size = 0;
  starts = new Int32Array(64);
  labels = new Int32Array(64);

  /** `count` is where the last run ends. */
  constructor(readonly count: number) {}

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
    const runs = new Runs(this.count);
    yield* inSteps(this.size, (from, to) => {
      for (let run = from; run < to; run++) runs.add(this.starts[run], newLabels[this.labels[run]]);
    });
    return runs;
  }

  /** Each one's label, which must fit a byte. */
  *spread(): Steps<Uint8Array> {
    const { starts, labels } = this;
    const all = new Uint8Array(this.count);
    yield* inSteps(this.size, (from, to) => {
      for (let run = from; run < to; run++) {
        const end = starts[run + 1];
        if (end - starts[run] > 32) all.fill(labels[run], starts[run], end);
        else for (let at = starts[run]; at < end; at++) all[at] = labels[run];
      }
    });
    return all;
  }

  /** The labels are below `labelCount`. */
  *tally(labelCount: number): Steps<Tally> {
    const { starts, labels } = this;
    const counts = new Int32Array(labelCount);
    const firsts = new Int32Array(labelCount);
    const lasts = new Int32Array(labelCount);
    const runCounts = new Int32Array(labelCount);
    yield* inSteps(this.size, (from, to) => {
      for (let run = from; run < to; run++) {
        const label = labels[run];
        if (runCounts[label]++ === 0) firsts[label] = starts[run];
        lasts[label] = starts[run + 1] - 1;
        counts[label] += starts[run + 1] - starts[run];
      }
    });
    const used: number[] = [];
    for (let label = 0; label < labelCount; label++) if (counts[label]) used.push(label);
    used.sort((a, b) => counts[b] - counts[a] || firsts[a] - firsts[b]);
    return { used, counts, firsts, lasts, runCounts };
  }
}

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
