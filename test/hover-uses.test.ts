// The rows that a variable's hover lists, and the links to them.
import assert from 'node:assert/strict';
import { generateModel } from '../bench/generate';
import { LpDocument, type DocumentOptions } from '../server/src/document/document';
import { hoverAt } from '../server/src/features/hover';
import { toPlainText, withLinksTo } from '../server/src/features/markdown';
import { readMpsDocument } from '../server/src/features/mps/document';
import { hoverInMps } from '../server/src/features/mps/hover';
import { buildModel } from '../server/src/formats/lp/read';
import { rowsOf, variablesOf } from '../server/src/model/views';
import { ChunkedText } from '../server/src/text/chunked-text';
import { finish } from '../server/src/text/work';
import { lp } from './support/documents';

const URI = 'file:///plans/model.lp';

function markdownOf(marked: string, uri = URI, options?: DocumentOptions) {
  const document = LpDocument.parse(new ChunkedText(marked.replace('‸', ''), uri), options);
  return hoverAt(document, marked.indexOf('‸'))!.markdown;
}

const usesIn = (markdown: string) => toPlainText(markdown).split('- Used in ')[1].split('\n\n')[0].split('\n  - ');
const uses = (marked: string, options?: DocumentOptions) => usesIn(markdownOf(marked, URI, options));
const addressesIn = (markdown: string) => [...markdown.matchAll(/\]\((\S+?)\)/g)].map(([, address]) => address);

describe("the rows in a variable's hover", () => {
  it('adds repeats up, and goes by line where a row has no label', () => {
    assert.deepEqual(uses(lp({ rows: 'a: 2 ‸x + y - 0.5 x >= 1\n y - x <= 3\n b: y >= 0\n c: x + y - x = 2' })), [
      '3 constraints',
      'a: coefficient 1.5 (the sum of 2 terms)',
      'line 5: coefficient -1',
      'c: coefficient 0 (the sum of 2 terms)',
    ]);
  });

  it('moves a term on the right to the left', () => {
    assert.deepEqual(uses('max: ‸x;\na: 2 y >= 3 x;\nb: 5 x + y <= 2 x + 8;\nx <= 4;\n').slice(1), [
      'a: coefficient -3 (moved to the left)',
      'b: coefficient 3 (the sum of 2 terms, moved to the left)',
    ]);
    assert.equal(uses(lp({ rows: 'a: y <= 3 ‸x' }))[1], 'a: coefficient -3 (moved to the left); it has an error');
  });

  it('gives no coefficient for an indicator, a product, a set or a formula', () => {
    const rows = 'on: ‸x = 1 -> y <= 2\n both: x = 0 <-> 3 x + y >= 1\n q: 2 x + [ x * x + y * x + y ^ 2 ] <= 9';
    const rest = 'SOS\n s: S1:: y:1 x:7\nGeneral Constraints\n g: y = ABS ( x )';
    assert.deepEqual(uses(lp({ rows, rest })), [
      '4 constraints and 1 set',
      'on: indicator (the row holds when it is 1)',
      'both: indicator (the row holds exactly when it is 0) and coefficient 3',
      'q: coefficient 2 and in 2 quadratic terms',
      's: member of the set, with weight 7',
      'g: in a formula',
    ]);
    assert.deepEqual(uses(lp({ rows: 's: 4 ‸x + 5 y = S2' }), { forced: 'xpress' }), [
      '0 constraints and 1 set',
      's: member of the set, with weight 4',
    ]);
  });

  it('agrees with the flat model on every variable, wherever blocks are cut', () => {
    const text = generateModel(400, 'rows');
    for (const blockSize of [24, 8192]) {
      const document = LpDocument.parse(text, { blockSize });
      const model = buildModel(document);
      const rows = [...rowsOf(model)];
      for (const { index } of variablesOf(model)) {
        const users = rows.filter(({ variables }) => variables.includes(index));
        const [total, ...listed] = usesIn(hoverAt(document, model.columns.firstUses[index])!.markdown);
        assert.equal(parseInt(total), users.length);
        assert.deepEqual(
          listed.map((line) => line.replace(/, on line \d+$/, '')),
          users
            .slice(0, 5)
            .map(
              ({ name, variables, coefficients }) => `${name}: coefficient ${coefficients[variables.indexOf(index)]}`,
            )
            .concat(users.length > 5 ? [`and ${users.length - 5} more`] : []),
        );
      }
    }
  });

  it('counts the rows that it does not list', () => {
    const rows = Array.from({ length: 2000 }, (_, i) => `r${i}: ${i + 2} x + y >= 1`).join('\n ');
    assert.deepEqual(uses(lp({ objective: 'Min\n ‸x', rows })).slice(-2), ['r4: coefficient 6', 'and 1,995 more']);
  });
});

describe("a hover's links", () => {
  const WRAPPED = lp({ rows: 'a: y\n   + 2 ‸x >= 1\n  x + y <= 5' });

  it('go to the row, and to the term where that is on a later line', () => {
    assert.deepEqual(markdownOf(WRAPPED).split('\n').slice(-2), [
      `  - [\`a\`](${URI}#L4,2): coefficient 2, on [line 5](${URI}#L5,8)`,
      `  - [line 6](${URI}#L6,3): coefficient 1`,
    ]);
  });

  it('keep any address whole, and are left out where an address can take no line', () => {
    assert.equal(addressesIn(markdownOf(WRAPPED, 'untitled:My (new) file'))[0], 'untitled:My%20%28new%29%20file#L4,2');
    assert.deepEqual(addressesIn(markdownOf(WRAPPED, 'vscode-notebook-cell:/a.ipynb#W0')), []);
  });

  it('keep a name as text, in plain text and under another address too', () => {
    for (const name of ['a](command:b#L1,1)', '[a](b#L1,1)', '`', '``a`](b#L1,1)', 'a\\]', '**<b>&lt;', '![a', 'π_1']) {
      const text = `NAME\nROWS\n N obj\n L ${name}\nCOLUMNS\n x ${name} 2\nENDATA\n`;
      const document = finish(readMpsDocument(new ChunkedText(text, URI), {}));
      const { markdown } = hoverInMps(document, text.indexOf(' x ') + 1)!;
      assert.equal(usesIn(markdown)[1], `${name}: coefficient 2`);
      assert.equal(
        withLinksTo(markdown, (line, column) => `go:${line}:${column}`),
        markdown.replace(`${URI}#L4,4`, 'go:4:4'),
      );
      assert.ok(markdown.includes(`${URI}#L4,4`));
    }
  });
});
