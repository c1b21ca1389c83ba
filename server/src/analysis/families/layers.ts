// Families of one shape in the same variables, such as the two sides of an assignment, or ramping up and ramping down.
// One line of code goes over its variables once, so a row that brings no new variable begins another layer.
import { scramble } from '../../model/hash';
import type { Matrix } from '../../model/model';
import { MOST_FAMILIES } from './family';
import { Runs, type Partition } from './runs';
import { inRowSteps, inSteps, STEP, type Steps } from './steps';

enum Most {
  /** More are an index, such as the edges of a graph, and not lines of code. */
  Layers = 5,
  /** Of the first row, so many variables are looked for in the others before any layers are. */
  Probes = 3,
}

const LEAST_ROWS = 3;
/** A layer has at least this share of the variables of the first. */
const LEAST_COVER = 0.6;

/** The last label, which is for what fits no family, stays the last. */
export function* splitLayers(matrix: Matrix, columnCount: number, rows: Partition): Steps<Partition> {
  const { runs, named, labelCount } = rows;
  const rest = labelCount - 1;
  const { used, counts, firsts, lasts, runCounts } = yield* runs.tally(labelCount);
  const nextRuns = new Int32Array(runs.size);
  const firstRuns = new Int32Array(labelCount).fill(-1);
  yield* inSteps(runs.size, (from, to) => {
    for (let run = runs.size - 1 - from; run >= runs.size - to; run--) {
      nextRuns[run] = firstRuns[runs.labels[run]];
      firstRuns[runs.labels[run]] = run;
    }
  });

  const sweep = new Sweep(matrix, columnCount, runs, nextRuns);
  /** By label and layer: the new label, or 0 to keep the old. */
  const newLabels = new Int32Array(labelCount * Most.Layers);
  let next = rest;
  for (const label of used) {
    if (label < named || label === rest || counts[label] < 2 * LEAST_ROWS) continue;
    if (runCounts[label] === 1 && !(yield* mayRepeat(matrix, firsts[label], lasts[label]))) continue;
    sweep.begin(label, firstRuns[label]);
    while (sweep.advance()) yield STEP;
    for (const layer of sweep.furtherLayers())
      if (next < MOST_FAMILIES - 1) newLabels[label * Most.Layers + layer] = next++;
  }
  if (next === rest) return rows;

  newLabels.fill(next, rest * Most.Layers);
  const labels = yield* runs.spread();
  const split = new Runs(runs.count);
  yield* inRowSteps(matrix, (from, to) => {
    for (let row = from; row < to; row++)
      split.add(row, newLabels[labels[row] * Most.Layers + sweep.layerOf[row]] || labels[row]);
  });
  return { runs: split, named, labelCount: next + 1 };
}

/** Whether the variables of a row in the middle of the first layer come again with the same signs. This spares most sweeps. */
function* mayRepeat({ starts, indices, values }: Matrix, first: number, last: number): Steps<boolean> {
  const row = first + Math.floor((last - first) / (2 * Most.Layers));
  const length = starts[row + 1] - starts[row];
  let missing = 0;
  for (let probe = 0; probe < Math.min(length, Most.Probes) && 4 * missing < length; probe++) {
    let isFound = false;
    for (let from = starts[row + 1]; !isFound && from < starts[last + 1]; from += 16 * STEP) {
      const some = indices.subarray(from, Math.min(from + 16 * STEP, starts[last + 1]));
      const term = starts[row] + probe;
      for (let at = some.indexOf(indices[term]); at >= 0 && !isFound; at = some.indexOf(indices[term], at + 1))
        isFound = Math.sign(values[from + at]) === Math.sign(values[term]);
      yield some.length >> 4;
    }
    if (!isFound) missing++;
  }
  return 4 * missing < length;
}

/** Goes through the rows of one family, and puts each in the first layer that lacks one of its variables. */
class Sweep {
  readonly layerOf: Uint8Array;
  /** By column: the family that met it last, in the high byte, and a bit for each of its layers that has it. */
  private readonly marks: Uint16Array;
  /** By column: a hash of the last row that began with it. */
  private readonly hashes: Int32Array;
  private readonly rowCounts = new Int32Array(Most.Layers);
  private readonly columnCounts = new Int32Array(Most.Layers);
  private owner = 0;
  private run = -1;
  private row = 0;
  private layer = 0;
  private changes = 0;
  private hasFailed = false;

  constructor(
    private readonly matrix: Matrix,
    columnCount: number,
    private readonly runs: Runs,
    private readonly nextRuns: Int32Array,
  ) {
    this.layerOf = new Uint8Array(matrix.count);
    this.marks = new Uint16Array(columnCount);
    this.hashes = new Int32Array(columnCount);
  }

  begin(label: number, run: number): void {
    this.owner = label + 1;
    this.run = run;
    this.row = this.runs.starts[run];
    this.layer = this.changes = 0;
    this.hasFailed = false;
    this.rowCounts.fill(0);
    this.columnCounts.fill(0);
  }

  /** One step. It gives whether more remain. */
  advance(): boolean {
    const { starts } = this.runs;
    for (let work = 0; this.run >= 0 && !this.hasFailed;) {
      if (work > STEP) return true;
      work += 1 + this.place(this.row++);
      if (this.row < starts[this.run + 1]) continue;
      this.run = this.nextRuns[this.run];
      if (this.run >= 0) this.row = starts[this.run];
    }
    return false;
  }

  /** Those after the first that are families of their own. They come one after another, or strictly by turns. */
  furtherLayers(): number[] {
    const { rowCounts, columnCounts } = this;
    if (this.hasFailed || rowCounts[0] < LEAST_ROWS) return [];
    const layers = [...rowCounts.keys()].filter(
      (layer) => layer > 0 && rowCounts[layer] >= LEAST_ROWS && columnCounts[layer] >= LEAST_COVER * columnCounts[0],
    );
    const isInBlocks = this.changes <= 3 * layers.length + 2;
    return isInBlocks || layers.every((layer) => rowCounts[layer] === rowCounts[0]) ? layers : [];
  }

  /** Gives the row's length. */
  private place(row: number): number {
    const { marks, owner } = this;
    const { starts, indices, values } = this.matrix;
    const start = starts[row];
    const end = starts[row + 1];
    if (start === end) return 0;
    let common = 255;
    let hash = owner;
    for (let at = start; at < end; at++) {
      const mark = marks[indices[at]];
      common &= mark >> 8 === owner ? mark : 0;
      hash = (hash + scramble(values[at] < 0 ? ~indices[at] : indices[at])) | 0;
    }
    // The same terms with other numbers are the pieces of one curve.
    if (common !== 0 && this.hashes[indices[start]] === hash) {
      this.layerOf[row] = 0;
      return end - start;
    }
    this.hashes[indices[start]] = hash;
    const bit = ~common & (common + 1);
    const layer = 31 - Math.clz32(bit);
    if (layer >= Most.Layers) this.hasFailed = true;
    else {
      for (let at = start; at < end; at++) {
        const mark = marks[indices[at]] >> 8 === owner ? marks[indices[at]] : owner << 8;
        if (!(mark & bit)) this.columnCounts[layer]++;
        marks[indices[at]] = mark | bit;
      }
      if (layer !== this.layer) this.changes++;
      this.rowCounts[(this.layerOf[row] = this.layer = layer)]++;
    }
    return end - start;
  }
}
