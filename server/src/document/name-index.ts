import { Section } from '../dialects/headings';
import { Item, namesVariable, usesVariable, type Items } from '../syntax/items';
import type { Block, SyntaxTree } from '../syntax/tree';
import { NumberQueue, Queue } from '../text/queues';
import { DeclarationFinder } from './declarations';
import { resolveDomain, type Declaration, type Domain } from './resolve';
import { Occurrences } from './occurrences';
import { Postings } from './postings';
import { Status, VariableFacts } from './variables';

/** Names resolved in one step: about as much work as parsing a block. */
const NAMES_PER_STEP = 1024;
const NO_DECLARATIONS: readonly Declaration[] = [];

/**
 * Where each name stands, and what each variable resolves to. A block that changes adds and subtracts its names;
 * only those whose facts may differ are resolved again.
 */
export class NameIndex {
  readonly facts = new VariableFacts();
  readonly occurrences = new Occurrences();
  readonly uses: Postings;
  readonly declarations: Postings;
  readonly labels: Postings;
  readonly labelUses: Postings;
  /** The words of names that have blanks in them. */
  readonly words: Postings;
  readonly blocksWithHeadings = new Set<Block>();
  readonly blocksWithIgnores = new Set<Block>();
  /** Blocks whose checks may now give another result. Some may have left the tree. The checker empties it. */
  readonly affected = new Queue<Block>();
  /** Told of a variable that has begun or ceased to be used, or declared. */
  onStatusChange: ((name: number) => void) | undefined;
  /** How many times a variable has been resolved. */
  resolvedCount = 0;
  /** Changes whenever a block does. */
  revision = 0;
  private readonly exponents: Postings;
  private readonly all: Postings[];
  private readonly finder = new DeclarationFinder();
  private readonly reworded = new Set<number>();
  private readonly relabelled = new Set<number>();
  private readonly hasRepeatedLabel: boolean[] = [];
  private readonly unresolved = new NumberQueue();

  constructor(private readonly tree: SyntaxTree) {
    const { blocksBySlot } = tree;
    // A name with no first block until now is in changed blocks only, and those are affected already.
    const affect = (before?: Block, after?: Block): void => {
      if (before) this.affected.add(before).add(after ?? before);
    };
    const onVariable = (name: number, before?: Block, after?: Block): void => {
      affect(before, after);
      this.unresolved.add(name);
    };
    const onLabel = (name: number, before?: Block, after?: Block): void => {
      affect(before, after);
      if (before || this.labelUses.has(name)) this.relabelled.add(name);
    };
    this.uses = new Postings(blocksBySlot, onVariable);
    this.declarations = new Postings(blocksBySlot, onVariable);
    this.exponents = new Postings(blocksBySlot, () => undefined);
    this.words = new Postings(blocksBySlot, (name) => this.reworded.add(name));
    this.labels = new Postings(blocksBySlot, onLabel);
    this.labelUses = new Postings(blocksBySlot, onLabel);
    this.all = [this.uses, this.declarations, this.exponents, this.words, this.labels, this.labelUses];
  }

  update(block: Block, before: Items): void {
    this.revision++;
    this.affected.add(block);
    this.blocksWithHeadings.delete(block);
    if (block.mentionsIgnore) this.blocksWithIgnores.add(block);
    else this.blocksWithIgnores.delete(block);
    this.subtract(before);
    this.add(block);
    for (const postings of this.all) {
      const hasRepeat = postings.commit(block);
      if (postings === this.labels) this.hasRepeatedLabel[block.slot] = hasRepeat;
      if (postings === this.declarations) this.finder.setRepeats(block, hasRepeat);
    }
  }

  /** Does a step of the work that the updates left. Returns false when there is none. */
  advance(): boolean {
    if (this.all.some((postings) => postings.settle(NAMES_PER_STEP))) return true;
    for (const label of this.relabelled) {
      for (const block of [...this.labels.blocksOf(label), ...this.labelUses.blocksOf(label)]) this.affected.add(block);
    }
    this.relabelled.clear();
    for (const word of this.reworded) for (const block of this.declarations.blocksOf(word)) this.affected.add(block);
    this.reworded.clear();
    const { unresolved } = this;
    if (!unresolved.size) return this.occurrences.settle(NAMES_PER_STEP);
    for (let done = 0; done < NAMES_PER_STEP && unresolved.size; done++) this.resolve(unresolved.take());
    return true;
  }

  /** Whether the name is a variable of the text as it now stands. */
  isVariable(name: number): boolean {
    return name >= 0 && this.facts.has(name, Status.Used | Status.Declared);
  }

  /** Whether some label stands twice within this block. */
  repeatsLabel(block: Block): boolean {
    return this.hasRepeatedLabel[block.slot];
  }

  /** In the order of the file. */
  declarationsOf(name: number): readonly Declaration[] {
    if (!this.declarations.has(name)) return NO_DECLARATIONS;
    const found: Declaration[] = [];
    for (const block of this.declarations.blocksOf(name)) this.finder.collect(block, name, found);
    return found;
  }

  domainOf(name: number): Domain {
    return resolveDomain(this.declarationsOf(name), this.tree.options.dialect.domains);
  }

  private subtract(items: Items): void {
    for (let i = 0; i < items.count; i++) {
      const kind = items.kind(i);
      const name = items.name(i);
      if (name < 0) continue;
      this.postingsOf(kind).stageFormer(name);
      if (namesVariable(kind)) this.occurrences.add(name, -1);
      if (kind === Item.Declared) this.unresolved.add(name);
      else if (kind === Item.Label) this.noteObjectiveLabel(items, i);
    }
  }

  private add(block: Block): void {
    const { items } = block;
    for (let i = 0; i < items.count; i++) {
      const kind = items.kind(i);
      const name = items.name(i);
      if (kind === Item.Heading) this.blocksWithHeadings.add(block);
      if (name < 0) continue;
      this.postingsOf(kind).stage(name);
      if (namesVariable(kind)) this.occurrences.add(name, 1);
      if (kind === Item.Declared) {
        this.unresolved.add(name);
        this.finder.note(name, i, items.section(i));
      } else if (kind === Item.Label) this.noteObjectiveLabel(items, i);
    }
  }

  /** For a kind of item that has a name. */
  private postingsOf(kind: Item): Postings {
    if (usesVariable(kind)) return this.uses;
    if (kind === Item.Label) return this.labels;
    if (kind === Item.Declared) return this.declarations;
    return kind === Item.Exponent ? this.exponents : kind === Item.Word ? this.words : this.labelUses;
  }

  /** A row that repeats a label is judged by whether the first with it is an objective. */
  private noteObjectiveLabel(items: Items, index: number): void {
    if (items.section(index) === Section.Objective) this.relabelled.add(items.name(index));
  }

  private resolve(name: number): void {
    const { facts, affected } = this;
    this.resolvedCount++;
    const declarations = this.declarationsOf(name);
    const firstUse = this.uses.first(name);
    const before = facts.status(name);
    const hasNewValues = facts.update(name, firstUse !== undefined, declarations, this.tree.options.dialect);
    const after = facts.status(name);
    if ((before ^ after) & (Status.Used | Status.Declared)) this.onStatusChange?.(name);
    if (before !== after && this.words.has(name)) for (const block of this.words.blocksOf(name)) affected.add(block);
    // A variable that had no status was in no block that is not affected already.
    if (before === Status.None && !this.exponents.has(name)) return;
    if (before !== after || after & Status.Irregular) for (const { block } of declarations) affected.add(block);
    if (before !== after) for (const block of this.exponents.blocksOf(name)) affected.add(block);
    if (before !== after && firstUse) affected.add(firstUse);
    if (hasNewValues) for (const block of this.uses.blocksOf(name)) affected.add(block);
  }
}
