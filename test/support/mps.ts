// Reading MPS text in tests, and what the quick fuzz test and the long run share.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { seededRandom } from '../../bench/generate';
import { convert } from '../../probes/conversions/whole';
import { MPS_PROBES } from '../../probes/mps/files';
import { diffModels, hasDifference } from '../../server/src/analysis/diff';
import { DIALECTS } from '../../server/src/dialects';
import { DIALECT_NAMES, SOLVER_NAMES } from '../../server/src/dialects/dialect';
import { MPS_HEADINGS } from '../../server/src/dialects/mps/sections';
import type { DocumentOptions } from '../../server/src/document/document';
import { modelToJson } from '../../server/src/formats/json';
import { scanInBatches } from '../../server/src/formats/mps/batches';
import { readMps, type MpsFile } from '../../server/src/formats/mps/read';
import { formatOf } from '../../server/src/jobs';
import type { Sums } from '../../server/src/model/model';
import { domainSpanOf } from '../../server/src/model/views';
import { ChunkedText } from '../../server/src/text/chunked-text';
import type { ScanAhead, ScannedBatch } from '../../server/src/text/scanned';
import { finish } from '../../server/src/text/work';

export const ALL_TARGETS = SOLVER_NAMES.map((name) => DIALECTS[name]);
export const PROBE_TEXTS = Object.values(MPS_PROBES).filter((text) => typeof text === 'string');

export function mps(text: string, options: DocumentOptions = {}) {
  return finish(readMps(new ChunkedText(text), options));
}

/** All that a caller can see of a reading. */
export function factsOf(file: MpsFile) {
  const { model, mistakes, isCutOff, isFixed, isEmpty, comments } = file;
  return { model, mistakes, isCutOff, isFixed, isEmpty, comments, problems: file.problems() };
}

const pieces = fc.constantFrom(
  ...[...MPS_HEADINGS.keys()].flatMap((heading) => [heading, `\n${heading}\n`]),
  ...'N L G E UP LO FX FR MI PL BV LI UI SC SI S1 S2 S3 IF MAX obj c1 c2 x y z b s rhs bnd'.split(' '),
  ...["'MARKER'", "'INTORG'", "'INTEND'", "'SOSORG'", "'SOSEND'", '* lp-ignore: bad-bound\n', 'constructor'],
  ...['0', '1', '-1', '.', '1e', '1e999', '-1e30', '1d3', 'nan', 'inf', '1e-320', '$', '*', '#', 'é', '😀', '\ud800'],
  ...[' ', '  ', '        ', '\t', '\n', '\r\n', '\r', '\0', '\x1a', '\ufeff', '\u00a0'],
);
const edit = fc.tuple(fc.constantFrom('insert', 'cut', 'word', 'drop', 'move', 'graft'), fc.nat(), fc.nat(), pieces);

function edited(text: string, [kind, first, second, piece]: [string, number, number, string]) {
  const at = first % (text.length + 1);
  if (kind === 'insert') return text.slice(0, at) + piece + text.slice(at);
  if (kind === 'cut') return text.slice(0, at) + text.slice(at + (second % 12));
  if (kind === 'word') return text.slice(0, at) + text.slice(at).replace(/ \S+/, () => ` ${piece}`);
  const lines = text.split('\n');
  const other = PROBE_TEXTS[first % PROBE_TEXTS.length].split('\n');
  if (kind === 'graft') lines.splice(-1 - (second % lines.length), 0, ...other.slice(-2 - (second % 9), -2));
  else {
    const taken = lines.splice(first % lines.length, 1);
    if (kind === 'move') lines.splice(second % (lines.length + 1), 0, ...taken);
  }
  return lines.join('\n');
}

const texts = fc.oneof(
  {
    weight: 19,
    arbitrary: fc
      .tuple(fc.noBias(fc.constantFrom(...PROBE_TEXTS)), fc.array(fc.noBias(edit), { maxLength: 6 }))
      .map(([text, edits]) => edits.reduce(edited, text)),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', size: 'medium' }) },
);
const dialects = fc.constantFrom(...DIALECT_NAMES);

function assertSound(file: MpsFile) {
  const { text, model } = file;
  const { rows, objectives, sets, columns } = model;
  const problems = [...file.problems(), ...file.portability().flatMap((each) => each.problems)];
  for (const { message } of problems) assert.doesNotMatch(message.replace(/`.*`/, ''), /undefined|NaN|\{\w*\}|^$/);
  const spansOf = ({ spans, count }: Sums) =>
    Array.from({ length: count }, (_, index) => ({ start: spans[3 * index], end: spans[3 * index + 2] }));
  const spans = [
    ...problems.flatMap((problem) => [problem, ...problem.related]),
    ...[rows, objectives, sets].flatMap(spansOf),
    ...Array.from({ length: columns.count }, (_, column) => domainSpanOf(model, column)),
    ...model.others,
  ];
  for (const { start, end } of spans) assert.ok(start >= 0 && start <= end && end <= text.length, `${start}-${end}`);
  for (const { indices, values, starts, count, names } of [rows, objectives, sets]) {
    assert.ok(indices.every((column) => column >= 0 && column < columns.count) && values.every(Number.isFinite));
    assert.deepEqual([starts[count], names.size], [indices.length, count]);
  }
  for (const sides of [rows.lower, rows.upper, columns.lower, columns.upper, objectives.offsets])
    assert.ok(!sides.includes(NaN));
  assert.ok(!file.mistakes.length || file.problems().some(({ severity }) => severity === 'error'));
}

/** As another thread would, which is sometimes behind, and fills the same memory again once a later batch is taken. */
export function scannedAhead(content: string, windowSize: number | undefined, seed: number): ScanAhead {
  return () => {
    const random = seededRandom(seed);
    const batches = scanInBatches(new ChunkedText(content), (size) => new ArrayBuffer(size), windowSize);
    let last: ScannedBatch | undefined;
    const take = () => {
      if (!random(4)) return undefined;
      if (last) new Uint8Array(last.memory).fill(0x31);
      return (last = batches.next().value);
    };
    return { take, stop: () => undefined };
  };
}

export const MPS_PROPERTIES: Record<string, fc.IProperty<unknown[]>> = {
  'MPS windows': fc.property(texts, dialects, fc.integer({ min: 1, max: 200 }), (text, forced, blockSize) => {
    const options = { forced, targets: ALL_TARGETS };
    const cut = finish(readMps(new ChunkedText(text, '', '', 1 + (blockSize % 23)), { ...options, blockSize }));
    assert.deepEqual(factsOf(cut), factsOf(mps(text, options)));
  }),
  'MPS scanned ahead': fc.property(
    texts,
    dialects,
    fc.integer({ min: 1, max: 60 }),
    fc.nat(),
    (text, forced, blockSize, seed) => {
      const options = { forced, targets: ALL_TARGETS };
      const chunked = new ChunkedText(text, '', '', 1 + (seed % 23));
      const scanAhead = scannedAhead(text, blockSize, seed);
      assert.deepEqual(
        factsOf(finish(readMps(chunked, { ...options, blockSize, scanAhead }))),
        factsOf(mps(text, options)),
      );
      const { lineCount } = TextDocument.create('', '', 0, text);
      const lineEnds = [...text.matchAll(/\r\n?|\n/g)];
      assert.equal(chunked.lineCount, lineCount);
      lineEnds.forEach(({ index }, line) => assert.equal(chunked.positionAt(index).line, line));
    },
  ),
  'MPS readings': fc.property(texts, dialects, (text, forced) => {
    const file = mps(text, { forced, targets: ALL_TARGETS });
    formatOf(file);
    assertSound(file);
    modelToJson(file);
    if (file.mistakes.length) return;
    for (const target of ['cplex', 'mps'] as const) convert(file, target);
    assert.ok(!hasDifference(diffModels(file, mps(text, { forced }))), 'it differs from itself');
  }),
} as never;

const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');
const ofSize = (count: number, rest: (count: number) => string) => (scale: number) => {
  const size = Math.round(count * scale);
  const rows = lines(size, (i) => ` L c${i}`);
  const columns = lines(size, (i) => ` x${i} c${i} 1`);
  return `NAME\nROWS\n N obj\n${rows}COLUMNS\n${columns}${rest(size)}ENDATA\n`;
};
const repeating = (heading: string, line: (i: number) => string) =>
  ofSize(2e5, (size) => `${heading}${lines(size, line)}`);

/** Each at full size for a `scale` of 1. */
export const HOSTILE_MPS: Record<string, (scale: number) => string> = {
  'split columns': repeating('', (i) => ` x${i % 2} c${i} 1`),
  'unknown rows': repeating('', (i) => ` y row_${i}_ 1`),
  'one entry again and again': repeating('', () => ' y c1 1'),
  'names with blanks': repeating('', (i) => `    y ${i}`.padEnd(14) + 'c1        1'),
  'one row again and again': repeating('LAZYCONS\n', () => ' L c1'),
  'free rows': repeating('ROWS\n', (i) => ` N n${i}`),
  objectives: (scale) => `NAME\nROWS\n${lines(2e5 * scale, (i) => ` N n${i} 1 1 0 0`)}COLUMNS\nENDATA\n`,
  headings: repeating('', (i) => ['ROWS', ` L d${i}`, 'COLUMNS', ` y${i} obj 1`, 'RHS', 'BOUNDS', ' FR b x1'][i % 7]),
  'unknown headings': repeating('', (i) => `WORD${i}`),
  'sets of right-hand sides': repeating('RHS\n', (i) => ` r${i} c${i} 1`),
  'bounds on unknown columns': repeating('BOUNDS\n', (i) => ` UP b y${i} 1`),
  'empty domains': repeating('BOUNDS\n', (i) => ` LO b x${i} 2\n UP b x${i} 1`),
  'one large set': repeating('SOS\n S1 s\n', (i) => `    x${i} ${i % 7}`),
  'small sets': repeating('SOS\n', (i) => ` S1 s${i}\n    x${i} 1`),
  'one product again and again': repeating('QMATRIX\n', () => ' x1 x2 1'),
  'quadratic rows': repeating('', (i) => `QCMATRIX c${i}\n x${i} x${i} 1`),
  indicators: repeating('INDICATORS\n', (i) => ` IF c${i} x${i} 1`),
  'one general constraint': repeating('GENCONS\n MAX g\n', (i) => `    x${i}`),
  directives: repeating('BOUNDS\n', (i) => `* lp-ignore: bad-bound, code${i}\n UP b x${i} -1`),
  'a long header': (scale) => `${lines(1e6 * scale, () => '* lp-ignore: a')}NAME\n`,
  'a 20 MB line': (scale) => `NAME\nROWS\n N ${'n'.repeat(2e7 * scale)}\nENDATA\n`,
  'long numbers': ofSize(400, (size) => `RHS\n${lines(size, (i) => ` r c${i} ${'7'.repeat(6e4)}x`)}`),
};
