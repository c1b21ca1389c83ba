import type { LpDocument } from '../document/document';
import type { Block } from '../syntax/tree';
import { weighNote } from './blank-names';
import type { Check, Recheck } from './check';
import type { Reporter } from './reporter';

/** Judges the constructs that the parser noted. A note may lie just outside the block whose parse made it. */
export class ConstructChecks implements Check {
  /** Blocks that were last checked with a note from a neighbour. */
  private readonly borrowers = new WeakSet<Block>();

  constructor(
    private readonly document: LpDocument,
    private readonly recheck: Recheck,
  ) {}

  prepare(block: Block): void {
    const { blocks } = this.document.tree;
    const lends = block.notes.some(({ start }) => start < 0 || start >= block.length);
    for (const neighbour of [blocks[block.index - 1], blocks[block.index + 1]]) {
      if (neighbour && (lends || this.borrowers.has(neighbour))) this.recheck(neighbour);
    }
  }

  check(block: Block, reporter: Reporter): void {
    const notes = this.document.tree.notesOn(block);
    if (notes.length && (notes[0] !== block.notes[0] || notes.at(-1) !== block.notes.at(-1))) this.borrowers.add(block);
    else this.borrowers.delete(block);
    for (const note of notes) {
      const weighed = weighNote(this.document, block.start, note);
      if (weighed) reporter.judge(weighed.construct, weighed);
    }
  }
}
