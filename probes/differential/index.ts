// The models of a differential run, the answers that were recorded for them, and how ours are judged.
import { readFileSync } from 'node:fs';
import { seededModels, type SeededModel } from './models';
import { textOf } from './text';
import { seededTwins } from './twins';

/** An optimum, or why there is none. `null` is no answer. */
export type Result = number | 'infeasible' | 'unbounded' | null;

export interface Trial {
  kind: string;
  /** What LP Lens is given. */
  text: string;
  /** What the oracles are given: the text for Gurobi and CPLEX, and the model for Z3. The offset is left out of both. */
  question: { text: string; model?: SeededModel };
  offset: number;
}

export interface Recorded {
  seed: number;
  /** By family, the right results of its first trials. */
  results: Record<Family, Result[]>;
}

export const RECORD = 'probes/records/differential/results.json';
export const FAMILIES = {
  small: { count: 3000, recorded: 480, trials: (seed: number, count: number) => generated(seed, count, 1) },
  larger: { count: 400, recorded: 64, trials: (seed: number, count: number) => generated(seed, count, 4) },
  twins: {
    count: 48,
    recorded: 8,
    trials: (seed: number, count: number): Trial[] =>
      seededTwins(seed, count).map(({ kind, tight, loose }) => ({
        kind,
        text: loose,
        question: { text: tight },
        offset: 0,
      })),
  },
};
export type Family = keyof typeof FAMILIES;

export function readRecord(): Recorded {
  return JSON.parse(readFileSync(RECORD, 'utf8')) as Recorded;
}

/** Optima agree to 1e-6, or to nine digits. */
export function agree(a: Result, b: Result, relative = 1e-9): boolean {
  return typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= 1e-6 + relative * Math.abs(a) : a === b;
}

function generated(seed: number, count: number, size: number): Trial[] {
  return seededModels(seed, count, size).map((model) => {
    const plain = { ...model, offset: 0 };
    return {
      kind: model.kind,
      text: textOf(model),
      question: { text: textOf(plain), model: plain },
      offset: model.offset,
    };
  });
}
