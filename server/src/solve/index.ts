import { checkPoint, type CheckedPoint } from '../analysis/point';
import type { Obstacle } from '../checks/unclear';
import type { RowValues } from '../features/solution';
import type { ModelFile } from '../formats/file';
import { algebraOf, type Algebra } from '../model/algebra';
import type { Model } from '../model/model';
import { anchorOf, labelOf } from '../model/views';
import { nameAt } from '../text/names';
import type { Span } from '../text/span';
import { progressOf, roundingOf, timed, type Answer } from './answer';
import { findConflict } from './conflict';
import { culpritOf, leakOf, runawaysOf, type Culprit } from './culprits';
import { decide } from './decide';
import type { Progress, Solver } from './highs';
import { blameText, BREAKDOWN, leakAdvice, notesOn, reasonFor } from './notes';
import { unsolvable } from './obstacles';
import { weighOtherReadings, type OtherReading } from './other-readings';
import { isDiscrete, withPlainColumns } from './variants';

export type { Culprit };

export interface SolveOptions {
  /** In seconds, for solving, confirming and explaining together. */
  timeLimit: number;
  onProgress?: (progress: Progress) => void;
  onExplaining?: () => void;
}

export interface Solution extends Progress {
  status: Answer['status'];
  /** Why the status is `unknown`. */
  reason?: string;
  values: [name: string, value: number][];
  /** In the order of the text. `anchor` is the row's label, or else its first term. */
  rows: (RowValues & { name: string | undefined; anchor: Span })[];
  hasFixedIntegers: boolean;
  /** `blame` says what `needsIntegrality` means for this model. */
  conflict?: { members: Culprit[]; isIrreducible: boolean; needsIntegrality: boolean; blame: string };
  runaways?: Culprit[];
  /** The rows whose big-M would fool a solver. */
  leaks: (Culprit & { advice: string })[];
  /** Where the result rests on a default that solvers dispute: what the other readings give. */
  otherReadings?: OtherReading[];
  /** What to know beside the result. With `otherReadings`, the first is about them. */
  notes: string[];
}

export type Outcome = Solution | { obstacles: Obstacle[] };

export function solve(solver: Solver, file: ModelFile, options: SolveOptions): Outcome {
  const prepared = prepare(file);
  if ('obstacles' in prepared) return prepared;
  const deadline = performance.now() + 1000 * options.timeLimit;
  const solution = solveAsRead(solver, file, prepared.algebra, deadline, options);
  const values = solution.values.map(([, value]) => value);
  const dispute = weighOtherReadings(solver, file, prepared.algebra, { ...solution, values }, deadline);
  if (!dispute) return solution;
  return { ...solution, otherReadings: dispute.otherReadings, notes: [dispute.note, ...solution.notes] };
}

/** What there is to solve, or all that stands in the way. */
export function prepare(file: ModelFile): { algebra: Algebra } | { obstacles: Obstacle[] } {
  if (file.mistakes.length) return { obstacles: file.mistakes };
  if (file.isEmpty)
    return {
      obstacles: [{ start: 0, end: 0, message: 'There is no model to solve: the file has no objective and no rows.' }],
    };
  const algebra = algebraOf(file.model);
  const obstacles = unsolvable(file, algebra);
  return obstacles.length ? { obstacles } : { algebra };
}

function solveAsRead(
  solver: Solver,
  file: ModelFile,
  algebra: Algebra,
  deadline: number,
  { onProgress, onExplaining }: SolveOptions,
): Solution {
  const { model } = file;
  const started = performance.now();
  const answer = tidied(algebra, decide(solver, algebra, { deadline, onProgress: timed(onProgress) }));
  const { status, point, duals, ray, proof, leaks = [] } = answer;
  const solution: Solution = {
    status,
    reason: status === 'unknown' ? (solver.isSpent ? BREAKDOWN : reasonFor(file, algebra, answer)) : undefined,
    seconds: (performance.now() - started) / 1000,
    ...progressOf(algebra, answer),
    ...(point && !ray
      ? valuesOf(model, algebra, point, status === 'optimal' ? duals : undefined)
      : { values: [], rows: [] }),
    hasFixedIntegers: isDiscrete(withPlainColumns(algebra)),
    runaways: ray && runawaysOf(model, ray),
    leaks: leaks.map((leak) => ({ ...leakOf(file, leak), advice: leakAdvice(model, leak) })),
    notes: notesOn(file, algebra, answer),
  };
  if (status !== 'infeasible') return solution;
  onExplaining?.();
  const conflict = findConflict(solver, algebra, proof, deadline);
  const members = conflict.members.map((member) => culpritOf(file, member));
  return { ...solution, conflict: { ...conflict, members, blame: blameText(algebra) } };
}

/** Drops the noise from the values' last digits, unless the point needs them. */
function tidied(algebra: Algebra, answer: Answer): Answer {
  const { point: exact, bound } = answer;
  if (!exact) return answer;
  const tidy = checkPoint(algebra, exact.values.map(clean));
  const isSame = Math.abs(tidy.objective - exact.objective) <= roundingOf(algebra, exact.objective);
  const point = isSame && !tidy.violations.length ? tidy : exact;
  const objective = Number(exact.objective.toPrecision(15));
  return { ...answer, point: { ...point, objective }, bound: bound === exact.objective ? objective : bound };
}

function clean(value: number): number {
  const short = Math.abs(value) < 1e-11 ? 0 : Number(value.toPrecision(13));
  return Math.abs(short - value) < 1e-9 ? short : value;
}

function valuesOf(
  { columns, rows }: Model,
  algebra: Algebra,
  { values, activities }: CheckedPoint,
  duals: Answer['duals'],
): Pick<Solution, 'values' | 'rows'> {
  return {
    values: algebra.variables.map((_, j) => [nameAt(columns.names, j), values[j]]),
    rows: algebra.rows.map(({ lower, upper, indicator }, i) => {
      const activity = clean(activities[i]);
      const slack = Math.min(activity - lower, upper - activity);
      return {
        name: labelOf(rows, i),
        anchor: anchorOf(rows, i),
        activity,
        slack: Math.abs(slack) < 1e-9 + 1e-12 * Math.abs(activity) ? 0 : clean(slack),
        dual: duals && !indicator ? clean(duals[i]) : undefined,
      };
    }),
  };
}
