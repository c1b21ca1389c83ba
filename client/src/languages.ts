// The ids and the file names of the two languages that package.json gives the editor.
import type { TextDocument } from 'vscode';
import { contributes } from '../../package.json';

/** Both LP languages share it. */
export const LP_LANGUAGE = 'lp-model';
export const MPS_LANGUAGE = 'lp-mps';
export const LANGUAGE_IDS = [LP_LANGUAGE, MPS_LANGUAGE];

/** Without the dot. */
export const FILE_EXTENSIONS = contributes.languages.flatMap(({ extensions }) =>
  extensions.map((each) => each.slice(1)),
);

export function isModel({ languageId }: TextDocument): boolean {
  return LANGUAGE_IDS.includes(languageId);
}

/** The language that a file has by its name, or would have once unpacked. */
export function languageOfPath(path: string): string | undefined {
  const plain = path.toLowerCase().replace(/\.gz$/, '');
  return contributes.languages.find(({ extensions }) => extensions.some((each) => plain.endsWith(each)))?.id;
}

export function isModelPath(path: string): boolean {
  return languageOfPath(path) !== undefined;
}

export function isGzipPath(path: string): boolean {
  return /\.gz$/i.test(path);
}
