// The passes over the matrix: each gives the profiles of one side, from the families of the other.
import type { Matrix } from '../../model/model';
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

/** A label from `named` on is `named` plus a profile. */
export interface Profiled extends Partition {
  profiles: Profiles;
}

/** A row tells one, two and more terms of a kind apart; a column, one and more. */
const MOST_REPEATS = { row: 3, column: 2 };

export function* profileRows(matrix: Matrix, rows: Known, columns: Labels): Steps<Profiled> {
  const profiles = new Profiles(columns.count, MOST_REPEATS.row);
  const runs = new Runs(matrix.count);
  yield* inRowSteps(matrix, (from, to) => {
    profiles.allow(from / matrix.count);
    gather(matrix, rows, columns.of, profiles, runs, from, to);
  });
  return { runs, named: rows.named, labelCount: rows.named + profiles.size, profiles };
}

export function* profileColumns(matrix: Matrix, columns: Known, rows: Labels): Steps<Profiled> {
  const profiles = new Profiles(rows.count, MOST_REPEATS.column);
  const { length } = columns.marks;
  // 0 until the column is met.
  const profileOf = new Uint16Array(length);
  yield* inRowSteps(matrix, (from, to) => {
    profiles.allow(from / matrix.count);
    scatter(matrix, rows.of, columns.marks, profiles, profileOf, from, to);
  });
  const runs = new Runs(length);
  yield* inSteps(length, (from, to) => collect(columns, profiles, profileOf, runs, from, to));
  return { runs, named: columns.named, labelCount: columns.named + profiles.size, profiles };
}

function gather(
  { starts, indices, values }: Matrix,
  { marks, byName, named }: Known,
  familyOf: Uint8Array,
  profiles: Profiles,
  runs: Runs,
  from: number,
  to: number,
): void {
  const { width, starts: empties } = profiles;
  let { table } = profiles;
  let previous = -1;
  for (let row = from; row < to; row++) {
    let label = byName[row];
    if (label === named) {
      let profile = empties[marks[row]];
      if (profile === 0) {
        profile = profiles.start(marks[row]);
        table = profiles.table;
      }
      for (let at = starts[row] | 0, end = starts[row + 1] | 0; at < end; at++) {
        const value = values[at];
        if (value === 0) continue;
        const term = 2 * familyOf[indices[at]] + (value < 0 ? 1 : 0);
        const next = table[profile * width + term];
        if (next !== 0) profile = next;
        else {
          profile = profiles.add(profile, term);
          table = profiles.table;
        }
      }
      label += profile;
    }
    if (label !== previous) runs.add(row, (previous = label));
  }
}

function scatter(
  { starts, indices, values }: Matrix,
  familyOf: Uint8Array,
  marks: Uint8Array,
  profiles: Profiles,
  profileOf: Uint16Array,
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
      const profile = profileOf[column] || empties[marks[column]];
      let next = table[profile * width + term];
      if (next === 0) {
        next = profiles.add(profile || profiles.start(marks[column]), term);
        table = profiles.table;
      }
      profileOf[column] = next;
    }
  }
}

function collect(
  { marks, byName, named }: Known,
  profiles: Profiles,
  profileOf: Uint16Array,
  runs: Runs,
  from: number,
  to: number,
): void {
  let previous = -1;
  for (let column = from; column < to; column++) {
    let label = byName[column];
    if (label === named) label += profileOf[column] || profiles.start(marks[column]);
    if (label !== previous) runs.add(column, (previous = label));
  }
}
