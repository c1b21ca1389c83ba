import assert from 'node:assert/strict';
import { domainOf, errorsOf, lp, modelOf } from './support/documents';

function read(text: string) {
  assert.deepEqual(errorsOf(text), []);
  return JSON.parse(JSON.stringify(modelOf(text)));
}

describe('the model', () => {
  it('has the shape of the contract', () => {
    assert.deepEqual(read(lp({ objective: 'Max\n obj: 2 x + x + 4', rows: 'c: -x <= 3', bounds: 'x free' })), {
      dialect: 'generic',
      sense: 'max',
      objective: { name: 'obj', offset: 4, terms: [['x', 3]] },
      variables: [{ name: 'x', type: 'continuous', lower: null, upper: null }],
      constraints: [{ name: 'c', lower: null, upper: 3, terms: [['x', -1]] }],
      sets: [],
    });
  });

  it('takes any name as ordinary', () => {
    const names = ['x[1,2]', 'x(a_b)', '__proto__', 'constructor', 'größe', '😀'];
    const { variables } = read(lp({ objective: `Min\n ${names.join(' + ')}`, rows: '', bounds: '' }));
    assert.deepEqual(
      variables.map(({ name }: { name: string }) => name),
      names,
    );
  });

  it('halves the quadratic terms of an objective', () => {
    assert.deepEqual(read(lp({ objective: 'Min\n x + [ 4 x ^ 2 - 2 x * y ] / 2' })).objective.quadratic, [
      ['x', 'x', 2],
      ['x', 'y', -1],
    ]);
  });

  it('holds ranges, indicators, lazy constraints, cuts and formulas', () => {
    const rows =
      'r: -1 <= x - y <= 2\n i: b = 1 -> x >= 2\n f: x + { SIN ( y ) } >= 0\nLazy Constraints\n l: x <= 3\nUser Cuts\n u: y <= 3';
    const [r, i, f, l, u] = read(lp({ rows, rest: 'Binary\n b' })).constraints;
    assert.deepEqual([r.lower, r.upper, l.role, u.role], [-1, 2, 'lazy', 'cut']);
    assert.deepEqual(i.indicator, { variable: 'b', value: 1, equivalence: false });
    assert.match(f.formula, /SIN \( y \)/);
  });

  it('holds several objectives, and keeps general constraints as text', () => {
    const { objectives, otherStatements } = read(
      lp({
        objective: 'Minimize multi-objectives\n a: Priority=2 Weight=1\n x\n b: Priority=1 Weight=3\n y',
        rest: 'General Constraints\n g: x = MAX ( y , 2 )',
      }),
    );
    assert.deepEqual(objectives[1].attributes, { Priority: 1, Weight: 3 });
    assert.deepEqual(otherStatements, [{ section: 'General Constraints', name: 'g', text: 'x = MAX ( y , 2 )' }]);
  });

  it('has the semi and partial types', () => {
    assert.equal(domainOf(lp({ rest: 'Semis\n x' }), 'x'), 'semi-continuous 0 4');
    assert.equal(domainOf(lp({ rest: 'General\n x\nSemis\n x' }), 'x'), 'semi-integer 0 4');
    assert.equal(domainOf(lp({ rest: 'Partial Integer\n x >= 2' }), 'x'), 'partial-integer 0 4');
  });

  it("follows the reader's defaults, but never its misreadings", () => {
    const text = lp({ rows: 'x + 3 >= 10', bounds: '', rest: 'Integers\n x' });
    assert.equal(domainOf(text, 'x', { forced: 'xpress' }), 'integer 0 1');
    assert.equal(domainOf(text, 'x', { forced: 'highs' }), 'integer 0 null');
    assert.equal(modelOf(text, { forced: 'highs' }).constraints[0].lower, 7);
  });

  it('leaves out, as lp_solve does, a member of a set that is nowhere else', () => {
    const { variables, sets } = read('min: x + y;\nc: x + y >= 1;\nsos2\ns: x:1, z:2, y:3;\n');
    assert.deepEqual([variables.length, sets[0].members.join()], [2, 'x,1,y,3']);
  });

  it("is the same from lp_solve's language", () => {
    const native = read('min: x + y;\nc1: 2 x >= 3 y + 1;\nx <= 4;\n2 y <= 10;\nint y;\n');
    const usual = read(lp({ objective: 'Min\n x + y', rows: 'c1: 2 x - 3 y >= 1', rest: 'General\n y' }));
    assert.deepEqual({ ...native, dialect: 'generic' }, usual);
  });
});
