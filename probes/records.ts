import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { SolverName } from '../server/src/dialects/dialect';
import type { Reading } from './readers/reading';

/** Files in lp_solve's own language start with `lpsolve-`, and are for that reader alone. */
export function probeFiles(solver: SolverName): string[] {
  const names = readdirSync('probes/files').sort();
  return names
    .filter((name) => name.startsWith('lpsolve-') === (solver === 'lp_solve'))
    .map((name) => resolve('probes/files', name));
}

export function recordPath(solver: SolverName): string {
  return `probes/records/${solver}.json`;
}

export function readRecords(solver: SolverName): { version: string; readings: Record<string, Reading> } {
  return JSON.parse(readFileSync(recordPath(solver), 'utf8')) as ReturnType<typeof readRecords>;
}
