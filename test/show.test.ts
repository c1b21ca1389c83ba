import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { generateGrid } from '../bench/grid';
import type { ModelJson } from '../server/src/formats/json';
import { commandLine } from './support/command-line';

const MODEL = `Maximize
 gain: 3 x[1] + 2 x[2] + y + 5
Subject To
 cap[1]: -1 <= x[1] - 0.5 y + 0 x[2] <= 10
 cap[2]: x[2] + 12.5 y >= 2
 y: b = 1 -> y + [ x[1] * x[2] ] = 4
 x[1] + y <= 7
 x?: x[2] <= 1
Bounds
 -inf <= y <= 8
Binary
 b
End
`;

describe('lp-lens show', () => {
  const { cli, save } = commandLine();
  const json = (names: string) => cli(`show - ${names} --format json`, MODEL).json();
  const range = (line: number, from: number, to: number) => ({
    start: { line, character: from },
    end: { line, character: to },
  });

  it('gives rows and variables in the order asked, with null for no side and no label', () => {
    const [cap, row, variable, objective] = json('cap[1] y gain');
    const terms = [
      ['x[1]', 1],
      ['y', -0.5],
    ];
    assert.deepEqual(cap, {
      name: 'cap[1]',
      kind: 'constraint',
      family: cap.family,
      range: range(3, 1, 42),
      lower: -1,
      upper: 10,
      terms,
    });
    assert.match(cap.family, /^cap/);
    assert.deepEqual([row.kind, row.indicator.variable, row.quadratic], ['constraint', 'b', [['x[1]', 'x[2]', 1]]]);
    assert.deepEqual(
      [variable.kind, variable.lower, variable.upper, variable.cost, variable.range, variable.terms],
      [
        'variable',
        null,
        8,
        1,
        range(9, 9, 10),
        [
          ['cap[1]', -0.5],
          ['cap[2]', 12.5],
          ['y', 1],
          [null, 1],
        ],
      ],
    );
    assert.deepEqual(
      [objective.role, objective.lower, objective.upper, objective.offset],
      ['objective', null, null, 5],
    );
  });

  it('takes a name for a glob only if nothing has it', () => {
    const names = json('x? x[?] #4 *2]').map(({ name }: { name: string }) => name);
    assert.deepEqual(names, ['x?', 'x[1]', 'x[2]', null, 'cap[2]', 'x[2]']);
  });

  it('prints algebra, and the rows that use a variable', () => {
    const { stdout, status } = cli('show - cap[1] y b', MODEL);
    assert.equal(status, 0);
    assert.equal(
      stdout.replace(/, one of.*/g, ''),
      `<stdin>:4:2: constraint
cap[1]: -1 <= x[1] - 0.5 y <= 10

<stdin>:6:2: constraint
y: b = 1 -> y + x[1] * x[2] = 4

<stdin>:10:10: variable
y in (-inf, 8]
  Cost 1
  A term in 4 rows:
    -0.5  cap[1]  in [-1, 10]
    12.5  cap[2]  >= 2
       1  y       = 4
       1  #4      <= 7

<stdin>:12:2: variable
b is binary
  Cost 0
  In 1 indicator
  A term in no row
`,
    );
  });

  it('names what may have been meant, and still prints what it found', () => {
    const { stdout, stderr, status } = cli('show - cap(2) GAIN cap b z*', MODEL);
    assert.equal(status, 2);
    assert.match(stdout, /b is binary/);
    assert.deepEqual(stderr.trim().split('\n'), [
      'lp-lens: <stdin> has no row or variable named `cap(2)`. Did you mean `cap[2]`?',
      'lp-lens: <stdin> has no row or variable named `GAIN`. Did you mean `gain`?',
      'lp-lens: <stdin> has no row or variable named `cap`. Did you mean `cap*`?',
      'lp-lens: <stdin> has no row or variable that matches `z*`',
    ]);
  });

  it('exits with 1 after a mistake, and refuses an MPS file that is cut off', () => {
    const mistaken = cli('show - cap[2]', MODEL.replace('<= 7', '<= <= 7'));
    assert.deepEqual([mistaken.status, /12\.5 y/.test(mistaken.stdout)], [1, true]);
    const cutOff = cli('show - c', 'NAME\nROWS\n N obj\n L c\nCOLUMNS\n x c 1\n');
    assert.deepEqual([cutOff.status, cutOff.stdout], [1, '']);
  });

  it('agrees with `model` on a whole grid, as LP and as gzipped MPS, and cuts long text short', () => {
    const lp = save('grid.lp', [...generateGrid(1, 'named', 120)].join(''));
    const mps = save('grid.mps.gz', gzipSync(cli(`convert ${lp} --to mps`).stdout));
    for (const file of [lp, mps]) {
      const { constraints, variables }: ModelJson = cli(`model ${file}`).json();
      const rows = constraints.map(({ name, lower, upper, terms }) => ({
        name,
        lower,
        upper,
        terms: terms.filter(([, value]) => value),
      }));
      const columns = variables.map(({ name, lower, upper }) => {
        const terms = rows.flatMap((row) =>
          row.terms.filter(([used]) => used === name).map(([, value]) => [row.name, value]),
        );
        return { name, lower, upper, terms };
      });
      const shown: typeof rows = cli(`show ${file} * --format json`).json();
      assert.deepEqual(
        shown.map(({ name, lower, upper, terms }) => ({ name, lower, upper, terms })),
        [...rows, ...columns],
      );
    }
    const short = cli(`show ${lp} objective size(region_0,0)`).stdout;
    assert.match(short, /\+ … \(\d+ more terms\)[^]*… and 90 more, which --all lists: 90 in /);
    assert.ok(short.split('\n').every((line) => line.length <= 100));
    assert.doesNotMatch(cli(`show ${lp} objective size(region_0,0) --all`).stdout, /…/);
  });
});
