// Solving, comparing and reformulating, where the input is MPS.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { hasDifference } from '../server/src/analysis/diff';
import { joinBatches } from '../server/src/formats/bytes';
import * as jobs from '../server/src/jobs';
import { doJob, type JobName } from '../server/src/lsp/jobs';
import type { ReportNode } from '../server/src/lsp/protocol';
import { ChunkedText } from '../server/src/text/chunked-text';
import type { Span } from '../server/src/text/span';
import { lp } from './support/documents';
import { optimumOf, optimumOfText, sharedSolver } from './support/solver';

const inputOf = (text: string) => ({ text: new ChunkedText([text]), options: {} });

/** Each section's lines have a `;` between them. */
function mps(sections: Record<string, string>) {
  const lines = Object.entries(sections).map(([heading, body]) => `${heading}\n ${body.replace(/; */g, '\n ')}\n`);
  return `NAME test\n${lines.join('')}ENDATA\n`;
}

/** The line that a span starts on, with the span in brackets. */
function marked(text: string, { start, end }: Span) {
  const before = text.slice(text.lastIndexOf('\n', start) + 1, start);
  return `${before}[${text.slice(start, end)}]${text.slice(end, text.indexOf('\n', end))}`.trim();
}

async function outcomeOf(text: string) {
  return jobs.solve(inputOf(text), await sharedSolver(), { timeLimit: 20 }).outcome;
}

async function solutionOf(text: string) {
  const outcome = await outcomeOf(text);
  return 'obstacles' in outcome ? assert.fail(outcome.obstacles[0].message) : outcome;
}

function differences(before: string, after: string) {
  const diff = jobs.diff(inputOf(before), inputOf(after));
  if ('obstacles' in diff) assert.fail(diff.obstacles[0].message);
  const entries = [diff.constraints, diff.variables].flatMap(({ added, removed, changed }) => [
    ...added,
    ...removed,
    ...changed,
  ]);
  assert.equal(hasDifference(diff), entries.length > 0 || diff.objective !== undefined);
  return [...(diff.objective?.details ?? []), ...entries.map(({ name, details }) => `${name}: ${details.join('; ')}`)];
}

/** Two sites serve a demand, each only if `open`. The row `link:9` and the column `2y` have names that LP cannot carry. */
const SITES = mps({
  ROWS: 'N cost; G demand; L link:9',
  COLUMNS: 'a cost 1 demand 1; a link:9 1; b cost 2 demand 1; b link:9 1; open cost 10 link:9 -2; 2y cost -1',
  RHS: 'RHS demand 1',
  RANGES: 'RNG demand 1',
  BOUNDS: 'BV BND a; BV BND b; BV BND open; LO BND 2y -4; UP BND 2y -1',
});
const CROSSED = mps({
  ROWS: 'N cost; L spare; G need',
  COLUMNS: 'x cost 1 need 1; x spare 1; y cost 1 need -1',
  RHS: 'RHS need 5 spare 100',
  BOUNDS: 'UP BND x 3',
});

describe('an MPS file', () => {
  describe('solved', () => {
    it('has the optimum that HiGHS finds when it reads the text', async () => {
      assert.equal((await solutionOf(SITES)).objective, await optimumOfText(SITES, 'mps'));
    });

    it('has its conflict shown on its own lines', async () => {
      const { conflict } = await solutionOf(CROSSED);
      assert.deepEqual(
        conflict?.members.map((member) => `${member.description}: ${marked(CROSSED, member)}`),
        [
          'the row `need`: G [need]',
          'the bound `x <= 3`: [UP BND x 3]',
          'the implied bound `y >= 0`: [y] cost 1 need -1',
        ],
      );
    });

    it('has the column named that runs away, and the bound that counts as infinite', async () => {
      const text = mps({
        ROWS: 'N cost; G c',
        COLUMNS: 'y cost 1; x cost -1 c 1',
        RHS: 'RHS c 1',
        BOUNDS: 'UP BND x 1e31',
      });
      const { runaways, notes } = await solutionOf(text);
      assert.deepEqual(
        runaways?.map((each) => marked(text, each)),
        ['[x] cost -1 c 1'],
      );
      assert.match(notes.join(), /^The 1e31 that bounds `x` counts as infinite/);
    });

    it('has the row marked whose big-M leaks', async () => {
      const text = mps({
        ROWS: 'N cost; G need; L link',
        COLUMNS: 'x cost 1 need 1; x link 1; y cost 7 need 1; open cost 1000 link -1e9',
        RHS: 'RHS need 20',
        BOUNDS: 'BV BND open',
      });
      const { objective, leaks } = await solutionOf(text);
      assert.deepEqual([objective, ...leaks.map((leak) => marked(text, leak))], [140, 'L [link]']);
    });

    it('is refused in the words of MPS, and when it is cut off', async () => {
      const cone = CROSSED.replace('ENDATA', 'CSECTION cone 0 QUAD\n x\n y\nENDATA');
      for (const [text, message] of [
        [cone, /cannot solve with cones/],
        [CROSSED.replace('ENDATA\n', ''), /ENDATA/],
      ] as const) {
        const outcome = await outcomeOf(text);
        assert.match('obstacles' in outcome ? outcome.obstacles[0].message : outcome.status, message);
      }
    });
  });

  describe('in a diff', () => {
    function converted(text: string) {
      const { result } = jobs.convert(inputOf(text), 'mps');
      return 'obstacles' in result ? assert.fail(result.obstacles[0].message) : joinBatches(result.batches);
    }

    it('is the same as the LP file that it was made from', () => {
      const text = lp({
        objective: 'Maximize\n x + y + b + n + s + 7 - [ y * x + 2 x ^ 2 + 2 y ^ 2 ] / 2',
        rows: 'x + y >= 1\n x - b <= 3\n idle: x + n <= 1e30\n c: -1000000 <= x - y <= 0.1',
        bounds: 'x <= 4\n 0.5 <= n <= 4.5\n s <= 5',
        rest: 'Binaries\n b\nGeneral\n n\nSemi-Continuous\n s',
      });
      assert.deepEqual([differences(text, converted(text)), differences(converted(text), text)], [[], []]);
      assert.deepEqual(differences(text, converted(text.replace('+ 7', '+ 8').replace('4.5', '5'))), [
        'constant: 7 → 8',
        'n: integer in [0.5, 4.5] → integer in [1, 5]',
      ]);
    });

    it('may be off by what a range loses to its width, and by no more', () => {
      const ranged = (width: string) =>
        mps({ ROWS: 'N obj; G c', COLUMNS: 'x obj 1 c 1', RHS: 'RHS c -1000000', RANGES: `RNG c ${width}` });
      const written = (label: string) => `Min\n x\nSubject To\n ${label} -1000000 <= x <= 0.1\nEnd\n`;
      assert.notEqual(1000000.1 - 1000000, 0.1);
      for (const label of ['c:', '']) assert.deepEqual(differences(written(label), ranged('1000000.1')), []);
      assert.match(differences(written('c:'), ranged('1000000.10000001')).join(), /^c: upper side: 0\.1 → 0\.1000000/);
    });

    it('may have been rounded to 15 digits by a solver', () => {
      const written = 'Min\n x\nSubject To\n - 0.1677398681640625 x >= 437.8814697265625\nEnd\n';
      const printed = (side: string) =>
        mps({ ROWS: 'N obj; G c', COLUMNS: 'x obj 1 c -0.167739868164062', RHS: `RHS c ${side}` });
      assert.deepEqual(differences(written, printed('437.881469726562')), []);
      assert.equal(differences(written, printed('437.881469726561')).length, 2);
    });

    it('takes no column for a constant that a row uses', () => {
      const text = mps({
        ROWS: 'N obj; G c',
        COLUMNS: 'x obj 1 c 1; one obj 7 c 1',
        RHS: 'RHS c 1',
        BOUNDS: 'FX BND one 1',
      });
      assert.deepEqual(differences('Min\n x + 7\nSubject To\n c: x >= 1\nEnd\n', text), [
        'constant: 7 → none',
        'coefficient of one: 0 → 7',
        'c: coefficient of one: 0 → 1',
        'one: continuous in [1, 1]',
      ]);
    });
  });

  describe('reformulated', () => {
    it('is listed by its own lines, whatever LP calls the rows and columns', () => {
      const result = jobs.reformulations(inputOf(SITES));
      assert.ok('found' in result);
      const placesOf = (wanted: string) =>
        result.found.filter(({ id }) => id === wanted).map((each) => marked(SITES, each));
      assert.deepEqual(placesOf('separate-constraint'), ['L [link:9]']);
      assert.deepEqual(placesOf('flip-domain'), ['[UP BND 2y -1]']);
      assert.deepEqual(placesOf('flip-constraint'), ['G [demand]', 'G [demand]', 'L [link:9]']);
    });

    it('is compared with what it becomes', async () => {
      const result = jobs.compare(inputOf(SITES), await sharedSolver(), ['separate-constraint'], { timeLimit: 20 });
      assert.ok('comparison' in result);
      const { original, reformulated } = result.comparison;
      assert.deepEqual([original.objective, reformulated.objective], [12, 12]);
      assert.deepEqual([original.relaxation, reformulated.relaxation], [7, 7.5]);
    });
  });

  describe('in the editor', () => {
    type Answer = { obstacles: ReportNode[]; differences: ReportNode[]; answer: { culprits: ReportNode[] } };

    async function ask(job: JobName, text: string, params: object) {
      let answer: unknown;
      await doJob({ job, source: { uri: 'untitled:1', content: [text] }, params }, sharedSolver, (message) => {
        if ('error' in message) answer = message;
        if ('result' in message) answer = message.result;
      });
      return answer as Answer;
    }

    it('is solved, and compared with LP', async () => {
      const { answer } = await ask('solve', CROSSED, { timeLimit: 20 });
      assert.deepEqual(
        answer.culprits.map(({ label }) => label),
        ['Line 5', 'Line 13', 'Line 9'],
      );
      const oldText = lp({ rows: 'spare: x <= 100\n need: x - y >= 4', bounds: 'x <= 3' });
      const [{ children }] = (await ask('diff', CROSSED, { oldText })).differences;
      assert.deepEqual(
        children?.map(({ description, range }) => [description, range?.start.line]),
        [['lower side: 4 → 5', 4]],
      );
    });

    it('is given no edits', async () => {
      const { obstacles } = await ask('reformulate', SITES, { id: 'separate-constraint' });
      assert.match(obstacles[0].description!, /Open it as LP/);
    });
  });

  describe('on the command line', () => {
    let folder: string;
    const cli = (args: string) =>
      spawnSync(process.execPath, [resolve('dist/cli.js'), ...args.split(' ')], { cwd: folder, encoding: 'utf8' });
    before(() => {
      folder = fs.mkdtempSync(join(tmpdir(), 'lp-lens-'));
      fs.writeFileSync(join(folder, 'sites.mps'), SITES);
    });
    afterEach(() => assert.equal(fs.readFileSync(join(folder, 'sites.mps'), 'utf8'), SITES));
    after(() => fs.rmSync(folder, { recursive: true }));

    it('is reformulated as LP, and never written over', async () => {
      const { stdout, stderr } = cli('reformulate sites.mps --apply separate-constraint');
      assert.equal(await optimumOf(stdout), 12);
      assert.match(stderr, /result is generic LP.*renamed the variable `2y`.*applied in 1 place/s);
      const refused = cli('reformulate sites.mps --apply separate-constraint -o ./sites.mps');
      assert.deepEqual([refused.status, refused.stdout], [2, '']);
    });

    it('is neither formatted nor fixed', () => {
      const formatted = cli('fmt --write sites.mps');
      const fixed = cli('check --fix sites.mps');
      assert.deepEqual([formatted.status, fixed.status], [2, 0]);
      for (const { stderr } of [formatted, fixed]) assert.match(stderr, /^lp-lens: sites\.mps was not .*convert\n$/);
    });

    it('may be three times as large as an LP file that is solved', () => {
      const errorOf = (name: string, start: string, size: number) => {
        fs.writeFileSync(join(folder, name), start);
        fs.truncateSync(join(folder, name), size);
        return cli(`solve ${name}`).stderr;
      };
      assert.match(errorOf('large.mps', SITES, 300_000_001), /^[^\n]*larger than 300 MB[^\n]*\n$/);
      for (const name of ['large.lp', 'large.txt'])
        assert.match(errorOf(name, lp() + '\n'.repeat(100_000), 100_000_001), /^[^\n]*larger than 100 MB[^\n]*\n$/);
    });
  });
});
