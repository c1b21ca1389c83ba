import assert from 'node:assert/strict';
import { generateModel, SHAPES } from '../bench/generate';
import { Checker } from '../server/src/checks/checker';
import { listProblems } from '../server/src/checks/problems';
import { LpDocument, type DocumentOptions } from '../server/src/document/document';
import { lp, modelOf, problemsOf, readText, summaryOf } from './support/documents';

function check(text: string, expected: string[], options?: DocumentOptions) {
  assert.deepEqual(summaryOf(text, options), expected);
}

const sumOf = (count: number) => Array.from({ length: count }, (_, i) => `v${i}`).join(' + ');

describe('the four main diagnostics', () => {
  const text = readText('examples/mistakes.lp');

  it('all show with the default settings', () => {
    check(text, [
      'warning undeclared-variable overtme',
      'error bad-bound balance <= -2',
      'warning conflicting-type rent_saw',
      'warning unsupported-sos-section SOS',
    ]);
  });

  it('say what follows and what to do', () => {
    assert.equal(
      problemsOf(text)[1].message,
      'Upper bound -2 is below the default lower bound 0, so `balance` can take no value. Write `-inf <= balance <= -2` to allow negative values.',
    );
  });

  it('link to the other line', () => {
    const links = problemsOf(text).flatMap(({ related }) => related.map(({ start, end }) => text.slice(start, end)));
    assert.deepEqual(links, ['overtime <= 35', 'rent_saw']);
  });

  it('find no conflict between General and Semi-Continuous', () => {
    check(lp({ rest: 'General\n x\nSemi-Continuous\n x' }), []);
  });

  it('follow the solver on sections of sets', () => {
    const sets = lp({ rest: 'SOS\n s1: S1:: x:1 y:2' });
    check(sets, [], { forced: 'cplex' });
    check(sets, ['error unsupported-sos-section SOS'], { forced: 'highs' });
  });
});

describe('undeclared variables', () => {
  const withBounds = (declared: number, total: number) =>
    lp({
      objective: 'Minimize\n v0',
      rows: `${sumOf(total)} >= 1`,
      bounds: Array.from({ length: declared }, (_, i) => `v${i} <= 4`).join('\n '),
    });

  it('get one note, which names the first five', () => {
    check(lp({ bounds: '' }), ['information undeclared-variable x']);
    const messages = [withBounds(1, 2), withBounds(0, 2), withBounds(2, 30)].map((text) => problemsOf(text)[0].message);
    assert.deepEqual(messages, [
      '`v1` is not declared, so it is continuous in [0, +inf). If that is not meant, give it bounds or a type.',
      '`v0` and `v1` are not declared, so each is continuous in [0, +inf). If that is not meant, give them bounds or a type.',
      '`v2`, `v3`, `v4`, `v5`, `v6` and 23 more are not declared, so each is continuous in [0, +inf). If that is not meant, give them bounds or a type.',
    ]);
  });

  it('are warnings where three quarters are declared', () => {
    check(withBounds(3, 4), ['warning undeclared-variable v3']);
    check(withBounds(74, 100), ['information undeclared-variable v74']);
    assert.equal(summaryOf(withBounds(75, 100)).length, 25);
  });

  it("are treated alike under a solver, and not at all in a program's file or in lp_solve's language", () => {
    check(withBounds(3, 4), ['warning undeclared-variable v3'], { forced: 'gurobi' });
    check(withBounds(1, 4), ['information undeclared-variable v1'], { forced: 'gurobi' });
    check(`\\ LP format - for model browsing\n${withBounds(3, 4)}`, []);
    check('min: x + y;\nc: x + y >= 1;\n', []);
  });

  it('are left out of the note by a comment on their first use', () => {
    const ignore = ' \\ lp-ignore: undeclared-variable';
    const text = (rows: string) => lp({ objective: `Minimize\n x${ignore}`, rows, bounds: '' });
    assert.match(problemsOf(text('x + y >= 1'))[0].message, /^`y` is not declared/);
    check(text(`x + y >= 1${ignore}`), []);
    check(lp({ objective: `Minimize${ignore}\n x + y`, bounds: '' }), []);
  });

  it('are paired with a like name that is declared and not used', () => {
    const using = (name: string) =>
      lp({ rows: `x + ${name} >= 1`, bounds: 'ship_cost_1 <= 4', rest: 'General\n ship_cost_1' });
    const warnings = (name: string) =>
      summaryOf(using(name), { forced: 'gurobi' }).filter((line) => line.startsWith('warning'));
    for (const typo of ['Ship_Cost_1', 'shp_cost_1', 'sihp_cots_1', 'cost_ship_1'])
      assert.deepEqual(warnings(typo), [`warning undeclared-variable ${typo}`]);
    for (const other of ['ship_cost_2', 'stock_1']) assert.deepEqual(warnings(other), []);
  });
});

describe('row checks', () => {
  const cases: [string, string[]][] = [
    ['c: x + y >= 10', ['warning infeasible-row c']],
    ['c: x + y >= 9', []],
    ['c: x + y <= 9', ['hint redundant-row c']],
    ['c: x + y <= 8.9', []],
    ['c: 0 x >= -1', ['hint empty-row c']],
    ['c: x + y >= 1\n d: y + x >= 1', ['hint duplicate-row d']],
    ['c: x + y >= 1\n d: y + x >= 2', []],
    ['c: x + y >= 1\n c: x - y >= 1', ['warning duplicate-label c']],
    ['c: x + y + 2 x >= 1', ['hint repeated-variable x']],
    ['c: nan x + y >= 1', ['warning invalid-number nan']],
    ['c: 1e-6 x + 1e6 y >= 1', ['hint coefficient-range c']],
    ['c: x = 1 -> y >= 1', ['warning bad-indicator x']],
  ];
  for (const [rows, expected] of cases) it(rows.replace('\n', ';'), () => check(lp({ rows }), expected));

  it('find 2e1 only where e1 is a variable', () => {
    check(lp({ rows: 'c: 2e1 x + y >= 1' }), []);
    check(lp({ rows: 'c: 2e1 x + e1 >= 1', bounds: 'x <= 4\n y <= 5\n e1 <= 1' }), ['warning ambiguous-exponent 2e1']);
  });

  it('find equal weights in a set', () => {
    assert.ok(summaryOf(lp({ rest: 'SOS\n s: S2:: x:1 y:1' })).includes('warning equal-weights y'));
  });

  it('warn of a row that can never hold, whoever wrote it', () => {
    const text = lp({ rows: 'c: x + y >= 3', bounds: '', rest: 'Binaries\n x y' });
    check(`\\ENCODING=ISO-8859-1\n${text}`, ['warning infeasible-row c']);
  });

  it("take a repeat in a solver's own output for two variables with one name", () => {
    const text = lp({ objective: 'Minimize\n x + 2 x', rows: 'c: x + y + x >= 1' });
    for (const header of ['\\ LP format - for model browsing', '\\ENCODING=ISO-8859-1'])
      check(`${header}\n${text}`, ['warning repeated-variable x', 'warning repeated-variable x']);
    assert.match(problemsOf(`\\ LP format - for model browsing\n${text}`)[0].message, /Gurobi writes each .* two var/);
    check(`\\* Source Pyomo model *\\\n${text}`, []);
  });

  it('speak of other solvers only where none is named', () => {
    const advice = (text: string, options?: DocumentOptions) => problemsOf(text, options)[0].message.split('up. ')[1];
    assert.equal(advice('min: 2 x + 3 y + x;\nc: x + y >= 1;\n'), 'Write one term.');
    assert.equal(advice(lp({ rows: 'x + y + x >= 1' }), { forced: 'gurobi' }), 'Write one term.');
    assert.equal(advice(lp({ rows: 'x + y + x >= 1' })), 'Some solvers refuse that; write one term.');
  });

  it('stay quiet on generated files', () => {
    for (const shape of SHAPES)
      assert.deepEqual(
        problemsOf(generateModel(5000, shape)).filter(({ severity }) => severity !== 'hint'),
        [],
      );
    check(`\\ LP format - for model browsing\n${lp({ rows: 'c: x + y <= 9\n d: x + y <= 9' })}`, []);
  });
});

describe('what is shown', () => {
  const text = lp({ rows: `${sumOf(30)} >= 1`, bounds: 'x <= -1\n y <= 5' });
  const listed = (options: Parameters<typeof listProblems>[1]) =>
    listProblems(Checker.check(LpDocument.parse(text, { forced: 'strict' })), options);

  it('is capped per code, with a count of the rest', () => {
    const problems = listed({ limit: 3 });
    assert.deepEqual(
      problems.map(({ code }) => code),
      [...Array(4).fill('undeclared-variable'), 'bad-bound'],
    );
    assert.match(problems[3].message, /^27 more/);
  });

  it('has the severity that the settings give', () => {
    const problems = listed({ severities: { 'undeclared-variable': 'off', 'bad-bound': 'hint' } });
    assert.deepEqual(
      problems.map(({ severity }) => severity),
      ['hint'],
    );
  });

  it('leaves out what a comment ignores, and nothing else', () => {
    check(lp({ bounds: '\\ lp-ignore: bad-bound\n x <= -1\n y <= -2' }), ['error bad-bound y <= -2']);
    check(lp({ bounds: 'x <= -1 \\ lp-ignore: empty-row, bad-bound\n y <= 5' }), []);
    check(lp({ bounds: 'x <= -1 \\ lp-ignore: empty-row\n y <= 5' }), ['error bad-bound x <= -1']);
  });
});

describe('pasted text', () => {
  const cases = [
    ['c: x + y ≥ 1', 'U+2265'],
    ['c: x + y≤1', 'U+2264'],
    ['c: x − y >= 1', 'U+2212'],
    ['c: x−y >= 1', 'U+2212'],
    ['c: x - y <= ∞', 'U+221E'],
    ['c: x +\u00a0y >= 1', 'U+00A0'],
    ['c: x\u00a0+ y >= 1', 'U+00A0'],
    ['c: 1,5 x + y >= 1', 'decimal comma'],
  ];
  for (const [rows, named] of cases) {
    it(`is named, and is no part of a name: ${rows}`, () => {
      const problems = problemsOf(lp({ rows })).filter(({ severity }) => severity !== 'hint');
      assert.deepEqual(
        problems.map(({ code, message }) => [code, message.includes(named)]),
        [['pasted-character', true]],
      );
      assert.equal(modelOf(lp({ rows })).variables.length, 2);
    });
  }
});

describe('detection', () => {
  const detected = (text: string, options?: DocumentOptions) => {
    const { dialect, source } = LpDocument.parse(text, options).detection;
    return `${dialect.name} ${source}`;
  };

  it('prefers the flag, the comment, the setting, the header and the syntax, in that order', () => {
    const withHeader = `\\ENCODING=ISO-8859-1\n${lp()}`;
    const withComment = `\\ lp-dialect: highs\n${withHeader}`;
    assert.equal(detected(withComment, { forced: 'cbc', setting: 'glpk' }), 'cbc flag');
    assert.equal(detected(withComment, { setting: 'glpk' }), 'highs comment');
    assert.equal(detected(withHeader, { setting: 'glpk' }), 'glpk setting');
    assert.equal(detected(withHeader), 'cplex header');
    assert.equal(detected('max: 2 x;\nc: x <= 1;\n'), 'lp_solve syntax');
    assert.equal(detected(lp()), 'generic default');
  });

  const others = {
    'answer-set': '% colours\nnode(1..3).\n1 { c(N,r); c(N,g) } 1 :- node(N).\n#show c/2.\n',
    Lambdapi: 'require open Stdlib.Nat;\nsymbol double : N → N;\n',
    MPS: 'NAME demo\nROWS\n N cost\n G c1\nCOLUMNS\n x cost 1 c1 1\nRHS\n rhs c1 1\nENDATA\n',
  };
  for (const [language, text] of Object.entries(others)) {
    it(`says one thing of ${language}`, () => {
      assert.deepEqual(
        problemsOf(text).map(({ severity, message }) => [severity, message.includes(language)]),
        [['information', true]],
      );
    });
  }
});
