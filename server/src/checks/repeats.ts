import { CPLEX_STYLE_SOLVERS } from '../dialects';
import { Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import { nameSpan, partAt, statementStart, visitStatement } from '../document/statements';
import { withRoom } from '../text/arrays';
import { Flag, Item, type Items } from '../syntax/items';
import type { Block } from '../syntax/tree';
import { Queue } from '../text/queues';
import { quote } from '../text/wording';
import type { Check, Recheck } from './check';
import type { Related } from './finding';
import type { Reporter } from './reporter';

/** A block as it was when last prepared. */
interface Snapshot {
  block: Block;
  items: Items;
  lead: number;
  next: Block | undefined;
}

/**
 * Finds a variable that is twice in one row. Within a block that is a plain pass. For a row that runs over several,
 * each block keeps the names of its share that stand earlier in the row, and an edit revisits only the names that
 * came or went. The whole row is gone through only when its extent changes.
 */
export class RepeatChecks implements Check {
  private readonly carried: (Set<number> | undefined)[] = [];
  private readonly snapshots: (Snapshot | undefined)[] = [];
  /** By the block that a long row starts in: the names to revisit, or all. */
  private readonly due = new Map<Block, Set<number> | 'all'>();
  private readonly heads = new Queue<Block>();
  private stamps = new Int32Array(0);
  private stamp = 0;

  constructor(
    private readonly document: LpDocument,
    private readonly recheck: Recheck,
  ) {}

  prepare(block: Block, head: Block | undefined): void {
    const { items, lead } = block;
    const before = this.snapshots[block.slot];
    const next = this.document.tree.blocks.at(block.index + 1);
    if (before?.block === block && before.items === items && before.next === next) return;
    this.snapshots[block.slot] = { block, items, lead, next };
    const startsRow = startsRowIn(block);
    const hasSameExtent = before?.block === block && before.next === next && startsRowIn(before) === startsRow;
    if (!hasSameExtent || !head) this.carried[block.slot] = undefined;
    if (head)
      this.schedule(
        head,
        hasSameExtent ? changedNames(termsOf(before.items, 0, before.lead), termsOf(items, 0, lead)) : 'all',
      );
    if (startsRow && next)
      this.schedule(block, hasSameExtent ? changedNames(lastTermsOf(before.items), lastTermsOf(items)) : 'all');
    const carried = this.carried[block.slot];
    const own = carried && termsOf(items, 0, lead);
    if (carried) for (const name of carried) if (!own?.has(name)) carried.delete(name);
  }

  /** Brings one long row up to date. */
  settleStatements(): boolean {
    const head = this.heads.take();
    const names = head && this.due.get(head);
    if (!head || !names) return false;
    this.due.delete(head);
    if (head.index < 0 || head.lead === head.items.count) return true;
    const { blocks } = this.document.tree;
    let last = head.index;
    do last++;
    while (last < blocks.length && blocks[last].lead === blocks[last].items.count);
    const rest = blocks.slice(head.index + 1, last + 1);
    if (names === 'all') this.revisitAll(head, rest);
    else if (names.size) this.revisit(head, last, names);
    return true;
  }

  check(block: Block, reporter: Reporter): void {
    const { items } = block;
    const stamps = this.freshStamps();
    const carried = this.carried[block.slot];
    for (let i = 0; i < items.count; i++) {
      if (items.has(i, Flag.First)) this.stamp++;
      if (items.kind(i) !== Item.Term) continue;
      const name = items.name(i);
      if (stamps[name] === this.stamp || (carried && i < block.lead && carried.has(name)))
        this.report(block, i, reporter);
      stamps[name] = this.stamp;
    }
  }

  private freshStamps(): Int32Array {
    this.stamp++;
    return (this.stamps = withRoom(this.stamps, this.document.tree.variables.size));
  }

  private schedule(head: Block, names: Set<number> | 'all'): void {
    const due = this.due.get(head);
    this.heads.add(head);
    if (!due || names === 'all') this.due.set(head, names);
    else if (due !== 'all') for (const name of names) due.add(name);
  }

  private revisitAll(head: Block, rest: Block[]): void {
    if (!rest[0]?.lead && rest.length < 2) {
      if (rest.length) this.setCarried(rest[0], undefined);
      return;
    }
    const stamps = this.freshStamps();
    for (const name of lastTermsOf(head.items)) stamps[name] = this.stamp;
    for (const block of rest) {
      const { items, lead } = block;
      let carried: Set<number> | undefined;
      for (let i = 0; i < lead; i++)
        if (items.kind(i) === Item.Term && stamps[items.name(i)] === this.stamp)
          (carried ??= new Set()).add(items.name(i));
      for (let i = 0; i < lead; i++) if (items.kind(i) === Item.Term) stamps[items.name(i)] = this.stamp;
      this.setCarried(block, carried);
    }
  }

  private setCarried(block: Block, carried: Set<number> | undefined): void {
    if (carried || this.carried[block.slot]) this.recheck(block);
    this.carried[block.slot] = carried;
  }

  private revisit(head: Block, lastIndex: number, names: Set<number>): void {
    const opening = lastTermsOf(head.items);
    for (const name of names) {
      let isEarlier = opening.has(name);
      for (const block of this.document.index.uses.blocksOf(name)) {
        if (block.index <= head.index || block.index > lastIndex || !termsOf(block.items, 0, block.lead).has(name))
          continue;
        const carried = (this.carried[block.slot] ??= new Set());
        if (carried.has(name) !== isEarlier) this.recheck(block);
        if (isEarlier) carried.add(name);
        else carried.delete(name);
        isEarlier = true;
      }
    }
  }

  private report(block: Block, index: number, reporter: Reporter): void {
    const { document } = this;
    const { items } = block;
    const variable = items.name(index);
    const span = { start: items.end(index) - document.tree.variables.lengthOf(variable), end: items.end(index) };
    const related = (): Related[] => {
      const found: Related[] = [];
      visitStatement(document.tree, statementStart(document.tree, { block, index }), (holder, i) => {
        if (holder.items.name(i) !== variable || holder.items.kind(i) !== Item.Term) return false;
        found.push({ ...nameSpan(document.tree, partAt({ block: holder, index: i })), message: 'First here' });
        return true;
      });
      return found;
    };
    const construct = items.section(index) === Section.Objective ? 'repeated-in-objective' : 'repeated-in-row';
    if (reporter.judge(construct, span, { variable, related })) return;
    const explainWith = (rest: string) => (): { message: string; related: Related[] } => ({
      message: `${quote(document.variableName(variable))} appears more than once here${rest}`,
      related: related(),
    });
    const { writer } = document.detection;
    if (CPLEX_STYLE_SOLVERS.some(({ title }) => title === writer)) {
      const explain = explainWith(
        `, but ${writer} writes each variable once. So two variables probably had this name, and reading the file merges them into one. Give each its own name, and write the file again.`,
      );
      return reporter.report('repeated-variable', 'warning', span, explain, { cause: 'shared-name', variable });
    }
    const advice = document.dialect.isLenient ? 'Some solvers refuse that; write one term.' : 'Write one term.';
    reporter.hint('repeated-variable', span, explainWith(`, so its coefficients add up. ${advice}`), variable);
  }
}

function startsRowIn({ lead, items }: Pick<Block, 'lead' | 'items'>): boolean {
  return lead < items.count;
}

function termsOf(items: Items, from: number, to: number): Set<number> {
  const names = new Set<number>();
  for (let i = from; i < to; i++) if (items.kind(i) === Item.Term) names.add(items.name(i));
  return names;
}

/** The names in the last statement that starts in a block. */
function lastTermsOf(items: Items): Set<number> {
  let first = items.count - 1;
  while (first > 0 && !items.has(first, Flag.First)) first--;
  return termsOf(items, Math.max(first, 0), items.count);
}

function changedNames(before: Set<number>, after: Set<number>): Set<number> {
  for (const name of after) if (!before.delete(name)) before.add(name);
  return before;
}
