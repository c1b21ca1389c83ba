// Whether a row has a big-M that is worth a word. The text's checks and the flat model share this.
import { hullOf, isBinary, VARIABLE_TYPES } from '../../model/domain';
import type { Model } from '../../model/model';
import { firstOwnedBy } from '../../model/views';
import { quote, shortNumber } from '../../text/wording';
import { Threshold } from './thresholds';

/** What the row must allow once it is switched on is at most this share of M. With more, M is a size like any other. */
const LARGEST_SIDE_SHARE = 0.1;

export interface BigM {
  /** As it was given to `add`. */
  term: number;
  coefficient: number;
  /** How many units of the row's weightiest other variable a binary that is off by 1e-5 lets through; 0 if under one. */
  leak: number;
  /** The least M that the bounds allow, if that is far less. */
  needed: number | undefined;
}

/** All that it takes to judge a row. Those of the parts of a row add up to that of the row. */
export class SwitchSummary {
  /** The binary with the largest coefficient; of equals, the first. */
  private term = -1;
  private coefficient = 0;
  /** The smallest magnitude on a binary, and the largest on any other variable. */
  private smallestSwitch = Infinity;
  private largestOther = 0;
  /** The least and the greatest value of the binaries' terms, and of the others. Apart, lest M swallow the rest. */
  private leastSwitched = 0;
  private greatestSwitched = 0;
  private least = 0;
  private greatest = 0;

  /** `term` is any number by which the caller knows it. `isSwitch` is for a binary that can take both its values. */
  add(term: number, coefficient: number, least: number, greatest: number, isSwitch: boolean): void {
    if (coefficient === 0) return;
    const magnitude = Math.abs(coefficient);
    if (isSwitch) {
      if (coefficient > 0) this.greatestSwitched += coefficient;
      else this.leastSwitched += coefficient;
      this.smallestSwitch = Math.min(this.smallestSwitch, magnitude);
      this.offer(term, coefficient);
    } else {
      this.least += coefficient * (coefficient > 0 ? least : greatest);
      this.greatest += coefficient * (coefficient > 0 ? greatest : least);
      this.largestOther = Math.max(this.largestOther, magnitude);
    }
  }

  /** `later` follows in the row. `shift` is added to the number of its term. */
  merge(later: SwitchSummary, shift: number): void {
    this.offer(later.term + shift, later.coefficient);
    this.smallestSwitch = Math.min(this.smallestSwitch, later.smallestSwitch);
    this.largestOther = Math.max(this.largestOther, later.largestOther);
    this.leastSwitched += later.leastSwitched;
    this.greatestSwitched += later.greatestSwitched;
    this.least += later.least;
    this.greatest += later.greatest;
  }

  /** Only a row with one side can be switched off. */
  judge(lower: number, upper: number): BigM | undefined {
    const { term, coefficient } = this;
    const size = Math.abs(coefficient);
    const scale = this.largestOther || this.smallestSwitch;
    if (size < Threshold.LeastBigM || size < Threshold.Dwarfing * scale) return undefined;
    if (Number.isFinite(lower) === Number.isFinite(upper)) return undefined;
    // As `terms <= side`: what is left for the other terms where the binaries leave them least.
    const side = Number.isFinite(upper) ? upper - this.greatestSwitched : this.leastSwitched - lower;
    const needed = (Number.isFinite(upper) ? this.greatest : -this.least) - side;
    // The row never binds, whatever M is.
    if (!(needed > Threshold.Tolerance)) return undefined;
    const isLoose = size >= Threshold.Dwarfing * needed;
    const units = size / Math.max(1, scale) / Threshold.Leaking;
    const leak = units >= 1 && (isLoose || Math.abs(side) <= LARGEST_SIDE_SHARE * size) ? units : 0;
    return isLoose || leak ? { term, coefficient, leak, needed: isLoose ? needed : undefined } : undefined;
  }

  private offer(term: number, coefficient: number): void {
    if (Math.abs(coefficient) <= Math.abs(this.coefficient)) return;
    this.term = term;
    this.coefficient = coefficient;
  }
}

/** Its `term` is a column. A row with a condition, a product or a formula has none. */
export function bigMOf(model: Model, row: number): BigM | undefined {
  if (!mayHaveBigM(model, row)) return undefined;
  const { rows, columns } = model;
  const summary = new SwitchSummary();
  for (let at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
    const column = rows.indices[at];
    const type = VARIABLE_TYPES[columns.types[column]];
    const [least, greatest] = hullOf({ type, lower: columns.lower[column], upper: columns.upper[column] });
    summary.add(column, rows.values[at], least, greatest, isSwitch(model, column));
  }
  const bigM = summary.judge(rows.lower[row], rows.upper[row]);
  const has = ({ owners }: { owners: Int32Array }): boolean => owners[firstOwnedBy(owners, row)] === row;
  return !bigM || has(rows.conditions) || has(rows.products) || rows.formulas.has(row) ? undefined : bigM;
}

/** A quick test that spares most rows with a large coefficient the summary. Every row with a big-M passes it. */
function mayHaveBigM({ rows, columns }: Model, row: number): boolean {
  const { starts, indices, values } = rows;
  const { types, lower, upper } = columns;
  const direction = rows.upper[row] < Infinity ? 1 : -1;
  let needed = direction > 0 ? -rows.upper[row] : rows.lower[row];
  let largest = 0;
  for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
    const column = indices[at];
    const factor = direction * values[at];
    if (factor !== 0) needed += factor * (factor > 0 ? upper[column] : lower[column]);
    if (types[column] !== 0 && upper[column] === 1) largest = Math.max(largest, Math.abs(factor));
  }
  return largest >= Threshold.LeastBigM && (largest >= Threshold.Leaking || largest > needed);
}

export function isSwitch({ columns }: Model, column: number): boolean {
  const lower = columns.lower[column];
  const upper = columns.upper[column];
  return lower === 0 && upper === 1 && isBinary({ type: VARIABLE_TYPES[columns.types[column]], lower, upper });
}

/** `where` follows the variable's name, as in " in `link`". */
export function bigMMessage({ coefficient, leak, needed }: BigM, variable: string, where = ''): string {
  const size = Math.abs(coefficient);
  const subject = `The big-M ${shortNumber(size, 7)} on ${quote(variable)}${where}`;
  const leaking = `a solver may let a binary be off by 1e-5, which loosens the row by ${shortNumber(size / Threshold.Leaking, 4)}`;
  if (needed === undefined)
    return `${subject} can leak: ${leaking}. Use the least M that is valid, larger units, or an indicator constraint.`;
  const consequence = leak ? `It can leak: ${leaking}` : 'The excess weakens the relaxation';
  return `${subject} could be ${shortNumber(needed, 6)}, given the bounds. ${consequence}. Tighten it.`;
}
