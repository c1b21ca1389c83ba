// A model's rows as MPS has them: a sense, a right-hand side, and perhaps a range.
import type { Row } from '../../../document/object-model';
import { isFree } from '../../convert/limits';
import type { Source } from '../../convert/source';

export interface MpsRow {
  row: Row;
  label: string;
  sense: 'N' | 'E' | 'G' | 'L';
  side: number;
  range?: number;
  /** It is the upper side of a row that had to be split. */
  isSecond?: boolean;
}

/** From here on, most readers take a range for infinite. */
const WIDEST_RANGE = 1e20;

export function mpsRows(source: Source): MpsRow[] {
  const rows = rowsInOrder(source);
  if (!rows.some(({ row }) => row.indicator)) return rows;
  // Gurobi crashes on a file in which a quadratic row comes before an indicator.
  return [...rows.filter(({ row }) => !row.quadratic), ...rows.filter(({ row }) => row.quadratic)];
}

function rowsInOrder(source: Source): MpsRow[] {
  return source.model.rows.flatMap((row, i): MpsRow[] => {
    const { lower, upper } = row;
    const label = source.labelOf(row) ?? source.labelMaker.make(`R${i + 1}`);
    const atLeast: MpsRow = { row, label, sense: 'G', side: lower };
    const atMost: MpsRow = { row, label, sense: 'L', side: upper };
    if (isFree(row)) return [{ row, label, sense: 'N', side: 0 }];
    if (lower === upper) return [{ ...atLeast, sense: 'E' }];
    if (upper === Infinity) return [atLeast];
    if (lower === -Infinity) return [atMost];
    const range = upper - lower;
    // Readers refuse or lose a range on any row but an ordinary one.
    if (row.quadratic || row.indicator || row.role !== 'constraint' || range >= WIDEST_RANGE)
      return [atLeast, { ...atMost, label: source.labelMaker.make(`${label}_upper`), isSecond: true }];
    // The reader computes the far side. That must be the larger, or rounding could wipe out the smaller.
    return [{ ...(Math.abs(lower) <= Math.abs(upper) ? atLeast : atMost), range }];
  });
}
