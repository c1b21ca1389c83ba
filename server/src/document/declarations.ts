// Finding a variable's declarations within the blocks that hold them.
import { Section } from '../dialects/headings';
import { Flag, Item, type Items } from '../syntax/items';
import type { Block } from '../syntax/tree';
import { withRoom } from '../text/arrays';
import { lastWhere } from '../text/span';
import type { Declaration } from './resolve';

/** More than the items of any block, so that a name and an index pack into one sortable number. */
const INDEX_RANGE = 2 ** 24;

export class DeclarationFinder {
  /** Per name, a pair: the index of the bound, and of the listing, that it was last seen in. Nearly always right. */
  private guesses = new Uint16Array(0);
  private readonly hasRepeat: boolean[] = [];
  /** `name * INDEX_RANGE + index` for each declaration, sorted. It is made only where guessing will not do. */
  private readonly sorted = new WeakMap<Items, Float64Array>();

  note(name: number, index: number, section: Section): void {
    if (2 * name >= this.guesses.length) this.guesses = withRoom(this.guesses, 2 * name + 512);
    this.guesses[2 * name + (section === Section.Bounds ? 0 : 1)] = index;
  }

  /** Whether the block declares some name twice. */
  setRepeats(block: Block, hasRepeat: boolean): void {
    this.hasRepeat[block.slot] = hasRepeat;
  }

  /** Adds the name's declarations in a block that has some. */
  collect(block: Block, name: number, found: Declaration[]): void {
    const { items } = block;
    for (let at = 2 * name; at < 2 * name + 2 && !this.hasRepeat[block.slot]; at++) {
      const index = this.guesses[at];
      if (index >= items.count || items.name(index) !== name || items.kind(index) !== Item.Declared) continue;
      found.push(readDeclaration(block, index));
      return;
    }
    const sorted = this.sortedOf(items);
    const lowest = name * INDEX_RANGE;
    let at = lastWhere(sorted.length + 1, (i) => sorted[i - 1] < lowest);
    for (; at < sorted.length && sorted[at] < lowest + INDEX_RANGE; at++)
      found.push(readDeclaration(block, sorted[at] - lowest));
  }

  private sortedOf(items: Items): Float64Array {
    let sorted = this.sorted.get(items);
    if (sorted) return sorted;
    const keys: number[] = [];
    for (let i = 0; i < items.count; i++)
      if (items.kind(i) === Item.Declared) keys.push(items.name(i) * INDEX_RANGE + i);
    this.sorted.set(items, (sorted = new Float64Array(keys).sort()));
    return sorted;
  }
}

/** A declaration is parsed in one step, so all of it is in one block. */
function readDeclaration(block: Block, index: number): Declaration {
  const { items } = block;
  let lower: number | undefined;
  let upper: number | undefined;
  let isFree = false;
  let first = index;
  while (first > 0 && !items.has(first, Flag.First)) first--;
  for (let i = first, end = items.nextStatement(index + 1); i < end; i++) {
    const kind = items.kind(i);
    if (kind === Item.Side) {
      if (items.has(i, Flag.Lower)) lower = items.value(i);
      if (items.has(i, Flag.Upper)) upper = items.value(i);
    } else if (kind === Item.Free) {
      lower = -Infinity;
      upper = Infinity;
      isFree = true;
    }
  }
  return { block, index, section: items.section(index), lower, upper, isFree };
}
