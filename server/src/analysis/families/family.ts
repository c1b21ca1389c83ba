// A family is the rows, or the variables, that one line of a modeller's code wrote.

export interface Family {
  /** No other family on its side of the matrix has it. An inferred family of rows is named by its shape. */
  name: string;
  count: number;
  /** Whether it was told from shape and position, and not from names. */
  inferred: boolean;
  /** Whether it only gathers what fits no other family. */
  isRest: boolean;
  /** What its members look like: `output - a·capacity <= 0`, or `integer in [0, 5]`. */
  shape: string;
  /** Rows or columns of the model: its first member, and one that has its commonest shape. */
  first: number;
  typical: number;
}

/** There are never more on one side, so a list of them fits a screen or a message. */
export const MOST_FAMILIES = 200;

export interface Grouping {
  /** In the order of their first members. */
  families: Family[];
  /** By row or column: an index into `families`. */
  familyOf: Uint8Array;
}

export interface ModelFamilies {
  rows: Grouping;
  variables: Grouping;
}

export type Side = 'row' | 'variable';
