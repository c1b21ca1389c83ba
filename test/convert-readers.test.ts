// Conversions, read and solved by the real readers that are installed.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { modelDifference } from '../probes/compare';
import { convertBy, judge, ROUTES, tryConversions } from '../probes/conversions';
import { seededModel } from '../probes/conversions/models';
import { COMMANDS, isInstalled } from '../probes/readers/commands';
import type { ReadModel, Reading } from '../probes/readers/reading';
import type { SolverName } from '../server/src/dialects/dialect';
import { LpDocument } from '../server/src/document/document';
import { lp, modelOf } from './support/documents';
import { optimumOfText, rounded } from './support/solver';

const model = (objective: string, rows: string, bounds = '', rest = '') => lp({ objective, rows, bounds, rest });
const SEMI = 'Semi-Continuous\n x';
const LONG = 'n'.repeat(300);
const LINEAR_ONLY = 'glpk cbc lp_solve';

/** The optimum, null where there is none, and the solvers for which the model is refused in either format. */
const CASES: [name: string, text: string, optimum: number | null, refusedFor?: string][] = [
  ['short names', model('Min\n o: 5 a1', 'r1: a1 >= 2', 'a1 <= 6'), 10],
  ['a minimum with a constant', model('Min\n 2 x + 9', 'c: x >= 3'), 15],
  ['a maximum with a constant', model('Max\n 4 x + y - 2.5', 'c: x + y <= 5'), 17.5],
  [
    'a constant beside integers',
    model('Max\n 0.2 a + 0.3333333 b + c - 3', 'k: 3 a + 5 b + 9 c <= 26', '', 'General\n a b c'),
    -0.4667,
  ],
  ['no variable', 'Min\n 6\nSubject To\nEnd\n', 6],
  ['ranges, at each side', model('Min\n x - y', 'a: 2 <= x + z <= 5\n b: -7 <= y + z <= 3', 'z = 0'), -1],
  ['a free row', model('Min\n x', 'a: x - y <= +inf\n b: x >= 2', 'y <= 1'), 2],
  [
    'a free row that is all that could hold the objective',
    model('Min\n x', 'a: x + y >= -inf\n b: y <= 1', 'x free'),
    null,
  ],
  ['an empty row that fails', model('Min\n x', 'a: x >= 1\n b: 0 x >= 1'), null],
  ['an integer with no upper bound', model('Min\n - x', 'c: 2 x <= 15', '', 'General\n x'), -7],
  ['a negative integer', model('Min\n x - y', 'c: 2 x >= -15', '-inf <= x <= -2\n -9 <= y <= -3', 'General\n x y'), -4],
  [
    'fractional bounds on integers',
    model('Min\n x - y', 'c: x + y <= 50', '1.5 <= x <= 4\n y <= 6.5', 'General\n x y'),
    -4,
  ],
  ['a binary, and a fixed one', model('Min\n 2 b - 3 a', 'c: a + b <= 5', 'b = 1', 'Binary\n a b'), -1],
  [
    'a semi-continuous variable',
    model('Min\n x + y', 'c: x >= 1', '2 <= x <= 6\n 3 <= y <= 6', `${SEMI} y`),
    2,
    'glpk',
  ],
  [
    'a semi-integer',
    model('Min\n x + y', 'c: x >= 3.5', '2 <= x <= 8\n 3 <= y <= 6', `General\n x y\n${SEMI} y`),
    4,
    'glpk',
  ],
  ['a semi-continuous range round 0', model('Min\n x', 'c: x + y <= 40', '-4 <= x <= 9', SEMI), -4],
  ['a semi-continuous range from 0', model('Min\n x', 'c: x >= 0.25', 'x <= 9', SEMI), 0.25],
  ['a semi-continuous range with no value', model('Min\n y - x', 'c: y >= 1', '5 <= x <= 3', SEMI), 1],
  ['a semi-continuous range below 0', model('Min\n x', 'c: x >= -1', '-5 <= x <= -2', SEMI), 0, `${LINEAR_ONLY} highs`],
  [
    'a set of type 1',
    model('Min\n - x - 2 y', 'c: x + y <= 9', 'x <= 3\n y <= 4', 'SOS\n s: S1:: x:1 y:2'),
    -8,
    'glpk highs',
  ],
  [
    'a set of type 2, out of order',
    model('Min\n - x - 2 y - 4 z', 'c: x + y + z <= 9', 'x <= 1\n y <= 1\n z <= 1', 'SOS\n s: S2:: x:5 y:-1 z:8'),
    -5,
    'glpk highs',
  ],
  [
    'a quadratic objective',
    model('Max\n 3 x + 3 y + [ -2 x ^2 - 2 x * y - 2 y ^2 ] / 2', 'c: x + y >= 1'),
    3,
    LINEAR_ONLY,
  ],
  [
    'the words of MPS as names',
    model('Min\n NAME - BND', 'RHS: NAME >= 6\n RANGE: 1 <= BND + NAME <= 20', 'BND <= 2'),
    4,
  ],
  ['an integer named MARKER', model('Min\n y - MARKER', 'c: 2 MARKER <= 7', '', 'General\n MARKER'), -3],
  ['a name that starts with $', model('Max\n $n', '$c: 2 $n <= 17', '$n <= 20', 'General\n $n'), 8],
  ['long names', model(`Min\n x + 0 ${LONG}_`, `${LONG}: x + ${LONG} >= 5`, `${LONG} <= 2\n 1 <= ${LONG}_ <= 2`), 3],
  ['a repeated label', model('Min\n c: x + y', 'c: x >= 1\n c: y >= 2'), 3],
  ['a long comment', `\\ ${'word '.repeat(300)}${'w'.repeat(20_000)}\n${model('Min\n x', 'c: x >= 2')}`, 2],
];

let folder: string;

async function optimumIn(solver: 'highs' | keyof typeof COMMANDS, text: string, format: 'lp' | 'mps') {
  if (solver === 'highs') return optimumOfText(text, format).then((optimum) => optimum ?? null, String);
  const path = join(folder, `model.${format}`);
  writeFileSync(path, text);
  const outcome = COMMANDS[solver].solve(path);
  return 'unsolved' in outcome ? outcome.unsolved : outcome.optimum && rounded(outcome.optimum);
}

describe('a conversion', () => {
  before(() => (folder = mkdtempSync(join(tmpdir(), 'lp-lens-converted-'))));
  after(() => rmSync(folder, { recursive: true }));

  for (const solver of ['highs', 'glpk', 'cbc', 'lp_solve'] as const) {
    const canRun = solver === 'highs' || isInstalled(COMMANDS[solver]);
    (canRun ? describe : describe.skip)(`in the real ${solver}`, () => {
      for (const [name, text, optimum, refusedFor = ''] of CASES) {
        it(`has the right optimum with ${name}`, async () => {
          const isRefused = refusedFor.split(' ').includes(solver);
          for (const route of ROUTES) {
            const { lines, obstacles, notes } = convertBy(route, LpDocument.parse(text), solver);
            const said = notes.filter(({ solvers }) => solvers.includes(solver)).map(({ kind }) => kind);
            if (route !== 'mps') assert.equal(obstacles.length > 0, isRefused, route);
            if (obstacles.length) continue;
            const found = await optimumIn(solver, lines.join(''), route === 'lp' ? 'lp' : 'mps');
            const wanted = optimum && said.includes('negated') ? -optimum : optimum;
            // The file for most solvers goes wrong exactly where it is said to.
            if (route === 'mps' && (said.includes('refuses') || said.includes('misreads')))
              assert.notEqual(found, wanted, route);
            else assert.equal(found, wanted, route);
          }
        });
      }

      if (solver === 'highs') return;
      it('gives the model that was meant, or a true warning, for seeded models of every kind', () => {
        const originals = Array.from({ length: 60 }, (_, i) => ({
          name: String(i),
          document: LpDocument.parse(seededModel(i)),
          outcome: { unsolved: 'it is the models that are compared' },
        }));
        const trials = Object.values(tryConversions(originals, solver, join(folder, 'seeded'))).flat();
        assert.deepEqual(
          trials.filter(({ result }) => result === 'wrong'),
          [],
        );
        assert.ok(trials.filter(({ result }) => result === 'unsolved').length >= originals.length);
      });
    });
  }
});

describe('the comparison with a real reader', () => {
  const text = lp({ objective: 'Maximize\n obj: x + y + 3' });
  const asRead = (of: string) => ({ ...modelOf(of), extras: 1 }) as ReadModel;
  const difference = (read: string, solver: SolverName, ours = text) =>
    modelDifference(modelOf(ours), asRead(read), solver);

  it('fails on a flipped sense or constant, in any solver and any kind of model', () => {
    const withSet = text.replace('End', 'SOS\n s: S1:: x:1 y:2\nEnd');
    const quadratic = lp({ objective: 'Maximize\n obj: [ - x ^2 ] / 2' });
    for (const solver of ['cplex', 'cbc', 'lp_solve'] as const) {
      assert.equal(difference(text, solver), undefined);
      for (const ours of [text, withSet, quadratic])
        assert.equal(difference(ours.replace('Maximize', 'Minimize'), solver, ours), 'it is min');
      assert.match(difference(lp({ objective: 'Minimize\n obj: - x - y - 3' }), solver) ?? '', /its objective is/);
      assert.equal(difference(text.replace('+ 3', '- 3'), solver), 'its offset is -3');
    }
  });

  it('fails on another optimum, a refusal that was not foretold, and a warning that was untrue', () => {
    const document = LpDocument.parse(text);
    const resultOf = (solver: SolverName, reading: Reading) =>
      judge({ name: '', document, outcome: { optimum: 12 } }, convertBy('mps', document, solver), solver, reading)
        .result;
    const found = (optimum: number | null): Reading => ({ ok: true, model: asRead(text), outcome: { optimum } });
    const refusal: Reading = { ok: false, message: '' };
    assert.deepEqual(
      [found(12), found(-12), found(null), refusal].map((reading) => resultOf('cplex', reading)),
      ['right', 'wrong', 'wrong', 'wrong'],
    );
    assert.deepEqual([resultOf('glpk', refusal), resultOf('glpk', found(12))], ['warned', 'wrong']);
    assert.deepEqual([resultOf('cbc', found(4)), resultOf('cbc', found(12))], ['warned', 'wrong']);
  });
});
