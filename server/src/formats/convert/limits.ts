// What a target cannot express.
import { reads, understands } from '../../dialects';
import { CAPACITIES } from '../../dialects/capacities';
import type { Construct } from '../../dialects/constructs';
import { isSolverName, type Dialect } from '../../dialects/dialect';
import { HEADINGS, Section, usualHeading } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import { isBinary, isEmpty, isSemi, type Values } from '../../model/domain';
import { indicatorOf, spanOf } from '../../model/views';
import { nameAt } from '../../text/names';
import type { Span } from '../../text/span';
import { formatNumber, quote } from '../../text/wording';
import type { ModelFile } from '../file';
import { hasProducts } from '../products';
import { Obstacles } from './places';
import { findCoefficient, Trait, valuesOf, type Survey } from './survey';

type Refuse = (span: Span, what: string, advice?: string) => void;

/** Every reader takes a coefficient whose magnitude is between these. */
const TINY = 1e-9;
const LARGE = 1e15;
export const KEPT_MPS_TEXT =
  'This section is kept only as text, so a conversion would lose it. Have the solver that wrote the file convert it.';
const AS_ORDINARY_ROW = 'Move it to the ordinary rows, which gives the same optimum.';

/** The target's own spelling of a heading, if it has the section. */
export function headingFor(target: Dialect, section: Section): string | undefined {
  const usual = usualHeading(section);
  return target.headings.includes(usual.toLowerCase())
    ? usual
    : target.headings.find((key) => HEADINGS.get(key)?.section === section);
}

/** Whether 1e30, as which an infinite right-hand side is written, is infinite to the target. */
export function hasInfinity({ domains }: Dialect): boolean {
  return domains.infinity <= 1e30;
}

/** What a row is, if it mixes two extensions in a way that readers refuse, or lose one of. */
export function mixedRow(traits: Trait, needsLinearLazyRows = true): string | undefined {
  const indicator = traits & Trait.Indicator;
  const quadratic = traits & Trait.Quadratic;
  if (indicator && quadratic) return 'an indicator constraint with quadratic terms';
  if (!(traits & (Trait.Lazy | Trait.Cut)) || !(indicator || (needsLinearLazyRows && quadratic))) return undefined;
  return `a ${traits & Trait.Lazy ? 'lazy constraint' : 'user cut'} with ${indicator ? 'an indicator' : 'quadratic terms'}`;
}

export function inexpressible(file: ModelFile, survey: Survey, target: Dialect): Obstacles {
  const { model } = survey;
  const { objectives, rows, sets, columns } = model;
  const obstacles = new Obstacles();
  const refuse: Refuse = ({ start, end }, what, advice = '') =>
    obstacles.add({
      start,
      end,
      message: `There is no way to write ${what} for ${target.title}.${advice && ` ${advice}`}`,
    });
  for (let index = 0; index < objectives.count; index++) {
    checkTerms(survey, 'objectives', index, target, refuse);
    if (index > 0 && !has(target, 'multi-objective')) refuse(spanOf(objectives, index), 'a second objective');
  }
  const hasExtremes = !survey.isWithin('rows', TINY, LARGE);
  for (let row = 0; row < rows.count; row++) {
    if (survey.traits[row] || hasExtremes) checkTerms(survey, 'rows', row, target, refuse);
    if (survey.traits[row]) checkRow(survey, row, target, refuse);
  }
  const hasSets = !languageOf(target).hasExtensions || has(target, 'sos-section') || has(target, 'set-row');
  sets.types.forEach((type, set) => {
    if (!hasSets || type > 2) refuse(spanOf(sets, set), `a special ordered set${type > 2 ? ` of type ${type}` : ''}`);
  });
  if (file.format === 'mps') obstacles.addAll(model.others, KEPT_MPS_TEXT);
  for (const other of file.format === 'mps' ? [] : model.others) {
    // Solvers that share such a heading do not share the syntax below it.
    const isNative = headingFor(target, other.section) && (target.isLenient || target.name === file.dialect.name);
    if (!isNative) refuse(other, `this entry of ${quote(usualHeading(other.section))}`);
  }
  for (let column = 0; column < columns.count; column++) {
    const what = inexpressibleVariable(valuesOf(model, column), target);
    if (what) refuse(survey.columnSpan(column), `${what}, as ${quote(nameAt(columns.names, column))} is,`);
  }
  return obstacles;
}

function has(target: Dialect, extension: Construct): boolean {
  return languageOf(target).hasExtensions && understands(target, extension);
}

function checkTerms(
  { model }: Survey,
  part: 'rows' | 'objectives',
  index: number,
  target: Dialect,
  refuse: Refuse,
): void {
  const sums = model[part];
  const span = spanOf(sums, index);
  const isRow = part === 'rows';
  if (hasProducts(sums, index) && !has(target, isRow ? 'quadratic-row' : 'quadratic-objective'))
    refuse(span, `quadratic terms in ${isRow ? 'a row' : 'the objective'}`);
  if (sums.formulas.has(index) && !has(target, 'formula')) refuse(span, 'a nonlinear formula');
  const takes = isRow ? takesCoefficient : takesCost;
  const extreme = findCoefficient(sums, index, (magnitude) => !takes(target, magnitude));
  if (extreme !== undefined) refuse(span, `the coefficient ${formatNumber(extreme)}`, 'Scale the row or the variable.');
}

function checkRow(survey: Survey, row: number, target: Dialect, refuse: Refuse): void {
  const { model } = survey;
  const { lower, upper } = model.rows;
  const traits = survey.traits[row];
  const span = spanOf(model.rows, row);
  const mixed = !target.isLenient && mixedRow(traits, target.pitfalls?.needsLinearLazyRows ?? false);
  if (mixed && has(target, 'indicator')) refuse(span, mixed);
  if (traits & Trait.Impossible && !(hasInfinity(target) && reads(target, 'impossible-right-side')))
    refuse(span, 'a row whose infinite side can never be met');
  const indicator = indicatorOf(model, row);
  if (indicator && !has(target, indicator.isEquivalence ? 'equivalence' : 'indicator'))
    refuse(span, indicator.isEquivalence ? 'an equivalence' : 'an indicator constraint');
  else if (indicator?.isEquivalence && lower[row] !== upper[row] && Number.isFinite(upper[row] - lower[row]))
    refuse(span, 'a two-sided equivalence');
  else if (indicator && !isBinary(valuesOf(model, indicator.variable)) && !understands(target, 'indicator-type'))
    refuse(span, 'an indicator that is not binary');
  if (traits & Trait.Lazy && !headingFor(target, Section.Lazy)) refuse(span, 'a lazy constraint', AS_ORDINARY_ROW);
  if (traits & Trait.Cut && !headingFor(target, Section.Cuts)) refuse(span, 'a user cut', AS_ORDINARY_ROW);
}

function inexpressibleVariable(values: Values, target: Dialect): string | undefined {
  const { type, upper } = values;
  if (isEmpty(values)) return 'a variable whose bounds admit no value';
  if (type === 'partial-integer') return headingFor(target, Section.Partial) ? undefined : 'a partial integer';
  if (!isSemi(type)) return undefined;
  if (languageOf(target).hasHeadings && !headingFor(target, Section.Semi)) return `a ${type} variable`;
  const isLost = upper < 0 && isSolverName(target.name) && !CAPACITIES[target.name].takesSemiBelowZero;
  return isLost ? `a ${type} variable with a negative range` : undefined;
}

function takesCost(target: Dialect, magnitude: number): boolean {
  if (magnitude < 1) return takesCoefficient(target, magnitude);
  return magnitude < 1e20 || (magnitude < Infinity && reads(target, 'huge-cost'));
}

function takesCoefficient(target: Dialect, magnitude: number): boolean {
  if (magnitude === 0 || (magnitude > TINY && magnitude < LARGE)) return true;
  if (magnitude > 1)
    return magnitude < Infinity && reads(target, magnitude >= 1e20 ? 'huge-coefficient' : 'large-coefficient');
  return reads(target, magnitude <= 1e-12 ? 'minute-coefficient' : 'tiny-coefficient');
}
