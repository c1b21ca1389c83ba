// Textbook models over time.
import { minus, times, upTo, type Recipe } from './writer';

export const PLANNING: Record<string, Recipe> = {
  'lot sizing'(m) {
    const items = m.set(3, 8);
    const periods = m.set(4, 12);
    const make = m.variable('make', '', () => m.random(4));
    const stock = m.variable('stock', '', () => m.datum());
    const setup = m.variable('setup', 'Binary', () => m.datum());
    for (const i of items) {
      for (const t of periods) {
        m.row('balance', [t ? stock(i, t - 1) : '', make(i, t), minus(stock(i, t))], '=', m.random(5) && m.datum());
        m.row('force', [make(i, t), minus(setup(i, t), m.datum(900))], '<=', 0);
      }
    }
    const hours = items.map(() => 1 + m.random(3));
    for (const t of periods)
      m.row(
        'hours',
        items.map((i) => times(hours[i], make(i, t))),
        '<=',
        400,
      );
  },
  'unit commitment'(m) {
    const units = m.set(3, 7);
    const hours = m.set(6, 14);
    const power = m.variable('power', '', () => m.datum());
    const on = m.variable('on', 'Binary', () => m.datum());
    const start = m.variable('start', 'Binary', () => m.datum());
    const stop = m.variable('stop', 'Binary');
    const reserve = m.variable('reserve');
    for (const g of units) {
      const window = 1 + m.random(4);
      const least = m.random(4) * 10;
      for (const t of hours) {
        const recent = hours.slice(Math.max(0, t - window + 1), t + 1);
        m.row('most', [power(g, t), reserve(g, t), minus(on(g, t), 90)], '<=', 0);
        m.row('least', [power(g, t), minus(on(g, t), least)], '>=', 0);
        m.row('logic', [on(g, t), t ? minus(on(g, t - 1)) : '', minus(start(g, t)), stop(g, t)], '=', t ? 0 : g % 2);
        m.row('up', [recent.map((s) => start(g, s)), minus(on(g, t))], '<=', 0);
        m.row('down', [recent.map((s) => stop(g, s)), on(g, t)], '<=', 1);
        if (t) m.row('rise', [power(g, t), minus(power(g, t - 1))], '<=', 30);
        if (t) m.row('fall', [power(g, t - 1), minus(power(g, t))], '<=', 30);
      }
    }
    for (const t of hours) {
      m.row(
        'load',
        units.map((g) => power(g, t)),
        '=',
        m.datum(200),
      );
      m.row(
        'spare',
        units.map((g) => reserve(g, t)),
        '>=',
        20,
      );
    }
  },
  'maintenance by week'(m) {
    const machines = m.set(3, 6);
    const weeks = m.set(8, 16);
    const output = m.variable('output', '', () => -m.datum());
    const idle = m.variable('idle', 'Binary');
    const begin = m.variable('begin', 'Binary', () => 5);
    const wear = m.variable('wear');
    for (const t of weeks) {
      for (const k of machines) {
        const recent = weeks.slice(Math.max(0, t - 2), t + 1);
        m.row('lasts', [recent.map((s) => begin(k, s)), minus(idle(k, t))], '=', 0);
        m.row('halt', [output(k, t), times(40, idle(k, t))], '<=', 40);
        const worn = [minus(output(k, t), 0.1), times(99, begin(k, t))];
        m.row('ages', [wear(k, t), t ? minus(wear(k, t - 1)) : '', worn], '>=', t ? 0 : 3);
        m.row('safe', [wear(k, t)], '<=', 20);
      }
      m.row(
        'crew',
        machines.map((k) => idle(k, t)),
        '<=',
        2,
      );
    }
  },
  'power flow'(m) {
    const buses = m.set(5, 12);
    const lines = [...buses, ...m.set(2, 6)].map((b) => [b % buses.length, (b + 1 + m.random(3)) % buses.length]);
    const plants = m.set(4, 9).map(() => m.random(buses.length));
    const power = m.variable('power', '0 <= # <= 80', (g) => g % 3);
    const flow = m.variable('flow', '# free');
    const angle = m.variable('angle', '# free');
    const shed = m.variable('shed', '', () => 1000);
    const loads = buses.map(() => m.random(3) && m.datum());
    for (const t of m.set(3, 8)) {
      for (const b of buses) {
        const made = plants.map((bus, g) => (bus === b ? power(g, t) : ''));
        const moved = lines.map(([from, to], l) => times(Number(to === b) - Number(from === b), flow(l, t)));
        m.row('node', [made, moved, loads[b] ? shed(b, t) : ''], '=', loads[b]);
      }
      for (const [l, [from, to]] of lines.entries()) {
        m.row('ohm', [flow(l, t), minus(angle(from, t), 7), times(7, angle(to, t))], '=', 0);
        m.row('forward', [flow(l, t)], '<=', 60);
        m.row('backward', [flow(l, t)], '>=', -60);
      }
      m.row('reference', [angle(0, t)], '=', 0);
    }
  },
  'storage investment'(m) {
    const zones = m.set(2, 4);
    const hours = m.set(8, 20);
    const plants = m.set(2, 4);
    const built = m.variable('built', '', () => m.datum());
    const energy = m.variable('energy', '', () => 9);
    const rating = m.variable('rating', '', () => 7);
    const output = m.variable('output', '', (z, k) => k);
    const [charge, release, level] = ['charge', 'release', 'level'].map((stem) => m.variable(stem));
    for (const z of zones) {
      for (const k of plants)
        for (const t of hours)
          m.row('weather', [output(z, k, t), minus(built(z, k), k ? 1 : m.random(5) / 4)], '<=', 0);
      for (const t of hours) m.row('full', [level(z, t), minus(energy(z))], '<=', 0);
      for (const t of hours) m.row('intake', [charge(z, t), minus(rating(z))], '<=', 0);
      for (const t of hours) m.row('outlet', [release(z, t), minus(rating(z))], '<=', 0);
      for (const t of hours) {
        const moved = [minus(charge(z, t), 0.9), times(1.1, release(z, t))];
        m.row('carry', [level(z, t), t ? minus(level(z, t - 1)) : '', moved], '=', t ? 0 : 5);
      }
      for (const t of hours)
        m.row('meet', [plants.map((k) => output(z, k, t)), release(z, t), minus(charge(z, t))], '=', m.datum());
    }
    m.row(
      'carbon',
      zones.map((z) => hours.map((t) => times(0.4, output(z, 1, t)))),
      '<=',
      99,
    );
  },
  workforce(m) {
    const skills = m.set(3, 5);
    const years = m.set(4, 9);
    const staff = m.variable('staff');
    const hire = m.variable('hire', '0 <= # <= 500');
    const [fire, idle, part] = ['fire', 'idle', 'part'].map((stem) => m.variable(stem, '', () => m.datum()));
    for (const t of years) {
      for (const s of skills) {
        const kept = t ? minus(staff(s, t - 1), 0.9) : '';
        m.row('continuity', [staff(s, t), kept, minus(hire(s, t), 0.8), fire(s, t)], '=', t ? 0 : m.datum());
      }
    }
    for (const t of years)
      for (const s of skills) m.row('need', [staff(s, t), minus(idle(s, t)), minus(part(s, t), 0.5)], '=', m.datum());
    for (const t of years)
      m.row(
        'surplus',
        skills.map((s) => idle(s, t)),
        '<=',
        150,
      );
  },
  rostering(m) {
    const nurses = m.set(5, 9);
    const days = m.set(5, 10);
    const shifts = upTo(3);
    const works = m.variable('works', 'Binary', () => m.random(4));
    const short = m.variable('short', '', () => 100);
    for (const d of days)
      for (const s of shifts) m.row('cover', [nurses.map((n) => works(n, d, s)), short(d, s)], '>=', 1 + m.random(3));
    for (const n of nurses) {
      for (const d of days)
        m.row(
          'once',
          shifts.map((s) => works(n, d, s)),
          '<=',
          1,
        );
      for (const d of days.slice(1)) m.row('rest', [works(n, d - 1, 2), works(n, d, 0)], '<=', 1);
      const all = days.map((d) => shifts.map((s) => works(n, d, s)));
      m.row('most', all, '<=', 6);
      m.row('least', all, '>=', 3);
    }
  },
  blending(m) {
    const oils = m.set(4, 7);
    const hardness = oils.map(() => m.datum(9));
    const [buy, store] = ['buy', 'store'].map((stem) => m.variable(stem, '', () => m.datum()));
    const use = m.variable('use');
    const food = m.variable('food', '', () => -150);
    const chosen = m.variable('chosen', 'Binary');
    const months = m.set(4, 8);
    for (const t of months) {
      for (const i of oils)
        m.row('stock', [t ? store(i, t - 1) : '', buy(i, t), minus(use(i, t)), minus(store(i, t))], '=', t ? 0 : -500);
      const blend = oils.map((i) => times(hardness[i], use(i, t)));
      m.row('hard', [blend, minus(food(t), 6)], '<=', 0);
      m.row('soft', [blend, minus(food(t), 3)], '>=', 0);
      m.row('mass', [oils.map((i) => use(i, t)), minus(food(t))], '=', 0);
      for (const i of oils) m.row('if', [use(i, t), minus(chosen(i, t), 200)], '<=', 0);
      m.row(
        'few',
        oils.map((i) => chosen(i, t)),
        '<=',
        3,
      );
    }
    for (const i of oils) m.row('final', [store(i, months.length - 1)], '=', 500);
  },
  'two stages'(m) {
    const crops = m.set(3, 6);
    const area = m.variable('area', '', () => m.datum());
    const buy = m.variable('buy', '', () => m.datum());
    const sell = m.variable('sell', '', () => -m.datum());
    const excess = m.variable('excess', '', () => 2);
    const risk = m.variable('risk', '# free', () => 1);
    m.row(
      'land',
      crops.map((c) => area(c)),
      '<=',
      500,
    );
    for (const s of m.set(5, 15)) {
      for (const c of crops) {
        m.row('feed', [times(m.datum(), area(c)), c ? buy(c, s) : '', minus(sell(c, s))], '>=', c && 200);
        m.row('quota', [sell(c, s)], '<=', 6000);
      }
      m.row('tail', [excess(s), risk(0), crops.map((c) => times(m.datum(), sell(c, s)))], '>=', 0);
    }
  },
  'supply chain'(m) {
    const [plants, depots, shops, goods] = [m.set(2, 4), m.set(3, 5), m.set(5, 10), m.set(2, 4)];
    const [inbound, outbound] = ['inbound', 'outbound'].map((stem) => m.variable(stem, '', () => m.datum()));
    const open = m.variable('open', 'Binary', () => m.datum());
    for (const p of plants)
      for (const k of goods)
        m.row(
          'supply',
          depots.map((d) => inbound(p, d, k)),
          '<=',
          m.datum(),
        );
    for (const d of depots) {
      for (const k of goods)
        m.row('through', [plants.map((p) => inbound(p, d, k)), shops.map((s) => minus(outbound(d, s, k)))], '=', 0);
      m.row('room', [...goods.map((k) => shops.map((s) => outbound(d, s, k))), minus(open(d), 300)], '<=', 0);
    }
    for (const s of shops)
      for (const k of goods)
        m.row(
          'demand',
          depots.map((d) => outbound(d, s, k)),
          '>=',
          m.random(9),
        );
  },
  'cost curves'(m) {
    const units = m.set(3, 6);
    const hours = m.set(4, 10);
    const power = m.variable('power', '0 <= # <= 90');
    const cost = m.variable('cost', '', () => 1);
    const signs = m.set(4, 8).map(() => units.map(() => (m.random(9) - 4) / 5));
    for (const g of units)
      for (const t of hours)
        for (const k of upTo(3)) m.row('piece', [cost(g, t), minus(power(g, t), k + 1)], '>=', -k * 9);
    for (const t of hours)
      m.row(
        'load',
        units.map((g) => power(g, t)),
        '=',
        m.datum(),
      );
    for (const line of signs)
      for (const t of hours)
        m.row(
          'line',
          units.map((g) => times(line[g], power(g, t))),
          '<=',
          40,
        );
  },
};
