// Some rows as a model of their own, in LP text.
import { GENERIC } from '../dialects/readers/generic';
import { commentText } from '../dialects/writing';
import { joinBatches } from '../formats/bytes';
import { convertFile } from '../formats/convert';
import { defaultColumns, RowsBuilder, SumsBuilder } from '../model/builder';
import type { Model } from '../model/model';
import { indicatorOf, quadraticOf } from '../model/views';
import { ChunkedText } from '../text/chunked-text';
import { nameLength, pickNames } from '../text/names';
import { count, excerpt, groupDigits, listSome, shortNumber } from '../text/wording';
import type { Catalogue } from './catalogue';
import { LARGEST_ANSWER, sizeOf } from './limits';
import { lengthOf } from './nonzeros';
import type { QueryAnswer } from './queries';

/** With its relation, its side and its line end, no row takes fewer bytes, and no term fewer than its name and 3. */
export const MOST_ROWS_IN_PART = LARGEST_ANSWER / 8;
const LEAST_PER_TERM = 3;
const MOST_RENAMINGS_LISTED = 3;

export function tooMany(rows: number): { refusal: string } {
  const advice = rows === 1 ? 'Read it in the list of its terms instead.' : 'Choose fewer, or shorter ones.';
  return {
    refusal: `${rows === 1 ? 'This row' : `These ${groupDigits(rows)} rows`} would take more than 1 MB as LP. ${advice}`,
  };
}

/** `rows` are in the order of the file. `origin` names the whole, and `reason` says how they were chosen. */
export function partAsLp(catalogue: Catalogue, rows: number[], origin: string, reason: string): QueryAnswer<'asLp'> {
  const { model, file } = catalogue;
  if (!rows.length) return { refusal: 'There are no rows to open.' };
  const withFormula = rows.find((row) => model.rows.formulas.has(row));
  if (withFormula !== undefined) {
    const { name } = catalogue.subject('row', withFormula);
    return { refusal: `The row ${name} has a nonlinear formula, which cannot be taken out of its file.` };
  }
  if (isSurelyTooLarge(catalogue, rows)) return tooMany(rows.length);
  const { part, columns } = partOf(catalogue, rows);
  const { format, dialect } = file;
  const result = convertFile(
    { format, dialect, text: new ChunkedText(''), model: part, mistakes: [], isEmpty: false },
    'generic',
  );
  if ('obstacles' in result) return { refusal: result.obstacles[0].message };
  const renamings = [...result.renamed].map(([from, to]) => `${excerpt(from)} is ${excerpt(to)}`);
  const isBound = model.sets.indices.some((column) => columns.has(column)) || model.others.length > 0;
  const heading = [
    `Part of ${origin}: ${groupDigits(rows.length)} of its ${count(model.rows.count, 'row')}${reason}.`,
    'The variables have their own bounds, types and costs.',
    ...(isBound ? ['Sets and general constraints are left out.'] : []),
    ...(hasHugeLimit(part)
      ? [`Here a bound or a side of ${shortNumber(GENERIC.domains.infinity)} or more is infinite.`]
      : []),
    ...(renamings.length ? [`Renamed: ${listSome(renamings.slice(0, MOST_RENAMINGS_LISTED), renamings.length)}.`] : []),
  ];
  const comments = heading.map((line) => `${commentText(GENERIC, line)}\n`).join('');
  // The first line names the dialect.
  const text = joinBatches(result.batches).replace('\n', () => `\n${comments}`);
  return sizeOf(text) > LARGEST_ANSWER ? tooMany(rows.length) : { text };
}

/** Whether it has a limit that is finite only by the rules of the file that it comes from. */
function hasHugeLimit({ rows, columns }: Model): boolean {
  const isHuge = (limit: number): boolean => Number.isFinite(limit) && Math.abs(limit) >= GENERIC.domains.infinity;
  return [rows.lower, rows.upper, columns.lower, columns.upper].some((limits) => limits.some(isHuge));
}

function isSurelyTooLarge({ row: { matrix }, model }: Catalogue, rows: number[]): boolean {
  const { starts, indices } = matrix.value;
  let room = LARGEST_ANSWER;
  for (const row of rows) {
    room -= nameLength(model.rows.names, row) + LEAST_PER_TERM * lengthOf(matrix.value, row);
    for (let at = starts[row]; at < starts[row + 1] && room >= 0; at++)
      room -= nameLength(model.columns.names, indices[at]);
  }
  return room < 0;
}

/** `columns` gives each of the part's variables its new number, by its old one. */
function partOf(catalogue: Catalogue, chosen: number[]): { part: Model; columns: Map<number, number> } {
  const { model } = catalogue;
  const { starts, indices, values } = catalogue.row.matrix.value;
  const columns = new Map<number, number>();
  const renumbered = (column: number): number => {
    if (!columns.has(column)) columns.set(column, columns.size);
    return columns.get(column) as number;
  };
  const rows = new RowsBuilder();
  for (const row of chosen) {
    for (let at = starts[row]; at < starts[row + 1]; at++) rows.addTerm(renumbered(indices[at]), values[at]);
    const products = (quadraticOf(model.rows, row) ?? []).filter(([, , value]) => value);
    rows.addProducts(products.map(([first, second, value]) => [renumbered(first), renumbered(second), value]));
    const indicator = indicatorOf(model, row);
    if (indicator) rows.setIndicator({ ...indicator, variable: renumbered(indicator.variable) });
    rows.setSides(model.rows.lower[row], model.rows.upper[row], model.rows.roles[row]);
    rows.close(row, 0, 0, 0);
  }
  const part: Model = {
    sense: model.sense,
    senseSpan: undefined,
    columns: columnsOf(model, Int32Array.from(columns.keys())),
    objectives: objectiveOf(catalogue, columns),
    rows: rows.finish(model.rows.names),
    sets: { ...new SumsBuilder().finish(model.sets.names), types: [] },
    others: [],
  };
  return { part, columns };
}

function columnsOf({ columns: whole }: Model, chosen: Int32Array): Model['columns'] {
  const columns = defaultColumns(pickNames(whole.names, chosen));
  chosen.forEach((old, column) => {
    for (const field of ['types', 'lower', 'upper', 'written'] as const) columns[field][column] = whole[field][old];
    const threshold = whole.thresholds.get(old);
    if (threshold !== undefined) columns.thresholds.set(column, threshold);
  });
  return columns;
}

/** The first objective's terms that have no other variables. */
function objectiveOf({ model, costs }: Catalogue, columns: Map<number, number>): Model['objectives'] {
  const objective = new SumsBuilder();
  for (const [old, column] of columns) if (costs.value[old]) objective.addTerm(column, costs.value[old]);
  const { owners, first, second, values } = model.objectives.products;
  for (let at = 0; at < owners.length && owners[at] === 0; at++) {
    const one = columns.get(first[at]);
    const other = columns.get(second[at]);
    if (one !== undefined && other !== undefined && values[at]) objective.addProducts([[one, other, values[at]]]);
  }
  objective.close(0, 0, 0, 0);
  return { ...objective.finish(model.objectives.names), offsets: [0], attributes: [[]] };
}
