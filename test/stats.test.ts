import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { generateGrid } from '../bench/grid';
import { isInstalled } from '../scripts/run';
import { commandLine } from './support/command-line';
import { lp } from './support/documents';

const MODEL = lp({
  objective: 'Maximize\n obj: 4 x - 0.25 y + 0 z + 1000',
  rows: 'a: -3 <= 2 x + 0 y + 0.001 z <= 70\n b: x - x + 500 y + n >= 0\n c: on = 1 -> s + z <= 1e30',
  bounds: '-8 <= x <= 1e30\n y free\n 0.5 <= s <= 6',
  rest: 'General\n n\nBinary\n on\nSemi-continuous\n s\nSOS\n set: S1:: x:1 y:2',
});

describe('stats', () => {
  const { cli, save, pathOf } = commandLine();

  it('counts a two-sided row once, and leaves out the objective, zeros and infinities', () => {
    const { status, json } = cli('stats --format json -', MODEL);
    assert.equal(status, 0);
    const { rowFamilies, variableFamilies, findings, ...figures } = json();
    const total = (families: { count: number }[]) => families.reduce((sum, { count }) => sum + count, 0);
    assert.deepEqual([total(rowFamilies), total(variableFamilies), findings], [3, 6, []]);
    assert.deepEqual(figures, {
      ...{ format: 'lp', dialect: 'generic', sense: 'max', rows: 3, columns: 6, nonzeros: 6, integers: 2, binaries: 1 },
      ...{ semiContinuous: 1, sets: 1, indicators: 1, quadraticTerms: 0, otherStatements: 0 },
      ranges: { matrix: [0.001, 500], objective: [0.25, 4], rhs: [3, 70], bounds: [0.5, 8] },
    });
  });

  it('prints them for a person, and has no range where there is no number', () => {
    assert.match(
      cli('stats -', MODEL).stdout,
      /Columns +6 +2 integer \(1 binary\), 1 semi-continuous\n[^]*0\.001 to 500\n/,
    );
    const { ranges } = cli('stats --format json -', 'Minimize\n 0 x\nSubject To\n x >= 0\nEnd\n').json();
    assert.deepEqual(ranges, { matrix: [1, 1], objective: null, rhs: null, bounds: null });
  });

  it('gives each finding with its family and its worst place, in LP and in MPS, and exits with 0', () => {
    const rows = [1e5, 1e7, 1e6].map((size, i) => `link_${i}: ship_${i} - ${size} open_${i} <= 0`).join('\n ');
    const text = lp({ objective: 'Min\n ship_0', rows, bounds: 'ship_1 <= 8', rest: 'Binary\n open_0 open_1 open_2' });
    for (const [input, written] of [
      [text, /^- 10000000 open_1$/],
      [cli('convert --to mps -', text).stdout, /^link_1 +-10000000$/],
    ] as const) {
      const { status, json } = cli('stats --format json -', input);
      const { rowFamilies, findings } = json();
      const [{ code, severity, family, count, worst }] = findings;
      assert.deepEqual([status, findings.length, code, severity, count], [0, 1, 'big-m', 'warning', 3]);
      assert.deepEqual([family, rowFamilies[0].count, rowFamilies[0].inferred], [rowFamilies[0].name, 3, false]);
      assert.deepEqual([worst.name, worst.variable, worst.value], ['link_1', 'open_1', -1e7]);
      const { start, end } = worst.range;
      assert.match(input.split('\n')[start.line].slice(start.character, end.character), written);
    }
  });

  it('fits 150 families and their findings on one screen, and lists them all if asked', () => {
    const word = (n: number) => [...n.toString(6).padStart(3, '0')].map((digit) => 'bakemo'[+digit].repeat(9)).join('');
    const rows = Array.from({ length: 600 }, (_, i) => {
      const name = `${word(i >> 2)}(${i % 4})`;
      return `R${name}: ${['1e-8', '1e8', '0.333333'][(i >> 2) % 3]} V${name} + W${name} >= 1`;
    });
    save('many.lp', lp({ objective: 'Min\n 0', rows: rows.join('\n '), bounds: '' }));
    const { rowFamilies, findings } = cli('stats --format json many.lp').json();
    assert.ok(rowFamilies.length >= 100 && findings.length >= 100);
    const screen = cli('stats many.lp').stdout;
    const lines = screen.trimEnd().split('\n');
    assert.ok(lines.length <= 45 && lines.every(({ length }) => length <= 100), screen);
    const listed = (text: string) => text.match(/^(warning|note|hint): /gm)!.length;
    const [, leftOut] = /(\d+)\s+lesser\s+findings\.\s+Add\s+--all/.exec(screen)!;
    assert.equal(listed(screen) + Number(leftOut), findings.length);
    assert.equal(listed(cli('stats --all many.lp').stdout), findings.length);
  });

  it('names the first mistake, with status 1', () => {
    const { status, stderr, json } = cli('stats --format json -', lp({ rows: 'c1: x + y >= 1\n c2: x + <= 2' }));
    assert.deepEqual([status, json().columns], [1, 2]);
    assert.match(stderr, /first at <stdin>:5:/);
  });

  it('warns of an LP file that stops before its End, and gives no figures for an MPS file that does', () => {
    assert.match(cli('stats -', lp().replace('End\n', '')).stderr, /no `End`, so it may be cut off/);
    assert.equal(cli('stats -', lp()).stderr, '');
    const mps = cli('convert --to mps -', lp()).stdout;
    const { status, stdout, stderr } = cli('stats -', mps.slice(0, mps.indexOf('RHS')));
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /cut off/);
  });

  (isInstalled('glpsol') ? it : it.skip)("gives glpsol's counts and ranges, for a grid as LP and as GLPK's MPS", () => {
    save('grid.lp', [...generateGrid(5, 'named', 200)].join(''));
    const flags = [
      '--lp',
      pathOf('grid.lp'),
      '--wfreemps',
      pathOf('grid.mps'),
      '--nomip',
      '--nopresol',
      '--tmlim',
      '0',
    ];
    const log = execFileSync('glpsol', flags, { encoding: 'utf8' });
    const numbers = (pattern: RegExp) => pattern.exec(log)!.slice(1).map(Number);
    const expected = [...numbers(/(\d+) rows, (\d+) columns, (\d+) non-zeros/), ...numbers(/(\d+) integer variables/)];
    for (const format of ['lp', 'mps']) {
      const stats = cli(`stats --format json grid.${format}`).json();
      assert.deepEqual(
        [stats.format, stats.rows, stats.columns, stats.nonzeros, stats.integers],
        [format, ...expected],
      );
      const rounded = stats.ranges.matrix.map((value: number) => Number(value.toPrecision(4)));
      assert.deepEqual(rounded, numbers(/A: min\|aij\| = +(\S+) +max\|aij\| = +(\S+)/));
    }
  });
});
