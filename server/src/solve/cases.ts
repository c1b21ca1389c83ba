// A model's discrete choices: splitting one into cases, and making them all. Only variables' domains ever change.
import { checkPoint, heaviestRun, type Violation } from '../analysis/point';
import { largestOf, membersOf, type Algebra, type Column, type OrderedSet } from '../model/algebra';
import { isIntegral, isSemi } from '../model/domain';
import { isFixed } from './variants';

/** The variables that a case narrows. */
export type Case = [variable: number, domain: Column][];

/** A point that is off by less needs no split. */
const NEGLIGIBLE = 1e-9;

/**
 * Cases that cover every solution, and of which none has the flaw that `values` have. The likeliest comes first. There
 * are none if no discrete choice is to blame.
 */
export function casesAgainst(algebra: Algebra, values: ArrayLike<number>): Case[] | undefined {
  // Choices between two go first, since there is an end to them.
  const urgency = ({ kind, index, amount }: Violation): number => {
    if (kind === 'set' || kind === 'bound' || (kind === 'constraint' && algebra.rows[index].indicator))
      return Math.min(amount, 0.25) * 4e3;
    if (kind === 'constraint') return Math.min(amount, 1e-3);
    const { lower, upper } = algebra.variables[index];
    return upper - lower === 1 ? amount * 1e3 : amount;
  };
  const { violations } = checkPoint(algebra, values, NEGLIGIBLE);
  return firstCases(
    algebra,
    violations.sort((a, b) => urgency(b) - urgency(a)),
    values,
  );
}

export function firstCases(algebra: Algebra, violations: Violation[], values: ArrayLike<number>): Case[] | undefined {
  for (const violation of violations) {
    const cases = casesOf(algebra, violation, values);
    if (cases) return cases;
  }
  return undefined;
}

/** Cases of the first open choice that has few, for a model on which the solver could say nothing. */
export function anyCases(algebra: Algebra): Case[] | undefined {
  const values = algebra.variables.map(({ lower }) => (Number.isFinite(lower) ? lower : 0));
  for (const [index, { type, lower, upper }] of algebra.variables.entries()) {
    if (isSemi(type) || (isIntegral(type) && upper - lower === 1)) return variableCases(algebra, index, lower);
  }
  const sets = algebra.sets.map((_, index): Violation => ({ kind: 'set', index, amount: 0 }));
  return firstCases(algebra, sets, values);
}

/** The model with every choice made as nearly as can be to `values`. What is left of it is continuous. */
export function withChoicesMade(algebra: Algebra, values: ArrayLike<number>): Algebra {
  const variables = algebra.variables.map((column, j): Column => {
    const value = isIntegral(column.type) ? Math.round(values[j]) + 0 : values[j];
    const inside = Math.min(Math.max(value, column.lower), column.upper);
    if (isSemi(column.type) && Math.abs(value) <= 1e-5 * Math.min(1, Math.abs(inside))) return zeroOf(column);
    return isIntegral(column.type) ? { type: 'integer', lower: inside, upper: inside } : switchedOn(column);
  });
  for (const set of algebra.sets) {
    const members = membersOf(set);
    const first = heaviestRun(
      members.map((member) => Math.abs(values[member])),
      set.type,
    );
    for (const member of [...members.slice(0, first), ...members.slice(first + set.type)])
      variables[member] = zeroOf(algebra.variables[member]);
  }
  return { ...algebra, variables };
}

function casesOf(algebra: Algebra, { kind, index }: Violation, values: ArrayLike<number>): Case[] | undefined {
  const { variables: columns } = algebra;
  if (kind === 'set') return setCases(algebra, algebra.sets[index], values);
  if (kind === 'bound' && !isSemi(columns[index].type)) return undefined;
  if (kind !== 'constraint') return variableCases(algebra, index, values[index]);
  const { variables, coefficients, indicator } = algebra.rows[index];
  if (indicator && !isFixed(columns[indicator.variable]))
    return variableCases(algebra, indicator.variable, values[indicator.variable]);
  // The row broke when its integers were rounded, or was left out for its big-M.
  const weights = variables.map((variable, k) =>
    isIntegral(columns[variable].type) && !isFixed(columns[variable]) ? Math.abs(coefficients[k]) : 0,
  );
  const heaviest = largestOf(weights);
  const variable = variables[weights.indexOf(heaviest)];
  return heaviest ? variableCases(algebra, variable, values[variable]) : undefined;
}

function variableCases({ variables }: Algebra, index: number, value: number): Case[] | undefined {
  const column = variables[index];
  if (isSemi(column.type)) return [[[index, switchedOn(column)]], [[index, zeroOf(column)]]];
  if (isFixed(column)) return undefined;
  const nearest = Math.min(Math.max(Math.round(value) + 0, column.lower), column.upper);
  const below = { ...column, upper: nearest - 1 };
  const above = { ...column, lower: nearest + 1 };
  let domains = [{ ...column, lower: nearest, upper: nearest }, above, below];
  if (value - nearest > 1e-4) domains = [above, { ...column, upper: nearest }];
  else if (nearest - value > 1e-4) domains = [{ ...column, lower: nearest }, below];
  return domains.filter(({ lower, upper }) => lower <= upper).map((domain) => [[index, domain]]);
}

/** All that is not zero lies on one side of a split. Those on both sides of it share `type - 1` members. */
function setCases({ variables }: Algebra, set: OrderedSet, values: ArrayLike<number>): Case[] | undefined {
  const members = membersOf(set);
  const spanOf = (isUsed: (member: number) => boolean): number[] => [
    members.findIndex(isUsed),
    members.findLastIndex(isUsed),
  ];
  const isOpen = (member: number): boolean => variables[member].lower !== 0 || variables[member].upper !== 0;
  const spans = [spanOf((member) => isOpen(member) && Math.abs(values[member]) > NEGLIGIBLE), spanOf(isOpen)];
  const [first, last] = spans.find(([from, to]) => to - from >= set.type) ?? [];
  if (first === undefined) return undefined;
  const split = (first + last - set.type) >> 1;
  const weightOf = (zeros: number[]): number => largestOf(zeros.map((member) => values[member]));
  return [members.slice(0, split + 1), members.slice(split + set.type)]
    .sort((a, b) => weightOf(a) - weightOf(b))
    .filter((zeros) => zeros.every((member) => !isEmpty(zeroOf(variables[member]))))
    .map((zeros) => zeros.map((member) => [member, zeroOf(variables[member])]));
}

function switchedOn(column: Column): Column {
  return { ...column, type: isIntegral(column.type) ? 'integer' : 'continuous' };
}

/** Its bounds cross if the variable cannot be 0. */
function zeroOf(column: Column): Column {
  const [lower, upper] = isSemi(column.type) ? [0, 0] : [Math.max(column.lower, 0), Math.min(column.upper, 0)];
  return { ...switchedOn(column), lower, upper };
}

function isEmpty({ lower, upper }: Column): boolean {
  return lower > upper;
}
