// Whether a direction shows that a model is unbounded.
import { membersOf, signOf, type Algebra, type Sides } from '../model/algebra';
import type { Violation } from './point';
import { Total } from './total';

/** A rate counts as zero where the terms that it is made of cancel to this share of their size. */
const CANCELLED = 1e-11;

/**
 * The model is unbounded if the objective `improves` along `rates` for ever, and nothing stops a move from the
 * solution `start` that way. Rows must be linear. Integers need no check: rates are rational, so some multiple is whole.
 */
export function checkRay(
  model: Algebra,
  start: ArrayLike<number>,
  rates: ArrayLike<number>,
): { improves: boolean; violations: Violation[] } {
  const violations: Violation[] = [];
  const weigh = (kind: Violation['kind'], index: number, rate: number, { lower, upper }: Sides): void => {
    const isOpen = rate === 0 || (rate > 0 && upper === Infinity) || (rate < 0 && lower === -Infinity);
    if (!isOpen) violations.push({ kind, index, amount: Math.abs(rate) });
  };
  model.variables.forEach((variable, index) => weigh('bound', index, rates[index], variable));
  model.rows.forEach((row, index) => {
    if (!row.indicator || start[row.indicator.variable] === row.indicator.value)
      weigh('constraint', index, netOf(Total.of(row, rates)), row);
  });
  model.sets.forEach((set, index) => {
    const used = membersOf(set).map((member) => start[member] !== 0 || rates[member] !== 0);
    const excess = used.lastIndexOf(true) - used.indexOf(true) + 1 - set.type;
    if (excess > 0) violations.push({ kind: 'set', index, amount: excess });
  });
  return { improves: improves(model, rates), violations };
}

/** The quadratic terms must not change along the ray, or they would turn the objective round in the end. */
function improves(model: Algebra, rates: ArrayLike<number>): boolean {
  const [{ variables, coefficients, quadratic = [] }] = model.objectives;
  const bends = new Map<number, Total>();
  const bend = (variable: number, part: number): void => {
    bends.set(variable, (bends.get(variable) ?? new Total()).add(part));
  };
  for (const [i, j, coefficient] of quadratic) {
    bend(i, coefficient * rates[j]);
    bend(j, coefficient * rates[i]);
  }
  const slope = netOf(Total.of({ variables, coefficients }, rates));
  return signOf(model) * slope < 0 && [...bends.values()].every((total) => netOf(total) === 0);
}

function netOf({ value, size }: Total): number {
  return Math.abs(value) <= CANCELLED * size ? 0 : value;
}
