import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { SolverName } from '../server/src/dialects/dialect';
import type { Reading, Readings } from './readers/reading';

export type Score = [right: number, all: number];

/** How many verdicts were right on the files of one seed. */
export interface Scores {
  seed: number;
  seeded: Score;
  written: Score;
}

const SCORES = 'probes/records/verdicts.json';

/** Files in lp_solve's own language start with `lpsolve-`, and are for that reader alone. */
export function probeFiles(solver: SolverName): string[] {
  const names = readdirSync('probes/files').sort();
  return names
    .filter((name) => name.startsWith('lpsolve-') === (solver === 'lp_solve'))
    .map((name) => resolve('probes/files', name));
}

export function readRecords(
  solver: SolverName,
  isEarlier = false,
): { version: string; readings: Record<string, Reading> } {
  return JSON.parse(readFileSync(recordPath(solver, isEarlier), 'utf8')) as ReturnType<typeof readRecords>;
}

export function writeRecords(
  solver: SolverName,
  paths: string[],
  { version, readings }: Readings,
  isEarlier = false,
): void {
  const lines = paths.map((path, i) => `${JSON.stringify(basename(path))}: ${JSON.stringify(readings[i])}`);
  writeFileSync(recordPath(solver, isEarlier), `{"version": "${version}", "readings": {\n${lines.join(',\n')}\n}}\n`);
}

export function readScores(): Record<SolverName, Scores> {
  return (existsSync(SCORES) ? JSON.parse(readFileSync(SCORES, 'utf8')) : {}) as Record<SolverName, Scores>;
}

export function writeScore(solver: SolverName, scores: Scores): void {
  const lines = Object.entries({ ...readScores(), [solver]: scores }).map(
    ([name, each]) => `"${name}": ${JSON.stringify(each)}`,
  );
  writeFileSync(SCORES, `{\n${lines.join(',\n')}\n}\n`);
}

function recordPath(solver: SolverName, isEarlier: boolean): string {
  return `probes/records/${solver}${isEarlier ? '-earlier' : ''}.json`;
}
