// Checks on whole rows. A row is checked with the block that it starts in; each later block that it runs through
// keeps a summary of its share, so an edit in a row of any length costs one block's terms and one sum.
import type { Construct } from '../dialects/constructs';
import { isRowSection, isSetSection, Section } from '../dialects/headings';
import type { LanguageName } from '../dialects/languages';
import type { LpDocument } from '../document/document';
import { limitOf } from '../model/domain';
import { partAt, type Place } from '../document/statements';
import { Flag, Item } from '../syntax/items';
import type { Block } from '../syntax/tree';
import type { Span } from '../text/span';
import { formatNumber } from '../text/wording';
import type { Check, Recheck } from './check';
import { DuplicateRows } from './duplicate-rows';
import { NumericNotes } from './numerics/rows';
import type { Reporter } from './reporter';
import { RowSummary } from './row-summary';
import { checkWeights } from './sets';

/** Double precision leaves a solver about nine digits between a row's largest coefficient and its tolerance. */
const WIDEST_RANGE = 1e9;
const TOLERANCE = 1e-9;
const NOT_LINEAR = [Item.Factor, Item.Condition, Item.Opaque, Item.Broken, Item.LabelUse].reduce(
  (bits, kind) => bits | (1 << kind),
  0,
);

export class RowChecks implements Check {
  private readonly leads: (RowSummary | undefined)[] = [];
  private readonly current = new RowSummary();
  private readonly duplicates: DuplicateRows;
  private readonly numerics: NumericNotes;

  constructor(
    private readonly document: LpDocument,
    recheck: Recheck,
  ) {
    this.duplicates = new DuplicateRows(document, recheck);
    this.numerics = new NumericNotes(document);
  }

  prepare(block: Block): void {
    this.numerics.prepare(block);
    this.leads[block.slot] = block.lead
      ? new RowSummary().add(block.items, 0, block.lead, this.document.index.facts)
      : undefined;
  }

  forget(block: Block): void {
    this.duplicates.forget(block);
  }

  check(block: Block, reporter: Reporter): void {
    const { items } = block;
    for (let index = block.lead, end: number; index < items.count; index = end) {
      end = items.nextStatement(index + 1);
      const section = items.section(index);
      if (items.kind(index) === Item.Heading) continue;
      if (isSetSection(section)) checkWeights({ block, index }, reporter);
      if (section !== Section.Objective && !isRowSection(section)) continue;
      const row = this.summarise(block, index, end);
      if (row.has(Item.SetType)) checkWeights({ block, index }, reporter);
      else if (!(row.kinds & NOT_LINEAR)) this.checkLinear(block, index, row, reporter);
      if (row.sides && !row.has(Item.Broken)) this.numerics.checkTiny(block, index, row, reporter);
    }
    this.duplicates.check(block, reporter);
  }

  private summarise(block: Block, index: number, end: number): RowSummary {
    const { tree, index: names } = this.document;
    const row = this.current.clear().add(block.items, index, end, names.facts);
    for (let next = block.index + 1; end === block.items.count && next < tree.blocks.length; next++) {
      block = tree.blocks[next];
      end = block.lead;
      const lead = this.leads[block.slot];
      if (lead) row.merge(lead);
    }
    return row;
  }

  private checkLinear(block: Block, index: number, row: RowSummary, reporter: Reporter): void {
    const { items } = block;
    const { dialect, index: names } = this.document;
    if (row.largest > row.smallest * WIDEST_RANGE) {
      const range = `${formatNumber(row.smallest)} to ${formatNumber(row.largest)}`;
      reporter.hint(
        'coefficient-range',
        rowAnchor({ block, index }),
        () =>
          `Coefficients here range from ${range}, so a solver's rounding can swamp the small ones. Scale the variables, or use a tighter big-M.`,
      );
    }
    if (row.sides === 0) return;
    const lower = limitOf(row.lower, dialect.domains) - row.constant;
    const upper = limitOf(row.upper, dialect.domains) - row.constant;
    const oddity = ODDITIES[dialect.language]?.(
      row,
      [index, index + 1].some((i) => items.has(i, Flag.Leading) && items.has(i, Flag.Upper)),
    );
    if (oddity) reporter.judge(oddity, rowAnchor({ block, index }));
    else if (lower > upper || exceeds(row.least, upper) || exceeds(lower, row.greatest)) {
      reportInfeasible(rowAnchor({ block, index }), row, lower, upper, reporter);
    } else if (items.kind(index) === Item.Label && names.labelUses.has(items.name(index))) return;
    else if (row.terms === 0) {
      reporter.hint(
        'empty-row',
        rowAnchor({ block, index }),
        () => 'This row has no variable with a coefficient, so it limits nothing. Remove it, or add its terms.',
      );
    } else if (!exceeds(row.greatest, upper) && !exceeds(lower, row.least)) {
      reportRedundant(rowAnchor({ block, index }), row.least, row.greatest, reporter);
    } else {
      if (isAggregatedLink(row, lower, upper) && !this.document.isGenerated) {
        reporter.report(
          'weak-formulation',
          'hint',
          rowAnchor({ block, index }),
          () =>
            'One binary switches several variables through their sum, which gives a weak relaxation. A row for each variable is tighter, and often solves faster.',
        );
      }
      this.numerics.checkBigM(block, index, row, lower, upper, reporter);
      this.duplicates.stage(index, row);
    }
  }
}

/** A row's label, or else its first term, relative to its block. */
function rowAnchor(place: Place): Span {
  const { start, end } = partAt(place);
  return { start: start - place.block.start, end: end - place.block.start };
}

/** The rows that only one language has trouble with. `isDescending` is for a range written from its upper side. */
const ODDITIES: Partial<Record<LanguageName, typeof lpSolveOddity>> = { lp_solve: lpSolveOddity };

function lpSolveOddity(row: RowSummary, isDescending: boolean): Construct | undefined {
  if (!row.has(Item.Term)) return 'constant-row';
  if (row.sides < 2) return undefined;
  return row.lower > row.upper ? 'bad-range' : row.constant && isDescending ? 'range-constant' : undefined;
}

function exceeds(a: number, b: number): boolean {
  return a > b && (a === Infinity || b === -Infinity || a - b > TOLERANCE * Math.max(1, Math.abs(a), Math.abs(b)));
}

function reportInfeasible(anchor: Span, row: RowSummary, lower: number, upper: number, reporter: Reporter): void {
  const { least, greatest, terms } = row;
  reporter.report('infeasible-row', 'warning', anchor, () => {
    const subject = terms ? 'the bounds keep its terms' : 'it has no terms, so its value is';
    const from = formatNumber(lower, 10);
    const to = formatNumber(upper, 10);
    const reason =
      lower > upper
        ? `its lower side ${from} is above its upper side ${to}`
        : least > upper
          ? `${subject} ${terms ? `at ${formatNumber(least, 10)} or more` : '0'}, but it allows at most ${to}`
          : `${subject} ${terms ? `at ${formatNumber(greatest, 10)} or less` : '0'}, but it needs at least ${from}`;
    return `This row can never hold: ${reason}. The model is infeasible until the row or a bound changes.`;
  });
}

function reportRedundant(anchor: Span, least: number, greatest: number, reporter: Reporter): void {
  reporter.hint('redundant-row', anchor, () => {
    const range = `${formatNumber(least, 10)} and ${formatNumber(greatest, 10)}`;
    return `This row can never bind: the bounds already keep its terms between ${range}. It can be removed.`;
  });
}

/** `a + b + c - 3 y <= 0`, in either orientation, with `y` binary and its coefficient covering the largest sum. */
function isAggregatedLink(row: RowSummary, lower: number, upper: number): boolean {
  if (row.shifted || row.terms < 3) return false;
  if (upper === 0 && lower === -Infinity)
    return row.negatives === 1 && row.negativeBinaries === 1 && isCovered(row.greatest, -row.least);
  return (
    lower === 0 &&
    upper === Infinity &&
    row.positives === 1 &&
    row.positiveBinaries === 1 &&
    isCovered(-row.least, row.greatest)
  );
}

/** Whether `limit` is at least `sum`, but for the rounding in adding that up. */
export function isCovered(sum: number, limit: number): boolean {
  return sum <= limit * (1 + 1e-12);
}
