// Jobs' results as trees for the editor to show.
import type { DiffEntry, DiffGroup, ModelDiff } from '../../analysis/diff';
import type { Portability } from '../../checks/portability';
import type { Obstacle } from '../../checks/unclear';
import { DIALECTS } from '../../dialects';
import { withQuotes } from '../../features/markdown';
import type { ModelFile } from '../../formats/file';
import type { Outcome } from '../../solve';
import { summaryOf } from '../../solve/summary';
import type { Span } from '../../text/span';
import { count, excerpt, groupDigits } from '../../text/wording';
import { ANSWER_BUDGET, withinBudget } from '../budget';
import type { SolutionData } from '../kept-solution';
import type { Answer, ReportNode, ResultOf } from '../protocol';
import { capitalised, solutionDataOf } from './solution-data';

type HasText = Pick<ModelFile, 'text'>;

/** A longer list, or one that is over its share of the budget, ends in a count of the rest. */
const MOST_ENTRIES = 2000;
const MOST_DETAILS = 50;
const VERDICT_KINDS = { reads: 'good', misreads: 'warning', refuses: 'error', unknown: 'plain' } as const;

export function obstacleReport(
  document: HasText,
  obstacles: Obstacle[],
  total = obstacles.length,
): { obstacles: ReportNode[] } {
  return {
    obstacles: bounded(obstacles, (obstacle) => atLine(document, obstacle, obstacle.message, 'error'), { total }),
  };
}

export function portabilityReport(document: HasText, portability: Portability[]): ReportNode[] {
  const budget = shareOf(portability.map(({ problems }) => problems));
  return portability.map(({ dialect, verdict, problems }) => ({
    label: DIALECTS[dialect].title,
    description: problems.length
      ? `${verdict} it, ${count(problems.length, 'place')}`
      : verdict === 'reads'
        ? 'reads it'
        : verdict,
    kind: VERDICT_KINDS[verdict],
    children: bounded(
      problems,
      (problem) => atLine(document, problem, problem.message, problem.severity === 'error' ? 'error' : 'warning'),
      { budget },
    ),
  }));
}

export function diffReport(
  old: HasText,
  current: HasText,
  { constraints, variables, objective }: ModelDiff,
): ReportNode[] {
  const budget = shareOf([constraints, variables].flatMap(({ changed, added, removed }) => [changed, added, removed]));
  const entryNode = (entry: DiffEntry, kind: ReportNode['kind'], label?: string): ReportNode => {
    const places = {
      range: entry.new && current.text.rangeOf(entry.new),
      oldRange: entry.old && old.text.rangeOf(entry.old),
    };
    const line = ((places.range ?? places.oldRange)?.start.line ?? 0) + 1;
    const children =
      entry.details.length > 1
        ? bounded(
            [...entry.details.slice(0, MOST_DETAILS).entries()],
            ([index, detail]) => ({
              label: withQuotes(detail),
              kind: 'plain',
              change: entry.changes?.[index],
              ...places,
            }),
            { total: entry.details.length },
          )
        : undefined;
    return {
      label: label ?? (entry.name === null ? `line ${line}` : excerpt(entry.name)),
      description: withQuotes(entry.details.slice(0, 3).join('; ')),
      kind,
      ...places,
      children,
      change: children ? undefined : entry.changes?.[0],
    };
  };
  const groupNodes = (part: 'constraint' | 'variable', group: DiffGroup): ReportNode[] =>
    (['changed', 'added', 'removed'] as const)
      .filter((kind) => group[kind].length)
      .map((kind) => ({
        label: `${capitalised(part)}s ${kind}`,
        part,
        description: groupDigits(group[kind].length),
        kind,
        children: bounded(group[kind], (entry) => entryNode(entry, kind), { budget }),
      }));
  return [
    ...(objective ? [{ ...entryNode(objective, 'changed', 'Objective'), part: 'objective' as const }] : []),
    ...groupNodes('constraint', constraints),
    ...groupNodes('variable', variables),
  ];
}

type SolveAnswer = Answer<Omit<Exclude<ResultOf<'lpLens/solve'>, { obstacles: unknown }>, 'isShown'>>;

/** Only a document keeps a solution, so any other file has the answer alone. */
export function solveReport(
  file: ModelFile,
  outcome: Outcome,
): { data: SolutionData | undefined; answer: SolveAnswer } {
  const data = file.document && solutionDataOf(file.document, outcome, MOST_ENTRIES);
  if ('obstacles' in outcome) return { data, answer: obstacleReport(file, outcome.obstacles) };
  const { status, conflict, runaways = [] } = outcome;
  const culprits = culpritReport(file, conflict?.members ?? runaways);
  return { data, answer: { status, summary: withQuotes(summaryOf(outcome)), culprits } };
}

/** `culprits` are the first of `total`. */
export function culpritReport(
  document: HasText,
  culprits: (Span & { description: string })[],
  total = culprits.length,
): ReportNode[] {
  return bounded(culprits, (each) => atLine(document, each, capitalised(each.description), 'warning'), { total });
}

function atLine({ text }: HasText, span: Span, message: string, kind: ReportNode['kind']): ReportNode {
  const label = `Line ${text.lineNumber(span.start)}`;
  return { label, description: withQuotes(message), kind, range: text.rangeOf(span) };
}

/** The budget of each of the lists of one report. */
function shareOf(lists: { length: number }[]): number {
  return ANSWER_BUDGET / lists.filter(({ length }) => length).length;
}

function bounded<T>(
  entries: Iterable<T> & { length: number },
  nodeOf: (entry: T) => ReportNode,
  { budget = ANSWER_BUDGET, total = entries.length } = {},
): ReportNode[] {
  const nodes = withinBudget(firstOf(entries), nodeOf, budget);
  const rest = total - nodes.length;
  return rest > 0 ? [...nodes, { label: `and ${groupDigits(rest)} more`, kind: 'plain', omitted: rest }] : nodes;
}

function* firstOf<T>(entries: Iterable<T>): Generator<T> {
  let taken = 0;
  for (const entry of entries) {
    yield entry;
    if (++taken === MOST_ENTRIES) return;
  }
}
