import { Section } from '../dialects/headings';
import { withRoom } from '../text/arrays';
import { Flag, Item, usesVariable, type Items } from '../syntax/items';
import type { Block, SyntaxTree } from '../syntax/tree';
import { lastWhere } from '../text/span';
import { resolveDomain, type Declaration, type Domain } from './resolve';
import { Occurrences } from './occurrences';
import { Postings } from './postings';
import { Status, VariableFacts } from './variables';

/** Names resolved in one step: about as much work as parsing a block. */
const NAMES_PER_STEP = 256;
/** More than the items of any block, so that a name and an index pack into one sortable number. */
const INDEX_RANGE = 2 ** 24;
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
  readonly affected = new Set<Block>();
  /** Told of a variable that has begun or ceased to be used, or declared. */
  onStatusChange: ((name: number) => void) | undefined;
  /** How many times a variable has been resolved. */
  resolvedCount = 0;
  /** Changes whenever a block does. */
  revision = 0;
  private readonly exponents: Postings;
  private readonly all: Postings[];
  /** Per slot, `name * INDEX_RANGE + index` for each declaration, sorted. */
  private readonly declaredBySlot: (Float64Array | undefined)[] = [];
  private readonly reworded = new Set<number>();
  private readonly relabelled = new Set<number>();
  private readonly hasRepeatedLabel: boolean[] = [];
  private queue: number[] = [];
  private queueStart = 0;
  private isQueued = new Uint8Array(0);

  constructor(private readonly tree: SyntaxTree) {
    const { blocksBySlot } = tree;
    // A name with no first block until now is in changed blocks only, and those are affected already.
    const affect = (before?: Block, after?: Block): void => {
      if (before) this.affected.add(before).add(after ?? before);
    };
    const onVariable = (name: number, before?: Block, after?: Block): void => {
      affect(before, after);
      this.enqueue(name);
    };
    const onLabel = (name: number, before?: Block, after?: Block): void => {
      affect(before, after);
      if (before || this.labelUses.first(name)) this.relabelled.add(name);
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
    const { items } = block;
    const declared: number[] = [];
    let labelCount = 0;
    this.revision++;
    this.occurrences.add(before, -1);
    this.occurrences.add(items, 1);
    this.affected.add(block);
    this.blocksWithHeadings.delete(block);
    if (block.mentionsIgnore) this.blocksWithIgnores.add(block);
    else this.blocksWithIgnores.delete(block);
    for (let i = 0; i < before.count; i++) {
      if (before.kind(i) === Item.Declared) this.enqueue(before.name(i));
      else if (before.kind(i) === Item.Label) this.noteObjectiveLabel(before, i);
    }
    for (let i = 0; i < items.count; i++) {
      const kind = items.kind(i);
      if (usesVariable(kind)) this.uses.stage(items.name(i));
      else if (kind === Item.Label) {
        this.labels.stage(items.name(i));
        this.noteObjectiveLabel(items, i);
        labelCount++;
      } else if (kind === Item.Declared) {
        this.declarations.stage(items.name(i));
        this.enqueue(items.name(i));
        declared.push(items.name(i) * INDEX_RANGE + i);
      } else if (kind === Item.Exponent) this.exponents.stage(items.name(i));
      else if (kind === Item.Word) this.words.stage(items.name(i));
      else if (kind === Item.LabelUse) this.labelUses.stage(items.name(i));
      else if (kind === Item.Heading) this.blocksWithHeadings.add(block);
    }
    this.declaredBySlot[block.slot] = declared.length ? new Float64Array(declared).sort() : undefined;
    this.hasRepeatedLabel[block.slot] = this.labels.commit(block) < labelCount;
    for (const postings of this.all) if (postings !== this.labels) postings.commit(block);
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
    if (!this.queue.length) return this.occurrences.settle(4 * NAMES_PER_STEP);
    const end = Math.min(this.queueStart + NAMES_PER_STEP, this.queue.length);
    for (; this.queueStart < end; this.queueStart++) this.resolve(this.queue[this.queueStart]);
    if (end === this.queue.length) [this.queue, this.queueStart] = [[], 0];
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
    if (!this.declarations.first(name)) return NO_DECLARATIONS;
    const found: Declaration[] = [];
    const lowest = name * INDEX_RANGE;
    for (const block of this.declarations.blocksOf(name)) {
      const declared = this.declaredBySlot[block.slot] ?? [];
      let at = lastWhere(declared.length + 1, (i) => declared[i - 1] < lowest);
      for (; at < declared.length && declared[at] < lowest + INDEX_RANGE; at++) {
        found.push(readDeclaration(block, declared[at] - lowest));
      }
    }
    return found;
  }

  domainOf(name: number): Domain {
    return resolveDomain(this.declarationsOf(name), this.tree.options.dialect.domains);
  }

  /** A row that repeats a label is judged by whether the first with it is an objective. */
  private noteObjectiveLabel(items: Items, index: number): void {
    if (items.section(index) === Section.Objective) this.relabelled.add(items.name(index));
  }

  private enqueue(name: number): void {
    if (name >= this.isQueued.length) this.isQueued = withRoom(this.isQueued, name + 256);
    if (this.isQueued[name]) return;
    this.isQueued[name] = 1;
    this.queue.push(name);
  }

  private resolve(name: number): void {
    const { facts, affected } = this;
    this.isQueued[name] = 0;
    this.resolvedCount++;
    const declarations = this.declarationsOf(name);
    const firstUse = this.uses.first(name);
    const before = facts.status(name);
    const hasNewValues = facts.update(name, firstUse !== undefined, declarations, this.tree.options.dialect);
    const after = facts.status(name);
    if ((before ^ after) & (Status.Used | Status.Declared)) this.onStatusChange?.(name);
    if (before !== after && this.words.first(name)) for (const block of this.words.blocksOf(name)) affected.add(block);
    // A variable that had no status was in no block that is not affected already.
    if (before === Status.None && !this.exponents.first(name)) return;
    if (before !== after || after & Status.Irregular) for (const { block } of declarations) affected.add(block);
    if (before !== after) for (const block of this.exponents.blocksOf(name)) affected.add(block);
    if (before !== after && firstUse) affected.add(firstUse);
    if (hasNewValues) for (const block of this.uses.blocksOf(name)) affected.add(block);
  }
}

/** A declaration is parsed in one step, so all of it is in one block. */
function readDeclaration(block: Block, index: number): Declaration {
  const { items } = block;
  const declaration: Declaration = {
    block,
    index,
    section: items.section(index),
    lower: undefined,
    upper: undefined,
    isFree: false,
  };
  let first = index;
  while (first > 0 && !items.has(first, Flag.First)) first--;
  for (let i = first, end = items.nextStatement(index + 1); i < end; i++) {
    const kind = items.kind(i);
    if (kind === Item.Free) Object.assign(declaration, { lower: -Infinity, upper: Infinity, isFree: true });
    if (kind === Item.Side && items.has(i, Flag.Lower)) declaration.lower = items.value(i);
    if (kind === Item.Side && items.has(i, Flag.Upper)) declaration.upper = items.value(i);
  }
  return declaration;
}
