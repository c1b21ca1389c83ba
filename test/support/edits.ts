// Random texts and edits, and the comparison of an edited document with a fresh one.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { generateModel, SHAPES } from '../../bench/generate';
import { Checker } from '../../server/src/checks/checker';
import { listProblems } from '../../server/src/checks/problems';
import { DIALECTS } from '../../server/src/dialects';
import { DIALECT_NAMES, SOLVER_NAMES } from '../../server/src/dialects/dialect';
import { LpDocument } from '../../server/src/document/document';
import { modelToJson } from '../../server/src/formats/json';
import { fileOf } from '../../server/src/formats/lp/read';
import { ChunkedText } from '../../server/src/text/chunked-text';
import { probeTexts } from './documents';

const FRAGMENTS = [
  ...'x y z x1 e1 ship_1_1 shp_1_1 open_0_0 c1: c2: cap_1: 0 1 2 -3 2.5 2e1 1e30 inf nan free S1 S2 S1::'.split(' '),
  ...'+ - <= >= = =< < : :: ; , * ^ / [ ] { } ( ) -> <-> \\ // /* */ ≤ − 😀 max: min: int bin sec sos2'.split(' '),
  ...[
    ' ',
    ' ',
    '\n',
    '\n',
    '\r\n',
    '\r',
    '\t',
    '\u00a0',
    ' + x',
    ' - 2 y',
    '\n x <= -1\n',
    '\n c1: x + y >= 1\n',
    '] / 2',
  ],
  ...'Minimize|Maximize|Subject To|Bounds|Bonds|General|Integer|Binaries|Semi-Continuous|SOS|SOS1|General Constraints|End'
    .split('|')
    .map((heading) => `\n${heading}\n`),
  ...[
    ' gas plant',
    ' gas',
    'plant',
    ' route 66',
    ' t=1',
    ' at:08',
    'x[1,',
    ' sos1',
    '\nb',
    ' bound',
    '\t\t',
    ' (x',
    ' y)',
  ],
  '\\ lp-ignore: bad-bound\n',
  '\\ lp-dialect: strict\n',
];

const fragments = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 4 }).map((parts) => parts.join(''));

export const texts = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...probeTexts().map(({ text }) => text)) },
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constantFrom(...SHAPES), fc.nat(50)).map(([shape, seed]) => generateModel(60, shape, seed)),
  },
  { weight: 1, arbitrary: fc.array(fragments, { maxLength: 40, size: 'max' }).map((parts) => parts.join(' ')) },
);

export const options = fc.record({
  setting: fc.oneof(fc.constant('auto' as const), fc.constantFrom(...DIALECT_NAMES)),
  targets: fc.subarray([...SOLVER_NAMES], { maxLength: 2 }),
  blockSize: fc.constantFrom(1, 4, 9, 24, 80),
});

export const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(9999)),
    length: fc.oneof(fc.nat(2), fc.nat(12), fc.nat(150)),
    text: fragments,
    /** How much of the due work is done before the next edit arrives. */
    steps: fc.oneof(fc.constant(Infinity), fc.nat(30)),
  }),
  { maxLength: 12 },
);

type Value<T> = T extends fc.Arbitrary<infer V> ? V : never;

export function applyEdit(text: string, edit: Value<typeof edits>[number]) {
  const start = Math.floor((edit.at / 9999) * text.length);
  const end = Math.min(text.length, start + edit.length);
  return { start, end, edited: text.slice(0, start) + edit.text + text.slice(end) };
}

export const editedTexts = fc
  .tuple(texts, edits)
  .map(([text, list]) => list.slice(0, 3).reduce((current, edit) => applyEdit(current, edit).edited, text));

function outcomeOf(checker: Checker) {
  while (checker.advance());
  const { document } = checker;
  const problems = listProblems(checker).map(({ code, severity, start, end, message, related }) => ({
    code,
    severity,
    start,
    end,
    message,
    related,
  }));
  return { problems, model: modelToJson(fileOf(document)) };
}

export const editsEqualFreshParse = fc.property(
  texts,
  options,
  edits,
  (text, { setting, targets, blockSize }, list) => {
    const shared = { setting, targets: targets.map((name) => DIALECTS[name]) };
    const checker = Checker.check(new LpDocument(new ChunkedText(text, '', '', 16), { ...shared, blockSize }));
    const compare = () =>
      assert.deepEqual(
        outcomeOf(checker),
        outcomeOf(new Checker(LpDocument.parse(text, shared))),
        JSON.stringify(text),
      );
    compare();
    for (const edit of list) {
      const { start, end, edited } = applyEdit(text, edit);
      text = edited;
      checker.document.edit(start, end, edit.text);
      if (edit.steps === Infinity) compare();
      else for (let step = 0; step < edit.steps; step++) checker.advance();
    }
    compare();
  },
);
