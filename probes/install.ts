// Sets the real readers and writers up. What cannot be installed is left out later, with a line that says so.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { PACKAGES, packagesOf, PYTHON, SOLVERS, WORK } from './readers';

const DEBIAN_PACKAGES = { glpsol: 'glpk-utils', cbc: 'coinor-cbc', lp_solve: 'lp-solve' };
const MODELLING_TOOLS = ['pulp', 'pyomo', 'linopy'];

export function install(): void {
  const missing = Object.entries(DEBIAN_PACKAGES).flatMap(([command, name]) =>
    spawnSync(command, ['-h'], { input: '' }).error ? [name] : [],
  );
  if (
    missing.length &&
    !(process.getuid?.() === 0 && succeeds('apt-get', 'update') && succeeds('apt-get', 'install', '-y', ...missing))
  ) {
    console.log(`Install ${missing.join(', ')} to include those solvers.`);
  }
  pip('--upgrade', ...MODELLING_TOOLS);
  for (const solver of SOLVERS) {
    const { name, earlier, version } = PACKAGES[solver] ?? {};
    if (!name || !earlier) continue;
    pip('--upgrade', name);
    if (!existsSync(packagesOf(solver, earlier))) pip('--target', packagesOf(solver, earlier), `${name}==${version}`);
  }
}

export function pip(...args: string[]): void {
  if (!existsSync(PYTHON)) succeeds(process.platform === 'win32' ? 'python' : 'python3', '-m', 'venv', `${WORK}/venv`);
  succeeds(PYTHON, '-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', ...args);
}

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
}
