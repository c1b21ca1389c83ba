// What a family's members look like, in a few words: `output - a·capacity <= 0`, `integer in [0, 5]`.
import { isBinary, VARIABLE_TYPES } from '../../model/domain';
import type { Columns, Model } from '../../model/model';
import { firstOwnedBy, indicatorOf } from '../../model/views';
import { shortNumber } from '../../text/wording';

export interface Shape {
  shape: string;
  typical: number;
}

/** How the variables are written in the shape of a row. */
export interface Symbols {
  familyOf: Uint8Array;
  byFamily: string[];
}

/** A row's terms with one sign in one family of variables, or one product of families. */
interface Part {
  symbol: string;
  isNegative: boolean;
  count: number;
  isScaled: boolean;
}

interface Sketch {
  row: number;
  condition: string;
  parts: Map<number, Part>;
  lower: number;
  upper: number;
}

const LONGEST_SUM = 64;
/** Of a longer row, so many terms are read, spread over its length. */
const MOST_TERMS = 2000;
const MIXED = 'mixed, such as ';

/** `sample` is some of the family's rows, in order. */
export function shapeOfRows(model: Model, symbols: Symbols, sample: number[]): Shape {
  const sketches = sample.map((row) => sketchOf(model, symbols, row));
  const sameSense = commonest(sketches, (sketch) => `${sketch.condition}${senseOf(sketch)}`);
  const alike = commonest(sameSense, ({ parts }) => [...parts.keys()].sort((a, b) => a - b).join());
  const [typical] = commonest(alike, ({ parts }) =>
    [...parts.values()].map(({ count, isScaled }) => `${Math.min(count, 3)}${isScaled}`).join(),
  );
  // Rows that only lack some of its terms still have its shape.
  const fitting = sameSense.filter(({ parts }) => [...parts.keys()].every((key) => typical.parts.has(key)));
  const parts = [...typical.parts].map(([key, part]): Part => {
    const counts = fitting.map((sketch) => sketch.parts.get(key)?.count ?? 0);
    const isScaled = fitting.some((sketch) => sketch.parts.get(key)?.isScaled);
    return { ...part, count: Math.max(...counts), isScaled };
  });
  const side = (key: 'lower' | 'upper', letter: string): string => {
    const value = typical[key];
    const isPlain = value === 0 || Math.abs(value) === 1 || !Number.isFinite(value);
    return isPlain && alike.every((sketch) => sketch[key] === value) ? shortNumber(value) : letter;
  };
  const sum = sumOf(parts);
  const sense = senseOf(typical);
  const relation =
    sense === 'range'
      ? `${side('lower', 'l')} <= ${sum} <= ${side('upper', 'u')}`
      : `${sum} ${sense} ${side(sense === '>=' ? 'lower' : 'upper', 'b')}`;
  const isMixed = 4 * fitting.length <= 3 * sample.length;
  return { shape: `${isMixed ? MIXED : ''}${typical.condition}${relation}`, typical: typical.row };
}

/** Shorter, and still no claim that the members of a mixed family are alike. */
export function nameByShape(shape: string): string {
  return shape.startsWith(MIXED) ? `like ${shape.slice(MIXED.length)}` : shape;
}

export function shapeOfVariables({ types, lower, upper }: Columns, sample: number[]): Shape {
  const typeOf = (column: number): string => {
    const type = VARIABLE_TYPES[types[column]];
    return isBinary({ type, lower: lower[column], upper: upper[column] }) ? 'binary' : type;
  };
  const alike = commonest(sample, typeOf);
  const [typical] = commonest(alike, (column) => `${lower[column]} ${upper[column]}`);
  const side = (bounds: Float64Array, letter: string): string =>
    alike.every((column) => bounds[column] === bounds[typical]) ? shortNumber(bounds[typical], 6) : letter;
  const from = side(lower, 'l');
  const to = side(upper, 'u');
  const type = typeOf(typical);
  const interval = `${from === '-inf' ? '(' : '['}${from}, ${to}${to === '+inf' ? ')' : ']'}`;
  const shape = type === 'binary' && from !== to ? type : `${type} in ${interval}`;
  return { shape: alike.length < sample.length ? MIXED + shape : shape, typical };
}

function sketchOf(model: Model, { familyOf, byFamily }: Symbols, row: number): Sketch {
  const { starts, indices, values, products, lower, upper } = model.rows;
  const parts = new Map<number, Part>();
  const add = (value: number, first: number, second = -1, isSquare = false): void => {
    if (value === 0) return;
    const key = 4 * (256 * (second + 1) + first) + 2 * Number(isSquare) + Number(value < 0);
    let part = parts.get(key);
    if (!part) {
      const symbol = byFamily[first] + (second < 0 ? '' : isSquare ? '²' : `·${byFamily[second]}`);
      parts.set(key, (part = { symbol, isNegative: value < 0, count: 0, isScaled: false }));
    }
    part.count++;
    part.isScaled ||= Math.abs(value) !== 1;
  };
  visitSome(starts[row], starts[row + 1], (at) => add(values[at], familyOf[indices[at]]));
  visitSome(firstOwnedBy(products.owners, row), firstOwnedBy(products.owners, row + 1), (at) => {
    const { first, second } = products;
    add(products.values[at], familyOf[first[at]], familyOf[second[at]], first[at] === second[at]);
  });
  const indicator = indicatorOf(model, row);
  const condition = indicator
    ? `${byFamily[familyOf[indicator.variable]]} = ${indicator.value} ${indicator.isEquivalence ? '<->' : '->'} `
    : '';
  return { row, condition, parts, lower: lower[row], upper: upper[row] };
}

/** All of a short range. Of a long one, both ends, where an odd term usually is, and some between. */
function visitSome(from: number, to: number, visit: (at: number) => void): void {
  const margin = MOST_TERMS / 4;
  const stride = Math.ceil((2 * (to - from)) / MOST_TERMS) | 1;
  const isLong = to - from > MOST_TERMS;
  for (let at = from; at < to;) {
    visit(at);
    at = isLong && at >= from + margin && at < to - margin ? Math.min(at + stride, to - margin) : at + 1;
  }
}

function senseOf({ lower, upper }: Sketch): '=' | '<=' | '>=' | 'range' {
  if (lower === upper) return '=';
  if (lower === -Infinity) return '<=';
  return upper === Infinity ? '>=' : 'range';
}

/** Positive terms come first, since the order in the file may be only that of the columns. */
function sumOf(parts: Part[]): string {
  let sum = '';
  for (const { symbol, isNegative, count, isScaled } of parts.sort(
    (a, b) => Number(a.isNegative) - Number(b.isNegative),
  )) {
    const sign = sum ? (isNegative ? ' - ' : ' + ') : isNegative ? '-' : '';
    const term = `${sign}${count > 1 ? 'Σ ' : ''}${isScaled ? 'a·' : ''}${symbol}`;
    if (sum && sum.length + term.length > LONGEST_SUM) return `${sum}${sign}…`;
    sum += term;
  }
  return sum || '0';
}

/** Those with the commonest key; of equally common keys, the first. */
function commonest<T>(items: T[], keyOf: (item: T) => string): T[] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()].reduce((best, group) => (group.length > best.length ? group : best));
}
