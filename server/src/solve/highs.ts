// The one place that talks to HiGHS. It is given arrays, never text, which it would read in its own way.
import loadHighs from 'highs';
import { symmetricMatrix } from './convexity';
import { SMALLEST, type Problem } from './problem';

type Highs = Awaited<ReturnType<typeof loadHighs>>;
type HighsModel = ReturnType<Highs['createModel']>;

export interface Progress {
  seconds: number;
  /** The best solution so far, and the best that any solution can be. */
  objective?: number;
  bound?: number;
  gap?: number;
  nodes?: number;
}

export interface Run extends Progress {
  status: 'optimal' | 'infeasible' | 'unbounded-or-infeasible' | 'limit';
  values?: Float64Array;
  duals?: Float64Array;
  /** For an infeasible linear problem, if asked for: a weight for each row, not zero for those that prove it. */
  proof?: Float64Array;
}

export interface RunOptions {
  /** In the time of `performance.now()`. */
  deadline: number;
  onProgress?: (progress: Progress) => void;
  wantsProof?: boolean;
}

class SolverFailure extends Error {}

const PROGRESS_INTERVAL = 250;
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
  private constructor(private readonly highs: Highs) {}

  /** `location` is the path or the address of `highs.wasm`. */
  static async load(location: string): Promise<Solver> {
    const silent = (): void => undefined;
    return new Solver(await loadHighs({ locateFile: () => location, print: silent, printErr: silent }));
  }

  /** `problem` has no sets and no indicators. */
  run(problem: Problem, options: RunOptions): Run {
    if (performance.now() >= options.deadline) return { status: 'limit', seconds: 0 };
    const { columns, rows } = problem;
    const isEmpty = ({ lower, upper }: { lower: number; upper: number }): boolean =>
      lower > upper || lower === Infinity || upper === -Infinity;
    if (columns.some(isEmpty) || rows.some(isEmpty)) return { status: 'infeasible', seconds: 0 };
    if (options.wantsProof) return this.attempt(problem, options, false);
    try {
      return this.attempt(problem, options, true);
    } catch {
      // HiGHS's presolve can return a solution that its own check then rejects.
      return this.attempt(problem, options, false);
    }
  }

  private attempt(problem: Problem, options: RunOptions, presolves: boolean): Run {
    const started = performance.now();
    // HiGHS does not solve a model without columns.
    const model = this.createModel(
      problem.columns.length
        ? problem
        : { ...problem, columns: [{ cost: 0, lower: 0, upper: 0, isInteger: false, isSemi: false }] },
    );
    try {
      model.options.set({ presolve: presolves ? 'choose' : 'off' });
      return { ...this.solve(model, problem, options), seconds: (performance.now() - started) / 1000 };
    } catch (error) {
      throw error instanceof SolverFailure
        ? error
        : new SolverFailure(`HiGHS stopped: ${error instanceof Error ? error.message : String(error)}`);
    } finally {
      model.dispose();
    }
  }

  private solve(
    model: HighsModel,
    problem: Problem,
    { deadline, onProgress, wantsProof }: RunOptions,
  ): Omit<Run, 'seconds'> {
    const started = performance.now();
    const isMip = problem.columns.some(({ isInteger, isSemi }) => isInteger || isSemi);
    model.options.set({
      time_limit: Math.min(1e9, Math.max(deadline - started, 1) / 1000),
      mip_rel_gap: 1e-9,
    });
    let reported = started;
    const report = ({ data }: { data: Partial<Record<string, unknown>> }): undefined => {
      const now = performance.now();
      if (now - reported < PROGRESS_INTERVAL) return;
      reported = now;
      const [objective, bound, gap, nodes] = [
        data.mip_primal_bound,
        data.mip_dual_bound,
        data.mip_gap,
        data.mip_node_count,
      ].map(finite);
      onProgress?.({ seconds: (now - started) / 1000, objective, bound, gap, nodes });
    };
    model.run(onProgress && isMip ? { [this.highs.constants.callbackType.mipInterrupt]: report } : undefined);

    const code = model.getModelStatus();
    const status = STATUSES[code];
    if (!status)
      throw new SolverFailure(
        `HiGHS could not solve the model (its status ${code}). Very large or very small numbers are the usual cause.`,
      );
    const info = (name: string): number | undefined => finite(model.info.get(name));
    const search = isMip ? { bound: info('mip_dual_bound'), gap: info('mip_gap'), nodes: info('mip_node_count') } : {};
    if (status === 'infeasible')
      return { status, nodes: search.nodes, proof: wantsProof ? model.getDualRay()?.values : undefined };
    if (
      status === 'unbounded-or-infeasible' ||
      (status === 'limit' && info('primal_solution_status') !== FEASIBLE_SOLUTION)
    )
      return { status, ...search };
    const { colValue, rowDual } = model.getSolution();
    return {
      status,
      ...search,
      objective: model.getObjectiveValue(),
      values: colValue,
      duals: isMip || status === 'limit' ? undefined : rowDual,
    };
  }

  private createModel({ sense, offset, quadratic, columns, rows }: Problem): HighsModel {
    const { objectiveSense } = this.highs.constants;
    const hessian = symmetricMatrix(quadratic);
    const triangle = columns.map((_, j) =>
      [...(hessian.get(j) ?? [])].filter(([i]) => i >= j).sort(([a], [b]) => a - b),
    );
    const model = this.highs.createModel();
    model.options.set({ small_matrix_value: SMALLEST });
    model.passModel({
      numCols: columns.length,
      numRows: rows.length,
      sense: sense === 'max' ? objectiveSense.maximize : objectiveSense.minimize,
      offset,
      colCost: Float64Array.from(columns, ({ cost }) => cost),
      colLower: Float64Array.from(columns, ({ lower }) => lower),
      colUpper: Float64Array.from(columns, ({ upper }) => upper),
      rowLower: Float64Array.from(rows, ({ lower }) => lower),
      rowUpper: Float64Array.from(rows, ({ upper }) => upper),
      integrality: Int32Array.from(columns, ({ isInteger, isSemi }) => Number(isInteger) + 2 * Number(isSemi)),
      matrix: { format: 'csr', numRows: rows.length, numCols: columns.length, ...compress(rows) },
      hessian: hessian.size
        ? {
            format: 'triangular',
            dimension: columns.length,
            ...compress(
              triangle.map((cells) => ({
                variables: cells.map(([i]) => i),
                coefficients: cells.map(([, value]) => value),
              })),
            ),
          }
        : undefined,
    });
    return model;
  }
}

function compress(rows: { variables: number[]; coefficients: number[] }[]): {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
} {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach(({ variables }, i) => (starts[i + 1] = starts[i] + variables.length));
  const [indices, values] = [new Int32Array(starts[rows.length]), new Float64Array(starts[rows.length])];
  rows.forEach(({ variables, coefficients }, i) => {
    indices.set(variables, starts[i]);
    values.set(coefficients, starts[i]);
  });
  return { starts, indices, values };
}

function finite(value: unknown): number | undefined {
  return Number.isFinite(Number(value)) ? Number(value) : undefined;
}
