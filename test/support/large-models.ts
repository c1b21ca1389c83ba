// Models that grow in one direction each, on which finding or applying a reformulation could be quadratic.
import type { LpDocument } from '../../server/src/document/document';
import { applyCandidates, findReformulations, reformulate, reformulationsAt } from '../../server/src/edits/reformulate';
import type { ReformulationId } from '../../server/src/edits/reformulate/reformulation';
import { lp } from './documents';

export interface LargeModel {
  id: ReformulationId;
  text: string;
  /** In how many places `id` is applied, and, where some of them exclude others, in how many it is listed. */
  places: number;
  listed?: number;
  /** `id` is offered at the start of this text. */
  cursor: string;
}

type Piece = (i: number) => string;
const lines = (count: number, piece: Piece) => Array.from({ length: count }, (_, i) => piece(i)).join('\n ');
const minimise = (terms: string) => `Minimize\n obj: ${terms}`;
const binaries = (names: string) => `Binary\n ${names}`;

function negative(size: number, places: number, sections: Parameters<typeof lp>[0]): LargeModel {
  const bounds = lines(size, (i) => `-1 <= a${i} <= 0`);
  return { id: 'flip-domain', text: lp({ bounds, ...sections }), places, cursor: 'a0 <= 0' };
}

function allocation(size: number, places: number, rows: string): LargeModel {
  const objective = minimise(lines(size, (i) => `+ 5 u${i}`));
  const text = lp({ objective, rows, bounds: lines(size, (i) => `u${i} <= 1`) });
  return { id: 'complement-allocation', text, places, cursor: 'c0:' };
}

/** Follower `i` follows `amount(i)` and `binary(i)`. */
function penalty(size: number, places: number, thresholds: string, amount: Piece, binary: Piece): LargeModel {
  const distinct = (name: Piece, piece: (name: string) => string) =>
    [...new Set(Array.from({ length: size }, (_, i) => name(i)))].map(piece).join('\n ');
  const text = lp({
    objective: minimise(`${distinct(amount, (name) => `+ 4 ${name}`)} ${lines(size, (i) => `- f${i}`)}`),
    rows: `${thresholds}\n ${lines(size, (i) => `f${i} - ${binary(i)} <= 0\n f${i} - ${amount(i)} <= 0`)}`,
    bounds: distinct(amount, (name) => `${name} <= 1`),
    rest: binaries(distinct(binary, (name) => name)),
  });
  return { id: 'piecewise-penalty', text, places, cursor: 'c0:' };
}

const a: Piece = (i) => `a${i}`;
const y: Piece = (i) => `y${i}`;
const sumOf = (size: number) => lines(size, (i) => `+ a${i}`);
const thresholds = (size: number, amount: Piece, binary: Piece) =>
  lines(size, (i) => `c${i}: ${amount(i)} - ${binary(i)} >= 0`);
const first = (name: Piece) => () => name(0);

/** `size` is the number of terms, or of rows, in the direction that grows. */
export const LARGE_MODELS: Record<string, (size: number) => LargeModel> = {
  'negative variables in one row': (size) => negative(size, size, { rows: `${sumOf(size)} >= -5` }),
  'negative variables in the objective': (size) => negative(size, size, { objective: minimise(sumOf(size)) }),
  'a negative variable in many rows': (size) => negative(1, 1, { rows: lines(size, (i) => `a0 + x${i} >= 1`) }),
  'a negative variable with many bounds': (size) =>
    negative(1, 1, { rows: 'a0 + x >= 1', bounds: lines(size, () => '-1 <= a0 <= 0') }),
  'negative integers in lp_solve': (size) => ({
    id: 'flip-domain',
    text: `min: x;\n ${sumOf(size)} >= -5;\n ${lines(size, (i) => `-1 <= a${i} <= 0;`)}\n ${lines(size, (i) => `int a${i};`)}`,
    places: size,
    cursor: 'a0 <= 0',
  }),
  'a long negative objective': (size) => ({
    id: 'flip-objective',
    text: lp({ objective: minimise(lines(size, (i) => `- a${i}`)) }),
    places: 1,
    cursor: 'Minimize',
  }),
  'many objectives': (size) => ({
    id: 'flip-objective',
    text: `${lines(size, (i) => `Minimize\n - a${i}\nSubject To\n a${i} + x <= 1`)}\nEnd\n`,
    places: 0,
    cursor: 'Minimize',
  }),
  'a long negative row': (size) => ({
    id: 'flip-constraint',
    text: lp({ rows: `c0: ${lines(size, (i) => `- a${i}`)} >= -5` }),
    places: 1,
    cursor: 'c0:',
  }),
  'many negative rows': (size) => ({
    id: 'flip-constraint',
    text: lp({ rows: lines(size, (i) => `c${i}: - x - a${i} >= -5`) }),
    places: size,
    cursor: 'c0:',
  }),
  'a long allocation': (size) => allocation(size, 1, `c0: ${lines(size, (i) => `+ u${i}`)} >= 1`),
  'allocations whose slacks share a row': (size) =>
    allocation(
      size,
      size,
      `${lines(size, (i) => `c${i}: a${i} + u${i} >= 1`)}\n ${lines(size, (i) => `+ u${i}`)} <= 5`,
    ),
  'allocations with one limit': (size) =>
    allocation(size, size, `${lines(size, (i) => `c${i}: a${i} + u${i} >= 1`)}\n ${sumOf(size)} <= 1`),
  'allocations with one slack': (size) => ({
    ...allocation(
      1,
      1,
      lines(size, (i) => `c${i}: a${i} + u0 >= 1`),
    ),
    listed: size,
  }),
  'allocations with one source': (size) =>
    allocation(
      size,
      size,
      lines(size, (i) => `c${i}: x + a${i} + u${i} >= 1`),
    ),
  'a long switched sum': (size) => ({
    id: 'separate-constraint',
    text: lp({
      rows: `c0: ${sumOf(size)} - ${size} y0 <= 0`,
      bounds: lines(size, (i) => `a${i} <= 1`),
      rest: binaries('y0'),
    }),
    places: 1,
    cursor: 'c0:',
  }),
  'many sums with one switch': (size) => ({
    id: 'separate-constraint',
    text: lp({ rows: lines(size, (i) => `c${i}: x + y - 9 y0 <= 0`), rest: binaries('y0') }),
    places: size,
    cursor: 'c0:',
  }),
  'a long threshold': (size) => penalty(size, 1, `c0: ${sumOf(size)} - 2 y0 >= 0`, a, first(y)),
  'many thresholds': (size) => penalty(size, size, thresholds(size, a, y), a, y),
  'thresholds with one binary': (size) => penalty(size, size, thresholds(size, a, first(y)), a, first(y)),
  'thresholds on one amount': (size) => ({
    ...penalty(size, 1, thresholds(size, first(a), y), first(a), y),
    listed: size,
  }),
};

/** What can be asked of a model. Each gives the number of places that it lists or changes for the model's `id`. */
export const REFORMULATION_TASKS: Record<string, (document: LpDocument, model: LargeModel) => number> = {
  list: (document, { id }) => findReformulations(document).filter((found) => found.id === id).length,
  apply: (document, { id }) => reformulate(document, id).count,
  cursor(document, { id, text, cursor }) {
    const offered = reformulationsAt(document, text.indexOf(cursor)).filter((found) => found.id === id);
    return applyCandidates(document, offered).count;
  },
};
