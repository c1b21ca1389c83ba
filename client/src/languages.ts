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

export function isModelPath(path: string): boolean {
  return FILE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(`.${extension}`));
}
