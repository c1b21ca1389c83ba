// A case is a way of writing MPS on which readers differ, with what each of them does about it.
import type { Code } from '../../codes';
import { SOLVER_NAMES, type SolverName } from '../../dialect';
import { mpsRulingOn } from '..';
import { MPS_FEATURES, type MpsFeature } from '../../mps/features';

/**
 * What a reader makes of a case. The model follows each of these but `garbled`, which stands for something else that
 * nobody could have meant; there it has the usual meaning.
 */
export type Meaning =
  'usual' | 'garbled' | 'ignored' | 'kept' | 'first' | 'last' | 'sum' | 'narrowed' | 'mirrored' | 'unbounded' | 'one';

export interface Deviation {
  meaning: Exclude<Meaning, 'usual'>;
  by: readonly SolverName[];
  /** The rest of a sentence that starts with the readers and "will". */
  will: string;
}

export interface MpsCase {
  code: Code;
  /**
   * - `mistake`: an error that leaves the model in doubt, unless the dialect's reader is known to take it in some way.
   * - `flaw`: an error in a model that is clear.
   * - `slip`: a warning at each place, in any dialect.
   * - `doubtful` and `remark`: a warning or a note, once a file, where no solver is named.
   * - `common`: nothing, except for a reader that objects.
   */
  kind: 'mistake' | 'flaw' | 'slip' | 'doubtful' | 'remark' | 'common';
  /** What is written. `{}` is the text, and `{detail}` is what the finding adds, here and in the advice. */
  problem: string;
  /** What the readers that are not listed do, where that needs saying: the rest of a sentence, after "will". */
  usually?: string;
  advice: string;
  refusedBy?: readonly SolverName[];
  deviations?: readonly Deviation[];
}

export function allBut(...solvers: SolverName[]): SolverName[] {
  return SOLVER_NAMES.filter((solver) => !solvers.includes(solver));
}

export function deviation(meaning: Deviation['meaning'], by: readonly SolverName[], will: string): Deviation {
  return { meaning, by, will };
}

/** The readers that refuse a feature, by the tables that the writer goes by too. */
export function refusing(feature: MpsFeature): SolverName[] {
  return SOLVER_NAMES.filter((solver) => mpsRulingOn(solver, feature).verdict === 'refuses');
}

/** A feature that a model has no plainer way to state. */
export function extension(feature: MpsFeature, code: Code, advice: string, ...deviations: Deviation[]): MpsCase {
  const { what, form } = MPS_FEATURES[feature];
  const problem = `This is ${what}, written with ${form}`;
  return { code, kind: 'common', problem, advice, refusedBy: refusing(feature), deviations };
}
