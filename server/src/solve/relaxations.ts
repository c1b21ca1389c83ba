// Two ways to bound one case of a discrete problem: by a certificate, or on the word of HiGHS's own search.
import { provesInfeasible } from '../analysis/certificate';
import type { Algebra } from '../model/algebra';
import type { Answer } from './answer';
import { laddered } from './big-m';
import { solveContinuous } from './continuous';
import { WITHOUT_PRESOLVE, type RunOptions, type Solver } from './highs';
import { linearise } from './linearise';
import { continuousPart, hasOpenInteger, isDiscrete, withoutObjective } from './problem';
import { findRay } from './ray';
import { withWholeSides } from './whole-rows';

/** Its `values` are those of a looser problem, so they may be no solution. */
export interface Relaxed extends Pick<Answer, 'status' | 'bound' | 'ray' | 'nodes'> {
  values?: ArrayLike<number>;
}

/** `cutoff` is the objective of a known solution. */
export type Relaxation = (problem: Algebra, deadline: number, cutoff: number | undefined) => Relaxed;

/** Drops every discrete choice. Each bound is then confirmed, and nothing rests on a linearisation. */
export function certified(solver: Solver): Relaxation {
  return (problem, deadline) => {
    const { point, ...answer } = solveContinuous(solver, continuousPart(withWholeSides(problem)), { deadline });
    return { ...answer, values: point?.values };
  };
}

export interface Delegation extends Pick<RunOptions, 'options' | 'onProgress'> {
  /** Leaves the problem's own big-Ms as they are, as any solver would get them. */
  isAsWritten?: boolean;
}

/** Gives HiGHS every choice that can be made linear. */
export function delegated(solver: Solver, { isAsWritten, options, onProgress }: Delegation): Relaxation {
  return (problem, deadline, cutoff) => {
    const loose = continuousPart(problem);
    if (provesInfeasible(loose)) return { status: 'infeasible' };
    const { linear } = linearise(problem, { cutoff, tightens: !isAsWritten });
    if (!isDiscrete(linear)) return certified(solver)(problem, deadline, cutoff);
    const given = isAsWritten ? linear : laddered(linear);
    const hasLadder = given.variables.length > linear.variables.length;
    const settings = { deadline, onProgress, options: { ...options, ...(hasLadder && WITHOUT_PRESOLVE) } };
    const run = solver.run(given, settings);
    if (run.status === 'failed') return certified(solver)(problem, deadline, cutoff);
    // HiGHS may call an unbounded problem infeasible, and may miss that an integer can run away.
    const mayRunAway = run.status === 'optimal' ? hasOpenInteger(problem) : run.status !== 'limit';
    const ray = mayRunAway ? findRay(solver, loose, deadline) : undefined;
    if (!ray && run.status !== 'unbounded-or-infeasible') return { ...run, status: run.status };
    const { status, values, nodes } = run.values ? run : solver.run(withoutObjective(given), settings);
    if (values) return { status: ray ? 'unbounded' : 'unknown', values, ray, nodes };
    return { status: status === 'limit' ? 'limit' : status === 'failed' ? 'unknown' : 'infeasible', nodes };
  };
}
