// The three solvers that are programs: each reads a file, writes back the model that it built, and may solve it.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readGlpkExport, readMpsExport } from './exports';
import { TIME_LIMIT_SECONDS, type Outcome, type ReadModel, type Reading } from './reading';

export interface Command {
  program: string;
  versionFlag: string;
  read(path: string): Reading;
  solve(path: string): Outcome;
}

/** How a file's name ends for the programs that must be told its form. */
const FIXED_FORM = '.fixed.mps';
const OUTPUT = join(tmpdir(), `lp-lens-export-${process.pid}.mps`);

export const COMMANDS = {
  glpk: {
    program: 'glpsol',
    versionFlag: '--version',
    read: (path) => readExport('glpsol', [...glpkInput(path), '--check', '--wglp', OUTPUT], path, readGlpkExport),
    solve(path) {
      const { stdout } = run('glpsol', [...glpkInput(path), '-w', OUTPUT]);
      const value = /^s (?:bas \d+ \d+ f f|mip \d+ \d+ o) (\S+)/m.exec(takeOutput() ?? '')?.[1];
      return outcomeOf(value, /HAS NO .*FEASIBLE SOLUTION|HAS UNBOUNDED/.test(stdout), stdout);
    },
  },
  cbc: {
    program: 'cbc',
    versionFlag: '-quit',
    read: (path) =>
      readExport('cbc', [path, '-presolve', 'off', '-outputFormat', '3', '-export', OUTPUT], path, (text, log) => {
        const model = readMpsExport(text);
        if (!log.includes('Switching back to maximization')) return model;
        // The export of a maximisation has its costs negated, though not its constant, and gives no sense.
        const terms = model.objective.terms.map(([name, value]): [string, number] => [name, -value]);
        return { ...model, sense: 'max', objective: { ...model.objective, terms } };
      }),
    solve(path) {
      // Its preprocessing often crashes on sets and semi-continuous variables, which a conversion warns of.
      const options = /^(SOS|Semi-Continuous| SC )/m.test(readFileSync(path, 'latin1')) ? ['-preprocess', 'off'] : [];
      const { stdout } = run('cbc', [path, ...options, '-solve', '-solution', OUTPUT]);
      const [status] = (takeOutput() ?? '').split('\n');
      const value = /^Optimal - objective value (\S+)/.exec(status)?.[1];
      return outcomeOf(value, /infeasible|unbounded/i.test(status), stdout);
    },
  },
  lp_solve: {
    program: 'lp_solve',
    versionFlag: '-h',
    read: (path) =>
      readExport('lp_solve', ['-parse_only', ...lpSolveInput(path), '-wfmps', OUTPUT], path, (text) => {
        // lp_solve writes a minimisation's constant with the sign opposite to everyone else's.
        const model = readMpsExport(text);
        if (model.sense === 'min') model.objective.offset = 0 - model.objective.offset;
        return model;
      }),
    solve(path) {
      const { stdout, signal, error } = run('lp_solve', [...lpSolveInput(path), '-S1']);
      if (signal) return { unsolved: error ? 'time limit' : 'crash' };
      const value = /^Value of objective function: (\S+)/m.exec(stdout)?.[1];
      // A variable that is in no row, and that nothing holds back, is set to infinity and called optimal.
      if (Math.abs(Number(value)) >= 1e25) return { optimum: null };
      return outcomeOf(value, /This problem is (infeasible|unbounded)/.test(stdout), stdout);
    },
  },
} satisfies Record<string, Command>;

export function isInstalled({ program, versionFlag }: Command): boolean {
  return !run(program, [versionFlag]).error;
}

export function versionOf({ program, versionFlag }: Command): string {
  const { error, stdout } = run(program, [versionFlag]);
  if (error) throw new Error(`${program} is not installed`);
  return /\d+(\.\d+)+/.exec(stdout)?.[0] ?? 'unknown';
}

function glpkInput(path: string): string[] {
  if (path.endsWith(FIXED_FORM)) return ['--mps', path];
  return [path.endsWith('.mps') ? '--freemps' : '--lp', path];
}

function lpSolveInput(path: string): string[] {
  if (path.endsWith(FIXED_FORM)) return ['-mps', path];
  return path.endsWith('.mps') ? ['-fmps', path] : [path];
}

function outcomeOf(value: string | undefined, hasNone: boolean, log: string): Outcome {
  if (value !== undefined) return { optimum: Number(value) };
  return hasNone ? { optimum: null } : { unsolved: log.trim().split('\n').at(-1) ?? '' };
}

function run(program: string, args: string[]): SpawnSyncReturns<string> {
  const timeout = TIME_LIMIT_SECONDS * 1000;
  return spawnSync(program, args, { encoding: 'utf8', timeout, killSignal: 'SIGKILL', maxBuffer: 1 << 28, input: '' });
}

/** Runs a solver that writes the model it read to `OUTPUT`. */
function readExport(
  program: string,
  args: string[],
  path: string,
  parse: (text: string, log: string) => ReadModel,
): Reading {
  const { signal, error, stdout, stderr } = run(program, args);
  const text = takeOutput();
  if (signal) return { ok: false, message: error ? 'time limit' : 'crash' };
  if (text !== undefined) return { ok: true, model: parse(text, stdout) };
  const lines = (stdout + stderr).replaceAll(path, 'FILE').split('\n');
  return { ok: false, message: lines.find((line) => /^FILE:\d+: (?!warning)|error|on line/i.test(line)) ?? 'refused' };
}

/** CBC compresses its export where it was built with zlib. */
function takeOutput(): string | undefined {
  const path = [OUTPUT, `${OUTPUT}.gz`].find((candidate) => existsSync(candidate));
  if (!path) return undefined;
  const bytes = readFileSync(path);
  rmSync(path);
  return (path === OUTPUT ? bytes : gunzipSync(bytes)).toString();
}
