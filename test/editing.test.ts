import assert from 'node:assert/strict';
import { completionsAt } from '../server/src/features/completion';
import { rename } from '../server/src/edits/rename';
import type { DocumentOptions } from '../server/src/document/document';
import { applyEdits } from '../server/src/text/span';
import { atCursor, lp } from './support/documents';

describe('completion', () => {
  function offered(marked: string, kind?: string) {
    const { document, offset } = atCursor(marked);
    return completionsAt(document, offset).items.flatMap((item) => (!kind || item.kind === kind ? item.label : []));
  }
  const objective = 'Min\n ship + shop + tax';

  it('offers variables in a half-typed row', () => {
    assert.deepEqual(offered(lp({ objective, rows: 'c1: tax + sh‸' })), ['ship', 'shop']);
  });

  it('offers only untyped variables in a list of types', () => {
    const text = lp({ objective, rows: '', bounds: '', rest: 'Binary\n ship\nGeneral\n ‸' });
    assert.deepEqual(offered(text, 'variable'), ['shop', 'tax']);
  });

  it('offers free after a name in Bounds', () => {
    assert.deepEqual(offered(lp({ bounds: 'x ‸' })), ['free']);
  });

  it('offers the headings that may follow', () => {
    assert.deepEqual(offered('‸'), ['Minimize', 'Maximize', 'model', 'lp-dialect']);
    assert.deepEqual(offered(lp({ rows: 'c‸' }), 'keyword'), []);
    const headings = offered(lp({ rest: 'Ge‸' }), 'keyword');
    assert.ok(headings.includes('Generals') && !headings.includes('Subject To'), String(headings));
  });

  it('puts a finished word first, as it was typed', () => {
    const first = (marked: string) => offered(marked)[0];
    const names = 'Min\n stock + total + endowment + freed + x10 + B + b';
    assert.equal(first('min‸'), 'min');
    for (const heading of ['st', 'Subject To', 'subject to', 'end', 'bound', 'Semi-Continuous'])
      assert.equal(first(`${names}\n${heading}‸`), heading);
    assert.equal(first(`${names} + x1‸`), 'x1');
    assert.equal(first(`${names}\nst\nBounds\n b‸`), 'b');
    assert.equal(first(`${names}\nst\nBounds\n b FREE‸`), 'FREE');
    assert.equal(first('\\ lp-ignore: conflict‸'), 'conflict');
    assert.deepEqual(offered(`${names}\nsuch that‸`), []);
  });

  it('completes a keyword of two words as one', () => {
    assert.deepEqual(offered('Min\n total\nSubject T‸'), ['Subject To']);
    assert.deepEqual(offered('lp-d‸'), ['lp-dialect']);
  });

  it('offers a snippet only where it fits', () => {
    assert.deepEqual(offered(lp({ rows: '‸' }), 'snippet'), ['row', 'indicator']);
    assert.deepEqual(offered(lp({ rows: 'c: x + r‸' }), 'snippet'), []);
    assert.deepEqual(offered(lp({ bounds: 'b‸' }), 'snippet'), ['bound']);
    assert.deepEqual(offered('max: x;\nr‸', 'snippet'), []);
  });

  it('describes a heading in plain text', () => {
    const { document, offset } = atCursor('Min\n x\nSu‸');
    assert.equal(
      completionsAt(document, offset).items[0].detail.slice(0, 40),
      'The constraints: terms, then <=, >= or =',
    );
  });

  it('offers dialects in their comment, and nothing in another', () => {
    assert.ok(offered(`\\ lp-dialect: ‸\n${lp()}`).includes('gurobi'));
    assert.deepEqual(offered(lp({ rows: '\\ about x‸' })), []);
  });
});

describe('rename', () => {
  function renamed(marked: string, name: string, options?: DocumentOptions) {
    const { text, document, offset } = atCursor(marked, options);
    const result = rename(document, offset, name);
    return 'refusal' in result ? result.refusal : applyEdits(text, result.edits);
  }

  it('changes a variable everywhere, but no label or comment', () => {
    const text = (name: string) =>
      lp({ objective: `Min\n 2${name} + y`, rows: `x: ${name} + * 1 \\ x`, bounds: `${name} <= 4` });
    assert.equal(renamed(text('x').replace('2x', '2‸x'), 'ship'), text('ship'));
  });

  it('changes a label', () => {
    assert.equal(renamed(lp({ rows: '‸c1: x >= 1' }), 'x'), lp({ rows: 'x: x >= 1' }));
  });

  it('keeps a new name from becoming an exponent', () => {
    assert.equal(renamed('Min\n 2‸x\nst\nEnd', 'e1', { forced: 'highs' }), 'Min\n 2 e1\nst\nEnd');
  });

  it('refuses, with the reason, a name that is taken or illegal', () => {
    const text = lp({ rows: '‸x >= 1' });
    assert.equal(renamed(text, 'y'), '`y` is already a variable, on line 7.');
    assert.match(renamed(text, 'a b'), /is not a name/);
    assert.match(renamed(text, 'Bounds'), /is a keyword/);
    assert.match(renamed(text, 'inflow', { forced: 'highs' }), /HiGHS does not take/);
    assert.match(renamed(text, 'inflow', { forced: 'glpk' }), /inflow >= 1/);
  });

  it("works in lp_solve's language", () => {
    assert.equal(renamed('max: 2‸x;\nc: x <= 4;\nint x;\n', 'n'), 'max: 2n;\nc: n <= 4;\nint n;\n');
  });
});
