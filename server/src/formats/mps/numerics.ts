// The notes on a big-M and on a coefficient below tolerance, which for MPS come from the finished model.
import { bigMMessage, bigMOf, type BigM } from '../../checks/numerics/big-m';
import { Threshold } from '../../checks/numerics/thresholds';
import { tinyCoefficientMessage } from '../../checks/numerics/tiny';
import { MOST_OF_PATTERN } from '../../checks/problems';
import type { Code } from '../../dialects/codes';
import type { Model, Rows } from '../../model/model';
import { nameAt } from '../../text/names';
import { termSpanOf, type PlacedFile } from '../places';
import type { Tally } from './findings';

interface Note {
  row: number;
  column: number;
  explain: (variable: string) => string;
}

/** Counts its notes, and keeps those that come first in the file, which is in the order of the columns. */
class Notes {
  total = 0;
  readonly first: Note[] = [];

  add(note: Note): void {
    const { first } = this;
    this.total++;
    if (first.length > MOST_OF_PATTERN && note.column >= first[MOST_OF_PATTERN].column) return;
    first.splice(first.findLastIndex(({ column }) => column <= note.column) + 1, 0, note);
    first.splice(MOST_OF_PATTERN + 1);
  }
}

const known = new WeakMap<Model, [Code, Tally][]>();

/** A place's `detail` is its whole message. A row has at most one note of each code. */
export function numericNotesOf(file: PlacedFile): [Code, Tally][] {
  const { model } = file;
  let tallies = known.get(model);
  if (tallies) return tallies;
  const tiny = new Notes();
  const bigMs = new Notes();
  const { rows } = model;
  for (let row = nextSuspect(rows, 0); row < rows.count; row = nextSuspect(rows, row + 1)) {
    const bigM = bigMOf(model, row);
    if (bigM) bigMs.add(bigMNote(row, bigM));
    const at = smallestIn(rows, row);
    if (Math.abs(rows.values[at]) < Threshold.Tolerance) tiny.add(tinyNote(row, rows.indices[at], rows.values[at]));
  }
  tallies = [
    ['big-m', tallyOf(file, bigMs)],
    ['tiny-coefficient', tallyOf(file, tiny)],
  ];
  known.set(model, tallies);
  return tallies;
}

function bigMNote(row: number, bigM: BigM): Note {
  return { row, column: bigM.term, explain: (variable) => bigMMessage(bigM, variable) };
}

function tinyNote(row: number, column: number, value: number): Note {
  return { row, column, explain: (variable) => tinyCoefficientMessage(value, variable) };
}

/** The first row from `from` on with a coefficient that is tiny, or large enough for a big-M; else the count. */
function nextSuspect({ count, starts, values }: Rows, from: number): number {
  let at = starts[from];
  for (const end = starts[count]; at < end; at++) {
    const size = Math.abs(values[at]);
    if (size >= Threshold.LeastBigM || (size < Threshold.Tolerance && size > 0)) break;
  }
  let row = from;
  while (row < count && starts[row + 1] <= at) row++;
  return row;
}

/** The row has a coefficient that is not zero. */
function smallestIn({ starts, values }: Rows, row: number): number {
  let smallest = -1;
  for (let at = starts[row]; at < starts[row + 1]; at++)
    if (values[at] !== 0 && (smallest < 0 || Math.abs(values[at]) < Math.abs(values[smallest]))) smallest = at;
  return smallest;
}

function tallyOf(file: PlacedFile, { total, first }: Notes): Tally {
  const places = first.map(({ row, column, explain }) => ({
    ...termSpanOf(file, row, column),
    detail: ({ columns }: Model) => explain(nameAt(columns.names, column)),
    earlier: undefined,
  }));
  return { total, places };
}
