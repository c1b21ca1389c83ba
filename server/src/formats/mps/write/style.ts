// Which of the ways to write a model in MPS suits its readers best, and what each of them then makes of it.
import type { SolverName } from '../../../dialects/dialect';
import { MPS_READERS, mpsRulingOn } from '../../../dialects/mps';
import type { MpsFeature } from '../../../dialects/mps/features';
import { spanOf } from '../../../model/views';
import { NOWHERE, placesOf, type Places } from '../../convert/places';
import { quadraticObjectives, SEMI_TYPES, sumsWhere, Trait, type Survey } from '../../convert/survey';

export interface MpsStyle {
  /** A maximisation is written as the minimisation of its negative. */
  isNegated: boolean;
  semiInteger: 'semi-integer-bound' | 'semi-integer-marker';
  sets: 'set-of-pairs' | 'set-of-triples';
  /** What the readers multiply the objective's right-hand side by; nothing if they differ. */
  constantSign: 1 | -1 | undefined;
}

/** Where the original has each feature, in whichever style that would be used. */
export type FeaturePlaces = Record<MpsFeature, Places>;

export const USUAL_STYLE: MpsStyle = {
  isNegated: false,
  semiInteger: 'semi-integer-bound',
  sets: 'set-of-pairs',
  constantSign: undefined,
};

/** The largest number below 1e20. */
const NOT_HUGE = 1e20 * (1 - 2 ** -53);

export function featurePlaces(survey: Survey): FeaturePlaces {
  const { model } = survey;
  const { objectives } = model;
  const binds = (row: number): boolean => !(survey.traits[row] & Trait.Free);
  const semiIntegers = survey.columns(['semi-integer']);
  const sets = sumsWhere(model.sets);
  const hasHugeConstant = Math.abs(objectives.offsets[0]) >= 1e20;
  return {
    'objective-sense': model.sense === 'max' ? placesOf([model.senseSpan ?? spanOf(objectives, 0)]) : NOWHERE,
    'semi-continuous': survey.columns(['semi-continuous']),
    'semi-integer-bound': semiIntegers,
    'semi-integer-marker': semiIntegers,
    'semi-negative': survey.columns(SEMI_TYPES, (column) => model.columns.upper[column] < 0),
    'set-of-pairs': sets,
    'set-of-triples': sets,
    'quadratic-objective': quadraticObjectives(model),
    'quadratic-row': survey.rows(Trait.Quadratic, binds),
    indicator: survey.rows(Trait.Indicator, binds),
    lazy: survey.rows(Trait.Lazy, binds),
    cut: survey.rows(Trait.Cut, binds),
    'large-coefficient': survey.withTerm('rows', 1e15, NOT_HUGE, binds),
    'huge-coefficient': survey.withTerm('rows', 1e20, Number.MAX_VALUE, binds),
    'huge-cost': hasHugeConstant ? sumsWhere(objectives) : survey.withTerm('objectives', 1e20, Number.MAX_VALUE),
  };
}

/** The features of the file that `solver` does not take rightly. */
export function objectionsOf(solver: SolverName, places: FeaturePlaces, style: MpsStyle): MpsFeature[] {
  const unused: MpsFeature[] = [
    style.semiInteger === 'semi-integer-bound' ? 'semi-integer-marker' : 'semi-integer-bound',
    style.sets === 'set-of-pairs' ? 'set-of-triples' : 'set-of-pairs',
    ...(style.isNegated ? (['objective-sense'] as const) : []),
  ];
  return (Object.keys(places) as MpsFeature[]).filter(
    (feature) => places[feature].count && !unused.includes(feature) && mpsRulingOn(solver, feature).verdict !== 'reads',
  );
}

/**
 * The style that the most of `readers` take rightly, and of those the one that the fewest misread in silence.
 * Negating changes the optimum that every reader reports, so it is done only if none of them can maximise.
 */
export function styleFor(readers: readonly SolverName[], places: FeaturePlaces): MpsStyle {
  const isNegated =
    places['objective-sense'].count > 0 &&
    readers.every((solver) => mpsRulingOn(solver, 'objective-sense').verdict !== 'reads');
  const signs = new Set(readers.map((solver) => MPS_READERS[solver].constantSign));
  const constantSign = signs.size === 1 ? [...signs][0] : undefined;
  const styles = (['semi-integer-bound', 'semi-integer-marker'] as const).flatMap((semiInteger) =>
    (['set-of-pairs', 'set-of-triples'] as const).map((sets) => ({ isNegated, semiInteger, sets, constantSign })),
  );
  const ranked = styles.map((style) => {
    const verdicts = readers.map((solver) =>
      objectionsOf(solver, places, style).map((feature) => mpsRulingOn(solver, feature).verdict),
    );
    const failing = verdicts.filter((each) => each.length);
    const silent = failing.filter((each) => !each.includes('refuses'));
    return { style, failing: failing.length, silent: silent.length, objections: failing.flat().length };
  });
  return ranked.sort((a, b) => a.failing - b.failing || a.silent - b.silent || a.objections - b.objections)[0].style;
}
