// Puts a case's message together: what is written, what the readers make of it, and what to do.
import { DIALECTS } from '../../dialects';
import { SOLVER_NAMES, type SolverName } from '../../dialects/dialect';
import { MPS_CASES, treatmentOf, type CaseName } from '../../dialects/mps/cases';
import { PASTED, PASTED_PATTERN } from '../../syntax/pasted';
import { codePoint, count, listOf, quote } from '../../text/wording';

const MOST_NAMED = 6;

interface Particulars {
  text: string;
  detail: string;
  /** How many other places the message stands for. */
  more: number;
}

/** Of one solver, or else of them all. */
export function caseMessage(name: CaseName, solver: SolverName | undefined, particulars: Particulars): string {
  const { text, detail, more } = particulars;
  const { code, kind, problem, advice } = MPS_CASES[name];
  const fill = (words: string): string => words.replace(/\{(detail)?\}/g, (_, key) => (key ? detail : quote(text)));
  const clauses = deedsOn(name, solver ? [solver] : SOLVER_NAMES);
  const sentences = [
    `${fill(problem)}.`,
    clauses.length
      ? `${clauses.join('; ').replace(/^(most|every)/, (word) => word[0].toUpperCase() + word.slice(1))}.`
      : '',
    (kind === 'mistake' && code !== 'missing-end' && pastedNote(text)) || fill(advice),
    more ? `The same goes for ${count(more, 'more place')}.` : '',
  ];
  return sentences.filter(Boolean).join(' ');
}

/** What a word processor or a web page has left in a text that makes no sense; else nothing. */
export function pastedNote(text: string): string {
  const character = PASTED_PATTERN.exec(text)?.[0];
  return character ? `It holds ${describeCharacter(character)}; retype that as plain ASCII.` : '';
}

export function describeCharacter(character: string): string {
  return `the ${PASTED.get(character)?.name ?? 'character'} (${codePoint(character)})`;
}

/** A clause for each thing that some of `solvers` do. */
function deedsOn(name: CaseName, solvers: readonly SolverName[]): string[] {
  const { usually, deviations = [] } = MPS_CASES[name];
  const clause = (treatment: ReturnType<typeof treatmentOf>, will: string | undefined): string[] => {
    const found = solvers.filter((solver) => treatmentOf(solver, name) === treatment);
    if (!found.length || !will) return [];
    return [`${readersIn(found)} will ${will}`];
  };
  return [
    ...clause('usual', usually),
    ...deviations.flatMap((deviation) => clause(deviation, deviation.will)),
    ...clause('refuses', 'refuse the file'),
  ];
}

function readersIn(solvers: readonly SolverName[]): string {
  if (solvers.length === SOLVER_NAMES.length) return 'every reader';
  return solvers.length > MOST_NAMED ? 'most readers' : listOf(solvers.map((solver) => DIALECTS[solver].title));
}
