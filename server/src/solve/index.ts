import { declarationSpan } from '../checks/declarations';
import { unclearText, type Obstacle } from '../checks/unclear';
import { Section } from '../dialects/headings';
import type { RowValues } from '../features/solution';
import type { LpDocument } from '../model/document';
import { buildModel, type Model } from '../model/model';
import { firstUseOf, nameSpan, partAt, type Place } from '../model/statements';
import type { Span } from '../text/span';
import { formatInterval, formatNumber, quote } from '../text/wording';
import { findConflict, type Member } from './conflict';
import { isFeasible } from './feasibility';
import type { Progress, Run, Solver } from './highs';
import { LARGEST_SEMI_BOUND, linearise } from './linearise';
import { weighOtherReadings, type OtherReading } from './other-readings';
import { isDiscrete, problemOf, unsolvable, type Problem } from './problem';
import { findRay } from './ray';

export interface SolveOptions {
  /** In seconds, for solving and explaining together. */
  timeLimit: number;
  onProgress?: (progress: Progress) => void;
  onExplaining?: () => void;
}

/** A constraint, a bound or a variable that an explanation points at. `place` is the item that anchors it. */
export interface Culprit extends Span {
  kind: 'constraint' | 'bound' | 'variable';
  /** A row without a label goes by its line. */
  name: string;
  description: string;
  place: Place;
}

export interface Solution extends Progress {
  status: 'optimal' | 'infeasible' | 'unbounded' | 'limit';
  values: [name: string, value: number][];
  rows: (RowValues & { name: string | undefined; place: Place })[];
  hasFixedIntegers: boolean;
  conflict?: { members: Culprit[]; isIrreducible: boolean; needsIntegrality: boolean };
  runaways?: Culprit[];
  /** Where the result rests on a default that solvers dispute: what the other readings give. */
  otherReadings?: OtherReading[];
  /** What was assumed beyond the text. With `otherReadings`, the first is about them. */
  notes: string[];
}

export type Outcome = Solution | { obstacles: Obstacle[] };

interface Prepared {
  model: Model;
  problem: Problem;
  linear: Problem;
}

export function solve(solver: Solver, document: LpDocument, options: SolveOptions): Outcome {
  const prepared = prepare(document);
  if ('obstacles' in prepared) return prepared;
  const deadline = performance.now() + 1000 * options.timeLimit;
  const solution = solveAsRead(solver, document, prepared, deadline, options);
  const values = solution.values.map(([, value]) => value);
  const dispute = weighOtherReadings(solver, document, prepared.model, { ...solution, values }, deadline);
  if (!dispute) return solution;
  return { ...solution, otherReadings: dispute.otherReadings, notes: [dispute.note, ...solution.notes] };
}

function solveAsRead(
  solver: Solver,
  document: LpDocument,
  { model, problem, linear }: Prepared,
  deadline: number,
  { onProgress, onExplaining }: SolveOptions,
): Solution {
  const run = solver.run(linear, { deadline, onProgress });
  const { seconds, objective, bound, gap, nodes } = run;
  const notes = model.variables.flatMap(({ name }, i) =>
    linear.columns[i].isSemi && linear.columns[i].upper > LARGEST_SEMI_BOUND
      ? [`HiGHS takes the semi-continuous ${quote(name)} to be at most ${LARGEST_SEMI_BOUND}. Give it an upper bound.`]
      : [],
  );
  const solution: Solution = {
    status: 'limit',
    seconds,
    objective,
    bound,
    gap,
    nodes,
    values: [],
    rows: [],
    hasFixedIntegers: isDiscrete(problem),
    notes,
  };
  if (run.status === 'optimal' || run.status === 'limit')
    return { ...solution, status: run.status, ...valuesOf(solver, model, linear, run, deadline) };

  onExplaining?.();
  const hasSolution = run.status === 'infeasible' ? false : isFeasible(solver, problem, deadline);
  if (hasSolution === undefined) return solution;
  if (hasSolution) {
    const runaways = [...findRay(solver, problem, deadline)].map(([variable, rate]): Culprit => {
      const { id, name } = model.variables[variable];
      const place = firstUseOf(document, id) ?? model.objectives[0];
      return {
        kind: 'variable',
        name,
        description: `${quote(name)} can ${rate > 0 ? 'grow' : 'fall'} without limit`,
        place,
        ...nameSpan(document.tree, partAt(place)),
      };
    });
    return { ...solution, status: 'unbounded', bound: undefined, gap: undefined, runaways };
  }
  const conflict = findConflict(solver, problem, deadline);
  return {
    ...solution,
    status: 'infeasible',
    conflict: { ...conflict, members: conflict.members.map((member) => culpritOf(document, model, member)) },
  };
}

/** The model in a form for HiGHS, or all that stands in the way. */
export function prepare(document: LpDocument): Prepared | { obstacles: Obstacle[] } {
  const unclear = unclearText(document);
  if (unclear.length) return { obstacles: unclear };
  const model = buildModel(document);
  const problem = problemOf(model);
  const obstacles = unsolvable(document, model, problem);
  if (obstacles.length) return { obstacles };
  const { linear, unbounded } = linearise(problem);
  if (!unbounded.length) return { model, problem, linear };
  return {
    obstacles: unbounded.map(({ kind, index, variable }) => {
      const { start, end } = (kind === 'row' ? model.rows : model.sets)[index];
      const what = kind === 'row' ? 'An indicator' : 'A set';
      return {
        start,
        end,
        message: `${what} is solved through binary variables, which needs bounds, and none can be derived for ${quote(model.variables[variable].name)}. Give it bounds within ±1e9.`,
      };
    }),
  };
}

function valuesOf(
  solver: Solver,
  model: Model,
  linear: Problem,
  run: Run,
  deadline: number,
): Pick<Solution, 'values' | 'rows'> {
  if (!run.values) return { values: [], rows: [] };
  const clean = (value: number): number => (Math.abs(value) < 1e-11 ? 0 : Number(value.toPrecision(13)));
  const values = Array.from(run.values, (value, j) =>
    linear.columns[j]?.isInteger ? Math.round(value) + 0 : clean(value),
  );
  const duals =
    run.duals ??
    (run.status === 'optimal' ? solver.run(withChoicesFixed(linear, values), { deadline }).duals : undefined);
  return {
    values: model.variables.map(({ name }, j) => [name, values[j]]),
    rows: model.rows.map(({ name, block, index, variables, coefficients, lower, upper, indicator }, i) => {
      const activity = clean(variables.reduce((sum, variable, k) => sum + coefficients[k] * values[variable], 0));
      const slack = Math.min(activity - lower, upper - activity);
      const dual = duals && !indicator ? clean(duals[i]) : undefined;
      return {
        name,
        place: { block, index },
        activity,
        slack: Math.abs(slack) < 1e-9 * Math.max(1, Math.abs(activity)) ? 0 : clean(slack),
        dual,
      };
    }),
  };
}

/** The linear problem that is left once every integer, and every choice of zero, is as in the solution. */
function withChoicesFixed(linear: Problem, values: number[]): Problem {
  const columns = linear.columns.map((column, j) => {
    const isFixed = column.isInteger || (column.isSemi && Math.abs(values[j]) < 1e-7);
    return { ...column, ...(isFixed ? { lower: values[j], upper: values[j] } : {}), isInteger: false, isSemi: false };
  });
  return { ...linear, columns };
}

function culpritOf(document: LpDocument, model: Model, { kind, index }: Member): Culprit {
  if (kind === 'row' || kind === 'set') {
    const { name, start, end, block, index: first } = (kind === 'row' ? model.rows : model.sets)[index];
    const line = `line ${document.text.lineNumber(start)}`;
    const noun = kind === 'row' ? 'row' : 'set';
    return {
      kind: 'constraint',
      name: name ?? line,
      description: name ? `the ${noun} ${quote(name)}` : `the ${noun} on ${line}`,
      start,
      end,
      place: { block, index: first },
    };
  }
  const { id, name, lower, upper } = model.variables[index];
  const domain = document.index.domainOf(id);
  const source = kind === 'bounds' ? domain.semiFrom : domain[`${kind}From`];
  const place = source ?? document.index.declarationsOf(id).at(0) ?? firstUseOf(document, id) ?? model.objectives[0];
  const bound =
    kind === 'bounds'
      ? `${name} is 0 or in ${formatInterval(lower, upper)}`
      : kind === 'lower'
        ? `${name} >= ${formatNumber(lower)}`
        : `${name} <= ${formatNumber(upper)}`;
  const span = source ? declarationSpan(document, source) : nameSpan(document.tree, partAt(place));
  return {
    kind: 'bound',
    name,
    description: `the ${source?.section === Section.Bounds ? '' : 'implied '}bound ${quote(bound)}`,
    place,
    ...span,
  };
}
