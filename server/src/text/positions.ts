// Lines and columns of many places. A text on disk gives those quickly only when it is asked in order.
import type { Position } from 'vscode-languageserver-textdocument';
import type { ChunkedText } from './chunked-text';
import { lastWhere } from './span';

export type PositionAt = (offset: number) => Position;

/** Each step back may cost a read from disk. So many are not felt. */
const MOST_STEPS_BACK = 1000;

/** For the offsets that `offsets` gives, the same each time, when they are then asked for in that order. */
export function positionsOf(text: Pick<ChunkedText, 'positionAt'>, offsets: () => Iterable<number>): PositionAt {
  let count = 0;
  let stepsBack = 0;
  let last = 0;
  for (const offset of offsets()) {
    if (offset < last) stepsBack++;
    last = offset;
    count++;
  }
  if (stepsBack <= MOST_STEPS_BACK) return (offset) => text.positionAt(offset);
  const sorted = new Uint32Array(count);
  let size = 0;
  for (const offset of offsets()) sorted[size++] = offset;
  const lines = new Uint32Array(count);
  const characters = new Uint32Array(count);
  sorted.sort().forEach((offset, at) => {
    const { line, character } = text.positionAt(offset);
    lines[at] = line;
    characters[at] = character;
  });
  return (offset) => {
    const at = lastWhere(count, (index) => sorted[index] <= offset);
    return { line: lines[at], character: characters[at] };
  };
}
