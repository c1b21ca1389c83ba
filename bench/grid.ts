// A year of a power grid, shaped like the large files that people have: a new name for about every three terms, numbers
// at full precision, and a bound line for most variables.
import { seededRandom } from './generate';

export type Naming = 'named' | 'anonymous';
type Term = [coefficient: number, variable: string];

const HOURS = 8760;
const PLANTS = ['hydro', 'onwind', 'CCGT'];
/** With the bounds of each, or none for the binary. All but the first have one variable for each node and hour. */
const VARIABLES: [stem: string, bounds: [string, string] | undefined][] = [
  ['size', ['+0.0', '+inf']],
  ...PLANTS.map((plant): [string, [string, string]] => [`p_${plant}`, ['+0.0', '+inf']]),
  ['line', ['-1200.0', '+1200.0']],
  ['stored', ['+0.0', '+8000.0']],
  ['pumped', ['-650.0', '+650.0']],
  ['online', undefined],
];
const SIZE = 0;
const OUTPUT = 1;
const LINE = 4;
const STORED = 5;
const PUMPED = 6;
const ONLINE = 7;
const GAS = OUTPUT + PLANTS.indexOf('CCGT');

/**
 * The text, in small pieces. `anonymous` has names such as `c17` and `x42` and a term on each line, as linopy writes;
 * `named` is the same model with a row on each line.
 */
export function* generateGrid(nodes: number, naming: Naming, hours = HOURS, seed = 1): Generator<string> {
  const random = seededRandom(seed);
  const share = (): number => (1 + random(2 ** 30)) / (2 ** 30 + 7);
  const isNamed = naming === 'named';
  const between = isNamed ? ' ' : '\n';
  const indexOf = (node: number, hour: number): string => `(region_${node},${hour})`;
  const x = (kind: number, node: number, hour: number): string =>
    isNamed ? VARIABLES[kind][0] + indexOf(node, hour) : `x${(kind * nodes + node) * hours + hour}`;
  const termText = ([coefficient, variable]: Term): string => `${coefficient < 0 ? '' : '+'}${coefficient} ${variable}`;
  function* each(make: (node: number, hour: number) => string, count = hours): Generator<string> {
    for (let node = 0; node < nodes; node++) for (let hour = 0; hour < count; hour++) yield make(node, hour);
  }
  let rowCount = 0;
  const rows = (stem: string, make: (node: number, hour: number) => [Term[], string]): Generator<string> =>
    each((node, hour) => {
      const [terms, side] = make(node, hour);
      const label = isNamed ? stem + indexOf(node, hour) : `c${rowCount++}`;
      return `${[`${label}:`, ...terms.map(termText), side].join(between)}\n`;
    });
  const earlier = (hour: number): number => (hour || hours) - 1;

  yield 'min\n\nobj:\n';
  yield* each((node, plant) => `${termText([40 + 25 * plant, x(SIZE, node, plant)])}\n`, PLANTS.length);
  for (const [kind, cost] of [
    [OUTPUT, 0.02],
    [OUTPUT + 1, 0.013],
    [GAS, 48.25],
    [ONLINE, 9],
  ])
    yield* each((node, hour) => `${termText([cost, x(kind, node, hour)])}\n`);
  yield '\ns.t.\n\n';
  for (const [plant, name] of PLANTS.entries()) {
    yield* rows(`limit_${name}`, (node, hour) => [
      [
        [1, x(OUTPUT + plant, node, hour)],
        [name === 'CCGT' ? -1 : -share(), x(SIZE, node, plant)],
      ],
      '<= 0',
    ]);
  }
  yield* rows('demand', (node, hour) => [
    [
      ...PLANTS.map((_, plant): Term => [1, x(OUTPUT + plant, node, hour)]),
      [1, x(LINE, node, hour)],
      [-0.97, x(LINE, (node + 1) % nodes, hour)],
      [-1, x(PUMPED, node, hour)],
    ],
    `= ${200 + 700 * share()}`,
  ]);
  yield* rows('reservoir', (node, hour) => [
    [
      [1, x(STORED, node, hour)],
      [-1, x(STORED, node, earlier(hour))],
      [-0.87, x(PUMPED, node, hour)],
    ],
    '= 0',
  ]);
  yield* rows('switch', (node, hour) => [
    [
      [1, x(GAS, node, hour)],
      [-1500, x(ONLINE, node, hour)],
    ],
    '<= 0',
  ]);
  yield* rows('ramping', (node, hour) => [
    [
      [1, x(GAS, node, earlier(hour))],
      [-1, x(GAS, node, hour)],
    ],
    '>= -420',
  ]);
  yield `${isNamed ? 'carbon' : `c${rowCount}`}:\n`;
  yield* each((node, hour) => `${termText([0.00035, x(GAS, node, hour)])}\n`);
  yield `<= ${0.1 * nodes * hours}\n\nbounds\n\n`;
  for (const [kind, [, bounds]] of VARIABLES.entries()) {
    const count = kind === SIZE ? PLANTS.length : hours;
    if (bounds) yield* each((node, hour) => `${bounds[0]} <= ${x(kind, node, hour)} <= ${bounds[1]}\n`, count);
  }
  yield '\nbinary\n\n';
  yield* each((node, hour) => `${x(ONLINE, node, hour)}\n`);
  yield 'end\n';
}
