// What a target cannot express.
import { declarationSpan } from '../../checks/declarations';
import type { Obstacle } from '../../checks/unclear';
import { reads, understands } from '../../dialects';
import { CAPACITIES } from '../../dialects/capacities';
import type { Construct } from '../../dialects/constructs';
import { isSolverName, type Dialect } from '../../dialects/dialect';
import { HEADINGS, Section, usualHeading } from '../../dialects/headings';
import type { LpDocument } from '../../document/document';
import { isBinary, isEmpty, isSemi } from '../../model/domain';
import type { Expression, Model, Row, Variable } from '../../document/object-model';
import { firstUseOf, nameSpan, partAt } from '../../document/statements';
import type { Span } from '../../text/span';
import { formatNumber, quote } from '../../text/wording';

/** The target's own spelling of a heading, if it has the section. */
export function headingFor(target: Dialect, section: Section): string | undefined {
  const usual = usualHeading(section);
  return target.headings.includes(usual.toLowerCase())
    ? usual
    : target.headings.find((key) => HEADINGS.get(key)?.section === section);
}

const AS_ORDINARY_ROW = 'Move it to the ordinary rows, which gives the same optimum.';

export function variableSpan(document: LpDocument, { id }: Variable): Span {
  const { semiFrom, upperFrom } = document.index.domainOf(id);
  const declaration = semiFrom ?? upperFrom ?? document.index.declarationsOf(id).at(0);
  if (declaration) return declarationSpan(document, declaration);
  const use = firstUseOf(document, id);
  return use ? nameSpan(document.tree, partAt(use)) : { start: 0, end: 0 };
}

export function variableSpans(document: LpDocument, model: Model, test: (variable: Variable) => boolean): Span[] {
  return model.variables.filter(test).map((variable) => variableSpan(document, variable));
}

export function isFree({ lower, upper }: Row): boolean {
  return lower === -Infinity && upper === Infinity;
}

export function isImpossible({ lower, upper }: Row): boolean {
  return lower === Infinity || upper === -Infinity;
}

/** Whether 1e30, as which an infinite right-hand side is written, is infinite to the target. */
export function hasInfinity({ domains }: Dialect): boolean {
  return domains.infinity <= 1e30;
}

/** What a row is, if it mixes two extensions in a way that readers refuse, or lose one of. */
export function mixedRow({ role, indicator, quadratic }: Row, needsLinearLazyRows = true): string | undefined {
  if (indicator && quadratic) return 'an indicator constraint with quadratic terms';
  if (role === 'constraint' || !(indicator ?? (needsLinearLazyRows && quadratic))) return undefined;
  return `a ${role === 'lazy' ? 'lazy constraint' : 'user cut'} with ${indicator ? 'an indicator' : 'quadratic terms'}`;
}

export function inexpressible(document: LpDocument, model: Model, target: Dialect): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const refuse = ({ start, end }: Span, what: string, advice = ''): void =>
    void obstacles.push({
      start,
      end,
      message: `There is no way to write ${what} for ${target.title}.${advice && ` ${advice}`}`,
    });
  const has = (construct: Construct): boolean => target.language === 'cplex' && understands(target, construct);
  const checkTerms = (expression: Expression, quadratic: Construct): void => {
    if (expression.quadratic && !has(quadratic))
      refuse(expression, `quadratic terms in ${quadratic === 'quadratic-row' ? 'a row' : 'the objective'}`);
    if (expression.formula && !has('formula')) refuse(expression, 'a nonlinear formula');
    const takes = quadratic === 'quadratic-row' ? takesCoefficient : takesCost;
    const extreme = expression.coefficients.find((value) => !takes(target, Math.abs(value)));
    if (extreme !== undefined)
      refuse(expression, `the coefficient ${formatNumber(extreme)}`, 'Scale the row or the variable.');
  };
  model.objectives.forEach((objective, i) => {
    checkTerms(objective, 'quadratic-objective');
    if (i > 0 && !has('multi-objective')) refuse(objective, 'a second objective');
  });
  for (const row of model.rows) {
    checkTerms(row, 'quadratic-row');
    const mixed = !target.isLenient && mixedRow(row, target.pitfalls?.needsLinearLazyRows ?? false);
    if (mixed && has('indicator')) refuse(row, mixed);
    if (isImpossible(row) && !(hasInfinity(target) && reads(target, 'impossible-right-side')))
      refuse(row, 'a row whose infinite side can never be met');
    if (row.indicator && !has(row.indicator.isEquivalence ? 'equivalence' : 'indicator'))
      refuse(row, row.indicator.isEquivalence ? 'an equivalence' : 'an indicator constraint');
    else if (row.indicator?.isEquivalence && row.lower !== row.upper && Number.isFinite(row.upper - row.lower))
      refuse(row, 'a two-sided equivalence');
    else if (
      row.indicator &&
      !isBinary(model.variables[row.indicator.variable]) &&
      !understands(target, 'indicator-type')
    )
      refuse(row, 'an indicator that is not binary');
    const section = row.role === 'lazy' ? Section.Lazy : Section.Cuts;
    if (row.role !== 'constraint' && !headingFor(target, section))
      refuse(row, row.role === 'lazy' ? 'a lazy constraint' : 'a user cut', AS_ORDINARY_ROW);
  }
  for (const set of model.sets) {
    const hasSets = target.language === 'lp_solve' || has('sos-section') || has('set-row');
    if (!hasSets || set.type > 2) refuse(set, `a special ordered set${set.type > 2 ? ` of type ${set.type}` : ''}`);
  }
  for (const other of model.others) {
    // Solvers that share such a heading do not share the syntax below it.
    const isNative = headingFor(target, other.section) && (target.isLenient || target.name === document.dialect.name);
    if (!isNative) refuse(other, `this entry of ${quote(usualHeading(other.section))}`);
  }
  for (const variable of model.variables) {
    const what = inexpressibleVariable(variable, target);
    if (what) refuse(variableSpan(document, variable), `${what}, as ${quote(variable.name)} is,`);
  }
  return obstacles;
}

function inexpressibleVariable(variable: Variable, target: Dialect): string | undefined {
  const { type, upper } = variable;
  if (isEmpty(variable)) return 'a variable whose bounds admit no value';
  if (type === 'partial-integer') return headingFor(target, Section.Partial) ? undefined : 'a partial integer';
  if (!isSemi(type)) return undefined;
  if (target.language === 'cplex' && !headingFor(target, Section.Semi)) return `a ${type} variable`;
  const isLost = upper < 0 && isSolverName(target.name) && !CAPACITIES[target.name].takesSemiBelowZero;
  return isLost ? `a ${type} variable with a negative range` : undefined;
}

function takesCost(target: Dialect, magnitude: number): boolean {
  if (magnitude < 1) return takesCoefficient(target, magnitude);
  return magnitude < 1e20 || (magnitude < Infinity && reads(target, 'huge-cost'));
}

function takesCoefficient(target: Dialect, magnitude: number): boolean {
  if (magnitude === 0 || (magnitude > 1e-9 && magnitude < 1e15)) return true;
  if (magnitude > 1)
    return magnitude < Infinity && reads(target, magnitude >= 1e20 ? 'huge-coefficient' : 'large-coefficient');
  return reads(target, magnitude <= 1e-12 ? 'minute-coefficient' : 'tiny-coefficient');
}
