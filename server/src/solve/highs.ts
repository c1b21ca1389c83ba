// The one place that talks to HiGHS. It is given arrays, never text, which it would read in its own way.
// What it returns is a claim, which the caller confirms.
import type { Basis, Highs, Model as HighsModel } from 'highs';
import type { Algebra } from '../model/algebra';
import { isIntegral } from '../model/domain';
import { inputOf, type Scales } from './highs-input';

export interface Progress {
  seconds: number;
  /** The best solution so far, and the best that any solution can be. */
  objective?: number;
  bound?: number;
  gap?: number;
  nodes?: number;
}

export interface Run extends Pick<Progress, 'bound' | 'nodes'> {
  status: 'optimal' | 'infeasible' | 'unbounded-or-infeasible' | 'limit' | 'failed';
  values?: Float64Array;
  duals?: Float64Array;
  basis?: Basis;
  /** For an infeasible linear model, if asked for: a weight for each row, not zero for those that prove it. */
  proof?: Float64Array;
}

/** One way to run HiGHS. */
export interface Settings {
  /** By their names in HiGHS. */
  options?: Record<string, string | number | boolean>;
  /** Solves in units in which the largest bound is of moderate size. */
  shrinks?: boolean;
}

export interface RunOptions extends Settings {
  /** In the time of `performance.now()`. */
  deadline: number;
  onProgress?: (progress: Omit<Progress, 'seconds'>) => void;
  wantsProof?: boolean;
  /** Where an earlier run on the same model ended. */
  basis?: Basis;
}

/** Runs `work`, but ends it after so many milliseconds. It then gives nothing. */
export type Watchdog = <T>(work: () => T, milliseconds: number) => T | undefined;

/** For a search. Without presolve, the heuristics that solve a smaller model call themselves until the stack is gone. */
export const WITHOUT_PRESOLVE = {
  presolve: 'off',
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** HiGHS refuses a larger coefficient, and drops a smaller one. */
export const LARGEST = 1e15;
export const SMALLEST = 1e-12;

const PROGRESS_INTERVAL = 250;
/** HiGHS's search has loops that ignore its time limit. This many milliseconds past it, it is taken to be in one. */
const OVERTIME = 10_000;
const USUAL_OPTIONS = {
  output_flag: false,
  small_matrix_value: SMALLEST,
  // Otherwise it takes 1e20 for infinity. The dialect has already said which numbers are that.
  infinite_bound: Number.MAX_VALUE,
  infinite_cost: Number.MAX_VALUE,
  mip_rel_gap: 1e-9,
};
/** HiGHS's model statuses. */
const STATUSES: Partial<Record<number, Run['status']>> = {
  7: 'optimal',
  8: 'infeasible',
  9: 'unbounded-or-infeasible',
  10: 'unbounded-or-infeasible',
  13: 'limit',
};
const FEASIBLE_SOLUTION = 2;

export class Solver {
  /** HiGHS crashed or had to be ended, which leaves it in no state to be used. */
  isSpent = false;

  private constructor(
    private readonly highs: Highs,
    private readonly watchdog: Watchdog,
  ) {}

  /** `location` is the path or the address of `highs.wasm`. */
  static async load(location: string, watchdog: Watchdog = (work) => work()): Promise<Solver> {
    // Only here, so that work which needs no solver does not wait for it.
    const { default: loadHighs } = await import('highs');
    const silent = (): void => undefined;
    return new Solver(await loadHighs({ locateFile: () => location, print: silent, printErr: silent }), watchdog);
  }

  /** `algebra` has no sets, no indicators and no semi variables. */
  run(algebra: Algebra, options: RunOptions): Run {
    if (performance.now() >= options.deadline) return { status: 'limit' };
    if (this.isSpent) return { status: 'failed' };
    const { data, scales } = inputOf(algebra, options.shrinks ?? false);
    const { maximize, minimize } = this.highs.constants.objectiveSense;
    const model = this.highs.createModel();
    try {
      const seconds = Math.min(1e9, Math.max(options.deadline - performance.now(), 1) / 1000);
      model.options.set({ ...USUAL_OPTIONS, ...options.options, time_limit: seconds });
      model.passModel({ ...data, sense: algebra.sense === 'max' ? maximize : minimize });
      if (options.basis) model.setBasis(options.basis);
      const isMip = algebra.variables.some(({ type }) => isIntegral(type));
      if (!isMip) return this.optimise(model, scales, options);
      const run = this.watchdog(() => this.search(model, scales, options), 1000 * seconds + OVERTIME);
      this.isSpent = !run;
      return run ?? { status: 'limit' };
    } catch (error) {
      this.isSpent = error instanceof WebAssembly.RuntimeError;
      if (this.isSpent || error instanceof this.highs.errors.HighsError) return { status: 'failed' };
      throw error;
    } finally {
      if (!this.isSpent) model.dispose();
    }
  }

  private optimise(model: HighsModel, scales: Scales, { wantsProof }: RunOptions): Run {
    const status = STATUSES[model.run().modelStatus] ?? 'failed';
    if (status === 'infeasible') {
      const ray = wantsProof ? model.getDualRay()?.values : undefined;
      return { status, proof: ray?.map((weight, i) => weight * scales.rows[i]) };
    }
    if (status === 'unbounded-or-infeasible' || (status === 'limit' && !hasSolution(model))) return { status };
    // Where HiGHS doubts its own result, the caller may still be able to confirm it.
    const { colValue, rowDual } = model.getSolution();
    return {
      status,
      values: colValue.map((value) => value / scales.values),
      duals: rowDual.map((dual, i) => (dual * scales.rows[i]) / scales.objective),
      basis: status === 'optimal' && model.info.get('basis_validity') ? model.getBasis() : undefined,
    };
  }

  private search(model: HighsModel, scales: Scales, { onProgress }: RunOptions): Run {
    const unscaled = (value: unknown): number | undefined => finite(Number(value) / scales.objective);
    let reported = performance.now();
    const report = ({ data }: { data: Partial<Record<string, unknown>> }): undefined => {
      const now = performance.now();
      if (now - reported < PROGRESS_INTERVAL) return;
      reported = now;
      onProgress?.({
        objective: unscaled(data.mip_primal_bound),
        bound: unscaled(data.mip_dual_bound),
        gap: finite(data.mip_gap),
        nodes: finite(data.mip_node_count),
      });
    };
    const { modelStatus } = model.run(onProgress && { [this.highs.constants.callbackType.mipInterrupt]: report });
    const status = STATUSES[modelStatus] ?? 'failed';
    if (status === 'failed') return { status };
    return {
      status,
      bound: status === 'optimal' || status === 'limit' ? unscaled(model.info.get('mip_dual_bound')) : undefined,
      nodes: Math.max(0, Number(model.info.get('mip_node_count'))),
      values: status === 'optimal' || hasSolution(model) ? model.getSolution().colValue : undefined,
    };
  }
}

function hasSolution(model: HighsModel): boolean {
  return model.info.get('primal_solution_status') === FEASIBLE_SOLUTION;
}

function finite(value: unknown): number | undefined {
  return Number.isFinite(Number(value)) ? Number(value) : undefined;
}
