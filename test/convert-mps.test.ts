// What is written as MPS, for whom, and what is said of it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mpsTableFaults } from '../probes/conversions/mps-tables';
import { readMpsVerdicts } from '../probes/records';
import { convert } from '../probes/conversions/whole';
import { SOLVER_NAMES, type SolverName } from '../server/src/dialects/dialect';
import { LpDocument } from '../server/src/document/document';
import { lp } from './support/documents';

type Parts = Parameters<typeof lp>[0];

const MAXIMUM = { objective: 'Maximize\n obj: 3 x + 2 y + 7' };
const SET = { rest: 'SOS\n s: S1:: x:1 y:2' };
const SEMI_INTEGER = { bounds: '2 <= x <= 6', rest: 'General\n x\nSemi-Continuous\n x' };

function mps(parts: Parts, solver?: SolverName) {
  const document = LpDocument.parse(lp(parts));
  const { lines, obstacles, notes, renamed } = convert(document, 'mps', solver);
  return {
    /** With one blank between fields, and `|` between lines. */
    text: lines.map((line) => line.trim().replace(/ +/g, ' ')).join('|'),
    refused: obstacles.map(({ start, message }) => `${document.text.lineNumber(start)}: ${message}`),
    said: notes.map(
      ({ kind, solvers, mendedFor }) => `${kind} ${solvers}${mendedFor.length ? `; for ${mendedFor}` : ''}`,
    ),
    made: renamed.map(([, to]) => to),
  };
}

function cli(args: string, parts: Parts) {
  return spawnSync(process.execPath, ['dist/cli.js', 'convert', '-', ...args.split(' ')], {
    input: lp(parts),
    encoding: 'utf8',
  });
}

describe('the MPS tables', () => {
  for (const solver of SOLVER_NAMES)
    it(`agree with what the real ${solver} did`, () =>
      assert.deepEqual(mpsTableFaults(solver, readMpsVerdicts()[solver]), []));
});

describe('MPS for most solvers', () => {
  it('says nothing of a plain model', () => assert.deepEqual(mps({}).said, []));

  it('keeps the sense, and names those that cannot be told it', () => {
    const { text, said } = mps(MAXIMUM);
    assert.match(text, /OBJSENSE\|MAX\|.*x obj 3\|.*constant obj 7\|.*FX BND constant 1/);
    assert.deepEqual(said, ['refuses glpk; for glpk', 'misreads cbc; for cbc']);
  });

  it('offers a file of its own only to a solver that one would suit', () => {
    assert.deepEqual(mps(SET).said, ['refuses mosek,highs,glpk,lp_solve; for lp_solve', 'doubts cbc']);
  });

  it('does not say that a solver misreads a file which it refuses', () => {
    const { said } = mps({ objective: 'Maximize\n x + [ - y ^2 ] / 2' });
    assert.deepEqual(said, ['refuses glpk', 'refuses glpk,cbc,lp_solve']);
  });

  it('spells a semi-integer as suits those who can read the rest', () => {
    const alone = mps(SEMI_INTEGER);
    assert.match(alone.text, /COLUMNS\|x obj.*LO BND x 2\|SI BND x 6/);
    assert.equal(alone.said[0], 'refuses cplex,mosek,glpk,cbc; for cplex,cbc');
    assert.match(mps({ ...SEMI_INTEGER, rest: `${SEMI_INTEGER.rest}\n${SET.rest}` }).text, /INTORG.*SC BND x 6/);
  });

  it('gives an indicator a BV bound, and puts it before the quadratic rows', () => {
    const { text } = mps({ rows: 'q: [ x ^2 ] <= 9\n i: b = 0 -> x >= 3', rest: 'Binary\n b' });
    assert.match(text, /G i\|L q\|.*BV BND b\|QCMATRIX q\|x x 1\|INDICATORS\|IF i b 0\|ENDATA/);
  });

  it('writes a range on an ordinary row alone, and splits any other', () => {
    const rows = 'c: 1 <= x + y <= 7';
    assert.match(mps({ rows }).text, /G c\|COLUMNS.*RHS c 1\|RANGES\|RANGE c 6\|/);
    for (const other of [
      rows.replace('y', '[ y ^2 ]'),
      rows.replace(':', ': b = 1 ->'),
      `x >= 0\nLazy Constraints\n ${rows}`,
    ])
      assert.match(mps({ rows: other, rest: 'Binary\n b' }).text, /G c\|L c_upper\|.*RHS c 1\|RHS c_upper 7\|BOUNDS/);
    assert.match(mps({ rows: 'c: -9e19 <= x + y <= 9e19' }).text, /G c\|L c_upper\|/);
  });

  it('gives the smaller side of a range exactly, and leaves the larger to be computed', () => {
    assert.match(mps({ rows: 'c: -1e17 <= x + y <= 7' }).text, /L c\|.*RHS c 7\|RANGES/);
    assert.match(mps({ rows: 'c: -7 <= x + y <= 1e17' }).text, /G c\|.*RHS c -7\|RANGES/);
  });

  it('puts short names in the columns of the fixed format', () => {
    const { lines } = convert(LpDocument.parse(lp({ rest: 'General\n x' })), 'mps');
    const fields = (line = '') => [1, 4, 14, 24, 39].map((start) => /^\S*/.exec(line.slice(start))?.[0]).join();
    assert.equal(fields(lines.find((line) => line.includes('INTORG'))), ",MARKER,'MARKER',,'INTORG'");
    assert.equal(fields(lines.find((line) => line.includes('UP'))), 'UP,BND,x,4,');
  });

  it('keeps a whole number that a bound misses only by rounding', () => {
    const { text } = mps({ bounds: '2.0000000001 <= x <= 6.9999999999', rest: 'General\n x' });
    assert.match(text, /LO BND x 2\|UP BND x 7\|/);
  });

  it('names the first line that has the trouble, and counts the others', () => {
    const rows = 'a: x >= 1\n b: [ x ^2 ] <= 4\n c: [ y ^2 ] <= 4\n d: [ x * y ] <= 4';
    assert.deepEqual(
      convert(LpDocument.parse(lp({ rows })), 'mps').notes.map(({ message }) => message),
      [
        'HiGHS, GLPK, CBC and lp_solve will refuse the file, for `QCMATRIX`. Line 5 has quadratic terms in a row, and so have 2 other places.',
      ],
    );
  });

  it('lists the members of a set by weight', () => {
    assert.match(mps({ rest: 'SOS\n s: S2:: x:7 y:3' }).text, /SOS\|S2 s\|y 3\|x 7\|/);
  });

  it('writes cuts before lazy rows', () => {
    const { text } = mps({ rows: 'c: x >= 1\nLazy Constraints\n l: y >= 1\nUser Cuts\n u: y >= 0' });
    assert.match(text, /ROWS\|N obj\|G c\|USERCUTS\|G u\|LAZYCONS\|G l\|COLUMNS/);
  });

  it('changes only the names that some reader of MPS cannot carry', () => {
    const rows = `RHS: x[1] + $y + name + 'MARKER' + BND + S1 + S2 + ${'é'.repeat(80)} >= 1\n a b: x + y >= 0`;
    const parts = { rows, rest: 'SOS\n s: S1:: x:1 S2:2' };
    assert.deepEqual(mps(parts).made, ['y_2', 'name_2', 'MARKER', 'v_S2', 'e'.repeat(45), 'a_b']);
    assert.deepEqual(mps(parts, 'gurobi').made, ['MARKER', 'v_S2', 'a_b']);
    assert.match(mps(parts).text, /RHS_2 RHS 1\|.*UP BND_2 x 4/);
  });

  it('refuses, by line, what no reader takes', () => {
    const rows = 'a: x >= 1\n b: 5 <= x + y <= 3\n c: x >= +inf\n d: x = 1 -> y >= 2\n e: z = 1 -> [ y ^2 ] <= 2';
    const lines = mps({ rows, rest: 'Binary\n z' }).refused.map((each) => parseInt(each));
    assert.deepEqual(lines, [5, 6, 7, 8]);
  });
});

describe('MPS for one solver', () => {
  it('is negated, constant and all, only for those that cannot maximise', () => {
    const negated = SOLVER_NAMES.filter((solver) => mps(MAXIMUM, solver).said.includes(`negated ${solver}`));
    assert.deepEqual(negated, ['glpk', 'cbc']);
    assert.match(mps(MAXIMUM, 'cbc').text, /^\* The objective is negated.*FREE\|ROWS.*x obj -3\|.*RHS obj 7\|/);
    assert.match(mps(MAXIMUM, 'cplex').text, /OBJSENSE\|MAX\|.*x obj 3\|.*RHS obj -7\|/);
    assert.deepEqual(mps({}, 'cbc').said, []);
  });

  it('is refused, by line, for what that solver cannot read', () => {
    const parts = { ...SET, rows: 'c: x >= 1\n q: [ x ^2 ] <= 4' };
    assert.deepEqual(mps(parts, 'highs').refused, [
      '5: There is no way to write quadratic terms in a row in MPS for HiGHS.',
      '10: There is no way to write a special ordered set in MPS for HiGHS.',
    ]);
    assert.deepEqual(mps(parts, 'scip').refused, []);
  });

  it('is refused for each thing that the solver is known to refuse or misread', () => {
    const able = (parts: Parts) => SOLVER_NAMES.filter((solver) => !mps(parts, solver).refused.length).join(' ');
    assert.equal(able({ bounds: '-5 <= x <= -2', rest: 'Semi-Continuous\n x' }), 'gurobi');
    assert.equal(able({ rows: 'x >= 1\nLazy Constraints\n y >= 1' }), 'cplex gurobi xpress scip highs');
    assert.equal(able({ rows: 'x >= 1\nUser Cuts\n y >= 0' }), 'cplex gurobi xpress scip');
    assert.equal(able({ rows: 'i: b = 1 -> x >= 1', rest: 'Binary\n b' }), 'cplex gurobi xpress mosek scip');
    assert.equal(able({ rows: 'x + 1e15 y >= 1' }), 'cplex gurobi xpress mosek scip glpk cbc lp_solve');
    for (const parts of [{ rows: 'x + 1e20 y >= 1' }, { objective: 'Minimize\n x + 1e20 y' }])
      assert.equal(able(parts), 'cplex gurobi xpress glpk cbc lp_solve');
  });
});

describe('`convert --to mps`', () => {
  it('warns on standard error, with the line and the remedy, and exits with 0', () => {
    const { status, stdout, stderr } = cli('--to mps', MAXIMUM);
    assert.deepEqual([status, stdout.endsWith('ENDATA\n')], [0, true]);
    assert.deepEqual(stderr.split('\n'), [
      'lp-lens: warning: GLPK will refuse the file, for `OBJSENSE`. Line 1 has a maximisation. --for glpk mends that.',
      'lp-lens: warning: CBC will misread `OBJSENSE`: it ignores it, and minimises. Line 1 has a maximisation. --for cbc mends that.',
      '',
    ]);
  });

  it('says "negated" where it is', () => {
    const { status, stderr } = cli('--to mps --for glpk', MAXIMUM);
    assert.equal(status, 0);
    assert.match(stderr, /^lp-lens: note: The objective is negated, since GLPK .*\n$/);
  });

  it('prints nothing, and exits with 1, where the solver cannot read the model', () => {
    const { status, stdout, stderr } = cli('--to mps --for glpk', SET);
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /^<stdin>:9:2: error: There is no way to write a special ordered set in MPS for GLPK/);
  });

  it('is the only target that takes --for', () => {
    const { status, stdout, stderr } = cli('--to cplex --for cbc', {});
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, /--for goes with --to mps/);
    assert.equal(cli('--to mps --for strict', {}).status, 2);
  });
});
