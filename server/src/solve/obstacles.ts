// What HiGHS cannot be given, in any form.
import type { Obstacle } from '../checks/unclear';
import { variableSpan } from '../formats/convert/limits';
import { usualHeading } from '../dialects/headings';
import { signOf } from '../model/algebra';
import type { LpDocument } from '../document/document';
import { isIntegral } from '../model/domain';
import type { Model } from '../document/object-model';
import type { Span } from '../text/span';
import { formatNumber, quote, shortNumber } from '../text/wording';
import { isConvex } from './convexity';
import { LARGEST, SMALLEST } from './highs';
import { isDiscrete, isQuadratic, withPlainColumns } from './problem';

export function unsolvable(document: LpDocument, model: Model): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const refuse = ({ start, end }: Span, message: string): void => void obstacles.push({ start, end, message });
  const [objective, ...later] = model.objectives;
  for (const other of later)
    refuse(other, 'This is a second objective, and only one can be solved for. Combine them, or remove it.');
  for (const expression of [objective, ...model.rows])
    if (expression.formula) refuse(expression, 'HiGHS cannot solve with a nonlinear formula.');
  if (isQuadratic(model) && isDiscrete(withPlainColumns(model))) {
    refuse(
      objective,
      'HiGHS solves a quadratic objective only where every variable is continuous, with no sets or indicators.',
    );
  } else if (!isConvex(objective.quadratic ?? [], signOf(model))) {
    refuse(
      objective,
      `The quadratic terms are not ${model.sense === 'max' ? 'concave' : 'convex'}, so HiGHS cannot find their optimum.`,
    );
  }
  const endless = [objective.offset, ...objective.coefficients].find((value) => !Number.isFinite(value));
  if (endless !== undefined)
    refuse(objective, `The objective holds ${formatNumber(endless)}, so it has no value. Use a finite number.`);
  for (const row of model.rows) {
    const { quadratic, indicator, coefficients } = row;
    const extreme = coefficients.find(
      (value) => value !== 0 && !(Math.abs(value) > SMALLEST && Math.abs(value) < LARGEST),
    );
    const condition = indicator && model.variables[indicator.variable];
    if (quadratic) refuse(row, 'HiGHS cannot solve with quadratic terms in a row.');
    else if (indicator?.isEquivalence)
      refuse(row, 'An equivalence needs a strict inequality where it fails, which HiGHS cannot hold. Use `->`.');
    else if (condition && !(isIntegral(condition.type) && condition.lower >= 0 && condition.upper <= 1)) {
      refuse(row, `The indicator ${quote(condition.name)} is not binary. Declare it so.`);
    } else if (extreme !== undefined)
      refuse(row, `HiGHS cannot hold the coefficient ${shortNumber(extreme)}. Scale the row or the variable.`);
  }
  for (const set of model.sets)
    if (set.type !== 1 && set.type !== 2)
      refuse(set, `Only sets of type 1 and 2 can be solved, and this is of type ${set.type}.`);
  for (const other of model.others)
    refuse(other, `HiGHS cannot solve with the entries of ${quote(usualHeading(other.section))}.`);
  for (const variable of model.variables) {
    if (variable.type === 'partial-integer')
      refuse(
        variableSpan(document, variable),
        `${quote(variable.name)} is a partial integer, which HiGHS does not have.`,
      );
  }
  return obstacles.sort((a, b) => a.start - b.start);
}
