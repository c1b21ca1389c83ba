// The quick ways that a large model is converted by, each against the plain way.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { convert } from '../probes/conversions/whole';
import { NameMaker } from '../server/src/checks/legal-names';
import { DIALECTS } from '../server/src/dialects';
import { DIALECT_NAMES } from '../server/src/dialects/dialect';
import { boundText, numberText, termTexts, wrap } from '../server/src/dialects/writing';
import { LpDocument } from '../server/src/document/document';
import { ByteWriter, joinBatches } from '../server/src/formats/bytes';
import { convertFile } from '../server/src/formats/convert';
import { Namer } from '../server/src/formats/convert/namer';
import { lpNaming } from '../server/src/formats/convert/naming';
import { modelToJson, writeModelJson } from '../server/src/formats/json';
import { CommentMarks, visitNearMarks } from '../server/src/formats/lp/comment-marks';
import { fileOf } from '../server/src/formats/lp/read';
import { StatementWriter } from '../server/src/formats/lp/write-statements';
import { readModel } from '../server/src/jobs';
import { ChunkedText } from '../server/src/text/chunked-text';
import { NameList } from '../server/src/text/names';
import { lp } from './support/documents';

const SEEDED = { seed: 1, numRuns: 300 };
const rowsOf = (count: number, row: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => row(i)).join('\n ');

function written(write: (out: ByteWriter) => void, eol?: string) {
  const out = new ByteWriter(eol);
  write(out);
  return joinBatches(out.finish());
}

function listOf(names: string[]) {
  const list = new NameList();
  for (const name of names) list.addText(name);
  return list.finish();
}

describe('text that is made as bytes', () => {
  const numbers = fc.oneof(
    fc.double(),
    fc.constantFrom(0, 1, -1, 1e-6, 1e-7, 1e9, 999999999.999999, 0.1 + 0.2, Infinity, -Infinity),
    fc
      .tuple(fc.maxSafeInteger(), fc.nat(16), fc.nat(8))
      .map(([n, digits, places]) => (n % 10 ** digits) / 10 ** places),
  );

  it("has each number as the engine's shortest text", () => {
    const property = fc.property(numbers, (value) => written((out) => out.number(value)) === numberText(value));
    fc.assert(property, { seed: 1, numRuns: 20_000 });
  });

  it('has the terms, breaks and bounds that edits write', () => {
    const name = fc
      .array(fc.constantFrom('x', 'é', '😀', 'long_name'), { minLength: 1 })
      .map((parts) => parts.join(''));
    const terms = fc.array(fc.tuple(name, numbers), { minLength: 1, maxLength: 20 });
    const property = fc.property(terms, numbers, numbers, fc.constantFrom('\n', '\r\n'), (list, lower, upper, eol) => {
      for (const target of [DIALECTS.cplex, DIALECTS.lp_solve]) {
        const bounds = [Math.min(lower, upper, 1e300) || 0, Math.max(lower, upper, -1e300) || 0] as const;
        const text = written((out) => {
          const statement = new StatementWriter(out, listOf(list.map(([each]) => each)), target);
          statement.begin();
          list.forEach(([, value], column) => statement.term(column, value));
          statement.end();
          statement.bound(0, ...bounds);
        }, eol);
        const row = wrap(termTexts(list), eol);
        const bound = boundText(target, list[0][0], ...bounds);
        assert.equal(text, target === DIALECTS.cplex ? ` ${row}${eol} ${bound}${eol}` : `${row};${eol}${bound}${eol}`);
      }
    });
    fc.assert(property, SEEDED);
  });

  it('comes in batches of a bounded size with a growing share, even from one long row', () => {
    const row = `wide: ${rowsOf(150_000, (i) => `+ 2 größe_des_lagers_${i}`)} >= 1`;
    const file = fileOf(LpDocument.parse(lp({ rows: row })));
    const results = (['cplex', 'lp_solve', 'mps'] as const).map((target) => convertFile(file, target));
    for (const result of [...results, { batches: writeModelJson(file) }]) {
      assert.ok('batches' in result);
      const batches = [...result.batches];
      assert.ok(batches.length > 3 && batches.every(({ bytes }) => bytes.length < 1.1e6));
      assert.ok(batches.every(({ share }, i) => share >= (batches[i - 1]?.share ?? 0) && share <= 1));
      assert.equal(new Set(joinBatches(batches).match(/e_des_lagers_\d+/g)).size, 150_000);
    }
  });
});

describe('names that are judged and made by their shape', () => {
  it('are those that one name at a time gives', () => {
    const pieces = [
      's',
      'sos',
      'e',
      'x',
      '1',
      '2',
      '12',
      '35',
      '_',
      '_2',
      '[',
      ']',
      '(',
      ')',
      ',',
      ' ',
      '"',
      'é',
      '²',
      '/',
    ];
    const name = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
    const kinds = fc.constantFrom('variable' as const, 'label' as const);
    const lists = fc.array(name, { maxLength: 60, size: 'max' });
    const property = fc.property(lists, fc.constantFrom(...DIALECT_NAMES), kinds, (names, dialect, kind) => {
      const naming = lpNaming(DIALECTS[dialect]);
      const list = listOf(names);
      const namer = new Namer(naming, kind, [list]);
      const plain = new NameMaker(naming.dialect, kind, (made) => names.includes(made) || !naming.isLegal(made, kind));
      names.forEach((each, i) => {
        assert.equal(namer.isLegal(list, i), naming.isLegal(each, kind), each);
        assert.equal(namer.make(each), plain.make(each));
      });
    });
    // A keyword, and a name that differs from it by one digit.
    fc.assert(property, { ...SEEDED, examples: [[['s3', 's1', 'sos2', 'sos7'], 'cplex', 'variable']] });
  });

  it('cost the rules a look at each shape, and not at each name', () => {
    const naming = lpNaming(DIALECTS.cplex);
    let looks = 0;
    const isLegal: typeof naming.isLegal = (name, kind) => {
      looks++;
      return naming.isLegal(name, kind);
    };
    const list = listOf(Array.from({ length: 50_000 }, (_, i) => `flow[${i % 250},${Math.floor(i / 250)}]`));
    const namer = new Namer({ ...naming, isLegal }, 'variable', [list]);
    const renamed = new NameList();
    for (let name = 0; name < list.size; name++) if (!namer.isLegal(list, name)) namer.addRenamed(renamed, list, name);
    assert.deepEqual([renamed.size, renamed.text(49_999)], [50_000, 'flow(249,199)']);
    assert.ok(looks < 300, `${looks} looks`);
  });
});

describe("a long file's few comments", () => {
  const notes: Partial<Record<number, string>> = { 5000: ' \\ after 5000', 14_999: '\n \\ above 15000' };
  const rows = rowsOf(20_000, (i) => `c${i}: x + y >= ${i}${notes[i] ?? ''}`);
  const text = `\\ opening\n${lp({ rows, bounds: 'x <= 4\n y <= 5 \\ of y' })}left over\n`;

  it('are found without a visit to most statements', () => {
    const document = LpDocument.parse(text);
    let visits = 0;
    visitNearMarks(document, new CommentMarks(document.text), ({ block, index }) => {
      visits++;
      return block.start + block.items.end(index);
    });
    assert.ok(visits < 1500, `${visits} visits`);
  });

  it('include text after the end, which has no mark', () => {
    const plain = `${lp({ rows: rowsOf(5000, (i) => `c${i}: x + y >= ${i}`) })}left over\n`;
    assert.deepEqual(convert(LpDocument.parse(plain), 'cplex').lines.slice(-2), ['\\ left over\n', 'End\n']);
  });

  it('keep their places, whether or not the syntax was kept', () => {
    for (const file of [fileOf(LpDocument.parse(text)), readModel({ text: new ChunkedText(text), options: {} })]) {
      assert.deepEqual(
        convert(file, 'cplex')
          .lines.join('')
          .match(/\\ (?!lp-).*\n.*/g),
        [
          '\\ opening\nMinimize',
          '\\ after 5000\n c5000: x + y >= 5000',
          '\\ above 15000\n c15000: x + y >= 15000',
          '\\ of y\n 0 <= y <= 5',
          '\\ left over\nEnd',
        ],
      );
      const { variables, constraints } = modelToJson(file);
      assert.deepEqual(
        [...variables, ...constraints].flatMap(({ name, comments }) => (comments ? `${name}: ${comments}` : [])),
        ['y: of y', 'c5000: after 5000', 'c15000: above 15000'],
      );
    }
  });
});

describe('a refusal with very many obstacles', () => {
  it('counts them all, and keeps those that come first', () => {
    // The variable is judged last of all, but stands first.
    const rows = rowsOf(9000, (i) => `c${i}: [ x ^2 ] <= 1`);
    const file = fileOf(LpDocument.parse(`Minimize\n z\nBounds\n 2 <= z <= 1\nSubject To\n ${rows}\nEnd\n`));
    const result = convertFile(file, 'glpk');
    assert.ok('obstacles' in result);
    const lines = result.obstacles.map(({ start }) => file.text.lineNumber(start));
    assert.deepEqual([result.total, lines.length, lines[0], lines[1], lines[1999]], [9001, 2000, 4, 6, 2004]);
  });
});
