// A model as arrays for HiGHS. Its tolerances are absolute, so numbers far from 1 are scaled, always by a power of
// two, which loses nothing.
import type { ModelData } from 'highs';
import { largestOf, type Algebra, type Sum } from '../model/algebra';
import { isIntegral } from '../model/domain';
import { symmetricMatrix } from './convexity';
import { isFixed } from './variants';

/** HiGHS's objective is ours times `objective`, its row i is ours times `rows[i]`, and its values ours times `values`. */
export interface Scales {
  objective: number;
  rows: number[];
  values: number;
}

/** A row or an objective whose largest coefficient is outside these is scaled. */
const SMALL = 1e-2;
const HUGE = 1e12;
/** What the largest bound or side is brought down to, if asked. */
const SHRUNK = 1e5;

/** `shrinks` is for continuous models only. */
export function inputOf(algebra: Algebra, shrinks: boolean): { data: Omit<ModelData, 'sense'>; scales: Scales } {
  // HiGHS does not solve a model without columns.
  const columns = algebra.variables.length ? algebra.variables : [{ type: 'continuous', lower: 0, upper: 0 } as const];
  const rows = algebra.rows.map(({ variables, coefficients, lower, upper }) => {
    // A fixed variable moves to the sides, and takes its big-M with it.
    const row = { variables: [] as number[], coefficients: [] as number[], lower, upper };
    variables.forEach((variable, k) => {
      if (isFixed(columns[variable])) {
        row.lower -= coefficients[k] * columns[variable].lower;
        row.upper -= coefficients[k] * columns[variable].lower;
      } else {
        row.variables.push(variable);
        row.coefficients.push(coefficients[k]);
      }
    });
    return row;
  });
  const limits = shrinks ? [...columns, ...rows].flatMap(({ lower, upper }) => [lower, upper]) : [];
  const values = Math.min(1, powerOfTwo(SHRUNK / (largestOf(limits.filter(Number.isFinite)) || 1)));
  const [{ variables, coefficients, quadratic = [], offset }] = algebra.objectives;
  const own = scaleFor([...coefficients, ...quadratic.map(([, , coefficient]) => coefficient / values)]);
  const scales = { objective: own * values, rows: rows.map((row) => scaleFor(row.coefficients) * values), values };
  const colCost = new Float64Array(columns.length);
  variables.forEach((variable, k) => (colCost[variable] = coefficients[k] * own));
  const hessian = symmetricMatrix(
    quadratic.filter(([, , coefficient]) => coefficient !== 0),
    own / values,
  );
  const triangle = (): Sum[] =>
    columns.map((_, j) => {
      const cells = [...(hessian.get(j) ?? [])].filter(([i]) => i >= j).sort(([a], [b]) => a - b);
      return { variables: cells.map(([i]) => i), coefficients: cells.map(([, value]) => value) };
    });
  const size = { numRows: rows.length, numCols: columns.length };
  const data: Omit<ModelData, 'sense'> = {
    ...size,
    offset: offset * scales.objective,
    colCost,
    colLower: Float64Array.from(columns, ({ lower }) => lower * values),
    colUpper: Float64Array.from(columns, ({ upper }) => upper * values),
    rowLower: Float64Array.from(rows, ({ lower }, i) => lower * scales.rows[i]),
    rowUpper: Float64Array.from(rows, ({ upper }, i) => upper * scales.rows[i]),
    integrality: Int32Array.from(columns, ({ type }) => Number(isIntegral(type))),
    matrix: { format: 'csr', ...size, ...compress(rows, (i) => scales.rows[i] / values) },
    hessian: hessian.size ? { format: 'triangular', dimension: columns.length, ...compress(triangle()) } : undefined,
  };
  return { data, scales };
}

function scaleFor(coefficients: number[]): number {
  const largest = largestOf(coefficients) || 1;
  return largest < SMALL ? powerOfTwo(1 / largest) : largest > HUGE ? powerOfTwo(HUGE / largest) : 1;
}

function powerOfTwo(near: number): number {
  return 2 ** Math.round(Math.log2(near));
}

function compress(
  rows: Sum[],
  scaleOf: (row: number) => number = () => 1,
): { starts: Int32Array; indices: Int32Array; values: Float64Array } {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach(({ variables }, i) => (starts[i + 1] = starts[i] + variables.length));
  const indices = new Int32Array(starts[rows.length]);
  const values = new Float64Array(starts[rows.length]);
  rows.forEach(({ variables, coefficients }, i) => {
    indices.set(variables, starts[i]);
    coefficients.forEach((coefficient, k) => (values[starts[i] + k] = coefficient * scaleOf(i)));
  });
  return { starts, indices, values };
}
