// MPS files that no table was fitted to: those that real programs write, and the small ones of the folder `LP_MPS`.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { PYTHON, WORK } from '../readers';
import { readBytes } from './compare';

const FILES_PER_WRITER = 12;
/** The free editions of the solvers take only small models. */
const LARGEST_PUBLIC_FILE = 30_000;

/** The paths of the files for one seed. Each that a program wrote is named `WRITER-SEED`. */
export function writeMpsSamples(seed: number): string[] {
  const folder = join(WORK, 'mps-samples');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const args = [resolve('probes/written/write_files.py'), folder, seed * FILES_PER_WRITER, FILES_PER_WRITER, 'mps'];
  const { status } = spawnSync(PYTHON, args.map(String), { stdio: 'ignore', cwd: WORK });
  if (status !== 0) throw new Error('The modelling tools did not start.');
  for (const path of publicFiles()) copyFileSync(path, join(folder, `public-${basename(path)}`));
  return readdirSync(folder).map((name) => withForm(join(folder, name)));
}

function publicFiles(): string[] {
  const folder = process.env.LP_MPS;
  return (folder ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [])
    .map((name) => join(folder ?? '', name))
    .filter((path) => path.endsWith('.mps') && statSync(path).size <= LARGEST_PUBLIC_FILE);
}

/** Renames a file that makes sense only in the fixed form, for the readers that must be told. */
function withForm(path: string): string {
  const { isFixed, cases } = readBytes(readFileSync(path), 'generic');
  if (!isFixed && !cases.includes('blank-vector-name') && !cases.includes('no-column-name')) return path;
  const renamed = path.replace(/\.mps$/, '.fixed.mps');
  renameSync(path, renamed);
  return renamed;
}
