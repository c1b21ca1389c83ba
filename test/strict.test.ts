// One group for each numbered rule of docs/strict-dialect.md.
import assert from 'node:assert/strict';
import { domainOf, lp, modelOf, summaryOf } from './support/documents';

const STRICT = { forced: 'strict' } as const;
const model = (text: string) => modelOf(text, STRICT);
const domain = (text: string, name = 'x') => domainOf(text, name, STRICT);

/** Checks everything but hints. */
function check(text: string, ...expected: string[]) {
  assert.deepEqual(
    summaryOf(text, STRICT).filter((line) => !line.startsWith('hint')),
    expected,
    text,
  );
}

function refused(text: string, code?: string) {
  const found = summaryOf(text, STRICT);
  assert.ok(
    found.some((line) => line.startsWith(`error ${code ?? ''}`)),
    `${text}\n${found.join('\n')}`,
  );
}

const named = (name: string) =>
  lp({ objective: `Minimize\n obj: x + 2 ${name}`, rows: 'c1: x >= 1', bounds: `x <= 4\n 0 <= ${name} <= 5` });
const bounded = (bound: string, rest = '') => lp({ bounds: `${bound}\n y <= 5`, rest });

describe('the strict dialect', () => {
  it('1: has its sections in order, and the types in any', () => {
    check(lp({ rest: 'Binaries\nInteger\n y\nGeneral\n x' }));
    refused('Min\n x\nst\n x >= 1\nGeneral\n x\nBounds\n x <= 4\nEnd', 'section-order');
    refused('Min\n x\nBounds\n x <= 4\nst\n x >= 1\nEnd', 'section-order');
  });

  it('2: needs constraints, Bounds and End, and a variable in the objective', () => {
    check('Min\n x\nSubject To\nBounds\nGeneral\n x\nEnd');
    check('Min\n x\nBounds\n x <= 1\nEnd', 'error missing-section Bounds');
    check('Min\n x\nSubject To\nGeneral\n x\nEnd', 'error missing-section General');
    refused('Min\n x\nSubject To\nBounds\n x <= 1\n', 'missing-end');
    check(lp({ objective: 'Minimize\n obj: 5' }), 'error missing-section Minimize');
  });

  it('3: ignores text after End, and warns of text before the objective', () => {
    check(`${lp()}anything <= at all ][`);
    assert.deepEqual(model(`${lp()}z >= 1`), model(lp()));
    check(`a title\n${lp()}`, 'warning ignored-text a title');
    assert.deepEqual(model(`a title\n${lp()}`), model(lp()));
  });

  it('4: maximises an objective that has no keyword', () => {
    const text = lp({ objective: '\\ note\n\n 2 x + y' });
    check(text, 'information implied-sense 2');
    assert.equal(model(text).sense, 'max');
    assert.equal(model(lp()).sense, 'min');
  });

  it('5: knows each spelling in any case, with exactly one space', () => {
    for (const spell of [(word: string) => word, (word: string) => word.toUpperCase()]) {
      for (const word of ['Maximize', 'Maximise', 'Maximum', 'Max', 'Minimize', 'Minimise', 'Minimum', 'Min']) {
        check(lp({ objective: `${spell(word)}\n x + y` }));
        assert.equal(model(lp({ objective: `${spell(word)}\n x + y` })).sense, word.slice(0, 3).toLowerCase());
      }
      for (const word of ['Subject to', 'Subj to', 'Such that', 's.t.', 's. t.', 'st'])
        check(lp().replace('Subject To', spell(word)));
      check(lp().replace('Bounds', spell('Bound')).replace('End', spell('end')));
      const types = {
        'integer 0 null': ['General', 'Gen', 'Gens', 'Generals'],
        'integer 0 1': ['Integer', 'Int', 'Ints', 'Integers'],
        'binary 0 1': ['Binaries', 'Binary', 'Bin', 'Bins'],
      };
      for (const [expected, words] of Object.entries(types)) {
        for (const text of words.map((word) => bounded('', `${spell(word)}\n x`))) {
          check(text);
          assert.equal(domain(text), expected);
        }
      }
      for (const bound of ['x free', '-inf <= x <= +inf', '-infinity <= x <= infinity'])
        assert.equal(domain(bounded(spell(bound).replace('X', 'x'))), 'continuous null null');
    }
    refused(lp().replace('Subject To', 'Subject  To'));
    refused(lp().replace('Subject To', 'st.'));
  });

  it('6: needs no spaces', () => {
    check(lp({ rows: '3x+2y<=4' }));
    assert.deepEqual(model(lp({ rows: '3x+2y<=4' })), model(lp({ rows: '3 x + 2 y <= 4' })));
  });

  it('7: restricts names, and tells their cases apart', () => {
    for (const name of ['a.b', 'ex1', 'E', 'x_inf', 'x[1,2]', 'ends', 'X', '_a#$']) check(named(name));
    for (const name of ['1a', '.a', 'E1', 'e2x', 'inflow', 'Inf', 'a=b', 'a<b', 'a+b', 'a-b', 'free', 'bin', 'S1'])
      refused(named(name));
    assert.equal(model(named('X')).variables.length, 2);
  });

  it('8: reads doubles, and refuses one that overflows', () => {
    for (const number of ['.25', '3.5E6', '12E-3', '7E+2']) {
      check(lp({ objective: `Min\n ${number} x` }));
      assert.deepEqual(model(lp({ objective: `Min\n ${number} x` })).objective.terms, [['x', Number(number)]]);
    }
    check(lp({ objective: 'Min\n 1e999 x' }), 'error invalid-number 1e999');
  });

  it('9: takes comments anywhere', () => {
    const text = `\\ a\n${lp({ objective: 'Minimize \\ b\n obj: x\n\\\\ c\n + y \\ + z' })}\\ d`;
    check(text);
    assert.deepEqual(model(text).objective.terms, model(lp()).objective.terms);
    refused(lp({ rows: '// no comment\n c1: x + y >= 1' }));
  });

  it('10: gives comments to the constraint or bound below them', () => {
    const { constraints, variables } = model(
      lp({
        rows: '\\ one\n\n \\ two\n c1: x\n \\ inside\n + y >= 1\n c2: x - y >= 0',
        bounds: '\\ low\n x >= 1\n y <= 5\n \\ high\n x <= 4',
        rest: 'General\n \\ listed\n y',
      }),
    );
    assert.deepEqual(
      [...constraints, ...variables].map(({ comments }) => comments),
      [['one', 'two'], undefined, ['low', 'high'], undefined],
    );
  });

  it('11: takes everything up to a colon as the label', () => {
    const text = lp({ objective: 'Min\n total cost: x', rows: '1st row (a-b): x + y >= 1\n x - y >= 0' });
    check(text);
    assert.deepEqual(
      [model(text).objective, ...model(text).constraints].map(({ name }) => name),
      ['total cost', '1st row (a-b)', null],
    );
  });

  it('12: has no operators but + and -', () => {
    check(lp({ rows: '-x + 2 y >= 1' }));
    for (const terms of ['2 * x', 'x / 2', 'x ^ 2', '2 ( x + y )', '2 (x + y)', 'x 2', 'x y', '[ x * y ]'])
      refused(lp({ rows: `${terms} >= 1` }));
  });

  it('13: breaks lines between any tokens', () => {
    const broken = lp({ rows: 'c1:\n 2\n x\n +\n 3\n y\n >=\n 1' });
    check(broken);
    assert.deepEqual(model(broken), model(lp({ rows: 'c1: 2 x + 3 y >= 1' })));
  });

  it('14: adds up bare numbers and repeated variables', () => {
    const text = lp({ objective: 'Min\n 4 + x + 1', rows: 'x + 2 + y + 3 x >= 5' });
    const [{ terms, lower }] = model(text).constraints;
    check(text);
    assert.deepEqual([Object.fromEntries(terms), lower, model(text).objective.offset], [{ x: 4, y: 1 }, 3, 5]);
  });

  it('15: ends a constraint with a relation and one finite number', () => {
    for (const side of ['<= 2', '>= -2', '= +2']) check(lp({ rows: `x - y ${side}` }));
    for (const side of ['', '<=', '<= y', '<= 2 y', '<= inf', '>= -infinity', '< 2', '=< 2', '<= 1 + 2'])
      refused(lp({ rows: `x - y ${side}` }));
    refused(lp({ rows: '1 <= x + y <= 3' }));
  });

  it('16: reads sets written as rows, of type 1 and 2 only', () => {
    const text = lp({ rows: 'a: 1 x + 2 y = S1\n b: 5 x + 7 y = s2' });
    check(text);
    assert.deepEqual(
      model(text).sets.map(({ name, type, members }) => `${name} ${type} ${members}`),
      ['a 1 x,1,y,2', 'b 2 x,5,y,7'],
    );
    assert.deepEqual(model(text).constraints, []);
    refused(lp({ rows: 'a: 1 x + 2 y = S3' }));
  });

  it('17: reports a section of sets once, and loses nothing', () => {
    check(lp({ rest: 'SOS\n s: S1:: x:1 y:2' }), 'error unsupported-sos-section SOS');
    for (const heading of ['SOS1', 'SOS2']) {
      const text = lp({ rows: `c1: x + y >= 1\n${heading}\n s: 1 x, 2 y` });
      check(text, `error unsupported-sos-section ${heading}`);
      assert.deepEqual([model(text).sets[0].members.length, domain(text)], [2, 'continuous 0 4']);
    }
  });

  it('18: has no semi-continuous, semi-integer or partial-integer sections', () => {
    for (const heading of ['Semi-Continuous', 'Semi Integer', 'Partial Integer'])
      refused(lp({ rest: `${heading}\n x` }), `unsupported-section ${heading}`);
  });

  it('19: reads each form of bound, and lets the later win', () => {
    const forms = {
      '1 <= x <= 3': '1 3',
      '3 >= x >= 1': '1 3',
      '1 <= x': '1 null',
      '3 >= x': '0 3',
      'x >= 1': '1 null',
      'x <= 3': '0 3',
      'x = 2': '2 2',
      'x free': 'null null',
      'x <= -1\n x >= -3': '-3 -1',
    };
    for (const [bound, sides] of Object.entries(forms)) {
      check(bounded(bound));
      assert.equal(domain(bounded(bound)), `continuous ${sides}`);
    }
    check(bounded('x <= 3\n x <= 7'), 'warning bad-bound x <= 7');
    assert.equal(domain(bounded('x <= 3\n x <= 7')), 'continuous 0 7');
  });

  it('20: refuses each bad bound, once', () => {
    const bad = '2 = x|2 x <= 4|x <= y|x|x <=\n 4|1 <=\n x|x >= +inf|x <= -inf|x = inf|x = -inf|1 <= x >= 0|x <= -2';
    for (const bound of [...bad.split('|'), '3 <= x <= 2']) {
      const errors = summaryOf(bounded(bound), STRICT).filter((line) => line.startsWith('error'));
      assert.deepEqual(
        errors.map((line) => line.split(' ')[1]),
        ['bad-bound'],
        bound,
      );
    }
    check(bounded('0.2 <= x <= 0.8'));
    check(bounded('0.2 <= x <= 0.8', 'General\n x'), 'error bad-bound 0.2 <= x <= 0.8');
  });

  it('21: lists one name a line, and no bounds', () => {
    check(lp({ rest: 'General\n x\n y' }));
    refused(lp({ rest: 'General\n x y' }));
    refused(lp({ rest: 'General\n x <= 3' }));
  });

  it('22: allows Bounds and one type', () => {
    for (const [a, b] of [
      ['General', 'Integer'],
      ['Integer', 'Binaries'],
      ['Binaries', 'General'],
    ]) {
      check(bounded('x <= 1', `${a}\n x`));
      check(bounded('x <= 1', `${a}\n x\n${b}\n x`), 'error conflicting-type x');
    }
  });

  it('23: needs every variable declared', () => {
    check(bounded('', 'General\n x'));
    check(bounded(''), 'error undeclared-variable x');
    check(lp({ rows: 'x + z >= 1' }), 'error undeclared-variable z');
  });

  it('24: gives each side its default', () => {
    assert.equal(domain(bounded('x >= 2')), 'continuous 2 null');
    assert.equal(domain(bounded('x <= 7', 'General\n x')), 'integer 0 7');
    assert.equal(domain(bounded('x >= -2', 'Integer\n x')), 'integer -2 1');
    assert.equal(domain(bounded('x <= 7', 'Integer\n x')), 'integer 0 7');
    assert.equal(domain(bounded('x <= 7', 'Binaries\n x')), 'binary 0 1');
    check(bounded('x <= 7', 'Binaries\n x'), 'warning bad-bound x <= 7');
    check(bounded('0 <= x <= 1', 'Binaries\n x'));
  });
});
