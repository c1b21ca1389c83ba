import type { Obstacle } from '../checks/unclear';
import { Catalogue, type Member } from '../inspect/catalogue';
import { countOf, matchesOf, membersOf, nearNames } from '../inspect/named';
import { doubtsOf, type Doubt } from './doubts';
import type { Input } from './input';
import { readModel } from './read';

export interface UnknownName {
  name: string;
  /** What may have been meant. */
  near: string[];
}

export interface Shown {
  catalogue: Catalogue;
  /** In the order asked. There may be millions, so each is made as it is wanted. */
  members: () => Iterable<Member>;
  isEmpty: boolean;
  unknown: UnknownName[];
  /** With one, the model is what could be read. */
  firstMistake: Obstacle | undefined;
  doubts: Doubt[];
}

/** Looking for near names reads every name, so only the first few that are unknown get any. */
const MOST_ADVISED = 3;

/** In a file that is cut off, a row may lack terms, and a variable its bounds. */
export function show(input: Input, names: readonly string[]): Shown | { obstacles: Obstacle[] } {
  const file = readModel(input);
  if (file.isCutOff) return { obstacles: file.mistakes };
  const catalogue = new Catalogue(file);
  const matches = matchesOf(catalogue, names);
  const missing = names.filter((_, at) => !countOf(matches[at]));
  return {
    catalogue,
    members: () => membersOf(matches),
    isEmpty: missing.length === names.length,
    unknown: [...new Set(missing)].map((name, at) => ({
      name,
      near: at < MOST_ADVISED ? nearNames(catalogue, name) : [],
    })),
    firstMistake: file.mistakes.at(0),
    doubts: doubtsOf(file),
  };
}
