// Parsing a whole text for another thread.
import { withRoom } from '../text/arrays';
import type { ChunkedText } from '../text/chunked-text';
import { sliceNames, type Names } from '../text/names';
import { BlockParser, type Batch } from './block-parser';
import { INITIAL_STATE, type ParserOptions } from './parser';

/** Long enough that the cost of a message does not show. */
export const BATCH_LENGTH = 1 << 19;

/** All the blocks of a text, in order. */
export function* parseInBatches(
  text: ChunkedText,
  options: ParserOptions,
  blockSize: number,
  batchLength = BATCH_LENGTH,
  memoryFor = (size: number): ArrayBufferLike => new ArrayBuffer(size),
): Generator<Batch> {
  const parser = new BlockParser(text, options);
  const { variables, labels } = parser;
  let memory = new Uint8Array(0);
  for (let start = 0, state = INITIAL_STATE; start < text.length;) {
    const known = { variables: variables.size, labels: labels.size };
    const blocks: Batch['blocks'] = [];
    let used = 0;
    for (const end = Math.min(text.length, start + batchLength); start < end;) {
      const block = parser.parse(start, blockSize, state);
      memory = withRoom(memory, used + block.items.byteLength);
      blocks.push({ ...block, items: block.items.copyTo(memory.buffer, used) });
      used += block.items.byteLength;
      state = block.endState;
      start += block.length;
    }
    const handed = memoryFor(used);
    new Uint8Array(handed).set(memory.subarray(0, used));
    yield {
      blocks,
      memory: handed,
      variables: copyFrom(variables, known.variables),
      labels: copyFrom(labels, known.labels),
    };
    parser.dropListedLabels();
  }
}

/** A message would take the whole pool along with a view of it. */
function copyFrom(names: Names, first: number): Names {
  const slice = sliceNames(names, first, names.size);
  return { ...slice, units: slice.units.slice() };
}
