// Families for the rows and columns whose names tell nothing. Rows are told apart by the families of their variables,
// and variables by the families of their rows, so the two sides take turns.
import type { Model } from '../../model/model';
import { Stage } from './evidence';
import { splitLayers } from './layers';
import { markColumns, markRows, TYPE_COUNT } from './marks';
import { mergeKinds } from './merge';
import type { Naming } from './named';
import { profileColumns, profileRows, type Known, type KnownRows, type Labels } from './passes';
import { splitPlaces } from './places';
import type { Partition } from './runs';
import { inSteps, type Steps } from './steps';

/** A second round tells a little more apart, but a model with more terms than this has no time for it. */
const MOST_TERMS_FOR_TWO_ROUNDS = 2e6;

/** A side that needed inferring has one label more than it has families: the last is for what fits none. */
export function* infer(model: Model, rowNaming: Naming, columnNaming: Naming): Steps<[Partition, Partition]> {
  const matrix = model.rows;
  let rows: Partition = rowNaming;
  let columns: Partition = columnNaming;
  const knownRows = rowNaming.anonymous ? yield* knownRowsOf(model, rowNaming) : undefined;
  const columnMarks = columnNaming.anonymous ? yield* markColumns(model) : undefined;
  const knownColumns = columnMarks && (yield* knownOf(columnNaming, columnMarks.marks));
  if (knownRows && columnMarks) {
    rows = yield* mergeKinds(
      yield* profileRows(matrix, knownRows, yield* byNameOrType(columnNaming, columnMarks.types)),
      Stage.Outline,
    );
  }
  const rounds = knownRows && knownColumns && matrix.starts[matrix.count] <= MOST_TERMS_FOR_TWO_ROUNDS ? 2 : 1;
  for (let round = 0; round < rounds; round++) {
    if (knownColumns) {
      const profiled = yield* profileColumns(matrix, knownColumns, yield* labelsOf(rows));
      columns = yield* mergeKinds(profiled, Stage.Variables);
    }
    if (knownRows) {
      const profiled = yield* profileRows(matrix, knownRows, yield* labelsOf(columns));
      rows = yield* mergeKinds(profiled, Stage.Rows);
    }
  }
  if (knownRows) rows = yield* splitLayers(matrix, model.columns.count, yield* splitPlaces(rows));
  return [rows, columns];
}

function* knownOf({ runs, named }: Naming, marks: Uint8Array): Steps<Known> {
  return { marks, byName: yield* runs.spread(), named };
}

function* knownRowsOf(model: Model, naming: Naming): Steps<KnownRows> {
  const { marks, breaks } = yield* markRows(model);
  const known = yield* knownOf(naming, marks);
  const { size, starts } = naming.runs;
  yield* inSteps(size, (from, to) => {
    for (let run = from; run < to; run++) breaks[starts[run]] = 1;
  });
  return { ...known, breaks };
}

function* labelsOf({ runs, labelCount }: Partition): Steps<Labels> {
  return { of: yield* runs.spread(), count: labelCount };
}

/** What is known of the columns before any row is: their names, or else their types. It takes over `types`. */
function* byNameOrType({ runs, named }: Naming, types: Uint8Array): Steps<Labels> {
  const { size, starts, labels } = runs;
  yield* inSteps(size, (from, to) => {
    for (let run = from; run < to; run++)
      if (labels[run] < named) types.fill(TYPE_COUNT + labels[run], starts[run], starts[run + 1]);
  });
  return { of: types, count: TYPE_COUNT + named };
}
