// The numbers of an LP text in sum. Each block's are kept with its items, so a fresh sum costs the blocks that changed.
import type { MagnitudeRange } from '../analysis/statistics';
import { isRowSection, Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import { Flag, Item, type Items } from '../syntax/items';

/** The least and greatest magnitude, zero and infinity aside. */
export class Magnitudes {
  least = Infinity;
  greatest = 0;

  get range(): MagnitudeRange {
    return this.greatest ? [this.least, this.greatest] : null;
  }

  add(value: number): void {
    const magnitude = Math.abs(value);
    if (magnitude > 0 && magnitude < this.least) this.least = magnitude;
    if (magnitude > this.greatest && magnitude < Infinity) this.greatest = magnitude;
  }

  merge({ least, greatest }: Magnitudes): void {
    this.add(least);
    this.add(greatest);
  }
}

class Totals {
  nonzeros = 0;
  objectiveTerms = 0;
  /** Relations that end a row, and the ones that open a two-sided row. */
  senses = { '<=': 0, '>=': 0, '=': 0, 'two-sided': 0 };
  readonly coefficients = new Magnitudes();
  readonly costs = new Magnitudes();
  readonly sides = new Magnitudes();
}

const totalsByItems = new WeakMap<Items, Totals>();

export function countTotals({ tree }: LpDocument): Totals {
  const sum = new Totals();
  for (const { items } of tree.blocks) {
    const totals = totalsByItems.get(items) ?? totalsOf(items);
    totalsByItems.set(items, totals);
    sum.nonzeros += totals.nonzeros;
    sum.objectiveTerms += totals.objectiveTerms;
    for (const sense of ['<=', '>=', '=', 'two-sided'] as const) sum.senses[sense] += totals.senses[sense];
    for (const range of ['coefficients', 'costs', 'sides'] as const) sum[range].merge(totals[range]);
  }
  return sum;
}

function totalsOf(items: Items): Totals {
  const totals = new Totals();
  for (let i = 0; i < items.count; i++) {
    const kind = items.kind(i);
    const section = items.section(i);
    const value = items.value(i);
    if (kind === Item.Term && section === Section.Objective) {
      totals.objectiveTerms++;
      totals.costs.add(value);
    } else if (kind === Item.Term && value !== 0) {
      totals.nonzeros++;
      totals.coefficients.add(value);
    } else if (kind === Item.Side && isRowSection(section)) {
      totals.sides.add(value);
      const sense = !items.has(i, Flag.Lower) ? '<=' : items.has(i, Flag.Upper) ? '=' : '>=';
      totals.senses[sense]++;
      if (!items.has(i, Flag.Leading) || sense === '=' || !hasLaterSide(items, i)) continue;
      // Each relation of a two-sided row has been, or will be, counted as a row of its own.
      totals.senses['two-sided']++;
      totals.senses['<=']--;
      totals.senses['>=']--;
    }
  }
  return totals;
}

/** A row that runs out of the block is taken to have one. */
function hasLaterSide(items: Items, index: number): boolean {
  const end = items.nextStatement(index + 1);
  for (let i = index + 1; i < end; i++) if (items.kind(i) === Item.Side) return true;
  return end === items.count && items.kind(end - 1) !== Item.Mark;
}
