// What HiGHS cannot be given, in any form.
import type { Obstacle } from '../checks/unclear';
import { usualHeading } from '../dialects/headings';
import type { ModelFile } from '../formats/file';
import { signOf, type Algebra, type Constraint } from '../model/algebra';
import { isIntegral } from '../model/domain';
import { domainSpanOf, spanOf } from '../model/views';
import { formatNumber, quote, shortNumber } from '../text/wording';
import { isConvex } from './convexity';
import { quotedName } from './culprits';
import { LARGEST, SMALLEST } from './highs';
import { isDiscrete, isQuadratic, withPlainColumns } from './variants';

/** `algebra` is the file's, though its variables may have other domains. */
export function unsolvable(file: ModelFile, algebra: Algebra): Obstacle[] {
  return [...obstaclesIn(file, algebra)].sort((a, b) => a.start - b.start);
}

function* obstaclesIn(file: ModelFile, algebra: Algebra): Generator<Obstacle> {
  const { model } = file;
  const { objectives, rows, sets } = model;
  for (let later = 1; later < objectives.count; later++) {
    const message = 'This is a second objective, and only one can be solved for. Combine them, or remove it.';
    yield { ...spanOf(objectives, later), message };
  }
  const nonlinear = 'HiGHS cannot solve with a nonlinear formula.';
  if (objectives.formulas.has(0)) yield { ...spanOf(objectives, 0), message: nonlinear };
  for (const row of rows.formulas.keys()) yield { ...spanOf(rows, row), message: nonlinear };
  for (const message of objectiveFaults(algebra)) yield { ...spanOf(objectives, 0), message };
  for (const [index, row] of algebra.rows.entries()) {
    const message = rowFault(file, algebra, row);
    if (message) yield { ...spanOf(rows, index), message };
  }
  for (const [index, type] of sets.types.entries()) {
    const message = `Only sets of type 1 and 2 can be solved, and this is of type ${type}.`;
    if (type !== 1 && type !== 2) yield { ...spanOf(sets, index), message };
  }
  for (const { start, end, section } of model.others) {
    const what =
      file.format === 'lp'
        ? `the entries of ${quote(usualHeading(section))}`
        : 'cones, general constraints, piecewise linear functions or scenarios';
    yield { start, end, message: `HiGHS cannot solve with ${what}.` };
  }
  for (const [column, { type }] of algebra.variables.entries()) {
    if (type !== 'partial-integer') continue;
    const message = `${quotedName(model, column)} is a partial integer, which HiGHS does not have.`;
    yield { ...domainSpanOf(model, column), message };
  }
}

function* objectiveFaults(algebra: Algebra): Generator<string> {
  const [{ offset, coefficients, quadratic = [] }] = algebra.objectives;
  if (isQuadratic(algebra) && isDiscrete(withPlainColumns(algebra)))
    yield 'HiGHS solves a quadratic objective only where every variable is continuous, with no sets or indicators.';
  else if (!isConvex(quadratic, signOf(algebra)))
    yield `The quadratic terms are not ${algebra.sense === 'max' ? 'concave' : 'convex'}, so HiGHS cannot find their optimum.`;
  const endless = [offset, ...coefficients].find((value) => !Number.isFinite(value));
  if (endless !== undefined)
    yield `The objective holds ${formatNumber(endless)}, so it has no value. Use a finite number.`;
}

function rowFault({ model, format }: ModelFile, { variables }: Algebra, row: Constraint): string | undefined {
  const { quadratic, indicator, coefficients } = row;
  if (quadratic) return 'HiGHS cannot solve with quadratic terms in a row.';
  if (indicator?.isEquivalence) {
    const remedy = format === 'lp' ? 'Use `->`.' : 'Use a plain indicator.';
    return `An equivalence needs a strict inequality where it fails, which HiGHS cannot hold. ${remedy}`;
  }
  if (indicator) {
    const { type, lower, upper } = variables[indicator.variable];
    const remedy = format === 'lp' ? 'Declare it so.' : 'Give it a `BV` bound.';
    if (!(isIntegral(type) && lower >= 0 && upper <= 1))
      return `The indicator ${quotedName(model, indicator.variable)} is not binary. ${remedy}`;
  }
  const extreme = coefficients.find(
    (value) => value !== 0 && !(Math.abs(value) > SMALLEST && Math.abs(value) < LARGEST),
  );
  if (extreme === undefined) return undefined;
  return `HiGHS cannot hold the coefficient ${shortNumber(extreme)}. Scale the row or the variable.`;
}
