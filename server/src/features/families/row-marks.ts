import { lastPlaceOf, visitStatement, type Place } from '../../document/statements';
import type { Block, SyntaxTree } from '../../syntax/tree';
import { Flag } from '../../syntax/items';
import { Mark } from './groups';

enum Slot {
  MarkBits = 8,
  MarkMask = (1 << MarkBits) - 1,
}

/** A longer row is known by this many items, and its last. */
const MOST_ITEMS = 64;
const NUMBER = new Float64Array(1);
const NUMBER_WORDS = new Int32Array(NUMBER.buffer);

/** The families of rows that no label tells apart. It knows a row by what it says, wherever an edit moves it. */
export class RowMarks {
  /** An open hash table. A slot has the high bits of a row's hash, and its mark. */
  private readonly slots: Int32Array;

  constructor(
    private readonly tree: SyntaxTree,
    mostRows: number,
  ) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * mostRows + 1)));
  }

  /** Of rows that say the same, the first counts. */
  learn(first: Place, mark: Mark): void {
    const hash = hashOf(this.tree, first);
    this.slots[this.slotFor(hash)] ||= (hash & ~Slot.MarkMask) | mark;
  }

  markOf(first: Place): Mark {
    return this.slots.length > 1 ? this.slots[this.slotFor(hashOf(this.tree, first))] & Slot.MarkMask : Mark.Unknown;
  }

  private slotFor(hash: number): number {
    const { slots } = this;
    let slot = hash & (slots.length - 1);
    while (slots[slot] !== 0 && (slots[slot] ^ hash) >>> Slot.MarkBits !== 0) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }
}

function hashOf(tree: SyntaxTree, first: Place): number {
  let hash = 0;
  let seen = 0;
  const add = ({ items }: Block, index: number): boolean => {
    NUMBER[0] = items.value(index);
    hash = mix(mix(hash, items.name(index)), items.kind(index) | (items.flags(index) & Flag.BothSides));
    hash = mix(mix(hash, NUMBER_WORDS[0]), NUMBER_WORDS[1]);
    return ++seen === MOST_ITEMS;
  };
  visitStatement(tree, first, add);
  if (seen < MOST_ITEMS) return hash;
  const { block, index } = lastPlaceOf(tree, first);
  add(block, index);
  return hash;
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x5bd1e995);
  return product ^ (product >>> 15);
}
