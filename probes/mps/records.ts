// What each real reader made of each MPS probe.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SolverName } from '../../server/src/dialects/dialect';
import { solveWith, WORK } from '../readers';
import type { Reading } from '../readers/reading';
import { digestOf } from './digest';
import { MPS_PROBES } from './files';

/** The optimum is null where there is none, and absent where the solver failed. */
export type MpsRecord = 'refused' | { model: string; optimum?: number | null };

export interface MpsRecords {
  version: string;
  readings: Record<string, MpsRecord>;
}

const FOLDER = 'probes/records/mps';

export function readMpsRecords(solver: SolverName): MpsRecords {
  return JSON.parse(readFileSync(join(FOLDER, `${solver}.json`), 'utf8')) as MpsRecords;
}

/** Runs the real reader on every probe. */
export function recordMps(solver: SolverName): MpsRecords {
  const folder = join(WORK, 'mps-probes');
  mkdirSync(folder, { recursive: true });
  mkdirSync(FOLDER, { recursive: true });
  const names = Object.keys(MPS_PROBES);
  const paths = names.map((name) => join(folder, `${name.replace(/[ ,]/g, '_')}.mps`));
  paths.forEach((path, index) => writeFileSync(path, MPS_PROBES[names[index]]));
  const { version, readings } = solveWith(solver, paths);
  const lines = names.map((name, index) => `${JSON.stringify(name)}: ${JSON.stringify(recordOf(readings[index]))}`);
  writeFileSync(join(FOLDER, `${solver}.json`), `{"version": "${version}", "readings": {\n${lines.join(',\n')}\n}}\n`);
  return readMpsRecords(solver);
}

export function recordOf(reading: Reading): MpsRecord {
  if (!reading.ok) return 'refused';
  const optimum = reading.outcome && 'optimum' in reading.outcome ? reading.outcome.optimum : undefined;
  return { model: digestOf(reading.model), optimum: optimum ? Number(optimum.toFixed(4)) + 0 : optimum };
}
