// MPS as the original of a conversion, and of the model's JSON.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { convert } from '../probes/conversions/whole';
import { COMMANDS, isInstalled } from '../probes/readers/commands';
import { DIALECT_NAMES } from '../server/src/dialects/dialect';
import type { ConversionTarget } from '../server/src/formats/convert';
import { modelToJson, type ModelJson } from '../server/src/formats/json';
import { check, readChecked } from '../server/src/jobs';
import { ChunkedText } from '../server/src/text/chunked-text';
import { optimumOfText, rounded } from './support/solver';

const TARGETS = [...DIALECT_NAMES, 'mps'] as const;
const inputOf = (text: string) => ({ text: new ChunkedText(text), options: {} });
const read = (text: string) => readChecked(inputOf(text));
const errorsIn = (text: string) =>
  check(inputOf(text), {}).problems.flatMap(({ severity, message }) => (severity === 'error' ? message : []));

function converted(text: string, target: ConversionTarget) {
  const { lines, obstacles } = convert(read(text), target);
  assert.deepEqual(obstacles, []);
  return lines.join('');
}

/** Its optimum is 21.5: `2nd` = 3, `a+b` = 2.5, `free` = -1 and the constant 7. Every side of it binds. */
const PLAN = `* A plan
* lp-dialect: generic
NAME plan
OBJSENSE
    MAX
ROWS
 N  profit
* Hours in a day
 L  1
 E  end
 G  floor
 N  tally
COLUMNS
* Whole crates
    M  'MARKER'  'INTORG'
    2nd  profit  3  1  2
    M  'MARKER'  'INTEND'
    a+b  profit  1  end  1
    a+b  tally  1
    free  profit  -3  floor  1
RHS
    rhs  profit  -7  1  7
* Agreed in May
    rhs  end  4  floor  -1
RANGES
    rng  end  -3
BOUNDS
 UP bnd 2nd 9
* The silo
 UP bnd a+b 2.5
 MI bnd free
* That is all
ENDATA
`;

describe('converting MPS', () => {
  it("gives text that HiGHS's own readers solve rightly", async () => {
    assert.equal(await optimumOfText(converted(PLAN, 'highs'), 'lp'), 21.5);
    assert.equal(await optimumOfText(converted(PLAN, 'mps'), 'mps'), 21.5);
  });

  for (const solver of ['glpk', 'cbc', 'lp_solve'] as const) {
    (isInstalled(COMMANDS[solver]) ? it : it.skip)(`gives text that the real ${solver} solves rightly`, () => {
      const folder = mkdtempSync(join(tmpdir(), 'lp-lens-'));
      writeFileSync(join(folder, 'plan.lp'), converted(PLAN, solver));
      const outcome = COMMANDS[solver].solve(join(folder, 'plan.lp'));
      rmSync(folder, { recursive: true });
      assert.equal('optimum' in outcome ? rounded(outcome.optimum ?? NaN) : outcome.unsolved, 21.5);
    });
  }

  it('carries each comment to what its next line is about', () => {
    const text = converted(PLAN, 'generic');
    assert.match(text, /^\\ lp-dialect: generic\n\\ A plan\nMaximize\n/);
    assert.match(text, / \\ Hours in a day\n 1: .*\n \\ Agreed in May\n \w*end\w*: /);
    assert.match(text, / \\ Whole crates\n 0 <= v_2nd <= 9\n \\ The silo\n 0 <= a_b <= 2.5\n/);
    assert.match(text, /\\ That is all\nEnd\n$/);
    for (const target of TARGETS)
      assert.equal(converted(PLAN, target).match(/A plan|Hours|Whole|May|silo|all\n/g)?.length, 6);
    assert.doesNotMatch(converted(PLAN, 'mps'), /lp-dialect/);
  });

  it('changes only the names that the target cannot carry', () => {
    const changed = (target: ConversionTarget) => convert(read(PLAN), target).renamed.map(([from]) => from);
    assert.deepEqual(changed('mps'), []);
    assert.deepEqual(changed('generic'), ['2nd', 'a+b', 'free', 'end']);
    assert.deepEqual(changed('glpk'), ['2nd', 'a+b', 'free', '1', 'end']);
  });

  it('points at the lines of the original', () => {
    const file = read(PLAN.replace(' UP bnd a+b 2.5', ' LO bnd a+b 1\n SC bnd a+b 2.5'));
    assert.deepEqual(
      convert(file, 'glpk').obstacles.map(({ start }) => file.text.read(file.text.lineAround(start))),
      [' SC bnd a+b 2.5'],
    );
    assert.match(convert(read(PLAN), 'mps').notes[0].message, /Line 5 has a maximisation/);
  });

  it('refuses a section that is kept as text, for every target', () => {
    const file = read(PLAN.replace('ENDATA', 'GENCONS\n ABS g\n    a+b\n    free\nENDATA'));
    for (const target of TARGETS) {
      const said = convert(file, target).obstacles.map(
        ({ start, message }) => `${file.text.lineNumber(start)} ${message}`,
      );
      assert.match(said.join('\n'), /^34 This section is kept only as text.*$/);
    }
  });

  it('keeps the model, and gives text without errors, whatever the names', () => {
    const pieces = [
      'x',
      'e',
      'E1',
      '1',
      '27',
      '.',
      's',
      'S',
      'sos',
      'inf',
      'st',
      'end',
      'R',
      '_',
      '_2',
      'é',
      '😀',
      '≤',
    ];
    const name = fc
      .array(fc.constantFrom(...pieces, ...'()[]{}+-*/\\^<>=:;,"#&@|'), { minLength: 1, maxLength: 4 })
      .map((parts) => parts.join(''));
    const names = fc.uniqueArray(name, { minLength: 1, maxLength: 5 });
    const unnamed = ({ variables, constraints, objective }: ModelJson) => {
      const terms = (list: [string, number][]) =>
        list.map(([of, value]) => [variables.findIndex(({ name }) => name === of), value]);
      return [
        terms(objective.terms),
        variables.map(({ type, lower, upper }) => [type, lower, upper]),
        constraints.map((row) => [terms(row.terms), row.lower, row.upper]),
      ];
    };
    const property = fc.property(names, names, (rows, columns) => {
      const text = [
        ...['NAME', 'ROWS', ' N cost', ...rows.map((row) => ` G ${row}`), 'COLUMNS'],
        ...columns.flatMap((column, j) => ['cost', ...rows].map((row, i) => `    ${column} ${row} ${i + 2 * j + 1}`)),
        ...['RHS', ...rows.map((row, i) => `    rhs ${row} ${i + 1}`)],
        ...['BOUNDS', ...columns.map((column, j) => ` ${j % 2 ? 'UI' : 'UP'} bnd ${column} ${j + 3}`), 'ENDATA\n'],
      ].join('\n');
      const original = read(text);
      fc.pre(!original.firstError);
      for (const target of TARGETS) {
        const result = converted(text, target);
        assert.deepEqual(errorsIn(result), [], result);
        assert.deepEqual(unnamed(modelToJson(read(result))), unnamed(modelToJson(original)), result);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe("an MPS file's JSON", () => {
  it('has the same shape, with the comments in their places', () => {
    assert.deepEqual(modelToJson(read(PLAN)), {
      dialect: 'generic',
      sense: 'max',
      objective: { name: 'profit', terms: Object.entries({ '2nd': 3, 'a+b': 1, free: -3 }), offset: 7 },
      variables: [
        { name: '2nd', type: 'integer', lower: 0, upper: 9, comments: ['Whole crates'] },
        { name: 'a+b', type: 'continuous', lower: 0, upper: 2.5, comments: ['The silo'] },
        { name: 'free', type: 'continuous', lower: null, upper: null },
      ],
      constraints: [
        { name: '1', terms: [['2nd', 2]], lower: null, upper: 7, comments: ['Hours in a day'] },
        { name: 'end', terms: [['a+b', 1]], lower: 1, upper: 4, comments: ['Agreed in May'] },
        { name: 'floor', terms: [['free', 1]], lower: -1, upper: null },
      ],
      sets: [],
    });
  });

  it('escapes what JSON must', () => {
    const { variables } = modelToJson(read(PLAN.replaceAll('a+b', 'a"\\é😀')));
    assert.equal(variables[1].name, 'a"\\é😀');
  });
});

describe('an MPS file that is cut off', () => {
  for (const command of ['model', 'convert --to cplex', 'convert --to mps']) {
    it(`is refused by ${command}, which prints nothing`, () => {
      const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli.js', ...command.split(' '), '-'], {
        input: PLAN.slice(0, PLAN.indexOf('BOUNDS')),
        encoding: 'utf8',
      });
      assert.deepEqual([status, stdout], [1, '']);
      assert.match(stderr, /error: .*ENDATA/);
    });
  }
});
