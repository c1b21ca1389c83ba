// The one pass over the nonzeros. It takes a run of rows of one family at a time, and only a run whose extremes are
// suspect is gone through again, row by row.
import { bigMOf, isSwitch, type BigM } from '../../checks/numerics/big-m';
import { Threshold } from '../../checks/numerics/thresholds';
import type { Model } from '../../model/model';
import type { ModelFamilies } from '../families/family';
import { countNonzeros, Extremes, type MagnitudeRange } from '../statistics';
import { CutOffSurvey } from './cut-offs';
import { mayBeCutOff } from './fractions';
import { exceeds, hasOddLimit, isOddLimit, leastDense } from './limits';
import type { Tallies } from './tallies';

enum Run {
  /** Keeps the second look at one odd number short. */
  MostRows = 256,
}

/** What may be amiss in a run, as bits. */
enum Suspicion {
  BigM = 1,
  Sizes = 2,
  Fraction = 4,
  Density = 8,
}

export class RowSurvey {
  // By family of rows.
  readonly nonzeros: Uint32Array;
  readonly matrix: Extremes;
  readonly sides: Extremes;
  /** By family of variables: the coefficients other than 1 and -1, which are the few, and how many they are. */
  private readonly matrixByVariables: Extremes;
  private readonly scaledByVariables: Uint32Array;
  /** The nonzeros of each column. */
  readonly byColumn: Uint32Array;
  private readonly cutOffs: CutOffSurvey;
  private readonly leastDense: number;

  constructor(
    private readonly model: Model,
    private readonly families: ModelFamilies,
    private readonly tallies: Tallies,
  ) {
    const { rows, columns } = model;
    const { length } = families.rows.families;
    this.nonzeros = new Uint32Array(length);
    this.matrix = new Extremes(length);
    this.sides = new Extremes(length);
    this.matrixByVariables = new Extremes(families.variables.families.length);
    this.scaledByVariables = new Uint32Array(families.variables.families.length);
    this.byColumn = new Uint32Array(columns.count);
    this.cutOffs = new CutOffSurvey(rows, families.rows);
    this.leastDense = leastDense(rows.values.length, rows.count, columns.count);
    const { familyOf } = families.rows;
    for (let from = 0, to: number; from < rows.count; from = to) {
      to = endOfRun(familyOf, from, Math.min(from + Run.MostRows, rows.count));
      const suspicion = this.survey(from, to, familyOf[from]);
      this.sides.addAll(familyOf[from], rows.lower, from, to);
      this.sides.addAll(familyOf[from], rows.upper, from, to);
      if (suspicion) this.inspect(from, to, familyOf[from], suspicion);
    }
    if (hasOddLimit(this.sides)) this.inspectSides();
    this.cutOffs.report(tallies);
  }

  /** Of the coefficients of a family of variables, which has this many. */
  rangeOfVariables(family: number, nonzeros: number): MagnitudeRange {
    if (nonzeros > this.scaledByVariables[family]) this.matrixByVariables.add(family, 1);
    return this.matrixByVariables.of(family);
  }

  private survey(from: number, to: number, family: number): Suspicion {
    const { starts, indices, values } = this.model.rows;
    const { byColumn, matrixByVariables, scaledByVariables } = this;
    const { familyOf } = this.families.variables;
    let units = 0;
    let scaled = 0;
    let smallest = Infinity;
    let largest = 0;
    let suspicion = 0;
    for (let at = starts[from], end = starts[to]; at < end; at++) {
      const magnitude = Math.abs(values[at]);
      if (magnitude === 0) continue;
      const column = indices[at];
      byColumn[column]++;
      if (magnitude === 1) {
        units++;
        continue;
      }
      scaled++;
      scaledByVariables[familyOf[column]]++;
      matrixByVariables.add(familyOf[column], magnitude);
      if (magnitude < smallest) smallest = magnitude;
      // A mistake in the text can leave a coefficient that is infinite.
      if (magnitude > largest && magnitude < Infinity) largest = magnitude;
      suspicion |= mayBeCutOff(magnitude) ? Suspicion.Fraction : 0;
    }
    smallest = Math.min(smallest, units ? 1 : Infinity);
    largest = Math.max(largest, units ? 1 : 0);
    this.nonzeros[family] += units + scaled;
    this.matrix.addRange(family, smallest, largest);
    // Every step is taken for every run: one that is first taken late would have the engine compile all this again.
    const isLarge = largest >= Threshold.LeastBigM;
    const isSpread = largest >= Threshold.Dwarfing * smallest;
    const isExtreme = smallest < Threshold.Tolerance || largest > Threshold.Huge || largest > Threshold.Wide * smallest;
    suspicion |= isLarge && isSpread ? Suspicion.BigM : 0;
    suspicion |= isExtreme ? Suspicion.Sizes : 0;
    return suspicion | (units + scaled >= this.leastDense ? Suspicion.Density : 0);
  }

  private inspect(from: number, to: number, family: number, suspicion: Suspicion): void {
    for (let row = from; row < to; row++) {
      const bigM = suspicion & Suspicion.BigM ? bigMOf(this.model, row) : undefined;
      if (bigM) this.addBigM(row, family, bigM);
      if (suspicion & Suspicion.Sizes) this.inspectSizes(row, family, bigM);
      if (suspicion & Suspicion.Fraction) this.cutOffs.see(row);
      if (suspicion & Suspicion.Density) this.inspectDensity(row, family);
    }
  }

  private addBigM(row: number, family: number, bigM: BigM): void {
    const { term: column, coefficient: value, leak, needed = 0 } = bigM;
    // A leak is at least 1, so any that leaks is worse than all that do not.
    const excess = leak || 1 - needed / Math.abs(value);
    this.tallies.add('big-m', family, excess, { part: 'matrix', row, column, value, bigM });
  }

  private inspectDensity(row: number, family: number): void {
    const { starts, values } = this.model.rows;
    if (starts[row + 1] - starts[row] < this.leastDense) return;
    const count = countNonzeros(values.subarray(starts[row], starts[row + 1]));
    if (count >= this.leastDense)
      this.tallies.add('dense-row', family, count / this.leastDense, { part: 'row', row, value: count });
  }

  /** A number is reported as a big-M, else as tiny or huge. */
  private inspectSizes(row: number, family: number, bigM: BigM | undefined): void {
    const { model, tallies } = this;
    const { starts, indices, values } = model.rows;
    // Of the coefficients that are not reported.
    let smallest = Infinity;
    let largest = 0;
    let hasWarning = false;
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
        smallest = Math.min(smallest, size);
        largest = Math.max(largest, size);
      }
      hasWarning ||= size <= Threshold.Dropped || size >= Threshold.Grave;
    }
    // What has been said of its ends is enough, unless that is a note and the row deserves a warning.
    if (exceeds(largest / smallest, Threshold.Wide)) this.addIfWide(row, family, Threshold.Wide);
    else if (!hasWarning && !bigM) this.addIfWide(row, family, Threshold.Grave);
  }

  private addIfWide(row: number, family: number, leastRatio: number): void {
    const { starts, indices, values } = this.model.rows;
    let smallestAt = -1;
    let largestAt = -1;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const size = Math.abs(values[at]);
      if (!(size > 0 && size < Infinity)) continue;
      if (smallestAt < 0 || size < Math.abs(values[smallestAt])) smallestAt = at;
      if (largestAt < 0 || size > Math.abs(values[largestAt])) largestAt = at;
    }
    if (smallestAt < 0) return;
    const smallest = Math.abs(values[smallestAt]);
    const largest = Math.abs(values[largestAt]);
    if (!exceeds(largest / smallest, leastRatio)) return;
    const at = smallest * largest < 1 ? smallestAt : largestAt;
    const worst = { part: 'matrix', row, column: indices[at], value: values[at] } as const;
    this.tallies.add('wide-row', family, largest / smallest / Threshold.Wide, {
      ...worst,
      magnitudes: [smallest, largest],
    });
  }

  private inspectSides(): void {
    const { count, lower, upper } = this.model.rows;
    for (let row = 0; row < count; row++) {
      if (isOddLimit(Math.abs(upper[row]))) this.addSide(row, upper[row]);
      if (isOddLimit(Math.abs(lower[row])) && lower[row] !== upper[row]) this.addSide(row, lower[row]);
    }
  }

  private addSide(row: number, value: number): void {
    const family = this.families.rows.familyOf[row];
    const size = Math.abs(value);
    const worst = { part: 'rhs', row, value } as const;
    if (size < 1) this.tallies.add('tiny-rhs', family, Threshold.Tolerance / size, worst);
    // In `x + M b <= M`, the side is the big-M again.
    else if (!bigMOf(this.model, row)) this.tallies.add('huge-rhs', family, size / Threshold.HugeLimit, worst);
  }
}

/** The first from `from` on that is of another family than `from`, or else `limit`. */
function endOfRun(familyOf: Uint8Array, from: number, limit: number): number {
  const family = familyOf[from];
  let end = from + 1;
  while (end < limit && familyOf[end] === family) end++;
  return end;
}
