// Where a row's numbers are written, found quickly enough to follow a cursor.
import { lpTermSpan } from '../formats/lp/places';
import { mpsEntrySpan, mpsSideSpan } from '../formats/mps/places';
import { spotSpanOf } from '../formats/places';
import { spanOf } from '../model/views';
import { Item } from '../syntax/items';
import type { Span } from '../text/span';
import type { Catalogue, Member } from './catalogue';
import { itemsAround } from './lp-items';

/** The most MPS text after `COLUMNS` that is searched for a side, which may be anywhere in it. */
const LONGEST_TAIL = 4_000_000;

/** Where a row or an objective has its term in a column. It has one. */
export function termSpan({ file, model }: Catalogue, sum: Member, column: number): Span | undefined {
  const sums = sum.kind === 'row' ? model.rows : model.objectives;
  if (file.format === 'mps') return mpsEntrySpan(file, sums, sum.index, column);
  // The objective comes first, so however long it is, the model knows where each of its terms ends.
  const firstUse = model.columns.firstUses[column];
  const { start, end } = spanOf(sums, sum.index);
  const items = firstUse > start && firstUse <= end ? itemsAround(file, firstUse) : [];
  const term = items.find((item) => item.kind === Item.Term && item.end === firstUse);
  return term ? { start: term.start, end: term.end } : lpTermSpan(file, sums, sum.index, column);
}

/** Where a row's side with this value is written, if that can be told. */
export function sideSpan({ file, model }: Catalogue, row: number, value: number): Span | undefined {
  if (file.format === 'lp') return spotSpanOf(file, { part: 'rhs', row, value });
  const tail = file.text.length - (model.columns.firstUses.at(-1) ?? 0);
  return tail <= LONGEST_TAIL ? mpsSideSpan(file, row, value) : undefined;
}
