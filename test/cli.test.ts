import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { resolve } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { commandLine } from './support/command-line';
import { lp } from './support/documents';

const BAD = lp({ bounds: 'x <= -2\n y <= 5', rows: 'c1: x + y >= 1' });

describe('the command line', () => {
  const { cli, save, pathOf } = commandLine();
  const saved = (name: string) => fs.readFileSync(pathOf(name));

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

  describe('with a reader that stops listening', () => {
    const cases: [args: string, status: number][] = [
      ['check bad.lp', 1],
      ['check fine.lp fine.lp bad.lp', 1],
      ['check --format json bad.lp', 1],
      ['check bad.lp none.lp', 2],
      ['check fine.lp', 0],
      ['fmt bad.lp', 1],
      ['model bad.lp', 1],
      ['diff fine.lp bad.lp', 1],
    ];
    for (const [args, expected] of cases) {
      it(`${args} still exits with ${expected}`, async () => {
        save('bad.lp', BAD);
        save('fine.lp', lp({ bounds: '' }));
        const child = spawn(process.execPath, [resolve('dist/cli.js'), ...args.split(' ')], { cwd: pathOf() });
        child.stdout.destroy();
        child.stderr.destroy();
        assert.deepEqual(await once(child, 'exit'), [expected, null]);
      });
    }
  });

  describe('folders and globs', () => {
    const filesOf = (args: string) =>
      cli(`check --format json ${args}`)
        .json()
        .map(({ file }: { file: string }) => file)
        .join(' ');

    before(() => {
      for (const name of ['deep', '.git', 'node_modules', 'empty'])
        fs.mkdirSync(pathOf('m', name), { recursive: true });
      for (const name of ['a.lp', '[a].lp', 'B.RLP', 'notes.txt', '.git/c.lp', 'node_modules/d.lp'])
        save(`m/${name}`, lp());
      save('m/deep/e.lp.gz', gzipSync(BAD));
      fs.symlinkSync('..', pathOf('m/deep/loop'));
    });

    it('give the models at any depth, each once', () => {
      assert.equal(filesOf('m'), 'm/B.RLP m/[a].lp m/a.lp m/deep/e.lp.gz');
      assert.equal(filesOf('m/a.lp m/*'), 'm/a.lp m/B.RLP m/[a].lp m/deep/e.lp.gz');
      assert.equal(filesOf('m/**/*.lp'), 'm/[a].lp m/a.lp');
      assert.equal(filesOf(`${pathOf()}/m/*.txt`), `${pathOf()}/m/notes.txt`);
      assert.equal(cli('check m').status, 1);
    });

    it('give MPS files and conflicts too', () => {
      fs.mkdirSync(pathOf('kinds'));
      for (const name of ['a.mps', 'b.MPS.gz', 'c.ilp', 'd.sol']) save(`kinds/${name}`, lp());
      assert.equal(filesOf('kinds'), 'kinds/a.mps kinds/b.MPS.gz kinds/c.ilp');
    });

    it('yield to a path that exists', () => assert.equal(filesOf('m/[a].lp'), 'm/[a].lp'));

    it('are an error if they give no file', () => {
      const { status, stdout, stderr } = cli('check m/empty m/a.lp');
      assert.deepEqual(
        [status, stdout, stderr],
        [
          2,
          'No problems in 1 file, read as generic.\n',
          'lp-lens: the folder m/empty has no .lp, .rlp, .ilp or .mps file\n',
        ],
      );
    });
  });

  describe('check --fix', () => {
    it('says what it fixed, and exits by what is left', () => {
      save('f.lp.gz', gzipSync(lp({ rows: 'c1: x + y ≥ 1' })));
      const { status, stdout } = cli('check --fix f.lp.gz');
      assert.deepEqual(
        [status, stdout, String(gunzipSync(saved('f.lp.gz')))],
        [
          0,
          'Fixed 1 place in f.lp.gz: Replace every pasted character. [pasted-character]\nFixed 1 place. No problems left in 1 file, read as generic.\n',
          lp(),
        ],
      );
      const left = cli(`check --fix --format json ${save('f.lp', BAD.replace('End\n', ''))}`);
      const [{ fixed, diagnostics }] = left.json();
      assert.deepEqual(
        [left.status, fixed, diagnostics.map(({ code }: { code: string }) => code), String(saved('f.lp'))],
        [1, [{ code: 'missing-end', title: 'Add `End`', count: 1 }], ['bad-bound'], BAD],
      );
    });

    it('does not touch a file that has nothing to fix', () => {
      const inode = () => fs.statSync(pathOf('f.lp')).ino;
      save('f.lp', BAD);
      const before = inode();
      assert.deepEqual([cli('check --fix f.lp').status, inode()], [1, before]);
    });
  });

  describe('-o', () => {
    it('writes what would be printed, over the input if asked, and gzipped by its name', () => {
      const printed = cli('convert --to lp_solve -', lp()).stdout;
      const { status, stdout } = cli(`convert --to lp_solve ${save('o.lp', lp())} -o o.lp`);
      assert.deepEqual([status, stdout, String(saved('o.lp'))], [0, '', printed]);
      cli('reformulate --apply flip-constraint - -o o.lp.gz', lp({ rows: 'c1: -x - y <= -1' }));
      assert.equal(String(gunzipSync(saved('o.lp.gz'))), lp());
    });

    it('leaves the file as it was when the model is refused', () => {
      save('o.lp', 'kept');
      assert.equal(cli('convert --to glpk -o o.lp -', lp({ rows: '[ x * y ] <= 1' })).status, 1);
      assert.equal(cli('reformulate --apply flip-constraint -o never.lp -', lp({ rows: 'x + >= 1' })).status, 1);
      assert.deepEqual([String(saved('o.lp')), fs.existsSync(pathOf('never.lp'))], ['kept', false]);
    });
  });

  describe('solve', () => {
    it('places a big-M that leaks, in text and in JSON', () => {
      const text = lp({
        objective: 'Min\n x + 500 b',
        rows: 'x >= 20\n open: x - 1e9 b <= 0',
        rest: 'Binary\n b',
        bounds: '',
      });
      assert.match(
        cli('solve -', text).stdout,
        /^Optimal: the objective is 520\. .*\n {2}<stdin>:5:2: the big-M in the row `open` leaks/,
      );
      const { objective, values, leaks, constraints } = cli('solve --format json -', text).json();
      assert.deepEqual(
        [objective, Object.fromEntries(values), leaks[0].name, leaks[0].range.start.line, constraints[1].slack],
        [520, { x: 20, b: 1 }, 'open', 4, 999999980],
      );
    });

    it('prints every digit of a large whole number', () => {
      const text = lp({ objective: 'Max\n x', rows: '3 x <= 1e13', bounds: '', rest: 'General\n x' });
      assert.equal(cli('solve -', text).stdout, 'Optimal: the objective is 3333333333333.\n  x = 3333333333333\n');
    });

    it('refuses an empty file', () => {
      const { status, stdout, stderr } = cli('solve -', '');
      assert.deepEqual([status, stdout, stderr.includes('There is no model to solve')], [1, '', true]);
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
      'check --fix -': 'needs a file',
      'check none/*.lp': 'no file matches',
      'reformulate -o a.lp -': 'needs --apply',
      'convert --to highs -o none/a.lp -': 'no such folder',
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
      assert.match(cli('fmt -', gzipSync(Buffer.alloc(100_000_001))).stderr, /larger than 100 MB/);
      fs.truncateSync(pathOf(save('huge.lp', '')), 4_000_000_001);
      assert.match(cli('check huge.lp').stderr, /larger than 4 GB/);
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

      it(`${name}: is kept by check --fix`, () => {
        assert.equal(cli(`check --fix ${save('a.lp', encode(text.replace('<= 3', '< = 3')))}`).status, 0);
        assert.deepEqual(saved('a.lp'), encode(text));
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
      fs.linkSync(pathOf(save('m.lp', messy)), pathOf('link.lp'));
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
