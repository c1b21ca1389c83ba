// `npm run differential -- [SEED]`: solves seeded models, and holds each answer against Z3, Gurobi and CPLEX.
// Without a seed it draws a new one, and records the first answers for `npm test`.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { fileOf } from '../../server/src/formats/lp/read';
import { LpDocument } from '../../server/src/document/document';
import { solve } from '../../server/src/solve';
import { Solver } from '../../server/src/solve/highs';
import { createWatchdog } from '../../server/src/solve/node/watchdog';
import { pip } from '../install';
import { PYTHON } from '../readers';
import { agree, FAMILIES, RECORD, type Family, type Recorded, type Result, type Trial } from '.';

type Answers = Record<'z3' | 'gurobi' | 'cplex', Result>;

const SECONDS = 20;
/** Gurobi and CPLEX stop at their own tolerances, so they are held to fewer digits. */
const PEER_TOLERANCE = 1e-6;

async function main(): Promise<void> {
  pip('z3-solver', 'gurobipy', 'cplex');
  const named = process.argv.at(2);
  const seed = named ? Number(named) : randomInt(1e6);
  const record: Recorded = { seed, results: { small: [], larger: [], twins: [] } };
  console.log(`Seed ${seed}`);
  for (const family of Object.keys(FAMILIES) as Family[]) {
    const { count, recorded, trials } = FAMILIES[family];
    record.results[family] = (await judge(family, trials(seed, count))).slice(0, recorded);
  }
  if (!named) writeFileSync(RECORD, `${JSON.stringify(record)}\n`);
}

/** Prints each miss and the totals, and gives the right results. */
async function judge(family: Family, trials: Trial[]): Promise<Result[]> {
  const answers = ask(trials);
  const truths = answers.map(({ z3, gurobi, cplex }) => z3 ?? (agree(gurobi, cplex, PEER_TOLERANCE) ? gurobi : null));
  const totals = { right: 0, wrong: 0, unknown: 0, unjudged: 0 };
  const load = (): Promise<Solver> => Solver.load('node_modules/highs/build/highs.wasm', createWatchdog());
  let solver = await load();
  for (const [i, { kind, text }] of trials.entries()) {
    const outcome = solve(solver, fileOf(LpDocument.parse(text)), { timeLimit: SECONDS });
    const { status, objective } = 'obstacles' in outcome ? { status: 'unknown' as const, objective: NaN } : outcome;
    if (solver.isSpent) solver = await load();
    const ours = status === 'optimal' ? (objective ?? NaN) : status === 'limit' || status === 'unknown' ? null : status;
    const verdict =
      ours === null ? 'unknown' : truths[i] === null ? 'unjudged' : agree(truths[i], ours) ? 'right' : 'wrong';
    totals[verdict]++;
    if (verdict === 'wrong' || verdict === 'unknown')
      console.log(`${family} ${i} (${kind}): ${ours ?? status}, not ${truths[i]}\n${text}`);
  }
  const countOf = (passes: (each: Answers) => boolean): number => answers.filter(passes).length;
  const wrongOf = (peer: keyof Answers): number =>
    countOf((each) => each.z3 !== null && each[peer] !== null && !agree(each.z3, each[peer], PEER_TOLERANCE));
  console.log(family, {
    ...totals,
    infeasible: truths.filter((truth) => truth === 'infeasible').length,
    unbounded: truths.filter((truth) => truth === 'unbounded').length,
    exactlyKnown: countOf(({ z3 }) => z3 !== null),
    gurobiDiffers: wrongOf('gurobi'),
    cplexDiffers: wrongOf('cplex'),
  });
  if (totals.wrong || totals.unknown >= Math.max(1, trials.length / 100)) process.exitCode = 1;
  return truths;
}

function ask(trials: Trial[]): Answers[] {
  const input = JSON.stringify(trials.map(({ question }) => question));
  const { status, stdout, stderr } = spawnSync(PYTHON, ['probes/differential/oracle.py'], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`The oracles did not run.\n${stderr}`);
  return (JSON.parse(stdout) as Answers[]).map(({ z3, gurobi, cplex }, i) => {
    const shifted = (result: Result): Result => (typeof result === 'number' ? result + trials[i].offset : result);
    return { z3: shifted(z3), gurobi: shifted(gurobi), cplex: shifted(cplex) };
  });
}

void main();
