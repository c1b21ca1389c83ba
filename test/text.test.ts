import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { ChunkedText } from '../server/src/text/chunked-text';
import { decode, encode, type FileForm } from '../server/src/text/decode';
import { withinSlips } from '../server/src/text/similarity';

const pieces = fc
  .array(fc.constantFrom('a', 'bc', '\n', '\r', '\r\n', '😀'), { maxLength: 30, size: 'max' })
  .map((parts) => parts.join(''));

describe('ChunkedText', () => {
  it("behaves as the library's document does, through any edits", () => {
    const property = fc.property(pieces, fc.array(fc.tuple(fc.nat(80), fc.nat(20), pieces)), (plain, edits) => {
      const text = new ChunkedText(plain, '', '', 3);
      for (const [at, length, inserted] of edits) {
        const start = Math.min(at, plain.length);
        const end = Math.min(at + length, plain.length);
        text.replace(start, end, inserted);
        plain = plain.slice(0, start) + inserted + plain.slice(end);
        const reference = TextDocument.create('', '', 0, plain);
        assert.deepEqual([text.getText(), text.lineCount], [plain, reference.lineCount]);
        for (let i = -1; i <= plain.length + 1; i++) {
          const position = { line: i >> 2, character: i & 3 };
          assert.deepEqual(text.positionAt(i), reference.positionAt(i));
          assert.equal(text.offsetAt(position), reference.offsetAt(position));
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('decoding', () => {
  const forms: FileForm[] = [
    { encoding: 'windows-1252', byteOrderMark: false },
    ...(['utf-8', 'utf-16le', 'utf-16be'] as const).flatMap((encoding) =>
      [true, false].map((byteOrderMark) => ({ encoding, byteOrderMark })),
    ),
  ];
  for (const form of forms) {
    it(`recognises ${form.encoding}${form.byteOrderMark ? ' with a mark' : ''}`, () => {
      assert.deepEqual(decode(encode('Min café €', form)), { pieces: ['Min café €'], form });
    });
  }

  it('reads the bytes of Windows-1252', () => {
    assert.deepEqual(decode(Uint8Array.of(0x80, 0xe9, 0x96)).pieces, ['€é–']);
  });
});

describe('similarity', () => {
  it('counts a drop, a change and a swap as one slip each', () => {
    for (const typo of ['bonds', 'boumds', 'buonds', 'boundss']) assert.ok(withinSlips(typo, 'bounds', 1), typo);
    assert.deepEqual([withinSlips('bnds', 'bounds', 1), withinSlips('bnds', 'bounds', 2)], [false, true]);
  });
});
