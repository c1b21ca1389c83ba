import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LpDocument } from '../server/src/document/document';
import { compareFormulations } from '../server/src/solve/compare';
import { summaryOf } from '../server/src/solve/summary';
import { lp, readText } from './support/documents';
import { hardModel, sum } from './support/models';
import { optimumOf, optimumOfText, outcomeOf, sharedSolver, solutionOf } from './support/solver';

const NAMES = ['a', 'b', 'c', 'd'];
const vector = (limit: number) => fc.array(fc.integer({ min: -limit, max: limit }), { minLength: 4, maxLength: 4 });
const row = fc.record({
  terms: vector(3),
  relation: fc.constantFrom('<=', '>=', '='),
  side: fc.integer({ min: -4, max: 4 }),
});
type Row = typeof row extends fc.Arbitrary<infer T> ? T : never;
const rowText = ({ terms, relation, side }: Row) => `${sum(terms, NAMES)} ${relation} ${side}`;
const dot = (terms: number[], point: number[]) => terms.reduce((total, value, i) => total + value * point[i], 0);

function holds({ terms, relation, side }: Row, point: number[]) {
  const excess = dot(terms, point) - side;
  return relation === '<=' ? excess <= 0 : relation === '>=' ? excess >= 0 : excess === 0;
}

describe('solving', () => {
  it('gives values, slacks and duals', async () => {
    const { status, objective, values, rows } = await solutionOf(
      lp({ objective: 'Max\n 3 x + 2 y + 1', rows: 'cap: x + y <= 6\n loose: x - y <= 7' }),
    );
    assert.deepEqual([status, objective, Object.fromEntries(values)], ['optimal', 17, { x: 4, y: 2 }]);
    assert.deepEqual(
      rows.map(({ name, slack, dual }) => `${name} ${slack} ${dual}`),
      ['cap 0 2', 'loose 5 0'],
    );
  });

  it('solves the model as written, which HiGHS would misread', async () => {
    assert.equal(await optimumOf('Minimise\n x + 2 x\nst\n 3 + x >= 5\nEnd', { forced: 'highs' }), 6);
  });

  it('solves semi-continuous variables and convex quadratic objectives', async () => {
    const semi = lp({ objective: 'Min\n x + 5 y', bounds: '3 <= x <= 9', rest: 'Semis\n x' });
    assert.equal(await optimumOf(semi), 3);
    assert.equal(await optimumOf(lp({ objective: 'Min\n [ 2 x ^ 2 + 2 y ^ 2 ] / 2' })), 0.5);
  });

  it('derives the bounds that a set needs', async () => {
    const text = lp({
      objective: 'Max\n x + y',
      rows: 'x + 2 y <= 8\n x <= 3',
      bounds: '',
      rest: 'SOS\n S1:: x:1 y:2',
    });
    assert.equal(await optimumOf(text), 4);
  });

  const refused = {
    'quadratic terms in a row': [lp({ rows: 'x >= 0\n [ x * y ] >= 1' }), 5],
    'not convex': [lp({ objective: 'Min\n [ x * y ] / 2' }), 2],
    'no model to solve': ['\\ only a comment\n', 1],
    'has no value': [lp({ objective: 'Min\n 1e999 x' }), 2],
    'cannot hold the coefficient 1e20': [lp({ rows: 'x + 1e20 y >= 1' }), 4],
    'every variable is continuous': [lp({ objective: 'Min\n [ x ^ 2 ] / 2', rest: 'General\n y' }), 2],
    'is not binary': [lp({ rows: 'c: y = 1 -> x >= 1' }), 4],
    'General Constraints': [lp({ rest: 'General Constraints\n x = ABS ( y )' }), 9],
    'partial integer': [lp({ rest: 'Partial Integer\n x >= 2' }), 9],
    'no term after it': [lp({ rows: 'x + >= 1' }), 4],
  } as const;
  for (const [reason, [text, line]] of Object.entries(refused)) {
    it(`refuses with the line: ${reason}`, async () => {
      const outcome = await outcomeOf(text);
      assert.ok('obstacles' in outcome);
      const [{ start, message }] = outcome.obstacles;
      assert.deepEqual([text.slice(0, start).split('\n').length, message.includes(reason)], [line, true], message);
    });
  }

  it("solves a model on which HiGHS's presolve fails", async () => {
    const rows = 'b + 2 c - d >= 1\n a + 2 b + c - 2 d = 0\n -d >= 0\n a >= 0';
    const bounds = NAMES.map((name) => `${name} free`).join('\n ');
    assert.equal(await optimumOf(lp({ objective: 'Min\n 0 a', rows, bounds, rest: 'General\n b c' })), 0);
  });

  it('stops at the time limit', async () => {
    assert.equal((await solutionOf(hardModel(), undefined, 0.5)).status, 'limit');
  });

  it('agrees with enumeration on sets and indicators of small integers', async () => {
    const points = Array.from({ length: 4 ** 4 * 2 }, (_, n) => [
      ...NAMES.map((_, i) => ((n >> (2 * i)) & 3) - 1),
      n >> 8,
    ]);
    const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 2 });
    const property = fc.asyncProperty(
      vector(5),
      fc.array(row, { maxLength: 2 }),
      fc.array(fc.tuple(fc.nat(1), row), { maxLength: 2 }),
      fc.array(fc.tuple(fc.constantFrom(1, 2), order), { maxLength: 2 }),
      async (costs, rows, indicators, sets) => {
        const fitsSet = ([type, members]: [number, number[]], point: number[]) => {
          const used = members.flatMap((member, position) => (point[member] ? position : []));
          return !used.length || used.at(-1)! - used[0] < type;
        };
        const values = points
          .filter((point) => rows.every((each) => holds(each, point)) && sets.every((set) => fitsSet(set, point)))
          .filter((point) => indicators.every(([value, each]) => point[4] !== value || holds(each, point)))
          .map((point) => dot(costs, point) + point[4]);
        // Members are written in the order of their names, so that only the weights give their order.
        const setText = ([type, members]: [number, number[]]) =>
          ` S${type}:: ${members
            .map((member, position) => `${NAMES[member]}:${position + 1}`)
            .sort()
            .join(' ')}`;
        const text = lp({
          objective: `Min\n ${sum(costs, NAMES)} + on`,
          rows: [...rows.map(rowText), ...indicators.map(([value, each]) => `on = ${value} -> ${rowText(each)}`)]
            .map((line, i) => `r${i}: ${line}`)
            .join('\n '),
          bounds: NAMES.map((name) => `-1 <= ${name} <= 2`).join('\n '),
          rest: `General\n ${NAMES.join(' ')}\nBinary\n on\nSOS\n${sets.map(setText).join('\n')}`,
        });
        assert.equal(await optimumOf(text), values.length ? Math.min(...values) + 0 : 'infeasible', text);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 250 });
  });

  it('agrees with the best of the cases of a set and an indicator, with bounds from 1 to 1e9', async () => {
    const weights = (least: number, most: number) =>
      fc.array(fc.integer({ min: least, max: most }), { minLength: 4, maxLength: 4 });
    const property = fc.asyncProperty(
      weights(-1, 9),
      fc.array(fc.tuple(weights(0, 4), fc.integer({ min: 1, max: 40 })), { minLength: 1, maxLength: 3 }),
      fc.constantFrom(1, 1e3, 1e6, 1e7, 1e8, 1e9),
      fc.constantFrom(1, 2),
      fc.constantFrom(...NAMES),
      async (costs, needs, limit, type, switched) => {
        const modelOf = (extra: string[], rest = '') =>
          lp({
            objective: `Min\n ${sum(costs, NAMES)} + 30 on`,
            rows: [...needs.map(([terms, need]) => `${sum(terms, NAMES)} >= ${need}`), ...extra]
              .map((line, i) => `r${i}: ${line}`)
              .join('\n '),
            bounds: NAMES.map((name) => `${name} <= ${limit}`).join('\n '),
            rest,
          });
        const optima: number[] = [];
        for (let first = 0; first + type <= NAMES.length; first++) {
          const zeros = NAMES.filter((_, i) => i < first || i >= first + type).map((name) => `${name} = 0`);
          for (const choice of ['on = 1', `on + ${switched} = 0`])
            optima.push((await optimumOfText(modelOf([...zeros, choice]), 'lp')) ?? Infinity);
        }
        const best = Math.min(...optima);
        const text = modelOf([`on = 0 -> ${switched} <= 0`], `Binary\n on\nSOS\n S${type}:: a:1 b:2 c:3 d:4`);
        assert.equal(await optimumOf(text), best === Infinity ? 'infeasible' : best, text);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('explaining', () => {
  it('names the rows and bounds of a conflict', async () => {
    const { conflict } = await solutionOf(readText('examples/infeasible.lp'));
    assert.deepEqual(
      conflict?.members.map(({ description }) => description),
      ['the row `protein`', 'the row `fat`', 'the bound `oats <= 4`', 'the implied bound `milk >= 0`'],
    );
  });

  it('gives conflicts that are infeasible alone, and feasible without any one member', async () => {
    let conflicts = 0;
    const property = fc.asyncProperty(
      fc.array(row, { minLength: 3, maxLength: 6 }),
      fc.subarray(NAMES),
      async (rows, integers) => {
        const modelOf = (lines: string[], bounds: string[]) =>
          lp({
            objective: 'Min\n 0 a',
            rows: lines.join('\n '),
            bounds: bounds.join('\n '),
            rest: `General\n ${integers.join(' ')}`,
          });
        const lines = rows.map((each, i) => `r${i}: ${rowText(each)}`);
        const { conflict } = await solutionOf(
          modelOf(
            lines,
            NAMES.map((name) => `0 <= ${name} <= 2`),
          ),
        );
        if (!conflict) return;
        conflicts++;
        const members = conflict.members.map(({ kind, name, description }, i) =>
          kind === 'constraint' ? lines[Number(name.slice(1))] : `bound${i}: ${description.split('`')[1]}`,
        );
        const alone = (kept: string[]) =>
          optimumOf(
            modelOf(
              kept,
              NAMES.map((name) => `${name} free`),
            ),
          );
        assert.deepEqual([conflict.isIrreducible, await alone(members)], [true, 'infeasible']);
        for (const member of members) assert.equal(await alone(members.filter((other) => other !== member)), 0);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 120 });
    assert.ok(conflicts > 50);
  });

  it('says when only integrality is to blame', async () => {
    const solution = await solutionOf(lp({ rows: 'odd: 2 x + 2 y = 3', rest: 'General\n x y' }));
    assert.match(summaryOf(solution), /^Infeasible: 1 constraint cannot hold\. Only integrality is to blame/);
  });

  it('needs no bound in a conflict of parity', async () => {
    const members = [];
    for (const rows of ['a: x + y - 2 p = 1\n b: x - y - 2 q = 0', 'c: 0.33333 x + 0.33333 y + 0.33333 p + 0 q = 1']) {
      const { conflict } = await solutionOf(lp({ rows, bounds: '', rest: 'General\n x y p q' }));
      members.push(conflict?.isIrreducible && conflict.members.map(({ name }) => name).join());
    }
    assert.deepEqual(members, ['a,b', 'c']);
  });

  it('does not blame integrality in a model that has no integers', async () => {
    const solution = await solutionOf(lp({ rows: 'x >= 1\n x <= 2', bounds: '5 <= x <= 1e7', rest: 'Semis\n x' }));
    assert.equal(solution.conflict?.members.at(-1)?.description, 'the bound `x is 0 or in [5, 10000000]`');
    assert.match(summaryOf(solution), /Only discrete choices are to blame: .* if semi-continuous variables may lie/);
  });

  it('names the variables that run away, and no other', async () => {
    const { status, runaways } = await solutionOf(
      lp({ objective: 'Max\n x + y', rows: 'y + z <= 3\n w + x >= 1', bounds: 'x <= 4\n z free' }),
    );
    assert.deepEqual(
      [status, runaways?.map(({ description }) => description)],
      ['unbounded', ['`y` can grow without limit', '`z` can fall without limit']],
    );
  });
});

describe('comparing formulations', () => {
  it('measures the tighter relaxation of the allocation example', async () => {
    const document = LpDocument.parse(readText('examples/allocation.lp'));
    const result = compareFormulations(await sharedSolver(), document, ['separate-constraint'], { timeLimit: 60 });
    assert.ok('original' in result);
    assert.ok(result.original.nodes! > 10 && result.reformulated.nodes === 1);
    assert.deepEqual(
      [result.original, result.reformulated].map(({ rows, objective, relaxation }) =>
        [rows, objective!, relaxation!].map(Math.round),
      ),
      [
        [80, 3978, 1796],
        [1260, 3978, 3978],
      ],
    );
  });
});
