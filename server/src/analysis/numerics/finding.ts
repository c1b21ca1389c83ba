import type { Severity } from '../../dialects/codes';

/** Where a number stands in the model. A coefficient has both a row and a column. */
export interface Spot {
  part: 'matrix' | 'objective' | 'rhs' | 'lower' | 'upper' | 'row' | 'variable';
  row?: number;
  column?: number;
}

/** All that is amiss of one kind in one family. */
export interface NumericFinding {
  code: string;
  severity: Severity;
  /** The kind, in a few words. */
  title: string;
  /** What is amiss, what follows and what to do. Names are between backticks. */
  message: string;
  /** The side of the matrix that `family` is an index of. */
  side: 'row' | 'variable';
  family: number;
  count: number;
  worst: Spot & { value: number };
}
