import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { lp } from './support/documents';

let folder: string;

function cli(args: string, input?: string | Buffer, env: object = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve('dist/cli.js'), ...args.split(' ')], {
    cwd: folder,
    input,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '', ...env },
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

function save(name: string, content: string | Buffer) {
  fs.writeFileSync(join(folder, name), content);
  return name;
}

const saved = (name: string) => fs.readFileSync(join(folder, name));
const BAD = lp({ bounds: 'x <= -2\n y <= 5', rows: 'c1: x + y >= 1' });

describe('the command line', () => {
  before(() => (folder = fs.mkdtempSync(join(tmpdir(), 'lp-lens-'))));
  after(() => fs.rmSync(folder, { recursive: true }));

  describe('check', () => {
    it('prints the source line, and exits with 1 on an error', () => {
      const { status, stdout } = cli(`check ${save('bad.lp', BAD)}`);
      assert.equal(status, 1);
      assert.match(stdout, /^bad\.lp:6:2: error: Upper bound .* \[bad-bound\]\n 6 \| {2}x <= -2\n {3}\| {2}\^~{6}\n/);
      assert.ok(cli('check bad.lp', '', { FORCE_COLOR: '1', NO_COLOR: '' }).stdout.includes('\x1b[31m'));
    });

    it('exits with 0 on warnings, unless the dialect makes them errors', () => {
      const text = lp({ bounds: 'x <= 4' });
      assert.deepEqual([cli('check -', text).status, cli('check --dialect strict -', text).status], [0, 1]);
    });

    it('gives JSON, with positions in UTF-16 units', () => {
      const [{ file, dialect, diagnostics }] = cli(
        'check --format json -',
        lp({ rows: '😀: x + z >= 1', rest: 'General\n w' }),
      ).json();
      const [{ code, severity, range }] = diagnostics;
      assert.deepEqual([file, dialect, code, severity], ['-', 'generic', 'undeclared-variable', 'warning']);
      assert.deepEqual(range, { start: { line: 3, character: 9 }, end: { line: 3, character: 10 } });
    });

    it("keeps the file's text from acting on GitHub or a terminal", () => {
      const text = lp({ objective: 'Minimize\n x + y + w', rows: 'x + a%0Ab >= 1 \\ \x1b[2J', rest: 'General\n w' });
      assert.match(
        cli(`check --format github ${save('a,b.lp', text)}`).stdout,
        /^::warning file=a%2Cb\.lp,line=4,endLine=4,col=6,endColumn=10,title=undeclared-variable::`a%250Ab` .*\n$/,
      );
      assert.match(cli('check a,b.lp').stdout, /<U\+001B>\[2J/);
    });

    it('goes on after an unreadable file', () => {
      const { status, stdout } = cli(`check none.lp ${save('bad.lp', BAD)}`);
      assert.deepEqual([status, stdout.includes('bad-bound')], [2, true]);
    });
  });

  describe('bad usage', () => {
    const cases = {
      'check none.lp': 'no such file',
      'solve .': 'it is a folder',
      'check --colour -': 'unknown option',
      'check --dialect excel -': 'Allowed choices',
      'convert -': '--to',
      'solve --time-limit 0 -': 'above 0',
      'reformulate --apply magic -': 'Allowed choices',
      'fmt --write -': 'needs a file',
      'diff - -': 'only one',
      chek: 'unknown command',
    };
    for (const [args, reason] of Object.entries(cases)) {
      it(`gives one line and status 2: ${args}`, () => {
        const { status, stdout, stderr } = cli(args, '');
        assert.deepEqual([status, stdout], [2, '']);
        assert.match(stderr, new RegExp(`^lp-lens: .*${reason}.*\n$`));
      });
    }

    it('refuses damaged gzip data, and input over the limit before or after decompression', () => {
      assert.match(cli('check -', gzipSync(lp()).subarray(0, 30)).stderr, /gzip data is damaged/);
      assert.match(cli('model -', gzipSync(Buffer.alloc(100_000_001))).stderr, /larger than 100 MB/);
      fs.truncateSync(join(folder, save('huge.lp', '')), 600_000_001);
      assert.match(cli('check huge.lp').stderr, /larger than 600 MB/);
    });
  });

  describe('files as people save them', () => {
    const text = lp({ objective: 'Maximize\n obj: x + größe', rows: 'c1:x+größe <= 3', bounds: '\\ café\n x <= 4' });
    const forms = {
      'a byte-order mark': (plain: string) => Buffer.from(`\ufeff${plain}`),
      'UTF-16LE': (plain: string) => Buffer.from(`\ufeff${plain}`, 'utf16le'),
      'UTF-16BE': (plain: string) => Buffer.from(`\ufeff${plain}`, 'utf16le').swap16(),
      'Latin-1': (plain: string) => Buffer.from(plain, 'latin1'),
      CRLF: (plain: string) => Buffer.from(plain.replaceAll('\n', '\r\n')),
      CR: (plain: string) => Buffer.from(plain.replaceAll('\n', '\r')),
    };
    for (const [name, encode] of Object.entries(forms)) {
      it(`${name}: gives the clean model, and is kept by fmt --write`, () => {
        assert.deepEqual(cli(`model ${save('a.lp', encode(text))}`).json(), cli('model -', text).json());
        assert.equal(cli('fmt --write a.lp').status, 0);
        assert.deepEqual(saved('a.lp'), encode(text.replace('c1:x+', 'c1: x + ')));
      });
    }

    it('reads tabs, no final newline and gzip, which stays gzip', () => {
      save('a.lp.gz', gzipSync(text.replaceAll('\n ', '\n\t').trimEnd()));
      assert.deepEqual(cli('model a.lp.gz').json(), cli('model -', text).json());
      cli('fmt --write a.lp.gz');
      assert.match(gunzipSync(saved('a.lp.gz')).toString(), /c1: x \+ größe/);
    });

    it('says when the solver would choke on the form', () => {
      const [{ diagnostics }] = cli('check --dialect highs --format json -', forms['UTF-16LE'](lp())).json();
      assert.deepEqual(
        [diagnostics.length, diagnostics[0].code, diagnostics[0].severity],
        [1, 'file-encoding', 'error'],
      );
    });
  });

  describe('the other commands', () => {
    it('fmt checks without writing, and replaces a file rather than writing into it', () => {
      const messy = lp({ rows: 'c1:x+y>=1' });
      fs.linkSync(join(folder, save('m.lp', messy)), join(folder, 'link.lp'));
      assert.deepEqual([cli('fmt --check m.lp').status, cli('fmt m.lp').stdout], [1, lp()]);
      assert.deepEqual([cli('fmt --write m.lp').status, cli('fmt --check m.lp').status], [0, 0]);
      assert.deepEqual([String(saved('m.lp')), String(saved('link.lp'))], [lp(), messy]);
    });

    it('portability gives a verdict for each solver', () => {
      const verdicts = cli('portability --format json -', lp({ rows: 'x + 3 >= 4' })).json();
      const highs = verdicts.find(({ dialect }: { dialect: string }) => dialect === 'highs');
      assert.deepEqual([verdicts.length, highs.verdict, highs.diagnostics[0].range.start.line], [9, 'misreads', 3]);
    });

    it('convert writes the model, or nothing but the reason', () => {
      assert.match(cli('convert --to lp_solve -', lp()).stdout, /^c1: x \+ y >= 1;$/m);
      const { status, stdout, stderr } = cli('convert --to glpk -', lp({ rows: '[ x * y ] <= 1' }));
      assert.deepEqual([status, stdout, stderr.startsWith('<stdin>:4:2: error')], [1, '', true]);
    });

    it('solve gives values or a conflict', () => {
      const { status, objective, values } = cli(
        'solve --format json -',
        'Max\n __proto__\nst\n __proto__ <= 3\nEnd',
      ).json();
      assert.deepEqual([status, objective, values], ['optimal', 3, [['__proto__', 3]]]);
      const { conflict } = cli('solve --format json -', lp({ rows: 'c1: x + y >= 10' })).json();
      assert.deepEqual([conflict.constraints, conflict.bounds], [['c1'], ['x', 'y']]);
    });

    it('reformulate lists places or applies, and compare measures', () => {
      const text = lp({ rows: 'c1: -x - y <= -1' });
      assert.match(cli('reformulate -', text).stdout, /^<stdin>:4:2: flip-constraint/);
      assert.equal(cli('reformulate --apply flip-constraint -', text).stdout, lp());
      assert.match(cli('compare --apply flip-constraint -', text).stdout, /Objective +1 +1\n/);
    });

    it('diff exits with 1 on a difference', () => {
      assert.equal(cli(`diff ${save('old.lp', lp())} -`, lp({ rows: 'c1:y+x>=1' })).status, 0);
      const { status, json } = cli('diff --format json old.lp -', lp({ rows: 'c2: x >= 1' }));
      const { constraints, variables, objectiveChanged } = json();
      assert.deepEqual(
        [status, constraints.added[0].name, constraints.removed[0].name, variables.changed, objectiveChanged],
        [1, 'c2', 'c1', [], false],
      );
    });
  });
});
