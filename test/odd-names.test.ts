// Names and labels with a blank, a colon, a comma or `=` in them, and words that are spelt like headings.
import assert from 'node:assert/strict';
import { Checker } from '../server/src/checks/checker';
import { listProblems } from '../server/src/checks/problems';
import { unclearText } from '../server/src/checks/unclear';
import { editsOf, fixesFor } from '../server/src/edits/fixes';
import { LpDocument, type DocumentOptions } from '../server/src/document/document';
import { applyEdits } from '../server/src/text/span';
import { domainOf, lp, modelOf, problemsOf, summaryOf } from './support/documents';

function loudIn(text: string, options?: DocumentOptions) {
  return summaryOf(text, options).filter((line) => /^(error|warning)/.test(line));
}

/** The text after a fix of its first error or warning. */
function fixed(text: string, choice = 0) {
  const checker = Checker.check(LpDocument.parse(text));
  const { finding } = listProblems(checker).find(({ severity }) => /error|warning/.test(severity))!;
  return applyEdits(text, editsOf(checker, fixesFor(checker, finding!)[choice]));
}

const cplexStyle = (name: string) =>
  `Minimize\n obj: 2 ${name} + y\nSubject To\n a: ${name} + y >= 1\n b: y - ${name} <= 7\nBounds\n ${name} <= 4\n y <= 5\nGeneral\n y ${name}\nEnd\n`;
const lpSolve = (name: string) =>
  `min: 2 ${name} + y;\na: ${name} + y >= 1;\nb: y - ${name} <= 7;\n${name} <= 4;\nint y, ${name};\n`;

describe('a name with something in it that none may have', () => {
  const cases: [(name: string) => string, string, string, RegExp][] = [
    [cplexStyle, 'gas plant', 'gas_plant', /has a blank/],
    [cplexStyle, 'old coal plant', 'old_coal_plant', /has a blank/],
    [cplexStyle, 'route 66', 'route_66', /has a blank/],
    [cplexStyle, 'ship(New York)', 'ship_New_York', /has a blank/],
    [cplexStyle, 'x[1, 2]', 'x_1_2', /has a blank/],
    [cplexStyle, 'load_08:00', 'load_08_00', /holds a colon/],
    [cplexStyle, 'area:north', 'area_north', /holds a colon/],
    [cplexStyle, 'on_t=1', 'on_t_1', /holds `=`/],
    [cplexStyle, 'on(t=1)', 'on_t_1', /holds `=`/],
    [lpSolve, 'x[1,2]', 'x_1_2', /holds a comma/],
    [lpSolve, 'x(a,b)', 'x_a_b', /holds a comma/],
    [lpSolve, 'x[1, 2]', 'x_1_2', /holds a comma/],
    [lpSolve, 'from,to', 'from_to', /holds a comma/],
    [lpSolve, 'gas plant', 'gas_plant', /has a blank/],
    [lpSolve, 'load_08:00', 'load_08_00', /holds a colon/],
    [lpSolve, 'on_t=1', 'on_t_1', /holds `=`/],
  ];
  for (const [model, name, renamed, reason] of cases) {
    it(`gets one message, at its first use, and one fix: ${name} in ${model.name}`, () => {
      const text = model(name);
      const problems = problemsOf(text).filter(({ severity }) => /error|warning/.test(severity));
      assert.deepEqual(
        problems.map(({ code, start, end }) => [code, start, text.slice(start, end)]),
        [['invalid-name', text.indexOf(name), name]],
      );
      assert.match(problems[0].message, reason);
      assert.equal(fixed(text), model(renamed));
    });
  }

  it('says nothing else of two names with blanks that share a word', () => {
    const text =
      'Max\n 2 gas plant + 3 coal plant\nst\n gas plant + coal plant <= 9\nGeneral\n gas plant\n coal plant\nEnd\n';
    assert.deepEqual(summaryOf(text), ['error invalid-name gas plant', 'error invalid-name coal plant']);
    assert.equal(unclearText(LpDocument.parse(text)).length, 2);
  });

  it('is two terms that lack a sign, at each place, where both words are variables', () => {
    const text = lp({
      objective: 'Max\n chairs + tables',
      rows: 'chairs tables <= 4\n 2 chairs tables <= 9',
      bounds: '',
    });
    assert.deepEqual(loudIn(text), ['error syntax-error tables', 'error syntax-error tables']);
    assert.match(fixed(text), / chairs \+ tables <= 4/);
  });

  it("is one name in a set of Gurobi's, which reads it", () => {
    const header = '\\ LP format - for model browsing. Use MPS format to capture full model detail.\n';
    const text = header + lp({ rows: 'c: x + on_t=1\n + y >= 1', rest: 'SOS\n s0: S1 :: x:1 on_t=1:2' });
    assert.deepEqual(
      [summaryOf(text), modelOf(text).sets[0].members],
      [
        [],
        [
          ['x', 1],
          ['on_t=1', 2],
        ],
      ],
    );
  });

  it('is not seen in an equation whose comment holds a relation', () => {
    const text = 'max: x;\nc: x=y+z /* as x < 3 */;\nd: y + z <= 2;\n';
    assert.deepEqual([summaryOf(text), modelOf(text).variables.map(({ name }) => name)], [[], ['x', 'y', 'z']]);
  });

  it('can be made two terms instead', () => {
    const text = lp({ rows: 'x + chairs stools >= 1' });
    assert.equal(fixed(text, 1), lp({ rows: 'x + chairs + stools >= 1' }));
  });

  for (const rows of [
    'x=1\n - x + y <= 3',
    'x+y=1\n -x+y<=3',
    'c1:x+y=2e+0\n - x <= 3',
    'x = 1 c2: y <= 3',
    'x<=1\n c2:y<=3',
  ]) {
    it(`is not seen in the two rows ${JSON.stringify(rows)}`, () => {
      const { constraints, variables } = modelOf(lp({ rows }));
      assert.deepEqual([constraints.length, variables.map(({ name }) => name)], [2, ['x', 'y']]);
    });
  }
});

describe('a label with something in it that none may have', () => {
  const cases = [
    ['first row', 'first_row', /has a blank/],
    ['load_08:00', 'load_08_00', /holds a colon/],
    ['load at 08:00', 'load_at_08_00', /has a blank|holds a colon/],
    ['leader_==_1', 'leader___1', /holds `=`/],
  ] as const;
  const models = {
    'by hand': (label: string) => lp({ rows: `${label}: x + y >= 1` }),
    'from PuLP': (label: string) => `\\* plan *\\\nMinimize\nOBJ: x + y\nSubject To\n${label}: x + y >= 1\nEnd\n`,
    lp_solve: (label: string) => `min: x + y;\n${label}: x + y >= 1;\n`,
  };
  for (const [origin, model] of Object.entries(models)) {
    for (const [label, renamed, reason] of cases) {
      it(`gets one message and one fix: ${label}, ${origin}`, () => {
        const problems = problemsOf(model(label));
        assert.deepEqual(
          problems.map(({ code, start, end }) => [code, model(label).slice(start, end)]),
          [['invalid-name', label]],
        );
        assert.match(problems[0].message, reason);
        assert.equal(fixed(model(label)), model(renamed));
      });
    }
  }

  it("holds a comma only in lp_solve's language", () => {
    assert.deepEqual(summaryOf(lp({ rows: 'cap(1,2): x + y >= 1' })), []);
    assert.deepEqual(summaryOf('min: x + y;\ncap[1,2]: x + y >= 1;\n'), ['error invalid-name cap[1,2]']);
  });
});

describe('parentheses round terms', () => {
  for (const rows of ['2 (x + y) >= 1', '2(x+y) >= 1', '( x + y ) >= 1', '(2 x - (y + x)) >= 1']) {
    for (const forced of ['strict', 'generic'] as const) {
      it(`are one mistake under ${forced}: ${rows}`, () => {
        assert.deepEqual(loudIn(lp({ rows }), { forced }), ['error syntax-error (']);
        assert.equal(unclearText(LpDocument.parse(lp({ rows }), { forced })).length, 1);
      });
    }
  }
});

describe('a word that is spelt like a heading', () => {
  const model = (name: string) =>
    `Maximize\n ${name}\n + y\nSubject To\n c: 2\n ${name}\n + 3 y <= 3\nGeneral\n ${name}\n y\nEnd\n`;

  for (const name of ['sos1', 'SOS2', 'semicontinuous']) {
    it(`is a name where a variable has it, and no solver takes it: ${name}`, () => {
      assert.deepEqual(summaryOf(model(name)), []);
      assert.deepEqual([domainOf(model(name), name), domainOf(model(name), 'y')], ['integer 0 null', 'integer 0 null']);
    });
  }

  it('is still a heading in another spelling, or where no variable has it', () => {
    const text = 'Max\n sos1 + y\nst\n sos1 + y <= 3\nSOS1\n s: sos1:1, y:2\nEnd\n';
    assert.equal(modelOf(text).sets.length, 1);
    assert.equal(modelOf(lp({ rest: 'sos1\n s: x:1, y:2' })).sets.length, 1);
  });

  it('is a name with a warning where few solvers take it, and a heading with one where most do', () => {
    const listed = (name: string) => `Max\n x + ${name}\nst\n x + ${name} <= 3\nGeneral\n ${name}\n x\nEnd\n`;
    assert.equal(domainOf(listed('bins'), 'x'), 'integer 0 null');
    assert.match(problemsOf(listed('bins'))[0].message, /CPLEX and Xpress misread it/);
    assert.equal(domainOf(listed('bin'), 'x'), 'binary 0 1');
    assert.deepEqual(loudIn(listed('bin')), ['warning invalid-name bin']);
  });

  it('is a name in the indented lists of a file that GLPK wrote', () => {
    const text =
      '\\* Problem: p *\\\n\nMinimize\n obj: + end + x\n\nSubject To\n c: + end + x >= 1\n\nGenerals\n end\n x\n\nEnd\n';
    assert.deepEqual([summaryOf(text), domainOf(text, 'end')], [[], 'integer 0 null']);
  });

  for (const name of ['st', 'end', 'bounds', 'open']) {
    it(`does not hide lp_solve's language: ${name}`, () => {
      const text = `max: 3 x + ${name};\nc: x + ${name} <= 8;\n${name} <= 4;\n`;
      assert.deepEqual(
        [modelOf(text).dialect, summaryOf(text), domainOf(text, name)],
        ['lp_solve', [], 'continuous 0 4'],
      );
    });
  }
});

describe('a habit from elsewhere', () => {
  const cases = [
    [lp({ rest: 'General\n x,y' }), 'warning unused-variable x,y', lp({ rest: 'General\n x\n y' })],
    [lp({ bounds: '0 <= x,y <= 1' }), 'warning unused-variable x,y', lp({ bounds: '0 <= x <= 1\n 0 <= y <= 1' })],
    [lp({ objective: 'Max\n x + 2 y;' }), 'warning unsupported-syntax ;', lp({ objective: 'Max\n x + 2 y' })],
    [
      lp({ rows: '# wood, in m3\n x + y >= 1' }),
      'error unsupported-syntax # wood, in m3',
      lp({ rows: '\\ wood, in m3\n x + y >= 1' }),
    ],
    [lp({ rows: 'x + y >= 1\n x, y >= 0' }), 'error syntax-error x, y'],
    [lp({ rows: 'x/2 + y >= 1' }), 'warning invalid-name x/2'],
    ['max: x + y;\nc: x/2 + y <= 1;\n', 'warning invalid-name x/2'],
    ['max: x + y;\nc: 2 (x + y) <= 1;\n', 'error syntax-error ('],
  ];
  for (const [text, expected, mended] of cases) {
    it(`gets one message: ${expected} in ${JSON.stringify(text).slice(0, 60)}`, () => {
      assert.deepEqual(loudIn(text), [expected]);
      if (mended) assert.equal(fixed(text), mended);
    });
  }

  it('is mended as General first, where it is an Integer section', () => {
    assert.equal(domainOf(fixed(lp({ bounds: 'y <= 5', rest: 'Integer\n x' })), 'x'), 'integer 0 null');
  });
});
