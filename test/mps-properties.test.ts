// Seeded properties of the MPS reader. `npm run fuzz` tries the first three for longer.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { evened, negated, renamedModel } from '../probes/conversions/evened';
import { seededModel } from '../probes/conversions/models';
import { convert } from '../probes/conversions/whole';
import { SOLVER_NAMES } from '../server/src/dialects/dialect';
import { LpDocument } from '../server/src/document/document';
import { modelToJson, type ModelJson } from '../server/src/formats/json';
import { fileOf } from '../server/src/formats/lp/read';
import { readMps } from '../server/src/formats/mps/read';
import { check, readModel } from '../server/src/jobs';
import { ChunkedText } from '../server/src/text/chunked-text';
import { finish } from '../server/src/text/work';
import { ALL_TARGETS, factsOf, HOSTILE_MPS, mps, MPS_PROPERTIES, PROBE_TEXTS, scannedAhead } from './support/mps';
import { stored } from './support/streaming';

const SEEDS = 120;

/** What a model means, in no order and without labels. A range is computed, so a side may be off in its last digits. */
function meaningOf(model: ModelJson, original: ModelJson) {
  const { sense, objective, variables, constraints, sets } = evened(model, original);
  const side = (value: number | null) => (value === null || Math.abs(value) >= 1e20 ? null : +value.toPrecision(13));
  const sumOf = ({ terms, quadratic = [] }: Pick<ModelJson['objective'], 'terms' | 'quadratic'>) => {
    const factors = new Map<string, number>(terms);
    for (const [a, b, value] of quadratic) {
      const key = [a, b].sort().join(' * ');
      factors.set(key, (factors.get(key) ?? 0) + value);
    }
    return [...factors].filter(([, value]) => value !== 0).sort();
  };
  const sorted = (items: unknown[]) => items.map((item) => JSON.stringify(item)).sort();
  const sides = constraints.flatMap((row) =>
    [
      ['>=', side(row.lower)],
      ['<=', side(row.upper)],
    ]
      .filter(([, value]) => value !== null)
      .map((bound) => [sumOf(row), bound, row.role, row.indicator]),
  );
  return {
    objective: [sense, objective.offset + 0, sumOf(objective)],
    variables: sorted(variables.map(({ name, type, lower, upper }) => [name, type, side(lower), side(upper)])),
    rows: sorted(sides),
    sets: sorted(
      sets.map(({ type, members }) => [type, members.toSorted((a, b) => a[1] - b[1]).map(([name]) => name)]),
    ),
  };
}

describe('reading MPS', () => {
  it('gives the same model and problems wherever the windows are cut', () =>
    fc.assert(MPS_PROPERTIES['MPS windows'], { seed: 1, numRuns: 1500 }));

  it('gives the same, and the right line numbers, when another thread splits the lines', () =>
    fc.assert(MPS_PROPERTIES['MPS scanned ahead'], { seed: 1, numRuns: 400 }));

  it('gives the same, and the right line numbers, round lines of about the longest length', () => {
    const entries = Array.from({ length: 9000 }, (_, i) => ` x${i} c ${i}.5`);
    for (const eol of ['\n', '\r\n', '\r']) {
      for (const length of [65_534, 65_535, 65_536, 140_000]) {
        const long = ` y c${'7'.padStart(length - 4)}`;
        const lines = ['NAME', 'ROWS', ' N obj', ' L c', 'COLUMNS', ...entries.toSpliced(4000, 0, long), 'ENDATA'];
        const content = lines.join(eol);
        const file = mps(content, { scanAhead: scannedAhead(content, undefined, length) });
        assert.deepEqual(factsOf(file), factsOf(mps(content)));
        assert.equal(file.text.lineCount, lines.length);
      }
    }
  });

  it('leaves the lines counted, so that a position costs a read or two', () => {
    const entries = Array.from({ length: 5000 }, (_, i) => ` x${i} c 1\n`).join('');
    const { text, reads } = stored(Buffer.from(`NAME\nROWS\n N obj\n L c\nCOLUMNS\n${entries}ENDATA\n`), 100);
    finish(readMps(text, {}));
    const before = reads();
    assert.deepEqual(text.positionAt(text.length - 1), { line: 5005, character: 6 });
    assert.ok(reads() - before <= 2);
  });

  it('gives a sound model, and places within the text, whatever is damaged', () =>
    fc.assert(MPS_PROPERTIES['MPS readings'], { seed: 1, numRuns: 1500 }));

  it('gives the same from a text that stays on disk', () => {
    for (const text of PROBE_TEXTS.filter((each) => !each.startsWith('\ufeff')))
      assert.deepEqual(factsOf(finish(readMps(stored(Buffer.from(text), 37).text, {}))), factsOf(mps(text)));
  });

  it('takes no proper prefix of a file for a model, and says so once', () => {
    const whole = PROBE_TEXTS.filter((text) => /^(\*.*\n)*NAME[^]*ENDATA\s*$/.test(text) && !mps(text).mistakes.length);
    for (const text of whole.filter((_, index) => index % 5 === 0)) {
      for (let length = 1; length < text.indexOf('ENDATA') + 'ENDATA'.length; length++) {
        const input = { text: new ChunkedText(text.slice(0, length)), options: {}, path: 'model.mps' };
        const errors = check(input, {}).problems.filter(({ severity }) => severity === 'error');
        assert.deepEqual(
          errors.map(({ code }) => code),
          ['missing-end'],
          text.slice(0, length),
        );
        assert.match(readModel(input).mistakes[0].message, /cut off/);
      }
    }
  });

  for (const solver of [undefined, ...SOLVER_NAMES]) {
    it(`keeps the model from LP to MPS for ${solver ?? 'any solver'}, and back`, () => {
      let converted = 0;
      for (let seed = 0; seed < SEEDS; seed++) {
        const document = LpDocument.parse(seededModel(seed));
        const { lines, obstacles, renamed, notes } = convert(document, 'mps', solver);
        if (obstacles.length) continue;
        converted++;
        const file = mps(lines.join(''), { forced: solver });
        assert.deepEqual(
          file.problems().filter(({ severity }) => severity === 'error'),
          [],
          `seed ${seed}`,
        );
        const original = renamedModel(document, renamed);
        const wanted = notes.some(({ kind }) => kind === 'negated') ? negated(original) : original;
        assert.deepEqual(meaningOf(modelToJson(file), wanted), meaningOf(wanted, wanted), `seed ${seed}`);
        const back = convert(file, 'generic');
        assert.deepEqual(back.obstacles, [], `seed ${seed}`);
        if (back.renamed.some(([, , kind]) => kind === 'variable')) continue;
        const again = modelToJson(fileOf(LpDocument.parse(back.lines.join(''))));
        assert.deepEqual(meaningOf(again, wanted), meaningOf(wanted, wanted), `seed ${seed}, back in LP`);
      }
      assert.ok(converted > SEEDS / 4);
    });
  }

  for (const [name, make] of Object.entries(HOSTILE_MPS)) {
    it(`reads ${name} at most twice, and lists few problems`, () => {
      const content = make(0.02);
      const text = new ChunkedText(content);
      const copyAscii = text.copyAscii.bind(text);
      let copied = 0;
      text.copyAscii = (start, target) => {
        copied += target.length;
        return copyAscii(start, target);
      };
      const file = finish(readMps(text, { forced: 'highs', targets: ALL_TARGETS }));
      assert.ok(copied >= content.length && copied <= 2.2 * content.length, `${copied} of ${content.length}`);
      assert.ok(file.problems({ limit: 10 }).length <= 50);
    });
  }
});
