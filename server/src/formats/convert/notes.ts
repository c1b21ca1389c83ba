// What the user must know of a conversion that went through: who will not take it as it is meant.
import { DIALECTS } from '../../dialects';
import type { SolverName } from '../../dialects/dialect';
import type { ChunkedText } from '../../text/chunked-text';
import { count, listOf } from '../../text/wording';
import type { Places } from './places';

export interface Note {
  /** `negated` is no fault of any solver; `doubts` is for one that reads the file, but may not solve it rightly. */
  kind: 'refuses' | 'misreads' | 'doubts' | 'negated';
  solvers: SolverName[];
  message: string;
  /** Those of `solvers` that would take an MPS file written for them alone. */
  mendedFor: SolverName[];
}

/** One solver's trouble with one kind of thing, and every place in the original that has it. */
export interface Trouble {
  solver: SolverName;
  kind: Note['kind'];
  /** What the model has. */
  what: string;
  places: Places;
  /** What follows for the solver, as the rest of a sentence. The same words serve for several solvers. */
  effect: string;
  advice?: string;
  isMendable?: boolean;
}

/** One note for all the solvers that have the same trouble. */
export function notesOn(text: ChunkedText, troubles: Trouble[]): Note[] {
  const groups = new Map<string, Trouble[]>();
  for (const trouble of troubles) {
    const key = JSON.stringify([trouble.what, trouble.effect, trouble.places.count]);
    groups.set(key, [...(groups.get(key) ?? []), trouble]);
  }
  return [...groups.values()].map((group) => {
    const [{ kind, what, places, effect, advice }] = group;
    const solvers = group.map(({ solver }) => solver);
    const others =
      places.count > 1 ? `, and so ${places.count > 2 ? 'have' : 'has'} ${count(places.count - 1, 'other place')}` : '';
    const titles = listOf(solvers.map((solver) => DIALECTS[solver].title));
    const [first] = places;
    const line = text.lineNumber(first.start);
    return {
      kind,
      solvers,
      message: `${titles} ${effect}. Line ${line} has ${what}${others}.${advice ? ` ${advice}` : ''}`,
      mendedFor: group.flatMap(({ solver, isMendable }) => (isMendable ? solver : [])),
    };
  });
}
