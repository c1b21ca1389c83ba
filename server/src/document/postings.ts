import { withRoom } from '../text/arrays';
import type { Block } from '../syntax/tree';

const HEAD = 0;
const FIRST = 1;
const STAMP = 2;
const KEY_FIELDS = 3;
const NO_KEYS = new Int32Array(0);

/**
 * For each key, the blocks that hold it, and which of them comes first.
 *
 * A key's blocks are a linked list in one shared array, newest first. To drop a block, a tombstone is put at the
 * head, and `settle` later cleans each such list once. So no mass deletion is quadratic.
 */
export class Postings {
  /** Per key: its newest node, its first block's slot plus one, and a stamp for comparing sets of keys. */
  private keys = new Int32Array(0);
  /** Pairs: a slot (complemented in a tombstone) and the next node. Node 0 ends a list. */
  private nodes = new Int32Array(2);
  private nodeCount = 1;
  private freeNode = 0;
  private stamp = 0;
  private readonly keysBySlot: Int32Array[] = [];
  private readonly unsettled = new Set<number>();
  private pending = new Int32Array(0);
  private pendingCount = 0;

  constructor(
    private readonly blocksBySlot: readonly Block[],
    /** `before` and `after` may be blocks that have left the tree. */
    private readonly onFirstChange: (key: number, before: Block | undefined, after: Block | undefined) => void,
  ) {}

  /** Adds a key to the set that the next `commit` will give to a block. */
  stage(key: number): void {
    if (this.pendingCount === this.pending.length) this.pending = withRoom(this.pending, this.pendingCount + 256);
    if (key * KEY_FIELDS >= this.keys.length) this.keys = withRoom(this.keys, (key + 256) * KEY_FIELDS);
    this.pending[this.pendingCount++] = key;
  }

  /** Makes the staged keys the block's only ones, and returns how many distinct ones they are. */
  commit(block: Block): number {
    const { keys, pending, pendingCount } = this;
    const before = this.keysBySlot[block.slot] ?? NO_KEYS;
    const wasHeld = (this.stamp += 2);
    const isHeld = wasHeld + 1;
    for (let i = 0; i < before.length; i++) keys[before[i] * KEY_FIELDS + STAMP] = wasHeld;
    let distinct = 0;
    for (let i = 0; i < pendingCount; i++) {
      const key = pending[i];
      const stamp = keys[key * KEY_FIELDS + STAMP];
      if (stamp === isHeld) continue;
      keys[key * KEY_FIELDS + STAMP] = isHeld;
      pending[distinct++] = key;
      if (stamp !== wasHeld) this.add(key, block);
    }
    for (let i = 0; i < before.length; i++) {
      if (keys[before[i] * KEY_FIELDS + STAMP] === isHeld) continue;
      this.push(before[i], ~block.slot);
      this.unsettled.add(before[i]);
    }
    this.keysBySlot[block.slot] = distinct ? pending.slice(0, distinct) : NO_KEYS;
    this.pendingCount = 0;
    return distinct;
  }

  /** Cleans up to `limit` lists, and returns whether there were any. The readers below need them all clean. */
  settle(limit = Infinity): boolean {
    if (!this.unsettled.size) return false;
    for (const key of this.unsettled) {
      if (limit-- <= 0) break;
      this.unsettled.delete(key);
      this.clean(key);
    }
    return true;
  }

  first(key: number): Block | undefined {
    const at = key * KEY_FIELDS + FIRST;
    return at < this.keys.length && this.keys[at] ? this.blocksBySlot[this.keys[at] - 1] : undefined;
  }

  /** In the order of the file. */
  blocksOf(key: number): Block[] {
    const blocks: Block[] = [];
    if (key * KEY_FIELDS >= this.keys.length) return blocks;
    for (let node = this.keys[key * KEY_FIELDS + HEAD]; node; node = this.nodes[2 * node + 1]) {
      blocks.push(this.blocksBySlot[this.nodes[2 * node]]);
    }
    return blocks.length > 1 ? blocks.sort((a, b) => a.index - b.index) : blocks;
  }

  private add(key: number, block: Block): void {
    this.push(key, block.slot);
    const first = this.first(key);
    if (!first || block.index < first.index) this.setFirst(key, block);
  }

  private setFirst(key: number, block: Block | undefined): void {
    const before = this.first(key);
    this.keys[key * KEY_FIELDS + FIRST] = block ? block.slot + 1 : 0;
    this.onFirstChange(key, before, block);
  }

  private push(key: number, slot: number): void {
    let node = this.freeNode;
    if (node) this.freeNode = this.nodes[2 * node + 1];
    else node = this.nodeCount++;
    if (2 * node >= this.nodes.length) this.nodes = withRoom(this.nodes, 2 * node + 512);
    this.nodes[2 * node] = slot;
    this.nodes[2 * node + 1] = this.keys[key * KEY_FIELDS + HEAD];
    this.keys[key * KEY_FIELDS + HEAD] = node;
  }

  /** The newest node for each slot decides whether it stays. */
  private clean(key: number): void {
    const { nodes } = this;
    const decided = new Set<number>();
    let first: Block | undefined;
    let node = this.keys[key * KEY_FIELDS + HEAD];
    let kept = 0;
    while (node) {
      const [entry, next] = [nodes[2 * node], nodes[2 * node + 1]];
      const slot = entry < 0 ? ~entry : entry;
      if (entry >= 0 && !decided.has(slot)) {
        nodes[2 * node + 1] = kept;
        kept = node;
        if (!first || this.blocksBySlot[slot].index < first.index) first = this.blocksBySlot[slot];
      } else {
        nodes[2 * node + 1] = this.freeNode;
        this.freeNode = node;
      }
      decided.add(slot);
      node = next;
    }
    this.keys[key * KEY_FIELDS + HEAD] = kept;
    if (first !== this.first(key)) this.setFirst(key, first);
  }
}
