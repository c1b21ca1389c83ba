import type { LpDocument } from '../document/document';
import type { NameIndex } from '../document/name-index';
import { Phase } from '../syntax/parser';
import type { Block } from '../syntax/tree';
import { Queue } from '../text/queues';
import type { Check } from './check';
import { ConstructChecks } from './constructs';
import type { Finding } from './finding';
import { FindingStore } from './finding-store';
import { NameChecks } from './names';
import { RepeatChecks } from './repeats';
import { Reporter } from './reporter';
import { RowChecks } from './rows';
import { TypoIndex } from './typos';
import { UndeclaredChecks } from './undeclared';

/** Keeps a document's findings up to date. Only the blocks that an edit can have affected are checked again. */
export class Checker {
  /** How many times a block has been checked. */
  checkedCount = 0;
  typos!: TypoIndex;
  undeclared!: UndeclaredChecks;
  findings!: FindingStore;
  private index: NameIndex | undefined;
  /** In the order in which they report. */
  private checks: Check[] = [];
  private readonly pending = new Queue<Block>();
  /** The last answer of `headOf`, which makes a run through the blocks of one long row linear. */
  private lastHead: { of: Block; head: Block | undefined } | undefined;

  constructor(readonly document: LpDocument) {}

  /** A checker that has done all its work. */
  static check(document: LpDocument): Checker {
    const checker = new Checker(document);
    while (checker.advance());
    return checker;
  }

  /** The share of the due work that is done, roughly. */
  get progress(): number {
    const { tree, text, index } = this.document;
    const unchecked = Math.min(1, (index.affected.size + this.pending.size) / tree.blocks.length);
    const unparsed = tree.staleLength / Math.max(1, text.length);
    return unparsed ? 0.7 * (1 - unparsed) : 1 - 0.3 * unchecked;
  }

  /** Does a small step of the work that is due, the document's included. Returns false when there is none. */
  advance(): boolean {
    const { document } = this;
    if (this.index !== document.index) this.restart();
    const { checks } = this;
    // The stages of `Check`, in its order.
    if (document.advance()) {
      this.lastHead = undefined;
      for (const check of checks) check.invalidate?.();
      return true;
    }
    if (checks.some((check) => check.settleNames?.())) return true;
    const affected = document.index.affected.take();
    if (affected) {
      this.prepare(affected);
      return true;
    }
    if (checks.some((check) => check.settleStatements?.())) return true;
    const due = this.pending.take();
    if (due) this.findings.replace(due, due.index < 0 ? [] : this.checkBlock(due));
    return due !== undefined;
  }

  private restart(): void {
    const { document } = this;
    const { index } = document;
    const recheck = (block: Block): void => {
      this.pending.add(block);
    };
    this.index = index;
    this.typos = new TypoIndex(document, (variable) => {
      for (const block of [index.uses.first(variable), index.declarations.first(variable)]) if (block) recheck(block);
    });
    this.undeclared = new UndeclaredChecks(document, this.typos, recheck);
    this.checks = [
      this.typos,
      this.undeclared,
      new ConstructChecks(document, recheck),
      new NameChecks(document, this.typos, this.undeclared, recheck),
      new RepeatChecks(document, recheck),
      new RowChecks(document, recheck),
    ];
    this.pending.clear();
    this.findings = new FindingStore(document.tree.blocks, (block) => this.checkBlock(block));
    index.onStatusChange = (variable) => this.typos.update(variable);
    index.occurrences.onChange = (variable) => this.typos.recount(variable);
    // The document may have been read before this checker was made.
    for (let name = 0; index.resolvedCount && name < document.tree.variables.size; name++) {
      this.typos.update(name);
      this.typos.recount(name);
    }
    if (!document.detection.otherLanguage) for (const block of document.tree.blocks) index.affected.add(block);
  }

  private prepare(block: Block): void {
    this.pending.add(block);
    if (block.index < 0) {
      // Its slot may belong to a new block by now, whose own check will replace what is filed under it.
      if (this.document.tree.blocksBySlot[block.slot] === block) for (const check of this.checks) check.forget?.(block);
      return;
    }
    const head = this.headOf(block);
    for (const check of this.checks) check.prepare?.(block, head);
    if (head) this.pending.add(head);
  }

  /** The block that holds the start of the statement which is open where `block` starts. */
  private headOf(block: Block): Block | undefined {
    const { blocks } = this.document.tree;
    let head: Block | undefined;
    for (let i = block.index - 1; i >= 0 && block.startState.phase !== Phase.Between && !head; i--) {
      if (blocks[i].lead < blocks[i].items.count) head = blocks[i];
      else if (this.lastHead?.of === blocks[i]) head = this.lastHead.head;
    }
    this.lastHead = { of: block, head };
    return head;
  }

  private checkBlock(block: Block): Finding[] {
    const reporter = new Reporter(this.document, block.start);
    this.checkedCount++;
    for (const check of this.checks) check.check?.(block, reporter);
    return reporter.findings;
  }
}
