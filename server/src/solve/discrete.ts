// Solves a problem with discrete choices, by as many searches as it takes to be sure.
import { largestOf, termCount, type Algebra, type Column } from '../model/algebra';
import { toleranceOf, type Answer, type DecideOptions } from './answer';
import { hasBigM } from './big-m';
import type { Settings, Solver } from './highs';
import { isFooledBy } from './leaks';
import { linearise, WIDEST_INTEGER } from './linearise';
import { withPlainColumns } from './problem';
import { certified, delegated, type Delegation } from './relaxations';
import { Search, type Pass } from './search';

/** A problem within these gets a search of our own, in which every bound has a certificate, for so many nodes. */
const TINY = { terms: 200, choices: 16, nodes: 300 };
/** Runs of HiGHS that have as little as can be in common. */
const OPINIONS: Settings['options'][] = [
  {},
  { presolve: 'off', random_seed: 1 },
  { mip_feasibility_tolerance: 1e-8, random_seed: 2 },
];
/** The share of the time left that a step may take, if another could still do without it. */
const GUESS_SHARE = 0.25;
const OPINION_SHARE = 0.5;

export function solveDiscrete(solver: Solver, model: Algebra, options: DecideOptions): Answer {
  const search = new Search(solver, model, options.onProgress);
  // The modeller's own big-Ms go to HiGHS once as they are, to see whether they fool it.
  const relax = delegated(solver, { isAsWritten: true, onProgress: options.onProgress });
  const isSuspect = !options.isTrial && hasBigM(search.root);
  const naive = isSuspect
    ? search.run({ relax, deadline: options.deadline, isDelegated: true, mostNodes: 1 })
    : undefined;
  const isOver = naive?.status === 'limit' || naive?.status === 'unbounded';
  const answer = isOver ? naive : searchUntilSure(solver, search, options, naive);
  const leaks = [...search.leaks.values()].filter((leak) => isFooledBy(model, leak, answer));
  return { ...answer, leaks, mistaken: naive && mistakeOf(model, naive, answer) };
}

function mistakeOf(model: Algebra, naive: Answer, { status, point }: Answer): Answer['mistaken'] {
  if (naive.status === 'infeasible') return point && 'infeasible';
  const claimed = naive.status === 'optimal' ? naive.point?.objective : undefined;
  if (claimed === undefined || !point) return undefined;
  return status === 'unbounded' || Math.abs(claimed - point.objective) > toleranceOf(model, claimed)
    ? claimed
    : undefined;
}

function searchUntilSure(
  solver: Solver,
  search: Search,
  { deadline, onProgress, isTrial }: DecideOptions,
  naive: Answer | undefined,
): Answer {
  const { root } = search;
  const ask = (delegation: Delegation, pass: Partial<Pass> = {}): Answer =>
    search.run({ relax: delegated(solver, { ...delegation, onProgress }), deadline, isDelegated: true, ...pass });
  const after = (share: number): number => performance.now() + share * (deadline - performance.now());
  const { linear, isComplete } = linearise(root, { tightens: true });
  const isSafe = isComplete && !hasBigM(linear);
  const isTiny = termCount(root) <= TINY.terms && choiceCount(root) <= TINY.choices;

  const first = isSafe ? ask({}, { mostNodes: 1 }) : undefined;
  if (first && first.status !== 'unknown' && (isTrial || !(isTiny || first.status === 'infeasible'))) return first;
  const proven = search.run({ relax: certified(solver), deadline, mostNodes: isTiny ? TINY.nodes : 1 });
  if (proven.status !== 'unknown') return { ...proven, nodes: first?.nodes ?? proven.nodes };
  if (first?.status === 'optimal' && first.point === proven.point) return first;

  // A good solution gives bounds, by its cost, to variables that have none.
  if (!isSafe && naive?.status !== 'optimal')
    ask({}, { within: boxed(root), mostNodes: 1, deadline: after(GUESS_SHARE) });
  let isDenied = first?.status === 'infeasible';
  let last = proven;
  const opinions = OPINIONS.slice(first && first.status !== 'unknown' ? 1 : 0);
  for (const options of opinions) {
    const isSpare = isDenied && options !== opinions.at(-1);
    last = ask({ options }, { deadline: isSpare ? after(OPINION_SHARE) : deadline });
    if (last.status === 'optimal' || last.status === 'unbounded') return last;
    if (last.status === 'infeasible' && (isDenied || isTrial)) return last;
    if (performance.now() >= deadline) break;
    isDenied ||= last.status === 'infeasible';
  }
  const claim =
    naive?.status === 'optimal' && naive.point === last.point
      ? 'optimal'
      : isDenied && !last.point
        ? 'infeasible'
        : undefined;
  return claim ? { ...last, status: 'unknown', claim } : last;
}

function choiceCount({ variables, sets }: Algebra): number {
  const members = sets.reduce((count, set) => count + set.variables.length - set.type, 0);
  return members + variables.filter(({ type }) => type !== 'continuous').length;
}

/** The part of the problem in which no value is far above what some row or bound asks for. */
function boxed(root: Algebra): Algebra {
  const needs = [...root.rows, ...root.variables].map(({ lower, upper }) => Math.max(lower, -upper, 0));
  const reach = Math.min(WIDEST_INTEGER, Math.ceil(Math.max(1e3, 10 * largestOf(needs))));
  const variables = root.variables.map((column): Column => ({
    ...column,
    lower: Math.max(column.lower, -reach),
    upper: Math.min(column.upper, reach),
  }));
  return { ...root, variables };
}
