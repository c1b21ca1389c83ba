// From two texts, or one, to the tables that the Inspector shows.
import assert from 'node:assert/strict';
import { comparisonView, diffView, portabilityView } from '../client/src/inspecting/report-views';
import type { ReportView } from '../client/src/inspector/messages';
import { doJob, type JobName, type JobParams, type JobResult } from '../server/src/lsp/jobs';
import { readText } from './support/documents';
import { sharedSolver } from './support/solver';

async function run<J extends JobName>(job: J, text: string, params: JobParams<J>) {
  let result: unknown;
  await doJob({ job, source: { uri: 'untitled:1', content: [text] }, params }, sharedSolver, (message) => {
    assert.ok(!('error' in message));
    if ('result' in message) result = message.result;
  });
  return result as JobResult<J>;
}

/** Each table's title, headings and rows. Every row must fill its columns. */
function linesOf({ tables }: ReportView) {
  return tables.map(({ title, columns, rows }) => {
    for (const { cells } of rows) assert.equal(cells.length, columns.length);
    const headings = columns.map((column) => column.title).join(' | ');
    return [`${title ?? ''}: ${headings}`, ...rows.map(({ verdict, cells }) => `${verdict}: ${cells.join(' | ')}`)];
  });
}

const diffOf = async (oldText: string, text: string) => diffView('old.lp', await run('diff', text, { oldText }));

describe('the table of solvers', () => {
  it('has a verdict for each, and then its places', async () => {
    const view = portabilityView(await run('portability', readText('examples/portability.lp'), {}));
    const [overall, cplex] = linesOf(view);
    assert.equal(view.summary, 'None of 9 solvers reads it as it is meant. HiGHS accepts it, but as something else.');
    assert.deepEqual(overall.slice(0, 2), [': Solver | Verdict | Places', 'error: CPLEX | refuses it | 2']);
    assert.ok(overall.includes('warning: HiGHS | misreads it | 3'));
    assert.match(cplex.join('\n'), /^CPLEX: Line \| Problem\nerror: 2 \| The sense .*\nerror: 5 \| The constant .*$/);
    assert.deepEqual(view.tables[1].rows[1].range?.start, { line: 4, character: 15 });
  });

  it('lists no places for a solver that reads the file', async () => {
    const view = portabilityView(await run('portability', 'Minimize\n obj: x\nSubject To\n c: x >= 1\nEnd\n', {}));
    assert.equal(view.summary, '8 of 9 solvers read it as it is meant.');
    assert.deepEqual(
      view.tables.map(({ title }) => title),
      [undefined, 'lp_solve'],
    );
  });
});

describe('the tables of differences', () => {
  const OLD = 'Min\n x + 2 y\nSubject To\n a: x + y >= 1\n b: x - z <= 4\nBounds\n y <= 5\nEnd\n';

  it('set the old beside the new, a row for each change', async () => {
    const view = await diffOf(OLD, 'Max\n x + 3 y\nSubject To\n c: w <= 2\n a: 7 x + y >= 6\nBounds\n y <= 8\nEnd\n');
    assert.deepEqual(linesOf(view), [
      ['Objective: What | Old | New', 'changed: sense | minimise | maximise', 'plain: coefficient of y | 2 | 3'],
      [
        'Constraints changed: Name | What | Old | New',
        'changed: a | lower side | 1 | 6',
        'plain:  | coefficient of x | 1 | 7',
      ],
      ['Constraints added: Name | New', 'added: c | w <= 2'],
      ['Constraints removed: Name | Old', 'removed: b | x - z <= 4'],
      [
        'Variables changed: Name | What | Old | New',
        'changed: y | type and bounds | continuous in [0, 5] | continuous in [0, 8]',
      ],
      ['Variables added: Name | New', 'added: w | continuous in [0, +inf)'],
      ['Variables removed: Name | Old', 'removed: z | continuous in [0, +inf)'],
    ]);
    assert.match(view.summary, /^The objective changed, 1 constraint changed, .* and 1 variable removed\.$/);
    const { range, oldRange } = view.tables[1].rows[1];
    assert.deepEqual([oldRange?.start.line, range?.start.line], [3, 4]);
  });

  it('say when there are none, and when a mistake is in the way', async () => {
    assert.equal((await diffOf(OLD, OLD)).summary, 'The two models are the same.');
    const view = await diffOf(OLD, OLD.replace('>= 1', '>= >= 1'));
    assert.match(`${view.summary} ${linesOf(view)[0][1]}`, /^Cannot compare until this is mended\. error: 4 \|/);
  });

  it('count what they leave out, and stay under 1 MB in any script', async () => {
    const name = (i: number) => `${'電'.repeat(70)}${i}`;
    const rows = (from: number, side: number) =>
      Array.from({ length: 3000 }, (_, i) => ` ${name(from + i)}: ${name(0)}x + ${side} ${name(1)}x >= ${side}\n`);
    const model = (lines: string[]) => `Min\n x\nSubject To\n${lines.join('')}End\n`;
    for (const [oldText, kind] of [
      [model(rows(0, 3)), 'changed'],
      [model([` other: ${name(0)}x + ${name(1)}x >= 0\n`]), 'added'],
    ]) {
      const view = await diffOf(oldText, model(rows(0, 2)));
      const [{ rows: listed, note }] = view.tables;
      const left = 3000 - listed.filter(({ verdict }) => verdict === kind).length;
      assert.equal(note, `${left.toLocaleString('en')} more are not listed.`);
      assert.ok(view.summary.startsWith(`3,000 constraints ${kind}`));
      assert.ok(Buffer.byteLength(JSON.stringify(view)) < 1e6);
    }
  });
});

describe('the table of formulations', () => {
  it('has a column for each, with the figures of the text', async () => {
    const text = 'Min\n x + 2 y\nSubject To\n c: -x - y <= -3\nEnd\n';
    const answer = await run('compare', text, { ids: ['flip-constraint'], timeLimit: 20 });
    assert.ok('parts' in answer && answer.parts);
    const [[headings, ...measures], rewrites] = linesOf(comparisonView(answer.parts));
    assert.equal(headings, ': Measure | As written | Reformulated');
    assert.ok(measures.includes('plain: Objective | 3 | 3'));
    const printed = answer.text.split('\n').map((line) => `plain: ${line.split(/ {2,}/).join(' | ')}`);
    for (const measure of measures) assert.ok(printed.includes(measure), measure);
    assert.equal(rewrites[1], 'plain: Negate mostly negative rows | 1');
  });
});
