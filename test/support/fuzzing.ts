// What the quick fuzz test and the long run share.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { seededRandom } from '../../bench/generate';
import { Checker } from '../../server/src/checks/checker';
import { listProblems } from '../../server/src/checks/problems';
import { unclearText } from '../../server/src/checks/unclear';
import { convert } from '../../probes/conversions/whole';
import { DIALECTS } from '../../server/src/dialects';
import { completionsAt } from '../../server/src/features/completion';
import { editsOf, fixAll, fixesFor } from '../../server/src/edits/fixes';
import { foldsOf } from '../../server/src/features/folding';
import { LpFamilies } from '../../server/src/features/families/lp';
import { hoverAt } from '../../server/src/features/hover';
import { inlayHintsIn } from '../../server/src/features/inlay-hints';
import { modelChildren } from '../../server/src/features/lp-model-tree';
import { definitionsAt, highlightsAt } from '../../server/src/features/navigation';
import { outlineOf, type OutlineEntry } from '../../server/src/features/outline';
import { rename } from '../../server/src/edits/rename';
import { searchNames } from '../../server/src/features/search';
import { selectionsAt } from '../../server/src/features/selection';
import { semanticTokensIn } from '../../server/src/features/semantic-tokens';
import { diffModels, hasDifference } from '../../server/src/analysis/diff';
import { fileOf } from '../../server/src/formats/lp/read';
import { LpDocument, type DocumentOptions } from '../../server/src/document/document';
import { applyCandidates, reformulationsAt } from '../../server/src/edits/reformulate';
import { applyEdits } from '../../server/src/text/span';
import { finish } from '../../server/src/text/work';
import { editedTexts, editsEqualFreshParse, options } from './edits';
import { formatFault } from './invariants';
import { shortcutsChangeNothing, streamEqualsDocument } from './streaming';

/** VS Code throws away a whole outline for one entry that breaks this. */
function assertWellFormed({ name, start, end, selection, children }: OutlineEntry) {
  assert.ok(name.trim() && start <= selection.start && selection.end <= end, `outline entry "${name}"`);
  children.forEach(assertWellFormed);
}

/** Asks for what an editor asks for by itself, with the cursor at each of `offsets`. */
export function browse(checker: Checker, offsets: number[]) {
  const { document } = checker;
  const problems = listProblems(checker);
  for (const { start, end, message } of problems)
    assert.ok(start >= 0 && start <= end && end <= document.text.length && message, message);
  if (document.detection.otherLanguage) return [];
  outlineOf(document).forEach(assertWellFormed);
  foldsOf(document);
  searchNames(document, 'x', 20);
  for (const { id } of modelChildren(document)) modelChildren(document, id);
  for (const offset of offsets) {
    for (const feature of [hoverAt, definitionsAt, highlightsAt, selectionsAt, completionsAt, reformulationsAt])
      feature(document, offset);
    const screen = { start: offset, end: Math.min(offset + 3000, document.text.length) };
    semanticTokensIn(document, screen);
    inlayHintsIn(document, screen, true);
  }
  return problems;
}

function tryEverything(text: string, settings: DocumentOptions, offsets: number[]) {
  const checker = Checker.check(LpDocument.parse(text, settings));
  const { document } = checker;
  for (const { finding } of browse(checker, offsets).slice(0, 12)) {
    for (const fix of finding ? fixesFor(checker, finding) : []) {
      applyEdits(text, editsOf(checker, fix));
      if (fix.titleForAll) applyEdits(text, fixAll(checker, finding!, fix.titleForAll));
    }
  }
  if (document.detection.otherLanguage) return;
  const families = finish(LpFamilies.learn(document));
  outlineOf(document, families).forEach(assertWellFormed);
  for (const { id } of modelChildren(document, '', families)) modelChildren(document, id, families);
  for (const offset of offsets) rename(document, offset, 'renamed');
  if (unclearText(document).length) return;
  for (const found of offsets.flatMap((offset) => reformulationsAt(document, offset)))
    applyEdits(text, applyCandidates(document, [found]).edits);
  for (const target of ['cplex', 'lp_solve', 'mps'] as const) convert(document, target);
  assert.ok(
    !hasDifference(diffModels(fileOf(document), fileOf(LpDocument.parse(text, settings)))),
    'it differs from itself',
  );
}

const anyTexts = fc.oneof(
  { weight: 9, arbitrary: editedTexts },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', size: 'medium' }) },
);

export const FUZZ_PROPERTIES: Record<string, fc.IProperty<unknown[]>> = {
  edits: editsEqualFreshParse,
  shortcuts: shortcutsChangeNothing,
  stream: streamEqualsDocument,
  formatter: fc.property(anyTexts, options, (text, { setting }) =>
    assert.equal(formatFault(text, { setting }), undefined),
  ),
  features: fc.property(anyTexts, options, fc.nat(), (text, { targets, ...rest }, seed) => {
    const random = seededRandom(seed);
    const offsets = Array.from({ length: 8 }, () => random(text.length + 1));
    tryEverything(text, { ...rest, targets: targets.map((name) => DIALECTS[name]) }, offsets);
  }),
} as never;

const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');
const word = (i: number) => (i * 7919).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)]);
const inRow = (text: string) => `Min\n x\nst\n c: ${text} x >= 1\nEnd\n`;

/** Each at full size for a `scale` of 1. */
export const HOSTILE_TEXTS: Record<string, (scale: number) => string> = {
  ...Object.fromEntries(
    [...'[](){}-+:;,<=*^ ', '- ', '[ ', '1 ', 'x ', 'a:', '/*', '\\\n', '\n', '≤'].map((piece) => [
      `a million of ${JSON.stringify(piece)}`,
      (scale: number) => inRow(piece.repeat(1e6 * scale)),
    ]),
  ),
  ...Object.fromEntries(
    ['gas plant + ', 'gas ', 'a=b + ', '(x + ', 'x[1, ', 'x\t\t+ ', '3x+'].map((piece) => [
      `100,000 of ${JSON.stringify(piece)}`,
      (scale: number) => inRow(piece.repeat(1e5 * scale)),
    ]),
  ),
  'a 5 MB name': (scale) => inRow(`${'n'.repeat(5e6 * scale)} +`),
  'a 5 MB number': (scale) => inRow('7'.repeat(5e6 * scale)),
  'a 5 MB comment': (scale) => inRow(`\\ ${'c'.repeat(5e6 * scale)}\n`),
  '200,000 headings': (scale) =>
    `Min\n x\n${lines(2e5 * scale, (i) => ['Bounds', 'General', 'st', 'SOS', 'int x;'][i % 5])}`,
  '50,000 misspelt names': (scale) =>
    `Min\n${lines(5e4 * scale, (i) => ` + stokc${word(i)}`)}\nst\nBounds\n${lines(5e4 * scale, (i) => ` stock${word(i)} <= 1`)}\nEnd`,
  'one label 100,000 times': (scale) => `Min\n x\nst\n${lines(1e5 * scale, () => ' c: x >= 1;')}\nEnd`,
  'one variable bounded 100,000 times': (scale) =>
    `Min\n x\nst\nBounds\n${lines(1e5 * scale, (i) => ` x <= ${i};`)}\nEnd`,
  'one variable 200,000 times in a row': (scale) => inRow('x + '.repeat(2e5 * scale)),
  'binary data': (scale) => {
    const random = seededRandom(1);
    return Buffer.from(Uint8Array.from({ length: 2e6 * scale }, () => random(256))).toString('latin1');
  },
};
