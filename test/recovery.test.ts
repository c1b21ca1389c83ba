import assert from 'node:assert/strict';
import { generateModel, seededRandom, SHAPES } from '../bench/generate';
import { LpDocument } from '../server/src/document/document';
import { statementsFrom } from '../server/src/document/statements';
import { errorsOf, lp, modelOf, readText, summaryOf } from './support/documents';

const TOKEN = /\\.*|\/\/.*|\/\*.*?\*\/|[<>]=|[a-z_]\w*|[\d.]+|\S/gi;
const INSERTED = ['x', 'chairs', '7', '+', '-', '<=', '>=', '=', ':', '[', ']', '*', ';', ',', 'free'];

/** The share of trials in which one token more or less gives at most two errors, in that statement or the next. */
function containedShare(text: string, trials: number) {
  const random = seededRandom(3);
  const tokens = [...text.matchAll(TOKEN)].filter(([token]) => !/^[\\/]/.test(token));
  const statements = [...statementsFrom(LpDocument.parse(text).tree)];
  const options = { forced: LpDocument.parse(text).dialect.name };
  let contained = 0;
  for (let trial = 0; trial < trials; trial++) {
    const { 0: token, index } = tokens[random(tokens.length)];
    const [inserted, removed] = trial % 2 ? [`${INSERTED[random(INSERTED.length)]} `, 0] : ['', token.length];
    const errors = errorsOf(text.slice(0, index) + inserted + text.slice(index + removed), options);
    const own = statements.findLastIndex(({ start }) => start <= index);
    const from = statements[own].start;
    const to = (statements.at(own + 1)?.end ?? Infinity) + inserted.length - removed;
    if (errors.length <= 2 && errors.every(({ start }) => start >= from && start <= to)) contained++;
  }
  return contained / trials;
}

describe('recovery', () => {
  const texts = [
    ...['furniture', 'infeasible', 'lp-solve'].map((name) => [name, readText(`examples/${name}.lp`)]),
    ...SHAPES.map((shape) => [shape, generateModel(120, shape)]),
  ];
  for (const [name, text] of texts) {
    it(`contains one wrong token in 95% of trials: ${name}`, () => {
      assert.deepEqual(errorsOf(text), []);
      const share = containedShare(text, 600);
      assert.ok(share >= 0.95, String(share));
    });
  }

  for (const half of ['c1:', 'c1: 2 x +', 'c1: x + y', 'c1: x + y >=', 'c1: [ x * y', 'c1: 3', 'c1: x >= 1 +']) {
    it(`keeps the row after \`${half}\``, () => {
      const text = lp({ rows: `${half}\n c2: x - y <= 2` });
      const { name, terms, upper } = modelOf(text).constraints.at(-1)!;
      assert.deepEqual([name, terms.length, upper], ['c2', 2, 2]);
      assert.equal(errorsOf(text).length, 1, summaryOf(text).join('\n'));
    });
  }

  for (const bound of ['-5 <= * y <= 2', '* y <= 2', '0 <= <= y', '0 1 <= y <= 2']) {
    it(`still declares the variable of \`${bound}\``, () => {
      const found = summaryOf(`Min\n x + y\nst\n c: x + y >= 1\nBounds\n x <= 4\n ${bound}\nEnd\n`);
      assert.deepEqual(
        found.map((line) => line.split(' ', 2).join(' ')),
        ['error bad-bound'],
      );
    });
  }

  it('reads the section under a misspelt heading', () => {
    const text = lp().replace('Bounds', 'Bonds');
    assert.deepEqual(summaryOf(text), ['error misspelt-heading Bonds']);
    assert.match(errorsOf(text)[0].message, /[Dd]id you mean `Bounds`\?/);
    assert.deepEqual(modelOf(text), modelOf(lp()));
  });
});
