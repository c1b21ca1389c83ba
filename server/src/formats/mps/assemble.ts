// From what the sections have gathered to the flat model.
import type { Matrix, Model, Objectives, Products } from '../../model/model';
import { spanOf } from '../../model/views';
import { NameList, type Names } from '../../text/names';
import type { Work } from '../../text/work';
import { settleDomains } from './domains';
import type { MpsParser } from './parser';
import { Use, type RowTable } from './rows';

const ROWS_PER_STEP = 32_768;

/** It uses the parser's arrays up. */
export function* assemble(parser: MpsParser): Work<Model> {
  const { rows, sides, objective } = parser;
  parser.settleObjective();
  sides.begin();
  const sets = parser.sets.finish();
  const columns = yield* settleDomains(parser.columns, parser.fields.findings);
  const { places, count } = placesOf(rows);
  const matrix = yield* parser.columnReader.entries.byRows(places);
  const [products, ofObjectives] = yield* parser.quadratic.finish(places, count, count + rows.objectives.length);
  const objectives = objectivesOf(parser, matrix, count, ofObjectives);
  const conditions = parser.indicators.finish(places, count, columns, sides);
  const names = rows.names.finish();
  for (let from = 0; from < rows.count; from += ROWS_PER_STEP) {
    closeUp(parser, names, places.subarray(0, from + ROWS_PER_STEP), from);
    yield from / rows.count;
  }
  const size = matrix.starts[count];
  return {
    sense: objective.sense,
    senseSpan: objective.senseSpan ?? (objectives.spans[2] ? spanOf(objectives, 0) : parser.rowsHeading),
    columns,
    objectives,
    rows: {
      count,
      starts: matrix.starts.subarray(0, count + 1),
      indices: matrix.indices.subarray(0, size),
      values: matrix.values.subarray(0, size),
      names: {
        size: count,
        units: names.units.subarray(0, names.bounds[count]),
        bounds: names.bounds.subarray(0, count + 1),
      },
      spans: rows.spans.subarray(0, 3 * count),
      products,
      formulas: new Map(),
      ...sides.finish(count),
      roles: rows.uses.subarray(0, count),
      conditions,
    },
    sets,
    others: parser.opaque.statements,
  };
}

/** A new number for each row: the `count` constraints come first, then the objectives, and then what is dropped. */
function placesOf({ uses, objectives, count: all }: RowTable): { places: Uint32Array; count: number } {
  const places = new Uint32Array(all);
  let count = 0;
  let last = all;
  for (let row = 0; row < all; row++) {
    if (uses[row] < Use.Objective) places[row] = count++;
    else if (uses[row] === Use.Dropped) places[row] = --last;
  }
  objectives.forEach((row, index) => (places[row] = count + index));
  return { places, count };
}

/** Moves each constraint from `from` on to its place, which is never a later one. */
function closeUp({ rows, sides }: MpsParser, { units, bounds }: Names, places: Uint32Array, from: number): void {
  const { uses, spans } = rows;
  for (let first = from; first < places.length; first++) {
    if (uses[first] >= Use.Objective) continue;
    // Constraints that follow one another move together.
    let end = first;
    for (; end < places.length && uses[end] < Use.Objective; end++) sides.settle(end, places[end]);
    const to = places[first];
    if (to < first) {
      const shift = bounds[first] - bounds[to];
      units.copyWithin(bounds[to], bounds[first], bounds[end]);
      for (let row = first + 1; row <= end; row++) bounds[to + row - first] = bounds[row] - shift;
      uses.copyWithin(to, first, end);
      spans.copyWithin(3 * to, 3 * first, 3 * end);
    }
    first = end;
  }
}

/** They are the lines of `matrix` from `first` on. */
function objectivesOf({ rows, sides }: MpsParser, matrix: Matrix, first: number, products: Products): Objectives {
  const count = rows.objectives.length;
  const start = matrix.starts[first];
  const end = matrix.starts[first + count];
  const names = new NameList();
  for (const row of rows.objectives) names.addFrom(rows.names, row);
  return {
    count,
    starts: matrix.starts.slice(first, first + count + 1).map((each) => each - start),
    indices: matrix.indices.slice(start, end),
    values: matrix.values.slice(start, end),
    names: names.finish(),
    spans: Uint32Array.from(rows.objectives.flatMap((row) => [...rows.spans.subarray(3 * row, 3 * row + 3)])),
    products,
    formulas: new Map(),
    offsets: rows.objectives.map((row) => sides.offsetOf(row)),
    attributes: rows.objectives.map((row) => rows.attributes.get(row) ?? []),
  };
}
