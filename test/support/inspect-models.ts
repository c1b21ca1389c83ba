// Small models for the Inspector's tests, and short ways to ask about them.
import assert from 'node:assert/strict';
import { Inspection } from '../../server/src/inspect';
import type { Side, Subject } from '../../server/src/inspect/queries';
import { inspect } from '../../server/src/jobs';
import { ChunkedText } from '../../server/src/text/chunked-text';

export const attempt = (text: string, path?: string) => inspect({ text: new ChunkedText(text), options: {}, path });

export function open(text: string, path?: string) {
  const inspection = attempt(text, path);
  assert.ok(inspection instanceof Inspection);
  return inspection;
}

export const named = (kind: Subject['kind'], name: string): Subject => ({ kind, index: -1, name });
export const TABLE = { search: '', sort: 'position', isDescending: false, from: 0, count: 200 } as const;
export const namesIn = (inspection: Inspection, side: Side, query: object = {}) =>
  inspection.ask('table', { ...TABLE, side, ...query }).entries.map(({ subject }) => subject.name);
export const RICH = `Maximize
 gain: 3 x + 0 y - 2 b + [ 4 x * y ] / 2 + 7
Subject To
 cap: -5 <= 2 x - 0.5 y + 0 b <= 10
 on: b = 1 -> x + s >= 1
 x + [ y ^ 2 ] = 4
Lazy Constraints
 late: y - s <= 3
Bounds
 x <= 8
 2 <= s <= 6
Binary
 b
Semi-Continuous
 s
SOS
 pair: S1:: x:1 y:2
End
`;

export const MPS = `NAME
ROWS
 N cost
 L cap
 G x
COLUMNS
 m 'MARKER' 'INTORG'
 x cost 3 cap 2
 x x 1
 m 'MARKER' 'INTEND'
 y cap -1
RHS
 rhs cap 10 x 1
RANGES
 rng cap 4
BOUNDS
 UP bnd x 8
 MI bnd y
ENDATA
`;
