// Two ways to bound one case of a discrete model: by a certificate, or on the word of HiGHS's own search.
import { provesInfeasible } from '../analysis/certificate';
import type { Algebra } from '../model/algebra';
import type { Answer } from './answer';
import { laddered } from './big-m';
import { solveContinuous } from './continuous';
import { WITHOUT_PRESOLVE, type RunOptions, type Solver } from './highs';
import { linearise } from './linearise';
import { continuousPart, hasOpenInteger, isDiscrete, withoutObjective } from './variants';
import { findRay } from './ray';
import { withWholeSides } from './whole-rows';

/** Its `values` are those of a looser model, so they may be no solution. */
export interface Relaxed extends Pick<Answer, 'status' | 'bound' | 'ray' | 'nodes'> {
  values?: ArrayLike<number>;
}

/** `cutoff` is the objective of a known solution. */
export type Relaxation = (algebra: Algebra, deadline: number, cutoff: number | undefined) => Relaxed;

/** Drops every discrete choice. Each bound is then confirmed, and nothing rests on a linearisation. */
export function certified(solver: Solver): Relaxation {
  return (algebra, deadline) => {
    const { point, ...answer } = solveContinuous(solver, continuousPart(withWholeSides(algebra)), { deadline });
    return { ...answer, values: point?.values };
  };
}

export interface Delegation extends Pick<RunOptions, 'options' | 'onProgress'> {
  /** Leaves the model's own big-Ms as they are, as any solver would get them. */
  isAsWritten?: boolean;
}

/** Gives HiGHS every choice that can be made linear. */
export function delegated(solver: Solver, { isAsWritten, options, onProgress }: Delegation): Relaxation {
  return (algebra, deadline, cutoff) => {
    const loose = continuousPart(algebra);
    if (provesInfeasible(loose)) return { status: 'infeasible' };
    const { linear } = linearise(algebra, { cutoff, tightens: !isAsWritten });
    if (!isDiscrete(linear)) return certified(solver)(algebra, deadline, cutoff);
    const given = isAsWritten ? linear : laddered(linear);
    const hasLadder = given.variables.length > linear.variables.length;
    const settings = { deadline, onProgress, options: { ...options, ...(hasLadder && WITHOUT_PRESOLVE) } };
    const run = solver.run(given, settings);
    if (run.status === 'failed') return certified(solver)(algebra, deadline, cutoff);
    // HiGHS may call an unbounded model infeasible, and may miss that an integer can run away.
    const mayRunAway = run.status === 'optimal' ? hasOpenInteger(algebra) : run.status !== 'limit';
    const ray = mayRunAway ? findRay(solver, loose, deadline) : undefined;
    if (!ray && run.status !== 'unbounded-or-infeasible') return { ...run, status: run.status };
    const { status, values, nodes } = run.values ? run : solver.run(withoutObjective(given), settings);
    if (values) return { status: ray ? 'unbounded' : 'unknown', values, ray, nodes };
    return { status: status === 'limit' ? 'limit' : status === 'failed' ? 'unknown' : 'infeasible', nodes };
  };
}
