// Which of the ways to write a model in MPS suits its readers best, and what each of them then makes of it.
import type { SolverName } from '../../../dialects/dialect';
import { MPS_READERS, mpsRulingOn } from '../../../dialects/mps';
import type { MpsFeature } from '../../../dialects/mps/features';
import type { LpDocument } from '../../../document/document';
import { isSemi } from '../../../model/domain';
import type { Expression, Model, Variable } from '../../../document/object-model';
import { headingsOf } from '../../../document/statements';
import { Flag } from '../../../syntax/items';
import type { Span } from '../../../text/span';
import { isFree, variableSpans } from '../../convert/limits';

export interface MpsStyle {
  /** A maximisation is written as the minimisation of its negative. */
  isNegated: boolean;
  semiInteger: 'semi-integer-bound' | 'semi-integer-marker';
  sets: 'set-of-pairs' | 'set-of-triples';
  /** What the readers multiply the objective's right-hand side by; nothing if they differ. */
  constantSign: 1 | -1 | undefined;
}

/** Where the original has each feature, in whichever style that would be used. */
export type FeaturePlaces = Record<MpsFeature, Span[]>;

export const USUAL_STYLE: MpsStyle = {
  isNegated: false,
  semiInteger: 'semi-integer-bound',
  sets: 'set-of-pairs',
  constantSign: undefined,
};

export function featurePlaces(document: LpDocument, model: Model): FeaturePlaces {
  const variables = (test: (variable: Variable) => boolean): Span[] => variableSpans(document, model, test);
  const reaching = (expressions: Expression[], least: number, below = Infinity): Span[] =>
    expressions.filter(({ coefficients }) => coefficients.some((v) => Math.abs(v) >= least && Math.abs(v) < below));
  const rows = model.rows.filter((row) => !isFree(row));
  const semiIntegers = variables(({ type }) => type === 'semi-integer');
  const sense = [...headingsOf(document)].find(({ flags }) => flags & Flag.Maximise) ?? model.objectives[0];
  return {
    'objective-sense': model.sense === 'max' ? [sense] : [],
    'semi-continuous': variables(({ type }) => type === 'semi-continuous'),
    'semi-integer-bound': semiIntegers,
    'semi-integer-marker': semiIntegers,
    'semi-negative': variables(({ type, upper }) => isSemi(type) && upper < 0),
    'set-of-pairs': model.sets,
    'set-of-triples': model.sets,
    'quadratic-objective': model.objectives.filter(({ quadratic }) => quadratic),
    'quadratic-row': rows.filter(({ quadratic }) => quadratic),
    indicator: rows.filter(({ indicator }) => indicator),
    lazy: rows.filter(({ role }) => role === 'lazy'),
    cut: rows.filter(({ role }) => role === 'cut'),
    'large-coefficient': reaching(rows, 1e15, 1e20),
    'huge-coefficient': reaching(rows, 1e20),
    'huge-cost': Math.abs(model.objectives[0].offset) >= 1e20 ? model.objectives : reaching(model.objectives, 1e20),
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
    (feature) =>
      places[feature].length && !unused.includes(feature) && mpsRulingOn(solver, feature).verdict !== 'reads',
  );
}

/**
 * The style that the most of `readers` take rightly, and of those the one that the fewest misread in silence.
 * Negating changes the optimum that every reader reports, so it is done only if none of them can maximise.
 */
export function styleFor(readers: readonly SolverName[], places: FeaturePlaces): MpsStyle {
  const isNegated =
    places['objective-sense'].length > 0 &&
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
