import type { Block } from '../syntax/tree';
import { withRoom } from '../text/arrays';
import { Queue } from '../text/queues';

/** Keys on their way to a `commit`. */
class KeyList {
  keys = new Int32Array(256);
  count = 0;

  add(key: number): void {
    if (this.count === this.keys.length) this.keys = withRoom(this.keys, this.count + 1);
    this.keys[this.count++] = key;
  }
}

/**
 * For each key, the blocks that hold it, and which of them comes first.
 *
 * Most keys are in one block, and cost one number. The blocks of any other are a linked list in one shared array,
 * newest first. To drop a block, a tombstone is put at the head, and `settle` later cleans each such list once. So no
 * mass deletion is quadratic.
 */
export class Postings {
  /** Per key: the slot of its only block plus one, or minus its newest node, or 0. */
  private heads = new Int32Array(0);
  /** Per key that has a list: the slot of its first block, plus one. */
  private firsts = new Int32Array(0);
  /** Per key, for comparing a block's keys with those that it had. Only an edit needs them. */
  private stamps = new Int32Array(0);
  private stamp = 0;
  /** Pairs: a slot (complemented in a tombstone) and the next node. Node 0 ends a list. */
  private nodes = new Int32Array(2);
  private nodeCount = 1;
  private freeNode = 0;
  private readonly unsettled = new Queue<number>();
  private readonly staged = new KeyList();
  private readonly former = new KeyList();

  constructor(
    private readonly blocksBySlot: readonly Block[],
    /** `before` and `after` may be blocks that have left the tree. */
    private readonly onFirstChange: (key: number, before: Block | undefined, after: Block | undefined) => void,
  ) {}

  /** Adds a key to the set that the next `commit` will give to a block. */
  stage(key: number): void {
    if (key >= this.heads.length) this.heads = withRoom(this.heads, key + 256);
    this.staged.add(key);
  }

  /** Names one of the keys that the block has had until the next `commit`. All must be named. */
  stageFormer(key: number): void {
    this.former.add(key);
  }

  /** Makes the staged keys the block's only ones, and returns whether any was staged twice. */
  commit(block: Block): boolean {
    const { staged, former } = this;
    const distinct = former.count ? this.replace(block) : this.fill(block);
    const hasRepeat = distinct < staged.count;
    staged.count = former.count = 0;
    return hasRepeat;
  }

  /** Cleans up to `limit` lists, and returns whether there were any. The readers below need them all clean. */
  settle(limit = Infinity): boolean {
    const { unsettled } = this;
    if (!unsettled.size) return false;
    for (let done = 0; done < limit && unsettled.size; done++) this.clean(unsettled.take() as number);
    return true;
  }

  has(key: number): boolean {
    return key >= 0 && key < this.heads.length && this.heads[key] !== 0;
  }

  first(key: number): Block | undefined {
    if (!this.has(key)) return undefined;
    const head = this.heads[key];
    return this.blocksBySlot[(head > 0 ? head : this.firsts[key]) - 1];
  }

  /** In the order of the file. */
  blocksOf(key: number): Block[] {
    if (!this.has(key)) return [];
    const head = this.heads[key];
    if (head > 0) return [this.blocksBySlot[head - 1]];
    const blocks: Block[] = [];
    for (let node = -head; node; node = this.nodes[2 * node + 1]) blocks.push(this.blocksBySlot[this.nodes[2 * node]]);
    if (blocks.length === 2) return blocks[0].index < blocks[1].index ? blocks : [blocks[1], blocks[0]];
    return blocks.sort((a, b) => a.index - b.index);
  }

  /** For a block that had no keys. One that it has just been given has it at the head. */
  private fill(block: Block): number {
    const { keys, count } = this.staged;
    const { heads } = this;
    let distinct = 0;
    for (let i = 0; i < count; i++) {
      const head = heads[keys[i]];
      if (head >= 0 ? head === block.slot + 1 : this.nodes[-2 * head] === block.slot) continue;
      this.add(keys[i], block);
      distinct++;
    }
    return distinct;
  }

  private replace(block: Block): number {
    const { staged, former } = this;
    const stamps = (this.stamps = withRoom(this.stamps, this.heads.length));
    const wasHeld = (this.stamp += 2);
    const isDone = wasHeld + 1;
    for (let i = 0; i < former.count; i++) stamps[former.keys[i]] = wasHeld;
    let distinct = 0;
    for (let i = 0; i < staged.count; i++) {
      const key = staged.keys[i];
      if (stamps[key] === isDone) continue;
      if (stamps[key] !== wasHeld) this.add(key, block);
      stamps[key] = isDone;
      distinct++;
    }
    for (let i = 0; i < former.count; i++) {
      const key = former.keys[i];
      if (stamps[key] === isDone) continue;
      stamps[key] = isDone;
      this.push(key, ~block.slot);
      this.unsettled.add(key);
    }
    return distinct;
  }

  private add(key: number, block: Block): void {
    if (this.heads[key] === 0) {
      this.heads[key] = block.slot + 1;
      return this.onFirstChange(key, undefined, block);
    }
    this.push(key, block.slot);
    const first = this.blocksBySlot[this.firsts[key] - 1];
    if (block.index >= first.index) return;
    this.firsts[key] = block.slot + 1;
    this.onFirstChange(key, first, block);
  }

  /** The key has a block already. */
  private push(key: number, entry: number): void {
    const head = this.heads[key];
    if (head > 0) {
      if (key >= this.firsts.length) this.firsts = withRoom(this.firsts, this.heads.length);
      this.firsts[key] = head;
    }
    this.heads[key] = -this.newNode(entry, head > 0 ? this.newNode(head - 1, 0) : -head);
  }

  private newNode(entry: number, next: number): number {
    let node = this.freeNode;
    if (node) this.freeNode = this.nodes[2 * node + 1];
    else node = this.nodeCount++;
    if (2 * node >= this.nodes.length) this.nodes = withRoom(this.nodes, 2 * node + 512);
    this.nodes[2 * node] = entry;
    this.nodes[2 * node + 1] = next;
    return node;
  }

  /** The newest node for each slot decides whether it stays. */
  private clean(key: number): void {
    const { nodes } = this;
    const before = this.first(key);
    const decided = new Set<number>();
    let first: Block | undefined;
    let node = -this.heads[key];
    let kept = 0;
    while (node) {
      const entry = nodes[2 * node];
      const next = nodes[2 * node + 1];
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
    this.heads[key] = -kept;
    this.firsts[key] = first ? first.slot + 1 : 0;
    if (first !== before) this.onFirstChange(key, before, first);
  }
}
