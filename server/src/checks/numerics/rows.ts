// The notes on a row's numbers: a big-M, and a coefficient below tolerance. Few rows have either, so the terms are
// gone through only for a row whose extremes allow it. A block's share of a long row is kept until the block changes.
import { rulingOn } from '../../dialects';
import type { LpDocument } from '../../document/document';
import { Status, type VariableFacts } from '../../document/variables';
import { Item } from '../../syntax/items';
import type { Block } from '../../syntax/tree';
import type { Span } from '../../text/span';
import type { Reporter } from '../reporter';
import type { RowSummary } from '../row-summary';
import { bigMMessage, SwitchSummary } from './big-m';
import { Threshold } from './thresholds';
import { tinyCoefficientMessage } from './tiny';

/** Of the part of a row that one block holds. Terms are known by the indices of their items. */
interface Share {
  switches: SwitchSummary;
  /** The term of the smallest magnitude, and how many are tiny. */
  tiniest: number;
  smallest: number;
  tinyCount: number;
}

interface Term extends Span {
  variable: number;
  coefficient: number;
}

export class NumericNotes {
  private readonly leads: (Share | undefined)[] = [];

  constructor(private readonly document: LpDocument) {}

  prepare(block: Block): void {
    this.leads[block.slot] = undefined;
  }

  /** The row starts at item `index` of `block`. */
  checkTiny(block: Block, index: number, row: RowSummary, reporter: Reporter): void {
    if (row.smallest >= Threshold.Tolerance || this.isDroppedByReader(row.smallest)) return;
    const { tiniest, tinyCount } = this.wholeRow(block, index);
    const term = this.termAt(block, tiniest);
    const explain = (): string =>
      tinyCoefficientMessage(term.coefficient, this.document.variableName(term.variable)) +
      (tinyCount > 1 ? ` It is the smallest of ${tinyCount} such in this row.` : '');
    reporter.report('tiny-coefficient', 'information', term, explain, { variable: term.variable });
  }

  /** The row is linear, and has these sides once its constant is moved there. */
  checkBigM(block: Block, index: number, row: RowSummary, lower: number, upper: number, reporter: Reporter): void {
    if (row.largest < Threshold.LeastBigM || row.largest < Threshold.Dwarfing * row.smallest) return;
    if (row.positiveBinaries + row.negativeBinaries === 0) return;
    const needed = Number.isFinite(upper) ? row.greatest - upper : lower - row.least;
    if (row.largest < Threshold.Leaking && row.largest < needed) return;
    const bigM = this.wholeRow(block, index).switches.judge(lower, upper);
    if (!bigM) return;
    const term = this.termAt(block, bigM.term);
    const explain = (): string => bigMMessage(bigM, this.document.variableName(term.variable));
    reporter.report('big-m', 'information', term, explain, { variable: term.variable });
  }

  /** If so, that has been said. */
  private isDroppedByReader(magnitude: number): boolean {
    if (magnitude > Threshold.Dropped) return false;
    const construct = magnitude > Threshold.DroppedByMosek ? 'tiny-coefficient' : 'minute-coefficient';
    return rulingOn(this.document.dialect, construct).verdict !== 'reads';
  }

  /** Its terms are numbered from the first item of `block`, on through the blocks that follow. */
  private wholeRow(block: Block, index: number): Share {
    const { tree, index: names } = this.document;
    let end = block.items.nextStatement(index + 1);
    const whole = shareOf(block, index, end, names.facts);
    for (let shift = 0; end === block.items.count && block.index + 1 < tree.blocks.length; end = block.lead) {
      shift += end;
      block = tree.blocks[block.index + 1];
      const share = (this.leads[block.slot] ??= shareOf(block, 0, block.lead, names.facts));
      whole.switches.merge(share.switches, shift);
      whole.tinyCount += share.tinyCount;
      if (share.smallest >= whole.smallest) continue;
      whole.smallest = share.smallest;
      whole.tiniest = share.tiniest + shift;
    }
    return whole;
  }

  /** Its span is relative to `head`. */
  private termAt(head: Block, term: number): Term {
    let block = head;
    for (; term >= block.items.count; block = this.document.tree.blocks[block.index + 1]) term -= block.items.count;
    const { items } = block;
    const origin = block.start - head.start;
    const span = { start: origin + items.start(term), end: origin + items.end(term) };
    return { ...span, variable: items.name(term), coefficient: items.value(term) };
  }
}

/** Whether it is binary and can take both values, whichever solver reads it. */
export function isSwitchForAny(facts: VariableFacts, variable: number): boolean {
  return (
    facts.has(variable, Status.Binary) && facts.leastForAny(variable) === 0 && facts.greatestForAny(variable) === 1
  );
}

function shareOf({ items }: Block, from: number, to: number, facts: VariableFacts): Share {
  const share = { switches: new SwitchSummary(), tiniest: -1, smallest: Infinity, tinyCount: 0 };
  for (let i = from; i < to; i++) {
    const value = items.value(i);
    if (items.kind(i) !== Item.Term || value === 0) continue;
    const name = items.name(i);
    share.switches.add(i, value, facts.leastForAny(name), facts.greatestForAny(name), isSwitchForAny(facts, name));
    const magnitude = Math.abs(value);
    if (magnitude < Threshold.Tolerance) share.tinyCount++;
    if (!(magnitude < share.smallest)) continue;
    share.smallest = magnitude;
    share.tiniest = i;
  }
  return share;
}
