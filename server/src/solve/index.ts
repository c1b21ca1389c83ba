import { checkPoint, type CheckedPoint } from '../analysis/point';
import { unclearText, type Obstacle } from '../checks/unclear';
import type { RowValues } from '../features/solution';
import type { LpDocument } from '../document/document';
import { buildModel, type Model } from '../document/object-model';
import type { Place } from '../document/statements';
import { progressOf, roundingOf, timed, type Answer } from './answer';
import { findConflict } from './conflict';
import { culpritOf, leakOf, runawaysOf, type Culprit } from './culprits';
import { decide } from './decide';
import type { Progress, Solver } from './highs';
import { blameText, BREAKDOWN, leakAdvice, notesOn, reasonFor } from './notes';
import { unsolvable } from './obstacles';
import { weighOtherReadings, type OtherReading } from './other-readings';
import { isDiscrete, withPlainColumns } from './problem';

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
  rows: (RowValues & { name: string | undefined; place: Place })[];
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

export function solve(solver: Solver, document: LpDocument, options: SolveOptions): Outcome {
  const prepared = prepare(document);
  if ('obstacles' in prepared) return prepared;
  const deadline = performance.now() + 1000 * options.timeLimit;
  const solution = solveAsRead(solver, document, prepared.model, deadline, options);
  const values = solution.values.map(([, value]) => value);
  const dispute = weighOtherReadings(solver, document, prepared.model, { ...solution, values }, deadline);
  if (!dispute) return solution;
  return { ...solution, otherReadings: dispute.otherReadings, notes: [dispute.note, ...solution.notes] };
}

/** The model, or all that stands in the way of solving it. */
export function prepare(document: LpDocument): { model: Model } | { obstacles: Obstacle[] } {
  const unclear = unclearText(document);
  if (unclear.length) return { obstacles: unclear };
  if (document.tree.isEmpty)
    return {
      obstacles: [{ start: 0, end: 0, message: 'There is no model to solve: the file has no objective and no rows.' }],
    };
  const model = buildModel(document);
  const obstacles = unsolvable(document, model);
  return obstacles.length ? { obstacles } : { model };
}

function solveAsRead(
  solver: Solver,
  document: LpDocument,
  model: Model,
  deadline: number,
  { onProgress, onExplaining }: SolveOptions,
): Solution {
  const started = performance.now();
  const answer = tidied(model, decide(solver, model, { deadline, onProgress: timed(onProgress) }));
  const { status, point, duals, ray, proof, leaks = [] } = answer;
  const solution: Solution = {
    status,
    reason: status === 'unknown' ? (solver.isSpent ? BREAKDOWN : reasonFor(document, model, answer)) : undefined,
    seconds: (performance.now() - started) / 1000,
    ...progressOf(model, answer),
    ...(point && !ray ? valuesOf(model, point, status === 'optimal' ? duals : undefined) : { values: [], rows: [] }),
    hasFixedIntegers: isDiscrete(withPlainColumns(model)),
    runaways: ray && runawaysOf(document, model, ray),
    leaks: leaks.map((leak) => ({ ...leakOf(document, model, leak), advice: leakAdvice(model, leak) })),
    notes: notesOn(document, model, answer),
  };
  if (status !== 'infeasible') return solution;
  onExplaining?.();
  const conflict = findConflict(solver, model, proof, deadline);
  const members = conflict.members.map((member) => culpritOf(document, model, member));
  return { ...solution, conflict: { ...conflict, members, blame: blameText(model) } };
}

/** Drops the noise from the values' last digits, unless the point needs them. */
function tidied(model: Model, answer: Answer): Answer {
  const { point: exact, bound } = answer;
  if (!exact) return answer;
  const tidy = checkPoint(model, exact.values.map(clean));
  const isSame = Math.abs(tidy.objective - exact.objective) <= roundingOf(model, exact.objective);
  const point = isSame && !tidy.violations.length ? tidy : exact;
  const objective = Number(exact.objective.toPrecision(15));
  return { ...answer, point: { ...point, objective }, bound: bound === exact.objective ? objective : bound };
}

function clean(value: number): number {
  const short = Math.abs(value) < 1e-11 ? 0 : Number(value.toPrecision(13));
  return Math.abs(short - value) < 1e-9 ? short : value;
}

function valuesOf(
  model: Model,
  { values, activities }: CheckedPoint,
  duals: Answer['duals'],
): Pick<Solution, 'values' | 'rows'> {
  return {
    values: model.variables.map(({ name }, j) => [name, values[j]]),
    rows: model.rows.map(({ name, block, index, lower, upper, indicator }, i) => {
      const activity = clean(activities[i]);
      const slack = Math.min(activity - lower, upper - activity);
      return {
        name,
        place: { block, index },
        activity,
        slack: Math.abs(slack) < 1e-9 + 1e-12 * Math.abs(activity) ? 0 : clean(slack),
        dual: duals && !indicator ? clean(duals[i]) : undefined,
      };
    }),
  };
}
