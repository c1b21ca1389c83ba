// Solves a model as written and as reformulated, and reports what was measured.
import type { Obstacle } from '../checks/unclear';
import type { LpDocument } from '../document/document';
import { applyAll, type Applied } from '../edits/reformulate';
import type { ReformulationId } from '../edits/reformulate/reformulation';
import { fileOf } from '../formats/lp/read';
import { formatNumber, groupDigits } from '../text/wording';
import { prepare, type SolveOptions } from '.';
import { progressOf, timed, type Answer } from './answer';
import { decide } from './decide';
import type { Progress, Solver } from './highs';
import { relaxationOf } from './linearise';
import { weighOtherReadings } from './other-readings';

export interface Measurement extends Progress {
  status: Exclude<Answer['status'], 'unbounded'> | 'unbounded-or-infeasible';
  rows: number;
  columns: number;
  /** The optimum with integrality dropped, before any presolve or cut. */
  relaxation: number | undefined;
  /** How far that is from the best solution, as a share of it. */
  relaxationGap: number | undefined;
}

export interface Comparison {
  applied: Applied;
  original: Measurement;
  reformulated: Measurement;
  /** Present where the result rests on a default that solvers dispute. */
  notes?: string[];
}

/** Each of the two gets the whole time limit. They run one after the other, so that neither slows the other. */
export function compareFormulations(
  solver: Solver,
  document: LpDocument,
  ids: readonly ReformulationId[],
  options: SolveOptions,
): Comparison | { obstacles: Obstacle[] } {
  const file = fileOf(document);
  const before = prepare(file);
  if ('obstacles' in before) return before;
  const { result, applied } = applyAll(document, ids);
  const after = prepare(fileOf(result));
  if ('obstacles' in after)
    return {
      obstacles: after.obstacles.map(({ message }) => ({
        start: 0,
        end: 0,
        message: `After reformulating: ${message}`,
      })),
    };
  const deadline = (): number => performance.now() + 1000 * options.timeLimit;
  // Solving both relaxations first also warms the solver up, which would otherwise count against the original.
  const relaxations = [before, after].map(({ algebra }) =>
    decide(solver, relaxationOf(algebra), { deadline: deadline() }),
  );
  const [original, reformulated] = [before, after].map(({ algebra }, i): Measurement => {
    const started = performance.now();
    const answer = decide(solver, algebra, { deadline: deadline(), onProgress: timed(options.onProgress) });
    const { objective, bound, gap, nodes } = progressOf(algebra, answer);
    const relaxation = relaxations[i].status === 'optimal' ? relaxations[i].point?.objective : undefined;
    const relaxationGap =
      objective && relaxation !== undefined ? Math.abs((objective - relaxation) / objective) : undefined;
    return {
      status: answer.status === 'unbounded' ? 'unbounded-or-infeasible' : answer.status,
      seconds: (performance.now() - started) / 1000,
      objective,
      bound,
      gap,
      nodes,
      rows: algebra.rows.length,
      columns: algebra.variables.length,
      relaxation,
      relaxationGap,
    };
  });
  const { status, objective } = original;
  const own = status === 'unbounded-or-infeasible' ? undefined : { status, objective };
  const dispute = own && weighOtherReadings(solver, file, before.algebra, own, deadline());
  return { applied, original, reformulated, ...(dispute && { notes: [dispute.note] }) };
}

export const COMPARISON_CAVEAT = 'One solve by HiGHS each. Another solver, or other data, may rank them otherwise.';

/** Each is a measure's name, and its value as written and as reformulated. */
export function comparisonRows({ original, reformulated }: Comparison): string[][] {
  const shown = (value: number | undefined, write: (value: number) => string): string =>
    value === undefined ? '-' : write(value);
  const number = (value: number): string => formatNumber(value, 9);
  const share = (value: number): string => `${(100 * value).toFixed(2)}%`;
  const measures: [string, (measured: Measurement) => string][] = [
    ['Rows', ({ rows }) => groupDigits(rows)],
    ['Columns', ({ columns }) => groupDigits(columns)],
    ['Status', ({ status }) => (status === 'limit' ? 'time limit' : status.replaceAll('-', ' '))],
    ['Objective', ({ objective }) => shown(objective, number)],
    ['Relaxation bound', ({ relaxation }) => shown(relaxation, number)],
    ['Gap to relaxation', ({ relaxationGap }) => shown(relaxationGap, share)],
    ['Final gap', ({ gap }) => shown(gap, share)],
    ['Nodes', ({ nodes }) => shown(nodes, groupDigits)],
    ['Time', ({ seconds }) => `${seconds.toFixed(2)} s`],
  ];
  return measures.map(([name, read]) => [name, read(original), read(reformulated)]);
}

export function comparisonText(comparison: Comparison): string {
  const { applied, notes = [] } = comparison;
  const table = [['', 'As written', 'Reformulated'], ...comparisonRows(comparison)];
  const width = Math.max(...table.flatMap(([, ...cells]) => cells.map(({ length }) => length))) + 3;
  return [
    ...notes,
    ...applied.map(
      ([id, places]) =>
        `${id}: ${places ? `applied in ${groupDigits(places)} ${places === 1 ? 'place' : 'places'}` : 'applies nowhere'}`,
    ),
    '',
    ...table.map(([name, ...cells]) => name.padEnd(18) + cells.map((cell) => cell.padStart(width)).join('')),
    '',
    COMPARISON_CAVEAT,
    '',
  ].join('\n');
}
