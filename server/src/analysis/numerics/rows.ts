// The one pass over the rows and their nonzeros. A row is looked at again only if its extremes are suspect.
import { bigMOf, isSwitch, type BigM } from '../../checks/numerics/big-m';
import { Threshold } from '../../checks/numerics/thresholds';
import type { Model } from '../../model/model';
import type { ModelFamilies } from '../families/family';
import { Extremes } from '../statistics';
import { cutOffFraction, mayBeCutOff } from './fractions';
import type { Tallies } from './tallies';

enum Batch {
  /** A function that is called often gets better code sooner than one long loop does. */
  Rows = 512,
}

/** A family's cut-off fractions count if they are this many times what chance would give among its fractions. */
const BEYOND_CHANCE = 50;

export class RowSurvey {
  // By family of rows.
  readonly nonzeros: Float64Array;
  readonly matrix: Extremes;
  readonly sides: Extremes;
  /** By family of variables. */
  readonly matrixByVariables: Extremes;
  /** The nonzeros of each column. */
  readonly byColumn: Uint32Array;
  /** By family of rows: its coefficients that are not whole, and the rarities of those that look cut off. */
  private readonly fractions: Float64Array;
  private readonly rarities: Float64Array;
  private readonly leastDense: number;

  constructor(
    private readonly model: Model,
    private readonly families: ModelFamilies,
    private readonly tallies: Tallies,
  ) {
    const { rows, columns } = model;
    const { length } = families.rows.families;
    this.nonzeros = new Float64Array(length);
    this.matrix = new Extremes(length);
    this.sides = new Extremes(length);
    this.matrixByVariables = new Extremes(families.variables.families.length);
    this.byColumn = new Uint32Array(columns.count);
    this.fractions = new Float64Array(length);
    this.rarities = new Float64Array(length);
    this.leastDense = leastDense(rows.values.length, rows.count, columns.count);
    for (let from = 0; from < rows.count; from += Batch.Rows)
      this.survey(from, Math.min(from + Batch.Rows, rows.count));
    for (let family = 0; family < length; family++)
      if (this.rarities[family] < BEYOND_CHANCE * this.fractions[family]) tallies.forget('cut-off-fraction', family);
  }

  private survey(from: number, to: number): void {
    const { starts, indices, values, lower, upper } = this.model.rows;
    const { byColumn, matrix, sides, nonzeros, fractions, leastDense } = this;
    const { smallest: smallestByVariables, largest: largestByVariables } = this.matrixByVariables;
    const rowFamilies = this.families.rows.familyOf;
    const variableFamilies = this.families.variables.familyOf;
    for (let row = from; row < to; row++) {
      let count = 0;
      let fractionCount = 0;
      let smallest = Infinity;
      let largest = 0;
      let isSuspect = false;
      for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
        const magnitude = Math.abs(values[at]);
        if (magnitude === 0) continue;
        const column = indices[at];
        byColumn[column]++;
        count++;
        // A mistake in the text can leave a coefficient that is infinite, or no number.
        if (!(magnitude < Infinity)) continue;
        if (magnitude < smallest) smallest = magnitude;
        if (magnitude > largest) largest = magnitude;
        const variables = variableFamilies[column];
        if (magnitude < smallestByVariables[variables]) smallestByVariables[variables] = magnitude;
        if (magnitude > largestByVariables[variables]) largestByVariables[variables] = magnitude;
        if (magnitude === Math.floor(magnitude)) continue;
        fractionCount++;
        if (mayBeCutOff(magnitude)) isSuspect = true;
      }
      const family = rowFamilies[row];
      nonzeros[family] += count;
      fractions[family] += fractionCount;
      if (smallest < matrix.smallest[family]) matrix.smallest[family] = smallest;
      if (largest > matrix.largest[family]) matrix.largest[family] = largest;
      const low = Math.abs(lower[row]);
      const high = Math.abs(upper[row]);
      const hasLow = low > 0 && low < Infinity;
      const hasHigh = high > 0 && high < Infinity;
      if (hasLow) sides.add(family, low);
      if (hasHigh) sides.add(family, high);
      if (
        isSuspect ||
        count >= leastDense ||
        smallest < Threshold.Tolerance ||
        largest >= Threshold.LeastBigM ||
        largest > Threshold.Wide * smallest ||
        (hasLow && isOddLimit(low)) ||
        (hasHigh && isOddLimit(high))
      )
        this.inspect(row, family, count, smallest, largest, isSuspect);
    }
  }

  private inspect(
    row: number,
    family: number,
    count: number,
    smallest: number,
    largest: number,
    mayHaveFraction: boolean,
  ): void {
    const { model, tallies } = this;
    const bigM =
      largest >= Threshold.LeastBigM && largest >= Threshold.Dwarfing * smallest ? bigMOf(model, row) : undefined;
    if (bigM) {
      const { term: column, coefficient: value, leak, needed } = bigM;
      const excess = leak || Math.abs(value) / (needed ?? Infinity) / Threshold.Dwarfing;
      // Any that leaks is worse than all that do not.
      tallies.add('big-m', family, leak ? excess : 1 - 1 / excess, { part: 'matrix', row, column, value, bigM });
    }
    if (smallest < Threshold.Tolerance || largest > Threshold.Huge || largest > Threshold.Wide * smallest)
      this.inspectSizes(row, family, bigM);
    if (mayHaveFraction) this.inspectFractions(row, family);
    if (count >= this.leastDense)
      tallies.add('dense-row', family, count / this.leastDense, { part: 'row', row, value: count });
    const { lower, upper } = model.rows;
    this.inspectSide(row, family, upper[row], bigM);
    if (lower[row] !== upper[row]) this.inspectSide(row, family, lower[row], bigM);
  }

  /** A number is reported once: as a big-M, else as tiny or huge, else as an end of a wide row. */
  private inspectSizes(row: number, family: number, bigM: BigM | undefined): void {
    const { model, tallies } = this;
    const { starts, indices, values } = model.rows;
    let smallestAt = -1;
    let largestAt = -1;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const value = values[at];
      const size = Math.abs(value);
      const column = indices[at];
      if (!(size > 0 && size < Infinity) || (bigM && size >= Threshold.LeastBigM && isSwitch(model, column))) continue;
      if (size < Threshold.Tolerance)
        tallies.add('tiny-coefficient', family, Threshold.Tolerance / size, { part: 'matrix', row, column, value });
      else if (size > Threshold.Huge)
        tallies.add('huge-coefficient', family, size / Threshold.Huge, { part: 'matrix', row, column, value });
      else {
        if (smallestAt < 0 || size < Math.abs(values[smallestAt])) smallestAt = at;
        if (largestAt < 0 || size > Math.abs(values[largestAt])) largestAt = at;
      }
    }
    if (smallestAt < 0) return;
    const smallest = Math.abs(values[smallestAt]);
    const largest = Math.abs(values[largestAt]);
    const excess = largest / smallest / Threshold.Wide;
    // A ratio of exactly 1e6 may come out a hair above it.
    if (excess <= 1 + 1e-12) return;
    const at = smallest * largest < 1 ? smallestAt : largestAt;
    const worst = { row, column: indices[at], value: values[at] };
    tallies.add('wide-row', family, excess, { part: 'matrix', ...worst, magnitudes: [smallest, largest] });
  }

  private inspectFractions(row: number, family: number): void {
    const { starts, indices, values } = this.model.rows;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const value = values[at];
      const fraction = mayBeCutOff(Math.abs(value)) && cutOffFraction(Math.abs(value));
      if (!fraction) continue;
      this.rarities[family] += fraction.rarity;
      this.tallies.add('cut-off-fraction', family, fraction.error, { part: 'matrix', row, column: indices[at], value });
    }
  }

  private inspectSide(row: number, family: number, value: number, bigM: BigM | undefined): void {
    const size = Math.abs(value);
    if (size === 0 || size === Infinity || !isOddLimit(size)) return;
    if (size < 1) this.tallies.add('tiny-rhs', family, Threshold.Tolerance / size, { part: 'rhs', row, value });
    // In `x + M b <= M`, the side is the big-M again.
    else if (!bigM) this.tallies.add('huge-rhs', family, size / Threshold.HugeLimit, { part: 'rhs', row, value });
  }
}

/** Of a side or a bound that is neither zero nor infinite. */
export function isOddLimit(magnitude: number): boolean {
  return magnitude < Threshold.Tolerance || magnitude > Threshold.HugeLimit;
}

/** The fewest nonzeros that make one of `lines` rows or columns dense, where each has room for `room`. */
export function leastDense(entries: number, lines: number, room: number): number {
  return Math.max(Threshold.DenseCount, Threshold.DenseShare * room, (Threshold.DenseTimesMean * entries) / lines);
}
