// Valid, fully declared models of any length, in the four shapes that strain an editor in different ways.

export const SHAPES = ['rows', 'wide', 'column', 'oneline'] as const;
export type Shape = (typeof SHAPES)[number];

const WIDE_ROWS = 20;

/** Whole numbers below a limit, the same for the same seed. */
export function seededRandom(seed: number): (limit: number) => number {
  let state = seed | 0;
  return (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  };
}

/**
 * About `lineCount` lines, with a variable for every five of them and each variable in the objective.
 * `rows` has a short row on each line, `wide` has 20 huge wrapped rows, `column` has one term a line, and
 * `oneline` is `rows` with the whole objective on one line.
 */
export function generateModel(lineCount: number, shape: Shape, seed = 1): string {
  const random = seededRandom(seed);
  const names = Array.from(
    { length: Math.max(20, Math.floor(lineCount / 5)) },
    (_, i) => `${i % 4 ? 'ship' : 'open'}_${i % 97}_${i}`,
  );
  const sumOf = (length: number, perLine: number, from = random(names.length)): string[] => {
    const lines: string[] = [];
    for (let i = 0; i < length; i++) {
      if (i % perLine === 0) lines.push(' ');
      lines[lines.length - 1] +=
        ` ${random(4) ? '+' : '-'} ${(1 + random(9999)) / 100} ${names[(from + i) % names.length]}`;
    }
    return lines;
  };

  const perLine = shape === 'column' ? 1 : 3;
  const objective = sumOf(names.length, shape === 'oneline' ? Infinity : perLine, 0);
  const rows: string[] = [];
  const room = lineCount - objective.length - names.length;
  const termCount = shape === 'wide' ? Math.ceil((room * perLine) / WIDE_ROWS) : 8;
  for (let used = 0; used < room;) {
    const label = ` cap_${rows.length}:`;
    const side = `<= ${1 + random(500)}`;
    const isWrapped = shape === 'wide' || shape === 'column';
    const lines = isWrapped
      ? [label, ...sumOf(termCount, perLine), `  ${side}`]
      : [`${label}${sumOf(2, 2)[0].slice(1)} ${side}`];
    rows.push(lines.join('\n'));
    used += lines.length;
  }
  const bounds = names.flatMap((name, i) => (i % 4 ? [` 0 <= ${name} <= ${10 + (i % 90)}`] : []));
  const binaries = names.flatMap((name, i) => (i % 4 ? [] : [` ${name}`]));
  return [
    ['Minimize', ' cost:'],
    objective,
    ['Subject To'],
    rows,
    ['Bounds'],
    bounds,
    ['Binaries'],
    binaries,
    ['End', ''],
  ]
    .flat()
    .join('\n');
}
