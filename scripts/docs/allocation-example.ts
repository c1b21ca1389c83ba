// Generates examples/allocation.lp: customers are allocated to depots, each of which costs money to open.
import { seededRandom } from '../../bench/generate';
import { termTexts, wrap, type NamedTerm } from '../../server/src/dialects/writing';

const UNSERVED_COST = 900;

export function allocationModel(depotCount = 20, customerCount = 60): string {
  const random = seededRandom(5);
  const points = (count: number): [number, number][] => Array.from({ length: count }, () => [random(200), random(200)]);
  const [depots, customers] = [points(depotCount), points(customerCount)];
  const serve = (depot: number, customer: number): string => `serve_${depot + 1}_${customer + 1}`;
  const row = (label: string, terms: NamedTerm[], ...side: string[]): string =>
    ` ${wrap([`${label}:`, ...termTexts(terms), ...side], '\n')}`;
  const costs: NamedTerm[] = [
    ...depots.map((_, d): NamedTerm => [`open_${d + 1}`, 300 + random(200)]),
    ...depots.flatMap(([x, y], d) =>
      customers.map(([u, v], c): NamedTerm => [serve(d, c), 1 + Math.round(Math.hypot(x - u, y - v))]),
    ),
    ...customers.map((_, c): NamedTerm => [`unserved_${c + 1}`, UNSERVED_COST]),
  ];
  return [
    `\\ ${customerCount} customers and ${depotCount} depots. docs/reformulations.md walks through this model.`,
    'Minimize',
    row('cost', costs),
    'Subject To',
    ' \\ Each customer is served, or a penalty is paid.',
    ...customers.map((_, c) =>
      row(`demand_${c + 1}`, [...depots.map((_, d): NamedTerm => [serve(d, c), 1]), [`unserved_${c + 1}`, 1]], '>= 1'),
    ),
    ' \\ Only an open depot serves.',
    ...depots.map((_, d) =>
      row(
        `link_${d + 1}`,
        [...customers.map((_, c): NamedTerm => [serve(d, c), 1]), [`open_${d + 1}`, -customerCount]],
        '<= 0',
      ),
    ),
    'Bounds',
    ...costs.slice(depotCount).map(([name]) => ` 0 <= ${name} <= 1`),
    'Binaries',
    ...depots.map((_, d) => ` open_${d + 1}`),
    'End',
    '',
  ].join('\n');
}
