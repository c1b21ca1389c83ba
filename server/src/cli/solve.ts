import { doubtsOf, solve } from '../jobs';
import type { Culprit, Solution, SolveOptions } from '../solve';
import { loadSolver } from '../solve/node/solver';
import { progressText, summaryOf, valueText } from '../solve/summary';
import { printable } from '../text/wording';
import type { CommonOptions, ExitStatus } from './command';
import type { FileInput } from './input';
import { writeJson, writeLines } from './output';
import { placeText, refuse, reportDoubts, statusOf } from './problems';
import { clearStatus, showStatus } from './progress';
import { openWholeModel } from './whole-input';

export async function run(path: string, options: CommonOptions & { timeLimit: number }): Promise<ExitStatus> {
  const input = await openWholeModel(path, options);
  const solver = await loadSolver();
  const { file, outcome } = withProgress(options.timeLimit, (solveOptions) => solve(input, solver, solveOptions));
  if ('obstacles' in outcome) return refuse(input, outcome.obstacles);
  await (options.format === 'json'
    ? writeJson(solutionJson(input, outcome))
    : writeLines(solutionLines(input, outcome)));
  reportDoubts(input, doubtsOf(file));
  return statusOf(input, file.firstError);
}

export function withProgress<T>(timeLimit: number, work: (options: SolveOptions) => T): T {
  try {
    return work({ timeLimit, onProgress: (progress) => showStatus(() => `Solving: ${progressText(progress)}`) });
  } finally {
    clearStatus();
  }
}

function solutionLines(input: FileInput, solution: Solution): string[] {
  const { values, conflict, runaways = [], leaks } = solution;
  const shown = values.filter(([, value]) => value !== 0);
  const width = Math.min(
    40,
    shown.reduce((longest, [name]) => Math.max(longest, name.length), 0),
  );
  return [
    summaryOf(solution),
    ...[...(conflict?.members ?? runaways), ...leaks].map(
      ({ start, description }) => `  ${placeText(input, start)}: ${description}`,
    ),
    ...shown.map(([name, value]) => `  ${printable(name).padEnd(width)} = ${valueText(value, 10)}`),
    ...(shown.length < values.length ? [`${shown.length ? 'Every other' : 'Every'} variable is 0.`] : []),
  ];
}

function solutionJson({ text }: FileInput, solution: Solution): object {
  const { status, objective, values, conflict, runaways, rows, bound, gap, nodes, seconds, notes } = solution;
  const detailsOf = (culprits: Culprit[]): object[] =>
    culprits.map((culprit) => ({
      kind: culprit.kind,
      name: culprit.name,
      description: culprit.description,
      range: text.rangeOf(culprit),
    }));
  const namesOf = (kind: Culprit['kind']): string[] =>
    (conflict?.members ?? []).filter((member) => member.kind === kind).map(({ name }) => name);
  return {
    status,
    reason: solution.reason,
    objective: objective ?? null,
    values,
    conflict: conflict
      ? {
          constraints: namesOf('constraint'),
          bounds: [...new Set(namesOf('bound'))],
          irreducible: conflict.isIrreducible,
          integralityOnly: conflict.needsIntegrality,
          members: detailsOf(conflict.members),
        }
      : null,
    unbounded: runaways && detailsOf(runaways),
    leaks: solution.leaks.length ? detailsOf(solution.leaks) : undefined,
    constraints: rows.map(({ name, activity, slack, dual }) => ({ name: name ?? null, activity, slack, dual })),
    ...{ bound, gap, nodes, seconds, notes },
    otherReadings: solution.otherReadings?.map((reading) => ({ ...reading, objective: reading.objective ?? null })),
  };
}
