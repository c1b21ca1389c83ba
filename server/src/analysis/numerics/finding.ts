import type { Severity } from '../../dialects/codes';
import type { Spot } from '../../formats/places';

export type { Spot };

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
