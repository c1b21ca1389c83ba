import assert from 'node:assert/strict';
import fc from 'fast-check';
import { convert } from '../probes/conversions/whole';
import { DIALECT_NAMES } from '../server/src/dialects/dialect';
import { LpDocument, type DocumentOptions } from '../server/src/document/document';
import { applyAll, applyCandidates, findReformulations, reformulationsAt } from '../server/src/edits/reformulate';
import type { ReformulationId } from '../server/src/edits/reformulate/reformulation';
import { applyEdits } from '../server/src/text/span';
import { atCursor, lp, problemsOf } from './support/documents';
import { sum } from './support/models';
import { optimumOf } from './support/solver';

interface Sections {
  /** As costs: they are negated for a maximisation. */
  costs: Record<string, number>;
  rows: string[];
  bounds: string[];
  binaries?: string[];
}
/** A model on which the condition holds, and the same with the condition broken a little, in each way. */
type Case = (pick: (min: number, max: number) => number) => { model: Sections; broken: Partial<Sections>[] };

const inUnit = (...names: string[]) => names.map((name) => `0 <= ${name} <= 1`);

const CASES: Record<ReformulationId, Case> = {
  'flip-domain': (pick) => ({
    model: {
      costs: { a: pick(-5, 5), b: pick(-5, 5), c: 1 },
      rows: [`2 a + b - a <= ${pick(-2, 3)}`],
      bounds: [`${pick(-6, -3)} <= a <= ${pick(-2, 0)}`, ...inUnit('b', 'c')],
    },
    broken: [{ bounds: ['-3 <= a <= 0.001', ...inUnit('b', 'c')] }],
  }),
  'flip-objective': (pick) => ({
    model: { costs: { a: pick(1, 5), b: pick(-5, 5), c: 1 }, rows: ['a + b >= 1'], bounds: inUnit('a', 'b', 'c') },
    broken: [],
  }),
  'flip-constraint': (pick) => ({
    model: {
      costs: { a: pick(-5, 5), b: pick(-5, 5), c: pick(-5, 5) },
      rows: [`- a - ${pick(1, 3)} b + c ${['>=', '<=', '='][pick(0, 2)]} ${pick(-2, 1)}`],
      bounds: inUnit('a', 'b', 'c'),
    },
    broken: [],
  }),
  'complement-allocation': (pick) => {
    const costs = { a: pick(-4, 0), b: pick(-4, 0), c: pick(-3, 3), u: pick(1, 9) };
    const others = [[], ['a + b <= 1'], ['a + b <= 1.01'], ['a + b <= 1', 'u + c >= 0.5'], ['a + b + c <= 0.4']];
    const rows = ['a + b + u >= 1', ...others[pick(0, 4)]];
    return {
      model: { costs, rows, bounds: inUnit('a', 'b', 'c', 'u'), binaries: [[], ['u'], ['a', 'b', 'u']][pick(0, 2)] },
      broken: [
        { bounds: [...inUnit('a', 'b', 'c'), '0 <= u <= 1.001'], binaries: [] },
        { bounds: [...inUnit('a', 'b', 'c'), '-0.001 <= u <= 1'], binaries: [] },
        { rows: ['a + b + 1.001 u >= 1'] },
      ],
    };
  },
  'separate-constraint': (pick) => {
    const [weights, uppers] = [0, 1].map(() => [pick(1, 3), pick(1, 3), pick(1, 3)]);
    const most = weights.reduce((total, weight, i) => total + weight * uppers[i], 0);
    const isTurned = pick(0, 1);
    const link = (bigM: number, side = 0, terms = weights) =>
      isTurned
        ? `${sum([...terms.map((value) => -value), bigM], [...'abcy'])} >= ${-side}`
        : `${sum([...terms, -bigM], [...'abcy'])} <= ${side}`;
    const bounds = uppers.map((upper, i) => `0 <= ${'abc'[i]} <= ${upper}`);
    const costs = { a: pick(-5, 2), b: pick(-5, 2), c: pick(-5, 2), y: pick(0, 20) };
    return {
      model: { costs, rows: [link(most + pick(0, 3))], bounds, binaries: ['y'] },
      broken: [
        { rows: [link(most - 0.001)] },
        { rows: [link(most, 0.001)] },
        { rows: [link(most, 0, [-0.001, ...weights.slice(1)])] },
        { bounds: [`-0.001 <= a <= ${uppers[0]}`, ...bounds.slice(1)] },
        { bounds: bounds.slice(1) },
        { bounds: [...bounds, ...inUnit('y')], binaries: [] },
      ],
    };
  },
  'piecewise-penalty': (pick) => {
    const prices = pick(0, 1) ? [4, 4, 4] : [pick(1, 6), pick(1, 6), pick(1, 6)];
    const discount = pick(1, 5) / 4;
    const costs = Object.fromEntries([
      ...prices.flatMap((price, i) => [
        ['abc'[i], price],
        [`f${i}`, -discount * price],
      ]),
      ['y', pick(0, 2) * pick(-1, 3)],
    ]);
    const follow = [...'abc'].flatMap((name, i) => [`f${i} - y <= 0`, `f${i} - ${name} <= 0`]);
    const extra = [`a + b + c >= ${pick(0, 6) / 2}`, ...[[], ['y + a <= 1'], ['y <= 0']][pick(0, 2)]];
    const rows = [`a + b + c - ${pick(1, 6) / 2} y >= 0`, ...follow, ...extra];
    const bounds = inUnit('a', 'b', 'c', 'f0', 'f1', 'f2');
    return {
      model: { costs, rows, bounds, binaries: [['y'], ['y', 'a']][pick(0, 1)] },
      broken: [
        { rows: [...rows, 'f0 + f1 <= 1'] },
        { rows: rows.filter((row) => row !== 'f1 - y <= 0') },
        { costs: { ...costs, f2: costs.f2 - 0.001 } },
        { bounds: ['0 <= b <= 1.001', ...inUnit('a', 'c')] },
        { bounds: [...bounds, ...inUnit('y')], binaries: [] },
      ],
    };
  },
};

function textOf({ costs, rows, bounds, binaries = [] }: Sections, sign: number) {
  const values = Object.values(costs).map((cost) => sign * cost);
  return lp({
    objective: `${sign > 0 ? 'Min' : 'Max'}\n obj: ${sum(values, Object.keys(costs))}`,
    rows: rows.map((row, i) => `r${i}: ${row}`).join('\n '),
    bounds: bounds.join('\n '),
    rest: `Binary\n ${binaries.join('\n ')}`,
  });
}

describe('each reformulation', () => {
  for (const [id, make] of Object.entries(CASES) as [ReformulationId, Case][]) {
    it(`${id} keeps the optimum in every dialect, and needs its condition`, async () => {
      const property = fc.asyncProperty(
        fc.gen(),
        fc.constantFrom(1, -1),
        fc.constantFrom(...DIALECT_NAMES),
        async (generate, sign, forced) => {
          const { model, broken } = make((min, max) => generate(fc.integer, { min, max }));
          const coupling = sum(
            [0, 1, 2].map(() => generate(fc.integer, { min: 1, max: 3 })),
            [...'abc'],
          );
          const source = textOf({ ...model, rows: [...model.rows, `${coupling} <= 4.5`] }, sign);
          const text = convert(LpDocument.parse(source), forced).lines.join('');
          const document = LpDocument.parse(text, { forced });
          const { edits, count } = applyCandidates(document, findReformulations(document, [id]));
          const result = applyEdits(text, edits);
          assert.ok(count > 0 && result !== text, text);
          assert.deepEqual(
            problemsOf(result, { forced }).filter(({ finding, severity }) => finding?.verdict || severity === 'error'),
            [],
            result,
          );
          const before = await optimumOf(text, { forced });
          const after = await optimumOf(result, { forced });
          assert.equal(id === 'flip-objective' && typeof after === 'number' ? 0 - after : after, before, text + result);
          for (const change of broken) {
            const damaged = textOf({ ...model, ...change }, sign);
            assert.deepEqual(findReformulations(LpDocument.parse(damaged), [id]), [], damaged);
          }
        },
      );
      await fc.assert(property, { seed: 1, numRuns: 120, endOnFailure: true });
    });
  }
});

describe('the edit', () => {
  const applied = (text: string, id: ReformulationId, options?: DocumentOptions) =>
    applyAll(LpDocument.parse(text, options), [id]).result.text.getText();

  it('changes signs and nothing else of the model', () => {
    assert.equal(
      applied(lp({ rows: 'c: -x  - 2.50 y \\ why\n  + z >= -1' }), 'flip-constraint'),
      lp({ rows: 'c: x  + 2.50 y \\ why\n  - z <= 1' }),
    );
    const note = '\\ The objective is negated: its value has the opposite sign to the original.';
    assert.equal(
      applied(lp({ objective: 'MAX\n -x - y' }), 'flip-objective'),
      lp({ objective: `${note}\nMIN\n x + y` }),
    );
  });

  it('leaves alone an objective that has two headings', () => {
    const text = lp({ objective: 'Minimize\n - x', rows: 'x + y <= 1\nMinimize\n - y' });
    assert.equal(applied(text, 'flip-objective'), text);
  });

  it('proves a limit on the allocated sum by whichever row has it, with its other terms at their least', () => {
    const relationUnder = (rows: string, bounds = '') => {
      const text = lp({ objective: 'Min\n 5 u', rows: `c: x + y + u >= 1\n ${rows}`, bounds: `u <= 1\n ${bounds}` });
      return /c: x \+ y - u (\S+) 0/.exec(applied(text, 'complement-allocation'))?.[1];
    };
    assert.deepEqual(
      [
        relationUnder('x + z <= 9\n - 2 x - 3 y - z >= -2'),
        relationUnder('x + y - z <= 0', 'z <= 1'),
        relationUnder('x + y + z <= 1.5', 'z >= 0.5'),
        relationUnder('x + y <= 1', 'x >= 0.5'),
      ],
      ['=', '=', '=', '='],
    );
    assert.deepEqual(
      [
        relationUnder('x + z <= 1\n y + z <= 1'),
        relationUnder('x + y - z <= 0'),
        relationUnder('x - y <= 1'),
        relationUnder('x + y <= 1.5', 'x >= 0.5'),
      ],
      ['>=', '>=', '>=', '>='],
    );
  });

  it('keeps comments, and makes fresh labels', () => {
    const text = (rows: string) => lp({ rows: `c_1: x >= 1\n \\ above\n ${rows}`, rest: 'Binary\n on' });
    assert.equal(
      applied(text('c: x + y \\ within\n - 9 on <= 0'), 'separate-constraint'),
      text('\\ within\n c_1_2: x - 4 on <= 0\n c_2: y - 5 on <= 0'),
    );
  });

  it('tightens an allocation to an equation only where that is proved', () => {
    const text = (limit: number) =>
      lp({ objective: 'Min\n 5 u', rows: `c: x + y + u >= 1\n d: x + y <= ${limit}`, bounds: 'u <= 1' });
    assert.match(applied(text(1), 'complement-allocation'), /- 5 u \+ 5\n[^]*c: x \+ y - u = 0/);
    assert.match(applied(text(2), 'complement-allocation'), /c: x \+ y - u >= 0/);
  });

  it('is offered at the cursor, where a hint marks a weak row', () => {
    const { text, document, offset } = atCursor(lp({ rows: 'c: x +‸ y - 9 on <= 0', rest: 'Binary\n on' }));
    assert.deepEqual(
      [reformulationsAt(document, offset).map(({ id }) => id), problemsOf(text).map(({ code }) => code)],
      [['flip-constraint', 'separate-constraint'], ['weak-formulation']],
    );
  });
});
