// The one pass over the columns, and one over the costs.
import { Threshold } from '../../checks/numerics/thresholds';
import { isBinary, isIntegral, isSemi, VARIABLE_TYPES } from '../../model/domain';
import type { Model } from '../../model/model';
import { nameAt } from '../../text/names';
import type { Grouping } from '../families/family';
import { Extremes } from '../statistics';
import { runsOff } from './kinds';
import { isOddLimit, leastDense } from './rows';
import type { Tallies } from './tallies';

enum Batch {
  /** A function that is called often gets better code sooner than one long loop does. */
  Size = 1024,
}

export class ColumnSurvey {
  // By family.
  readonly nonzeros: Float64Array;
  readonly costs: Extremes;
  readonly bounds: Extremes;
  integers = 0;
  binaries = 0;
  semiContinuous = 0;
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
    this.nonzeros = new Float64Array(families.length);
    this.costs = new Extremes(families.length);
    this.bounds = new Extremes(families.length);
    this.leastDense = leastDense(rows.values.length, columns.count, rows.count);
    const { length } = objectives.values;
    for (let from = 0; from < length; from += Batch.Size) this.surveyCosts(from, Math.min(from + Batch.Size, length));
    for (let from = 0; from < columns.count; from += Batch.Size)
      this.survey(from, Math.min(from + Batch.Size, columns.count));
  }

  /** The ranges take in every objective, and the findings only the one that counts. */
  private surveyCosts(from: number, to: number): void {
    const { starts, indices, values } = this.model.objectives;
    const { costs, familyOf } = this;
    for (let at = from; at < to; at++) {
      const size = Math.abs(values[at]);
      if (!(size > 0 && size < Infinity)) continue;
      costs.add(familyOf[indices[at]], size);
      if ((size < Threshold.Tolerance || size > Threshold.Huge) && at < starts[1])
        this.inspectCost(indices[at], values[at]);
    }
  }

  private survey(from: number, to: number): void {
    const { types, lower, upper } = this.model.columns;
    const { byColumn, familyOf, nonzeros, bounds, leastDense } = this;
    for (let column = from; column < to; column++) {
      const family = familyOf[column];
      const count = byColumn[column];
      nonzeros[family] += count;
      const low = Math.abs(lower[column]);
      const high = Math.abs(upper[column]);
      const hasLow = low > 0 && low < Infinity;
      const hasHigh = high > 0 && high < Infinity;
      if (hasLow) bounds.add(family, low);
      if (hasHigh) bounds.add(family, high);
      if (types[column] !== 0) this.countType(column);
      if (count === 0 || count >= leastDense || (hasLow && isOddLimit(low)) || (hasHigh && isOddLimit(high)))
        this.inspect(column, family, count);
    }
  }

  private countType(column: number): void {
    const { types, lower, upper } = this.model.columns;
    const type = VARIABLE_TYPES[types[column]];
    if (isIntegral(type)) this.integers++;
    if (isSemi(type)) this.semiContinuous++;
    if (isBinary({ type, lower: lower[column], upper: upper[column] })) this.binaries++;
  }

  private inspectCost(column: number, value: number): void {
    const { lower, upper } = this.model.columns;
    // The cost of a fixed variable is a constant, which is how many programs write one.
    if (lower[column] === upper[column]) return;
    const size = Math.abs(value);
    const worst = { part: 'objective', column, value } as const;
    if (size < 1) this.tallies.add('tiny-cost', this.familyOf[column], Threshold.Tolerance / size, worst);
    else this.tallies.add('huge-cost', this.familyOf[column], size / Threshold.Huge, worst);
  }

  private inspect(column: number, family: number, count: number): void {
    const { model, tallies } = this;
    const lower = model.columns.lower[column];
    const upper = model.columns.upper[column];
    // A fixed variable is a constant. Presolve takes it out, and it matters only for what it adds to its rows.
    const isFixed = lower === upper;
    if (count > 0 || !isFixed) this.inspectBound(column, family, 'upper', upper);
    if (isFixed) return;
    this.inspectBound(column, family, 'lower', lower);
    if (count >= this.leastDense)
      tallies.add('dense-column', family, count / this.leastDense, { part: 'variable', column, value: count });
    if (count > 0 || model.rows.count === 0) return;
    const elsewhere = (this.elsewhere ??= new Elsewhere(model));
    if (elsewhere.has(column)) return;
    const cost = elsewhere.costs[column];
    const excess = runsOff(model, column, cost) ? Number.MAX_VALUE : cost ? 0.5 : 0;
    tallies.add('in-no-row', family, excess, { part: 'variable', column, value: cost });
  }

  private inspectBound(column: number, family: number, part: 'lower' | 'upper', value: number): void {
    const size = Math.abs(value);
    if (size === 0 || size === Infinity || !isOddLimit(size)) return;
    if (size < 1) this.tallies.add('tiny-bound', family, Threshold.Tolerance / size, { part, column, value });
    else this.tallies.add('huge-bound', family, size / Threshold.HugeLimit, { part, column, value });
  }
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
