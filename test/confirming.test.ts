// Models on which HiGHS alone is wrong, and what becomes of answers that cannot be confirmed.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import loadHighs from 'highs';
import { fileOf } from '../server/src/formats/lp/read';
import { LpDocument } from '../server/src/document/document';
import { solve, type Solution } from '../server/src/solve';
import { Solver, type Run, type RunOptions } from '../server/src/solve/highs';
import { createWatchdog } from '../server/src/solve/node/watchdog';
import { summaryOf } from '../server/src/solve/summary';
import type { Algebra } from '../server/src/model/algebra';
import { lp } from './support/documents';
import { hardModel } from './support/models';
import { sharedSolver, solutionOf } from './support/solver';

const model = (objective: string, rows: string, bounds = '', rest = '') => lp({ objective, rows, bounds, rest });
const fixedCharge = (bigM: string) =>
  model(
    'Min\n x + 2 y + 500 a + 100 b',
    `need: x + y >= 20\n useX: x - ${bigM} a <= 0\n useY: y - ${bigM} b <= 0`,
    '',
    'Binary\n a b',
  );
/** Too many choices for the search with certificates, none of which matter. */
function padded(text: string) {
  const names = Array.from({ length: 20 }, (_, i) => `pad${i}`);
  return text
    .replace('\nBounds', `\n pads: ${names.join(' + ')} >= 1\nBounds`)
    .replace('\nEnd', `\nBinary\n ${names.join(' ')}\nEnd`);
}
const resultOf = ({ status, objective }: Solution) =>
  status === 'optimal' ? Number(objective!.toPrecision(14)) : status;

const DISCRETE: Record<string, [string, number | string]> = {
  'a big-M of 1e7': [fixedCharge('1e7'), 140],
  'a big-M of 1e9': [fixedCharge('1e9'), 140],
  'a big-M of 1e14': [fixedCharge('1e14'), 140],
  'a big-M on a general integer': [model('Min\n x + 500 n', 'x >= 20\n x - 1e9 n <= 0', '', 'General\n n'), 520],
  'a big-M that is off at 0': [model('Max\n x - 2 y + 90 b', 'x - y + 1e9 b <= 1e9\n x <= 30', '', 'Binary\n b'), 90],
  'a big-M that the bounds do need': [
    model('Max\n x - 50 b', 'x - 1e9 b <= 0\n x + y <= 20\n y - 1e9 c >= -1e9', 'y free', 'Binary\n b c'),
    999999950,
  ],
  'a big-M behind a fraction': [model('Min\n 9 b', 'x >= 20\n x - 1e9 y <= 0\n y - b <= 0', '', 'Binary\n b'), 9],
  'a big-M that makes it seem feasible': [
    model('Min\n x', 'x >= 1\n x - 1e9 b <= 0\n b + y <= 0.5', '', 'Binary\n b'),
    'infeasible',
  ],
  'semi variables with large bounds': [
    model('Min\n 5 x + 9 y', '3 x + 4 y >= 1', '20 <= x <= 1e6\n 20 <= y <= 1e6', 'Semis\n x y'),
    100,
  ],
  'a semi variable above 100,000': [model('Min\n x', 'x >= 200000', 'x >= 5', 'Semis\n x'), 200000],
  'a semi variable that runs away': [model('Max\n x', 'x - y >= 0', 'x >= 5\n y <= 1', 'Semis\n x'), 'unbounded'],
  'a negative semi variable': [model('Max\n x', 'x <= -1', '-1e9 <= x <= -4', 'Semis\n x'), -4],
  'a semi-integer at 0': [model('Min\n 2 x', '12 x <= 27', '1 <= x <= 600000', 'General\n x\nSemis\n x'), 0],
  'an indicator with large bounds': [
    model('Min\n 7 x + 50 b + 40 y', 'on: b = 0 -> x <= 0\n x + y >= 5', 'x <= 1e7\n y <= 1e7', 'Binary\n b'),
    85,
  ],
  'an indicator that stops a ray': [model('Max\n x', 'c: b = 0 -> x <= 3\n d: b = 1 -> x <= 8', '', 'Binary\n b'), 8],
  'a set with large bounds': [
    model('Min\n 3 x + 6 y', 'x + 3 y >= 30', 'x <= 1e7\n y <= 1e7', 'SOS\n S1:: x:1 y:2'),
    60,
  ],
  'a set that stops a ray': [model('Max\n x + y', 'x - y <= 2\n y - x <= 3', '', 'SOS\n S1:: x:1 y:2'), 3],
  'a set that lets one by': [model('Max\n x + y', 'x <= 2', '', 'SOS\n S1:: x:1 y:2'), 'unbounded'],
  'a fractional bound on an integer': [model('Max\n x - y', 'x + y >= 2', 'x <= 25.5\n y >= 0.5', 'General\n x y'), 24],
  'an integer beyond 32 bits': [model('Max\n x', '3 x <= 1e13', '', 'General\n x'), 3333333333333],
  'integers that are never odd': [model('Min\n x', '2 x - 2 y = 1', 'x free\n y free', 'General\n x y'), 'infeasible'],
  'integers that run away': [model('Max\n x', '2 x - 3 y = 1', '', 'General\n x y'), 'unbounded'],
};
const CONTINUOUS: Record<string, [string, number | string]> = {
  'an unbounded model that presolve calls infeasible': [
    model(
      'Min\n 5 x - y + 0.5 z',
      '0.25 x + 3 y + z >= -15\n -2 y <= 15\n 2 z + 0.25 y <= 17',
      '1 <= x <= 8\n y free\n z free',
    ),
    'unbounded',
  ],
  'an unbounded quadratic': [model('Min\n -2 x + 12 y + [ 8 y ^2 ] / 2', 'y <= -2', '-7 <= y <= -1'), 'unbounded'],
  'a quadratic that is flat one way': [model('Min\n -0.001 y + [ 2 x ^ 2 ] / 2', 'x + y <= 1000000'), -1000],
  'a tiny cost': [model('Min\n -1e-8 x + y', 'x - y <= 1e9'), -10],
  'a tiny cost that runs away': [model('Min\n -1e-12 x + 1e6 y', 'x + y >= 1\n x + 2 y - z >= 1'), 'unbounded'],
  'a tiny row': [model('Min\n x + 2 y', '1e-9 x + 1e-9 y >= 1e-8'), 10],
  'a side of 1e25 that is finite': ['max: x;\nc: x + y <= 1e25;\n', 1e25],
  'a cost of 1e25': [model('Max\n 1e25 x + y', 'x + y <= 2'), 2e25],
};

describe('solving what HiGHS alone gets wrong', () => {
  for (const [name, [text, expected]] of Object.entries({ ...DISCRETE, ...CONTINUOUS }))
    it(name, async () => assert.equal(resultOf(await solutionOf(text)), expected));
  for (const [name, [text, expected]] of Object.entries(DISCRETE))
    it(`${name}, in a larger model`, async () => assert.equal(resultOf(await solutionOf(padded(text))), expected));

  for (const name of ['klein1', 'refinery']) {
    const path = join(process.env.LP_CORPUS ?? '', `../mps/ERGO-Code-HiGHS/${name}.mps`);
    (process.env.LP_CORPUS && existsSync(path) ? it : it.skip)(`Netlib's ${name}`, async () => {
      const read = (await loadHighs({ print: () => undefined })).createModel({
        format: 'mps',
        data: readFileSync(path),
      });
      const { numCols, numRows } = read.getDimensions();
      for (let j = 0; j < numCols; j++) read.passColName(j, `x${j}`);
      for (let i = 0; i < numRows; i++) read.passRowName(i, `c${i}`);
      const { status, conflict } = await solutionOf(read.exportModel('lp'), undefined, 120);
      assert.deepEqual([status, conflict?.isIrreducible], ['infeasible', true]);
    });
  }
});

describe('what is said beside a result', () => {
  it("names the modeller's big-M that leaks", async () => {
    const solution = await solutionOf(fixedCharge('1e9'));
    assert.match(
      summaryOf(solution),
      /^Optimal: the objective is 140\. The big-Ms? in the row `useX`.* false objective of 20\. Your solver/,
    );
    assert.equal(
      solution.leaks[0].description,
      'the big-M in the row `useX` leaks: `a` = 2e-8 passes for 0, and times 1e9 it lets 20 through',
    );
  });

  it('is silent on one that is small or needed, and on its own', async () => {
    const needed = fixedCharge('1e6').replace('>= 20', '>= 900000');
    for (const text of [fixedCharge('20'), needed, DISCRETE['an indicator with large bounds'][0]]) {
      const { notes, leaks } = await solutionOf(text);
      assert.deepEqual([notes, leaks], [[], []]);
    }
  });

  it('warns of one that did no harm here, without saying that it leaked', async () => {
    const { notes, leaks } = await solutionOf(fixedCharge('1e9').replace('500 a + 100 b', '0 a + 0 b'));
    assert.match(notes.join(), /^If your solver differs, suspect a big-M such as the 1e9 in the row `useX`/);
    assert.deepEqual(leaks, []);
  });

  it('does not call the capacity of a general integer a big-M', async () => {
    const text = model('Min\n 1000 n + x', 'cap: x - 1000000 n <= 0\n x >= 2000000.5', '', 'General\n n');
    assert.match(
      summaryOf(await solutionOf(text)),
      /2003000\.5\. The large coefficient in the row `cap` leaks.* 2002000\.5\. .*on integers\.$/,
    );
  });

  it('asks for bounds where time runs out for want of them', async () => {
    const text = hardModel().replace('Binary', ' c: x0 = 1 -> far - near <= 0\n d: x1 = 1 -> near - far <= -1\nBinary');
    assert.match(
      summaryOf(await solutionOf(text, { forced: 'generic' }, 0.3)),
      /for want of bounds .* such as `(far|near)`/,
    );
  });

  it('names a number that counts as infinite', async () => {
    const notes = [];
    for (const text of [
      model('Max\n x', 'c: x <= 1e25'),
      model('Max\n x', 'x >= 1', 'x <= 1e21'),
      model('Min\n x', 'c: x >= 1e20'),
    ])
      notes.push((await solutionOf(text)).notes.join());
    assert.deepEqual(
      notes.map((note) => note.replace(' counts as infinite, as does every number from 1e20.', '')),
      ['The 1e25 in the row `c`', 'The 1e21 that bounds `x`', 'The 1e20 in the row `c`'],
    );
  });

  it('shows no slack that is only rounding', async () => {
    for (let side = 123456789.1; side < 123456799; side += 1.3) {
      const { rows } = await solutionOf(model('Max\n x', `0.7 x <= ${side}`));
      assert.equal(rows[0].slack, 0);
    }
  });

  it('gives the duals of a quadratic optimum', async () => {
    const { rows } = await solutionOf(model('Max\n [ - 2 x ^ 2 - 2 y ^ 2 ] / 2', 'x + y >= 4'));
    assert.equal(rows[0].dual, -4);
  });
});

describe('a solver that misleads', () => {
  const isMip = ({ variables }: Algebra) => variables.some(({ type }) => type !== 'continuous');
  /** Solves with a HiGHS each of whose results goes through `spoil`. */
  async function solveWith(text: string, spoil: (run: Run, problem: Algebra, options: RunOptions) => Run) {
    const honest = await sharedSolver();
    const run = (problem: Algebra, options: RunOptions) => spoil(honest.run(problem, options), problem, options);
    return solve({ run } as Solver, fileOf(LpDocument.parse(text)), { timeLimit: 20 }) as Solution;
  }
  const linear = model('Max\n 3 x + 2 y', 'x + y <= 6\n x - y <= 1');
  const square = model('Max\n 10 x + 10 y + [ - 2 x ^ 2 - 2 y ^ 2 ] / 2', 'x + y <= 6');
  const knapsack = model('Max\n 5 x + 4 y', '6 x + 4 y <= 23\n x + 2 y <= 6', 'x <= 9\n y <= 9', 'General\n x y');
  const lies: Record<string, (run: Run) => Run> = {
    'a point that breaks a row': (run) => ({ ...run, values: run.values?.map((value) => value + 50) }),
    'a point that is not the best': (run) => ({ ...run, values: run.values?.map(() => 0), bound: 0 }),
    'that there is no solution': () => ({ status: 'infeasible', proof: Float64Array.of(1) }),
    'that there is no limit': () => ({ status: 'unbounded-or-infeasible' }),
    nothing: () => ({ status: 'failed' }),
  };
  for (const [name, lie] of Object.entries(lies)) {
    it(`by always giving ${name} leads to no answer`, async () => {
      for (const text of [linear, square]) assert.equal((await solveWith(text, lie)).status, 'unknown');
    });

    it(`by once giving ${name} is put right`, async () => {
      const results = [];
      for (const text of [linear, square, knapsack]) {
        let runs = 0;
        results.push(resultOf(await solveWith(text, (run) => (runs++ ? run : lie(run)))));
      }
      assert.deepEqual(results, [15.5, 42, 19]);
    });
  }

  it('in every quadratic run is done without', async () => {
    const solution = await solveWith(square, (run, { objectives }) =>
      objectives[0].quadratic ? { status: 'failed' } : run,
    );
    assert.deepEqual([resultOf(solution), solution.rows[0].dual], [42, 4]);
  });

  it('in every search is done without', async () => {
    assert.equal(
      resultOf(await solveWith(padded(knapsack), (run, problem) => (isMip(problem) ? { status: 'failed' } : run))),
      19,
    );
  });

  it('by calling a larger model infeasible in presolve is put right by the second run', async () => {
    const solution = await solveWith(padded(knapsack), (run, problem, { options }) =>
      isMip(problem) && options?.presolve !== 'off' ? { status: 'infeasible' } : run,
    );
    assert.equal(resultOf(solution), 19);
  });

  it('by calling it infeasible, with no second run to say so, leads to no answer', async () => {
    let searches = 0;
    const solution = await solveWith(padded(knapsack), (run, problem) =>
      isMip(problem) ? { status: searches++ ? 'limit' : 'infeasible' } : run,
    );
    assert.match(summaryOf(solution), /^Unknown: one search found no solution, but a second could not bear that out/);
  });

  it('by missing the optimum behind a big-M is named', async () => {
    let searches = 0;
    const values = Float64Array.of(20, 0, 1, 0);
    const solution = await solveWith(fixedCharge('1e5'), (run, problem) =>
      isMip(problem) && !searches++ ? { status: 'optimal', values, bound: 520 } : run,
    );
    assert.match(
      summaryOf(solution),
      /is 140\. HiGHS alone stops at 520, misled by a big-M such as the 1e5 in the row `useX`/,
    );
  });

  it('by leaving a gap has it stated', async () => {
    const solution = await solveWith(padded(knapsack), (run, problem) =>
      isMip(problem) ? { ...run, bound: 19.0001 } : run,
    );
    assert.equal(
      summaryOf(solution),
      'Optimal: the objective is 19, with a gap of 0.0001 (0.00053%): no solution beats it by more.',
    );
  });

  it('by leaving a gap in a linear model has it stated, on the right side', async () => {
    const text = model('Max\n 3 x + 2 y', 'x + y <= 6\n x - y <= 1', 'x <= 9\n y <= 9');
    const { status, objective, bound } = await solveWith(text, (run) => ({
      ...run,
      duals: run.duals?.map((dual) => dual * (1 + 1e-8)),
    }));
    assert.deepEqual([status, objective, bound! > 15.5, bound! < 15.50001], ['optimal', 15.5, true, true]);
  });

  it('by a poor point is not believed for the objective being tiny', async () => {
    const text = model('Max\n 3e-9 x + 2e-9 y', 'x + y <= 6', 'x <= 9\n y <= 9');
    assert.equal((await solveWith(text, lies['a point that is not the best'])).status, 'unknown');
  });

  it('by leaving a wide gap gives no optimum', async () => {
    const solution = await solveWith(padded(knapsack), (run, problem) =>
      isMip(problem) ? { ...run, bound: 19.2 } : run,
    );
    assert.match(
      summaryOf(solution),
      /^Unknown: a solution with the objective 19 holds, but it could not be shown to be the best/,
    );
  });

  it('in the trials for a conflict does not make a false one', async () => {
    const text = model('Min\n x', 'a: x - y >= 1\n b: y - x >= 1\n c: x + y >= 1', 'x free\n y free');
    const { conflict } = await solveWith(text, (run, _, { wantsProof }) =>
      wantsProof === false ? { status: 'infeasible' } : run,
    );
    assert.deepEqual(
      conflict?.members.map(({ name }) => name),
      ['a', 'b'],
    );
  });

  it('gets a reason in terms of the model', async () => {
    const { reason } = await solveWith(model('Min\n x', 'c: 1e-7 x + y >= 1', 'y <= 1e12'), lies.nothing);
    assert.match(reason!, /^no solution was found, .* from 1e-7 in the row `c` to 1e12 in a bound of `y`/);
  });
});

describe('a search that ignores its time limit', () => {
  it('is ended, and the solve says that time ran out', async () => {
    const watchdog = createWatchdog();
    const solver = await Solver.load('node_modules/highs/build/highs.wasm', (work) => watchdog(work, 200));
    const solution = solve(solver, fileOf(LpDocument.parse(hardModel())), { timeLimit: 3600 }) as Solution;
    assert.equal(solution.status, 'limit');
  });

  it('and crashes leaves a reason, not a failure', async () => {
    const solver = await Solver.load('node_modules/highs/build/highs.wasm', () => {
      throw new WebAssembly.RuntimeError('Aborted()');
    });
    const solution = solve(solver, fileOf(LpDocument.parse(hardModel())), { timeLimit: 3600 }) as Solution;
    assert.match(summaryOf(solution), /^Unknown: the built-in solver broke down/);
  });
});
