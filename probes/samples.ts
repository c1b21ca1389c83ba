// Files that no table was fitted to: seeded ones that combine constructs, and ones that real programs write.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Dialect } from '../server/src/dialects/dialect';
import { PYTHON, WORK } from './readers';
import { cplexStyleFile } from './seeded/cplex-style';
import { lpSolveFile } from './seeded/lp-solve';

export interface Samples {
  seeded: string[];
  /** Each is named `WRITER-SEED.lp`. */
  written: string[];
}

const SEEDED_FILES = 2000;
const FILES_PER_WRITER = 40;

/** The paths of the files for one seed, by language. No two seeds share a file. */
export function writeSamples(seed: number): Record<Dialect['language'], Samples> {
  const folder = join(WORK, 'samples');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const args = [resolve('probes/written/write_files.py'), folder, seed * FILES_PER_WRITER, FILES_PER_WRITER];
  const { status } = spawnSync(PYTHON, args.map(String), { stdio: 'ignore', cwd: WORK });
  if (status !== 0) throw new Error('The modelling tools did not start.');
  const written = readdirSync(folder).filter((name) => name.endsWith('.lp'));
  const samplesOf = (language: Dialect['language'], textOf: (seed: number) => string): Samples => ({
    seeded: Array.from({ length: SEEDED_FILES }, (_, i) => {
      const path = join(folder, `seeded-${language}-${seed * SEEDED_FILES + i}.lp`);
      writeFileSync(path, textOf(seed * SEEDED_FILES + i));
      return path;
    }),
    written: written
      .filter((name) => name.startsWith('lp_solve-') === (language === 'lp_solve'))
      .map((name) => join(folder, name)),
  });
  return { cplex: samplesOf('cplex', cplexStyleFile), lp_solve: samplesOf('lp_solve', lpSolveFile) };
}
