// The Inspector's wording, its places in the text, and its searches.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sortedByKeys } from '../server/src/inspect/key-sort';
import { pageOf, sorted } from '../server/src/inspect/order';
import type { Subject } from '../server/src/inspect/queries';
import { ChunkedText } from '../server/src/text/chunked-text';
import { finish } from '../server/src/text/work';
import { errorsOf } from './support/documents';
import { searchPattern } from './support/inspect-checks';
import { MPS, named, namesIn, open, RICH, TABLE } from './support/inspect-models';

const withVariables = (names: string[]) =>
  open(`NAME\nROWS\n N obj\nCOLUMNS\n${names.map((name) => ` ${name} obj 1\n`).join('')}RHS\nENDATA\n`);

function factsOf(text: string, subject: Subject) {
  const { algebra, facts } = open(text).ask('detail', { subject })!;
  const said = facts.map(({ label, value, origin, within, range }) =>
    [`${label}: ${value}`, origin, within && `in ${within.name}`, range && `line ${range.start.line + 1}`]
      .filter(Boolean)
      .join('; '),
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
      'In the product: 2 x * y; in gain; line 2',
    ]);
    assert.deepEqual(factsOf(RICH, named('variable', 'b')), [
      'binary',
      'Type: binary; line 13',
      'Lower bound: 0; from its declaration; line 13',
      'Upper bound: 1; from its declaration; line 13',
      'Cost: -2; line 2',
      'Indicator: when it is 1; in on; line 5',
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

  it('finds a row without a label by what it says, and by its place if it is the one that was edited', () => {
    const textOf = (...rows) => `min\n x\nst\n${rows.join('\n')}\nend\n`;
    const [first, second] = open(textOf('x + y >= 1', 'x + z >= 1'))
      .ask('table', { ...TABLE, side: 'row' })
      .entries.map(({ subject }) => subject);
    const after = (...rows) =>
      open(textOf(...rows))
        .ask('find', { subjects: [first, second] })
        .map(({ name }) => name);
    assert.deepEqual(after('w >= 0', 'x + y >= 2', 'x + y >= 1', 'x + z >= 1'), ['#3', '#4']);
    assert.deepEqual(after('x + y >= 1', 'x + z >= 7'), ['#1', '#2']);
  });

  it('keeps the ending of a name that is too long to show', () => {
    const stem = 'long_'.repeat(100);
    const inspection = open(`min\n ${stem}1 + ${stem}2\nend\n`);
    const [, { subject }] = inspection.ask('table', { ...TABLE, side: 'variable' }).entries;
    assert.match(subject.name, /^long_.{144}….{48}_2$/);
    assert.equal(inspection.ask('detail', { subject: { ...subject, index: 0 } })?.subject.index, 1);
  });

  it('leads to both ends of each range', () => {
    const inspection = open(
      'min\n cost: 3 x - 0.5 y + 9 z\nst\n a: 0 z + 2 x >= -40\n b: x - 0.01 y <= 0.2\n c: y - 70 z = 0\nbounds\n -6 <= x <= 5\n y <= 4\nend\n',
    );
    const ends = (part) =>
      ['smallest', 'largest'].map((end) => {
        const { subject, term } = inspection.ask('extreme', { part, end });
        return [subject.name, term?.name].join(' ').trim();
      });
    assert.deepEqual(['matrix', 'objective', 'rhs', 'bounds'].map(ends), [
      ['b y', 'c z'],
      ['y cost', 'z cost'],
      ['b', 'a'],
      ['y', 'x'],
    ]);
    assert.equal(open('min\n x\nend\n').ask('extreme', { part: 'matrix', end: 'largest' }), null);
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

  it('are found alike before and after names that take turns are put in order', () => {
    const names = Array.from({ length: 3000 }, (_, i) => `${i % 2 ? 'flow' : 'x'}_${(i * 7919) % 3001}`);
    const inspection = withVariables(names);
    for (const isPrepared of [false, true]) {
      if (isPrepared) finish(inspection.prepare());
      for (const search of ['299', 'x_1?', '*w*77', '*_3000', 'q']) {
        const { entries } = inspection.ask('table', { ...TABLE, side: 'variable', search });
        assert.deepEqual(
          entries.map(({ subject }) => subject.name),
          names.filter((name) => searchPattern(search).test(name)),
        );
      }
    }
  });

  it('sort any numbers as the language does, with ties in their own order either way', () => {
    const number = fc.oneof(fc.constantFrom(0, -0, 1, -1, Infinity, -Infinity), fc.double({ noNaN: true }));
    const lists = fc.array(fc.tuple(number, fc.integer({ min: 1, max: 3 })), { maxLength: 40 });
    const check = (keys: number[]) => {
      const compare = (a, b) => Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]);
      for (const order of [finish(sortedByKeys(Float64Array.from(keys))), finish(sorted(keys.length, compare))]) {
        for (const sign of [1, -1]) {
          const expected = [...keys.keys()].sort((a, b) => sign * compare(a, b));
          assert.deepEqual(pageOf({ order, isDescending: sign < 0 }, 0, keys.length), expected);
        }
      }
    };
    fc.assert(
      fc.property(lists, (runs) => check(runs.flatMap(([key, times]) => Array(times).fill(key)))),
      { seed: 3, numRuns: 300 },
    );
    check(Array.from({ length: 150_000 }, (_, i) => Math.sin(i % 7 ? i % 5000 : 1) * 10 ** (i % 3)));
  });

  it('sort runs that are in order with about one comparison each', () => {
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
    assert.ok(comparisons < 1.1 * count, `${comparisons}`);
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
