// From the files, folders and patterns that are named, to the files that are meant.
import { lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, reasonOf } from './command';

const MODEL_FILE = /\.([ir]?lp|mps)(\.gz)?$/i;
/** What macOS and Emacs leave beside a file, under its own extension. */
const COMPANION = /^\.[_#]/;
const KINDS = '.lp, .rlp, .ilp or .mps file';

/** In the order given. A folder or a pattern adds no file that is listed already. */
export async function filesIn(given: readonly string[], onFailure: (failure: Failure) => void): Promise<string[]> {
  const files: string[] = [];
  const listed = new Set<string>();
  const expanded = new Set<string>();
  for (const path of given) {
    const found = await expand(path, onFailure);
    for (const file of found ?? [path]) {
      const key = identityOf(file);
      if ((found ? listed : expanded).has(key)) continue;
      files.push(file);
      listed.add(key);
      if (found) expanded.add(key);
    }
  }
  return files;
}

/** Nothing, for what is to be read as one file, whether or not it can be. */
async function expand(path: string, onFailure: (failure: Failure) => void): Promise<string[] | undefined> {
  if (isFolder(path) && path !== '-') {
    const files = walk(path, onFailure);
    if (!files.length) onFailure(new Failure(`the folder ${path} has no ${KINDS}`));
    return files;
  }
  if (path === '-' || exists(path) || !/[*?[{]/.test(path)) return undefined;
  const files = await matches(path, onFailure);
  if (!files.length) onFailure(new Failure(`no file matches ${path}`));
  return files;
}

async function matches(pattern: string, onFailure: (failure: Failure) => void): Promise<string[]> {
  const { pathsMatching } = await import('./glob');
  const found = await pathsMatching(pattern);
  // `models/*` means the models there, and not their README.
  const isWanted = (file: string): boolean => !pattern.endsWith('*') || MODEL_FILE.test(file);
  return found.flatMap((path) => (isFolder(path) ? walk(path, onFailure) : isWanted(path) ? [path] : []));
}

/** Links to folders are not followed, so that none can lead in a circle. */
function walk(folder: string, onFailure: (failure: Failure) => void): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    return entries.flatMap((entry) => {
      const { name } = entry;
      const path = join(folder, name);
      if (entry.isDirectory()) return name.startsWith('.') || name === 'node_modules' ? [] : walk(path, onFailure);
      const isFile = entry.isFile() || (entry.isSymbolicLink() && !isFolder(path));
      return isFile && MODEL_FILE.test(name) && !COMPANION.test(name) ? [path] : [];
    });
  } catch (error) {
    onFailure(new Failure(`cannot read ${folder}: ${reasonOf(error)}`));
    return [];
  }
}

/** The same for every path to one file. */
function identityOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}
