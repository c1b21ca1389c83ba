// What MPS cannot express, and what its readers object to in what it can.
import type { Obstacle } from '../../../checks/unclear';
import { DIALECTS } from '../../../dialects';
import { CAPACITIES } from '../../../dialects/capacities';
import type { SolverName } from '../../../dialects/dialect';
import { usualHeading } from '../../../dialects/headings';
import { MPS_READERS, mpsRulingOn } from '../../../dialects/mps';
import { MPS_FEATURES } from '../../../dialects/mps/features';
import type { LpDocument } from '../../../document/document';
import { isBinary, isEmpty } from '../../../model/domain';
import type { Model } from '../../../document/object-model';
import type { Span } from '../../../text/span';
import { quote } from '../../../text/wording';
import { capacityTroubles } from '../../convert/capacity';
import { isImpossible, mixedRow, variableSpan } from '../../convert/limits';
import type { Trouble } from '../../convert/notes';
import { objectionsOf, styleFor, type FeaturePlaces, type MpsStyle } from './style';

export function inexpressibleInMps(document: LpDocument, model: Model): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const refuse = ({ start, end }: Span, what: string): void =>
    void obstacles.push({ start, end, message: `There is no way to write ${what} in MPS that solvers agree on.` });
  for (const objective of model.objectives.slice(1)) refuse(objective, 'a second objective');
  for (const expression of [...model.objectives, ...model.rows]) {
    if (expression.formula) refuse(expression, 'a nonlinear formula');
    if (!expression.coefficients.every(Number.isFinite)) refuse(expression, 'an infinite coefficient');
  }
  for (const row of model.rows) {
    const mixed = mixedRow(row);
    if (mixed) refuse(row, mixed);
    else if (row.indicator?.isEquivalence) refuse(row, 'an equivalence');
    else if (row.indicator && !isBinary(model.variables[row.indicator.variable]))
      refuse(row, 'an indicator that is not binary');
    else if (row.lower > row.upper) refuse(row, 'a row whose lower side is above its upper');
    else if (isImpossible(row)) refuse(row, 'a row whose infinite side can never be met');
  }
  for (const set of model.sets) if (set.type > 2) refuse(set, `a set of type ${set.type}`);
  for (const other of model.others) refuse(other, `this entry of ${quote(usualHeading(other.section))}`);
  for (const variable of model.variables) {
    if (variable.type === 'partial-integer') refuse(variableSpan(document, variable), 'a partial integer');
    if (isEmpty(variable)) refuse(variableSpan(document, variable), 'bounds that admit no value');
  }
  return obstacles;
}

/** Every place that keeps a file for `solver` alone from being written. */
export function inexpressibleFor(solver: SolverName, places: FeaturePlaces, style: MpsStyle): Obstacle[] {
  return objectionsOf(solver, places, style).flatMap((feature) => {
    const message = `There is no way to write ${MPS_FEATURES[feature].what} in MPS for ${DIALECTS[solver].title}.`;
    return places[feature].map(({ start, end }) => ({ start, end, message }));
  });
}

/** What `solver` will make of the file, where that is not the model. If it refuses the file, nothing else matters. */
export function mpsTroubles(
  { document, model }: { document: LpDocument; model: Model },
  solver: SolverName,
  places: FeaturePlaces,
  style: MpsStyle,
): Trouble[] {
  const isMendable = !objectionsOf(solver, places, styleFor([solver], places)).length;
  const troubles = objectionsOf(solver, places, style).map((feature): Trouble => {
    const { what, form } = MPS_FEATURES[feature];
    const ruling = mpsRulingOn(solver, feature);
    const common = { solver, what, places: places[feature], isMendable };
    return ruling.verdict === 'misreads'
      ? { ...common, kind: 'misreads', effect: `will misread ${form}: it ${ruling.consequence}` }
      : { ...common, kind: 'refuses', effect: `will refuse the file, for ${form}` };
  });
  const refusals = troubles.filter(({ kind }) => kind === 'refuses');
  if (refusals.length) return refusals;
  const capacity = { ...CAPACITIES[solver], ...MPS_READERS[solver].capacity };
  return [...troubles, ...capacityTroubles(document, model, solver, capacity)];
}
