import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { SolverName } from '../server/src/dialects/dialect';
import type { Route, Trial } from './conversions';
import type { MpsVerdict } from './conversions/mps-tables';
import type { Reading, Readings } from './readers/reading';

export type Score = [right: number, all: number];

/** How many verdicts were right on the files of one seed. */
export interface Scores {
  seed: number;
  seeded: Score;
  written: Score;
}

export type Tally = Record<Trial['result'], number>;

/** What became of the conversions for one solver. */
export interface ConversionScores {
  seed: number;
  seeded: Record<Route, Tally>;
  corpus?: Record<Route, Tally>;
}

const SCORES = 'probes/records/verdicts.json';
const MPS_VERDICTS = 'probes/records/mps.json';
const CONVERSION_SCORES = 'probes/records/conversions.json';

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
  return readBySolver(SCORES);
}

export function writeScore(solver: SolverName, scores: Scores): void {
  writeBySolver(SCORES, solver, scores);
}

export function readConversionScores(): Record<SolverName, ConversionScores> {
  return readBySolver(CONVERSION_SCORES);
}

export function writeConversionScores(solver: SolverName, scores: ConversionScores): void {
  writeBySolver(CONVERSION_SCORES, solver, scores);
}

export function readMpsVerdicts(): Record<SolverName, Record<string, MpsVerdict>> {
  return readBySolver(MPS_VERDICTS);
}

export function writeMpsVerdicts(solver: SolverName, verdicts: Record<string, MpsVerdict>): void {
  writeBySolver(MPS_VERDICTS, solver, verdicts);
}

function readBySolver<T>(path: string): Record<SolverName, T> {
  return (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}) as Record<SolverName, T>;
}

function writeBySolver(path: string, solver: SolverName, entry: object): void {
  const lines = Object.entries({ ...readBySolver(path), [solver]: entry }).map(
    ([name, each]) => `"${name}": ${JSON.stringify(each)}`,
  );
  writeFileSync(path, `{\n${lines.join(',\n')}\n}\n`);
}

function recordPath(solver: SolverName, isEarlier: boolean): string {
  return `probes/records/${solver}${isEarlier ? '-earlier' : ''}.json`;
}
