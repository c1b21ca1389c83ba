// Small MPS files from a short notation: `;` ends a line, and each line is laid out in the columns of the fixed form.

/** What differs from the plain model. A section that is `null` is left out, and `more` stands before `ENDATA`. */
export interface Parts {
  head?: string;
  rows?: string;
  columns?: string;
  rhs?: string | null;
  ranges?: string;
  bounds?: string | null;
  more?: string;
}

export const ROWS = 'N obj; L c1; G c2';
export const X = 'x obj -1 c1 1; x c2 1';
export const YZ = 'y obj -2 c1 1; z obj -3 c1 2';
export const COLUMNS = `${X}; ${YZ}`;
export const RHS = 'rhs c1 20 c2 1';
export const BOUNDS = 'UP bnd y 3; UP bnd z 2';

const FIELD_STARTS = [1, 4, 14, 24, 39, 49, 64];
const TYPES = /^([NLGE]|LO|UP|FX|FR|MI|PL|BV|LI|UI|SC|SI|S\d|IF|XX)$/i;

/** `!` starts a line that is kept as it is, `_` is an empty field, and `~` a blank within a name. */
export function layOut(notation: string): string {
  const lines = notation.split(';').map((line) => line.trim());
  return lines.map((line) => (line.startsWith('!') ? line.slice(1) : inColumns(line.split(' '))) + '\n').join('');
}

export function mpsOf(parts: Parts = {}): string {
  const { head = '!NAME          probe', rows = ROWS, columns = COLUMNS, rhs = RHS, bounds = BOUNDS } = parts;
  const section = (heading: string, lines: string | null | undefined): string[] =>
    lines === null || lines === undefined ? [] : [`!${heading}`, lines];
  const pieces = [
    head,
    ...section('ROWS', rows),
    ...section('COLUMNS', columns),
    ...section('RHS', rhs),
    ...section('RANGES', parts.ranges),
    ...section('BOUNDS', bounds),
    parts.more,
    '!ENDATA',
  ];
  return layOut(pieces.filter(Boolean).join(';'));
}

export function marked(columns: string): string {
  return `M1 'MARKER' _ 'INTORG'; ${columns}; M2 'MARKER' _ 'INTEND'`;
}

function inColumns(words: string[]): string {
  const first = TYPES.test(words[0]) ? 0 : 1;
  return words
    .reduce((line, word, i) => `${line} `.padEnd(FIELD_STARTS[first + i]) + (word === '_' ? '' : word), '')
    .replaceAll('~', ' ')
    .trimEnd();
}
