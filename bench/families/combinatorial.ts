// Textbook models of choice.
import { minus, times, upTo, type Recipe } from './writer';

export const COMBINATORIAL: Record<string, Recipe> = {
  assignment(m) {
    const all = m.set(6, 14);
    const x = m.variable('x', 'Binary', () => m.datum());
    for (const i of all)
      m.row(
        'worker',
        all.map((j) => x(i, j)),
        '=',
        1,
      );
    for (const j of all)
      m.row(
        'task',
        all.map((i) => x(i, j)),
        '=',
        1,
      );
  },
  'facility location'(m) {
    const sites = m.set(3, 8);
    const loads = m.set(8, 20).map(() => 1 + m.random(9));
    const open = m.variable('open', 'Binary', () => m.datum());
    const serve = m.variable('serve', '0 <= # <= 1', () => m.random(20));
    for (const j of loads.keys())
      m.row(
        'served',
        sites.map((i) => serve(i, j)),
        '=',
        1,
      );
    for (const i of sites) {
      m.row('size', [loads.map((load, j) => times(load, serve(i, j))), minus(open(i), 60)], '<=', 0);
      for (const j of loads.keys()) m.row('link', [serve(i, j), minus(open(i))], '<=', 0);
    }
  },
  routing(m) {
    const stops = m.set(5, 8);
    const vans = m.set(2, 3);
    const arc = m.variable('arc', 'Binary', () => m.datum());
    const time = m.variable('time');
    const others = (i: number): number[] => stops.filter((j) => j !== i);
    for (const i of stops.slice(1))
      m.row(
        'visit',
        vans.map((k) => others(i).map((j) => arc(i, j, k))),
        '=',
        1,
      );
    for (const k of vans) {
      m.row(
        'leave',
        others(0).map((j) => arc(0, j, k)),
        '=',
        1,
      );
      for (const i of stops)
        m.row(
          'pass',
          others(i).map((j) => [arc(i, j, k), minus(arc(j, i, k))]),
          '=',
          0,
        );
      m.row(
        'load',
        stops.slice(1).map((i) => others(i).map((j) => times(i, arc(i, j, k)))),
        '<=',
        30,
      );
    }
    for (const k of vans)
      for (const i of stops)
        for (const j of others(i))
          if (j) m.row('order', [time(i), minus(time(j)), times(99, arc(i, j, k))], '<=', m.datum());
    for (const i of stops) {
      m.row('early', [time(i)], '>=', m.random(4));
      m.row('late', [time(i)], '<=', m.datum());
    }
  },
  salesman(m) {
    const cities = m.set(7, 12);
    const arc = m.variable('arc', 'Binary', () => m.datum());
    const rank = m.variable('rank', '1 <= # <= 20');
    const others = (i: number): number[] => cities.filter((j) => j !== i);
    for (const i of cities)
      m.row(
        'out',
        others(i).map((j) => arc(i, j)),
        '=',
        1,
      );
    for (const i of cities)
      m.row(
        'in',
        others(i).map((j) => arc(j, i)),
        '=',
        1,
      );
    for (const i of cities)
      for (const j of others(i)) if (i && j) m.row('tour', [rank(i), minus(rank(j)), times(20, arc(i, j))], '<=', 19);
  },
  'job shop'(m) {
    const jobs = m.set(4, 6);
    const machines = m.set(3, 5);
    const start = m.variable('start');
    const span = m.variable('span', '', () => 1);
    const first = m.variable('first', 'Binary');
    for (const j of jobs) {
      const route = machines.map((k) => (k + j) % machines.length);
      for (const k of machines.slice(1))
        m.row('after', [start(j, route[k]), minus(start(j, route[k - 1]))], '>=', m.datum());
      m.row('done', [span(0), minus(start(j, route[route.length - 1]))], '>=', m.datum());
    }
    for (const k of machines) {
      for (const j of jobs) {
        for (const i of upTo(j)) {
          m.row('either', [start(i, k), minus(start(j, k)), times(999, first(i, j, k))], '>=', m.datum());
          m.row('or', [start(j, k), minus(start(i, k)), minus(first(i, j, k), 999)], '>=', m.datum() - 999);
        }
      }
    }
  },
  'network design'(m) {
    const nodes = m.set(6, 10);
    const arcs = nodes.flatMap((i) => nodes.filter((j) => j !== i && (j === i + 1 || !m.random(4))).map((j) => [i, j]));
    const goods = m.set(3, 6);
    const flow = m.variable('flow', '', () => m.datum());
    const build = m.variable('build', 'Binary', () => m.datum());
    for (const k of goods) {
      for (const i of nodes) {
        const net = arcs.map(([from, to], a) => times(Number(from === i) - Number(to === i), flow(a, k)));
        m.row('conserve', net, '=', 7 * (Number(i === k) - Number(i === (k + 3) % nodes.length)));
      }
    }
    for (const a of arcs.keys()) m.row('bundle', [goods.map((k) => flow(a, k)), minus(build(a), 20)], '<=', 0);
    for (const a of arcs.keys()) for (const k of goods) m.row('strong', [flow(a, k), minus(build(a), 7)], '<=', 0);
  },
  colouring(m) {
    const nodes = m.set(8, 14);
    const colours = m.set(3, 5);
    const has = m.variable('has', 'Binary');
    const used = m.variable('used', 'Binary', () => 1);
    for (const i of nodes)
      m.row(
        'one',
        colours.map((c) => has(i, c)),
        '=',
        1,
      );
    for (const j of nodes)
      for (const i of upTo(j))
        if (!m.random(3)) for (const c of colours) m.row('edge', [has(i, c), has(j, c), minus(used(c))], '<=', 0);
    for (const c of colours.slice(1)) m.row('order', [used(c), minus(used(c - 1))], '<=', 0);
  },
  covering(m) {
    const sets = m.set(20, 40);
    const pick = m.variable('pick', 'Binary', () => m.datum());
    for (let element = m.datum() + 20; element > 0; element--)
      m.row(
        'cover',
        sets.map((j) => (m.random(9) ? '' : pick(j))),
        '>=',
        1,
      );
    for (const j of sets) for (const i of upTo(j)) if (!m.random(12)) m.row('clash', [pick(i), pick(j)], '<=', 1);
    m.row(
      'budget',
      sets.map((j) => times(m.datum(), pick(j))),
      '<=',
      300,
    );
  },
  'products of binaries'(m) {
    const items = m.set(6, 10);
    const x = m.variable('x', 'Binary', () => m.random(9) - 4);
    const both = m.variable('both', '', () => m.random(9) - 4);
    for (const j of items) {
      for (const i of upTo(j)) {
        m.row('left', [both(i, j), minus(x(i))], '<=', 0);
        m.row('right', [both(i, j), minus(x(j))], '<=', 0);
        m.row('joint', [x(i), x(j), minus(both(i, j))], '<=', 1);
      }
    }
    for (const k of m.set(2, 5))
      m.row(
        'weight',
        items.map((i) => times(m.random(9), x(i))),
        '<=',
        20 + k,
      );
  },
  regression(m) {
    const features = m.set(3, 7);
    const weight = m.variable('weight', '# free');
    const error = m.variable('error', '', () => 1);
    const used = m.variable('used', 'Binary');
    for (const i of m.set(15, 40)) {
      const fit = features.map((j) => times((m.random(19) - 9) / 4, weight(j)));
      const target = m.random(21) - 10;
      m.row('over', [fit, minus(error(i))], '<=', target);
      m.row('under', [fit, error(i)], '>=', target);
    }
    for (const j of features) m.row('above', [weight(j), minus(used(j), 50)], '<=', 0);
    for (const j of features) m.row('below', [minus(weight(j)), minus(used(j), 50)], '<=', 0);
    m.row(
      'sparse',
      features.map((j) => used(j)),
      '<=',
      3,
    );
  },
  timetable(m) {
    const [courses, rooms, slots] = [m.set(6, 10), m.set(2, 4), m.set(4, 7)];
    const held = m.variable('held', 'Binary', () => m.random(3));
    for (const c of courses)
      m.row(
        'lectures',
        rooms.map((r) => slots.map((s) => held(c, r, s))),
        '=',
        1 + m.random(3),
      );
    for (const r of rooms)
      for (const s of slots)
        m.row(
          'room',
          courses.map((c) => held(c, r, s)),
          '<=',
          1,
        );
    for (const teacher of upTo(3)) {
      const own = courses.filter((c) => c % 3 === teacher);
      for (const s of slots)
        m.row(
          'teacher',
          own.map((c) => rooms.map((r) => held(c, r, s))),
          '<=',
          1,
        );
    }
  },
  'random sparse'(m) {
    const columns = m.set(30, 60);
    const x = m.variable('x', '', () => m.random(9) - 2);
    for (const i of m.set(30, 80))
      m.row(
        'limit',
        columns.map((j) => (m.random(12) ? '' : times(m.random(9) - 3, x(j)))),
        '<=',
        i % 7,
      );
  },
};
