// Texts as programs write them, with a slip here and there: where the parser's quick way meets its general one.
import fc from 'fast-check';
import { seededRandom } from '../../bench/generate';

const HEADERS = ['', '', '\\ENCODING=ISO-8859-1\n', '\\ File written by HiGHS\n', '\\* Source Pyomo model *\\\n'];
const NAMES = [
  ...['x1', 'x2', 'x3', 'y_1', 'flow(a,b)', 'z[1,2]', 'e12', 'in_1', '_c7', 'Ab9', 'w(1)_', 'q#1'],
  ...[
    'x',
    's1',
    'sos1',
    'nan1',
    'inf_1',
    'a1-b',
    'f(a-b)',
    'g(1',
    'h[1',
    'k1;',
    'k1,',
    'é1',
    'end',
    'free',
    'v/1',
    'p(a  -b)',
    'p(a\n-b)',
    'p(a b)',
  ],
];
const NUMBERS = [
  ...['1', '0', '2.5', '10', '0.30000000000000004', '1e-3', '1e+5', '7.'],
  ...['2e1', '1e-10', '1e+15', '1e+20', '1e+30', '1e+999', '.5', '1,5', '1/2', 'inf', 'Infinity'],
];
const SLIPS = [
  ' ',
  '  ',
  '\t',
  '\n',
  '\r\n',
  '\r',
  ...'+-:<>=*^/;,[]()\\0ex×−',
  ' \\ note\n',
  ' -> ',
  ' free',
  '/* a */',
];

export function plainText(seed: number) {
  const random = seededRandom(seed);
  /** The first `usual` are far likelier. */
  const pick = (list: string[], usual = list.length) => list[random(random(8) ? usual : list.length)];
  const some = (most: number, make: () => string) => Array.from({ length: 1 + random(most) }, make).join('');
  const name = () => pick(NAMES, 12);
  const number = () => pick(NUMBERS, 8);
  const value = () => pick(['', '-', '+']) + (random(5) ? number() : pick(['inf', 'Inf', 'infinity']));
  const gap = () => pick([' ', ' ', '\n', '\n  ', ' \n', '\r\n', '  '], 5);
  const term = (sign = pick(['+ ', '- ', '+', '-'])) => `${sign}${random(3) ? `${number()} ` : ''}${name()}${gap()}`;
  const side = () => `${pick(['<=', '>=', '=', '<', '=<'], 3)} ${value()}`;
  const lineEnd = () => pick(['\n', '\n ', '\r\n', ' \n', '\n\n', ' '], 5);
  const row = () =>
    `${random(4) ? `${name()}:${gap()}` : ''}${pick(['', term(''), `${name()} = 1${gap()}-> `], 2)}${some(3, term)}${side()}${lineEnd()}`;
  const bound = () =>
    pick([`${value()} <= ${name()} ${side()}`, `${name()} ${side()}`, `${name()} ${pick(['free', 'Free'])}`]) +
    lineEnd();
  let text = [
    `${pick(HEADERS)}Minimize\n obj: ${some(5, term)}`,
    `Subject To\n${some(8, row)}`,
    `Bounds\n${some(8, bound)}`,
    `${pick(['General', 'Binary', 'Integer'])}\n${some(6, () => name() + gap())}`,
    'End\n',
  ].join('\n');
  for (let slips = random(6); slips > 0; slips--) {
    const at = random(text.length);
    text = text.slice(0, at) + (random(4) ? pick(SLIPS) : '') + text.slice(at + random(2));
  }
  return text;
}

export const plainTexts = fc.noBias(fc.nat()).map(plainText);
