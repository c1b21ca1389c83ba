// What a modeller should know beside a result: why it is in doubt, and why another solver may differ.
import { Total } from '../analysis/total';
import type { ModelFile } from '../formats/file';
import { largestOf, type Algebra, type Sides } from '../model/algebra';
import { isBinary, isIntegral, isSemi } from '../model/domain';
import type { Model } from '../model/model';
import { variableAt } from '../model/views';
import { count, formatNumber, listOf, shortNumber } from '../text/wording';
import type { Answer } from './answer';
import { bigMsOf } from './big-m';
import { culpritOf, leakNoun, quotedName } from './culprits';
import type { Leak } from './leaks';
import { linearise } from './linearise';
import { withPlainColumns } from './variants';
import { writtenBounds, writtenSides } from './written-limits';

export const BREAKDOWN =
  'the built-in solver broke down. A model that needs more than its 2 GiB of memory, integer variables with no bounds, and big-Ms are the usual causes.';
const SMALLER_M = 'Make M no larger than it must be, or use an indicator.';
/** A big-M this many times every value of the optimum is larger than it must be. */
const NEEDLESS = 1000;
/** Numbers that are this many times apart are a likely cause of trouble. */
const WIDE_RANGE = 1e6;

export function notesOn(file: ModelFile, algebra: Algebra, answer: Answer): string[] {
  return [
    bigMNote(file, algebra, answer),
    infinityNote(file, algebra, answer),
    boundsNote(file, algebra, answer),
  ].filter((note) => note !== undefined);
}

/** Why the status is `unknown`. */
export function reasonFor(file: ModelFile, algebra: Algebra, { claim, point }: Answer): string {
  const found = point ? `a solution with the objective ${formatNumber(point.objective)} holds, but ` : '';
  if (claim === 'infeasible')
    return 'one search found no solution, but a second could not bear that out. A longer time limit may settle it.';
  if (claim === 'optimal')
    return `${found}${largestBigM(file, algebra)} may hide a better one, and a search without big-Ms could not be finished. Make M no larger than it must be, or allow more time.`;
  const doubt = point
    ? 'it could not be shown to be the best'
    : 'no solution was found, and no proof that there is none';
  return `${found}${doubt}. ${rangeText(file, algebra)}`;
}

/** For a model that has solutions once its discrete choices are relaxed. */
export function blameText({ variables, rows, sets }: Algebra): string {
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
  const remedy = isBinary(variableAt(model, variable)) ? SMALLER_M : 'Give it a tighter tolerance on integers.';
  return `Your solver may be fooled too. ${remedy}`;
}

function bigMNote(file: ModelFile, algebra: Algebra, answer: Answer): string | undefined {
  const { leaks = [], mistaken, point, status } = answer;
  if (leaks.length) {
    const [{ row, variable, objective }] = leaks;
    const noun = leakNoun(file.model, variable);
    const first = rowText(file, row);
    const subject =
      leaks.length > 1
        ? `${noun}s in ${first} and in ${count(leaks.length - 1, 'other row')} leak`
        : `${noun} in ${first} leaks`;
    return `The ${subject}, which gives a false objective of ${formatNumber(objective, 9)}. ${leakAdvice(file.model, leaks[0])}`;
  }
  if (mistaken !== undefined) {
    const claim = mistaken === 'infeasible' ? 'calls the model infeasible' : `stops at ${formatNumber(mistaken)}`;
    return `HiGHS alone ${claim}, misled by a big-M such as ${largestBigM(file, algebra)}. Your solver may be fooled too. ${SMALLER_M}`;
  }
  return status === 'optimal' && point && hasNeedlessBigM(algebra, point.values)
    ? `If your solver differs, suspect a big-M such as ${largestBigM(file, algebra)}. ${SMALLER_M}`
    : undefined;
}

function hasNeedlessBigM(algebra: Algebra, values: number[]): boolean {
  const reach = largestOf(values);
  return algebra.rows.some((row) =>
    bigMsOf(row, algebra.variables).some(
      (k) => isBinary(algebra.variables[row.variables[k]]) && Math.abs(row.coefficients[k]) >= NEEDLESS * reach,
    ),
  );
}

function boundsNote({ model }: ModelFile, algebra: Algebra, { status }: Answer): string | undefined {
  if (status !== 'limit' && status !== 'unknown') return undefined;
  const { lacking } = linearise(withPlainColumns(algebra), { tightens: true });
  return lacking === undefined
    ? undefined
    : `The search is slow for want of bounds within ±1e9 on variables such as ${quotedName(model, lacking)}.`;
}

/** A limit that is written, but so large that it counts as infinite, may be why a model has no optimum. */
function infinityNote(file: ModelFile, algebra: Algebra, { status, ray }: Answer): string | undefined {
  if (!ray && status !== 'infeasible') return undefined;
  const { infinity } = file.dialect.domains;
  const isHuge = (value: number): boolean => Number.isFinite(value) && Math.abs(value) >= infinity;
  const note = (value: number, place: string): string =>
    `The ${shortNumber(value)} ${place} counts as infinite, as does every number from ${shortNumber(infinity)}.`;
  /** Which way it runs away, or would have to. */
  const directionOf = ({ lower, upper }: Sides, rate: number): number =>
    lower === Infinity ? 1 : upper === -Infinity ? -1 : rate;
  for (const [j, variable] of algebra.variables.entries()) {
    const direction = directionOf(variable, ray?.[j] ?? 0);
    if (!direction) continue;
    const written = writtenBounds(file, j).find((side) => isHuge(side) && side * direction > 0);
    if (written) return note(written, `that bounds ${quotedName(file.model, j)}`);
  }
  for (const [i, row] of algebra.rows.entries()) {
    const direction = directionOf(row, ray ? Total.of(row, ray).value : 0);
    if (!direction) continue;
    const written = writtenSides(file, i).find((side) => isHuge(side) && side * direction > 0);
    if (written) return note(written, `in ${rowText(file, i)}`);
  }
  return undefined;
}

function largestBigM(file: ModelFile, algebra: Algebra): string {
  const { variables } = withPlainColumns(algebra);
  const sizes = algebra.rows.map((row) => largestOf(bigMsOf(row, variables).map((k) => row.coefficients[k])));
  const largest = largestOf(sizes);
  return `the ${shortNumber(largest)} in ${rowText(file, sizes.indexOf(largest))}`;
}

function rangeText(file: ModelFile, algebra: Algebra): string {
  let least = { size: Infinity, place: (): string => '' };
  let most = { size: 0, place: (): string => '' };
  const weigh = (values: number[], place: () => string): void => {
    for (const size of values.map(Math.abs)) {
      if (size && size < least.size) least = { size, place };
      if (size > most.size && size < Infinity) most = { size, place };
    }
  };
  const [{ coefficients, quadratic = [] }] = algebra.objectives;
  weigh([...coefficients, ...quadratic.map(([, , value]) => value)], () => 'the objective');
  algebra.rows.forEach((row, i) => weigh([...row.coefficients, row.lower, row.upper], () => rowText(file, i)));
  algebra.variables.forEach(({ lower, upper }, j) =>
    weigh([lower, upper], () => `a bound of ${quotedName(file.model, j)}`),
  );
  if (most.size < WIDE_RANGE * least.size)
    return 'Rows that nearly repeat each other, or variables with no bounds, are the usual cause.';
  return `The numbers run from ${shortNumber(least.size)} in ${least.place()} to ${shortNumber(most.size)} in ${most.place()}, and a solver loses the small beside the large. Choose units that bring them closer.`;
}

function rowText(file: ModelFile, index: number): string {
  return culpritOf(file, { kind: 'row', index }).description;
}
