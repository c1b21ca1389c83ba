// The one pass over the columns, and one over the costs. Only a range that is suspect brings a second look.
import { Threshold } from '../../checks/numerics/thresholds';
import { isBinary, isIntegral, isSemi, VARIABLE_TYPES, type VariableType } from '../../model/domain';
import type { Model } from '../../model/model';
import { nameAt } from '../../text/names';
import type { Grouping } from '../families/family';
import { Extremes, type Statistics } from '../statistics';
import { runsOff } from './kinds';
import { hasOddLimit, isOddLimit, leastDense } from './limits';
import type { Tallies } from './tallies';

enum Batch {
  /** A function that is called often gets better code sooner than one long loop does. */
  Size = 1024,
}

export class ColumnSurvey {
  // By family.
  readonly nonzeros: Uint32Array;
  readonly costs: Extremes;
  readonly bounds: Extremes;
  /** By type: how many variables have it, and how many of those have bounds within [0, 1]. */
  private readonly ofType = new Uint32Array(VARIABLE_TYPES.length);
  private readonly withinUnit = new Uint32Array(VARIABLE_TYPES.length);
  private readonly familyOf: Uint8Array;
  private readonly leastDense: number;
  /** Made when the first variable without a nonzero is met. */
  private elsewhere: Elsewhere | undefined;

  constructor(
    private readonly model: Model,
    { families, familyOf }: Grouping,
    private readonly byColumn: Uint32Array,
    private readonly tallies: Tallies,
  ) {
    const { rows, columns, objectives } = model;
    this.familyOf = familyOf;
    this.nonzeros = new Uint32Array(families.length);
    this.costs = new Extremes(families.length);
    this.bounds = new Extremes(families.length);
    this.leastDense = leastDense(rows.values.length, columns.count, rows.count);
    const { length } = objectives.values;
    for (let from = 0; from < length; from += Batch.Size) this.surveyCosts(from, Math.min(from + Batch.Size, length));
    for (let from = 0; from < columns.count; from += Batch.Size) {
      const to = Math.min(from + Batch.Size, columns.count);
      this.countTypes(from, to);
      if (this.survey(from, to)) for (let column = from; column < to; column++) this.inspectCount(column);
    }
    if (this.costs.ofAll()?.some(isOddCost)) this.inspectCosts();
    if (hasOddLimit(this.bounds)) this.inspectBounds();
  }

  get types(): Pick<Statistics, 'integers' | 'binaries' | 'semiContinuous'> {
    const total = (counts: Uint32Array, test: (type: VariableType) => boolean): number =>
      counts.reduce((sum, count, type) => (test(VARIABLE_TYPES[type]) ? sum + count : sum), 0);
    return {
      integers: total(this.ofType, isIntegral),
      binaries: total(this.withinUnit, (type) => isBinary({ type, lower: 0, upper: 1 })),
      semiContinuous: total(this.ofType, isSemi),
    };
  }

  private surveyCosts(from: number, to: number): void {
    const { indices, values } = this.model.objectives;
    const { costs, familyOf } = this;
    for (let at = from; at < to; at++) costs.add(familyOf[indices[at]], Math.abs(values[at]));
  }

  /** Returns whether any may be empty or dense. */
  private survey(from: number, to: number): boolean {
    const { lower, upper } = this.model.columns;
    const { byColumn, familyOf, nonzeros, bounds } = this;
    let fewest = byColumn[from];
    let most = 0;
    for (let column = from; column < to; column++) {
      const family = familyOf[column];
      const count = byColumn[column];
      nonzeros[family] += count;
      if (count < fewest) fewest = count;
      if (count > most) most = count;
      bounds.add(family, Math.abs(lower[column]));
      bounds.add(family, Math.abs(upper[column]));
    }
    return most >= this.leastDense || fewest === 0;
  }

  /** The continuous ones are left out. */
  private countTypes(from: number, to: number): void {
    const { types, lower, upper } = this.model.columns;
    const { ofType, withinUnit } = this;
    for (let column = from; column < to; column++) {
      const type = types[column];
      if (type === 0) continue;
      ofType[type]++;
      if (lower[column] >= 0 && upper[column] <= 1) withinUnit[type]++;
    }
  }

  /** The ranges take in every objective, and the findings only the one that counts. */
  private inspectCosts(): void {
    const { starts, indices, values } = this.model.objectives;
    for (let at = 0; at < starts[1]; at++) if (isOddCost(Math.abs(values[at]))) this.addCost(indices[at], values[at]);
  }

  private addCost(column: number, value: number): void {
    if (this.isConstant(column)) return;
    const size = Math.abs(value);
    const worst = { part: 'objective', column, value } as const;
    if (size < 1) this.tallies.add('tiny-cost', this.familyOf[column], Threshold.Tolerance / size, worst);
    else this.tallies.add('huge-cost', this.familyOf[column], size / Threshold.Huge, worst);
  }

  private inspectCount(column: number): void {
    const { model, tallies } = this;
    const family = this.familyOf[column];
    const count = this.byColumn[column];
    if ((count > 0 && count < this.leastDense) || this.isConstant(column) || model.rows.count === 0) return;
    if (count)
      return tallies.add('dense-column', family, count / this.leastDense, { part: 'variable', column, value: count });
    const elsewhere = (this.elsewhere ??= new Elsewhere(model));
    if (elsewhere.has(column)) return;
    const cost = elsewhere.costs[column];
    // The larger cost is the worse, but stays below the 1 at which other findings start.
    const excess = runsOff(model, column, cost) ? Number.MAX_VALUE : Math.atan(Math.abs(cost)) / 2;
    tallies.add('in-no-row', family, excess, { part: 'variable', column, value: cost });
  }

  private inspectBounds(): void {
    const { count, lower, upper } = this.model.columns;
    for (let column = 0; column < count; column++) {
      if (isOddLimit(Math.abs(upper[column]))) this.addBound(column, 'upper', upper[column]);
      if (isOddLimit(Math.abs(lower[column])) && !this.isConstant(column))
        this.addBound(column, 'lower', lower[column]);
    }
  }

  private addBound(column: number, part: 'lower' | 'upper', value: number): void {
    if (this.isConstant(column) && this.byColumn[column] === 0) return;
    const family = this.familyOf[column];
    const size = Math.abs(value);
    if (size < 1) this.tallies.add('tiny-bound', family, Threshold.Tolerance / size, { part, column, value });
    else this.tallies.add('huge-bound', family, size / Threshold.HugeLimit, { part, column, value });
  }

  /** Many programs write a constant as a fixed variable. It matters only for what it adds to its rows. */
  private isConstant(column: number): boolean {
    const { lower, upper, types } = this.model.columns;
    return lower[column] === upper[column] && !isSemi(VARIABLE_TYPES[types[column]]);
  }
}

function isOddCost(magnitude: number): boolean {
  return magnitude < Threshold.Tolerance ? magnitude > 0 : magnitude > Threshold.Huge && magnitude < Infinity;
}

/** What there is of the variables outside the rows' linear terms. */
class Elsewhere {
  /** By column, in the first objective. */
  readonly costs: Float64Array;
  private readonly isUsed: Uint8Array;
  /** Of the statements that are kept as text. */
  private readonly words = new Set<string>();

  constructor(private readonly model: Model) {
    const { rows, columns, objectives, sets, others } = model;
    const { starts, indices, values } = objectives;
    this.costs = new Float64Array(columns.count);
    for (let at = 0; at < starts[1]; at++) this.costs[indices[at]] = values[at];
    this.isUsed = new Uint8Array(columns.count);
    const factors = [rows.products, objectives.products].flatMap(({ first, second }) => [first, second]);
    for (const list of [...factors, rows.conditions.columns, sets.indices, indices.subarray(starts[1])])
      for (const column of list) this.isUsed[column] = 1;
    for (const text of [...others.map(({ text }) => text), ...rows.formulas.values(), ...objectives.formulas.values()])
      for (const word of text.split(/\s+/))
        for (const part of [word, ...word.split(/[(),:=*^+/-]/)]) this.words.add(part);
  }

  has(column: number): boolean {
    return (
      this.isUsed[column] === 1 || (this.words.size > 0 && this.words.has(nameAt(this.model.columns.names, column)))
    );
  }
}
