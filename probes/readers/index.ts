// Runs the real readers, each file under a time limit.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ModelJson } from '../../server/src/formats/json';
import { COMMANDS, versionOf, type Command } from './commands';
import { TIME_LIMIT_SECONDS, type Outcome, type Readings } from './reading';

export const SOLVERS = ['cplex', 'gurobi', 'xpress', 'mosek', 'scip', 'highs', 'glpk', 'cbc', 'lp_solve'] as const;
export type Solver = (typeof SOLVERS)[number];

export const WORK = resolve('.cache/probe');
export const PYTHON = join(WORK, 'venv', process.platform === 'win32' ? 'Scripts' : 'bin', 'python');
/** The Python packages, each with the release before the newest and what pip must be asked for to get that. */
export const PACKAGES: Partial<Record<Solver, { name: string; earlier: string; version: string }>> = {
  cplex: { name: 'cplex', earlier: '22.1', version: '22.1.*' },
  gurobi: { name: 'gurobipy', earlier: '13', version: '13.*' },
  xpress: { name: 'xpress', earlier: '9.8', version: '9.8.*' },
  mosek: { name: 'mosek', earlier: '11.1', version: '11.1.*' },
  scip: { name: 'pyscipopt', earlier: '9', version: '5.*' },
  highs: { name: 'highspy', earlier: '1.15', version: '1.15.*' },
};

/** Where the Python package of an earlier release is installed. */
export function packagesOf(solver: Solver, release: string): string {
  return join(WORK, `${solver}-${release}`);
}

/** What `solver`, or an earlier `release` of it, makes of each file. Throws where it is not installed or will not start. */
export function readWith(solver: Solver, paths: string[], release?: string): Readings {
  return readAll(solver, paths, release, false);
}

/** The same, with the outcome of solving each file that is read. */
export function solveWith(solver: Solver, paths: string[], release?: string): Readings {
  return readAll(solver, paths, release, true);
}

/** The outcome of each model when it is built in Gurobi call by call, with no file between. */
export function solveDirectly(models: ModelJson[]): Outcome[] {
  return runPython('gurobi', ['python_solvers.py'], models) as Outcome[];
}

function readAll(solver: Solver, paths: string[], release: string | undefined, solves: boolean): Readings {
  const command = (COMMANDS as Partial<Record<Solver, Command>>)[solver];
  if (!command) {
    const args = ['python_readers.py', solver, String(TIME_LIMIT_SECONDS), ...(solves ? ['solve'] : [])];
    return runPython(solver, args, paths, release) as Readings;
  }
  const version = versionOf(command);
  const readings = paths.map((path) => {
    const reading = command.read(path);
    return solves && reading.ok ? { ...reading, outcome: command.solve(path) } : reading;
  });
  return { version, readings };
}

function runPython(solver: Solver, [script, ...args]: string[], input: unknown, release?: string): unknown {
  mkdirSync(WORK, { recursive: true });
  const env = { ...process.env, PYTHONPATH: release && packagesOf(solver, release) };
  const options = { input: JSON.stringify(input), encoding: 'utf8', maxBuffer: 1 << 30, cwd: WORK, env } as const;
  const result = spawnSync(PYTHON, [resolve('probes/readers', script), ...args], options);
  if (result.status !== 0) throw new Error(`the Python package for ${solver} did not start`);
  return JSON.parse(result.stdout);
}
