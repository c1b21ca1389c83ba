// What the Inspector's page may ask of a model, and the answers. The page shares this file. Answers pass as JSON, which
// has no infinity, so sides and bounds come as text. None is over 1 MB, and a long name is cut.
import type { Position, Range } from 'vscode-languageserver-textdocument';
import type { Family } from '../analysis/families/family';
import type { NumericFinding } from '../analysis/numerics/finding';
import type { MagnitudeRange, Statistics } from '../analysis/statistics';

export type Side = 'row' | 'variable';

/** Something with terms. If an edit has moved it from `index`, it is found again by `name`. */
export interface Subject {
  kind: Side | 'objective';
  index: number;
  /** As it is shown. A row without a label has its number. */
  name: string;
  /** Of a row without a label: a hash of what it says, by which it is found again. */
  print?: number;
}

export interface FamilyView extends Pick<Family, 'name' | 'count' | 'inferred' | 'isRest' | 'shape'> {
  typical: Subject;
  nonzeros: number;
  /** Rows have `rhs`; variables have `objective` and `bounds`. */
  ranges: { matrix: MagnitudeRange } & Partial<Record<'rhs' | 'objective' | 'bounds', MagnitudeRange>>;
}

export interface FindingView extends Omit<NumericFinding, 'worst'> {
  /** For a coefficient, `subject` is its row or the objective, and `term` its variable. */
  worst: { subject: Subject; term?: Subject; value: number; range: Range };
}

export interface Overview {
  format: 'lp' | 'mps';
  /** The title of the dialect that it was read by. */
  dialect: string;
  statistics: Statistics;
  objective: Subject;
  families: Record<Side, FamilyView[]>;
  /** The worst first. There may be more than fit. */
  findings: FindingView[];
  findingCount: number;
  /** Why the figures may not be those of the model that was meant. */
  doubts: { message: string; range?: Range }[];
  /** The first mistake that the reading had to pass over. */
  firstMistake?: Range;
}

/** How many numbers have a magnitude from 10^`power` up to ten times that. Empty decades are left out. */
export type Decades = { power: number; count: number }[];

/** `extent` is the upper side of a row, or else its lower; a variable's upper bound. `cost` is for variables. */
export type SortKey = 'position' | 'name' | 'family' | 'terms' | 'smallest' | 'largest' | 'extent' | 'cost';

export interface TableQuery {
  side: Side;
  /** Part of a name in any case, or, with `*` or `?`, a glob for the whole name. Empty for all. */
  search: string;
  family?: number;
  sort: SortKey;
  isDescending: boolean;
}

export interface Entry {
  subject: Subject;
  family: number;
  /** Its nonzeros, and their magnitudes. */
  terms: number;
  magnitudes: MagnitudeRange;
  /** Such as `<= 300`, `in [1, 5]`, `binary` or `integer in [0, +inf)`. */
  limits: string;
  /** The start of a row, on one line. */
  algebra?: string;
  /** A variable's coefficient in the objective. */
  cost?: number;
}

/** A stretch of a list. No more than `MOST_PER_PAGE` are given. */
export interface Page {
  from: number;
  count: number;
}

export const MOST_PER_PAGE = 200;

/** Something about a subject, such as a bound, with where it comes from. */
export interface Fact {
  label: string;
  value: string;
  /** Such as `default`, where no text says it. */
  origin?: string;
  /** The row or the objective that it is in. */
  within?: Subject;
  range?: Range;
}

export interface Detail {
  /** As it now stands. */
  subject: Subject;
  /** The objective has none of these two. `position` is in the order of the matrix. */
  family?: number;
  position?: number;
  /** On one line, with the middle of a long sum left out; for a variable, its domain. */
  algebra: string;
  facts: Fact[];
  terms: number;
  /** Its label, or the variable's declaration or first use. */
  range: Range;
}

export type TermOrder = 'written' | 'largest' | 'smallest';

/** A row's variable, or a variable's row. */
export interface Term extends Pick<Entry, 'subject' | 'family' | 'limits'> {
  value: number;
}

export interface TextLine {
  /** From 0. */
  line: number;
  /** Cut, with `…` at that end, if the line is long. */
  text: string;
  /** The part of `text` that was asked for. */
  mark?: [start: number, end: number];
}

/** Where a family of rows meets a family of variables. */
export interface MatrixBlock {
  rowFamily: number;
  variableFamily: number;
  count: number;
  magnitudes: NonNullable<MagnitudeRange>;
}

/** A rectangle of whole positions, ends excluded. The matrix is in the order of the families, and then of the file. */
export interface Area {
  rows: [from: number, to: number];
  columns: [from: number, to: number];
}

export interface Coefficient {
  row: Subject;
  variable: Subject;
  value: number;
}

/** The most cells on a side of a picture, and the most rows or columns of which single coefficients are given. */
export const MOST_CELLS = 400;
export const MOST_LABELLED = 64;
/** A cell's byte is 0 if it is empty, else `SHADE_OF_ONE` plus `SHADES_PER_DECADE` times log10, rounded, within 1 to 255. */
export const SHADE_OF_ONE = 128;
export const SHADES_PER_DECADE = 4;

/** Rows by their indices, all that a table lists, or those that use a variable. */
export type RowChoice = { rows: number[] } | { table: TableQuery } | { variable: number };

/** Each is its parameters and its answer. */
export interface Queries {
  overview: [object, Overview];
  decades: [object, Record<keyof Statistics['ranges'], Decades>];
  /** Where an end of one of the overview's ranges is. */
  extreme: [
    { part: keyof Statistics['ranges']; end: 'smallest' | 'largest' },
    { subject: Subject; term?: Subject } | null,
  ];
  /** Those of a page of subjects that the model still has, as they now stand. */
  find: [{ subjects: Subject[] }, Subject[]];
  table: [TableQuery & Page, { total: number; entries: Entry[] }];
  /** Where a table lists a row or a variable, if it does. */
  rank: [TableQuery & { index: number }, number | null];
  /** Null if the model has it no longer. */
  detail: [{ subject: Subject }, Detail | null];
  terms: [{ subject: Subject; order: TermOrder } & Page, Term[]];
  /** Where `terms` lists the one with the index `term`, if it does. */
  termRank: [{ subject: Subject; order: TermOrder; term: number }, number | null];
  /** Where the coefficient of `term` in `subject` is written; either may be the variable. */
  termRange: [{ subject: Subject; term: Subject }, Range | null];
  /** What a place in the text is about. On a coefficient or its variable, `subject` is the variable and `term` the row. */
  at: [{ position: Position }, { subject: Subject; term?: Subject } | null];
  /** A dozen lines or so: a subject's own text, or with `term`, that round one coefficient. */
  excerpt: [{ subject: Subject; term?: Subject }, TextLine[]];
  /** With `mark`, a long line is cut round that place. */
  lines: [Page & { mark?: Range }, { total: number; lines: TextLine[] }];
  blocks: [object, MatrixBlock[]];
  /**
   * The area in `height` by `width` cells, row by row, of which there are no more than it has positions. Position `p`
   * is in cell `floor((p - from) * cells / (to - from))`. A cell shows its magnitude that is furthest from 1.
   */
  picture: [Area & { height: number; width: number }, Uint8Array];
  /** What an area holds. `extreme` is furthest from 1, and `at` is its position. */
  probe: [Area, { count: number; magnitudes: MagnitudeRange; extreme?: Coefficient & { at: [number, number] } }];
  /** `values` are a row and a column, counted from the area's corner, and the coefficient. */
  coefficients: [Area, { rows: Subject[]; variables: Subject[]; values: [number, number, number][] }];
  /** A model of these rows alone, with the bounds, types and costs of their variables. */
  asLp: [RowChoice, { text: string } | { refusal: string }];
}

export type QueryName = keyof Queries;
export type QueryParams<Q extends QueryName> = Queries[Q][0];
export type QueryAnswer<Q extends QueryName> = Queries[Q][1];
