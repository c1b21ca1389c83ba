// Sets and indicators as linear rows on binary variables. That takes finite bounds, written or derived.
import type { Column, Constraint, OrderedSet, Problem } from './problem';

/** An either-or constraint, by its index, and the variable for want of whose bound it cannot be rewritten. */
export interface Unbounded {
  kind: 'row' | 'set';
  index: number;
  variable: number;
}

const MOST_PASSES = 10;
/** Beyond this, a big-M times the solver's tolerance would let a variable that should be 0 carry real weight. */
const LARGEST_BOUND = 1e9;
/** HiGHS cuts a larger upper bound of a semi-continuous variable down to this. */
export const LARGEST_SEMI_BOUND = 1e5;

/** The problem's own columns and rows keep their indices; a row with an indicator is left there with no sides. */
export function linearise(problem: Problem): { linear: Problem; unbounded: Unbounded[] } {
  const needsWork =
    problem.sets.length || problem.rows.some(({ indicator }) => indicator) || problem.columns.some(isAwkwardSemi);
  if (!needsWork) return { linear: problem, unbounded: [] };
  const writer = new Lineariser(problem);
  problem.rows.forEach((row, index) => writer.addIndicator(row, index));
  problem.sets.forEach((set, index) => writer.addSet(set, index));
  problem.columns.forEach((column, index) => isAwkwardSemi(column) && writer.addSemi(column, index));
  return { linear: { ...problem, columns: writer.columns, rows: writer.rows, sets: [] }, unbounded: writer.unbounded };
}

function isAwkwardSemi({ isSemi, lower, upper }: Column): boolean {
  return isSemi && (lower < 0 || upper > LARGEST_SEMI_BOUND || lower > upper);
}

class Lineariser {
  readonly columns: Column[];
  readonly rows: Constraint[];
  readonly unbounded: Unbounded[] = [];
  private readonly least: number[];
  private readonly greatest: number[];

  constructor(problem: Problem) {
    this.columns = [...problem.columns];
    this.rows = problem.rows.map((row) =>
      row.indicator ? { ...row, lower: -Infinity, upper: Infinity, indicator: undefined } : row,
    );
    [this.least, this.greatest] = derivedBounds(problem.columns, this.rows);
  }

  addIndicator({ variables, coefficients, lower, upper, indicator }: Constraint, index: number): void {
    if (!indicator) return;
    for (const [sign, limit] of [
      [1, upper],
      [-1, -lower],
    ]) {
      if (limit === Infinity) continue;
      const extremes = variables.map((variable, i) => this.extreme(variable, sign * coefficients[i]));
      const culprit = extremes.findIndex((value) => value === Infinity);
      if (culprit >= 0) return void this.unbounded.push({ kind: 'row', index, variable: variables[culprit] });
      const slack = Math.max(0, extremes.reduce((sum, value) => sum + value, 0) - limit);
      const terms = new Map(variables.map((variable, i) => [variable, sign * coefficients[i]]));
      terms.set(indicator.variable, (terms.get(indicator.variable) ?? 0) + (indicator.value ? slack : -slack));
      this.addRow(terms, -Infinity, limit + (indicator.value ? slack : 0));
    }
  }

  /** A binary for each run of neighbours that may be non-zero together. */
  addSet({ type, members }: OrderedSet, index: number): void {
    if (members.length <= type) return;
    const culprit = members.find(
      (member) => this.extreme(member, 1) === Infinity || this.extreme(member, -1) === Infinity,
    );
    if (culprit !== undefined) return void this.unbounded.push({ kind: 'set', index, variable: culprit });
    const runs = members.slice(type - 1).map(() => this.addBinary());
    this.addRow(new Map(runs.map((run) => [run, 1])), -Infinity, 1);
    members.forEach((member, position) => {
      const own = runs.slice(Math.max(0, position - type + 1), position + 1);
      this.addSwitch(member, own, Math.min(0, this.least[member]), Math.max(0, this.greatest[member]));
    });
  }

  /** One with no bound at all goes to HiGHS as it is. */
  addSemi(column: Column, index: number): void {
    const [lower, upper] = [Math.max(column.lower, this.least[index]), Math.min(column.upper, this.greatest[index])];
    if (lower > upper) this.columns[index] = { ...column, isSemi: false, lower: 0, upper: 0 };
    else if (lower > 0 && upper <= LARGEST_SEMI_BOUND) this.columns[index] = { ...column, upper };
    else if (Math.max(-lower, upper) <= LARGEST_BOUND) {
      this.columns[index] = { ...column, isSemi: false, lower: Math.min(lower, 0), upper: Math.max(upper, 0) };
      this.addSwitch(index, [this.addBinary()], lower, upper);
    }
  }

  /** The greatest value of a term. */
  private extreme(variable: number, coefficient: number): number {
    const bound = coefficient > 0 ? this.greatest[variable] : this.least[variable];
    return coefficient === 0 ? 0 : Math.abs(bound) > LARGEST_BOUND ? Infinity : coefficient * bound;
  }

  private addBinary(): number {
    return this.columns.push({ cost: 0, lower: 0, upper: 1, isInteger: true, isSemi: false }) - 1;
  }

  /** The variable is 0 unless one of the binaries is on, and then between these. */
  private addSwitch(variable: number, binaries: number[], lower: number, upper: number): void {
    const termsFor = (bound: number): Map<number, number> =>
      new Map([[variable, 1], ...binaries.map((binary) => [binary, -bound] as const)]);
    this.addRow(termsFor(upper), -Infinity, 0);
    this.addRow(termsFor(lower), 0, Infinity);
  }

  private addRow(terms: Map<number, number>, lower: number, upper: number): void {
    this.rows.push({ variables: [...terms.keys()], coefficients: [...terms.values()], lower, upper });
  }
}

/** Each variable's least and greatest value, with what the rows imply in place of a bound that is missing or huge. */
function derivedBounds(columns: Column[], rows: Constraint[]): [number[], number[]] {
  const least = columns.map(({ lower, isSemi }) => (isSemi ? Math.min(lower, 0) : lower));
  const greatest = columns.map(({ upper, isSemi }) => (isSemi ? Math.max(upper, 0) : upper));
  for (let pass = 0, hasChanged = true; hasChanged && pass < MOST_PASSES; pass++) {
    hasChanged = false;
    for (const { variables, coefficients, lower, upper } of rows) {
      for (const [sign, limit] of [
        [1, upper],
        [-1, -lower],
      ]) {
        if (limit === Infinity) continue;
        const lows = variables.map((variable, i) => {
          const coefficient = sign * coefficients[i];
          return coefficient && coefficient * (coefficient > 0 ? least[variable] : greatest[variable]);
        });
        const open = lows.filter((low) => low === -Infinity).length;
        const sum = lows.reduce((total, low) => (low === -Infinity ? total : total + low), 0);
        variables.forEach((variable, i) => {
          const coefficient = sign * coefficients[i];
          if (!coefficient || open > Number(lows[i] === -Infinity)) return;
          const bound = (limit - (lows[i] === -Infinity ? sum : sum - lows[i])) / coefficient;
          const [bounds, direction] = coefficient > 0 ? [greatest, 1] : [least, -1];
          if (direction * bounds[variable] <= LARGEST_SEMI_BOUND || direction * (bounds[variable] - bound) <= 1) return;
          // A little wider, so that rounding cuts nothing off.
          bounds[variable] = bound + direction * 1e-9 * Math.abs(bound);
          hasChanged = true;
        });
      }
    }
  }
  return [least, greatest];
}
