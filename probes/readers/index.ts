// Runs the real readers, each file under a time limit.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readGlpkExport, readMpsExport } from './exports';
import { TIME_LIMIT_SECONDS, type ReadModel, type Reading, type Readings } from './reading';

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
const EXPORT = join(WORK, `export-${process.pid}.mps`);

/** Where the Python package of an earlier release is installed. */
export function packagesOf(solver: Solver, release: string): string {
  return join(WORK, `${solver}-${release}`);
}

/** What `solver`, or an earlier `release` of it, makes of each file. Throws where it is not installed or will not start. */
export function readWith(solver: Solver, paths: string[], release?: string): Readings {
  mkdirSync(WORK, { recursive: true });
  switch (solver) {
    case 'glpk':
      return { version: version('glpsol', ['--version']), readings: paths.map(readWithGlpk) };
    case 'cbc':
      return { version: version('cbc', ['-quit']), readings: paths.map(readWithCbc) };
    case 'lp_solve':
      return { version: version('lp_solve', ['-h']), readings: paths.map(readWithLpSolve) };
    default: {
      const script = resolve('probes/readers/python_readers.py');
      const env = { ...process.env, PYTHONPATH: release && packagesOf(solver, release) };
      const options = { input: JSON.stringify(paths), encoding: 'utf8', maxBuffer: 1 << 30, cwd: WORK, env } as const;
      const result = spawnSync(PYTHON, [script, solver, String(TIME_LIMIT_SECONDS)], options);
      if (result.status !== 0) throw new Error(`the Python package for ${solver} did not start`);
      return JSON.parse(result.stdout) as Readings;
    }
  }
}

function run(command: string, args: string[]): SpawnSyncReturns<string> {
  const timeout = TIME_LIMIT_SECONDS * 1000;
  return spawnSync(command, args, { encoding: 'utf8', timeout, killSignal: 'SIGKILL', maxBuffer: 1 << 28, input: '' });
}

function version(command: string, args: string[]): string {
  const { error, stdout } = run(command, args);
  if (error) throw new Error(`${command} is not installed`);
  return /\d+(\.\d+)+/.exec(stdout)?.[0] ?? 'unknown';
}

/** Runs a solver that writes the model it read to `EXPORT`. */
function readExport(command: string, args: string[], path: string, parse: (text: string) => ReadModel): Reading {
  const { signal, error, stdout, stderr } = run(command, args);
  const text = takeExport();
  if (signal) return { ok: false, message: error ? 'time limit' : 'crash' };
  if (text !== undefined) return { ok: true, model: parse(text) };
  const lines = (stdout + stderr).replaceAll(path, 'FILE').split('\n');
  return { ok: false, message: lines.find((line) => /^FILE:\d+: (?!warning)|error|on line/i.test(line)) ?? 'refused' };
}

/** CBC compresses its export where it was built with zlib. */
function takeExport(): string | undefined {
  const path = [EXPORT, `${EXPORT}.gz`].find((candidate) => existsSync(candidate));
  if (!path) return undefined;
  const bytes = readFileSync(path);
  rmSync(path);
  return (path === EXPORT ? bytes : gunzipSync(bytes)).toString();
}

function readWithGlpk(path: string): Reading {
  const format = path.endsWith('.mps') ? '--freemps' : '--lp';
  return readExport('glpsol', [format, path, '--check', '--wglp', EXPORT], path, readGlpkExport);
}

function readWithCbc(path: string): Reading {
  return readExport('cbc', [path, '-presolve', 'off', '-outputFormat', '3', '-export', EXPORT], path, readMpsExport);
}

function readWithLpSolve(path: string): Reading {
  return readExport('lp_solve', ['-parse_only', path, '-wfmps', EXPORT], path, (text) => {
    // lp_solve writes the objective's constant with the sign opposite to everyone else's.
    const model = readMpsExport(text);
    model.objective.offset = 0 - model.objective.offset;
    return model;
  });
}
