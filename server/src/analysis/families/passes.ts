// The passes over the matrix: each gives the profiles of one side, from the families of the other.
import type { Matrix } from '../../model/model';
import type { RowMarks } from './marks';
import { Profiles } from './profiles';
import { Runs, type Partition } from './runs';
import { inRowSteps, inSteps, type Steps } from './steps';

/** A family for each row or column. */
export interface Labels {
  of: Uint8Array;
  count: number;
}

/** One side of the matrix, before anything is inferred. */
export interface Known {
  marks: Uint8Array;
  /** The families that names gave, and `named` for the others. */
  byName: Uint8Array;
  named: number;
}

export type KnownRows = Known & RowMarks;

/** A label from `named` on is `named` plus a profile. */
export interface Profiled extends Partition {
  profiles: Profiles;
  /** How many terms one has, where that is known. */
  lengthOf: (index: number) => number;
}

/** A row tells one, two and more terms of a kind apart; a column, one and more. */
const MOST_REPEATS = { row: 3, column: 2 };

/** In a long run of rows with the same marks and signs, only some have their variables looked up. */
enum Leap {
  After = 100,
  /** A prime, so that it does not fall in step with an index. */
  Rows = 31,
}

export function* profileRows(matrix: Matrix, rows: KnownRows, columns: Labels): Steps<Profiled> {
  const profiles = new Profiles(columns.count, MOST_REPEATS.row);
  const runs = new Runs(matrix.count);
  yield* inRowSteps(matrix, (from, to) => {
    profiles.allow(from / matrix.count);
    gather(matrix, rows, columns.of, profiles, runs, from, to);
  });
  return {
    runs,
    named: rows.named,
    labelCount: rows.named + profiles.size,
    profiles,
    lengthOf: (row) => matrix.starts[row + 1] - matrix.starts[row],
  };
}

export function* profileColumns(matrix: Matrix, columns: Known, rows: Labels): Steps<Profiled> {
  const profiles = new Profiles(rows.count, MOST_REPEATS.column);
  const { length } = columns.marks;
  // 0 until the column is met.
  const byColumn = new Uint16Array(length);
  yield* inRowSteps(matrix, (from, to) => {
    profiles.allow(from / matrix.count);
    scatter(matrix, rows.of, columns.marks, profiles, byColumn, from, to);
  });
  const runs = new Runs(length);
  yield* inSteps(length, (from, to) => collect(columns, profiles, byColumn, runs, from, to));
  return { runs, named: columns.named, labelCount: columns.named + profiles.size, profiles, lengthOf: () => 0 };
}

function gather(
  matrix: Matrix,
  rows: KnownRows,
  familyOf: Uint8Array,
  profiles: Profiles,
  runs: Runs,
  from: number,
  to: number,
): void {
  const { byName, named, marks, breaks } = rows;
  let previous = -1;
  let streak = 0;
  for (let row = from; row < to; row++) {
    let label = byName[row];
    if (label === named) label += profileOf(matrix, row, profiles.start(marks[row]), familyOf, profiles);
    if (label !== previous) {
      runs.add(row, (previous = label));
      streak = 0;
    } else if (++streak >= Leap.After && label > named) {
      while (row + Leap.Rows < to && isUnbroken(breaks, row + 1, row + Leap.Rows + 1)) {
        if (named + profileOf(matrix, row + Leap.Rows, profiles.start(marks[row]), familyOf, profiles) !== label) break;
        row += Leap.Rows;
      }
      streak = 0;
    }
  }
}

function isUnbroken(breaks: Uint8Array, from: number, to: number): boolean {
  for (let row = from; row < to; row++) if (breaks[row] !== 0) return false;
  return true;
}

function profileOf(
  { starts, indices, values }: Matrix,
  row: number,
  empty: number,
  familyOf: Uint8Array,
  profiles: Profiles,
): number {
  let profile = empty;
  for (let at = starts[row] | 0, end = starts[row + 1] | 0; at < end; at++) {
    const value = values[at];
    if (value === 0) continue;
    const term = 2 * familyOf[indices[at]] + (value < 0 ? 1 : 0);
    profile = profiles.table[profile * profiles.width + term] || profiles.add(profile, term);
  }
  return profile;
}

function scatter(
  { starts, indices, values }: Matrix,
  familyOf: Uint8Array,
  marks: Uint8Array,
  profiles: Profiles,
  byColumn: Uint16Array,
  from: number,
  to: number,
): void {
  const { width, starts: empties } = profiles;
  let { table } = profiles;
  for (let row = from; row < to; row++) {
    const positive = 2 * familyOf[row];
    for (let at = starts[row] | 0, end = starts[row + 1] | 0; at < end; at++) {
      const value = values[at];
      if (value === 0) continue;
      const column = indices[at];
      const term = positive + (value < 0 ? 1 : 0);
      const profile = byColumn[column] || empties[marks[column]];
      let next = table[profile * width + term];
      if (next === 0) {
        next = profiles.add(profile || profiles.start(marks[column]), term);
        table = profiles.table;
      }
      byColumn[column] = next;
    }
  }
}

function collect(
  { marks, byName, named }: Known,
  profiles: Profiles,
  byColumn: Uint16Array,
  runs: Runs,
  from: number,
  to: number,
): void {
  let previous = -1;
  for (let column = from; column < to; column++) {
    let label = byName[column];
    if (label === named) label += byColumn[column] || profiles.start(marks[column]);
    if (label !== previous) runs.add(column, (previous = label));
  }
}
