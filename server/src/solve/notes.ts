// What a modeller should know beside a result: why it is in doubt, and why another solver may differ.
import { Total } from '../analysis/total';
import { largestOf, type Sides } from '../model/algebra';
import type { LpDocument } from '../document/document';
import { isBinary, isIntegral, isSemi } from '../model/domain';
import type { Model } from '../document/object-model';
import { readStatement } from '../document/statements';
import { Item } from '../syntax/items';
import { count, formatNumber, listOf, quote, shortNumber } from '../text/wording';
import type { Answer } from './answer';
import { bigMsOf } from './big-m';
import { culpritOf, leakNoun } from './culprits';
import type { Leak } from './leaks';
import { linearise } from './linearise';
import { withPlainColumns } from './problem';

export const BREAKDOWN =
  'the built-in solver broke down. A model that needs more than its 2 GiB of memory, integer variables with no bounds, and big-Ms are the usual causes.';
const SMALLER_M = 'Make M no larger than it must be, or use an indicator.';
/** A big-M this many times every value of the optimum is larger than it must be. */
const NEEDLESS = 1000;
/** Numbers that are this many times apart are a likely cause of trouble. */
const WIDE_RANGE = 1e6;

export function notesOn(document: LpDocument, model: Model, answer: Answer): string[] {
  return [bigMNote(document, model, answer), infinityNote(document, model, answer), boundsNote(model, answer)].filter(
    (note) => note !== undefined,
  );
}

/** Why the status is `unknown`. */
export function reasonFor(document: LpDocument, model: Model, { claim, point }: Answer): string {
  const found = point ? `a solution with the objective ${formatNumber(point.objective)} holds, but ` : '';
  if (claim === 'infeasible')
    return 'one search found no solution, but a second could not bear that out. A longer time limit may settle it.';
  if (claim === 'optimal')
    return `${found}${largestBigM(document, model)} may hide a better one, and a search without big-Ms could not be finished. Make M no larger than it must be, or allow more time.`;
  const doubt = point
    ? 'it could not be shown to be the best'
    : 'no solution was found, and no proof that there is none';
  return `${found}${doubt}. ${rangeText(document, model)}`;
}

/** For a model that has solutions once its discrete choices are relaxed. */
export function blameText({ variables, rows, sets }: Model): string {
  const relaxed = [
    variables.some(({ type }) => isIntegral(type)) && 'integer variables may be fractions',
    variables.some(({ type }) => isSemi(type)) && 'semi-continuous variables may lie between 0 and their bounds',
    sets.length > 0 && 'sets are relaxed',
    rows.some(({ indicator }) => indicator) && 'indicators are relaxed',
  ].filter((clause) => clause !== false);
  const isIntegrality = relaxed.length === 1 && variables.some(({ type }) => isIntegral(type));
  return `Only ${isIntegrality ? 'integrality is' : 'discrete choices are'} to blame: the model has solutions if ${listOf(relaxed)}.`;
}

export function leakAdvice(model: Model, { variable }: Leak): string {
  const remedy = isBinary(model.variables[variable]) ? SMALLER_M : 'Give it a tighter tolerance on integers.';
  return `Your solver may be fooled too. ${remedy}`;
}

function bigMNote(document: LpDocument, model: Model, answer: Answer): string | undefined {
  const { leaks = [], mistaken, point, status } = answer;
  if (leaks.length) {
    const [{ row, variable, objective }] = leaks;
    const noun = leakNoun(model, variable);
    const first = rowText(document, model, row);
    const subject =
      leaks.length > 1
        ? `${noun}s in ${first} and in ${count(leaks.length - 1, 'other row')} leak`
        : `${noun} in ${first} leaks`;
    return `The ${subject}, which gives a false objective of ${formatNumber(objective, 9)}. ${leakAdvice(model, leaks[0])}`;
  }
  if (mistaken !== undefined) {
    const claim = mistaken === 'infeasible' ? 'calls the model infeasible' : `stops at ${formatNumber(mistaken)}`;
    return `HiGHS alone ${claim}, misled by a big-M such as ${largestBigM(document, model)}. Your solver may be fooled too. ${SMALLER_M}`;
  }
  return status === 'optimal' && point && hasNeedlessBigM(model, point.values)
    ? `If your solver differs, suspect a big-M such as ${largestBigM(document, model)}. ${SMALLER_M}`
    : undefined;
}

function hasNeedlessBigM(model: Model, values: number[]): boolean {
  const reach = largestOf(values);
  return model.rows.some((row) =>
    bigMsOf(row, model.variables).some(
      (k) => isBinary(model.variables[row.variables[k]]) && Math.abs(row.coefficients[k]) >= NEEDLESS * reach,
    ),
  );
}

function boundsNote(model: Model, { status }: Answer): string | undefined {
  if (status !== 'limit' && status !== 'unknown') return undefined;
  const { lacking } = linearise(withPlainColumns(model), { tightens: true });
  return lacking === undefined
    ? undefined
    : `The search is slow for want of bounds within ±1e9 on variables such as ${quote(model.variables[lacking].name)}.`;
}

/** A limit that is written, but so large that it counts as infinite, may be why a model has no optimum. */
function infinityNote(document: LpDocument, model: Model, { status, ray }: Answer): string | undefined {
  if (!ray && status !== 'infeasible') return undefined;
  const { infinity } = document.dialect.domains;
  const isHuge = (value: number): boolean => Number.isFinite(value) && Math.abs(value) >= infinity;
  const note = (value: number, place: string): string =>
    `The ${shortNumber(value)} ${place} counts as infinite, as does every number from ${shortNumber(infinity)}.`;
  /** Which way it runs away, or would have to. */
  const directionOf = ({ lower, upper }: Sides, rate: number): number =>
    lower === Infinity ? 1 : upper === -Infinity ? -1 : rate;
  for (const [j, variable] of model.variables.entries()) {
    const direction = directionOf(variable, ray?.[j] ?? 0);
    if (!direction) continue;
    const { lowerFrom, upperFrom } = document.index.domainOf(variable.id);
    const written = [lowerFrom?.lower ?? 0, upperFrom?.upper ?? 0].find((side) => isHuge(side) && side * direction > 0);
    if (written) return note(written, `that bounds ${quote(variable.name)}`);
  }
  for (const [i, row] of model.rows.entries()) {
    const direction = directionOf(row, ray ? Total.of(row, ray).value : 0);
    if (!direction) continue;
    const { parts } = readStatement(document.tree, row);
    const side = parts.find(({ kind, value }) => kind === Item.Side && isHuge(value) && value * direction > 0);
    if (side) return note(side.value, `in ${rowText(document, model, i)}`);
  }
  return undefined;
}

function largestBigM(document: LpDocument, model: Model): string {
  const { variables } = withPlainColumns(model);
  const sizes = model.rows.map((row) => largestOf(bigMsOf(row, variables).map((k) => row.coefficients[k])));
  const largest = largestOf(sizes);
  return `the ${shortNumber(largest)} in ${rowText(document, model, sizes.indexOf(largest))}`;
}

function rangeText(document: LpDocument, model: Model): string {
  let least = { size: Infinity, place: (): string => '' };
  let most = { size: 0, place: (): string => '' };
  const weigh = (values: number[], place: () => string): void => {
    for (const size of values.map(Math.abs)) {
      if (size && size < least.size) least = { size, place };
      if (size > most.size && size < Infinity) most = { size, place };
    }
  };
  const [{ coefficients, quadratic = [] }] = model.objectives;
  weigh([...coefficients, ...quadratic.map(([, , value]) => value)], () => 'the objective');
  model.rows.forEach((row, i) => weigh([...row.coefficients, row.lower, row.upper], () => rowText(document, model, i)));
  for (const { name, lower, upper } of model.variables) weigh([lower, upper], () => `a bound of ${quote(name)}`);
  if (most.size < WIDE_RANGE * least.size)
    return 'Rows that nearly repeat each other, or variables with no bounds, are the usual cause.';
  return `The numbers run from ${shortNumber(least.size)} in ${least.place()} to ${shortNumber(most.size)} in ${most.place()}, and a solver loses the small beside the large. Choose units that bring them closer.`;
}

function rowText(document: LpDocument, model: Model, index: number): string {
  return culpritOf(document, model, { kind: 'row', index }).description;
}
