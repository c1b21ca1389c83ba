import assert from 'node:assert/strict';
import type { DocumentOptions } from '../server/src/document/document';
import { toPlainText } from '../server/src/features/markdown';
import { readMpsDocument } from '../server/src/features/mps/document';
import { hoverInMps } from '../server/src/features/mps/hover';
import { definitionsInMps, foldsOfMps, searchInMps } from '../server/src/features/mps/navigation';
import { outlineOfMps } from '../server/src/features/mps/outline';
import { MPS_HEADINGS } from '../server/src/dialects/mps/sections';
import { meaningOf } from '../server/src/features/mps/keywords';
import { ChunkedText } from '../server/src/text/chunked-text';
import { finish } from '../server/src/text/work';
import { readText } from './support/documents';

const BAKERY = readText('examples/bakery.mps');
const read = (text: string, options: DocumentOptions = {}) => finish(readMpsDocument(new ChunkedText(text), options));

/** `‸` marks the cursor. */
function hover(marked: string, options?: DocumentOptions) {
  const found = hoverInMps(read(marked.replace('‸', ''), options), marked.indexOf('‸'));
  return found && toPlainText(found.markdown);
}

/** The hover at each place where `name` is written, below the comments. */
function hoversOf(text: string, name: string) {
  const document = read(text);
  return [...text.matchAll(new RegExp(`(?<=^[^*\\n].*)(?<!\\S)${name}(?!\\S)`, 'gm'))].map(({ index }) => {
    const found = hoverInMps(document, index + 1);
    if (found) assert.deepEqual([found.start, found.end], [index, index + name.length]);
    return found && toPlainText(found.markdown);
  });
}

const algebraOf = (text: string | undefined) => text?.split('\n\n')[1];
const headOf = (text: string | undefined) => text?.split('\n')[0];

function mps({ rows = ' L c', columns = ' x obj 1 c 2\n y c -1', rhs = ' R c 4', rest = '', opening = '' } = {}) {
  return `NAME t\n${opening}ROWS\n N obj\n${rows}\nCOLUMNS\n${columns}\nRHS\n${rhs}\n${rest}ENDATA\n`;
}

const FIXED = `NAME          FIXED
ROWS
 N  the cost
 G  row 1
 L  row 2
COLUMNS
    col a     the cost             1   row 1                2
              row 2                3
    col b     row 1                4
RHS
              row 1                5   row 2                6
BOUNDS
 UP my set    col a                7
ENDATA
`;

describe('a hover in MPS', () => {
  it("gives a column's bounds and type, and where each comes from, wherever its name stands", () => {
    const expected = `cakes: integer in [0, 45]

- Lower bound 0 (default)
- Upper bound 45 (UP, line 27)
- Type integer (between integer markers, line 14)
- Objective coefficient -6
- Used in 3 constraints
  - flour: coefficient 0.8
  - oven: coefficient 9
  - orders: coefficient 1`;
    assert.deepEqual(hoversOf(BAKERY, 'cakes'), [expected, expected, expected]);
    assert.match(hoversOf(BAKERY, 'shift')[0]!, /binary in \[0, 1\][^]*0 \(BV, line 28\)[^]*binary \(BV, line 28\)/);
  });

  it('explains the defaults that surprise, by the dialect', () => {
    const marked = mps({ columns: " M 'MARKER' 'INTORG'\n ‸x c 1\n M 'MARKER' 'INTEND'" });
    assert.match(hover(marked)!, /Upper bound 1 \(default between integer markers\)[^]*Not in the objective/);
    assert.match(hover(marked, { setting: 'lp_solve' })!, /Upper bound \+inf \(default\)/);
    const negative = mps({ rest: 'BOUNDS\n UP B ‸x -2\n' });
    assert.match(hover(negative, { setting: 'cbc' })!, /Lower bound -inf \(default under a negative upper bound\)/);
    assert.match(hover(negative, { setting: 'highs' })!, /Lower bound 0 \(default\)/);
    const semi = mps({ rest: 'BOUNDS\n LO B x 2\n SC B ‸x 9\n' });
    assert.equal(headOf(hover(semi)), 'x: semi-continuous at 0 or in [2, 9]');
  });

  it('writes a row out, wherever its name stands', () => {
    const expected = 'orders: constraint with 2 terms, declared on line 8\n\norders: 80 <= bread + cakes <= 220';
    assert.deepEqual(hoversOf(BAKERY, 'orders'), Array(5).fill(expected));
    assert.equal(algebraOf(hoversOf(BAKERY, 'night')[0]), 'night: extra - 240 shift <= 0');
    assert.equal(algebraOf(hover(mps({ rows: ' L c\n E ‸empty' }))), 'empty: 0 = 0');
    assert.equal(algebraOf(hover(mps({ rows: ' G ‸c' }))), 'c: 2 x - y >= 4');
  });

  it('writes the objective with its sense, its constant and its products', () => {
    const text = mps({ opening: 'OBJSENSE\n MAX\n', rhs: ' R ‸obj 3', rest: 'QUADOBJ\n x x -4\n x y 5\n' });
    assert.equal(
      hover(text),
      'obj: objective, maximised, with 1 term and 2 quadratic terms\n\nobj: x - 2 x ^ 2 + 5 x * y - 3',
    );
  });

  it('knows names in the further sections', () => {
    const text = mps({
      rows: ' L c\n L q\nLAZYCONS\n G z',
      columns: ' x obj 1 c 2\n x z 1\n b obj 1',
      rest: 'BOUNDS\n BV B b\nSOS\n S1 s\n    x 1\nQCMATRIX q\n x x 3\nINDICATORS\n IF c b 1\n',
    });
    assert.deepEqual(hoversOf(text, 'c').map(algebraOf), Array(4).fill('c: b = 1 -> 2 x <= 4'));
    assert.deepEqual(hoversOf(text, 'q').map(algebraOf), Array(2).fill('q: 3 x ^ 2 <= 0'));
    assert.match(hoversOf(text, 'z')[1]!, /^z: lazy constraint/);
    const usesIn = (each: string | undefined) => each?.slice(each.indexOf('Used in')).split('\n  - ');
    assert.deepEqual(
      hoversOf(text, 'x').map(usesIn),
      Array(5).fill([
        'Used in 3 constraints and 1 set',
        'c: coefficient 2',
        'q: in 1 quadratic term',
        'z: coefficient 1',
        's: member of the set, with weight 1',
      ]),
    );
    assert.deepEqual(
      hoversOf(text, 'b').map(usesIn),
      Array(3).fill(['Used in 1 constraint', 'c: indicator (the row holds when it is 1)']),
    );
  });

  it('tells a row, a column, a set and a number of one spelling apart', () => {
    const text = mps({ rows: ' L 1', columns: ' 1 1 1', rhs: ' 1 1 1', rest: 'BOUNDS\n UP 1 1 1\n' });
    const row = '1: constraint with 1 term, declared on line 4';
    const column = '1: continuous in [0, 1]';
    assert.deepEqual(hoversOf(text, '1').map(headOf), [
      ...[row],
      ...[column, row, undefined],
      ...[undefined, row, undefined],
      ...[undefined, column, undefined],
    ]);
  });

  it("finds a name whether or not a set's name comes first, and not in a comment", () => {
    assert.equal(algebraOf(hover(mps({ rhs: ' ‸c 4' }))), 'c: 2 x - y <= 4');
    assert.equal(algebraOf(hover(mps({ rhs: ' R ‸c 4 $ at most' }))), 'c: 2 x - y <= 4');
    assert.equal(headOf(hover(mps({ rest: 'BOUNDS\n UP ‸x 3\n' }))), 'x: continuous in [0, 3]');
    assert.equal(headOf(hover(mps({ rest: 'BOUNDS\n MI B ‸x\n' }))), 'x: continuous in (-inf, +inf)');
    assert.equal(hover(mps({ columns: '* ‸c 1\n x c 1' })), undefined);
    assert.equal(hover(mps({ columns: ' x c 1 $ ‸c' })), undefined);
    assert.equal(hover(`${mps()} x ‸c 1\n`), undefined);
  });

  it('takes a name with blanks whole, in the fixed form', () => {
    assert.deepEqual(hoversOf(FIXED, 'row 1').map(algebraOf), Array(4).fill('row 1: 2 col a + 4 col b >= 5'));
    assert.deepEqual(hoversOf(FIXED, 'row 2').map(algebraOf), Array(3).fill('row 2: 3 col a <= 6'));
    assert.deepEqual(hoversOf(FIXED, 'col a').map(headOf), Array(2).fill('col a: continuous in [0, 7]'));
    assert.equal(headOf(hover(`\ufeff${FIXED.replaceAll('\n', '\r\n').replace('col b', 'col ‸b')}`))?.[4], 'b');
  });

  it('shows each of two rows of one name as itself, and says when the file has errors', () => {
    assert.match(hover(mps({ rows: ' L c\n G ‸c' }))!, /declared on line 5\n\nc\S*: 0 >= 0/);
    assert.match(hover(mps({ rhs: ' R ‸c four' }))!, /The file has errors/);
    assert.doesNotMatch(hover(mps({ rhs: ' R ‸c 4' }))!, /errors/);
  });

  it('cuts a long row short', () => {
    const columns = Array.from({ length: 5000 }, (_, i) => ` x${i} c 2`).join('\n');
    const lines = algebraOf(hover(mps({ rows: ' L ‸c', columns })))!.split('\n');
    assert.match(lines.join('').replace(/ +/g, ' '), /^c: 2 x0 \+ 2 x1 .* 2 x29 \+ … \(4,970 more terms\) <= 4$/);
    assert.ok(lines.every(({ length }) => length <= 64));
  });

  it('keeps a name from ending the block of algebra', () => {
    const text = mps({ columns: ' ```[a](b) c 1' });
    const { markdown } = hoverInMps(read(text), text.indexOf('L c') + 2)!;
    assert.ok(markdown.endsWith('\n````lp-model\nc: ```[a](b) <= 4\n````'), markdown);
  });

  it('explains headings, types and markers, and not a column that is spelt like one', () => {
    assert.match(hover(BAKERY.replace('RANGES', '‸RANGES'))!, /^RANGES\n\nA second side/);
    assert.match(hover(BAKERY.replace(' G ', ' ‸G '))!, /at least its right-hand side/);
    assert.match(hover(BAKERY.replace('BV', '‸BV'))!, /^BV\n\nBinary/);
    assert.match(hover(BAKERY.replace('INTORG', '‸INTORG'))!, /are integer/);
    assert.equal(headOf(hover(mps({ columns: '‸RHS c 1' }))), 'RHS: continuous in [0, +inf)');
    assert.deepEqual(
      [...MPS_HEADINGS].filter(([heading, section]) => !meaningOf('heading', heading, section)),
      [],
    );
  });
});

describe('finding the way in MPS', () => {
  const definitions = (marked: string) => {
    const document = read(marked.replace('‸', ''));
    const { text } = document;
    return definitionsInMps(document, marked.indexOf('‸')).map(
      (span) => `${text.lineNumber(span.start)}: ${text.read(span)}`,
    );
  };

  it("goes to a row's declaration, a column's bounds, and from those to its entries", () => {
    assert.deepEqual(definitions(mps({ rhs: ' R ‸c 4' })), ['4: c']);
    const bounded = mps({ rest: 'BOUNDS\n LO B x 1\n UP B x 2\n FX B y 3\n' });
    assert.deepEqual(definitions(bounded.replace('x obj', '‸x obj')), ['11: LO B x 1', '12: UP B x 2']);
    assert.deepEqual(definitions(bounded.replace('y c', '‸y c')), ['13: FX B y 3']);
    assert.deepEqual(definitions(bounded.replace('y 3', '‸y 3')), ['7: y']);
  });

  it('outlines and folds the sections', () => {
    const document = read(BAKERY);
    assert.deepEqual(
      outlineOfMps(document).map(({ name, detail }) => `${name} ${detail}`.trim()),
      ['NAME BAKERY', 'ROWS 5 lines', 'COLUMNS 9 lines', 'RHS 2 lines', 'RANGES 1 line', 'BOUNDS 3 lines', 'ENDATA'],
    );
    assert.deepEqual(
      foldsOfMps(document).map(({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`),
      ['4-9', '10-19', '20-22', '23-24', '25-28'],
    );
  });

  it('bounds the outline of a file with very many sections', () => {
    const outline = outlineOfMps(read(mps({ rest: 'QCMATRIX c\n x x 1\n'.repeat(1000) })));
    assert.deepEqual([outline.length, outline.at(-1)?.name], [301, '(705 more sections)']);
  });

  it('finds rows and columns from a few letters', () => {
    const document = read(BAKERY);
    assert.deepEqual(
      searchInMps(document, 'c', 10).map(({ name, kind, start }) => [name, kind, document.text.lineNumber(start)]),
      [
        ['cost', 'label', 5],
        ['cakes', 'variable', 14],
      ],
    );
  });
});
