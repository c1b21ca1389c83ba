// Telling whether two states of a text say the same, whatever their spacing and comments.
import { Flag, Item, namesLabel, type Items } from '../syntax/items';
import type { SyntaxTree } from '../syntax/tree';
import { nextPlace, type Place } from './statements';

/** Small enough that the product of two residues is exact in a double. */
const MODULI = [67_108_859, 67_108_837];
const BASE = 1_000_003;
const bits = new Float64Array(1);
const halves = new Uint32Array(bits.buffer);
/** Per modulus: the hash of the items, and what shifts an earlier hash past them. */
const digests = new WeakMap<Items, [hash: number, shift: number][]>();

/** Equal for two states of one tree whose items are the same, wherever the blocks are cut. */
export function fingerprint(tree: SyntaxTree): string {
  const hashes = MODULI.map((modulus, m) =>
    tree.blocks.reduce((hash, { items }) => {
      const [own, shift] = digestOf(items)[m];
      return (hash * shift + own) % modulus;
    }, 0),
  );
  return hashes.join(' ');
}

/** Turns a place into a number that means the same item in any tree with the same items. */
export function ordinalsOf(tree: SyntaxTree): (place: Place) => number {
  let total = 0;
  const firsts = tree.blocks.map(({ items }) => (total += items.count) - items.count);
  return ({ block, index }) => firsts[block.index] + index;
}

export function placeAtOrdinal(tree: SyntaxTree, ordinal: number): Place | undefined {
  for (const block of tree.blocks) {
    if (ordinal < block.items.count) return { block, index: ordinal };
    ordinal -= block.items.count;
  }
  return undefined;
}

/** The first item of `tree` that `other` does not have in its place. */
export function firstDifference(tree: SyntaxTree, other: SyntaxTree): Place | undefined {
  const known = new Int32Array(tree.variables.size).fill(-1);
  const hasSameName = (kind: Item, ours: number, theirs: number): boolean => {
    if (ours < 0) return true;
    if (namesLabel(kind)) return tree.labels.text(ours) === other.labels.text(theirs);
    if (known[ours] < 0 && tree.variables.text(ours) === other.variables.text(theirs)) known[ours] = theirs;
    return known[ours] === theirs;
  };
  let twin: Place | undefined = { block: other.blocks[0], index: -1 };
  let last: Place | undefined;
  for (const block of tree.blocks) {
    const { items } = block;
    for (let index = 0; index < items.count; index++) {
      last = { block, index };
      twin = twin && nextPlace(other, twin);
      if (!twin) return last;
      const theirs = twin.block.items;
      const at = twin.index;
      const isSame =
        shapeOf(items, index) === shapeOf(theirs, at) && Object.is(valueOf(items, index), valueOf(theirs, at));
      if (!isSame || !hasSameName(items.kind(index), items.name(index), theirs.name(at))) return last;
    }
  }
  return nextPlace(other, twin) ? last : undefined;
}

function shapeOf(items: Items, index: number): number {
  return (items.flags(index) & ~Flag.Followed) + items.section(index) * 32 + items.kind(index);
}

/** A heading's value only says where it stands on its line. */
function valueOf(items: Items, index: number): number {
  return items.kind(index) === Item.Heading ? 0 : items.value(index);
}

function digestOf(items: Items): [number, number][] {
  let digest = digests.get(items);
  if (digest) return digest;
  digest = MODULI.map((modulus) => {
    let hash = 0;
    let shift = 1;
    for (let i = 0; i < items.count; i++) {
      bits[0] = valueOf(items, i);
      for (const word of [shapeOf(items, i), items.name(i) + 1, halves[0], halves[1]]) {
        hash = (hash * BASE + word) % modulus;
        shift = (shift * BASE) % modulus;
      }
    }
    return [hash, shift];
  });
  digests.set(items, digest);
  return digest;
}
