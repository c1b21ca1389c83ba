// `npm run probe [SOLVER…]`: sets the real readers up, records what they make of every probe file, and holds
// LP Lens against them, there and on the corpus that LP_CORPUS names.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { disagreement } from './compare';
import { conversionFaults } from './conversions';
import { corpusFiles } from './corpus';
import { PYTHON, readWith, SOLVERS, WORK, type Solver } from './readers';
import { probeFiles, recordPath } from './records';

const DEBIAN_PACKAGES = { glpsol: 'glpk-utils', cbc: 'coinor-cbc', lp_solve: 'lp-solve' };
const PYTHON_PACKAGES = ['gurobipy', 'cplex', 'xpress', 'pyscipopt', 'mosek'];

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
}

/** What cannot be installed is left out later, with a line that says so. */
function install(): void {
  const missing = Object.entries(DEBIAN_PACKAGES).flatMap(([command, name]) =>
    spawnSync(command, ['-h'], { input: '' }).error ? [name] : [],
  );
  if (
    missing.length &&
    !(process.getuid?.() === 0 && succeeds('apt-get', 'update') && succeeds('apt-get', 'install', '-y', ...missing))
  ) {
    console.log(`Install ${missing.join(', ')} to include those solvers.`);
  }
  if (!existsSync(PYTHON)) succeeds(process.platform === 'win32' ? 'python' : 'python3', '-m', 'venv', `${WORK}/venv`);
  for (const name of PYTHON_PACKAGES)
    succeeds(PYTHON, '-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', name);
}

/** Prints each fault and the share of agreement, and returns that share. */
function summarise(title: string, paths: string[], faults: (string | undefined)[]): number {
  faults.forEach((fault, i) => fault && console.log(`    ${basename(paths[i])}: ${fault}`));
  const agreed = faults.filter((fault) => !fault).length;
  console.log(`  ${title}: ${agreed} of ${paths.length}`);
  return paths.length ? agreed / paths.length : 1;
}

function probe(solver: Solver): boolean {
  const probes = probeFiles(solver);
  const { version, readings } = readWith(solver, probes);
  const lines = probes.map((path, i) => `${JSON.stringify(basename(path))}: ${JSON.stringify(readings[i])}`);
  mkdirSync('probes/records', { recursive: true });
  writeFileSync(recordPath(solver), `{"version": "${version}", "readings": {\n${lines.join(',\n')}\n}}\n`);
  console.log(`${solver} ${version}`);
  const onProbes = summarise(
    'probes',
    probes,
    probes.map((path, i) => disagreement(readFileSync(path), solver, readings[i])),
  );

  const files = corpusFiles();
  if (!files.length) return onProbes === 1;
  const own = files
    .filter(({ family }) => family === (solver === 'lp_solve' ? 'lp_solve' : 'cplex-style'))
    .map(({ path }) => path);
  const faults = readWith(solver, own).readings.map((reading, i) =>
    disagreement(readFileSync(own[i]), solver, reading),
  );
  const onCorpus = summarise('corpus', own, faults);
  const valid = files.filter(({ family, valid }) => valid && family !== 'other-language').map(({ path }) => path);
  const formats = solver === 'gurobi' ? (['lp', 'mps'] as const) : (['lp'] as const);
  const onConversions = formats.map((format) => {
    const { paths, faults } = conversionFaults(valid, solver, format);
    return summarise(`corpus converted to ${format}`, paths, faults);
  });
  return onProbes === 1 && onCorpus >= 0.98 && onConversions.every((share) => share === 1);
}

install();
const chosen = process.argv.slice(2);
for (const solver of SOLVERS.filter((name) => !chosen.length || chosen.includes(name))) {
  try {
    if (!probe(solver)) process.exitCode = 1;
  } catch (error) {
    console.log(
      `${solver} was left out, and its records are unchanged: ${error instanceof Error ? error.message : String(error)}`,
    );
    process.exitCode = 1;
  }
}
