// The tables of dialects/mps, against what the real readers made of each probe. `npm run probe -- --mps` records that.
import assert from 'node:assert/strict';
import { garbledIn, modelDisagreement, mpsDisagreement, readProbe } from '../probes/mps/compare';
import { asReading, digestOf } from '../probes/mps/digest';
import { MPS_PROBES } from '../probes/mps/files';
import { readMpsRecords, type MpsRecord } from '../probes/mps/records';
import { SOLVER_NAMES } from '../server/src/dialects/dialect';
import { MPS_CASES, treatmentOf, type CaseName } from '../server/src/dialects/mps/cases';
import { Solver } from '../server/src/solve/highs';

const NAMES = Object.keys(MPS_PROBES);
const CASES = Object.keys(MPS_CASES) as CaseName[];
const RECORDS = SOLVER_NAMES.map((solver) => readMpsRecords(solver).readings);

/** For a section that is kept as text, of which our model says nothing. */
function hasOtherOptimum(name: string, record: MpsRecord): boolean {
  const optimumOf = (each: MpsRecord): unknown => each !== 'refused' && each.optimum;
  return RECORDS.some((readings) => readings[name] !== 'refused' && optimumOf(readings[name]) !== optimumOf(record));
}

describe('the real readers of MPS', () => {
  let highs: Solver;
  before(async () => (highs = await Solver.load('node_modules/highs/build/highs.wasm')));

  for (const solver of SOLVER_NAMES) {
    const { readings } = readMpsRecords(solver);

    it(`${solver} refuses what we say it does, and else builds the model of its dialect`, () => {
      assert.deepEqual(Object.keys(readings), NAMES);
      const faults = NAMES.flatMap((name) => {
        const fault = mpsDisagreement(highs, solver, readProbe(name, solver), readings[name]);
        return fault ? `${name}: ${fault}` : [];
      });
      assert.deepEqual(faults, []);
    });

    it(`${solver} goes wrong wherever we say it does`, () => {
      const blamed = new Set<CaseName>();
      const proven = new Set<CaseName>();
      for (const name of NAMES) {
        const record = readings[name];
        const file = readProbe(name, solver);
        const cases = garbledIn(file, solver).filter((each) => MPS_CASES[each].kind !== 'mistake');
        if (record === 'refused' || !cases.length) continue;
        const isWrong = file.model.others.length
          ? hasOtherOptimum(name, record)
          : record.optimum === undefined || modelDisagreement(highs, solver, file, record);
        for (const each of cases) (isWrong ? proven : blamed).add(each);
      }
      assert.deepEqual(
        [...blamed].filter((name) => !proven.has(name)),
        [],
      );
    });
  }

  it('have been probed on every case', () => {
    const met = new Set(NAMES.flatMap((name) => readProbe(name, 'generic').cases));
    assert.deepEqual(
      CASES.filter((name) => !met.has(name)),
      [],
    );
  });

  it('are listed once in each case', () => {
    for (const name of CASES) {
      const { refusedBy = [], deviations = [] } = MPS_CASES[name];
      const listed = [...refusedBy, ...deviations.flatMap(({ by }) => by)];
      assert.equal(new Set(listed).size, listed.length, name);
    }
  });

  it('mostly give a case its generic meaning', () => {
    const outvoted = CASES.filter((name) => {
      const { kind, deviations = [] } = MPS_CASES[name];
      const usual = SOLVER_NAMES.filter((solver) => treatmentOf(solver, name) === 'usual').length;
      return kind !== 'mistake' && deviations.some(({ meaning, by }) => meaning !== 'garbled' && by.length > usual);
    });
    // docs/mps.md gives the reasons.
    assert.deepEqual(outvoted, [
      'later-objective-on-heading',
      'several-objectives',
      'repeated-entry',
      'semi-without-lower',
    ]);
  });

  it('build no other model than the generic one without a word from us', () => {
    for (const name of NAMES) {
      const generic = readProbe(name, 'generic');
      if (generic.problems().length) continue;
      for (const solver of SOLVER_NAMES) {
        const { model } = readProbe(name, solver);
        assert.equal(digestOf(asReading(model)), digestOf(asReading(generic.model)), `${name} in ${solver}`);
      }
    }
  });

  it('all accept no file that has an error', () => {
    const accepted = NAMES.filter((name) => RECORDS.every((readings) => readings[name] !== 'refused'));
    assert.ok(accepted.length > 40);
    assert.deepEqual(
      accepted.filter((name) =>
        readProbe(name, 'generic')
          .problems()
          .some(({ severity }) => severity === 'error'),
      ),
      [],
    );
  });
});
