// What a model has, found in one pass, so that asking for what it lacks costs nothing.
import { VARIABLE_TYPES, type Values, type VariableType } from '../../model/domain';
import { ROLES, type Model, type Sums } from '../../model/model';
import { domainSpanOf, spanOf } from '../../model/views';
import type { Span } from '../../text/span';
import { hasProducts } from '../products';
import { joined, NOWHERE, placesWhere, type Places } from './places';

/** What sets a row apart from an ordinary linear one. */
export enum Trait {
  Lazy = 1,
  Cut = 2,
  Quadratic = 4,
  Indicator = 8,
  Formula = 16,
  /** It has no finite side. */
  Free = 32,
  /** It has an infinite side that can never be met. */
  Impossible = 64,
  /** Its lower side is above its upper. */
  Crossed = 128,
}

export const SEMI_TYPES = ['semi-continuous', 'semi-integer'] as const;
export const INTEGRAL_TYPES = ['integer', 'binary', 'semi-integer'] as const;
const ROLE_TRAITS = ROLES.map((role) => ({ constraint: 0, lazy: Trait.Lazy, cut: Trait.Cut })[role]);

export class Survey {
  /** By row. */
  readonly traits: Uint8Array;
  private allTraits = 0;
  /** A bit for each type that a column has. */
  private allTypes = 0;
  private readonly largestSide: number;
  /** The smallest magnitude but 0, and the largest. */
  private readonly magnitudes: Record<'rows' | 'objectives', [number, number]>;

  /** `original` has the same columns as `model`, with the types that the text gives them. */
  constructor(
    readonly model: Model,
    private readonly original: Model,
  ) {
    const { rows, columns, objectives } = model;
    const traits = (this.traits = new Uint8Array(rows.count));
    for (const row of rows.products.owners) traits[row] |= Trait.Quadratic;
    for (const row of rows.conditions.owners) traits[row] |= Trait.Indicator;
    for (const row of rows.formulas.keys()) traits[row] |= Trait.Formula;
    for (let row = 0; row < rows.count; row++)
      this.allTraits |= traits[row] |= ROLE_TRAITS[rows.roles[row]] | sideTraits(rows.lower[row], rows.upper[row]);
    for (let column = 0; column < columns.count; column++) this.allTypes |= 1 << columns.types[column];
    this.largestSide = Math.max(...[rows.lower, rows.upper, columns.lower, columns.upper].map(largestFinite));
    this.magnitudes = { rows: magnitudesOf(rows.values), objectives: magnitudesOf(objectives.values) };
  }

  /** Whether a row has any of these. */
  hasRows(traits: Trait): boolean {
    return (this.allTraits & traits) !== 0;
  }

  hasColumns(types: readonly VariableType[]): boolean {
    return (this.allTypes & maskOf(types)) !== 0;
  }

  /** Whether every coefficient but 0 is strictly between these in magnitude. */
  isWithin(part: 'rows' | 'objectives', low: number, high: number): boolean {
    const [smallest, largest] = this.magnitudes[part];
    return smallest > low && largest < high;
  }

  rows(traits: Trait, test?: (row: number) => boolean): Places {
    if (!this.hasRows(traits)) return NOWHERE;
    return sumsWhere(this.model.rows, (row) => (this.traits[row] & traits) !== 0 && (!test || test(row)));
  }

  columns(types: readonly VariableType[], test?: (column: number) => boolean): Places {
    if (!this.hasColumns(types)) return NOWHERE;
    const { columns } = this.model;
    const mask = maskOf(types);
    const passes = (column: number): boolean => ((1 << columns.types[column]) & mask) !== 0 && (!test || test(column));
    return placesWhere(columns.count, passes, (column) => this.columnSpan(column));
  }

  columnSpan(column: number): Span {
    return domainSpanOf(this.original, column);
  }

  /** The sums that pass `test` and have a coefficient, other than 0, whose magnitude is from `least` to `most`. */
  withTerm(part: 'rows' | 'objectives', least: number, most: number, test?: (index: number) => boolean): Places {
    const [smallest, largest] = this.magnitudes[part];
    if (smallest > most || largest < least) return NOWHERE;
    const sums = this.model[part];
    const isMeant = (magnitude: number): boolean => magnitude > 0 && magnitude >= least && magnitude <= most;
    return sumsWhere(sums, (index) => findCoefficient(sums, index, isMeant) !== undefined && (!test || test(index)));
  }

  /** The rows and variables with a finite side of this magnitude or more. */
  withSideFrom(least: number): Places {
    if (this.largestSide < least) return NOWHERE;
    const { rows, columns } = this.model;
    const isLarge = (side: number): boolean => Number.isFinite(side) && Math.abs(side) >= least;
    return joined(
      sumsWhere(rows, (row) => isLarge(rows.lower[row]) || isLarge(rows.upper[row])),
      this.columns(VARIABLE_TYPES, (column) => isLarge(columns.lower[column]) || isLarge(columns.upper[column])),
    );
  }
}

export function sumsWhere(sums: Sums, test: (index: number) => boolean = () => true): Places {
  return placesWhere(sums.count, test, (index) => spanOf(sums, index));
}

export function quadraticObjectives({ objectives }: Model): Places {
  return sumsWhere(objectives, (index) => hasProducts(objectives, index));
}

/** The first coefficient of a sum whose magnitude passes `test`. */
export function findCoefficient(sums: Sums, index: number, test: (magnitude: number) => boolean): number | undefined {
  const { starts, values } = sums;
  for (let at = starts[index]; at < starts[index + 1]; at++) if (test(Math.abs(values[at]))) return values[at];
  return undefined;
}

export function valuesOf({ columns }: Model, column: number): Values {
  return { type: VARIABLE_TYPES[columns.types[column]], lower: columns.lower[column], upper: columns.upper[column] };
}

export function sideTraits(lower: number, upper: number): Trait {
  if (lower === -Infinity && upper === Infinity) return Trait.Free;
  return (lower === Infinity || upper === -Infinity ? Trait.Impossible : 0) | (lower > upper ? Trait.Crossed : 0);
}

function maskOf(types: readonly VariableType[]): number {
  return types.reduce((mask, type) => mask | (1 << VARIABLE_TYPES.indexOf(type)), 0);
}

function largestFinite(values: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) {
    const magnitude = Math.abs(values[at]);
    if (magnitude > largest && magnitude < Infinity) largest = magnitude;
  }
  return largest;
}

/** NaN counts as infinite. */
function magnitudesOf(values: Float64Array): [number, number] {
  let smallest = Infinity;
  let largest = 0;
  for (let at = 0; at < values.length; at++) {
    const magnitude = Number.isNaN(values[at]) ? Infinity : Math.abs(values[at]);
    if (magnitude > largest) largest = magnitude;
    if (magnitude < smallest && magnitude > 0) smallest = magnitude;
  }
  return [smallest, largest];
}
