import assert from 'node:assert/strict';
import { gapFrom, provesInfeasible } from '../server/src/analysis/certificate';
import { checkPoint } from '../server/src/analysis/point';
import { checkRay } from '../server/src/analysis/ray';
import { LpDocument } from '../server/src/document/document';
import { buildModel } from '../server/src/formats/lp/read';
import { algebraOf } from '../server/src/model/algebra';
import { lp } from './support/documents';

type Parts = Parameters<typeof lp>[0];
/** The variables are x, y and z, in that order. */
const modelOf = (parts: Parts) =>
  algebraOf(
    buildModel(LpDocument.parse(lp({ objective: 'Min\n x + 2 y + 0 z', rows: 'x >= 0', bounds: 'x >= 0', ...parts }))),
  );

describe('checking a point', () => {
  const binary = 'Binary\n z';
  const set = (type: number) => ({ rest: `SOS\n S${type}:: x:1 z:3 y:2` });
  const semi = { bounds: '5 <= x <= 9', rest: 'Semis\n x' };
  const cases: [string, Parts, number[], string[]][] = [
    ['a row, on either side', { rows: 'x + y >= 4\n x - y <= -1' }, [2, 1, 0], ['constraint 0 1', 'constraint 1 2']],
    ['a row within the tolerance', { rows: 'x + y >= 4' }, [2, 1.9999991, 0], []],
    ['a row past the tolerance', { rows: 'x + y >= 4' }, [2, 1.999998, 0], ['constraint 0 0.000002']],
    ['a row of tiny coefficients', { rows: '1e-9 x >= 1e-8' }, [0, 0, 0], ['constraint 0 1e-8']],
    ['a small excess beside a huge side', { rows: 'x + 1e9 z <= 1e9' }, [0.01, 0, 1], ['constraint 0 0.01']],
    ['the last digit of a huge row', { rows: 'x + y <= 1e12' }, [1e12, 0.001, 0], []],
    ['a quadratic row', { rows: 'z + [ x ^ 2 + x * y ] <= 10' }, [3, 2, 1], ['constraint 0 6']],
    ['bounds', { bounds: '1 <= x <= 2\n y <= 3' }, [0.5, 7, 0], ['bound 0 0.5', 'bound 1 4']],
    ['a value that is no number', {}, [0, 0, NaN], ['bound 2 Infinity']],
    ['an integer', { rest: 'General\n x y' }, [2.25, 3.0000001, 0], ['integrality 0 0.25']],
    ['an integer rounded past its bound', { bounds: 'x <= 25.5', rest: 'General\n x' }, [26, 0, 0], ['bound 0 0.5']],
    ['a big-M after rounding', { rows: 'x - 1e9 z <= 0', rest: binary }, [20, 0, 2e-8], ['constraint 0 20']],
    ['a speck that a big-M makes use of', { rows: 'x - 1e9 y <= 0\n y - z <= 0' }, [20, 2e-8, 0], ['constraint 0 20']],
    ['a tiny value that is allowed', { rows: 'x - 1e9 y <= 0\n y - z <= 0' }, [20, 2e-8, 1], []],
    ['a semi variable at 0', semi, [1e-8, 0, 0], []],
    ['a semi variable short of its bounds', semi, [4, 0, 0], ['bound 0 1']],
    ['a semi variable past its bounds', semi, [11, 0, 0], ['bound 0 2']],
    ['a partial integer below its threshold', { rest: 'Partial Integer\n x >= 3' }, [2.5, 0, 0], ['integrality 0 0.5']],
    ['a partial integer above it', { rest: 'Partial Integer\n x >= 3' }, [3.5, 0, 0], []],
    ['an indicator that is on', { rows: 'c: z = 0 -> x <= 0', rest: binary }, [5, 0, 1e-7], ['constraint 0 5']],
    ['an indicator that is off', { rows: 'c: z = 0 -> x <= 0', rest: binary }, [5, 0, 1], []],
    ['an equivalence that is off', { rows: 'c: z = 1 <-> x <= 7', rest: binary }, [5, 0, 0], ['constraint 0 2']],
    ['a set of type 1', set(1), [3, 4, 0], ['set 0 3']],
    ['a set of type 2, by its weights', set(2), [3, 4, 0], []],
    ['a set of type 2 with a hole', set(2), [3, 0, 4], ['set 0 3']],
  ];
  for (const [name, parts, point, expected] of cases) {
    it(`judges ${name}`, () => {
      const { violations } = checkPoint(modelOf(parts), point);
      assert.deepEqual(
        violations.map(({ kind, index, amount }) => `${kind} ${index} ${Number(amount.toPrecision(4))}`),
        expected,
      );
    });
  }

  it('recomputes the objective from the rounded values', () => {
    const model = modelOf({ objective: 'Max\n x + 0 y + 1e7 z + [ 4 x * y ] / 2 + 7', bounds: 'y <= 3', rest: binary });
    const { objective, values } = checkPoint(model, [2, 3.0000001, 1e-7]);
    assert.deepEqual([objective, values], [21, [2, 3, 0]]);
  });

  it('rounds a semi variable to the nearer of 0 and its bound', () => {
    const model = modelOf({ bounds: '1e-7 <= x <= 9', rest: 'Semis\n x' });
    assert.deepEqual(
      [1e-8, 9e-8].map((value) => checkPoint(model, [value, 0, 0]).values[0]),
      [0, 1e-7],
    );
  });

  it('leaves a tiny value that only a row which is off objects to', () => {
    const model = modelOf({ rows: 'x - 1e9 y <= 0\n c: z = 1 -> y <= 0', rest: binary });
    assert.deepEqual(checkPoint(model, [20, 2e-8, 0]).violations, []);
  });

  it('loses no digits where huge terms cancel', () => {
    const objective = 'Min\n 0 x + 0 y + 0 z + [ 2 x ^ 2 + 8 x * y + 8 y ^ 2 ] / 2';
    assert.equal(checkPoint(modelOf({ objective, bounds: 'y free' }), [1e8, -50000000.25, 0]).objective, 0.25);
  });
});

describe('checking a ray', () => {
  const objective = 'Max\n x + 0 y + 0 z';
  const cases: [string, Parts, number[], number[], string][] = [
    ['a true one', { rows: 'x - 2 y <= 5' }, [0, 0, 0], [2, 1, 0], 'improves'],
    ['one that a row stops, however late', { rows: '1e-9 x - y <= 5' }, [0, 0, 0], [1, 0, 0], 'improves constraint'],
    ['one that a lower side stops', { rows: 'y - x >= -5' }, [0, 0, 0], [1, 0, 0], 'improves constraint'],
    ['one that a bound stops', { bounds: 'x <= 1e9' }, [0, 0, 0], [1, 0, 0], 'improves bound'],
    ['one that gains nothing', {}, [0, 0, 0], [0, 1, 0], ''],
    ['one that loses', { objective: 'Min\n x + 0 y + 0 z' }, [0, 0, 0], [1, 0, 0], ''],
    ['one that a square turns round', { objective: `${objective} + [ - 1e-9 x ^ 2 ] / 2` }, [0, 0, 0], [1, 0, 0], ''],
    ['one that starts against a set', { rest: 'SOS\n S1:: x:1 y:2' }, [0, 1, 0], [1, 0, 0], 'improves set'],
    ['one that an indicator stops', { rows: 'c: z = 1 -> x <= 3' }, [0, 0, 1], [1, 0, 0], 'improves constraint'],
    ['one that it lets by', { rows: 'c: z = 1 -> x <= 3' }, [0, 0, 0], [1, 0, 0], 'improves'],
  ];
  for (const [name, parts, start, rates, expected] of cases) {
    it(`judges ${name}`, () => {
      const { improves, violations } = checkRay(modelOf({ objective, ...parts }), start, rates);
      assert.equal([...(improves ? ['improves'] : []), ...violations.map(({ kind }) => kind)].join(' '), expected);
    });
  }
});

describe('checking a certificate', () => {
  it('bounds what a solution can gain', () => {
    const model = modelOf({ rows: 'x + y >= 6', bounds: 'x <= 4' });
    const gaps = [
      gapFrom(model, [4, 2, 0], [2]),
      gapFrom(model, [0, 6, 0], [2]),
      gapFrom(model, [4, 2, 0], [1]),
      gapFrom(model, [4, 2, 0], [3]),
      gapFrom(model, [4, 2, 0], [-2]),
    ];
    assert.deepEqual(gaps, [0, 4, 2, Infinity, 8]);
  });

  it('does so for a maximum, a tiny cost and a square', () => {
    const gaps = [
      gapFrom(modelOf({ objective: 'Max\n 3 x', rows: 'x <= 6' }), [5], [3]),
      gapFrom(modelOf({ objective: 'Min\n -1e-8 x', bounds: 'x <= 1e9' }), [0], [0]),
      gapFrom(modelOf({ objective: 'Min\n -4 x + [ 2 x ^ 2 ] / 2' }), [2], [0]),
      gapFrom(modelOf({ objective: 'Min\n -4 x + [ 2 x ^ 2 ] / 2' }), [3], [0]),
    ];
    assert.deepEqual(gaps, [3, 10, 0, 6]);
  });

  it('takes only weights that make a contradiction for a proof', () => {
    const proves = (rows: string, weights: number[], bounds = 'x >= 0') =>
      provesInfeasible(modelOf({ rows, bounds }), weights);
    assert.deepEqual(
      [
        proves('x - y >= 1\n x - y <= 0', [1, -1]),
        proves('x - y >= 1\n x - y <= 0', [-1, 1]),
        proves('x >= 5', [1], 'x <= 4'),
        proves('x >= 0', [], '3 <= y <= 2'),
      ],
      [true, true, true, true],
    );
    assert.deepEqual(
      [
        proves('x - y >= 1\n x - y <= 0', [1, 0]),
        proves('x - y >= 1\n x - y <= 1', [1, -1]),
        proves('x - y >= 1\n x - 1.000000001 y <= 0', [1, -1]),
        proves('x + y >= 0.8', [1], 'x <= 0.1\n y <= 0.7'),
      ],
      [false, false, false, false],
    );
  });
});
