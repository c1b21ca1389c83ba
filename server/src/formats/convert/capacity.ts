// What a solver loses of a model that it reads, or cannot solve, however the file is written.
import { DIALECTS } from '../../dialects';
import type { Capacity } from '../../dialects/capacities';
import type { SolverName } from '../../dialects/dialect';
import type { LpDocument } from '../../document/document';
import { isBinary, isIntegral, isSemi } from '../../model/domain';
import type { Expression, Model, Row, Variable } from '../../document/object-model';
import type { Span } from '../../text/span';
import { quote } from '../../text/wording';
import { variableSpans } from './limits';
import type { Trouble } from './notes';

type Finding = Pick<Trouble, 'what' | 'places' | 'effect' | 'advice'>;

const MAY_MISS = 'will read the file, but may miss the optimum';
const CHECK_IT = 'Check its answer with another solver.';

export function capacityTroubles(
  document: LpDocument,
  model: Model,
  solver: SolverName,
  capacity: Capacity,
): Trouble[] {
  const troubles = (kind: Trouble['kind'], findings: Finding[]): Trouble[] =>
    findings.filter(({ places }) => places.length).map((finding) => ({ ...finding, kind, solver }));
  return [
    ...troubles('misreads', lostNumbers(document, model, capacity, DIALECTS[solver].domains.infinity)),
    ...troubles('doubts', [...declined(model, capacity), ...unreliable(document, model, capacity)]),
  ];
}

function lostNumbers(document: LpDocument, model: Model, capacity: Capacity, infinity: number): Finding[] {
  return [
    {
      what: 'such a coefficient',
      places: withTermUpTo(model.rows, capacity.negligibleCoefficient),
      effect: `will drop a term whose coefficient is ${limitText(capacity.negligibleCoefficient)} or less`,
      advice: 'Scale the row or the variable.',
    },
    {
      what: 'such a cost',
      places: withTermUpTo(model.objectives, capacity.negligibleCost),
      effect: `will drop a cost of ${limitText(capacity.negligibleCost)} or less`,
      advice: 'Scale the objective or the variable.',
    },
    {
      what: 'such a number, where it is finite',
      places: withSideFrom(document, model, infinity),
      effect: `will take a bound or right-hand side of ${limitText(infinity)} or more for infinite`,
      advice: 'If it can ever bind, scale it.',
    },
  ];
}

function declined(model: Model, { needsConvexRows, needsContinuousQp }: Capacity): Finding[] {
  const isMixed = model.variables.some(({ type }) => type !== 'continuous');
  return [
    {
      what: 'a quadratic row with two sides, which cannot both be convex',
      places: needsConvexRows ? model.rows.filter((row) => isNeverConvex(model, row)) : [],
      effect: 'will read the file, but may decline to solve it',
      advice: 'Drop a side, or use a solver for non-convex models.',
    },
    {
      what: 'a quadratic objective, in a model whose variables are not all continuous',
      places: needsContinuousQp && isMixed ? model.objectives.filter(({ quadratic }) => quadratic) : [],
      effect: 'will read the file, but decline to solve it',
      advice: 'Use another solver.',
    },
  ];
}

function unreliable(document: LpDocument, model: Model, capacity: Capacity): Finding[] {
  const variables = (test: (variable: Variable) => boolean): Span[] => variableSpans(document, model, test);
  const [largestSemi, semiEffect] = capacity.largestSemi ?? [Infinity, ''];
  const startsOffZero = (set: Expression): boolean => set.variables.some((i) => model.variables[i].lower !== 0);
  return [
    {
      what: `a semi-continuous variable that can exceed ${limitText(largestSemi)}`,
      places: variables(({ type, lower, upper }) => isSemi(type) && lower > 0 && upper > largestSemi),
      effect: `will read the file, but ${semiEffect}`,
      advice: 'Give it a smaller upper bound.',
    },
    {
      what: 'a special ordered set or a semi-continuous variable',
      places: capacity.branchingOptions ? [...model.sets, ...variables(({ type }) => isSemi(type))] : [],
      effect: 'will read the file, but may crash while solving it',
      advice: `Run it with ${quote(capacity.branchingOptions ?? '')}.`,
    },
    {
      what: 'a special ordered set with a member whose lower bound is not 0',
      places: capacity.needsSetsFromZero ? model.sets.filter(startsOffZero) : [],
      effect: MAY_MISS,
      advice: CHECK_IT,
    },
    {
      what: 'a semi-integer variable',
      places: capacity.slipsOnSemiIntegers ? variables(({ type }) => type === 'semi-integer') : [],
      effect: MAY_MISS,
      advice: CHECK_IT,
    },
    {
      what: 'an integer variable whose bound is a hair short of a whole number',
      places: variables(({ type, lower, upper }) => isIntegral(type) && (isHairShort(upper) || isHairShort(-lower))),
      effect: 'may let the variable reach that number',
      advice: 'Make the bound whole.',
    },
    {
      what: 'a continuous variable that has a cost but is in no row, beside integers that have one',
      places: capacity.slipsOnLoneCosts ? variables(loneCostTest(model)) : [],
      effect: MAY_MISS,
      advice: 'Write one of its bounds as a labelled row.',
    },
    {
      what: 'a semi-continuous variable whose only cost is quadratic',
      places: capacity.slipsOnSquaredSemis ? variables(squaredSemiTest(model)) : [],
      effect: MAY_MISS,
      advice: CHECK_IT,
    },
    {
      what: 'a finite bound or right-hand side of 1e20 or more',
      places: capacity.slipsOnHugeSides ? withSideFrom(document, model, 1e20) : [],
      effect: MAY_MISS,
      advice: 'If it stands for no limit, make it infinite.',
    },
  ];
}

/** Within a solver's tolerance on integers, but by more than rounding explains. */
function isHairShort(upper: number): boolean {
  const shortfall = Math.ceil(upper) - upper;
  return shortfall > 1e-9 && shortfall <= 1e-5;
}

function loneCostTest(model: Model): (variable: Variable) => boolean {
  const costly = variablesIn(model, model.objectives);
  const inRows = variablesIn(model, model.rows);
  const hasSteps = [...costly].some(({ type }) => isIntegral(type));
  return (variable) => hasSteps && !isIntegral(variable.type) && costly.has(variable) && !inRows.has(variable);
}

function squaredSemiTest(model: Model): (variable: Variable) => boolean {
  const costly = variablesIn(model, model.objectives);
  const squared = new Set(model.objectives[0].quadratic?.flatMap(([a, b]) => [model.variables[a], model.variables[b]]));
  return (variable) => isSemi(variable.type) && squared.has(variable) && !costly.has(variable);
}

/** Those with a linear term that is not zero. */
function variablesIn({ variables: all }: Model, expressions: Expression[]): Set<Variable> {
  return new Set(
    expressions.flatMap(({ variables, coefficients }) =>
      variables.filter((_, k) => coefficients[k]).map((j) => all[j]),
    ),
  );
}

function withTermUpTo(expressions: Expression[], limit: number): Expression[] {
  return expressions.filter(({ coefficients }) => coefficients.some((value) => value && Math.abs(value) <= limit));
}

/** The rows and variables with a finite side of this magnitude or more. */
function withSideFrom(document: LpDocument, model: Model, least: number): Span[] {
  const isLarge = (side: number): boolean => Number.isFinite(side) && Math.abs(side) >= least;
  const hasLargeSide = ({ lower, upper }: Row | Variable): boolean => isLarge(lower) || isLarge(upper);
  return [...model.rows.filter(hasLargeSide), ...variableSpans(document, model, hasLargeSide)];
}

/** Products with a binary variable can be made linear. */
function isNeverConvex({ variables }: Model, { lower, upper, quadratic = [] }: Row): boolean {
  return (
    Number.isFinite(upper - lower) &&
    quadratic.some(([a, b, value]) => value && !isBinary(variables[a]) && !isBinary(variables[b]))
  );
}

function limitText(limit: number): string {
  return Number(limit.toPrecision(1)).toExponential().replace('+', '');
}
