// The linear form by itself. In a whole solve, branching would make up for most of what could go wrong here.
import assert from 'node:assert/strict';
import { agree, FAMILIES, readRecord } from '../probes/differential';
import { checkPoint } from '../server/src/analysis/point';
import { LpDocument } from '../server/src/document/document';
import { buildModel } from '../server/src/formats/lp/read';
import { algebraOf } from '../server/src/model/algebra';
import { hasBigM, laddered } from '../server/src/solve/big-m';
import { derivedBounds } from '../server/src/solve/derived-bounds';
import { Solver } from '../server/src/solve/highs';
import { linearise } from '../server/src/solve/linearise';
import { neededBounds } from '../server/src/solve/needed-bounds';
import { isDiscrete, withPlainColumns } from '../server/src/solve/variants';
import { lp } from './support/documents';
import { sharedSolver } from './support/solver';

const algebraIn = (text: string) => withPlainColumns(algebraOf(buildModel(LpDocument.parse(text))));
const rounded = (values: number[]) => values.map((value) => Number(value.toPrecision(6)) + 0);

describe('the linear form', () => {
  it('has the optimum of the model, wherever it needs no big-M', async () => {
    const { seed, results } = readRecord();
    const solver = await sharedSolver();
    let compared = 0;
    for (const [i, { text }] of FAMILIES.small.trials(seed, FAMILIES.small.recorded).entries()) {
      const problem = algebraIn(text);
      const optimum = results.small[i];
      if (typeof optimum !== 'number' || !isDiscrete(problem) || Math.abs(optimum) > 1e6) continue;
      for (const cutoff of [undefined, optimum + (problem.sense === 'min' ? 1 : -1)]) {
        const { linear, lacking } = linearise(problem, { tightens: true, cutoff });
        if (lacking !== undefined || hasBigM(linear)) continue;
        const { values = [] } = solver.run(linear, { deadline: Infinity });
        const { objective } = checkPoint(problem, values);
        assert.ok(agree(optimum, objective, 1e-4), `${objective}, not ${optimum}:\n${text}`);
        compared++;
      }
    }
    assert.ok(compared > 250, String(compared));
  });

  it('brings a big-M down to what the bounds need, whichever value switches its row off', () => {
    const tightened = (rows: string) => {
      const text = lp({ objective: 'Max\n x + y', rows, bounds: 'x <= 40\n y <= 10', rest: 'Binary\n b' });
      const [{ coefficients, upper }] = linearise(algebraIn(text), { tightens: true }).linear.rows;
      return rounded([...coefficients, upper]);
    };
    assert.deepEqual(tightened('x + y - 1e9 b <= 7'), [1, 1, -43, 7]);
    assert.deepEqual(tightened('x + y + 1e9 b <= 1000000007'), [1, 1, 43, 50]);
    assert.deepEqual(tightened('- x + 1e9 b >= 5'), [1, -45, -5]);
  });

  it('splits one that stays large into steps of 1,000', () => {
    const { rows } = laddered(algebraIn(lp({ rows: 'x - 1e9 b <= 0', rest: 'Binary\n b' })));
    assert.deepEqual(
      rows.map(({ coefficients }) => coefficients),
      [
        [1, -1000],
        [1, -1000],
        [1, -1000],
      ],
    );
  });

  it('derives bounds through a chain of rows, a little wide', () => {
    const { lower, upper } = derivedBounds(
      algebraIn(lp({ rows: 'x - 2 y <= 1e9\n y + z <= 5\n x - z >= 3', bounds: '' })),
    )[0];
    assert.ok(upper > 1e9 + 10.5 && upper < 1e9 + 12 && lower < 3 && lower > 2.99999, `${lower} ${upper}`);
  });

  it('bounds a variable by the most that any row asks of it', () => {
    const text = lp({
      objective: 'Min\n x - y + 0 z',
      rows: '2 x >= 9\n y <= -6.5\n z - x >= 1.5',
      bounds: 'y free\n z free',
    });
    const problem = algebraIn(text);
    assert.deepEqual(
      neededBounds(problem, problem.variables).map(({ lower, upper }) => rounded([lower, upper])),
      [
        [0, 5],
        [-7, Infinity],
        [0, 7],
      ],
    );
  });
});

describe('HiGHS', () => {
  it('keeps no memory from one run to the next', async () => {
    const solver = await Solver.load('node_modules/highs/build/highs.wasm');
    const problem = algebraIn(lp({ rows: Array.from({ length: 2000 }, (_, i) => `x${i} + x >= ${i}`).join('\n ') }));
    const memoryAfter = (runs: number) => {
      for (let run = 0; run < runs; run++) solver.run(problem, { deadline: Infinity });
      return solver['highs'].memoryBytes;
    };
    assert.equal(memoryAfter(3), memoryAfter(60));
  });
});
