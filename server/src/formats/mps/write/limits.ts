// What MPS cannot express, and what its readers object to in what it can.
import { DIALECTS } from '../../../dialects';
import { CAPACITIES } from '../../../dialects/capacities';
import type { SolverName } from '../../../dialects/dialect';
import { usualHeading } from '../../../dialects/headings';
import { MPS_READERS, mpsRulingOn } from '../../../dialects/mps';
import { MPS_FEATURES } from '../../../dialects/mps/features';
import { isBinary, isEmpty } from '../../../model/domain';
import type { Sums } from '../../../model/model';
import { indicatorOf, spanOf } from '../../../model/views';
import type { Span } from '../../../text/span';
import { quote } from '../../../text/wording';
import { capacityTroubles } from '../../convert/capacity';
import { KEPT_MPS_TEXT, mixedRow } from '../../convert/limits';
import type { Trouble } from '../../convert/notes';
import { Obstacles } from '../../convert/places';
import { findCoefficient, Trait, valuesOf, type Survey } from '../../convert/survey';
import type { ModelFile } from '../../file';
import { objectionsOf, styleFor, type FeaturePlaces, type MpsStyle } from './style';

export function inexpressibleInMps({ format }: ModelFile, survey: Survey): Obstacles {
  const { model } = survey;
  const { objectives, rows, sets, columns } = model;
  const obstacles = new Obstacles();
  const refuse = ({ start, end }: Span, what: string): void =>
    obstacles.add({ start, end, message: `There is no way to write ${what} in MPS that solvers agree on.` });
  const checkTerms = (sums: Sums, index: number): void => {
    if (sums.formulas.has(index)) refuse(spanOf(sums, index), 'a nonlinear formula');
    if (findCoefficient(sums, index, (magnitude) => !Number.isFinite(magnitude)) !== undefined)
      refuse(spanOf(sums, index), 'an infinite coefficient');
  };
  for (let index = 0; index < objectives.count; index++) {
    if (index > 0) refuse(spanOf(objectives, index), 'a second objective');
    checkTerms(objectives, index);
  }
  const isFinite = survey.isWithin('rows', 0, Infinity);
  for (let row = 0; row < rows.count; row++) {
    if (isFinite && !survey.traits[row]) continue;
    checkTerms(rows, row);
    const what = inexpressibleRow(survey, row);
    if (what) refuse(spanOf(rows, row), what);
  }
  sets.types.forEach((type, set) => {
    if (type > 2) refuse(spanOf(sets, set), `a set of type ${type}`);
  });
  if (format === 'mps') obstacles.addAll(model.others, KEPT_MPS_TEXT);
  else for (const other of model.others) refuse(other, `this entry of ${quote(usualHeading(other.section))}`);
  for (let column = 0; column < columns.count; column++) {
    const values = valuesOf(model, column);
    if (values.type === 'partial-integer') refuse(survey.columnSpan(column), 'a partial integer');
    if (isEmpty(values)) refuse(survey.columnSpan(column), 'bounds that admit no value');
  }
  return obstacles;
}

function inexpressibleRow({ model, traits }: Survey, row: number): string | undefined {
  const mixed = mixedRow(traits[row]);
  if (mixed) return mixed;
  const indicator = indicatorOf(model, row);
  if (indicator?.isEquivalence) return 'an equivalence';
  if (indicator && !isBinary(valuesOf(model, indicator.variable))) return 'an indicator that is not binary';
  if (traits[row] & Trait.Crossed) return 'a row whose lower side is above its upper';
  return traits[row] & Trait.Impossible ? 'a row whose infinite side can never be met' : undefined;
}

/** Adds every place that keeps a file for `solver` alone from being written. */
export function addInexpressibleFor(
  obstacles: Obstacles,
  solver: SolverName,
  places: FeaturePlaces,
  style: MpsStyle,
): void {
  for (const feature of objectionsOf(solver, places, style)) {
    const message = `There is no way to write ${MPS_FEATURES[feature].what} in MPS for ${DIALECTS[solver].title}.`;
    obstacles.addAll(places[feature], message);
  }
}

/** What `solver` will make of the file, where that is not the model. If it refuses the file, nothing else matters. */
export function mpsTroubles(survey: Survey, solver: SolverName, places: FeaturePlaces, style: MpsStyle): Trouble[] {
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
  return [...troubles, ...capacityTroubles(survey, solver, capacity)];
}
