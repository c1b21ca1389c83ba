// The server's reports as tables for the page.
import type { ComparedFormulations, ReportNode, ResultOf } from '../../../server/src/lsp/protocol';
import { REFORMULATION_TITLES } from '../../../server/src/lsp/titles';
import { count, groupDigits, listOf } from '../../../server/src/text/wording';
import type { ReportRow, ReportTable, ReportView } from '../inspector/messages';

const SOLVER_VERDICTS: Partial<Record<ReportNode['kind'], string>> = {
  good: 'reads it',
  warning: 'misreads it',
  error: 'refuses it',
};
/** Longer values than this are allowed to wrap. */
const LONGEST_NUMBER = 22;

export function portabilityView(solvers: ReportNode[]): ReportView {
  const verdictOf = ({ kind }: ReportNode): string => SOLVER_VERDICTS[kind] ?? 'unknown';
  const overall: ReportTable = {
    columns: [
      { title: 'Solver', type: 'word' },
      { title: 'Verdict', type: 'prose' },
      { title: 'Places', type: 'number' },
    ],
    rows: solvers.map((solver) => {
      const { label, kind, children = [] } = solver;
      const places = children.length ? groupDigits(totalOf(children)) : '';
      return { verdict: kind, cells: [label, verdictOf(solver), places], range: children.at(0)?.range };
    }),
  };
  const places = solvers.flatMap(({ label, children }) => (children?.length ? placesTable(children, label) : []));
  return {
    label: 'Solvers',
    title: 'Which solvers can read this?',
    summary: portabilitySummary(solvers),
    tables: [overall, ...places],
  };
}

export function diffView(oldName: string, answer: ResultOf<'lpLens/diff'>): ReportView {
  const heading = { label: 'Changes', title: `Changes since ${oldName}` };
  if ('obstacles' in answer)
    return { ...heading, summary: 'Cannot compare until this is mended.', tables: [placesTable(answer.obstacles)] };
  const { differences } = answer;
  const counts = differences.map(({ part = 'objective', kind, children = [] }) =>
    part === 'objective' ? 'the objective changed' : `${count(totalOf(children), part)} ${kind}`,
  );
  return {
    ...heading,
    summary: counts.length ? sentence(listOf(counts)) : 'The two models are the same.',
    tables: differences.map((group) => (group.part === 'objective' ? objectiveTable(group) : groupTable(group))),
  };
}

export function comparisonView({ measures, applied, notes }: ComparedFormulations): ReportView {
  const results: ReportTable = {
    columns: [
      { title: 'Measure', type: 'prose' },
      { title: 'As written', type: 'number' },
      { title: 'Reformulated', type: 'number' },
    ],
    rows: measures.map((cells) => ({ verdict: 'plain', cells })),
  };
  const rewrites: ReportTable = {
    title: 'What was reformulated',
    columns: [
      { title: 'Reformulation', type: 'prose' },
      { title: 'Places', type: 'number' },
    ],
    rows: applied.map(({ id, places }) => ({
      verdict: 'plain',
      cells: [REFORMULATION_TITLES[id], groupDigits(places)],
    })),
  };
  return {
    label: 'Formulations',
    title: 'Formulations compared',
    summary: notes.join(' '),
    tables: [results, rewrites],
  };
}

function portabilitySummary(solvers: ReportNode[]): string {
  const namesOf = (kind: ReportNode['kind']): string[] =>
    solvers.filter((solver) => solver.kind === kind).map(({ label }) => label);
  const readers = namesOf('good').length;
  const misreaders = namesOf('warning');
  if (namesOf('plain').length) return 'This does not look like a model.';
  if (readers === solvers.length) return `All ${readers} solvers read it as it is meant.`;
  const share = `${readers || 'None'} of ${solvers.length} solvers ${readers > 1 ? 'read' : 'reads'} it as it is meant.`;
  if (!misreaders.length) return share;
  return `${share} ${listOf(misreaders)} ${misreaders.length > 1 ? 'accept' : 'accepts'} it, but as something else.`;
}

function placesTable(places: ReportNode[], title?: string): ReportTable {
  return {
    title,
    columns: [
      { title: 'Line', type: 'word' },
      { title: 'Problem', type: 'prose' },
    ],
    ...listed(places, ({ kind, description = '', range }) => [
      { verdict: kind, cells: [range ? groupDigits(range.start.line + 1) : '', description], range },
    ]),
  };
}

function objectiveTable(objective: ReportNode): ReportTable {
  const rows = changeRows(objective);
  return { title: 'Objective', columns: changeColumns(rows), rows };
}

function groupTable({ label: title, kind, children = [] }: ReportNode): ReportTable {
  const name = { title: 'Name', type: 'name' } as const;
  if (kind !== 'changed')
    return {
      title,
      columns: [name, { title: kind === 'added' ? 'New' : 'Old', type: 'name' }],
      ...listed(children, ({ label, description = '', range, oldRange }) => [
        { verdict: kind, cells: [label, description], range, oldRange },
      ]),
    };
  const { rows, note } = listed(children, (entry) =>
    changeRows(entry).map((row, index) => ({ ...row, cells: [index ? '' : entry.label, ...row.cells] })),
  );
  return { title, columns: [name, ...changeColumns(rows)], rows, note };
}

/** A row for each way in which one thing has changed. The first has its mark. */
function changeRows(entry: ReportNode): ReportRow[] {
  const { range, oldRange } = entry;
  return (entry.children ?? [entry]).map(({ change, label }, index) => ({
    verdict: index ? 'plain' : 'changed',
    cells: [change?.what ?? label, change?.old ?? '', change?.new ?? ''],
    range,
    oldRange,
  }));
}

/** For rows whose last two cells are the old value and the new. */
function changeColumns(rows: ReportRow[]): ReportTable['columns'] {
  const isShort = (value: string): boolean => value.length <= LONGEST_NUMBER && !value.includes(' ');
  const type = rows.every(({ cells }) => cells.slice(-2).every(isShort)) ? 'number' : 'name';
  return [
    { title: 'What', type: 'prose' },
    { title: 'Old', type },
    { title: 'New', type },
  ];
}

function listed(nodes: ReportNode[], rowsOf: (node: ReportNode) => ReportRow[]): Pick<ReportTable, 'rows' | 'note'> {
  const omitted = nodes.at(-1)?.omitted;
  if (!omitted) return { rows: nodes.flatMap(rowsOf) };
  const note = `${groupDigits(omitted)} more ${omitted > 1 ? 'are' : 'is'} not listed.`;
  return { rows: nodes.slice(0, -1).flatMap(rowsOf), note };
}

function totalOf(nodes: ReportNode[]): number {
  return nodes.reduce((total, { omitted = 1 }) => total + omitted, 0);
}

function sentence(words: string): string {
  return `${words[0].toUpperCase()}${words.slice(1)}.`;
}
