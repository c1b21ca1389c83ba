// Seeded small models of every kind that can be solved, with bounds and big-Ms from 1 to 1e9.
import { seededRandom } from '../../bench/generate';

export const KINDS = ['lp', 'mip', 'qp', 'sets', 'indicators', 'semi', 'big-m', 'mixed'] as const;
export type Kind = (typeof KINDS)[number];

/** A side that is missing is `null`, as in JSON. */
interface Sides {
  lower: number | null;
  upper: number | null;
}
type Term = [variable: number, coefficient: number];

export interface SeededModel {
  kind: Kind;
  sense: 'min' | 'max';
  offset: number;
  variables: (Sides & { cost: number; isInteger: boolean; isSemi: boolean })[];
  /** Each is a term of the objective: the coefficient times the two variables. */
  quadratic: [first: number, second: number, coefficient: number][];
  rows: (Sides & { terms: Term[]; condition?: [variable: number, value: number] })[];
  /** Members are in the order of their weights. */
  sets: { type: number; members: number[] }[];
}

const COEFFICIENTS = [1, 1, 1, 2, 3, 4, 5, 7, 12, 0.5, 0.25, 0.1, 1.5, 2.5, 30];

/** `size` multiplies the numbers of variables, rows and choices. */
export function seededModels(seed: number, count: number, size = 1): SeededModel[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, i) => new Generator(random, KINDS[i % KINDS.length], size).build());
}

class Generator {
  private readonly model: SeededModel;
  /** The size of this model's large bounds and big-Ms. */
  private readonly large: number;
  /** Costs push down and rows push up, as in most real models, so the optimum is far from the large bounds. */
  private readonly isCovering: boolean;
  /** Most rows hold at this point, or few models would be feasible. */
  private readonly anchor: number[] = [];

  constructor(
    private readonly random: (limit: number) => number,
    kind: Kind,
    private readonly size: number,
  ) {
    this.large = 10 ** this.pick([0, 1, 2, 3, 4, 5, 6, 6, 7, 7, 8, 9, 9]);
    this.isCovering = this.chance(45);
    const sense = this.isCovering || this.chance(50) ? 'min' : 'max';
    const offset = this.chance(15) ? random(41) - 20 : 0;
    this.model = { kind, sense, offset, variables: [], quadratic: [], rows: [], sets: [] };
  }

  build(): SeededModel {
    const { kind } = this.model;
    const has = (feature: Kind): boolean => kind === feature || (kind === 'mixed' && this.chance(55));
    const integerShare = kind === 'lp' || kind === 'qp' ? 0 : kind === 'mip' ? 65 : this.pick([0, 0, 30]);
    const semiShare = has('semi') ? 65 : 0;
    const count = this.size * (2 + this.random(6));
    for (let j = 0; j < count; j++) this.addVariable(this.chance(integerShare), this.chance(semiShare));
    this.repeat(5, () => this.model.rows.push(this.row(count)));
    if (kind === 'qp') this.addSquares(count);
    if (has('sets')) this.repeat(2, () => this.addSet(count));
    if (has('indicators')) this.repeat(4, () => this.addIndicator(count));
    if (has('big-m')) this.repeat(4, () => this.addBigM(count));
    const binaries = [...this.model.variables.keys()].slice(count);
    if (binaries.length > 1 && this.chance(35))
      this.model.rows.push({ terms: binaries.map((j) => [j, 1]), ...this.sides(1, this.pick(['<=', '>=', '='])) });
    return this.model;
  }

  private addVariable(isInteger: boolean, isSemi: boolean): void {
    const small = (): number => 1 + this.random(25) + (this.chance(20) ? 0.5 : 0);
    const large = this.large * this.pick([1, 1, 1, 0.6]);
    let lower = this.isCovering ? 0 : this.pick([0, 0, 0, 0, small(), -small(), -large, null]);
    if (isSemi) lower = this.chance(10) ? large / 4 : small();
    let upper = this.pick([null, large, large, large, small()]);
    if (lower !== null && upper !== null && upper < lower) upper += lower;
    const isMirrored = isSemi && !this.isCovering && this.chance(10);
    if (isMirrored) [lower, upper] = [upper === null ? null : -upper, -(lower ?? 0)];
    const cost = this.chance(10) ? 0 : this.coefficient(this.isCovering ? 0 : 45);
    this.model.variables.push({ lower, upper, cost, isInteger, isSemi });
    const wish = this.chance(35) ? 0 : this.chance(10) ? Math.round(large / 8) : this.random(30);
    this.anchor.push(isSemi && !wish ? 0 : Math.min(Math.max(wish, lower ?? -Infinity), upper ?? Infinity));
  }

  private row(count: number): SeededModel['rows'][number] {
    const terms = this.some(count, 1, 4).map((j): Term => [j, this.coefficient(this.isCovering ? 10 : 40)]);
    const relation = this.pick(this.isCovering ? ['>=', '>=', '>=', '>=', '<=', '='] : ['<=', '<=', '>=', '>=', '=']);
    const activity = terms.reduce((sum, [j, value]) => sum + value * this.anchor[j], 0);
    const room = relation === '=' ? 0 : this.random(12) * (relation === '<=' ? 1 : -1);
    return { terms, ...this.sides(this.random(5 * this.size) ? activity + room : this.random(60) - 15, relation) };
  }

  /** A sum of squares, often of lower rank than the number of variables. */
  private addSquares(count: number): void {
    const cells = new Map<number, number>();
    const weight = this.pick([1, 1, 1, 4, 0.5, 1 / 64]) * (this.model.sense === 'min' ? 1 : -1);
    this.repeat(count / this.size, () => {
      const terms = this.some(count, 1, 3).map((j): Term => [j, this.pick([1, 1, 2, 3, -1, -2])]);
      for (const [i, a] of terms)
        for (const [j, b] of terms) {
          const cell = Math.min(i, j) * count + Math.max(i, j);
          cells.set(cell, (cells.get(cell) ?? 0) + weight * a * b);
        }
    });
    for (const [cell, value] of cells)
      if (value) this.model.quadratic.push([Math.floor(cell / count), cell % count, value]);
    if (this.chance(25)) this.pick(this.model.variables).cost = this.pick([0.001, -0.001]);
  }

  private addSet(count: number): void {
    this.model.sets.push({ type: this.pick([1, 1, 2]), members: this.some(count, 2, 5) });
  }

  private addIndicator(count: number): void {
    const row = this.chance(50) ? this.row(count) : { terms: [[this.random(count), 1] as Term], lower: null, upper: 0 };
    this.model.rows.push({ ...row, condition: [this.addBinary(), this.pick([0, 0, 1])] });
  }

  /** A fixed charge, or a row that a binary switches off by either of its values. */
  private addBigM(count: number): void {
    const binary = this.addBinary();
    const bigM = Math.max(10, this.large);
    const { terms, lower, upper } = this.chance(60)
      ? { terms: [[this.random(count), 1] as Term], lower: null, upper: 0 }
      : this.row(count);
    const [sign, side] = upper === null ? [-1, lower ?? 0] : [1, upper];
    const isOffAtZero = this.chance(30);
    this.model.rows.push({
      terms: [...terms, [binary, sign * (isOffAtZero ? bigM : -bigM)]],
      ...this.sides(isOffAtZero ? side + sign * bigM : side, sign > 0 ? '<=' : '>='),
    });
  }

  private addBinary(): number {
    const cost = this.pick([0, 1, 10, 50, 100, 500, -20]) * (this.model.sense === 'min' ? 1 : -1) + 0;
    this.model.variables.push({ lower: 0, upper: 1, cost, isInteger: true, isSemi: false });
    return this.model.variables.length - 1;
  }

  private sides(value: number, relation: string): Sides {
    const side = Number(value.toFixed(3)) + 0;
    return { lower: relation === '<=' ? null : side, upper: relation === '>=' ? null : side };
  }

  private coefficient(negativeShare: number): number {
    return this.pick(COEFFICIENTS) * (this.chance(negativeShare) ? -1 : 1);
  }

  /** Between `least` and `most` different numbers below `count`, in any order. */
  private some(count: number, least: number, most: number): number[] {
    const rest = Array.from({ length: count }, (_, j) => j);
    const length = Math.min(count, least + this.random(most - least + 1));
    return Array.from({ length }, () => rest.splice(this.random(rest.length), 1)[0]);
  }

  private repeat(most: number, action: () => unknown): void {
    for (let left = this.size * (1 + this.random(most)); left > 0; left--) action();
  }

  private pick<T>(choices: readonly T[]): T {
    return choices[this.random(choices.length)];
  }

  private chance(percent: number): boolean {
    return this.random(100) < percent;
  }
}
