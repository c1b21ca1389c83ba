import assert from 'node:assert/strict';
import fc from 'fast-check';
import { diffModels, hasDifference } from '../server/src/analysis/diff';
import { rounded } from '../server/src/analysis/diff/numbers';
import { Pairing } from '../server/src/analysis/diff/pairing';
import { readModel } from '../server/src/jobs';
import { ChunkedText } from '../server/src/text/chunked-text';
import { positionsOf } from '../server/src/text/positions';
import { lp } from './support/documents';

function diffOf(before: string, after: string) {
  const read = (text: string) => readModel({ text: new ChunkedText([text]), options: {} });
  return diffModels(read(before), read(after));
}

function check(before: string, after: string, ...expected: string[]) {
  const diff = diffOf(before, after);
  const entries = [diff.constraints, diff.variables].flatMap((group) =>
    (['added', 'removed', 'changed'] as const).flatMap((kind) =>
      Array.from(group[kind], ({ name, details }) => `${kind} ${name}: ${details.join('; ')}`),
    ),
  );
  assert.deepEqual([...entries, ...(diff.objective?.details ?? [])], expected);
  assert.equal(hasDifference(diff), expected.length > 0);
  return diff;
}

describe('the model diff', () => {
  const text = lp({ rows: 'a: x + 2 y >= 1\n b: x - y <= 3\n x + y <= 8' });

  it('is blind to order, spacing, spelling and dialect', () => {
    check(
      text,
      lp({
        objective: 'MIN\n y+1.0x',
        rows: 'y+x<=8\n b: -y\n +x<=30e-1\n a: y + x + y + 1 >= 2',
        bounds: 'y <= 5\n 0 <= x <= 4',
      }),
    );
    check(text, 'min: x + y;\nb: x <= 3 + y;\na: x + 2 y >= 1;\nx + y <= 8;\nx <= 4;\ny <= 5;\n');
  });

  it('says how a row changed, and where it is in both files', () => {
    const changed = text.replace('a: x + 2 y >= 1', '\n a: x + 3 y >= 2');
    const [entry] = check(text, changed, 'changed a: lower side: 1 → 2; coefficient of y: 2 → 3').constraints.changed;
    assert.deepEqual([entry.old?.start, entry.new?.start], [text.indexOf('a:'), changed.indexOf('a:')]);
  });

  it('matches unlabelled rows by content, and counts their repeats', () => {
    check(text, text.replace('<= 8', '<= 9'), 'added null: x + y <= 9', 'removed null: x + y <= 8');
    check(text, text.replace('<= 8', '<= 8\n y + x <= 8'), 'added null: y + x <= 8');
  });

  it('lists variables added, removed and changed', () => {
    check(
      lp({ bounds: 'x <= 4\n gone <= 1' }),
      lp({ bounds: 'x <= 4\n fresh free', rest: 'General\n x' }),
      'added fresh: continuous in (-inf, +inf)',
      'removed gone: continuous in [0, 1]',
      'changed x: continuous in [0, 4] → integer in [0, 4]',
    );
  });

  it('sees the objective, quadratic terms and sets', () => {
    check(
      text,
      text.replace('Minimize\n obj: x', 'Maximize\n obj: 2 x'),
      'minimise → maximise',
      'coefficient of x: 1 → 2',
    );
    check(
      lp({ rows: 'q: [ x * y ] <= 1' }),
      lp({ rows: 'q: [ 2 y * x ] <= 1' }),
      'changed q: coefficient of x * y: 1 → 2',
    );
    check(
      lp({ rest: 'SOS\n s: S1:: x:1 y:2' }),
      lp({ rest: 'SOS\n s: S2:: x:1 y:2' }),
      'changed s: set of type: 1 → 2',
    );
  });

  it('adds up the two orders of a product, and drops what comes to 0', () => {
    check(lp({ rows: 'q: 0 y + [ x * y + 2 y * x + x ^ 2 - x * x ] <= 1' }), lp({ rows: 'q: [ 3 y * x ] <= 1' }));
  });

  it('keeps a member of a set whose weight is 0', () => {
    const sets = (members: string) => lp({ rest: `SOS\n s: S1:: ${members}` });
    check(sets('x:0 y:2'), sets('y:2'), 'changed s: coefficient of x: 0 → 0');
  });

  it('tells rows apart by their role and their condition', () => {
    const conditional = (row: string) => lp({ rows: row, rest: 'Binaries\n b' });
    check(
      conditional('c: b = 1 -> x <= 1'),
      conditional('c: b = 0 -> x <= 1'),
      'changed c: condition: b = 1 -> → b = 0 ->',
    );
    check(
      text,
      text.replace(' b:', 'Lazy Constraints\n b:').replace(' x + y <= 8', ''),
      'removed null: x + y <= 8',
      'changed b: role: none → lazy',
    );
  });

  it('lists rows and sets in the order of the file', () => {
    const added = lp({ rows: 'a: x >= 1\n s: x + 2 y = S1\n b: y >= 1' });
    check(lp({ rows: '' }), added, 'added a: x >= 1', 'added s: x + 2 y (set of type 1)', 'added b: y >= 1');
  });

  it('counts the coefficients that it does not list', () => {
    const objective = (factor: number) =>
      `Min\n ${Array.from({ length: 5000 }, (_, i) => `+ ${factor} v${i}`).join('\n')}`;
    const { details } = diffOf(lp({ objective: objective(2) }), lp({ objective: objective(3) })).objective!;
    assert.deepEqual(details.slice(19), ['coefficient of v19: 2 → 3', '4980 more coefficients']);
  });

  it('finds what a plain comparison of seeded rows finds', () => {
    const term = fc.tuple(fc.constantFrom('x', 'y', 'z'), fc.constantFrom(0, 1, 0.25));
    const row = fc.record({
      label: fc.constantFrom('', '', 'a', 'b', 'c'),
      terms: fc.array(term, { minLength: 1, maxLength: 3 }),
      side: fc.constantFrom('<= 1', '= 1'),
    });
    type Row = typeof row extends fc.Arbitrary<infer T> ? T : never;
    const textOf = (rows: Row[]) =>
      rows.map(
        ({ label, terms, side }) =>
          `${label && `${label}:`} ${terms.map(([name, value]) => `+ ${value} ${name}`).join(' ')} ${side}`,
      );
    const meaningOf = ({ terms, side }: Row) =>
      ['x', 'y', 'z'].map((wanted) => terms.reduce((sum, [name, value]) => sum + (name === wanted ? value : 0), 0)) +
      side;
    const rows = fc.array(row, { maxLength: 12 });
    const property = fc.property(rows, rows, (before, after) => {
      const old = [...before];
      let current = [...after];
      const pairOff = (belong: (was: Row, is: Row) => boolean) => {
        const count = current.length;
        current = current.filter((is) => {
          const twin = old.findIndex((was) => belong(was, is));
          if (twin >= 0) old.splice(twin, 1);
          return twin < 0;
        });
        return count - current.length;
      };
      // Of equal rows, those that kept their place are taken first.
      const stays = (is: Row, i: number) => before[i]?.label === is.label && meaningOf(before[i]) === meaningOf(is);
      for (let i = after.length - 1; i >= 0; i--)
        if (stays(after[i], i)) for (const list of [old, current]) list.splice(i, 1);
      pairOff((was, is) => was.label === is.label && meaningOf(was) === meaningOf(is));
      const changed = pairOff((was, is) => was.label !== '' && was.label === is.label);
      pairOff((was, is) => !was.label && meaningOf(was) === meaningOf(is));
      pairOff((was, is) => !is.label && meaningOf(was) === meaningOf(is));
      const { constraints } = diffOf(lp({ rows: textOf(before).join('\n') }), lp({ rows: textOf(after).join('\n') }));
      assert.deepEqual(
        [constraints.added, constraints.removed].map((list) => Array.from(list, ({ name }) => name ?? '')),
        [current, old].map((list) => list.map(({ label }) => label)),
      );
      assert.equal([...constraints.changed].filter(({ details }) => details.length).length, changed);
      assert.equal(constraints.changed.length, changed);
    });
    fc.assert(property, { seed: 11, numRuns: 1000 });
  });

  it('rounds every number as toPrecision does', () => {
    const decimal = fc.tuple(fc.bigInt(-(10n ** 17n), 10n ** 17n), fc.integer({ min: -28, max: 2 }));
    const numbers = fc.oneof(
      fc.double(),
      decimal.map(([digits, exponent]) => Number(`${digits}e${exponent}`)),
    );
    const property = fc.property(numbers, (value) => assert.equal(rounded(value), Number(value.toPrecision(15)) + 0));
    fc.assert(property, { seed: 11, numRuns: 30_000 });
  });

  it('tries each of many equal rows once', () => {
    const pairing = new Pairing(20_000, 30_000);
    const alike = { takesPart: () => true, hashOf: (item: number) => item % 2 };
    let tries = 0;
    pairing.round(alike, alike, () => ++tries > 0);
    assert.equal(tries, 20_000);
    assert.deepEqual([...pairing.twins.subarray(19_998, 20_001)], [19_998, 19_999, -1]);
  });

  it('pairs no two rows for their hashes alone', () => {
    const pairing = new Pairing(4, 4);
    const colliding = { takesPart: () => true, hashOf: () => 7 };
    pairing.round(colliding, colliding, (before, after) => before === [2, 9, 3, 0][after]);
    assert.deepEqual([...pairing.twins], [2, -1, 3, 0]);
  });
});

describe('the positions of many places', () => {
  it('are read from the text in order, in whatever order they are wanted', () => {
    const text = new ChunkedText(['a row\n'.repeat(5000)]);
    const offsets = Array.from({ length: 5000 }, (_, i) => (i * 7919) % text.length);
    const asked: number[] = [];
    const watched = {
      positionAt(offset: number) {
        asked.push(offset);
        return text.positionAt(offset);
      },
    };
    const positions = offsets.map(positionsOf(watched, () => offsets));
    assert.deepEqual(
      positions,
      offsets.map((offset) => ({ line: Math.floor(offset / 6), character: offset % 6 })),
    );
    assert.deepEqual(
      asked,
      [...offsets].sort((a, b) => a - b),
    );
  });
});
