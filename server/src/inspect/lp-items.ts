// The items of LP text round one place, parsed again from the checkpoint before it.
import type { ModelFile } from '../formats/file';
import { parserOptionsOf } from '../formats/lp/places';
import { BlockParser } from '../syntax/block-parser';
import { Flag, namesLabel, namesVariable, type Item } from '../syntax/items';
import { lastWhere, type Span } from '../text/span';

export interface PlacedItem extends Span {
  kind: Item;
  /** Of its variable or its label. */
  name: string | undefined;
  isFirst: boolean;
}

/** A bound is seldom longer. */
const REACH = 512;

/** Those that come within a few lines of `offset`, in the order that they were parsed. */
export function itemsAround(file: ModelFile, offset: number): PlacedItem[] {
  const { text, checkpoints = [] } = file;
  if (!checkpoints.length) return [];
  const { start, startState } =
    checkpoints[lastWhere(checkpoints.length, (at) => checkpoints[at].start <= offset - REACH)];
  const parser = new BlockParser(text, parserOptionsOf(file));
  const { items } = parser.parse(start, offset + REACH - start, startState);
  const found: PlacedItem[] = [];
  for (let item = 0; item < items.count; item++) {
    const end = start + items.end(item);
    if (end < offset - REACH) continue;
    const kind = items.kind(item);
    const names = namesVariable(kind) ? parser.variables : namesLabel(kind) ? parser.labels : undefined;
    const isFirst = items.has(item, Flag.First);
    found.push({ kind, start: start + items.start(item), end, name: names?.text(items.name(item)), isFirst });
  }
  return found;
}
