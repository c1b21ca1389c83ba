// A solve's progress and result, in words.
import { count, formatNumber } from '../text/wording';
import type { Solution } from '.';
import type { Progress } from './highs';

export function progressText({ seconds, objective, bound, gap, nodes }: Progress): string {
  const parts = [
    objective === undefined ? 'no solution yet' : `best ${formatNumber(objective, 7)}`,
    bound !== undefined && `bound ${formatNumber(bound, 7)}`,
    gap !== undefined && `gap ${(100 * gap).toFixed(2)}%`,
    nodes && count(nodes, 'node'),
    `${Math.round(seconds)} s`,
  ];
  return parts.filter(Boolean).join(', ');
}

export function summaryOf(solution: Solution): string {
  const { status, conflict, runaways = [], notes } = solution;
  let summary = optimumText(solution);
  if (status === 'limit') summary = `Stopped at the time limit: ${progressText(solution)}.`;
  else if (status === 'unknown') summary = `Unknown: ${solution.reason}`;
  else if (status === 'unbounded') {
    const named = runaways.slice(0, 5).map(({ description }) => description);
    const rest = runaways.length > named.length ? `, with ${runaways.length - named.length} more` : '';
    summary = `Unbounded: the objective improves for ever${named.length ? `, as ${named.join(' and ')}${rest}` : ''}.`;
  } else if (conflict) {
    const constraints = conflict.members.filter(({ kind }) => kind === 'constraint').length;
    const bounds = conflict.members.length - constraints;
    const parts = [constraints && count(constraints, 'constraint'), bounds && count(bounds, 'bound')].filter(Boolean);
    summary = [
      `Infeasible: ${parts.join(' and ')} cannot ${conflict.members.length > 1 ? 'hold together' : 'hold'}.`,
      conflict.needsIntegrality && conflict.blame,
      !conflict.isIrreducible && 'The search could not be finished, so some of these may be needless.',
    ]
      .filter(Boolean)
      .join(' ');
  }
  // A result that other solvers would not get must not be read without knowing that.
  const leading = solution.otherReadings ? 1 : 0;
  return [...notes.slice(0, leading), summary, ...notes.slice(leading, leading + 3)].join(' ');
}

/** With more than `digits` where it takes more to show a large value's units and first decimals. */
export function valueText(value: number, digits: number): string {
  const whole = Math.ceil(Math.log10(Math.abs(value) + 1));
  return formatNumber(value, Math.max(digits, Math.min(15, whole + 4)));
}

function optimumText({ objective = NaN, bound = objective, gap }: Solution): string {
  const optimal = `Optimal: the objective is ${valueText(objective, 12)}`;
  if (bound === objective) return `${optimal}.`;
  const share = gap === undefined ? '' : ` (${formatNumber(100 * gap, 2)}%)`;
  return `${optimal}, with a gap of ${formatNumber(Math.abs(objective - bound), 2)}${share}: no solution beats it by more.`;
}
