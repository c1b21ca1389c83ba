// Solves a model with discrete choices, by as many searches as it takes to be sure.
import { largestOf, termCount, type Algebra, type Column } from '../model/algebra';
import { toleranceOf, type Answer, type DecideOptions } from './answer';
import { hasBigM } from './big-m';
import { WITHOUT_PRESOLVE, type Settings, type Solver } from './highs';
import { isFooledBy } from './leaks';
import { linearise, WIDEST_INTEGER } from './linearise';
import { hasOpenInteger } from './variants';
import { certified, delegated, type Delegation } from './relaxations';
import { Search, type Pass } from './search';

/** A model within these gets a search of our own, in which every bound has a certificate, for so many nodes. */
const TINY = { terms: 200, choices: 16, nodes: 300 };
/** Runs of HiGHS that have as little as can be in common. */
const OPINIONS: Settings['options'][] = [
  {},
  { ...WITHOUT_PRESOLVE, random_seed: 1 },
  { mip_feasibility_tolerance: 1e-8, random_seed: 2 },
];
/** The share of the time left that a search may take, if a later one could do without it. */
const SIDE_SHARE = 0.25;

export function solveDiscrete(solver: Solver, model: Algebra, options: DecideOptions): Answer {
  const inquiry = new Inquiry(solver, model, options);
  const { search } = inquiry;
  // The modeller's own big-Ms go to HiGHS once as they are, to see whether they fool it.
  const isSuspect = !options.isTrial && hasBigM(search.root);
  const naive = isSuspect ? inquiry.ask({ isAsWritten: true }, { mostNodes: 1 }, SIDE_SHARE) : undefined;
  const answer = naive?.status === 'unbounded' ? naive : inquiry.conclude(naive);
  const leaks = [...search.leaks.values()].filter((leak) => isFooledBy(model, leak, answer));
  return { ...answer, leaks, mistaken: naive && mistakeOf(model, naive, answer) };
}

class Inquiry {
  readonly search: Search;

  constructor(
    private readonly solver: Solver,
    model: Algebra,
    private readonly options: DecideOptions,
  ) {
    this.search = new Search(solver, model, options.onProgress);
  }

  /** One search by HiGHS, in a `share` of the time left. */
  ask(delegation: Delegation, pass: Partial<Pass> = {}, share = 1): Answer {
    const { deadline, onProgress } = this.options;
    return this.search.run({
      relax: delegated(this.solver, { ...delegation, onProgress }),
      deadline: deadline - (1 - share) * Math.max(0, deadline - performance.now()),
      isDelegated: true,
      ...pass,
    });
  }

  /** `naive` is what HiGHS made of the model's own big-Ms. It settles nothing. */
  conclude(naive: Answer | undefined): Answer {
    const { root } = this.search;
    const { deadline, isTrial } = this.options;
    const { linear, lacking } = linearise(root, { tightens: true });
    const isSafe = lacking === undefined && !hasBigM(linear);
    const isTiny = termCount(root) <= TINY.terms && choiceCount(root) <= TINY.choices;

    const first = isSafe ? this.ask({}, isTiny ? { mostNodes: 1 } : {}) : undefined;
    const isInDoubt = first?.status === 'infeasible' || (isTiny && first?.status === 'optimal');
    if (first && first.status !== 'unknown' && (isTrial || !isInDoubt)) return first;

    const proven = this.search.run({ relax: certified(this.solver), deadline, mostNodes: isTiny ? TINY.nodes : 1 });
    const isProven = proven.status !== 'unknown' && proven.status !== 'limit';
    if (isProven) return { ...proven, nodes: first?.nodes ?? proven.nodes };
    if (first?.status === 'optimal' && first.point === proven.point) return first;

    // A good solution gives bounds, by its cost, to variables that have none.
    if (!isSafe && naive?.status !== 'optimal') this.ask({}, { within: boxed(root), mostNodes: 1 }, SIDE_SHARE);
    const last = this.gatherOpinions(first?.status === 'infeasible');
    const isUnsettled = last.status === 'unknown' || last.status === 'limit';
    const isUnrefuted = isUnsettled && naive?.status === 'optimal' && naive.point === last.point;
    return isUnrefuted ? { ...last, status: 'unknown', claim: 'optimal' } : last;
  }

  /** It takes two to call a model infeasible. `isDenied` if the first has done so already. */
  private gatherOpinions(isDenied: boolean): Answer {
    let last: Answer = { status: 'unknown' };
    // Without presolve, HiGHS follows an integer that has no bounds until its memory is gone.
    const isEndless = hasOpenInteger(this.search.root);
    for (const options of OPINIONS.slice(isDenied ? 1 : 0).filter((each) => !(isEndless && each?.presolve))) {
      const isSpare = isDenied && options !== OPINIONS.at(-1);
      last = this.ask({ options }, {}, isSpare ? 2 * SIDE_SHARE : 1);
      if (last.status === 'optimal' || last.status === 'unbounded') return last;
      if (last.status === 'infeasible' && (isDenied || this.options.isTrial)) return last;
      if (last.status === 'limit' && !isSpare) break;
      isDenied ||= last.status === 'infeasible';
    }
    return isDenied && !last.point ? { ...last, status: 'unknown', claim: 'infeasible' } : last;
  }
}

function mistakeOf(model: Algebra, naive: Answer, { status, point }: Answer): Answer['mistaken'] {
  if (naive.status === 'infeasible') return point && 'infeasible';
  const claimed = naive.status === 'optimal' ? naive.point?.objective : undefined;
  if (claimed === undefined || !point) return undefined;
  return status === 'unbounded' || Math.abs(claimed - point.objective) > toleranceOf(model, claimed)
    ? claimed
    : undefined;
}

function choiceCount({ variables, sets }: Algebra): number {
  const members = sets.reduce((count, set) => count + set.variables.length - set.type, 0);
  return members + variables.filter(({ type }) => type !== 'continuous').length;
}

/** The part of the model in which no value is far above what some row or bound asks for. */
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
