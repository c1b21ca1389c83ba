// Families for the rows and columns whose names tell nothing. Rows are told apart by the families of their variables,
// and variables by the families of their rows, so the two sides take turns.
import type { Model } from '../../model/model';
import { Mark, markColumns, markRows, TYPE_COUNT } from './marks';
import { mergeKinds } from './merge';
import type { Naming } from './named';
import { profileColumns, profileRows, type Known, type Labels } from './passes';
import type { Partition } from './runs';
import { inSteps, type Steps } from './steps';

/** Further rounds tell more apart, but a large model has time for only one. */
const MOST_ROUNDS = 2;
const MOST_TERMS_IN_ALL_ROUNDS = 4e6;

/** A side that needed inferring has one label more than it has families: the last is for what fits none. */
export function* infer(model: Model, rowNaming: Naming, columnNaming: Naming): Steps<[Partition, Partition]> {
  const matrix = model.rows;
  let rows: Partition = rowNaming;
  let columns: Partition = columnNaming;
  const knownRows = rowNaming.anonymous ? yield* knownOf(rowNaming, yield* markRows(model)) : undefined;
  const knownColumns = columnNaming.anonymous ? yield* knownOf(columnNaming, yield* markColumns(model)) : undefined;
  if (knownRows && knownColumns) {
    rows = yield* mergeKinds(yield* profileRows(matrix, knownRows, yield* byType(knownColumns)), 'row', true);
  }
  const rounds = knownRows && knownColumns ? roundsFor(matrix.starts[matrix.count]) : 1;
  for (let round = 0; round < rounds; round++) {
    if (knownColumns) {
      const profiled = yield* profileColumns(matrix, knownColumns, yield* labelsOf(rows));
      columns = yield* mergeKinds(profiled, 'variable', round === 0 && rounds > 1);
    }
    if (knownRows) {
      const profiled = yield* profileRows(matrix, knownRows, yield* labelsOf(columns));
      rows = yield* mergeKinds(profiled, 'row', false);
    }
  }
  return [rows, columns];
}

function roundsFor(terms: number): number {
  return Math.max(1, Math.min(MOST_ROUNDS, Math.floor(MOST_TERMS_IN_ALL_ROUNDS / terms)));
}

function* knownOf({ runs, named }: Naming, marks: Uint8Array): Steps<Known> {
  return { marks, byName: yield* runs.spread(), named };
}

function* labelsOf({ runs, labelCount }: Partition): Steps<Labels> {
  return { of: yield* runs.spread(), count: labelCount };
}

/** What is known of the columns before any row is. */
function* byType({ marks, byName, named }: Known): Steps<Labels> {
  const of = new Uint8Array(marks.length);
  yield* inSteps(marks.length, (from, to) => {
    for (let column = from; column < to; column++)
      of[column] = byName[column] < named ? byName[column] : named + (marks[column] & Mark.Sort);
  });
  return { of, count: named + TYPE_COUNT };
}
