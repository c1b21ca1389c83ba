import assert from 'node:assert/strict';
import { generateModel } from '../bench/generate';
import { foldsOf } from '../server/src/features/folding';
import { inlayHintsIn } from '../server/src/features/inlay-hints';
import { modelChildren } from '../server/src/features/lp-model-tree';
import { definitionsAt, highlightsAt, referencesAt } from '../server/src/features/navigation';
import { outlineOf, type OutlineEntry } from '../server/src/features/outline';
import { searchNames } from '../server/src/features/search';
import { selectionsAt } from '../server/src/features/selection';
import { semanticTokensIn, TOKEN_TYPES } from '../server/src/features/semantic-tokens';
import type { ShownSolution } from '../server/src/features/solution';
import { LpDocument } from '../server/src/document/document';
import { applyEdits, insertAt, type Span } from '../server/src/text/span';

/** Line 9 is broken. */
const TEXT = `Minimize
 cost: 2 ship + open + count
Subject To
 cap_1: ship - 5 open <= 0
 cap_2: ship
   + spare <= 8
 flow(a,b): count - spare >= 1
 flow(a,c): count + ship = 4
 broken: ship + * 2
Bounds
 ship <= 5
General
 ship
 count
Binaries
 open
End
`;
const document = LpDocument.parse(TEXT);
const whole = { start: 0, end: TEXT.length };
const linesOf = (spans: Span[]) => spans.map(({ start }) => document.text.lineNumber(start));
const large = LpDocument.parse(generateModel(60_000, 'rows'));

describe('navigation', () => {
  it("goes to a variable's bounds and type, or else its first use", () => {
    assert.deepEqual(linesOf(definitionsAt(document, TEXT.indexOf('ship'))), [11, 13]);
    assert.deepEqual(linesOf(definitionsAt(document, TEXT.lastIndexOf('spare'))), [6]);
  });

  it('finds every reference, in a broken row too', () => {
    assert.deepEqual(linesOf(referencesAt(document, TEXT.indexOf('ship'))), [2, 4, 5, 8, 9, 11, 13]);
    assert.deepEqual(
      highlightsAt(document, TEXT.indexOf('open')).map(({ isDeclaration }) => isDeclaration),
      [false, false, true],
    );
  });

  it('finds names from a few letters, the best first', () => {
    const found = (query: string) => searchNames(document, query, 10).map(({ name }) => name);
    assert.deepEqual(found('sp'), ['spare', 'ship']);
    assert.deepEqual(found('FLac'), ['flow(a,c)']);
    assert.equal(searchNames(large, 'cap_31234', 10)[0].name, 'cap_31234');
  });

  it('grows a selection from the name to the file', () => {
    assert.deepEqual(
      selectionsAt(document, TEXT.indexOf('5 open') + 3).map((span) => document.text.read(span).split('\n')[0]),
      ['open', '- 5 open', 'cap_1: ship - 5 open <= 0', 'Subject To', 'Minimize'],
    );
  });
});

describe('structure', () => {
  const flat = (entries: OutlineEntry[], depth = 0): string[] =>
    entries.flatMap(({ name, detail, children }) => [
      `${' '.repeat(depth)}${name} ${detail}`.trimEnd(),
      ...flat(children, depth + 1),
    ]);

  it('outlines sections and families', () => {
    assert.deepEqual(flat(outlineOf(document)).slice(2, 10), [
      'Subject To 5 entries',
      ' cap_* 2 rows',
      '  cap_1',
      '  cap_2',
      ' flow(*) 2 rows',
      '  flow(a,b)',
      '  flow(a,c)',
      ' broken',
    ]);
  });

  it('keeps the outline small for a large model, whatever its names', () => {
    assert.ok(flat(outlineOf(large)).length < 10);
    const word = (i: number) => i.toString(36).replace(/\d/g, (digit) => 'ABCDEFGHIJ'[Number(digit)]);
    const rows = Array.from({ length: 30_000 }, (_, i) => ` r${word(i)}: x >= ${i}`);
    const sections = outlineOf(LpDocument.parse(`Min\n x\nst\n${rows.join('\n')}\nEnd`));
    const names = sections[1].children.map(({ name }) => name);
    assert.deepEqual([names[0], names.at(-1)], ['rA', '(other names)']);
    assert.ok(flat(sections).length < 300);
  });

  it('folds sections, families and wrapped rows', () => {
    assert.deepEqual(
      foldsOf(document).map(({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`),
      ['1-2', '3-9', '4-6', '5-6', '7-8', '10-11', '12-14', '15-16'],
    );
  });

  it('folds only what its first line names, for an editor that pins that line', () => {
    const folded = (of: LpDocument) =>
      foldsOf(of, { needsTitle: true }).map(({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`);
    assert.deepEqual(folded(document), ['1-2', '3-9', '5-6', '10-11', '12-14', '15-16']);
    assert.deepEqual(folded(LpDocument.parse('max: x;\nc1: x\n + y <= 1;\nc2: x - y <= 1;\n')), ['2-3']);
    assert.equal(foldsOf(document, { limit: 2 }).length, 2);
  });

  it('counts the sections that the outline leaves out', () => {
    const outline = outlineOf(LpDocument.parse(`max: x;\n${'int x;\n'.repeat(400)}`));
    assert.deepEqual([outline.length, outline.at(-1)?.name], [301, '(101 more sections)']);
  });

  it('counts by sense and type in the model tree', () => {
    const shown = (id?: string) =>
      modelChildren(document, id).map(({ label, description }) => `${label}: ${description}`);
    assert.deepEqual(shown(), [
      'Objective: minimise, 3 terms',
      'Constraints: 5',
      'Variables: 4',
      'Coefficients: 9 nonzeros',
    ]);
    assert.equal(shown('rows')[0], 'By sense: 2 <=, 1 >=, 1 =');
    assert.equal(shown('variables')[0], 'By type: 1 continuous, 2 integer, 1 binary');
    assert.equal(shown('numbers')[0], 'Matrix: 1 to 5');
  });

  it('pages a large family, down to its last row', () => {
    let nodes = modelChildren(large, 'rows');
    while (nodes.at(-1)?.id) {
      nodes = modelChildren(large, nodes.at(-1)?.id);
      assert.ok(nodes.length <= 100);
    }
    const text = large.text.getText();
    assert.equal(nodes.at(-1)?.span?.start, text.lastIndexOf('cap_'));
  });
});

describe('what is drawn in the text', () => {
  it('colours the types apart, within the range', () => {
    const line = document.text.lineSpan(1);
    assert.deepEqual(
      semanticTokensIn(document, line).map((token) => `${document.text.read(token)} ${TOKEN_TYPES[token.type]}`),
      ['cost function', 'ship type', 'open enumMember', 'count type'],
    );
    assert.equal(TOKEN_TYPES[semanticTokensIn(document, document.text.lineSpan(5))[0].type], 'variable');
  });

  it('hints at bounds that are only implied', () => {
    const hints = inlayHintsIn(document, whole, true).map(({ offset, label }) => insertAt(offset, ` «${label}»`));
    assert.deepEqual(applyEdits(TEXT, hints).match(/.*«.*/g), [' ship <= 5 «in [0, 5]»', ' count «in [0, +inf)»']);
    assert.deepEqual(inlayHintsIn(document, whole, false), []);
  });

  function hinted(text: string, solution?: ShownSolution) {
    const hints = inlayHintsIn(LpDocument.parse(text), { start: 0, end: text.length }, !solution, solution);
    return applyEdits(
      text,
      hints.map(({ offset, label }) => insertAt(offset, ` «${label}»`)),
    ).match(/.*«.*/g);
  }

  it('hints at the bound of an undeclared variable only where a row expects it to be negative', () => {
    const rows = ' x >= -5\n c: -2 y <= 4\n x + y >= -1\n y >= 0\n z >= -5';
    assert.deepEqual(hinted(`Min\n x + y + z\nst\n${rows}\nBounds\n z free\nEnd`), [
      ' x >= -5 «│ x >= 0 by default»',
      ' c: -2 y <= 4 «│ y >= 0 by default»',
    ]);
  });

  it('puts values at the end of the line, never within a row', () => {
    const solution: ShownSolution = {
      objective: 7,
      hasFixedIntegers: false,
      valueOf: (name) => name.length,
      rowAt: () => ({ activity: 0, slack: 2, dual: 0.5 }),
    };
    assert.deepEqual(
      hinted('Min\r\n x + x \\ note\r\nst\r\n c: x - 4 yy\r\n  <= 0\r\nGeneral\r\n yy zzz\r\nEnd', solution),
      [
        'Min «│ objective 7»',
        ' x + x \\ note «│ x = 1»',

        '  <= 0 «│ slack 2, dual 0.5»',
        ' yy zzz «│ yy = 2, zzz = 3»',
      ],
    );
    assert.deepEqual(hinted('max: x;\na: x <= 1; b: x + yy <= 2;\n', solution), [
      'max: x; «│ objective 7 │ x = 1»',
      'a: x <= 1; b: x + yy <= 2; «│ a: slack 2, dual 0.5 │ b: slack 2, dual 0.5 │ yy = 2»',
    ]);
  });
});
