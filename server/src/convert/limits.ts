// What a target cannot express.
import { declarationSpan } from '../checks/declarations';
import type { Obstacle } from '../checks/unclear';
import { reads, understands } from '../dialects';
import type { Construct } from '../dialects/constructs';
import type { Dialect } from '../dialects/dialect';
import { HEADINGS, Section, usualHeading } from '../dialects/headings';
import type { LpDocument } from '../model/document';
import { isBinary, isEmpty, isSemi } from '../model/domain';
import type { Expression, Model, Variable } from '../model/model';
import type { Span } from '../text/span';
import { formatNumber, quote } from '../text/wording';

/** The target's own spelling of a heading, if it has the section. */
export function headingFor(target: Dialect, section: Section): string | undefined {
  const usual = usualHeading(section);
  return target.headings.includes(usual.toLowerCase())
    ? usual
    : target.headings.find((key) => HEADINGS.get(key)?.section === section);
}

export function variableSpan(document: LpDocument, { id }: Variable): Span {
  const { semiFrom, upperFrom } = document.index.domainOf(id);
  return declarationSpan(document, semiFrom ?? upperFrom ?? document.index.declarationsOf(id)[0]);
}

export function inexpressible(document: LpDocument, model: Model, target: Dialect): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const refuse = ({ start, end }: Span, what: string): void =>
    void obstacles.push({ start, end, message: `There is no way to write ${what} for ${target.title}.` });
  const has = (construct: Construct): boolean => target.language === 'cplex' && understands(target, construct);
  const checkTerms = (expression: Expression, quadratic: Construct): void => {
    if (expression.quadratic && !has(quadratic))
      refuse(expression, `quadratic terms in ${quadratic === 'quadratic-row' ? 'a row' : 'the objective'}`);
    if (expression.formula && !has('formula')) refuse(expression, 'a nonlinear formula');
    const extreme = expression.coefficients.find((value) => !takesCoefficient(target, Math.abs(value)));
    if (extreme !== undefined) refuse(expression, `the coefficient ${formatNumber(extreme)}`);
  };
  model.objectives.forEach((objective, i) => {
    checkTerms(objective, 'quadratic-objective');
    if (i > 0 && !has('multi-objective')) refuse(objective, 'a second objective');
  });
  for (const row of model.rows) {
    checkTerms(row, 'quadratic-row');
    if ((row.lower === Infinity || row.upper === -Infinity) && !reads(target, 'impossible-right-side'))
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
      refuse(row, row.role === 'lazy' ? 'a lazy constraint' : 'a user cut');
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
  const { type, lower } = variable;
  if (isEmpty(variable)) return 'a variable whose bounds admit no value';
  if (type === 'partial-integer') return headingFor(target, Section.Partial) ? undefined : 'a partial integer';
  if (!isSemi(type) || target.language === 'lp_solve') return undefined;
  if (!headingFor(target, Section.Semi)) return `a ${type} variable`;
  return lower < 0 && !reads(target, 'semi-negative') ? `a ${type} variable with a negative lower bound` : undefined;
}

function takesCoefficient(target: Dialect, magnitude: number): boolean {
  if (magnitude === 0 || (magnitude > 1e-9 && magnitude < 1e15)) return true;
  if (magnitude > 1)
    return magnitude < Infinity && reads(target, magnitude >= 1e20 ? 'huge-coefficient' : 'large-coefficient');
  return reads(target, magnitude <= 1e-12 ? 'minute-coefficient' : 'tiny-coefficient');
}
