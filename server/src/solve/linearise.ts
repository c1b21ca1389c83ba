// Sets, indicators and semi variables as linear rows on binaries. Each takes finite bounds, written or derived.
import {
  membersOf,
  signOf,
  plainColumn,
  type Algebra,
  type Column,
  type Constraint,
  type OrderedSet,
  type Sides,
} from '../model/algebra';
import { isIntegral, isSemi } from '../model/domain';
import { hasBigM, tightened } from './big-m';
import { derivedBounds, greatestOf, halvesOf } from './derived-bounds';
import { neededBounds } from './needed-bounds';
import { continuousPart, isFixed } from './variants';

export interface Linearised {
  /** The model's own variables and rows keep their indices. */
  linear: Algebra;
  /** Where something was left out for want of a bound, a variable that lacks one. The caller must then branch. */
  lacking?: number;
}

export interface LineariseOptions {
  /** Only solutions that are at least this good need be kept, which gives bounds to variables that have a cost. */
  cutoff?: number;
  /** Brings every big-M, those of the model's own rows too, down to what an optimum needs. */
  tightens?: boolean;
}

/** A bound beyond this is as good as none. */
const LARGEST_M = 1e10;
/** A smaller one is widened to this, since tiny coefficients do harm too. */
const SMALLEST_M = 1;
/** HiGHS counts through an integer's range in 32 bits, and never comes back from a wider one. */
export const WIDEST_INTEGER = 1e9;

export function linearise(algebra: Algebra, { cutoff, tightens }: LineariseOptions = {}): Linearised {
  const { variables, rows, sets } = algebra;
  const hasEitherOr =
    sets.length || rows.some(({ indicator }) => indicator) || variables.some(({ type }) => isSemi(type));
  const hasWideInteger = variables.some((column) => isIntegral(column.type) && reachOf(column) > WIDEST_INTEGER);
  if (!hasEitherOr && !hasWideInteger && !(tightens && hasBigM(algebra))) return { linear: algebra };
  const writer = new Lineariser(algebra, { cutoff, tightens });
  writer.narrowIntegers();
  if (tightens) writer.tighten();
  for (const row of rows) writer.addIndicator(row);
  for (const set of sets) writer.addSet(set);
  variables.forEach((variable, index) => writer.addSemi(variable, index));
  return {
    linear: { ...algebra, variables: writer.columns, rows: writer.rows, sets: [] },
    lacking: writer.lacking,
  };
}

/** Integers may be fractions, and either-or constraints hold only as far as their linear form says. */
export function relaxationOf(algebra: Algebra): Algebra {
  const variables = algebra.variables.map((column) =>
    plainColumn({ ...column, type: isSemi(column.type) ? 'semi-continuous' : 'continuous' }),
  );
  return continuousPart(linearise({ ...algebra, variables }).linear);
}

class Lineariser {
  readonly columns: Column[];
  rows: Constraint[];
  lacking: number | undefined;
  /** Every solution that matters keeps to `derived`, and some optimum to `bounds`. */
  private readonly derived: Sides[];
  private readonly bounds: Sides[];

  constructor(algebra: Algebra, { cutoff, tightens }: LineariseOptions) {
    const { variables, rows } = continuousPart(algebra);
    this.columns = variables.map((column, j) =>
      isIntegral(algebra.variables[j].type) ? { ...column, type: 'integer' } : column,
    );
    this.rows = rows;
    this.derived = derivedBounds({
      variables,
      rows: cutoff === undefined ? rows : [...rows, cutoffRow(algebra, cutoff)],
    });
    this.bounds = tightens ? neededBounds(algebra, this.derived) : this.derived;
  }

  /** One that stays too wide is left to the caller. HiGHS derives bounds too, so those count. */
  narrowIntegers(): void {
    const isTooWide = ({ lower, upper }: Sides): boolean =>
      [lower, upper].some((side) => Number.isFinite(side) && Math.abs(side) > WIDEST_INTEGER);
    this.columns.forEach((column, j) => {
      if (column.type !== 'integer' || !(isTooWide(column) || isTooWide(this.derived[j]))) return;
      const narrow = plainColumn({ type: 'integer', ...this.bounds[j] });
      this.columns[j] = isTooWide(narrow) ? { ...column, type: 'continuous' } : narrow;
      if (isTooWide(narrow)) this.lacking ??= j;
    });
  }

  tighten(): void {
    this.rows = this.rows.map((row) => tightened(row, this.columns, this.bounds));
  }

  addIndicator(row: Constraint): void {
    const { indicator } = row;
    if (!indicator || isFixed(this.columns[indicator.variable])) return;
    for (const half of halvesOf(row)) {
      const bigM = widened(greatestOf(half, this.bounds) - half.upper);
      if (!this.accepts(bigM, half.variables)) continue;
      const terms = new Map(half.variables.map((variable, k) => [variable, half.coefficients[k]]));
      terms.set(indicator.variable, (terms.get(indicator.variable) ?? 0) + (indicator.value ? bigM : -bigM));
      this.addRow(terms, -Infinity, half.upper + (indicator.value ? bigM : 0));
    }
  }

  /** A binary for each run of neighbours that may be non-zero together. */
  addSet(set: OrderedSet): void {
    const members = membersOf(set);
    if (members.length <= set.type) return;
    const runs = members.slice(set.type - 1).map(() => this.addBinary());
    this.addRow(new Map(runs.map((run) => [run, 1])), -Infinity, 1);
    members.forEach((member, position) => {
      const own = runs.slice(Math.max(0, position - set.type + 1), position + 1);
      const { lower, upper } = this.bounds[member];
      this.addSwitch(member, own, -widened(-lower), widened(upper));
    });
  }

  addSemi({ type, lower, upper }: Column, index: number): void {
    if (!isSemi(type)) return;
    const derived = this.bounds[index];
    if (lower > 0) this.addSwitch(index, [this.addBinary()], lower, Math.min(upper, Math.max(lower, derived.upper)));
    else this.addSwitch(index, [this.addBinary()], Math.max(lower, Math.min(upper, derived.lower)), upper);
  }

  /** The variable is 0 unless one of the binaries is on, and then between these. */
  private addSwitch(variable: number, binaries: number[], lower: number, upper: number): void {
    const termsFor = (bound: number): Map<number, number> =>
      new Map([[variable, 1], ...binaries.map((binary) => [binary, -bound] as const)]);
    if (this.accepts(upper, [variable])) this.addRow(termsFor(upper), -Infinity, 0);
    if (this.accepts(lower, [variable])) this.addRow(termsFor(lower), 0, Infinity);
  }

  private accepts(bigM: number, variables: number[]): boolean {
    const isUsable = Math.abs(bigM) <= LARGEST_M;
    if (!isUsable)
      this.lacking ??= variables.reduce((a, b) => (reachOf(this.bounds[b]) > reachOf(this.bounds[a]) ? b : a));
    return isUsable;
  }

  private addBinary(): number {
    this.columns.push({ type: 'integer', lower: 0, upper: 1 });
    return this.columns.length - 1;
  }

  private addRow(terms: Map<number, number>, lower: number, upper: number): void {
    this.rows.push({ variables: [...terms.keys()], coefficients: [...terms.values()], lower, upper });
  }
}

function reachOf({ lower, upper }: Sides): number {
  return Math.max(-lower, upper);
}

function widened(bigM: number): number {
  return bigM <= 0 ? 0 : Math.max(bigM, SMALLEST_M);
}

function cutoffRow(algebra: Algebra, cutoff: number): Constraint {
  const [{ variables, coefficients, offset }] = algebra.objectives;
  const sign = signOf(algebra);
  return {
    variables,
    coefficients: coefficients.map((cost) => sign * cost),
    lower: -Infinity,
    upper: sign * (cutoff - offset),
  };
}
