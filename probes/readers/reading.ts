/** What a real reader made of a file, in the shape of `lp-lens model`. An infinite side is null. */
export interface ReadModel {
  sense: 'min' | 'max';
  objective: { offset: number; terms: [string, number][]; quadratic?: [string, string, number][] };
  variables: ReadVariable[];
  constraints: ReadRow[];
  /** How many things it holds besides columns and linear rows: sets, indicators and so on. */
  extras: number;
}

export interface ReadVariable {
  name: string;
  type: string;
  lower: number | null;
  upper: number | null;
}

export interface ReadRow {
  name: string;
  lower: number | null;
  upper: number | null;
  terms: [string, number][];
}

/** The optimum is null where the model is infeasible or unbounded. */
export type Outcome = { optimum: number | null } | { unsolved: string };

export type Reading = { ok: true; model: ReadModel; outcome?: Outcome } | { ok: false; message: string };

export interface Readings {
  version: string;
  readings: Reading[];
}

export const TIME_LIMIT_SECONDS = 5;

export function side(value: number): number | null {
  return Math.abs(value) >= 1e20 ? null : value;
}

export function emptyModel(): ReadModel {
  return { sense: 'min', objective: { offset: 0, terms: [] }, variables: [], constraints: [], extras: 0 };
}
