import type { LpDocument } from '../document/document';
import { Postings } from '../document/postings';
import { partAt } from '../document/statements';
import { NameTable } from '../text/name-table';
import type { Block } from '../syntax/tree';
import type { Reporter } from './reporter';
import type { RowSummary } from './row-summary';

/** Finds rows with the same terms and sides, by indexing each row's hash as if it were a name. */
export class DuplicateRows {
  private readonly hashes = new NameTable();
  private readonly postings: Postings;
  private readonly words = new Int32Array(2);
  private readonly units = new Uint16Array(this.words.buffer);
  /** Per slot, pairs: a row's key and the index of its first item. */
  private readonly rowsBySlot: Int32Array[] = [];
  private readonly staged: number[] = [];

  constructor(
    private readonly document: LpDocument,
    recheck: (block: Block) => void,
  ) {
    this.postings = new Postings(document.tree.blocksBySlot, (_key, before, after) => {
      if (before) recheck(before);
      if (before && after) recheck(after);
    });
  }

  stage(index: number, row: RowSummary): void {
    if (this.document.isGenerated) return;
    row.seal();
    this.words[0] = row.hashA;
    this.words[1] = row.hashB;
    const key = this.hashes.intern(this.units, 0, this.units.length);
    this.postings.stage(key);
    this.staged.push(key, index);
  }

  forget(block: Block): void {
    this.postings.commit(block);
  }

  /** Takes the staged rows as the block's, and reports those that an earlier row equals. */
  check(block: Block, reporter: Reporter): void {
    const rows = (this.rowsBySlot[block.slot] = new Int32Array(this.staged));
    this.staged.length = 0;
    const distinct = this.postings.commit(block);
    this.postings.settle();
    const seen = 2 * distinct < rows.length ? new Set<number>() : undefined;
    for (let i = 0; i < rows.length; i += 2) {
      const key = rows[i];
      if (this.postings.first(key) !== block || seen?.has(key)) this.report(block, rows[i + 1], key, reporter);
      seen?.add(key);
    }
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
