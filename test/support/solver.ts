import assert from 'node:assert/strict';
import loadHighs from 'highs';
import { LpDocument, type DocumentOptions } from '../../server/src/document/document';
import { fileOf } from '../../server/src/formats/lp/read';
import { solve } from '../../server/src/solve';
import { Solver } from '../../server/src/solve/highs';

let solver: Promise<Solver> | undefined;
let reader: ReturnType<typeof loadHighs> | undefined;

export async function sharedSolver() {
  if ((await solver)?.isSpent) solver = undefined;
  return (solver ??= Solver.load('node_modules/highs/build/highs.wasm'));
}

export async function outcomeOf(text: string, options?: DocumentOptions, timeLimit = 20) {
  return solve(await sharedSolver(), fileOf(LpDocument.parse(text, options)), { timeLimit });
}

export async function solutionOf(text: string, options?: DocumentOptions, timeLimit?: number) {
  const outcome = await outcomeOf(text, options, timeLimit);
  if ('obstacles' in outcome) assert.fail(`${outcome.obstacles[0].message}\n${text}`);
  return outcome;
}

/** The optimal value to four decimals, or the status where there is none. */
export async function optimumOf(text: string, options?: DocumentOptions) {
  const { status, objective } = await solutionOf(text, options);
  return status === 'optimal' ? rounded(objective!) : status;
}

export function rounded(value: number) {
  // The nudge keeps short decimals off the edge of rounding.
  return Math.round(value * 1e4 + 0.137) / 1e4 + 0;
}

/** What HiGHS finds when it reads the text itself; nothing unless that is an optimum. */
export async function optimumOfText(data: string, format: 'lp' | 'mps', timeLimit = 20) {
  const model = (await (reader ??= loadHighs({ print: () => undefined }))).createModel({ format, data });
  model.options.set({ time_limit: timeLimit, mip_rel_gap: 1e-9 });
  model.run();
  const optimum = model.getModelStatus() === 7 ? model.getObjectiveValue() : undefined;
  model.dispose();
  return optimum === undefined ? undefined : rounded(optimum);
}
