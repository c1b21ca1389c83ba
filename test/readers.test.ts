// LP Lens against what the real solvers made of the probe files.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { disagreement, earlierDisagreement } from '../probes/compare';
import { probeFiles, readRecords } from '../probes/records';
import { Checker } from '../server/src/checks/checker';
import { portabilityChecker, portabilityOf } from '../server/src/checks/portability';
import { DIALECTS } from '../server/src/dialects';
import { SOLVER_NAMES, type SolverName } from '../server/src/dialects/dialect';
import { LpDocument } from '../server/src/document/document';
import { lp, problemsOf, summaryOf } from './support/documents';

describe('the recorded readings', () => {
  for (const solver of SOLVER_NAMES) {
    it(`agree with the ${solver} dialect`, () => {
      const { readings } = readRecords(solver);
      const paths = probeFiles(solver);
      assert.ok(paths.length >= 150);
      assert.deepEqual(
        Object.keys(readings),
        paths.map((path) => basename(path)),
      );
      const faults = paths.flatMap((path) => {
        const fault = disagreement(readFileSync(path), solver, readings[basename(path)]);
        return fault ? [`${basename(path)}: ${fault}`] : [];
      });
      assert.deepEqual(faults, []);
    });
  }

  it('of the earlier HiGHS have a warning exactly where only that release goes wrong', () => {
    const { version, readings } = readRecords('highs', true);
    assert.ok(`HiGHS ${version}`.startsWith(DIALECTS.highs.releases!.earlier.title));
    const faults = probeFiles('highs').flatMap((path) => {
      const fault = earlierDisagreement(readFileSync(path), 'highs', readings[basename(path)]);
      return fault ? [`${basename(path)}: ${fault}`] : [];
    });
    assert.deepEqual(faults, []);
  });
});

/** The line with the trap ends in `!`. */
const TRAPS: [string, string, SolverName[]][] = [
  ['Integers', 'Maximize\n obj: x\nSubject To\n c: x <= 9\nIntegers\n x!', ['xpress', 'cplex', 'mosek']],
  [
    'a binary with a wider bound',
    'Maximize\n obj: x\nSubject To\n c: x <= 9\nBounds\n x <= 5!\nBinary\n x',
    ['highs', 'glpk', 'cplex', 'scip', 'cbc'],
  ],
  ['a repeated objective term', 'Minimize\n obj: x + 2 x + y!\nSubject To\n c: x + y >= 1', ['highs', 'glpk']],
  ['a constant on the left', 'Minimize\n obj: x\nSubject To\n c: 3 + x >= 5!', ['highs', 'cbc', 'gurobi', 'xpress']],
  [
    'repeated bounds',
    'Maximize\n obj: x\nSubject To\n c: x <= 9\nBounds\n x <= 4\n x free!',
    ['highs', 'glpk', 'scip', 'cbc', 'mosek', 'gurobi'],
  ],
  ['the heading bin', 'Maximize\n obj: x + y\nSubject To\n c: x + y <= 9\nGeneral\n x\nbin!\n y', ['cbc']],
  ['the heading int', 'Maximize\n obj: x + y\nSubject To\n c: x + y <= 9\nBinary\n x\nint!\n y', ['highs', 'cbc']],
  ['an indented heading', 'Maximize\n obj: x + y\nSubject To\n c: x + y <= 9\nGeneral\n x\n Binary!\n y', ['glpk']],
  ['missing blanks', 'Minimize\n obj: x + y\nSubject To\n c: x-y >= 1!', ['cbc', 'gurobi']],
  ['a missing sign', 'Minimize\n obj: x + y\nSubject To\n c: x y >= 1!', ['highs', 'cbc', 'cplex']],
  ['a leading point', 'Minimize\n obj: x\nSubject To\n c: .5 x >= 1!', ['cbc']],
  ['a two-sided row', 'Maximize\n obj: x\nSubject To\n c: 1 <= 2 x + y <= 5!', ['highs', 'cbc']],
  ['a name that starts with nan', 'Minimize\n obj: x\nSubject To\n c: x + nano >= 1!', ['highs']],
  ['a semicolon', 'Maximize\n obj: x + y\nSubject To\n a: x <= 1; b: y <= 2!', ['highs']],
  ['two types', 'Maximize\n obj: x\nSubject To\n c: x <= 9\nBinary\n x\nGeneral\n x!', ['gurobi', 'highs', 'mosek']],
  ['Maximise', 'Maximise!\n obj: x\nSubject To\n c: x <= 9', ['highs', 'scip']],
  ['a byte-order mark', '\ufeffMaximize!\n obj: x\nSubject To\n c: x <= 9', ['highs', 'scip']],
];

describe('silent traps', () => {
  for (const [name, marked, solvers] of TRAPS) {
    it(`${name} is reported on its line`, () => {
      const text = `${marked.replace('!', '')}\nEnd\n`;
      const end = marked.indexOf('!');
      const start = marked.lastIndexOf('\n', end) + 1;
      for (const forced of solvers) {
        const loud = problemsOf(text, { forced }).filter(({ severity }) => /error|warning/.test(severity));
        assert.ok(
          loud.some((problem) => problem.start >= start && problem.start < end),
          `${forced}: ${summaryOf(text, { forced })}`,
        );
      }
    });
  }

  it('says what the solver builds instead', () => {
    const [{ message }] = problemsOf(lp({ rows: 'x + 3 >= 10', bounds: 'x <= 40\n y <= 5' }), { forced: 'highs' });
    assert.match(message, /HiGHS ignores `\+ 3` and reads `x >= 10`/);
  });
});

describe('portability', () => {
  function verdictsOf(text: string) {
    const checker: Checker = portabilityChecker(LpDocument.parse(text));
    while (checker.advance());
    return Object.fromEntries(portabilityOf(checker).map(({ dialect, verdict }) => [dialect, verdict]));
  }

  it('finds that every CPLEX-style reader reads a plain file', () => {
    const { lp_solve, ...others } = verdictsOf(lp());
    assert.deepEqual([lp_solve, ...new Set(Object.values(others))], ['refuses', 'reads']);
  });

  it('tells misreading from refusing', () => {
    const { highs, glpk } = verdictsOf(lp({ rows: 'x + 3 >= 4' }));
    assert.deepEqual([highs, glpk], ['misreads', 'refuses']);
  });

  it('knows nothing of another language', () => {
    assert.deepEqual([...new Set(Object.values(verdictsOf('p(1..4).\nq(X) :- p(X).\n')))], ['unknown']);
  });

  it('warns for the targets alone, and never with an error', () => {
    const text = lp({ rows: 'c1: x-y >= 1' });
    assert.deepEqual(summaryOf(text, { targets: [DIALECTS.highs] }), []);
    assert.deepEqual(summaryOf(text, { targets: [DIALECTS.highs, DIALECTS.cbc] }), ['warning portability -']);
  });
});
