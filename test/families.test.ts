import assert from 'node:assert/strict';
import { modelIn } from '../bench/families/score';
import { upTo } from '../bench/families/writer';
import { seededRandom } from '../bench/generate';
import { familiesOf, inferFamilies, MOST_FAMILIES, type Side } from '../server/src/analysis/families';
import { readNames } from '../server/src/analysis/families/named';
import { asWork } from '../server/src/analysis/families/steps';
import type { Model } from '../server/src/model/model';
import { NameList } from '../server/src/text/names';
import { finish } from '../server/src/text/work';

/** "title count" for each family in order of appearance, with `?` for the names that tell nothing. */
function byName(names: string | string[], side: Side = 'row') {
  const list = new NameList();
  for (const name of typeof names === 'string' ? names.split(' ') : names) list.addText(name);
  const { titles, runs } = finish(asWork(readNames(list.finish(), side), list.size));
  const familyOf = finish(asWork(runs.spread(), list.size));
  const counts = new Map<number, number>();
  for (const family of familyOf) counts.set(family, (counts.get(family) ?? 0) + 1);
  return [...counts].map(([family, count]) => `${titles[family] ?? '?'} ${count}`).join(', ');
}

function model(rows: string[], rest = '', objective = '') {
  return modelIn(`\\ lp-dialect: gurobi\nMinimize\n obj: ${objective}\nSubject To\n${rows.join('\n')}\n${rest}\nEnd\n`);
}

function rowsIn(of: Model) {
  return familiesOf(of).rows.families.map(({ name, count }) => `${count} × ${name}`);
}

function shapesIn(of: Model, side: 'rows' | 'variables' = 'rows') {
  return familiesOf(of)[side].families.map(({ shape }) => shape);
}

/** All that `Grouping` promises. */
function assertSound(of: Model) {
  const { rows, variables } = familiesOf(of);
  for (const [{ families, familyOf }, size] of [
    [rows, of.rows.count],
    [variables, of.columns.count],
  ] as const) {
    assert.equal(familyOf.length, size);
    assert.ok(families.length <= MOST_FAMILIES);
    assert.equal(new Set(families.map(({ name }) => name)).size, families.length);
    assert.deepEqual([...new Set(familyOf)], upTo(families.length));
    for (const [index, { name, count, first, typical, shape }] of families.entries()) {
      assert.equal(familyOf.filter((family) => family === index).length, count);
      assert.equal(familyOf.indexOf(index), first);
      assert.equal(familyOf[typical], index);
      assert.ok(name && shape && name.length < 200, name);
    }
  }
}

const word = (index: number) =>
  index.toString(26).replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 26)));

describe('families from names', () => {
  const CASES: [names: string, families: string, side?: Side][] = [
    ['cap_1 cap_2 cap_10 flow(a,b) flow(a,c) budget', 'cap_* 3, flow(*) 2, budget 1'],
    ['x[1,2] x[1,3] y{a} y{b} z.1 z.2 w#1#2 w#2#1', 'x[*] 2, y{*} 2, z.* 2, w#* 2'],
    ['Node_Albany Node_Kansas_City Node_New_York Node_New_Orleans Node_Gary', 'Node_* 5'],
    ['Node_Kansas_City Node_Albany', 'Node_* 2'],
    ['Max_Supply_A Max_Supply_B Max_Demand_A Max_Demand_B', 'Max_Supply_* 2, Max_Demand_* 2'],
    ['co2_limit_7 co2_limit_8 co1 co2', 'co2_limit_* 2, co* 2'],
    ['line1_max line1_min line2_max line2_min line3_max line3_min', 'line*_max 3, line*_min 3'],
    ['unit9_ramp_1 unit9_size_1 unit10_ramp_1 unit10_size_1 unit11_ramp_1', 'unit*_ramp_* 3, unit*_size_* 2'],
    ['Gary_supply Gary_demand New_York_supply New_York_demand Tempe_supply Tempe_demand', '*_supply 3, *_demand 3'],
    ['Node_North_End Node_West_End Node_East_End Node_Gary', 'Node_* 4'],
    ['Route_A_1 Route_A_2 Route_B_1 Route_B_2', 'Route_* 4'],
    ['Route_Gary_Tempe Route_Gary_Houston Route_Albany_Tempe Route_Albany_Houston', 'Route_* 4'],
    ['flow_in_3 flow_out_3 flow_in_4 flow_out_4', 'flow_in_* 2, flow_out_* 2'],
    ['c_e_balance(3)_ c_e_balance(4)_ r_l_band(1)_ r_u_band(1)_ c_u_total_', 'balance(*) 2, band(*) 2, c_u_total_ 1'],
    ['c_u_b(1)_ramp(2)_ c_u_b(1)_size(2)_ c_u_b(2)_ramp(2)_ c_u_b(2)_size(2)_', 'b(*)_ramp(*) 2, b(*)_size(*) 2'],
    ['p(0,a)#0 p(1,a)#1 diag1(0) diag1(1) diag2(0) diag2(1)', 'p(*) 2, diag1(*) 2, diag2(*) 2'],
    ['Max__north_1 Max__south_1 Max__north_2 Min__north_1 Min__north_2', 'Max__* 3, Min__north_* 2'],
    ['供給_1 供給_2 需要_1 需要_2', '供給_* 2, 需要_* 2'],
    ['supply_1 supply_2 suppla_3 suppla_4 sapply_5 sapply_6', 'supply_* 2, suppla_* 2, sapply_* 2'],
    ['c17 c18 c19', '? 3'],
    ['R0001 R0002', '? 2'],
    ['c1_2 c2_2 c3', '? 3'],
    ['c_e_x17_ c_u_x18_ c_e_ONE_VAR_CONSTANT', '? 2, c_e_ONE_VAR_CONSTANT 1'],
    ['cap_1 cap_2 _C1 _C2', 'cap_* 2, ? 2'],
    ['demand1 demand2 demand3', 'demand* 3'],
    ['x1 x2 x42 ONE', '? 3, ONE 1', 'variable'],
    ['x1 x2 x3 y1 y2 y3', 'x* 3, y* 3', 'variable'],
    ['x_1_1 x_1_2 x_2_1', 'x_* 3', 'variable'],
  ];
  for (const [names, families, side] of CASES) it(names, () => assert.equal(byName(names, side), families));

  it('takes a long list of one-off names for no families', () => {
    assert.equal(byName(upTo(60).map((index) => `q${word(index)}`)), '? 60');
  });

  it('finds families whose number comes first, however many there are', () => {
    const names = upTo(9000).flatMap((index) => [`plant${index}_capacity`, `plant${index}_balance`]);
    assert.equal(byName(names), 'plant*_capacity 9000, plant*_balance 9000');
  });

  it('finds families among more stems than it keeps', () => {
    const names = [...upTo(30_000).map((index) => `Node_${word(index)}`), 'cap_1', 'cap_2', 'flow(a)', 'flow(b)'];
    assert.equal(byName(names), 'Node_* 30000, cap_* 2, flow(*) 2');
  });
});

describe('families of a model', () => {
  const hours = upTo(12);
  const each = (row: (hour: number) => string) => hours.map(row);

  it('names an inferred family by its shape, in the names of its variables', () => {
    const rows = each((t) => `c${t}: - ${t ? `0.${t}` : 1} capacity(0) + output(${t}) <= 0`);
    const of = model([...rows, `c12: ${each((t) => `2 output(${t})`).join(' + ')} - capacity(1) <= 40`]);
    assert.deepEqual(rowsIn(of), ['12 × output - a·capacity <= 0', '1 × Σ a·output - capacity <= b']);
    assert.deepEqual(
      [familiesOf(of).rows.families[0].inferred, familiesOf(of).variables.families[0].inferred],
      [true, false],
    );
  });

  it('keeps a first period with its family, and does not take it for typical', () => {
    const of = model(each((t) => `level_${t} ${t ? `- level_${t - 1}` : ''} - inflow_${t} = ${t ? 0 : 5}`));
    assert.deepEqual(rowsIn(of), ['12 × level - level - inflow = 0']);
    assert.equal(familiesOf(of).rows.families[0].typical, 1);
  });

  it('tells apart families of one shape in the same variables', () => {
    const sum = (term: (index: number) => string) => `${upTo(5).map(term).join(' + ')} = 1`;
    const rows = [...upTo(5).map((i) => sum((j) => `x(${i},${j})`)), ...upTo(5).map((j) => sum((i) => `x(${i},${j})`))];
    assert.deepEqual(rowsIn(model(rows)), ['5 × Σ x = 1', '5 × Σ x = 1 (2)']);
  });

  it('finds a single odd row in a long run', () => {
    const rows = upTo(900).map((t) => (t === 500 ? `a_${t} - b_${t} >= 0` : `a_${t} - b_${t} <= 0`));
    rows[700] = 'named: a_700 - b_700 <= 0';
    assert.deepEqual(rowsIn(model(rows)), ['898 × a - b <= 0', '1 × a - b >= 0', '1 × named']);
  });

  it('infers only for the rows that have no names of their own', () => {
    const of = model(hours.flatMap((t) => [`cap_${t}: a_${t} <= 4`, `_C${t}: a_${t} + b_${t} >= 2`]));
    assert.deepEqual(rowsIn(of), ['12 × cap_*', '12 × a + b >= b']);
  });

  it('leaves a small model that was written by hand in one piece, and says that its rows differ', () => {
    const rows = ['c1: x + y <= 4', 'c2: x - z >= 1', 'c3: y + 2 z = 7', 'c4: x <= 3'];
    assert.deepEqual(rowsIn(model(rows)), ['4 × c*']);
    assert.match(shapesIn(model(rows))[0], /^mixed, such as /);
    assert.deepEqual(rowsIn(model([...rows, 'c5: w - x = 0', 'c6: w + y + z >= 1', 'c7: 3 w - y <= 0'])), ['7 × c*']);
    assert.deepEqual(rowsIn(model(['x + y <= 4', 'x >= 1'])), ['2 × (no label)']);
  });

  it('says so too where a third of the rows have terms that the others lack', () => {
    const rows = upTo(30).map((i) => `limit_${i}: flow_${i}${i % 3 ? '' : ` - 50 build_${i}`} <= 20`);
    assert.deepEqual(shapesIn(model(rows)), ['mixed, such as flow <= b']);
  });

  it('shows indicators, products, empty rows and zeros', () => {
    const rows = [
      ...each((t) => `on_${t} = 1 -> p_${t} >= 5`),
      ...each((t) => `[ p_${t} ^2 - 2 p_${t} * q_${t} ] <= 1`),
      ...each((t) => `0 p_${t} >= -1`),
      ...each((t) => `q_${t} + ${t % 3 ? 1 : 0} p_${t} = 0`),
    ];
    const of = model(rows, `Binary\n${each((t) => `on_${t}`).join(' ')}`);
    assert.deepEqual(rowsIn(of), ['12 × on = 1 -> p >= b', '12 × p² - a·p·q <= 1', '12 × 0 >= -1', '12 × q + p = 0']);
  });

  it('describes variables by type and bounds, and names inferred ones by their first member', () => {
    const bounds = each((t) => `x${t} <= 5\n-${t + 1} <= x${20 + t} <= 9`).join('\n');
    const types = `General\n${each((t) => `x${t}`).join(' ')}\nBinary\n${each((t) => `x${40 + t}`).join(' ')}`;
    const of = model(
      each((t) => `x${t} + x${20 + t} - 9 x${40 + t} <= 0`),
      `Bounds\n${bounds}\n${types}`,
    );
    assert.deepEqual(shapesIn(of, 'variables'), ['integer in [0, 5]', 'continuous in [l, 9]', 'binary']);
    assert.deepEqual(rowsIn(of), ['12 × x0… + x20… - a·x40… <= 0']);
  });

  it('takes a model with nothing in it, or with no rows', () => {
    assert.deepEqual(rowsIn(modelIn('')), []);
    const of = model([], '', each((t) => `x${t}`).join(' + '));
    assertSound(of);
    assert.deepEqual(shapesIn(of, 'variables'), ['continuous in [0, +inf)']);
  });

  it('keeps its promises for more named families than fit', () => {
    const of = model(
      upTo(900).map((i) => `${word(i % 300)}(${i}): ${word(i % 450)}[${i}] + ${'long'.repeat(60)}(${i}) >= 1`),
    );
    assertSound(of);
  });

  it('takes work in proportion to the size where no two rows are alike, and gives the same each time', () => {
    const irregular = (count: number) => {
      const random = seededRandom(count);
      const term = () => `${'+-'[random(2)]} ${1 + random(2)} v${word(random(150))}(${random(count)})`;
      return model(
        upTo(count).map(
          () =>
            `${upTo(1 + random(9))
              .map(term)
              .join(' ')} ${['<=', '>=', '='][random(3)]} 1`,
        ),
      );
    };
    const small = irregular(5000);
    const large = irregular(20_000);
    const shares = [...inferFamilies(large)];
    assert.deepEqual(
      shares,
      shares.toSorted((a, b) => a - b),
    );
    assert.ok(shares.length > 50 && shares.length < 4 * [...inferFamilies(small)].length);
    assertSound(large);
    assert.deepEqual(familiesOf({ ...small }), familiesOf(small));
  });
});
