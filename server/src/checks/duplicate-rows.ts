import type { LpDocument } from '../document/document';
import { Postings } from '../document/postings';
import { partAt } from '../document/statements';
import type { Block } from '../syntax/tree';
import { withRoom } from '../text/arrays';
import type { Recheck } from './check';
import type { Reporter } from './reporter';
import type { RowSummary } from './row-summary';

const NO_ROWS = new Int32Array(0);

/** Finds rows with the same terms and sides, by indexing each row's hash as if it were a name. */
export class DuplicateRows {
  private readonly keys = new HashKeys();
  private readonly postings: Postings;
  /** Per slot, pairs: a row's key and the index of its first item. */
  private readonly rowsBySlot: Int32Array[] = [];
  /** Triples: the two halves of a row's hash, and that index. */
  private staged = new Int32Array(0);
  private stagedCount = 0;

  constructor(
    private readonly document: LpDocument,
    recheck: Recheck,
  ) {
    this.postings = new Postings(document.tree.blocksBySlot, (_key, before, after) => {
      if (before) recheck(before);
      if (before && after) recheck(after);
    });
  }

  stage(index: number, row: RowSummary): void {
    if (this.document.isGenerated) return;
    row.seal();
    const at = 3 * this.stagedCount++;
    if (at + 3 > this.staged.length) this.staged = withRoom(this.staged, at + 768);
    this.staged[at] = row.hashA;
    this.staged[at + 1] = row.hashB;
    this.staged[at + 2] = index;
  }

  forget(block: Block): void {
    this.commit(block, NO_ROWS);
  }

  /** Takes the staged rows as the block's, and reports those that an earlier row equals. */
  check(block: Block, reporter: Reporter): void {
    const { staged, stagedCount } = this;
    const rows = stagedCount ? new Int32Array(2 * stagedCount) : NO_ROWS;
    // In a loop of their own, the look-ups wait for memory together.
    for (let row = 0; row < stagedCount; row++) {
      rows[2 * row] = this.keys.keyOf(staged[3 * row], staged[3 * row + 1]);
      rows[2 * row + 1] = staged[3 * row + 2];
    }
    this.stagedCount = 0;
    const seen = this.commit(block, rows) ? new Set<number>() : undefined;
    this.postings.settle();
    for (let i = 0; i < rows.length; i += 2) {
      const key = rows[i];
      if (this.postings.first(key) !== block || seen?.has(key)) this.report(block, rows[i + 1], key, reporter);
      seen?.add(key);
    }
  }

  /** Returns whether two of the rows are equal. */
  private commit(block: Block, rows: Int32Array): boolean {
    const former = this.rowsBySlot[block.slot] ?? NO_ROWS;
    for (let i = 0; i < former.length; i += 2) this.postings.stageFormer(former[i]);
    for (let i = 0; i < rows.length; i += 2) this.postings.stage(rows[i]);
    this.rowsBySlot[block.slot] = rows;
    return this.postings.commit(block);
  }

  private report(block: Block, index: number, key: number, reporter: Reporter): void {
    reporter.hint('duplicate-row', { start: block.items.start(index), end: block.items.end(index) }, () => {
      const first = this.postings.first(key) ?? block;
      const rows = this.rowsBySlot[first.slot];
      const { start, end } = partAt({
        block: first,
        index: rows[rows.findIndex((entry, i) => i % 2 === 0 && entry === key) + 1],
      });
      return {
        message: `This row repeats the one on line ${this.document.text.lineNumber(start)}. One of them can be removed.`,
        related: [{ start, end, message: 'The same row' }],
      };
    });
  }
}

/** Gives each distinct 64-bit hash a small integer. */
class HashKeys {
  private size = 0;
  /** Open addressing, in pairs: the low half of a hash, and its key plus one. */
  private slots = new Int32Array(512);
  private highHalves = new Int32Array(0);

  keyOf(low: number, high: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = (low << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask)
      if (slots[slot] === low && this.highHalves[slots[slot + 1] - 1] === high) return slots[slot + 1] - 1;
    if (this.size === this.highHalves.length) this.highHalves = withRoom(this.highHalves, this.size + 256);
    this.highHalves[this.size++] = high;
    slots[slot] = low;
    slots[slot + 1] = this.size;
    if (8 * this.size > 3 * slots.length) this.grow();
    return this.size - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
