// The Inspector's wording, its places in the text, and what it does at its limits.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Inspection } from '../server/src/inspect';
import { sorted } from '../server/src/inspect/order';
import type { Area, Side, Subject } from '../server/src/inspect/queries';
import { inspect } from '../server/src/jobs';
import { ChunkedText } from '../server/src/text/chunked-text';
import { finish } from '../server/src/text/work';
import { errorsOf } from './support/documents';
import { searchPattern } from './support/inspecting';

const attempt = (text: string, path?: string) => inspect({ text: new ChunkedText(text), options: {}, path });

function open(text: string, path?: string) {
  const inspection = attempt(text, path);
  assert.ok(inspection instanceof Inspection);
  return inspection;
}

const named = (kind: Subject['kind'], name: string): Subject => ({ kind, index: -1, name });
const TABLE = { search: '', sort: 'position', isDescending: false, from: 0, count: 200 } as const;
const namesIn = (inspection: Inspection, side: Side, query: object = {}) =>
  inspection.ask('table', { ...TABLE, side, ...query }).entries.map(({ subject }) => subject.name);
const withVariables = (names: string[]) =>
  open(`NAME\nROWS\n N obj\nCOLUMNS\n${names.map((name) => ` ${name} obj 1\n`).join('')}RHS\nENDATA\n`);

function factsOf(text: string, subject: Subject) {
  const { algebra, facts } = open(text).ask('detail', { subject })!;
  const said = facts.map(({ label, value, origin, range }) =>
    [`${label}: ${value}`, origin, range && `line ${range.start.line + 1}`].filter(Boolean).join('; '),
  );
  return [algebra, ...said];
}

/** For each `|` in the text: what is there, and its term. */
function meanings(marked: string) {
  const text = new ChunkedText(marked.replaceAll('|', ''));
  const inspection = open(text.getText());
  return [...marked.matchAll(/\|/g)].map(({ index }, earlier) => {
    const found = inspection.ask('at', { position: text.positionAt(index - earlier) });
    return found && [found.subject.name, found.term?.name].filter(Boolean).join(' ');
  });
}

const RICH = `Maximize
 gain: 3 x + 0 y - 2 b + [ 4 x * y ] / 2 + 7
Subject To
 cap: -5 <= 2 x - 0.5 y + 0 b <= 10
 on: b = 1 -> x + s >= 1
 x + [ y ^ 2 ] = 4
Lazy Constraints
 late: y - s <= 3
Bounds
 x <= 8
 2 <= s <= 6
Binary
 b
Semi-Continuous
 s
SOS
 pair: S1:: x:1 y:2
End
`;

const MPS = `NAME
ROWS
 N cost
 L cap
 G x
COLUMNS
 m 'MARKER' 'INTORG'
 x cost 3 cap 2
 x x 1
 m 'MARKER' 'INTEND'
 y cap -1
RHS
 rhs cap 10 x 1
RANGES
 rng cap 4
BOUNDS
 UP bnd x 8
 MI bnd y
ENDATA
`;

describe("the Inspector's details", () => {
  it("gives a row's sides, role, indicator, magnitudes and activity", () => {
    assert.deepEqual(factsOf(RICH, named('row', 'cap')), [
      '-5 <= 2 x - 0.5 y <= 10',
      'At least: -5; line 4',
      'At most: 10; line 4',
      'Magnitudes: 0.5 to 2',
      'Activity: in (-inf, 16]; by the bounds alone',
    ]);
    assert.deepEqual(factsOf(RICH, named('row', 'on')), [
      'b = 1 -> x + s >= 1',
      'At least: 1; line 5',
      'Must hold if: b = 1',
      'Magnitudes: 1',
      'Activity: in [0, 14]; by the bounds alone',
    ]);
    assert.deepEqual(factsOf(RICH, { kind: 'row', index: 2, name: '#3' }), [
      'x + y ^ 2 = 4',
      'Equal to: 4; line 6',
      'Quadratic: 1 term',
      'Magnitudes: 1',
      'Linear terms: in [0, 8]; by the bounds alone',
    ]);
    assert.ok(factsOf(RICH, named('row', 'late')).includes('Role: lazy constraint'));
    assert.deepEqual(factsOf(RICH, named('objective', 'gain')).slice(0, 3), [
      '3 x - 2 b + 2 x * y + 7',
      'Sense: maximise; line 1',
      'Constant: 7',
    ]);
    assert.equal(factsOf(MPS, named('objective', 'cost'))[1], 'Sense: minimise; default');
  });

  it("says where a variable's type and bounds come from, and what else uses it", () => {
    assert.deepEqual(factsOf(RICH, named('variable', 'x')), [
      'in [0, 8]',
      'Type: continuous; default',
      'Lower bound: 0; default',
      'Upper bound: 8; line 10',
      'Cost: 3; line 2',
      'In the set: pair (SOS1), with weight 1; line 17',
      'In the product: 2 x * y, in gain; line 2',
    ]);
    assert.deepEqual(factsOf(RICH, named('variable', 'b')), [
      'binary',
      'Type: binary; line 13',
      'Lower bound: 0; from its declaration; line 13',
      'Upper bound: 1; from its declaration; line 13',
      'Cost: -2; line 2',
      'Switches on: on, when it is 1; line 5',
    ]);
    assert.deepEqual(factsOf(MPS, named('variable', 'x')), [
      'integer in [0, 8]',
      'Type: integer; line 8',
      'Lower bound: 0; default',
      'Upper bound: 8; line 17',
      'Cost: 3; line 8',
    ]);
  });

  it("shows a subject's own lines", () => {
    const linesOf = (text: string, subject: Subject) =>
      open(text)
        .ask('excerpt', { subject })
        .map(({ line, text, mark }) => `${line + 1}${mark ? ` ${text.slice(...mark)}` : ''}`);
    assert.deepEqual(linesOf(RICH, named('variable', 's')), ['5 s', '11 2 <= s <= 6', '15 s']);
    assert.deepEqual(linesOf(MPS, named('variable', 'x')), ['8 x', '9', '17 UP bnd x 8']);
    assert.deepEqual(linesOf(MPS, named('row', 'cap')), ['4 cap', '8 cap 2', '11 cap -1', '13 cap 10', '15 cap 4']);
    const long = `min\n obj: x\nst\n long:\n${Array.from({ length: 40 }, (_, i) => ` + x${i}\n`).join('')} >= 1\nend\n`;
    assert.deepEqual(linesOf(long, named('row', 'long')).slice(7), ['11', '12', '43', '44', '45']);
  });

  it('finds a subject again after an edit, or says that it is gone', () => {
    const inspection = open(RICH);
    assert.equal(inspection.ask('detail', { subject: { kind: 'row', index: 0, name: 'late' } })?.subject.index, 3);
    assert.equal(inspection.ask('detail', { subject: { kind: 'row', index: 0, name: 'gone' } }), null);
    assert.equal(inspection.ask('termRange', { subject: named('row', 'cap'), term: named('variable', 'b') }), null);
  });
});

describe('what a place in the text is about', () => {
  it('in LP', () => {
    const text = `Mini|mize\n o|bj: |2 x + y|\n|\nSubject |To\n| c: 3| x + 0 |y <|= 4 \\ no|te\n \\ x| alone\n x + [ |y ^ 2 ] >= 1
Bounds\n |1 <= x <= 5|\n y fr|ee\nGeneral\n x |y\nSOS\n s|et: S1:: |x:1 y:2\nEnd`;
    assert.deepEqual(meanings(text), [
      ...['obj', 'obj', 'x obj', 'y obj', null, null],
      ...['c', 'x c', 'y', 'c', 'c', null, 'y'],
      ...['x', 'x', 'y', 'y', null, 'x'],
    ]);
  });

  it("in lp_solve's language", () => {
    const text = 'm|ax: 2|x + 3y;\nc|1: x + |y <= 4;\nc1: >|= 1;\nx <|= 3;\ni|nt x,|y;';
    assert.deepEqual(meanings(text), ['objective', 'x objective', 'c1', 'y c1', 'c1', 'x', null, 'y']);
  });

  it('in MPS, where a row and a column may share a name', () => {
    const text = MPS.replace(' L cap', '| L cap')
      .replace('COLUMNS', 'COL|UMNS')
      .replace(' x cost 3 cap 2', ' |x co|st |3 cap 2|')
      .replace('rhs cap 10 x 1', 'r|hs cap 10 x |1')
      .replace('cap 4', 'cap |4')
      .replace('UP bnd x 8', 'U|P bnd x 8|');
    assert.deepEqual(meanings(text), ['cap', null, 'x cost', 'cost x', 'x cost', 'x cap', 'cap', 'x', 'cap', 'x', 'x']);
    assert.equal(open(MPS).ask('at', { position: { line: 12, character: 13 } })?.subject.kind, 'row');
  });

  it('in MPS, where a name that comes back is a second column', () => {
    const text = 'NAME\nROWS\n N obj\n L c\nCOLUMNS\n y obj |1\n xy c |2\n y c |3\nRHS\nENDATA\n';
    const [, , twin] = namesIn(open(text.replaceAll('|', '')), 'variable');
    assert.deepEqual(meanings(text), ['y obj', 'xy c', `${twin} c`]);
  });
});

describe("the Inspector's tables", () => {
  it('sort names as people do', () => {
    const names = [
      'a',
      'B',
      'c',
      'x',
      'x(2,9)',
      'x(2,10)',
      'x(10,1)',
      'x1',
      'x02',
      'x10',
      'x10a',
      'x99999999999999999999',
    ];
    assert.deepEqual(namesIn(withVariables([...names].reverse()), 'variable', { sort: 'name' }), names);
  });

  it('match what a regular expression does, with only * and ? special', () => {
    const textOf = (letters: string[], maxLength: number) =>
      fc.array(fc.constantFrom(...letters), { minLength: 1, maxLength }).map((each) => each.join(''));
    const letters = ['a', 'A', 'b', '[', ']', '.', 'é', 'É', '😀', 'a'.repeat(31), 'b'.repeat(70)];
    const names = fc.uniqueArray(textOf(letters, 4), { minLength: 1, maxLength: 20 });
    const property = fc.property(names, fc.array(textOf([...letters, '*', '*', '?'], 4)), (all, searches) => {
      const inspection = withVariables(all.sort());
      for (const search of [...searches, ...all])
        assert.equal(
          inspection.ask('table', { ...TABLE, side: 'variable', search }).total,
          all.filter((name) => searchPattern(search).test(name)).length,
        );
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('find names that count up, whatever stems and endings they share', () => {
    const names = ['x#', 'flow(#)', 'flow(7,#)_a', 'p#_#'].flatMap((form) =>
      Array.from({ length: 1200 }, (_, i) => form.replaceAll('#', `${i}`)),
    );
    const inspection = withVariables(names);
    for (const search of ['1', '11', '101', '9)', ',2', 'x1?', 'x???', '*1?3*', 'f*0)', '*(?)', 'p*5_5*', 'x119'])
      assert.deepEqual(
        namesIn(inspection, 'variable', { search }),
        names.filter((name) => searchPattern(search).test(name)).slice(0, 200),
      );
  });

  it('do not go back on a glob that would stall a regular expression', () => {
    const inspection = withVariables(['a'.repeat(50_000), `${'a'.repeat(50_000)}b`]);
    assert.equal(inspection.ask('table', { ...TABLE, side: 'variable', search: `${'*a'.repeat(40)}*b` }).total, 1);
  });

  it('sort runs that are in order with about two comparisons each', () => {
    const count = 100_000;
    const keyOf = (index: number) => ((Math.floor(index / 5000) * 7) % 20) * 5000 + (index % 5000);
    let comparisons = 0;
    const { entries } = finish(
      sorted(count, (a, b) => {
        comparisons++;
        return keyOf(a) - keyOf(b);
      }),
    );
    assert.ok(entries!.every((index, rank) => keyOf(index) === rank));
    assert.ok(comparisons < 2.1 * count, `${comparisons}`);
  });
});

describe("the Inspector's limits", () => {
  const sizeOf = (answer: unknown) => Buffer.byteLength(JSON.stringify(answer));

  it('keeps every answer under 1 MB, whatever the names and lines', () => {
    const name = (stem: string, i: number) =>
      `${stem}${'語'.repeat(i ? 1500 : 400_000)}${String.fromCharCode(0x4e00 + i)}`;
    const names = Array.from({ length: 250 }, (_, i) => name(String.fromCharCode(0x5e00 + i), i));
    const rows = names.map((each, i) => ` r${each}: 1e-12 ${each} + 1e9 ${names[1 + (i % 200)]} <= 1`);
    const inspection = open(`min\n obj: ${names.join(' + ')}\nst\n${rows.join('\n')}\nend\n`);
    const { objective } = inspection.ask('overview', {});
    const [row, variable] = (['row', 'variable'] as const).map(
      (side) => inspection.ask('table', { ...TABLE, side }).entries[0].subject,
    );
    const answers = [
      inspection.ask('overview', {}),
      inspection.ask('table', { ...TABLE, side: 'row' }),
      inspection.ask('lines', { from: 0, count: 1000 }),
      inspection.ask('coefficients', { rows: [0, 250], columns: [0, 250] }),
      inspection.ask('termRange', { subject: row, term: variable }),
      ...[objective, row, { ...variable, index: 7 }].flatMap((subject) => [
        inspection.ask('detail', { subject }),
        inspection.ask('excerpt', { subject }),
        inspection.ask('terms', { subject, order: 'largest', from: 0, count: 1000 }),
      ]),
    ];
    for (const answer of answers) assert.ok(sizeOf(answer) > 50 && sizeOf(answer) < 1e6, `${sizeOf(answer)}`);
    assert.match(JSON.stringify(inspection.ask('asLp', { rows: [0] })), /more than 1 MB/);
    assert.match(
      JSON.stringify(inspection.ask('asLp', { table: { ...TABLE, side: 'row' } })),
      /250 rows would take more/,
    );
  });

  it('keeps the fullest blocks, where there are too many', () => {
    const word = (i: number) =>
      [...i.toString(15).padStart(2, '0')].map((digit) => 'bcdfghjklmnpqrs'[parseInt(digit, 15)].repeat(2)).join('');
    const words = Array.from({ length: 140 }, (_, i) => word(i));
    const sum = (copy: number) => words.map((each) => `+ 0.1234567890123 ${each}(${copy})`).join(' ');
    const rows = words.flatMap((each) => [1, 2].map((copy) => ` r${each}(${copy}): ${sum(copy)} <= 1\n`));
    const blocks = open(`min\n obj:\nst\n${rows.join('')}end\n`).ask('blocks', {});
    assert.ok(sizeOf(blocks) > 9e5 && sizeOf(blocks) < 1e6, `${sizeOf(blocks)}`);
  });

  it('cuts a file of one line round the place that is asked for', () => {
    const terms = Array.from({ length: 20_000 }, (_, i) => `+ ${i + 2} x${i}`).join(' ');
    const inspection = open(`max: ${terms}; c: ${terms} <= 5; x15000 <= 3;`);
    const subject = named('row', 'c');
    const term = named('variable', 'x15000');
    const [{ text, mark }] = inspection.ask('excerpt', { subject, term });
    assert.equal(text.slice(...mark!), '+ 15002 x15000');
    assert.match(text, /^….{1000}…$/);
    const range = inspection.ask('termRange', { subject, term })!;
    assert.deepEqual(inspection.ask('lines', { from: 0, count: 5, mark: range }), {
      total: 1,
      lines: [{ line: 0, text, mark }],
    });
    assert.equal(inspection.ask('at', { position: range.end })?.term?.name, 'c');
  });

  it('clamps what is out of range, even in a model with nothing in it', () => {
    for (const inspection of [RICH, MPS, '', 'min\nst\nend\n', 'min\n 1e999 x\nst\n c: 1e999 x >= 1\nend'].map((text) =>
      open(text),
    )) {
      finish(inspection.prepare());
      const { objective, statistics } = inspection.ask('overview', {});
      assert.equal(inspection.ask('detail', { subject: objective })?.subject.index, 0);
      for (const odd of [-1, 0.5, 1e15, NaN, Infinity]) {
        const area: Area = { rows: [-odd, odd], columns: [odd, 2] };
        const subject: Subject = { kind: 'row', index: odd, name: 'nobody' };
        assert.equal(inspection.ask('table', { ...TABLE, side: 'row', from: odd, count: odd }).total, statistics.rows);
        assert.equal(inspection.ask('table', { ...TABLE, side: 'row', family: odd }).total, 0);
        assert.equal(inspection.ask('rank', { ...TABLE, side: 'variable', index: odd }), null);
        assert.equal(inspection.ask('detail', { subject }), null);
        assert.deepEqual(inspection.ask('excerpt', { subject, term: subject }), []);
        assert.equal(inspection.ask('termRank', { subject: objective, order: 'largest', term: odd }), null);
        assert.ok(inspection.ask('picture', { ...area, height: odd, width: odd }).length <= statistics.rows * 2);
        assert.equal(inspection.ask('probe', area).count, inspection.ask('coefficients', area).values.length);
        assert.ok(inspection.ask('lines', { from: odd, count: odd }).lines.length <= 1);
        assert.notEqual(inspection.ask('at', { position: { line: odd, character: odd } }), undefined);
        for (const choice of [{ rows: [odd] }, { variable: odd }])
          assert.ok('refusal' in inspection.ask('asLp', choice));
      }
    }
  });

  it('refuses other languages and files that are cut off, and tells of mistakes', () => {
    assert.match(
      JSON.stringify(attempt('edge(1,2).\nreach(X) :- edge(1,X).\n#show reach/1.\n')),
      /not a model in the LP/,
    );
    assert.match(JSON.stringify(attempt(MPS.slice(0, 100))), /refusal.*ENDATA/);
    const { doubts } = open('min\n x\nst\n c: x + >= 1\n').ask('overview', {});
    assert.deepEqual(
      doubts.map(({ range }) => range?.start.line),
      [3, undefined],
    );
    assert.equal(doubts[1].message, 'The file has no `End`, so it may be cut off.');
  });
});

describe('a part as LP', () => {
  it('has the rows that use a variable, and says what it is part of', () => {
    const part = open(RICH, 'file:///models/my%20plan.lp').ask('asLp', { variable: 2 });
    assert.ok('text' in part);
    assert.deepEqual(errorsOf(part.text), []);
    assert.equal(
      part.text,
      `\\ lp-dialect: generic
\\ Part of my plan.lp: 1 of its 4 rows, those that use \`b\`.
\\ The variables have their own bounds, types and costs.
\\ Sets and general constraints are left out.
Maximize
 gain: 3 x - 2 b + 0 s
Subject To
 on: b = 1 -> x + s >= 1
Bounds
 0 <= x <= 8
 2 <= s <= 6
Binaries
 b
Semi-Continuous
 s
End
`,
    );
  });
});
