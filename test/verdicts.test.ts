// What is said of each solver, on single cases and against the solvers that are installed.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readWith } from '../probes/readers';
import { cplexStyleFile } from '../probes/seeded/cplex-style';
import { lpSolveFile } from '../probes/seeded/lp-solve';
import { Judged } from '../probes/verdicts';
import { Checker } from '../server/src/checks/checker';
import { listProblems } from '../server/src/checks/problems';
import { unclearText } from '../server/src/checks/unclear';
import { convert } from '../probes/conversions/whole';
import { DIALECTS } from '../server/src/dialects';
import type { SolverName } from '../server/src/dialects/dialect';
import { editsOf, fixesFor } from '../server/src/edits/fixes';
import { LpDocument } from '../server/src/document/document';
import { applyEdits } from '../server/src/text/span';
import { domainOf, lp, modelOf, problemsOf, summaryOf } from './support/documents';

/** Each error and warning as "severity line". */
function linesOf(text: string, forced?: SolverName) {
  const found = problemsOf(text, { forced }).filter(({ severity }) => /error|warning/.test(severity));
  return [...new Set(found.map(({ severity, start }) => `${severity} ${text.slice(0, start).split('\n').length}`))];
}

function verdictOf(text: string, solver: SolverName) {
  return new Judged(Buffer.from(text)).predicted(solver).verdict;
}

describe("Xpress's own output", () => {
  const header = '\\Problem name: p\n\\FICO Xpress v9.9.1, Community\n';

  it('has semi-integers and partial integers', () => {
    const text = `${header}${lp({ rest: 'Semi Integers\nx > 2\nPartial Integers\ny > 3' })}`;
    assert.deepEqual([summaryOf(text), domainOf(text, 'x')], [[], 'semi-integer 2 4']);
    assert.equal(domainOf(text, 'y'), 'partial-integer 0 5');
  });

  it('has several objectives with no word for that', () => {
    const objective = 'Minimize\ncost:Priority=0 Weight=1 AbsTol=0.001\n x + y\nrisk: Priority=-1 Weight=2\n x';
    const text = header + lp({ objective });
    assert.deepEqual(summaryOf(text), []);
    assert.deepEqual(
      modelOf(text).objectives?.map(({ name, terms, attributes }) => [name, terms.length, attributes?.Weight]),
      [
        ['cost', 2, 1],
        ['risk', 1, 2],
      ],
    );
  });
});

describe('under a solver', () => {
  const cases: [string, string, Partial<Record<SolverName, string[]>>][] = [
    ['a slash comment above the model', `// a note\n${lp()}`, { cplex: [], scip: [], gurobi: ['error 1'] }],
    ['terms that touch', lp({ rows: '4x+2y <= 15' }), { gurobi: ['warning 4'], highs: [] }],
    ['a bound with two signs', lp({ bounds: '+-0.0 <= x <= 4\n y <= 5' }), { gurobi: ['error 6'], xpress: [] }],
    ['two tabs in the last row', 'Min\n x\nst\n d: x + y = 7\n e:\t\tx <= 5\nEnd\n', { cbc: ['warning 5', 'error 5'] }],
    ['two tabs in an earlier row', lp({ rows: 'e:\t\tx <= 5\n d: x + y = 7' }), { cbc: ['warning 4'] }],
    ['`b` in the first column', 'Min\na\nst\nc: a + b = 4\nBounds\nb free\nEnd\n', { glpk: ['error 6'], cplex: [] }],
    ['`i` in the first column', 'Max\na + 2 i\nst\nc: a + i <= 4.5\nGenerals\na\ni\nEnd\n', { glpk: ['warning 7'] }],
    ['comments alone', '/* objective */\n\n/* rows */\n', { lp_solve: ['error 1'] }],
  ];
  for (const [name, text, expected] of cases) {
    it(`${name} is judged on its line`, () => {
      const solvers = Object.keys(expected) as SolverName[];
      assert.deepEqual(Object.fromEntries(solvers.map((solver) => [solver, linesOf(text, solver)])), expected);
    });
  }

  it('with no solver named, a bound with two signs is a warning, and comments alone are no model', () => {
    assert.deepEqual(linesOf(lp({ bounds: '+-0.0 <= x <= 4\n y <= 5' })), ['warning 6']);
    assert.equal(unclearText(LpDocument.parse('/* objective */\n')).length, 1);
  });
});

describe('a verdict', () => {
  const cases: [SolverName, string, string][] = [
    ['cbc', 'misreads', lp({ objective: 'Minimize\n x + y + 7' })],
    ['cbc', 'reads', lp({ objective: 'Maximize\n x + y + 7' })],
    ['scip', 'misreads', lp({ objective: 'Minimize\n 1.x + y' })],
    ['highs', 'misreads', lp({ bounds: '0 <= x <= 1e30', rest: 'Binary\n x' })],
    ['cplex', 'refuses', lp({ rest: 'General\n s1\nSOS\n set: S1:: x:1 s1:2' })],
    ['cplex', 'reads', lp({ rows: 'x + y + s1 >= 1', rest: 'General\n s1\nSOS\n set: S1:: x:1 s1:2' })],
    ['lp_solve', 'refuses', 'max: x + y;\nc: x + y <= 30;\ny >= 20;\ny <= 8;\n'],
    ['lp_solve', 'reads', 'max: x + y;\nc: x + y <= 30;\ny <= -8;\n'],
    ['mosek', 'misreads', lp({ objective: 'Minimize\n x + 2 end + y', rows: 'x + 3 end >= 1' })],
  ];
  for (const [solver, verdict, text] of cases)
    it(`${solver} ${verdict} ${JSON.stringify(text).slice(0, 90)}`, () =>
      assert.equal(verdictOf(text, solver), verdict));
});

describe('where two releases differ', () => {
  const messagesOf = (rows: string) =>
    problemsOf(lp({ rows }), { forced: 'highs' })
      .filter(({ severity }) => severity !== 'information')
      .map(({ severity, message }) => `${severity}: ${message}`);

  it('what only the earlier one refuses is a warning that names it, and the verdict follows the newest', () => {
    for (const rows of ['x + y > 3', 'x + y + inflow >= 3']) {
      const [message, ...rest] = messagesOf(rows);
      assert.match(message, /^warning: .*, which HiGHS 1\.15 refuses\. HiGHS 1\.16 reads it\./);
      assert.deepEqual([rest, verdictOf(lp({ rows }), 'highs')], [[], 'reads']);
    }
    assert.deepEqual(summaryOf(lp({ rows: 'x + y > 3' }), { targets: [DIALECTS.highs] }), ['warning portability >']);
  });

  it('what the newest refuses is an error, which says what the earlier one did', () => {
    assert.match(messagesOf('x y >= 3').join(), /^error: .*HiGHS 1\.16 refuses\. HiGHS 1\.15 adds the term\./);
    assert.match(messagesOf('x + y >= 3;').join(), /^error: .*HiGHS 1\.16 refuses\. HiGHS 1\.15 reads it\./);
  });

  it('a conversion suits both', () => {
    const { renamed } = convert(LpDocument.parse(lp({ rows: 'x + y + inflow >= 3' })), 'highs');
    assert.deepEqual(renamed, [['inflow', 'v_inflow', 'variable']]);
  });
});

describe('with no solver named, what one would silently misread', () => {
  const tight = lp({ objective: 'Minimize\n 3x + 2y', rows: 'c: 4x+y >= 15', bounds: 'x <= 40\n y <= 50' });

  it('is one note for the file, whose fix mends every place', () => {
    const checker = Checker.check(LpDocument.parse(tight));
    const [{ finding, message }] = listProblems(checker);
    assert.deepEqual(summaryOf(tight), ['information portability 3x']);
    assert.match(message, /Gurobi takes the whole term for one name/);
    assert.equal(
      applyEdits(tight, editsOf(checker, fixesFor(checker, finding!)[0])),
      lp({ objective: 'Minimize\n 3 x + 2 y', rows: 'c: 4 x + y >= 15', bounds: 'x <= 40\n y <= 50' }),
    );
  });

  it('goes unsaid once a solver is named that reads it', () => {
    assert.deepEqual(summaryOf(tight, { forced: 'cplex' }), []);
    assert.deepEqual(summaryOf(tight, { targets: [DIALECTS.cplex] }), []);
  });
});

describe('on seeded files that combine constructs', () => {
  const FIRST_SEED = 777_000;
  const FILES = 400;
  const solvers = [
    ['glpk', 'glpsol', cplexStyleFile],
    ['cbc', 'cbc', cplexStyleFile],
    ['lp_solve', 'lp_solve', lpSolveFile],
  ] as const;
  for (const [solver, command, textOf] of solvers) {
    const isInstalled = !spawnSync(command, ['-h'], { input: '' }).error;
    (isInstalled ? it : it.skip)(`98% of the verdicts are those that the real ${command} earns`, () => {
      const folder = mkdtempSync(join(tmpdir(), 'lp-lens-seeded-'));
      try {
        const paths = Array.from({ length: FILES }, (_, i) => join(folder, `${FIRST_SEED + i}.lp`));
        paths.forEach((path, i) => writeFileSync(path, textOf(FIRST_SEED + i)));
        const { readings } = readWith(solver, paths);
        const files = paths.map((path) => new Judged(readFileSync(path)));
        const faults = files.flatMap((file, i) => file.fault(solver, readings[i]) ?? []);
        assert.ok(faults.length <= 0.02 * FILES, faults.join('\n'));
        const earned = files.map((file, i) => file.earned(solver, readings[i]).verdict);
        for (const verdict of ['reads', 'refuses'])
          assert.ok(earned.filter((each) => each === verdict).length > FILES / 5, `too few that it ${verdict}`);
      } finally {
        rmSync(folder, { recursive: true });
      }
    });
  }
});
