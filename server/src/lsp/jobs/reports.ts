// Jobs' results as trees for the editor to show.
import type { Portability } from '../../checks/portability';
import type { Obstacle } from '../../checks/unclear';
import { DIALECTS } from '../../dialects';
import { withQuotes } from '../../features/markdown';
import type { DiffEntry, DiffGroup, ModelDiff } from '../../document/diff';
import type { LpDocument } from '../../document/document';
import { ordinalsOf } from '../../document/fingerprint';
import { placeBefore } from '../../document/statements';
import type { Outcome } from '../../solve';
import { summaryOf } from '../../solve/summary';
import type { Span } from '../../text/span';
import { count, excerpt, groupDigits } from '../../text/wording';
import { ANSWER_BUDGET, withinBudget } from '../budget';
import type { SolutionData } from '../kept-solution';
import type { Answer, ReportNode, ResultOf } from '../protocol';

type HasText = Pick<LpDocument, 'text'>;

/** A longer list, or one that is over its share of the budget, ends in a count of the rest. */
const MOST_ENTRIES = 2000;
const MOST_DETAILS = 50;
const VERDICT_KINDS = { reads: 'good', misreads: 'warning', refuses: 'error', unknown: 'plain' } as const;

export function obstacleReport(document: HasText, obstacles: Obstacle[]): { obstacles: ReportNode[] } {
  return { obstacles: bounded(obstacles, (obstacle) => atLine(document, obstacle, obstacle.message, 'error')) };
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
  old: LpDocument,
  current: LpDocument,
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
            entry.details.slice(0, MOST_DETAILS),
            (detail) => ({ label: withQuotes(detail), kind: 'plain', ...places }),
            { total: entry.details.length },
          )
        : undefined;
    return {
      label: label ?? (entry.name === null ? `line ${line}` : excerpt(entry.name)),
      description: withQuotes(entry.details.slice(0, 3).join('; ')),
      kind,
      ...places,
      children,
    };
  };
  const groupNodes = (title: string, group: DiffGroup): ReportNode[] =>
    (['changed', 'added', 'removed'] as const)
      .filter((kind) => group[kind].length)
      .map((kind) => ({
        label: `${title} ${kind}`,
        description: groupDigits(group[kind].length),
        kind,
        children: bounded(group[kind], (entry) => entryNode(entry, kind), { budget }),
      }));
  return [
    ...(objective ? [entryNode(objective, 'changed', 'Objective')] : []),
    ...groupNodes('Constraints', constraints),
    ...groupNodes('Variables', variables),
  ];
}

type SolveAnswer = Answer<Omit<Exclude<ResultOf<'lpLens/solve'>, { obstacles: unknown }>, 'isShown'>>;

export function solveReport(document: LpDocument, outcome: Outcome): { data: SolutionData; answer: SolveAnswer } {
  const ordinalOf = ordinalsOf(document.tree);
  const data: SolutionData = {
    objective: undefined,
    hasFixedIntegers: false,
    culpritCount: 0,
    values: new Map(),
    rows: new Map(),
    marks: [],
  };
  if ('obstacles' in outcome) {
    for (const { start, message, isMistake } of outcome.obstacles.slice(0, MOST_ENTRIES)) {
      const place = !isMistake && placeBefore(document.tree, start);
      if (place)
        data.marks.push({ code: 'cannot-solve', ordinal: ordinalOf(place), isStatement: true, message, link: '' });
    }
    return { data, answer: obstacleReport(document, outcome.obstacles) };
  }
  const { status, objective, hasFixedIntegers, values, rows, conflict, runaways = [] } = outcome;
  const culprits = conflict?.members ?? runaways;
  const summary = summaryOf(outcome);
  Object.assign(data, { objective, hasFixedIntegers, culpritCount: culprits.length, values: new Map(values) });
  for (const { place, activity, slack, dual } of rows) data.rows.set(ordinalOf(place), { activity, slack, dual });
  data.marks = culprits.slice(0, MOST_ENTRIES).map(({ kind, place, description }) => ({
    code: conflict ? 'conflict' : 'unbounded',
    ordinal: ordinalOf(place),
    isStatement: kind === 'constraint',
    message: conflict
      ? `${capitalised(description)} is part of a conflict. ${summary}`
      : `${description}, which makes the model unbounded. Give it a bound, or a row that limits it.`,
    link: capitalised(description),
  }));
  for (const { place, description, advice } of outcome.leaks.slice(0, MOST_ENTRIES)) {
    const message = `${capitalised(description)}. ${advice}`;
    data.marks.push({ code: 'leaking-big-m', ordinal: ordinalOf(place), isStatement: true, message, link: '' });
  }
  return { data, answer: { status, summary: withQuotes(summary), culprits: culpritReport(document, culprits) } };
}

/** `culprits` are the first of `total`. */
export function culpritReport(
  document: LpDocument,
  culprits: (Span & { description: string })[],
  total = culprits.length,
): ReportNode[] {
  return bounded(culprits, (each) => atLine(document, each, capitalised(each.description), 'warning'), { total });
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

function atLine({ text }: HasText, span: Span, message: string, kind: ReportNode['kind']): ReportNode {
  const label = `Line ${text.lineNumber(span.start)}`;
  return { label, description: withQuotes(message), kind, range: text.rangeOf(span) };
}

/** The budget of each of the lists of one report. */
function shareOf(lists: unknown[][]): number {
  return ANSWER_BUDGET / lists.filter(({ length }) => length).length;
}

function bounded<T>(
  entries: T[],
  nodeOf: (entry: T) => ReportNode,
  { budget = ANSWER_BUDGET, total = entries.length } = {},
): ReportNode[] {
  const nodes = withinBudget(entries.slice(0, MOST_ENTRIES), nodeOf, budget);
  const rest = total - nodes.length;
  return rest > 0 ? [...nodes, { label: `and ${groupDigits(rest)} more`, kind: 'plain' }] : nodes;
}
