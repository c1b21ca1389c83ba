// The parts of the Inspector's page that need no browser. test/editor/inspector.test.ts drives the page itself.
import assert from 'node:assert/strict';
import { setImmediate as turn } from 'node:timers/promises';
import fc from 'fast-check';
import { channelsAt } from '../client/src/inspector/colours';
import { moved, START } from '../client/src/inspector/history';
import { Pager } from '../client/src/inspector/lists/pager';
import { ROW_HEIGHT, Scroll } from '../client/src/inspector/lists/scroll';
import { filledNear, nextAlong } from '../client/src/inspector/matrix/cells';
import { contains, Lens, lengthOf, NEAREST } from '../client/src/inspector/matrix/viewport';
import { brief, inFull } from '../client/src/inspector/numbers';
import { MOST_LABELLED } from '../server/src/inspect/queries';

const SEED = { seed: 12, numRuns: 500 };
const selecting = (name) => ({ subject: { kind: 'row', index: 0, name } });

describe("the page's history", () => {
  const after = (...moves) => moves.reduce(moved, START);
  const trail = ({ stops, at }) =>
    stops.map((stop, i) => `${i === at ? '>' : ''}${stop.tab} ${stop.selection?.subject.name ?? '-'}`);
  const open = (name) => ({ go: { tab: 'details', selection: selecting(name) } });

  it('goes back and forward, and a new step drops what lay ahead', () => {
    const back = { by: -1 };
    assert.deepEqual(trail(after(open('a'), open('b'), back)), ['overview -', '>details a', 'details b']);
    assert.deepEqual(trail(after(open('a'), open('b'), back, open('c'))), ['overview -', 'details a', '>details c']);
    assert.deepEqual(trail(after(back, open('a'), { by: 1 }, open('a'))), ['overview -', '>details a']);
  });

  it("keeps chosen details behind a run of the cursor's moves, and never changes tab for them", () => {
    const follow = (name) => ({ follow: selecting(name) });
    assert.deepEqual(trail(after(follow('a'), follow('b'))), ['>overview b']);
    assert.deepEqual(trail(after(open('a'), follow('b'), follow('c'))), ['overview -', 'details a', '>details c']);
  });
});

describe("the page's lists", () => {
  it('can show any row of any list, in an element that a browser can lay out', () => {
    const lists = fc.record({ total: fc.integer({ min: 1, max: 1e8 }), height: fc.integer({ min: 30, max: 2000 }) });
    fc.assert(
      fc.property(lists, fc.nat(), fc.nat(), ({ total, height }, anyRow, start) => {
        const scroll = new Scroll(total, height);
        const row = anyRow % total;
        const offset = scroll.showing(row, scroll.within(start));
        assert.ok(offset <= row * ROW_HEIGHT && (row + 1) * ROW_HEIGHT <= offset + height);
        assert.ok(scroll.travel + height < 17e6);
        assert.equal(scroll.rowsAt(scroll.offsetAt(0))[0], 0);
        assert.equal(scroll.rowsAt(scroll.offsetAt(scroll.travel))[1], total);
        assert.ok(Math.abs(scroll.offsetAt(scroll.scrollTopAt(offset)) - offset) <= 1);
      }),
      SEED,
    );
  });

  function pagerOf() {
    const asked = [];
    const errors = [];
    const pager = new Pager(
      () => undefined,
      (error) => errors.push(error.message),
    );
    const use = (key) =>
      pager.use(key, async ({ from, count }) => {
        asked.push(`${key} ${from}`);
        if (key === 'bad') throw new Error('No.');
        return { total: 1e7, items: Array.from({ length: count }, (_, i) => `${key} ${from + i}`) };
      });
    return { pager, use, asked, errors };
  }

  it('asks for nothing that a drag has passed, and lets far pages go', async () => {
    const { pager, use, asked } = pagerOf();
    use('a');
    for (let first = 0; first <= 5e6; first += 1000) pager.want(first, first + 30);
    await turn();
    assert.deepEqual(asked, ['a 0', 'a 5000000']);
    assert.equal(pager.at(5_000_029), 'a 5000029');
    for (let first = 1000; first < 3000; first += 100) {
      pager.want(first, first + 30);
      await turn();
    }
    assert.equal(pager.at(5_000_029), undefined);
  });

  it('never takes an earlier search for the latest, and does not retry one that failed', async () => {
    const { pager, use, asked, errors } = pagerOf();
    for (const key of ['a', 'ab', 'abc']) {
      use(key);
      pager.want(90, 120);
    }
    assert.equal(pager.isCurrent, false);
    await turn();
    assert.deepEqual([pager.isCurrent, pager.at(99), pager.at(100)], [true, 'abc 99', 'abc 100']);
    use('bad');
    for (let times = 0; times < 3; times++) {
      pager.want(0, 10);
      await turn();
    }
    assert.deepEqual(asked, ['a 0', 'abc 0', 'abc 100', 'bad 0']);
    assert.deepEqual([errors, pager.isCurrent], [['No.'], false]);
  });
});

describe("the page's matrix", () => {
  const stretch = fc
    .tuple(fc.nat(1e7), fc.oneof(fc.nat(80), fc.nat(3e7)))
    .map(([from, more]) => [from, from + 1 + more]);
  const frames = fc.record({ rows: stretch, columns: stretch });
  const sizes = fc.record({ width: fc.integer({ min: 1, max: 5000 }), height: fc.integer({ min: 1, max: 3000 }) });

  it('zooms from the whole of any frame down to any one coefficient, with its names', () => {
    fc.assert(
      fc.property(frames, sizes, fc.nat(), fc.nat(), (frame, size, row, column) => {
        const point = [
          frame.rows[0] + (row % lengthOf(frame.rows)),
          frame.columns[0] + (column % lengthOf(frame.columns)),
        ];
        const middle = point.map((at) => at + 0.5);
        let lens = new Lens(frame, size, { zoom: 1 });
        assert.deepEqual(lens.area, { ...frame });
        for (const factor of [8, 1.1, 8, NEAREST]) {
          lens = new Lens(frame, size, lens.zoomed(factor, middle));
          const { rows, columns } = lens.area;
          assert.ok(contains(lens.area, point));
          assert.ok(contains(frame, [rows[0], columns[0]]) && contains(frame, [rows[1] - 1, columns[1] - 1]));
          assert.ok(!lens.isLabelled || Math.max(lengthOf(rows), lengthOf(columns)) <= MOST_LABELLED);
        }
        assert.ok(lens.isLabelled);
      }),
      SEED,
    );
  });

  it("finds the positions of a picture's cell as the picture placed them", () => {
    fc.assert(
      fc.property(frames, fc.nat(), fc.nat(), (area, row, column) => {
        const [height, width] = [Math.min(lengthOf(area.rows), 37), Math.min(lengthOf(area.columns), 50)];
        const [down, across] = [row % lengthOf(area.rows), column % lengthOf(area.columns)];
        const cellOf = (y, x) =>
          Math.floor((y * height) / lengthOf(area.rows)) * width + Math.floor((x * width) / lengthOf(area.columns));
        const shades = new Uint8Array(height * width);
        shades[cellOf(down, across)] = 128;
        const found = filledNear({ ...area, height, width, shades }, [area.rows[0], area.columns[0]]);
        assert.ok(contains(found, [area.rows[0] + down, area.columns[0] + across]));
        for (const end of [0, 1]) {
          const corner = cellOf(found.rows[end] - end - area.rows[0], found.columns[end] - end - area.columns[0]);
          assert.equal(corner, cellOf(down, across));
        }
      }),
      SEED,
    );
  });

  it('reaches every block with the arrows', () => {
    const layouts = fc.uniqueArray(fc.tuple(fc.nat(12), fc.nat(12)), { minLength: 1, maxLength: 40, selector: String });
    fc.assert(
      fc.property(layouts, (points) => {
        const reached = new Set([0]);
        const directions = [-1, 1].flatMap((step) => [
          [step, 0],
          [0, step],
        ]);
        for (const from of reached)
          for (const direction of directions) reached.add(nextAlong(points, points[from], direction) ?? from);
        assert.equal(reached.size, points.length);
      }),
      SEED,
    );
  });

  it("has colours on which a cell's number can be read, by WCAG's contrast of 4.5", () => {
    const linear = (channel) =>
      channel / 255 <= 0.04045 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
    for (let power = -20; power <= 20; power += 0.25) {
      const [red, green, blue] = channelsAt(power).map(linear);
      const contrast = (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05) / (linear(0x11) + 0.05);
      assert.ok(contrast >= 4.5, `1e${power}: ${contrast}`);
    }
  });
});

describe("the page's numbers", () => {
  it('are short, and keep every digit before the point', () => {
    const values = [0, -1, 0.000198, 0.0123456, 123456.7, 1e6, -1234567, 5e-324];
    assert.deepEqual(
      values.map((value) => brief(value)),
      ['0', '-1', '1.98e-4', '0.0123', '123457', '1e6', '-1.23e6', '5e-324'],
    );
  });

  it('are in full the very number', () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => Number(inFull(value)) === value),
      SEED,
    );
  });
});
