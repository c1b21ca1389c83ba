// The whole model, for all work that needs the whole of it. It is flat, plain data that never changes: typed arrays,
// with no object for a row or a column, so it can pass between threads. `views.ts` reads it.
import type { Section } from '../dialects/headings';
import type { Names } from '../text/names';
import type { Span } from '../text/span';

export interface Model {
  sense: 'min' | 'max';
  /** What says the sense, or where that is missing. */
  senseSpan: Span | undefined;
  columns: Columns;
  /** Never empty. The first is the one that counts. */
  objectives: Objectives;
  rows: Rows;
  sets: Sets;
  others: OpaqueStatement[];
}

/** Places are offsets in the text. One that ends at 0 is none. */
export interface Columns {
  count: number;
  names: Names;
  /** Indices into `VARIABLE_TYPES`. */
  types: Uint8Array;
  lower: Float64Array;
  upper: Float64Array;
  /** By column: a partial integer is whole up to here. */
  thresholds: Map<number, number>;
  /** Where the name ends: in its first use, in its first bound or listing, and in what gives it its type. */
  firstUses: Uint32Array;
  firstDeclarations: Uint32Array;
  typeSources: Uint32Array;
  /** Pairs: the start and the end of what sets that side. */
  lowerSources: Uint32Array;
  upperSources: Uint32Array;
  /** Bits of `Written`. */
  written: Uint8Array;
}

/** The sides that a bound sets, as against a type or a default. */
export enum Written {
  Lower = 1,
  Upper = 2,
}

/** A sparse matrix. Line `i` has the entries from `starts[i]` to `starts[i + 1]`. */
export interface Matrix {
  count: number;
  starts: Uint32Array;
  indices: Int32Array;
  values: Float64Array;
}

/** Each sum has a column once, in the order written. A coefficient that is written as 0 is kept. */
export interface Sums extends Matrix {
  /** Empty for a sum that has no label. Labels may repeat. */
  names: Names;
  /** Triples: its start, the end of its label or else of its first term, and its end. */
  spans: Uint32Array;
  products: Products;
  /** By sum: Xpress's `{ }` terms, as written. */
  formulas: Map<number, string>;
}

/** Quadratic terms, in the order of the sums that own them. A value is the factor on its product, nothing halved. */
export interface Products {
  owners: Int32Array;
  first: Int32Array;
  second: Int32Array;
  values: Float64Array;
}

export interface Objectives extends Sums {
  offsets: number[];
  attributes: [name: string, value: number][][];
}

export const ROLES = ['constraint', 'lazy', 'cut'] as const;
export type Role = (typeof ROLES)[number];

export interface Rows extends Sums {
  lower: Float64Array;
  upper: Float64Array;
  /** Indices into `ROLES`. */
  roles: Uint8Array;
  conditions: Conditions;
}

/** Indicators, in the order of their rows. A row holds where its column has the value; for an equivalence, only there. */
export interface Conditions {
  owners: Int32Array;
  columns: Int32Array;
  values: Float64Array;
  equivalences: Uint8Array;
}

/** Special ordered sets. Their values are the weights. */
export interface Sets extends Sums {
  types: number[];
}

/** A statement that is kept as text: PWL, general constraints, scenarios and the like. */
export interface OpaqueStatement extends Span {
  section: Section;
  name: string | undefined;
  text: string;
}
