// The edges of the checks: where a limit falls, which of two readings is given, and how grave it is.
import assert from 'node:assert/strict';
import { Checker } from '../server/src/checks/checker';
import { whyIllegal } from '../server/src/checks/legal-names';
import { portabilityChecker, portabilityOf } from '../server/src/checks/portability';
import { listProblems } from '../server/src/checks/problems';
import { Likeness, likenessOf } from '../server/src/checks/typo-slips';
import { DIALECTS } from '../server/src/dialects';
import { LpDocument } from '../server/src/document/document';
import { lp, problemsOf, summaryOf } from './support/documents';

describe('at the edge of a check', () => {
  it('two variables with only a blank between them are a bad bound under Bounds, and lack a sign in a row', () => {
    const text = (rows: string, bounds: string) =>
      lp({ objective: 'Min\n gas + plant', rows, bounds: `gas >= 1\n plant >= 1\n ${bounds}` });
    assert.deepEqual(summaryOf(text('gas + plant >= 3', 'gas plant <= 4')), ['error bad-bound plant']);
    assert.deepEqual(summaryOf(text('gas plant >= 3', '')), ['error syntax-error plant']);
  });

  it("CBC's refusal is laid to the place that causes it, not to an earlier one that it recovers from", () => {
    const text = 'Min\n x\nst\n c:\t\tx <= 5\n d: z + y = 7\n e: x + y >= 1\n f:\t\ty <= 5\nEnd\n';
    const errors = problemsOf(text, { forced: 'cbc' }).filter(({ severity }) => severity === 'error');
    assert.deepEqual(
      errors.map(({ start }) => text.slice(0, start).split('\n').length),
      [7],
    );
  });

  it('a reader that stops at a name for End, before any other objection, never meets what it would refuse', () => {
    const verdictOn = (name: string) => {
      const text = lp({ objective: `Minimize\n x + 2 ${name} + y`, rows: 'c: x + y >= >= 1' });
      const checker = portabilityChecker(LpDocument.parse(text));
      while (checker.advance());
      return portabilityOf(checker).find(({ dialect }) => dialect === 'mosek')?.verdict;
    };
    assert.deepEqual(['end', 'z'].map(verdictOn), ['misreads', 'refuses']);
  });

  it('a label may hold a sign where labels are free, but no pasted symbol', () => {
    assert.deepEqual(
      ['a-b', 'a≤b'].map((label) => whyIllegal(DIALECTS.strict, label, 'label')),
      [undefined, '`a≤b` is not a label: it would not be read as one word.'],
    );
  });

  it('a misread row is quoted up to 400 characters', () => {
    const readingOf = (length: number) => {
      const rows = `${'c: x + 3'.padEnd(length - '>= 4'.length)}>= 4`;
      return /and reads (`x|the row without it)/.exec(problemsOf(lp({ rows }), { forced: 'highs' })[0].message)?.[1];
    };
    assert.deepEqual([400, 401].map(readingOf), ['`x', 'the row without it']);
  });

  it("a row may have an objective's label, but a second objective may not", () => {
    const objective = 'Minimize multi-objectives\n a: Priority=2\n x\n a: Priority=1\n y';
    assert.deepEqual(summaryOf(lp({ objective }), { forced: 'xpress' }), ['error duplicate-label a']);
    assert.deepEqual(summaryOf(lp({ rows: 'obj: x + y >= 1' }), { forced: 'xpress' }), ['warning duplicate-label obj']);
  });

  it("lp_solve's second side may meet the first, but not cross it", () => {
    const under = (first: string, second: string) => summaryOf(`max: x;\nc: x + y + 1 ${first};\nc: ${second};\n`);
    assert.deepEqual([under('>= 3', '<= 2'), under('<= 3', '>= 2')], [[], []]);
    for (const crossed of [under('>= 3', '<= 1.5'), under('<= 3', '>= 2.5')])
      assert.deepEqual(crossed, ['error syntax-error c']);
  });

  it('the note on a silent misreading names just the solvers that misread', () => {
    assert.equal(
      /without a word: (.*?)\./.exec(problemsOf(lp({ objective: 'Minimize\n 3x + y' }))[0].message)?.[1],
      'Gurobi takes the whole term for one name; CBC takes the next word for the variable',
    );
  });

  it('equal weights are a warning under a reader that takes them, and an error under one that does not', () => {
    const text = lp({ rest: 'SOS\n s: S2:: x:1 y:1' });
    assert.deepEqual(summaryOf(text, { forced: 'gurobi' }), ['warning equal-weights y']);
    assert.deepEqual(summaryOf(text, { forced: 'cplex' }), ['error equal-weights y']);
  });

  it('the count of problems that are not shown follows an edit', () => {
    const text = lp({ rows: [10, 11, 12, 13].map((side) => `x + y >= ${side}`).join('\n ') });
    const checker = Checker.check(LpDocument.parse(text));
    const rest = () => listProblems(checker, { limit: 1 })[1].message;
    assert.equal(rest(), '3 more problems of this kind are not shown, from here on.');
    checker.document.edit(text.indexOf('13'), text.indexOf('13') + 1, '');
    while (checker.advance());
    assert.equal(rest(), '2 more problems of this kind are not shown, from here on.');
  });

  it("a mistake at the end of one block comes and goes with an edit that only the next block's parse sees", () => {
    const text = lp({ objective: 'Min\n x + y + z', rows: 'c: x + y + z\n d   : x >= 2' });
    const checker = Checker.check(LpDocument.parse(text, { blockSize: 1 }));
    const colon = text.indexOf(': x >=');
    const lastTerm = text.indexOf('z\n d');
    const isMarkedAfter = (length: number, typed: string) => {
      checker.document.edit(colon, colon + length, typed);
      while (checker.advance());
      return listProblems(checker).some(({ code, start }) => code === 'syntax-error' && start === lastTerm);
    };
    assert.deepEqual([isMarkedAfter(1, ''), isMarkedAfter(0, ':')], [false, true]);
  });

  it('the last capital of a name is taken for an index in its first word, and for a slip in a later one', () => {
    assert.deepEqual(
      [likenessOf('PLANTE', 'PLANTR'), likenessOf('NEW_PLANTE', 'NEW_PLANTR')],
      [Likeness.Possible, Likeness.Likely],
    );
  });

  it('typos are sought until the names that are one of a kind come to over 100,000 characters', () => {
    const lettersOf = (i: number) => [...String(i).padStart(3, '0')].map((digit) => 'bcdfghklmp'[Number(digit)]);
    const names = Array.from({ length: 500 }, (_, i) => lettersOf(i).join('').padEnd(200, 'z'));
    const searchesAmong = (all: string[]) =>
      Checker.check(LpDocument.parse(lp({ rows: all.map((name) => `x + ${name} >= 1`).join('\n ') }))).typos.suspects
        .searchCount;
    assert.deepEqual([names, [`${names[0]}z`, ...names.slice(1)]].map(searchesAmong), [500, 0]);
  });
});
