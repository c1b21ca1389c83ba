// Tells a family's cut-off fractions from measured data, which has such digits now and then. Only numbers with as many
// decimals or more could have given them by chance, so `0.3333` stands out among any number of `0.25`.
import type { Rows } from '../../model/model';
import type { Grouping } from '../families/family';
import { cutOffFraction, decimalsOf, mayBeCutOff, MOST_DECIMALS, rarityOf, type CutOffFraction } from './fractions';
import type { Tallies } from './tallies';

/** They count if they are this many times what chance would give. */
const BEYOND_CHANCE = 50;

export class CutOffSurvey {
  /** By family and decimals: among how many numbers those that were seen would stand out. Nothing, if there are none. */
  private readonly allowances: (Float64Array | undefined)[];

  constructor(
    private readonly rows: Rows,
    private readonly grouping: Grouping,
  ) {
    this.allowances = grouping.families.map(() => undefined);
  }

  /** To be called for every row that may have one. */
  see(row: number): void {
    const { starts, values } = this.rows;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const fraction = fractionIn(values[at]);
      if (!fraction) continue;
      const allowance = (this.allowances[this.grouping.familyOf[row]] ??= new Float64Array(MOST_DECIMALS + 1));
      allowance[fraction.decimals] += rarityOf(fraction.decimals) / BEYOND_CHANCE;
    }
  }

  report(tallies: Tallies): void {
    const { starts, indices, values } = this.rows;
    this.visitSuspects((row, family, allowance) => {
      for (let at = starts[row]; at < starts[row + 1]; at++)
        for (let decimals = decimalsOf(Math.abs(values[at])); decimals > 0; decimals--) allowance[decimals]--;
      if (!allowance.some((left) => left > 0)) this.allowances[family] = undefined;
    });
    this.visitSuspects((row, family, allowance) => {
      // Where a family has cut-off fractions, the shorter ones may still be chance.
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        const value = values[at];
        const fraction = fractionIn(value);
        if (fraction && allowance[fraction.decimals] > 0)
          tallies.add('cut-off-fraction', family, fraction.error, { part: 'matrix', row, column: indices[at], value });
      }
    });
  }

  private visitSuspects(visit: (row: number, family: number, allowance: Float64Array) => void): void {
    const { allowances } = this;
    const { familyOf } = this.grouping;
    if (!allowances.some(Boolean)) return;
    for (let row = 0; row < familyOf.length; row++) {
      const allowance = allowances[familyOf[row]];
      if (allowance) visit(row, familyOf[row], allowance);
    }
  }
}

function fractionIn(value: number): CutOffFraction | undefined {
  const magnitude = Math.abs(value);
  return mayBeCutOff(magnitude) ? cutOffFraction(magnitude) : undefined;
}
