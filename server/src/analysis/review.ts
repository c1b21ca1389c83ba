// A model's size, its families with their ranges, and what is amiss with its numbers.
import type { Model } from '../model/model';
import { familiesOf } from './families';
import type { Family } from './families/family';
import { ColumnSurvey } from './numerics/columns';
import type { NumericFinding } from './numerics/finding';
import { RowSurvey } from './numerics/rows';
import { Tallies } from './numerics/tallies';
import { countNonzeros, type MagnitudeRange, type Statistics } from './statistics';

export interface ReviewedFamily extends Family {
  /** In the rows' linear terms. */
  nonzeros: number;
  /** Rows have `rhs`; variables have `objective` and `bounds`. */
  ranges: { matrix: MagnitudeRange } & Partial<Record<'rhs' | 'objective' | 'bounds', MagnitudeRange>>;
}

export interface Review {
  statistics: Statistics;
  /** In the order of `familiesOf`. */
  families: Record<'row' | 'variable', ReviewedFamily[]>;
  /** The worst first. */
  findings: NumericFinding[];
}

const reviews = new WeakMap<Model, Review>();

/** It is made on first use, in one pass over the nonzeros and one over the columns. */
export function reviewOf(model: Model): Review {
  let review = reviews.get(model);
  if (!review) reviews.set(model, (review = makeReview(model)));
  return review;
}

function makeReview(model: Model): Review {
  const families = familiesOf(model);
  const tallies = new Tallies(model);
  const rows = new RowSurvey(model, families, tallies);
  const columns = new ColumnSurvey(model, families.variables, rows.byColumn, tallies);
  return {
    statistics: statisticsOf(model, rows, columns),
    families: {
      row: families.rows.families.map((family, index) => ({
        ...family,
        nonzeros: rows.nonzeros[index],
        ranges: { matrix: rows.matrix.of(index), rhs: rows.sides.of(index) },
      })),
      variable: families.variables.families.map((family, index) => ({
        ...family,
        nonzeros: columns.nonzeros[index],
        ranges: {
          matrix: rows.rangeOfVariables(index, columns.nonzeros[index]),
          objective: columns.costs.of(index),
          bounds: columns.bounds.of(index),
        },
      })),
    },
    findings: tallies.findings(),
  };
}

function statisticsOf(model: Model, rows: RowSurvey, columns: ColumnSurvey): Statistics {
  return {
    sense: model.sense,
    rows: model.rows.count,
    columns: model.columns.count,
    nonzeros: rows.nonzeros.reduce((sum, count) => sum + count, 0),
    ...columns.types,
    sets: model.sets.count,
    indicators: model.rows.conditions.owners.length,
    quadraticTerms: countNonzeros(model.objectives.products.values) + countNonzeros(model.rows.products.values),
    otherStatements: model.others.length,
    ranges: {
      matrix: rows.matrix.ofAll(),
      objective: columns.costs.ofAll(),
      rhs: rows.sides.ofAll(),
      bounds: columns.bounds.ofAll(),
    },
  };
}
