import { labelPlace, partAt, placesIn, readStatement, type Part, type Place } from '../document/statements';
import { Flag, Item } from '../syntax/items';
import type { Reporter } from './reporter';

/** lp_solve's `c1: >= 2;` needs an earlier row `c1` that has the other side only, and leaves room for this one. */
export function checkOtherSide(use: Place, reporter: Reporter): void {
  const { document } = reporter;
  const { items } = use.block;
  const label = items.name(use.index);
  const addition = readStatement(document.tree, use);
  const owner = labelPlace(document, label);
  const [firstUse] = placesIn(
    document.index.labelUses.blocksOf(label).slice(0, 1),
    label,
    (kind) => kind === Item.LabelUse,
  );
  const isFirstUse = firstUse.block === use.block && firstUse.index === use.index;
  const fits =
    owner &&
    isFirstUse &&
    partAt(owner).start < addition.start &&
    completes(readStatement(document.tree, owner).parts, addition.parts);
  if (!fits && !addition.isBroken)
    reporter.judge('bad-other-side', { start: items.start(use.index), end: items.end(use.index) });
}

function completes(row: Part[], addition: Part[]): boolean {
  const [side, ...more] = row.filter(({ kind }) => kind === Item.Side);
  const added = addition.find(({ kind }) => kind === Item.Side);
  const both = Flag.Lower | Flag.Upper;
  if (!side || !added || more.length || ((side.flags ^ added.flags) & both) !== both) return false;
  const limit = row.reduce((rest, { kind, value }) => (kind === Item.Constant ? rest - value : rest), side.value);
  return added.flags & Flag.Lower ? added.value <= limit : added.value >= limit;
}
