// Where a number of the model is written. The model keeps no offset for a coefficient, so its text is read again.
import type { Sums } from '../model/model';
import { anchorOf, domainSpanOf, nameSpanOf, sideSpanOf } from '../model/views';
import type { Span } from '../text/span';
import type { ModelFile } from './file';
import { lpSideSpans, lpTermSpan } from './lp/places';
import { mpsEntrySpan, mpsSideSpan } from './mps/places';

/** Where a number stands in the model. A coefficient has both a row and a column. */
export interface Spot {
  part: 'matrix' | 'objective' | 'rhs' | 'lower' | 'upper' | 'row' | 'variable';
  row?: number;
  column?: number;
}

/** `isFixed` is for MPS. */
export type PlacedFile = Pick<ModelFile, 'format' | 'text' | 'dialect' | 'model'> & { isFixed?: boolean };

/**
 * A coefficient as it is written: in LP with its sign and its variable, and in MPS with its row's name. Of repeats, the
 * first. Where there is none, the row's label or first term.
 */
export function termSpanOf(file: PlacedFile, row: number | 'objective', column: number): Span {
  const { objectives, rows } = file.model;
  const sums = row === 'objective' ? objectives : rows;
  const index = row === 'objective' ? 0 : row;
  if (!hasEntry(sums, index, column)) return anchorOf(sums, index);
  const find = file.format === 'mps' ? mpsEntrySpan : lpTermSpan;
  return find(file, sums, index, column) ?? anchorOf(sums, index);
}

/** Of a row with two sides, `value` says which is meant. */
export function spotSpanOf(file: PlacedFile, { part, row = 0, column = 0, value }: Spot & { value?: number }): Span {
  const { model } = file;
  switch (part) {
    case 'matrix':
      return termSpanOf(file, row, column);
    case 'objective':
      return termSpanOf(file, 'objective', column);
    case 'rhs':
      return rowSideSpanOf(file, row, value) ?? anchorOf(model.rows, row);
    case 'row':
      return anchorOf(model.rows, row);
    case 'lower':
    case 'upper':
      return sideSpanOf(model.columns, column, part) ?? domainSpanOf(model, column);
    case 'variable':
      return (
        nameSpanOf(model.columns, column, 'firstUses') ??
        nameSpanOf(model.columns, column, 'firstDeclarations') ??
        domainSpanOf(model, column)
      );
  }
}

function hasEntry({ starts, indices }: Sums, index: number, column: number): boolean {
  return indices.subarray(starts[index], starts[index + 1]).includes(column);
}

function rowSideSpanOf(file: PlacedFile, row: number, value: number | undefined): Span | undefined {
  if (file.format === 'mps') return mpsSideSpan(file, row, value);
  const { lower, upper } = file.model.rows;
  const sides = lpSideSpans(file, row);
  const wanted = value === upper[row] ? 'upper' : value === lower[row] ? 'lower' : undefined;
  return (wanted && sides[wanted]) ?? sides.upper ?? sides.lower;
}
