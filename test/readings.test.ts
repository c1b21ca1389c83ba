// Defaults that solvers dispute. The optima of other readings are those that the real solvers give.
import assert from 'node:assert/strict';
import { Checker } from '../server/src/checks/checker';
import { portabilityChecker, portabilityOf } from '../server/src/checks/portability';
import { listProblems } from '../server/src/checks/problems';
import { convert } from '../probes/conversions/whole';
import { DIALECTS } from '../server/src/dialects';
import { LpDocument, type DocumentOptions } from '../server/src/document/document';
import { findReformulations } from '../server/src/edits/reformulate';
import { compareFormulations, comparisonText } from '../server/src/solve/compare';
import { summaryOf as resultText } from '../server/src/solve/summary';
import { domainOf, lp, problemsOf, summaryOf } from './support/documents';
import { optimumOfText, sharedSolver, solutionOf } from './support/solver';

function workshop(declarations: string, rows = 'wood: 2 x + 6 y <= 41\n labor: 3 x + 2 y <= 25') {
  return `Maximize\n profit: 5 x + 8 y\nSubject To\n ${rows}\n${declarations}\nEnd\n`;
}

const INTEGER = workshop('Integer\n x y');
const FIVE = 'gurobi,scip,highs,glpk,cbc';

function withCode(code: string, text: string, options?: DocumentOptions) {
  return summaryOf(text, options).filter((line) => line.split(' ')[1] === code);
}

async function resultsOf(text: string, options?: DocumentOptions) {
  const { status, objective, otherReadings = [] } = await solutionOf(text, options);
  return [
    `${objective ?? status}`,
    ...otherReadings.map((other) => `${other.solvers.join()} ${other.objective ?? other.status}`),
  ];
}

describe('the reading in force', () => {
  function misreaders(text: string, options?: DocumentOptions) {
    const checker = portabilityChecker(LpDocument.parse(text, options));
    while (checker.advance());
    return portabilityOf(checker)
      .flatMap(({ dialect, verdict }) => (verdict === 'misreads' ? dialect : []))
      .join();
  }

  it('is what portability measures each solver by', () => {
    assert.equal(misreaders(INTEGER), FIVE);
    assert.equal(misreaders(INTEGER, { forced: 'cplex' }), FIVE);
    assert.equal(misreaders(INTEGER, { forced: 'highs' }), 'cplex,xpress,mosek');
  });

  it('is what conversion writes', async () => {
    const { lines } = convert(LpDocument.parse(INTEGER), 'highs');
    assert.equal(await optimumOfText(lines.join(''), 'lp'), 13);
  });

  it('is credited only to the solvers that share it', () => {
    const agreeing = (text: string) => /as in (.*?);/.exec(problemsOf(text)[0].message)?.[1];
    assert.equal(agreeing(INTEGER), 'CPLEX, Xpress and MOSEK');
    assert.equal(agreeing(workshop('Bounds\n x >= 0\nInteger\n x y')), 'MOSEK');
  });

  it('lets a binary keep the bound 1e30 in HiGHS, but not inf', () => {
    const under = (upper: string) =>
      domainOf(workshop(`Bounds\n 0 <= x <= ${upper}\nBinary\n x`), 'x', { forced: 'highs' });
    assert.deepEqual([under('1e30'), under('inf')], ['integer 0 null', 'binary 0 1']);
  });
});

describe('advice', () => {
  it('calls no row redundant that binds for some solver', () => {
    for (const forced of ['generic', 'strict', 'cplex'] as const)
      assert.deepEqual(withCode('redundant-row', workshop('Integer\n x\n y'), { forced }), []);
    assert.deepEqual(withCode('redundant-row', workshop('Bounds\n x <= 20\nBinaries\n x y')), []);
    assert.deepEqual(withCode('redundant-row', workshop('Bounds\n x <= 20\n x <= 1\n y <= 1')), [
      'hint redundant-row wood',
      'hint redundant-row labor',
    ]);
    assert.deepEqual(
      withCode('redundant-row', workshop('Bounds\n x <= 1\n x free\n y <= 1'), { forced: 'gurobi' }),
      [],
    );
  });

  it('calls a row infeasible only if it is so for every solver', () => {
    assert.deepEqual(withCode('infeasible-row', workshop('Integer\n x y', 'c: x + y >= 3')), []);
    assert.deepEqual(withCode('infeasible-row', workshop('Integer\n x y', 'c: x + y <= -1')), [
      'warning infeasible-row c',
    ]);
  });

  it('follows an edit that changes only the other readings', () => {
    const text = workshop('Binaries\n x y');
    const checker = Checker.check(LpDocument.parse(text, { blockSize: 4 }));
    checker.document.edit(text.indexOf('Binaries'), text.indexOf('Binaries'), 'Bounds\n x <= 20\n');
    while (checker.advance());
    assert.deepEqual(
      listProblems(checker).map(({ code }) => code),
      ['bad-bound'],
    );
  });

  it("judges an indicator by each target's own reading", () => {
    const text = lp({ rows: 'c: b = 1 -> x + y >= 1', rest: 'Integer\n b' });
    const objectors = problemsOf(text, { targets: [DIALECTS.cplex, DIALECTS.gurobi] }).flatMap(({ finding }) =>
      finding?.cause === 'indicator-type' ? finding.target?.name : [],
    );
    assert.deepEqual(objectors, ['gurobi']);
  });

  const patterns: [id: string, objective: string, rows: string, bounds: string][] = [
    ['separate-constraint', 'x + y + b', 'x + y - 9 b <= 0', 'x <= 4\n y <= 5'],
    ['complement-allocation', 'x + y + 9 b', 'x + y + b >= 1', 'x >= 0\n y >= 0'],
    ['piecewise-penalty', '2 x - y', 'x - b >= 0\n y - b <= 0\n y - x <= 0', 'x <= 1\n y <= 1'],
  ];
  for (const [id, objective, rows, bounds] of patterns) {
    it(`offers ${id} for a binary, but not for a variable under Integer`, () => {
      const offersUnder = (section: string) => {
        const text = lp({ objective: `Minimize\n ${objective}`, rows, bounds, rest: `${section}\n b` });
        const found = findReformulations(LpDocument.parse(text)).filter((each) => each.id === id);
        return { hints: withCode('weak-formulation', text).length, places: found.length };
      };
      assert.deepEqual(
        [offersUnder('Binaries'), offersUnder('Integer')],
        [
          { hints: id === 'separate-constraint' ? 1 : 0, places: 1 },
          { hints: 0, places: 0 },
        ],
      );
    });
  }

  it('offers flip-domain only where all solvers agree on the bounds', () => {
    const offers = (section: string) =>
      findReformulations(LpDocument.parse(lp({ bounds: '-4 <= x <= 0', rest: `${section}\n x` })), ['flip-domain']);
    assert.deepEqual([offers('General').length, offers('Integer').length], [1, 0]);
  });
});

describe('a solve that rests on a disputed default', () => {
  it('says so first, with the other optimum', async () => {
    const solution = await solutionOf(INTEGER);
    const note =
      'This result rests on what Integer means, which solvers dispute. It takes `x` and `y` as integer in [0, 1], but five solvers (Gurobi, SCIP, HiGHS, GLPK and CBC) take `x` and `y` as integer in [0, +inf), which gives 65. Use General or Binaries to say which you mean.';
    assert.deepEqual(solution.notes, [note]);
    assert.equal(resultText(solution), `${note} Optimal: the objective is 13.`);
  });

  it('does so in reverse, and for each camp', async () => {
    assert.deepEqual(await resultsOf(INTEGER, { forced: 'highs' }), ['65', 'cplex,xpress,mosek 13']);
    assert.deepEqual(await resultsOf(workshop('Bounds\n x <= 3\nInteger\n x y')), ['23', `${FIVE} 58`, 'mosek 13']);
  });

  it('does so where either reading has no optimum', async () => {
    const needsThree = workshop('Integer\n x y', 'c: x + y = 3');
    assert.deepEqual(await resultsOf(needsThree), ['infeasible', `${FIVE} 24`]);
    assert.deepEqual(await resultsOf(needsThree, { forced: 'cbc' }), ['24', 'cplex,xpress,mosek infeasible']);
    assert.deepEqual(await resultsOf(workshop('Integer\n x y', 'c: x - y <= 3')), ['13', `${FIVE} unbounded`]);
  });

  it('does so for a bound on a binary', async () => {
    const text = workshop('Bounds\n x <= 3\n y <= 0\nBinaries\n x');
    assert.deepEqual(await resultsOf(text), ['5', 'highs,glpk 15']);
  });

  it('does so in a comparison of formulations', async () => {
    const comparison = compareFormulations(await sharedSolver(), LpDocument.parse(INTEGER), [], { timeLimit: 20 });
    assert.ok(!('obstacles' in comparison));
    assert.match(comparisonText(comparison), /^This result rests on .* which gives 65\./);
  });

  it('is not remarked on where every reading gives the same', async () => {
    for (const forced of ['generic', 'highs'] as const) {
      const solution = await solutionOf(workshop('Integer\n x y', 'c: x + y <= 1'), { forced });
      assert.deepEqual([resultText(solution), solution.otherReadings], ['Optimal: the objective is 8.', undefined]);
    }
  });
});
