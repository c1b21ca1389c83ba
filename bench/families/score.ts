// Takes a model's names away, and scores the families that are then inferred against those that the names gave.
import { familiesOf, type Grouping } from '../../server/src/analysis/families';
import { readModel } from '../../server/src/jobs/read';
import { defaultColumns, RowsBuilder, SumsBuilder } from '../../server/src/model/builder';
import type { Model, Sums } from '../../server/src/model/model';
import { indicatorOf, quadraticOf } from '../../server/src/model/views';
import { ChunkedText } from '../../server/src/text/chunked-text';
import { nameAt, NameList, type Names } from '../../server/src/text/names';
import { upTo } from './writer';

/** The orders in which programs write. The last two also have the variables of a family together, as in MPS. */
export const LAYOUTS = ['as written', 'by family', 'by sense'] as const;
export type Layout = (typeof LAYOUTS)[number];

/** A model with no names, and the true kind of each row and variable. */
export interface Puzzle {
  model: Model;
  rows: string[];
  variables: string[];
}

export interface Score {
  /** The share that is in a family whose majority is of its own kind. */
  purity: number;
  families: number;
  kinds: number;
}

export function modelIn(text: string): Model {
  return readModel({ text: new ChunkedText([text]), options: {} }).model;
}

/** The key owes nothing to the code under test: a name up to its first bracket or `__`, or else to its first digit. */
export function kindsOf(names: Names): string[] {
  return upTo(names.size).map((index) => {
    const name = nameAt(names, index).replace(/^[cr]_[elu]_|\(\d+\)(?=_[a-z])/g, '');
    return /^.+?(?=[([{]|__)/.exec(name)?.[0] ?? name.replace(/[_#@]*(\d|@).*/, '');
  });
}

export function puzzleOf(named: Model, layout: Layout): Puzzle {
  const { rows, columns } = named;
  const rowKinds = kindsOf(rows.names);
  const columnKinds = kindsOf(columns.names);
  const rowOrder = layout === 'by family' ? orderByKind(rowKinds) : upTo(rows.count);
  const senseOf = (row: number): number =>
    rows.lower[row] === rows.upper[row] ? 0 : rows.lower[row] > -Infinity ? 1 : 2;
  if (layout === 'by sense') rowOrder.sort((a, b) => senseOf(a) - senseOf(b));
  const columnOrder = layout === 'as written' ? upTo(columns.count) : orderByKind(columnKinds);
  return {
    model: rearranged(named, rowOrder, columnOrder),
    rows: rowOrder.map((row) => rowKinds[row]),
    variables: columnOrder.map((column) => columnKinds[column]),
  };
}

export function scoreOf({ families, familyOf }: Grouping, kinds: string[]): Score {
  const tallies = families.map(() => new Map<string, number>());
  for (const [index, kind] of kinds.entries()) {
    const tally = tallies[familyOf[index]];
    tally.set(kind, (tally.get(kind) ?? 0) + 1);
  }
  const inMajority = tallies.reduce((total, tally) => total + Math.max(...tally.values()), 0);
  return { purity: inMajority / kinds.length, families: families.length, kinds: new Set(kinds).size };
}

export function scoreRows({ model, rows }: Puzzle): Score {
  return scoreOf(familiesOf(model).rows, rows);
}

export function meetsTarget({ purity, families, kinds }: Score): boolean {
  return purity >= 0.95 && families <= 2 * kinds;
}

function orderByKind(kinds: string[]): number[] {
  const distinct = [...new Set(kinds)];
  const ranks = kinds.map((kind) => distinct.indexOf(kind));
  return upTo(kinds.length).sort((a, b) => ranks[a] - ranks[b]);
}

function rearranged(model: Model, rowOrder: number[], columnOrder: number[]): Model {
  const columns = defaultColumns(counters('x', columnOrder.length));
  const places = new Int32Array(columnOrder.length);
  for (const [place, column] of columnOrder.entries()) {
    places[column] = place;
    for (const key of ['types', 'lower', 'upper'] as const) columns[key][place] = model.columns[key][column];
  }
  const copyTerms = (from: Sums, index: number, to: SumsBuilder): void => {
    for (let at = from.starts[index]; at < from.starts[index + 1]; at++)
      to.addTerm(places[from.indices[at]], from.values[at]);
    to.addProducts(
      (quadraticOf(from, index) ?? []).map(([first, second, value]) => [places[first], places[second], value]),
    );
  };
  const rows = new RowsBuilder();
  for (const [place, row] of rowOrder.entries()) {
    copyTerms(model.rows, row, rows);
    rows.setSides(model.rows.lower[row], model.rows.upper[row], model.rows.roles[row]);
    const indicator = indicatorOf(model, row);
    if (indicator) rows.setIndicator({ ...indicator, variable: places[indicator.variable] });
    rows.close(place, 0, 0, 0);
  }
  const objective = new SumsBuilder();
  copyTerms(model.objectives, 0, objective);
  objective.close(0, 0, 0, 0);
  const objectives = { ...model.objectives, ...objective.finish(counters('obj', 1)) };
  return { ...model, columns, objectives, rows: rows.finish(counters('c', rowOrder.length)) };
}

function counters(stem: string, count: number): Names {
  const names = new NameList();
  for (let index = 0; index < count; index++) names.addText(stem + index);
  return names.finish();
}
