// Families in the outline and the Model view, in LP and in MPS.
import assert from 'node:assert/strict';
import { generateGrid } from '../bench/grid';
import { LpDocument } from '../server/src/document/document';
import { LpFamilies } from '../server/src/features/families/lp';
import { modelChildren } from '../server/src/features/lp-model-tree';
import type { ModelNode } from '../server/src/features/model-tree';
import { readMpsDocument } from '../server/src/features/mps/document';
import { carryMpsFamilies, learnMpsFamilies } from '../server/src/features/mps/families';
import { modelChildrenOfMps } from '../server/src/features/mps/model-tree';
import { outlineOfMps } from '../server/src/features/mps/outline';
import { outlineOf, type OutlineEntry } from '../server/src/features/outline';
import { convertFile } from '../server/src/formats/convert';
import { fileOf } from '../server/src/formats/lp/read';
import { ChunkedText } from '../server/src/text/chunked-text';
import { finish } from '../server/src/text/work';
import { lp, readText } from './support/documents';
import { gridOfSixKinds } from './support/grids';

const repeat = (count: number, row: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => row(i)).join('\n ');
const GRID = gridOfSixKinds(3, 100);
const GRID_ROWS = [...Array<string>(6).fill('300 rows, inferred'), ''];
/** Two kinds of row in turn, with no labels. */
const alternating = (count: number) =>
  lp({ rows: repeat(count, (i) => `u${i} - ${i + 2} b${i} <= 0\n u${i} + v${i} + w${i} = ${i + 2}`) });

const flat = (entries: OutlineEntry[], depth = 0): string[] =>
  entries.flatMap(({ name, detail, children }) => [
    `${' '.repeat(depth)}${name} ${detail}`.trimEnd(),
    ...flat(children, depth + 1),
  ]);
const shown = (nodes: ModelNode[]) => nodes.map(({ label, description }) => `${label}: ${description}`);
const detailsOf = (entries: OutlineEntry[]) => entries.map(({ detail }) => detail);

function learnt(text: string, blockSize?: number) {
  const document = LpDocument.parse(text, { blockSize });
  const families = finish(LpFamilies.learn(document));
  return {
    rows: () => outlineOf(document, families)[1].children,
    nodes: (id?: string) => modelChildren(document, id, families),
    replace(before: string, after: string) {
      const start = document.text.getText().indexOf(before);
      document.edit(start, start + before.length, after);
      document.ready();
    },
  };
}

function learntMps(text: string) {
  const document = finish(readMpsDocument(new ChunkedText(text), {}));
  return { document, families: finish(learnMpsFamilies(document.model)) };
}

function asMps(text: string) {
  const conversion = convertFile(fileOf(LpDocument.parse(text)), 'mps');
  assert.ok('batches' in conversion);
  return Array.from(conversion.batches, ({ bytes }) => Buffer.from(bytes).toString()).join('');
}

/** As an editor makes them: at each level, the first entry that holds the offset. */
function breadcrumbs(entries: OutlineEntry[], offset: number): string[] {
  const entry = entries.find(({ start, end }) => start <= offset && offset <= end);
  return entry ? [entry.name, ...breadcrumbs(entry.children, offset)] : [];
}

describe('families in the outline of LP text', () => {
  it('tells anonymous rows apart, with labels or without, wherever blocks are cut', () => {
    for (const text of [GRID, GRID.replace(/^c\d+:\n/gm, '')]) {
      for (const blockSize of [100, 8192]) {
        const rows = learnt(text, blockSize).rows();
        assert.deepEqual(detailsOf(rows), GRID_ROWS);
        assert.match(rows[0].name, /<= 0$/);
        assert.equal(rows[1].start, rows[0].end + 1);
      }
    }
  });

  it('tells rows apart that share their labels', () => {
    assert.deepEqual(detailsOf(learnt(alternating(150).replace(/^ u(\d*?)(\d) /gm, ' c$2: u$1$2 ')).rows()), [
      '150 rows, inferred',
      '150 rows, inferred',
    ]);
  });

  it('keeps names together that have more words than the others', () => {
    const towns = ['Albany', 'Kansas_City', 'Boston', 'Salt_Lake_City', 'Denver'];
    const rows = learnt(lp({ rows: repeat(5, (i) => `Node_${towns[i]}: x + y >= ${i}`) })).rows();
    assert.deepEqual(flat(rows), ['Node_* 5 rows', ...towns.map((town) => ` Node_${town}`)]);
  });

  it('lists a few rows by their own names, in the order written', () => {
    const rows = 'c1: x + y >= 1\n c2: x - y <= 2\n budget: 3 x <= 9\n c3: x + y <= 8\n x + 2 y >= 0';
    assert.deepEqual(flat(learnt(lp({ rows })).rows()), ['c* 2 of 3 rows', ' c1', ' c2', 'budget', 'c3', 'line 8']);
  });

  it('never puts a row in the breadcrumbs of another family', () => {
    for (const count of [3, 100, 600]) {
      const text = lp({
        rows: repeat(count, (i) => `a_${i}: x + y >= ${i}\n a_${i}_2: x >= 0\n b_${i}: x - y <= ${i}`),
      });
      const rows = learnt(text, 64).rows();
      for (const { index, 0: label } of text.matchAll(/[ab]_\w+/g))
        for (const crumb of breadcrumbs(rows, index)) assert.equal(crumb[0], label[0], `${label} in ${crumb}`);
      assert.deepEqual(breadcrumbs(rows, text.indexOf('a_0_2')).slice(0, 1), ['a_*']);
    }
  });

  it('keeps every row in its family across edits, and puts a new one with its neighbour', () => {
    const unlabelled = learnt(alternating(700));
    unlabelled.replace('u350 - 352 b350 <= 0\n', 'u350 - 352 b350 <= 0\n u1 - 7 b2 <= 0\n');
    assert.deepEqual(detailsOf(unlabelled.rows()), ['701 rows, inferred', '700 rows, inferred']);
    const grid = learnt(GRID);
    grid.replace('c750:', 'c9999: x1 <= 5\nbudget: x2 <= 5\nc750:');
    assert.deepEqual(detailsOf(grid.rows()), [GRID_ROWS[0], '301 rows, inferred', '', ...GRID_ROWS.slice(2)]);
  });
});

describe('families in the Model view', () => {
  it('gives the count and the shape of each, and says which are inferred', () => {
    const named = learnt([...generateGrid(3, 'named', 100)].join('')).nodes('rows');
    const node = named.find(({ label }) => label.startsWith('switch'))!;
    assert.equal(node.description, '300 rows');
    assert.match(node.tooltip!, /\n.*p_CCGT.*online.* <= 0$/);
    const [, inferred] = learnt(GRID).nodes('rows');
    assert.deepEqual([inferred.description, /Inferred from shape/.test(inferred.tooltip!)], [GRID_ROWS[0], true]);
  });

  it('lists the members of interleaved families', () => {
    const { nodes } = learnt(alternating(60), 64);
    assert.deepEqual(
      nodes(nodes('rows')[2].id).map(({ description }) => description),
      repeat(60, (i) => `u${i} + v${i} + w${i} = ${i + 2}`).split('\n '),
    );
  });

  it('shows the same of a model in MPS as in LP', () => {
    const text = [...generateGrid(2, 'named', 30)].join('');
    const { nodes } = learnt(text);
    const { document, families } = learntMps(asMps(text));
    for (const id of ['', 'rows', 'variables', 'numbers'])
      assert.deepEqual(
        shown(modelChildrenOfMps(document, id, families))
          .filter((line) => !line.startsWith('carbon'))
          .sort(),
        shown(nodes(id))
          .filter((line) => !line.startsWith('carbon'))
          .sort(),
      );
  });

  it('writes the rows of MPS as algebra, and leads to their lines', () => {
    const { document, families } = learntMps(readText('examples/bakery.mps'));
    const rows = modelChildrenOfMps(document, 'rows', families);
    const orders = rows.find(({ label }) => label === 'orders')!;
    assert.deepEqual(
      [orders.description, document.text.lineNumber(orders.span!.start)],
      ['80 <= bread + cakes <= 220', 8],
    );
    assert.equal(rows[0].description, '3 <=, 1 two-sided');
  });
});

describe('families in the outline of MPS text', () => {
  const MPS = asMps(GRID);
  const under = (heading: string, outline: OutlineEntry[]) => outline.find(({ name }) => name === heading)!.children;

  it('has those of the rows and of the columns', () => {
    const { document, families } = learntMps(MPS);
    const outline = outlineOfMps(document, families);
    assert.deepEqual(detailsOf(under('ROWS', outline)), GRID_ROWS);
    const columns = under('COLUMNS', outline).map(({ detail }) => parseInt(detail.replace(',', '')) || 1);
    assert.equal(
      columns.reduce((sum, each) => sum + each),
      9 + 7 * 300,
    );
  });

  it('has the column of each line in its breadcrumbs', () => {
    const text = readText('examples/bakery.mps').replaceAll('\n', '\r\n');
    const { document, families } = learntMps(text);
    const outline = outlineOfMps(document, families);
    assert.deepEqual(breadcrumbs(outline, text.search(/oven +9/)), ['COLUMNS', 'cakes']);
    assert.deepEqual(breadcrumbs(outline, text.search(/ +cakes +cost/)), ['COLUMNS', 'cakes']);
  });

  it('carries them over an edit, unless it brings many new names', () => {
    const { families } = learntMps(MPS);
    const carried = (added: string) => {
      const document = finish(readMpsDocument(new ChunkedText(MPS.replace(/^ L +c750$/m, `${added}\n$&`)), {}));
      const after = carryMpsFamilies(families, document.model);
      return after && detailsOf(under('ROWS', outlineOfMps(document, after)));
    };
    assert.deepEqual(carried(' L c9999\n L budget'), [GRID_ROWS[0], '301 rows, inferred', '', ...GRID_ROWS.slice(2)]);
    assert.equal(carried(` ${repeat(200, (i) => `L d${i}`)}`), undefined);
  });
});
