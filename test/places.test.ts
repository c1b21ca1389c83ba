import assert from 'node:assert/strict';
import { seededRandom } from '../bench/generate';
import { corpusFiles } from '../probes/corpus';
import { LpDocument } from '../server/src/document/document';
import { statementsFrom } from '../server/src/document/statements';
import { spotSpanOf, termSpanOf, type Spot } from '../server/src/formats/places';
import { readModel } from '../server/src/jobs/read';
import { Item } from '../server/src/syntax/items';
import { ChunkedText } from '../server/src/text/chunked-text';
import { MemoryStore } from '../server/src/text/memory-store';
import { NameTable } from '../server/src/text/name-table';
import { nameAt } from '../server/src/text/names';
import { storedText, surveyOf } from '../server/src/text/stored-text';
import { finish } from '../server/src/text/work';
import { lp, probeTexts, readText } from './support/documents';

function fileOf(text: string | ChunkedText) {
  return readModel({ text: typeof text === 'string' ? new ChunkedText(text) : text, options: {} });
}

/** `«` and `»` stand round what is to be found. */
function check(marked: string, part: Spot['part'], { row = 0, variable = 'x', value = NaN } = {}) {
  const text = marked.replace(/[«»]/g, '');
  const file = fileOf(text);
  const column = NameTable.over(file.model.columns.names).find(variable);
  const { start, end } = spotSpanOf(file, { part, row, column, value });
  assert.equal(`${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`, marked);
}

/** Holds the places of up to `most` terms of each statement against those of a parse of the whole text. */
function compareWithTree(text: string, most: number) {
  const file = fileOf(text);
  if (file.format !== 'lp') return 0;
  const document = LpDocument.parse(text);
  const statements = new Map(Array.from(statementsFrom(document.tree), (each) => [`${each.start} ${each.end}`, each]));
  const { rows, objectives, columns } = file.model;
  let compared = 0;
  for (let row = -1; row < Math.min(rows.count, 8); row++) {
    const { starts, indices, spans } = row < 0 ? objectives : rows;
    const index = Math.max(row, 0);
    const parts = statements.get(`${spans[3 * index]} ${spans[3 * index + 2]}`)?.parts ?? [];
    const step = Math.ceil((starts[index + 1] - starts[index]) / most);
    for (let at = starts[index + 1] - 1; at >= starts[index]; at -= step, compared++) {
      const name = document.tree.variables.find(nameAt(columns.names, indices[at]));
      const { start, end } = parts.find((part) => part.kind === Item.Term && part.name === name)!;
      assert.deepEqual(termSpanOf(file, row < 0 ? 'objective' : row, indices[at]), { start, end }, text.slice(0, 300));
    }
  }
  return compared;
}

const mps = (columns: string, rest = '') => `NAME\nROWS\n N cost\n L r\n G r1\nCOLUMNS\n${columns}\n${rest}ENDATA\n`;

describe('the place of a number', () => {
  it('is the first term of the variable, and no label, comment, longer name or product', () => {
    check(lp({ rows: 'x: 2 x1 + ax \\ + 5 x\n + [ 4 x ^ 2 ] «- 3 x» + 7 x >= 1' }), 'matrix');
    check(lp({ rows: 'c: x = 1 -> y «+ 2 x» >= 1' }), 'matrix');
    check(lp({ objective: 'Maximize\n obj: 2 xy «+ 1e-3\n x»' }), 'objective');
    check('max: «3x» + y;\nc: y /* 2 x */ >= 4 + 2 x;\n', 'objective');
    check('max: 3x + y;\nc: y /* 2 x */ >= 4 «+ 2 x»;\n', 'matrix');
  });

  it("is the row's anchor where it has no such term", () => {
    check(lp({ rows: '«c»: y >= 1\n d: x >= 1' }), 'matrix');
    check(mps(' x r1 1\n y r 1').replace('L r\n', 'L «r»\n'), 'matrix');
  });

  it('is the side or the bound that has the value', () => {
    check(lp({ rows: 'c: «-5 <=» x + y <= 9' }), 'rhs', { value: -5 });
    check(lp({ rows: 'c: -5 <= x + y «<= 9»' }), 'rhs', { value: 9 });
    check(lp({ bounds: 'x >= 1\n «x <= 4»' }), 'upper');
    check(mps(' x r 9 r1 1', 'RHS\n* r 9\n r r1 4 «r 9»\nRANGES\n rng r 2\n'), 'rhs', { value: 9 });
    check(mps(' x r 9 r1 1', 'RHS\n rhs r 9\nRANGES\n rng «r 2»\n'), 'rhs', { value: 7 });
  });

  it('is the entry in MPS, free or fixed, whatever else has the name of the row', () => {
    check(mps(' r r 5\n x r1 1\n* x r 7\n x cost 2 «r 3»\n x r 4'), 'matrix');
    check(mps(' r cost 1 $ r 2\n r r1 4 «r 5»'), 'matrix', { variable: 'r' });
    check(mps(' y cost 1\n x r 1 «cost -2.5»').replaceAll('\n', '\r\n'), 'objective');
    check('NAME\nROWS\n N 1\n L 2\nCOLUMNS\n x 1 2 «2 1»\nENDATA\n', 'matrix');
    const entries = '    my x      my row 2  1.0            «my row    2.0»\n';
    check(`NAME\nROWS\n N  cost\n L  my row\n L  my row 2\nCOLUMNS\n${entries}ENDATA\n`, 'matrix', {
      variable: 'my x',
    });
  });

  it('agrees with a parse of the whole text, in the probes and the corpus', () => {
    const corpus = corpusFiles().flatMap(({ path }) => readText(path));
    const texts = [...probeTexts().map(({ text }) => text), ...corpus.filter(({ length }) => length < 50_000)];
    assert.ok(texts.reduce((sum, text) => sum + compareWithTree(text, 3), 0) > 1000);
  });

  it('does so in long rows with comments, repeats and products, in both languages', () => {
    const random = seededRandom(3);
    const term = () => `${['+', '-', '+ -'][random(3)]} ${['', '2.5 ', '1e-3 '][random(3)]}x${random(3000)}`;
    const sum = (rare: (() => string)[]) =>
      Array.from({ length: 6000 }, () => (random(300) ? term() : rare[random(rare.length)]()) + ' \n'[random(2)]).join(
        '',
      );
    const terms = () => Array.from({ length: 400 }, term).join(' ');
    const products = () => `+ [ ${terms().replace(/x\d+/g, '$& ^ 2')} ]`;
    const cplex = () => sum([() => `\\ ${terms()}\n`, products]);
    const lpSolve = () => sum([() => `// ${terms()}\n`, () => `/*\n${terms()}\n*/`]);
    assert.ok(compareWithTree(lp({ objective: `Min\n o: ${sum([term])}`, rows: `c: ${cplex()} >= 1` }), 150) > 250);
    assert.ok(compareWithTree(`min: ${lpSolve()};\nc: ${lpSolve()} >= ${lpSolve()};\n`, 150) > 250);
  });

  it('is found in a stored row of 100,000 terms without parsing it', () => {
    const terms = Array.from({ length: 100_000 }, (_, i) => `+${i}.5 x${i}\n`).join('');
    const store = new MemoryStore();
    store.append(Buffer.from(lp({ objective: 'Min\n x99999', rows: `c:\n${terms}<= 7`, bounds: 'x0 <= 1' })));
    const file = fileOf(storedText(store, finish(surveyOf(store))));
    let parsed = 0;
    const copyAscii = file.text.copyAscii.bind(file.text);
    file.text.copyAscii = (start, target) => {
      parsed += target.length;
      return copyAscii(start, target);
    };
    assert.equal(file.text.read(termSpanOf(file, 0, 0)), '+99999.5 x99999');
    assert.equal(file.text.read(spotSpanOf(file, { part: 'rhs', row: 0 })), '<= 7');
    assert.ok(parsed > 0 && parsed < 30_000, `parsed ${parsed}`);
  });
});
