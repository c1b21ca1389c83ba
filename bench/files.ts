// The files that the benchmark reads. Each is made once, and kept in `.cache/bench`.
import { execFileSync } from 'node:child_process';
import { createReadStream, createWriteStream, existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { PYTHON } from '../probes/readers';
import { generateGrid, type Naming } from './grid';

export const FOLDER = join('.cache', 'bench');
/** The grids of about 160 MB, 200 MB and 2 GB. */
export const NODES = { large: 30, tenth: 38, huge: 352 };
/** A real energy model, of 11 MB as LP. */
const REAL_MODEL = 'GenX_1_three_zones.mps.gz';

async function made(name: string, make: (path: string) => unknown): Promise<string> {
  const path = join(FOLDER, name);
  if (existsSync(path)) return path;
  mkdirSync(FOLDER, { recursive: true });
  const unfinished = join(FOLDER, `unfinished-${name}`);
  await make(unfinished);
  renameSync(unfinished, path);
  return path;
}

export function gridFile(nodes: number, naming: Naming): Promise<string> {
  function* batches(): Generator<string> {
    let batch = '';
    for (const piece of generateGrid(nodes, naming)) {
      batch += piece;
      if (batch.length < 1 << 16) continue;
      yield batch;
      batch = '';
    }
    yield batch;
  }
  return made(`grid-${nodes}-${naming}.lp`, (path) => pipeline(batches(), createWriteStream(path)));
}

/** The model of `source` as CPLEX writes it, in the format that `name` says. */
export function rewritten(source: string, name: string): Promise<string> {
  return made(name, (path) => execFileSync(PYTHON, ['bench/native.py', 'CPLEX', source, path]));
}

export function gzipped(source: string, name: string): Promise<string> {
  return made(name, (path) => pipeline(createReadStream(source), createGzip(), createWriteStream(path)));
}

/** Nothing, unless `LP_MPS` names a folder that has it. */
export async function realFiles(): Promise<{ lp: string; mps: string } | undefined> {
  const folder = process.env.LP_MPS;
  const found =
    folder && readdirSync(folder, { recursive: true, encoding: 'utf8' }).find((path) => path.endsWith(REAL_MODEL));
  if (!found) return undefined;
  const mps = await made('real.mps', (path) =>
    pipeline(createReadStream(join(folder, found)), createGunzip(), createWriteStream(path)),
  );
  return { lp: await rewritten(mps, 'real.lp'), mps };
}
