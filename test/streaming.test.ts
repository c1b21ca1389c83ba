import assert from 'node:assert/strict';
import { isAscii } from 'node:buffer';
import fc from 'fast-check';
import { seededRandom } from '../bench/generate';
import { unclearText } from '../server/src/checks/unclear';
import { DIALECT_NAMES } from '../server/src/dialects/dialect';
import { LpDocument } from '../server/src/document/document';
import { buildModel } from '../server/src/formats/lp/read';
import { byColumns } from '../server/src/model/matrix';
import { rowAt, variableAt } from '../server/src/model/views';
import { ChunkedText } from '../server/src/text/chunked-text';
import { decode, encode } from '../server/src/text/decode';
import { countLineEnds } from '../server/src/text/line-ends';
import { MemoryStore } from '../server/src/text/memory-store';
import { NameTable } from '../server/src/text/name-table';
import { NameList, unitsOf } from '../server/src/text/names';
import { NumberScanner } from '../server/src/text/numbers';
import { lp } from './support/documents';
import { forms, shortcutsChangeNothing, stored, streamEqualsDocument } from './support/streaming';

describe('reading a large file', () => {
  it('gives the model and the diagnostics of a document, wherever the bytes and the blocks are cut', () => {
    fc.assert(streamEqualsDocument, { seed: 1, numRuns: 1500 });
  });

  it("gives the same items and notes with and without the parser's quick way", () => {
    fc.assert(shortcutsChangeNothing, { seed: 1, numRuns: 6000 });
  });

  it('has the characters and positions of the decoded text, when that stays on disk', () => {
    const texts = fc.array(fc.constantFrom('a', 'bcd', '\r', '\n', '\r\n', 'é', '€', '😀', '\ufeff'), {
      size: 'large',
    });
    const property = fc.property(texts, forms, fc.constantFrom(4, 6, 16), fc.nat(), (parts, form, chunkSize, seed) => {
      const bytes = encode(`ab${parts.join('')}`, form);
      const random = seededRandom(seed);
      if (!random(4)) bytes[random(bytes.length)] = 0xe9;
      const expected = decode(bytes);
      const held = new ChunkedText(expected.pieces);
      const { text, form: found } = stored(bytes, chunkSize);
      assert.deepEqual([found, text.getText()], [expected.form, held.getText()]);
      for (let tries = 0; tries < 10; tries++) {
        const offset = random(held.length + 1);
        assert.deepEqual(text.positionAt(offset), held.positionAt(offset));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  it('counts the line ends in bytes as a regular expression does', () => {
    const random = seededRandom(1);
    for (const alphabet of ['\n', '\r', '\r\n', 'ab\n\x8a\x0b', '\r\n\x8d\x8a\x0c\t\0\xff']) {
      for (let round = 0; round < 100; round++) {
        const text = Array.from({ length: random(2000) }, () => alphabet[random(alphabet.length)]).join('');
        const expected = text.match(/\r\n?|\n/g)?.length ?? 0;
        const bytes = Buffer.from(`\n${text}\n`, 'latin1').subarray(1, -1);
        assert.deepEqual([countLineEnds(bytes, true), countLineEnds(bytes, text.includes('\r'))], [expected, expected]);
      }
    }
  });

  it('reads bytes back from memory, however they came', () => {
    const property = fc.property(fc.array(fc.uint8Array()), fc.nat(), fc.nat(), (pieces, a, b) => {
      const store = new MemoryStore(7);
      for (const piece of pieces) store.append(piece);
      const whole = Buffer.concat(pieces);
      const [start, end] = [a, b].map((each) => each % (whole.length + 1)).sort((x, y) => x - y);
      const part = Buffer.alloc(end - start);
      store.read(start, part);
      assert.deepEqual(
        [store.size, part, store.isAscii(part)],
        [whole.length, whole.subarray(start, end), isAscii(part)],
      );
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('lists the same first mistakes wherever the blocks are cut, with a misspelt heading below them', () => {
    const text = lp({ rows: 'c: x + <= 1\n '.repeat(30) }).replace('Bounds', 'Bonds');
    const [whole, cut] = [8192, 1].map((blockSize) => unclearText(LpDocument.parse(text, { blockSize })));
    assert.deepEqual(cut, whole);
    assert.equal(whole.filter(({ message }) => message.includes('Bonds')).length, 0);
  });

  it('keeps items whose place or value does not fit the packed form', () => {
    const long = 'n'.repeat(5000);
    const terms = Array.from({ length: 3000 }, (_, i) => `+${i + 2} x${i}`).join(' ');
    const text = lp({ rows: `c: 3 ${long} ${terms} >= 1` });
    const row = rowAt(buildModel(LpDocument.parse(text, { blockSize: 100_000 })), 0);
    assert.deepEqual([...row.coefficients], [3, ...Array.from({ length: 3000 }, (_, i) => i + 2)]);
    assert.equal(text.slice(row.start, row.end), `c: 3 ${long} ${terms} >= 1`);
  });
});

describe('the flat model', () => {
  const model = buildModel(LpDocument.parse(lp({ rows: 'a: 2 y + 3 x + y >= 1\n größe_π: 4 y <= 9' })));

  it('passes between threads whole', () => {
    const copy = structuredClone(model);
    assert.deepEqual(copy, model);
    assert.deepEqual([rowAt(copy, 1).name, variableAt(copy, 1).upper], ['größe_π', 5]);
  });

  it("has the document's domain for each variable, however often that is declared", () => {
    const random = seededRandom(1);
    const pick = (choices: string[]) => choices[random(choices.length)];
    const value = () => pick(['-1e30', '-2', '-0', '0', '1', '5', '1e30']);
    for (let round = 0; round < 800; round++) {
      const bound = () =>
        pick([
          `x >= ${value()}`,
          `x <= ${value()}`,
          `x = ${value()}`,
          `${value()} <= x <= ${value()}`,
          'x free',
          'x <= +inf',
        ]);
      const sections = Array.from({ length: 1 + random(3) }, () =>
        random(3) ? `Bounds\n ${bound()}` : `${pick(['Generals', 'Binaries', 'Integers', 'Semis'])}\n unused x`,
      );
      const text = `Minimize\n y + x\nSubject To\n c: x >= 1\n${sections.join('\n')}\nEnd\n`;
      const document = LpDocument.parse(text, { forced: DIALECT_NAMES[random(DIALECT_NAMES.length)] });
      const { type, lower, upper } = variableAt(buildModel(document), 1);
      const domain = document.index.domainOf(document.tree.variables.find('x'));
      assert.deepEqual([type, lower, upper], [domain.type, domain.lower, domain.upper], text);
    }
  });

  it('gives its matrix by columns', () => {
    const { starts, indices, values } = byColumns(model);
    assert.deepEqual(
      [[...starts], [...indices], [...values]],
      [
        [0, 1, 3],
        [0, 0, 1],
        [3, 3, 4],
      ],
    );
  });
});

describe('names', () => {
  it('are numbered as a map would number them', () => {
    const random = seededRandom(1);
    const table = new NameTable();
    const list = new NameList();
    const expected = new Map<string, number>();
    for (let i = 0; i < 200_000; i++) {
      const name = `${['x', 'x0', 'f(a,', '', 'π'][random(i < 1000 ? 4 : 5)]}${random(30_000)}${['', ')', ')_'][random(3)]}`;
      if (!expected.has(name)) expected.set(name, list.addText(name));
      assert.equal(table.intern(unitsOf(name), 0, name.length), expected.get(name));
    }
    const over = NameTable.over(list.finish());
    for (const [name, number] of expected) assert.deepEqual([table.text(number), over.find(name)], [name, number]);
    assert.equal(over.find('x30000'), -1);
  });

  it('are the same names in bytes and in wider units', () => {
    const random = seededRandom(1);
    const table = new NameTable();
    const expected = new Map<string, number>();
    for (let i = 0; i < 50_000; i++) {
      const name = Array.from({ length: 1 + random(13) }, () => 'aé1'[random(random(9) ? 2 : 3)]).join('');
      if (i === 25_000) expected.set('πππππ', table.intern(unitsOf('πππππ'), 0, 5));
      if (!expected.has(name)) expected.set(name, expected.size);
      const source = random(2) ? unitsOf(`+${name}+`) : Buffer.from(`+${name}+`, 'latin1');
      assert.equal(table.intern(source, 1, 1 + name.length), expected.get(name));
    }
    for (const [name, number] of expected) assert.equal(table.text(number), name);
  });
});

describe('numbers', () => {
  const scanner = new NumberScanner();
  function assertReads(text: string) {
    const end = scanner.scan(unitsOf(`${text} `), 0);
    if (end !== text.length || scanner.value !== Number(text)) assert.fail(`${text} was read as ${scanner.value}`);
  }

  it('are the doubles that JavaScript reads, at any length and exponent', () => {
    const random = seededRandom(1);
    const digits = (most: number) => Array.from({ length: 1 + random(most) }, () => random(10)).join('');
    for (let i = 0; i < 300_000; i++) {
      const exponent = ['', '', `e${random(30)}`, `E-${random(30)}`, `e${random(700) - 350}`][random(5)];
      assertReads(`${digits(random(2) ? 3 : 22)}${random(5) ? `.${digits(20)}` : ''}${exponent}`);
    }
  });

  it('are rounded to even in the middle of two doubles, and away from it just beside', () => {
    const random = seededRandom(2);
    for (let i = 0; i < 20_000; i++) {
      const middle = ((2n ** 52n + BigInt(random(2 ** 30)) * 4099n) * 2n + 1n) << BigInt(random(40));
      for (const offset of [-1n, 0n, 1n]) assertReads(String(middle + offset));
      const places = 1 + random(12);
      assertReads(`${(2n ** 53n + BigInt(2 * random(2 ** 30) + 1)) * 5n ** BigInt(places)}e-${places}`);
    }
  });
});
