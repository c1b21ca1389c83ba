import { lpTermSpan } from '../formats/lp/places';
import { mpsEntrySpan } from '../formats/mps/places';
import { spanOf } from '../model/views';
import { Item } from '../syntax/items';
import type { Span } from '../text/span';
import type { Catalogue, Member } from './catalogue';
import { itemsAround } from './lp-items';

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
