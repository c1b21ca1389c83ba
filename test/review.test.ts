import assert from 'node:assert/strict';
import { seededRandom } from '../bench/generate';
import { generateGrid } from '../bench/grid';
import { familiesOf } from '../server/src/analysis/families';
import { reviewOf } from '../server/src/analysis/review';
import { readModel } from '../server/src/jobs/read';
import { rowsOf, variablesOf } from '../server/src/model/views';
import { ChunkedText } from '../server/src/text/chunked-text';
import { lp } from './support/documents';

function modelOf(text: string) {
  return readModel({ text: new ChunkedText(text), options: {} }).model;
}

/** Each finding as "severity code count value". */
function check(parts: Parameters<typeof lp>[0], ...expected: string[]) {
  const { findings } = reviewOf(modelOf(lp(parts)));
  assert.deepEqual(
    findings.map(({ severity, code, count, worst }) => `${severity} ${code} ${count} ${worst.value}`),
    expected,
  );
  return findings;
}

function each(count: number, line: (index: number) => string, separator = '\n ') {
  return Array.from({ length: count }, (_, index) => line(index)).join(separator);
}

describe('the review of a model', () => {
  it("gives each family the nonzeros and ranges of its members' numbers", () => {
    const model = modelOf([...generateGrid(4, 'named', 100)].join(''));
    const rangeOf = (values: number[]) => {
      const sizes = values.map(Math.abs).filter((size) => size > 0 && size < Infinity);
      return sizes.length ? [Math.min(...sizes), Math.max(...sizes)] : null;
    };
    const groupings = familiesOf(model);
    const rows = [...rowsOf(model)];
    const { families } = reviewOf(model);
    assert.ok(families.row.length > 3 && families.variable.length > 3);
    families.row.forEach(({ nonzeros, ranges }, family) => {
      const members = rows.filter(({ index }) => groupings.rows.familyOf[index] === family);
      const values = members.flatMap(({ coefficients }) => [...coefficients]).filter(Boolean);
      const rhs = rangeOf(members.flatMap(({ lower, upper }) => [lower, upper]));
      assert.deepEqual([nonzeros, ranges], [values.length, { matrix: rangeOf(values), rhs }]);
    });
    families.variable.forEach(({ nonzeros, ranges }, family) => {
      const isMember = (column: number) => groupings.variables.familyOf[column] === family;
      const valuesIn = ({ indices, values }: typeof model.objectives | typeof model.rows) =>
        [...values].filter((value, at) => value && isMember(indices[at]));
      const members = [...variablesOf(model)].filter(({ index }) => isMember(index));
      assert.equal(nonzeros, valuesIn(model.rows).length);
      assert.deepEqual(ranges, {
        matrix: rangeOf(valuesIn(model.rows)),
        objective: rangeOf(valuesIn(model.objectives)),
        bounds: rangeOf(members.flatMap(({ lower, upper }) => [lower, upper])),
      });
    });
  });

  it('finds nothing in a well-scaled model', () => {
    check({ rows: 'c: 0.33 x + 1000 y + 0.001 z <= 5e7\n d: 1e6 x + y >= 1e-6', bounds: 'x <= 1e30\n y <= 1e8' });
    assert.deepEqual(reviewOf(modelOf([...generateGrid(4, 'named', 100)].join(''))).findings, []);
  });

  it('finds tiny and huge values in each part, the worst first', () => {
    check(
      {
        objective: 'Min\n 3e-8 x + 2e6 y',
        rows: 'c: 1e-12 x + y >= 1e-7\n d: x + 5e9 y <= 2e8',
        bounds: '-4e-9 <= x <= 1e15',
      },
      'warning huge-bound 1 1000000000000000',
      'warning tiny-coefficient 1 1e-12',
      'warning huge-coefficient 1 5000000000',
      'information tiny-bound 1 -4e-9',
      'information tiny-cost 1 3e-8',
      'information tiny-rhs 1 1e-7',
      'information huge-rhs 1 200000000',
      'information huge-cost 1 2000000',
    );
  });

  it('gives one finding for each family and kind, with a count and the worst place', () => {
    const rows = `${each(50, (i) => `cap_${i}: x + ${i === 31 ? 2e-9 : 1e-7} y <= 1`)}\n ${each(9, (i) => `need_${i}: y - ${i ? 1 : 1e-8} x >= 0`)}`;
    const [worst, next] = check(
      { rows },
      'information tiny-coefficient 50 2e-9',
      'information tiny-coefficient 1 -1e-8',
    );
    assert.deepEqual(
      [worst.worst.row, worst.worst.column, worst.side, worst.family, next.family],
      [31, 1, 'row', 0, 1],
    );
    assert.match(worst.message, /2e-9 of `y` in `cap_31`/);
  });

  it('says one thing of one number', () => {
    const rest = 'Binary\n b';
    check({ rows: 'c: z + x + y + 1e10 b <= 1e10', rest }, 'warning big-m 1 10000000000');
    check({ rows: 'c: x + y - 5000 b <= 0', rest }, 'information big-m 1 -5000');
    check({ rows: 'c: x + y - 1e7 b = 0', rest }, 'information huge-coefficient 1 -10000000');
    check({ rows: 'c: 1e-4 x + 1e5 y >= 1' }, 'information wide-row 1 100000');
    check({ rows: 'c: 1e-8 x + 10 y >= 1' }, 'information tiny-coefficient 1 1e-8');
    check({ rows: 'c: 1e-12 x + 1000 y >= 1' }, 'warning tiny-coefficient 1 1e-12');
  });

  it('warns of a very wide row whose ends get only notes, and gives its true ends', () => {
    check({ rows: 'c: 1e-4 x + 1e6 y >= 1' }, 'warning wide-row 1 1000000');
    check({ rows: 'c: 1e-4 x + 1e7 y >= 1' }, 'warning wide-row 1 10000000', 'information huge-coefficient 1 10000000');
    check({ rows: 'c: 1e-8 x + 1000 y >= 1' }, 'warning wide-row 1 1e-8', 'information tiny-coefficient 1 1e-8');
    const [{ message }] = check(
      { rows: 'c: 1e-7 z + 1e-4 x + 1e4 y >= 1' },
      'warning wide-row 1 1e-7',
      'information tiny-coefficient 1 1e-7',
    );
    assert.match(message, /from 1e-7 to 10000,/);
  });

  it('finds a few cut-off fractions among many numbers that are shorter, or written in full', () => {
    const random = seededRandom(3);
    const among = (other: () => number) => ({
      rows: each(5000, (i) => `c_${i}: x - ${i === 70 ? 0.666667 : i === 900 ? 0.333333 : other()} y <= 0`),
    });
    for (const other of [() => 0.25, () => (1 + random(1000)) / 1000, () => Math.PI / (1 + random(1000))])
      check(among(other), 'information cut-off-fraction 2 -0.333333');
    check(among(() => (1 + random(1e6)) / 1e6));
  });

  it('finds a fraction that was cut off, but not one that chance would give', () => {
    for (const value of [0.333, 0.3333, 0.6667, 0.6666, 1.1667, 0.142857, 0.08333, 0.33333333, 33.3333])
      check({ rows: `c: ${value} x + 0.5 y >= 1` }, `information cut-off-fraction 1 ${value}`);
    for (const value of [0.33, 0.67, 0.125, 0.143, 0.3334, 1 / 3, 0.333333333333, 1333.333])
      check({ rows: `c: ${value} x + y >= 1` });
    const random = seededRandom(2);
    for (const unit of [1e3, 1e4, 1e5])
      check({ rows: each(5000, (i) => `c_${i}: x - ${(1 + random(unit)) / unit} y <= 0`) });
    const [{ message }] = check({ rows: 'c: x - 0.42857 y >= 1' }, 'information cut-off-fraction 1 -0.42857');
    assert.match(message, /looks like 3\/7 .* Multiply the row by 7/);
  });

  it('finds a row or a column that is dense beside the others', () => {
    const sum = each(1200, (i) => `u_${i}`, ' + ');
    const links = (other: (i: number) => string) => each(1200, (i) => `c_${i}: u_${i} - ${other(i)} <= 0`);
    const parts = { objective: 'Min\n u_0', bounds: 'u_0 <= 1' };
    check({ ...parts, rows: `${links((i) => `v_${i}`)}\n all: ${sum} <= 9` }, 'hint dense-row 1 1200');
    check({ ...parts, rows: links(() => 'peak') }, 'hint dense-column 1 1200');
    check({ ...parts, rows: `a: ${sum} <= 9\n b: ${sum} >= 1` });
  });

  it('finds a variable in no row, and warns if that leaves no optimum', () => {
    const withCost = (term: string) => `Min\n x + y ${term}`;
    check({ objective: withCost('+ 2 z') }, 'hint in-no-row 1 2');
    check({ objective: withCost('- 2 z') }, 'warning in-no-row 1 -2');
    check({ objective: withCost('- 2 z'), bounds: 'z <= 4' }, 'hint in-no-row 1 -2');
    check({ objective: withCost('+ 2 z_1 + 7 z_2 + 0 z_3') }, 'hint in-no-row 3 7');
    check({ rows: 'c: x + y + 0 z >= 1' }, 'hint in-no-row 1 0');
  });

  it('takes no variable for idle that is a constant, or in a product, a condition, a set or a function', () => {
    check({ objective: 'Min\n x + y + 5e9 one', bounds: 'one = 1' });
    check({ objective: 'Min\n x + y - z + [ z ^ 2 ] / 2' });
    check({ rows: 'c: x + y + [ z * w ] >= 1\n d: b = 1 -> x <= 2', rest: 'Binary\n b' });
    check({ rest: 'SOS\n s: S1:: z:1 w:2' });
    check({ rest: 'General Constraints\n g: z = MAX ( w , v(1,2) )' });
  });
});
