// The Inspector's answers on whole models, against plain computations and against HiGHS's own reading.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import loadHighs from 'highs';
import { seededRandom } from '../bench/generate';
import { generateGrid } from '../bench/grid';
import { seededModel } from '../probes/conversions/models';
import { corpusFiles } from '../probes/corpus';
import { joinBatches } from '../server/src/formats/bytes';
import type { ConversionTarget } from '../server/src/formats/convert';
import { convert, readModel } from '../server/src/jobs';
import { ChunkedText } from '../server/src/text/chunked-text';
import { decode } from '../server/src/text/decode';
import { checkAll, checkMatrix, checkTables, checkTerms, inspected, shown } from './support/inspect-checks';
import { optimumOfText } from './support/solver';

function converted(text: string, target: ConversionTarget) {
  const { result } = convert({ text: new ChunkedText(text), options: {} }, target);
  return 'obstacles' in result ? undefined : joinBatches(result.batches);
}

/** Families that take turns, terms that are anywhere, zeros, and rows without labels. */
function scattered(seed: number, rowCount: number) {
  const random = seededRandom(seed);
  const variable = () => `${['x', 'Flow_', 'é_'][random(3)]}${random(rowCount)}`;
  const term = () => `${random(2) ? '+' : '-'} ${random(40)}e${random(12) - 6} ${variable()}`;
  const sum = (count: number) => Array.from({ length: count }, term).join(random(2) ? ' ' : '\n ');
  const rows = Array.from({ length: rowCount }, (_, row) => {
    const label = [`a${row}: `, `B(${random(9)},${row}): `, ''][random(3)];
    return ` ${label}${sum(random(200) ? 1 + random(5) : 400)} ${['<=', '>=', '='][random(3)]} ${random(9)}`;
  });
  const bounds = Array.from({ length: rowCount }, () => ` ${-random(3)} <= ${variable()} <= ${random(9)}`);
  return `Minimize\n obj: ${sum(rowCount)}\nSubject To\n${rows.join('\n')}\nBounds\n${bounds.join('\n')}\nEnd\n`;
}

const grid = (naming: 'named' | 'anonymous') => [...generateGrid(3, naming, 150)].join('');

function noting(name: string, check: () => void) {
  try {
    check();
  } catch (error) {
    throw new Error(`In ${name}`, { cause: error });
  }
}

describe('the Inspector', () => {
  it('answers as plain computations do, on small models of every kind, in three languages', () => {
    let opened = 0;
    for (let seed = 0; seed < 36; seed++) {
      const text = seededModel(seed);
      for (const form of [text, converted(text, 'mps'), converted(text, 'lp_solve')])
        if (form) noting(form, () => (opened += checkAll(inspected(form, seed)) ? 0 : 1));
    }
    assert.ok(opened > 70, `${opened} parts`);
  });

  it('does so on large models, banded and scattered', () => {
    for (const text of [grid('anonymous'), converted(grid('named'), 'mps')!, scattered(1, 1500)]) {
      const model = inspected(text);
      assert.equal(checkAll(model), undefined);
      checkTables(model, 16);
      checkMatrix(model, 8);
    }
  });

  it('gives the same answers at any step of its preparation', () => {
    const text = scattered(2, 600);
    const steps = [...inspected(text).inspection.prepare()];
    assert.deepEqual(
      steps,
      [...steps].sort((a, b) => a - b),
    );
    for (const share of [0.1, 0.4, 0.8, 1]) {
      const model = inspected(text, 100 * share);
      const work = model.inspection.prepare();
      for (let step = 0; step < share * steps.length; step++) work.next();
      checkTables(model);
      checkTerms(model);
      checkMatrix(model);
      while (!work.next().done);
      checkTables(model);
    }
  });

  it('has the matrix that HiGHS reads', async () => {
    const highs = await loadHighs({ print: () => undefined });
    const lp = grid('named');
    for (const [format, data] of [
      ['lp', lp],
      ['mps', converted(lp, 'mps')!],
    ] as const) {
      const theirs = highs.createModel({ format, data });
      const { matrix, colCost, numCols } = theirs.getLp('csc');
      const model = inspected(data);
      assert.equal(numCols, model.variable.length);
      for (const { subject } of model.some(model.variable, 300)) {
        const column = theirs.getColByName(subject.name);
        const expected = [];
        for (let at = matrix.starts[column]; at < matrix.starts[column + 1]; at++)
          expected.push([theirs.getRowName(matrix.indices[at]), matrix.values[at]]);
        const terms = model.inspection.ask('terms', { subject, order: 'written', from: 0, count: 200 });
        assert.deepEqual(
          terms.map(({ subject, value }) => [subject.name, value]),
          expected,
        );
        const cost = model.inspection.ask('detail', { subject })?.facts.find(({ label }) => label === 'Cost');
        assert.equal(Number(cost?.value), Number(colCost[column].toPrecision(15)));
      }
      theirs.dispose();
    }
  });

  it('opens all the rows as a model with the same optimum, to HiGHS', async () => {
    const lp = [...generateGrid(2, 'named', 6)].join('');
    const optimum = await optimumOfText(lp, 'lp');
    assert.ok(optimum);
    for (const text of [lp, converted(lp, 'mps')!, converted(lp, 'lp_solve')!]) {
      const table = { side: 'row', search: '', sort: 'name', isDescending: true } as const;
      const part = inspected(text).inspection.ask('asLp', { table });
      assert.ok('text' in part);
      assert.equal(await optimumOfText(part.text, 'lp'), optimum);
    }
  });

  it('gives a row the least and the greatest activity that HiGHS finds within the bounds', async () => {
    const model = inspected(scattered(3, 12).replace(/End\n$/, 'Bounds\n x1 free\nEnd\n'));
    for (const { subject, terms } of model.row.filter(({ terms }) => terms.length)) {
      const sum = terms.map(({ index, value }) => `${value < 0 ? '' : '+'}${value * 1e6} v${index}`).join(' ');
      const bounds = model.json.variables.map(
        ({ lower, upper }, i) => `${lower ?? '-inf'} <= v${i} <= ${upper ?? 'inf'}`,
      );
      const { facts } = model.inspection.ask('detail', { subject: shown(model, 'row', subject.index) })!;
      const ours = facts
        .find(({ label }) => label === 'Activity')!
        .value.slice(4, -1)
        .split(', ')
        .map(Number);
      for (const [end, sense] of ['min', 'max'].entries()) {
        const theirs = await optimumOfText(`${sense}\n ${sum}\nst\nbounds\n${bounds.join('\n')}\nend\n`, 'lp');
        if (theirs === undefined) assert.ok(Number.isNaN(ours[end]));
        else
          assert.ok(
            Math.abs(theirs - ours[end] * 1e6) <= 1e-9 * Math.abs(theirs) + 1e-3,
            `${theirs}, not ${ours[end]}`,
          );
      }
    }
  });
});

const mpsFolder = process.env.LP_MPS ?? '';
const mpsPaths = existsSync(join(mpsFolder, 'manifest.json'))
  ? (JSON.parse(readFileSync(join(mpsFolder, 'manifest.json'), 'utf8')) as { file: string }[]).map(({ file }) =>
      join(mpsFolder, file),
    )
  : [];
const publicPaths = [...corpusFiles().map(({ path }) => path), ...mpsPaths].filter(
  (path) => statSync(path).size < 20_000,
);

(publicPaths.length ? describe : describe.skip)('the Inspector on public files', () => {
  it('answers as plain computations do', () => {
    let checked = 0;
    for (const path of publicPaths) {
      const bytes = readFileSync(path);
      const text = decode(path.endsWith('.gz') ? gunzipSync(bytes) : bytes).pieces.join('');
      const { mistakes, model } = readModel({ text: new ChunkedText(text), options: {} });
      if (mistakes.length || !model.rows.values.every(Number.isFinite)) continue;
      noting(path, () => checkAll(inspected(text)));
      checked++;
    }
    assert.ok(checked > publicPaths.length / 2);
  });
});
