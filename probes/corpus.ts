import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export interface CorpusFile {
  file: string;
  path: string;
  family: 'cplex-style' | 'lp_solve' | 'other-language';
  writer: string;
  valid: boolean | null;
  readers: Record<string, { ok: boolean; rows?: number; columns?: number; integers?: number }>;
}

/** The public files in the folder that LP_CORPUS names, as its `manifest.json` lists them; none if it is not set. */
export function corpusFiles(): CorpusFile[] {
  const folder = process.env.LP_CORPUS;
  if (!folder) return [];
  const entries = JSON.parse(readFileSync(resolve(folder, 'manifest.json'), 'utf8')) as CorpusFile[];
  return entries.map((entry) => ({ ...entry, path: resolve(folder, entry.file) }));
}
