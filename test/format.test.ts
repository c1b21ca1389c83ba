import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formatEdits } from '../server/src/edits/format';
import { LpDocument } from '../server/src/document/document';
import { applyEdits } from '../server/src/text/span';
import { lp, probeTexts } from './support/documents';
import { editedTexts } from './support/edits';
import { format, formatFault } from './support/invariants';

describe('the formatter', () => {
  it('spaces terms, and keeps comments, numbers and line ends', () => {
    assert.equal(
      format('Min\r\nobj :1.50x+2E1y \\ cost\r\n  st c1:x-y>=-1\r\n\r\n\r\nBounds\r\n   x<=4\r\nEnd'),
      'Min\r\n obj: 1.50 x + 2E1 y \\ cost\r\nst\r\n c1: x - y >= -1\r\n\r\nBounds\r\n x <= 4\r\nEnd\r\n',
    );
  });

  it('leaves a broken statement as it is, and formats the rest', () => {
    assert.equal(format(lp({ rows: 'a: x  + *2>=1\n b:x+y>=1' })), lp({ rows: 'a: x  + *2>=1\n b: x + y >= 1' }));
  });

  it('takes a semicolon on the first line for a comment, as on any other', () => {
    assert.equal(
      format(`; cost:in  euros+tax\n${lp({ rows: 'b:x+y>=1' })}`),
      `; cost:in  euros+tax\n${lp({ rows: 'b: x + y >= 1' })}`,
    );
    assert.equal(format('; ', { setting: 'strict' }), '; \n');
  });

  it('formats a range alone', () => {
    const text = lp({ rows: 'a:x>=1\n b:y>=1\n c:x>=2' });
    const document = LpDocument.parse(text);
    assert.equal(
      applyEdits(text, formatEdits(document, document.text.lineSpan(4))),
      lp({ rows: 'a:x>=1\n b: y >= 1\n c:x>=2' }),
    );
  });

  it('wraps long lines, but never so that a name starts one', () => {
    const terms = Array.from({ length: 80 }, (_, i) => ['bounds', 'end', 'y', 'z'][i % 4]).join(' + ');
    const lines = format(lp({ rows: `c: x + ${terms} >= 1` })).split('\n');
    assert.ok(lines.every((line) => line.length <= 140 && !/^\s*(bounds|end)/.test(line)));
  });

  it("formats lp_solve's language", () => {
    assert.equal(format('max:2x+y;c1:x+y<=4;\nint x,y;'), 'max: 2 x + y;\nc1: x + y <= 4;\nint x, y;\n');
  });

  it('adds no line end to a statement that the file ends in', () => {
    assert.equal(format('max:\n'), 'max:\n');
  });

  it('keeps the model of every probe file, and is stable', () => {
    assert.deepEqual(
      probeTexts().flatMap(({ name, text }) => (formatFault(text) ? `${name}: ${formatFault(text)}` : [])),
      [],
    );
  });

  it('does so on damaged text', () => {
    const property = fc.property(editedTexts, (text) => assert.equal(formatFault(text), undefined));
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});
