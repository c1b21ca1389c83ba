// What a solver loses of a model that it reads, or cannot solve, however the file is written.
import { DIALECTS } from '../../dialects';
import type { Capacity } from '../../dialects/capacities';
import type { SolverName } from '../../dialects/dialect';
import { isBinary, isIntegral, VARIABLE_TYPES } from '../../model/domain';
import type { Model, Sums } from '../../model/model';
import { quote } from '../../text/wording';
import { productRange } from '../products';
import type { Trouble } from './notes';
import { joined, NOWHERE, type Places } from './places';
import { INTEGRAL_TYPES, quadraticObjectives, SEMI_TYPES, sumsWhere, Trait, valuesOf, type Survey } from './survey';

type Finding = Pick<Trouble, 'what' | 'places' | 'effect' | 'advice'>;

const MAY_MISS = 'will read the file, but may miss the optimum';
const CHECK_IT = 'Check its answer with another solver.';

export function capacityTroubles(survey: Survey, solver: SolverName, capacity: Capacity): Trouble[] {
  const troubles = (kind: Trouble['kind'], findings: Finding[]): Trouble[] =>
    findings.filter(({ places }) => places.count).map((finding) => ({ ...finding, kind, solver }));
  return [
    ...troubles('misreads', lostNumbers(survey, capacity, DIALECTS[solver].domains.infinity)),
    ...troubles('doubts', [...declined(survey, capacity), ...unreliable(survey, capacity)]),
  ];
}

function lostNumbers(survey: Survey, capacity: Capacity, infinity: number): Finding[] {
  return [
    {
      what: 'such a coefficient',
      places: survey.withTerm('rows', 0, capacity.negligibleCoefficient),
      effect: `will drop a term whose coefficient is ${limitText(capacity.negligibleCoefficient)} or less`,
      advice: 'Scale the row or the variable.',
    },
    {
      what: 'such a cost',
      places: survey.withTerm('objectives', 0, capacity.negligibleCost),
      effect: `will drop a cost of ${limitText(capacity.negligibleCost)} or less`,
      advice: 'Scale the objective or the variable.',
    },
    {
      what: 'such a number, where it is finite',
      places: survey.withSideFrom(infinity),
      effect: `will take a bound or right-hand side of ${limitText(infinity)} or more for infinite`,
      advice: 'If it can ever bind, scale it.',
    },
  ];
}

function declined(survey: Survey, { needsConvexRows, needsContinuousQp }: Capacity): Finding[] {
  const { model } = survey;
  const isMixed = survey.hasColumns(VARIABLE_TYPES.filter((type) => type !== 'continuous'));
  return [
    {
      what: 'a quadratic row with two sides, which cannot both be convex',
      places: needsConvexRows ? survey.rows(Trait.Quadratic, (row) => isNeverConvex(model, row)) : NOWHERE,
      effect: 'will read the file, but may decline to solve it',
      advice: 'Drop a side, or use a solver for non-convex models.',
    },
    {
      what: 'a quadratic objective, in a model whose variables are not all continuous',
      places: needsContinuousQp && isMixed ? quadraticObjectives(model) : NOWHERE,
      effect: 'will read the file, but decline to solve it',
      advice: 'Use another solver.',
    },
  ];
}

function unreliable(survey: Survey, capacity: Capacity): Finding[] {
  const { columns, sets } = survey.model;
  const { lower, upper } = columns;
  const [largestSemi, semiEffect] = capacity.largestSemi ?? [Infinity, ''];
  const startsOffZero = (set: number): boolean =>
    sets.indices.subarray(sets.starts[set], sets.starts[set + 1]).some((column) => lower[column] !== 0);
  return [
    {
      what: `a semi-continuous variable that can exceed ${limitText(largestSemi)}`,
      places: survey.columns(SEMI_TYPES, (column) => lower[column] > 0 && upper[column] > largestSemi),
      effect: `will read the file, but ${semiEffect}`,
      advice: 'Give it a smaller upper bound.',
    },
    {
      what: 'a special ordered set or a semi-continuous variable',
      places: capacity.branchingOptions ? joined(sumsWhere(sets), survey.columns(SEMI_TYPES)) : NOWHERE,
      effect: 'will read the file, but may crash while solving it',
      advice: `Run it with ${quote(capacity.branchingOptions ?? '')}.`,
    },
    {
      what: 'a special ordered set with a member whose lower bound is not 0',
      places: capacity.needsSetsFromZero ? sumsWhere(sets, startsOffZero) : NOWHERE,
      effect: MAY_MISS,
      advice: CHECK_IT,
    },
    {
      what: 'a semi-integer variable',
      places: capacity.slipsOnSemiIntegers ? survey.columns(['semi-integer']) : NOWHERE,
      effect: MAY_MISS,
      advice: CHECK_IT,
    },
    {
      what: 'an integer variable whose bound is a hair short of a whole number',
      places: survey.columns(INTEGRAL_TYPES, (column) => isHairShort(upper[column]) || isHairShort(-lower[column])),
      effect: 'may let the variable reach that number',
      advice: 'Make the bound whole.',
    },
    {
      what: 'a continuous variable that has a cost but is in no row, beside integers that have one',
      places: capacity.slipsOnLoneCosts ? loneCosts(survey) : NOWHERE,
      effect: MAY_MISS,
      advice: 'Write one of its bounds as a labelled row.',
    },
    {
      what: 'a semi-continuous variable whose only cost is quadratic',
      places: capacity.slipsOnSquaredSemis ? squaredSemis(survey) : NOWHERE,
      effect: MAY_MISS,
      advice: CHECK_IT,
    },
    {
      what: 'a finite bound or right-hand side of 1e20 or more',
      places: capacity.slipsOnHugeSides ? survey.withSideFrom(1e20) : NOWHERE,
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

function loneCosts(survey: Survey): Places {
  if (!survey.hasColumns(INTEGRAL_TYPES)) return NOWHERE;
  const { model } = survey;
  const isCostly = variablesIn(model, model.objectives);
  const isWhole = (column: number): boolean => isIntegral(VARIABLE_TYPES[model.columns.types[column]]);
  if (!model.objectives.indices.some((column) => isCostly[column] && isWhole(column))) return NOWHERE;
  const isInRows = variablesIn(model, model.rows);
  return survey.columns(VARIABLE_TYPES, (column) => isCostly[column] > 0 && !isInRows[column] && !isWhole(column));
}

function squaredSemis(survey: Survey): Places {
  if (!survey.hasColumns(SEMI_TYPES)) return NOWHERE;
  const { model } = survey;
  const isCostly = variablesIn(model, model.objectives);
  const isSquared = new Uint8Array(model.columns.count);
  const { first, second } = model.objectives.products;
  for (let at = productRange(model.objectives, 0).end - 1; at >= 0; at--)
    isSquared[first[at]] = isSquared[second[at]] = 1;
  return survey.columns(SEMI_TYPES, (column) => isSquared[column] > 0 && !isCostly[column]);
}

/** By column: whether it has a linear term that is not zero. */
function variablesIn({ columns }: Model, { indices, values }: Sums): Uint8Array {
  const isIn = new Uint8Array(columns.count);
  for (let at = 0; at < indices.length; at++) if (values[at]) isIn[indices[at]] = 1;
  return isIn;
}

/** Products with a binary variable can be made linear. */
function isNeverConvex(model: Model, row: number): boolean {
  const { lower, upper, products } = model.rows;
  if (!Number.isFinite(upper[row] - lower[row])) return false;
  const { start, end } = productRange(model.rows, row);
  for (let at = start; at < end; at++) {
    const factors = [products.first[at], products.second[at]];
    if (products.values[at] && !factors.some((column) => isBinary(valuesOf(model, column)))) return true;
  }
  return false;
}

function limitText(limit: number): string {
  return Number(limit.toPrecision(1)).toExponential().replace('+', '');
}
