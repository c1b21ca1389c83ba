// Splitting the lines of an MPS text, and reading its numbers, on one thread for another.
import { withRoom } from '../../text/arrays';
import type { ChunkedText } from '../../text/chunked-text';
import type { Scan, ScannedBatch, ScannedWindow } from '../../text/scanned';
import type { Recording } from './line';
import { Lines, LONGEST_LINE, type ReadyWindows } from './lines';

/** Enough that the cost of a message does not show. */
const WINDOWS_PER_BATCH = 8;
/** A line has a character or more for itself, and for each field. */
const MOST_RECORDS = LONGEST_LINE;

export function* scanInBatches(
  text: ChunkedText,
  memoryFor: (size: number) => ArrayBufferLike,
  windowSize?: number,
): Generator<ScannedBatch> {
  const lines = new Lines(text, windowSize);
  const recording: Recording = { records: new Int32Array(MOST_RECORDS), values: new Float64Array(MOST_RECORDS) };
  const packer = new Packer();
  while (lines.offset < text.length) {
    const windows: ScannedWindow[] = [];
    for (let count = 0; count < WINDOWS_PER_BATCH && lines.fill(); count++) {
      const { offset: start, isPlain } = lines;
      const size = recordAll(lines, isPlain ? recording : undefined);
      if (!isPlain) continue;
      const length = lines.offset - start;
      const values = packer.add(recording.values.subarray(0, size));
      const records = packer.add(recording.records.subarray(0, size));
      // With the unit that follows, at which a reader of a carriage return looks.
      windows.push({
        start,
        length,
        size,
        values,
        records,
        units: packer.add(lines.line.units.subarray(0, length + 1)),
      });
    }
    yield { windows, end: lines.offset, memory: packer.moveTo(memoryFor) };
  }
}

/** Gives the windows of a scan, where they are ready by the time that they are wanted. */
export function windowsOf(scan: Scan): ReadyWindows {
  let batch: ScannedBatch | undefined;
  return (start) => {
    while (!batch || batch.end <= start) {
      batch = scan.take();
      if (!batch) return undefined;
    }
    const window = batch.windows.find((each) => each.start === start);
    if (!window) return undefined;
    return {
      units: new Uint8Array(batch.memory, window.units, window.length + 1),
      length: window.length,
      records: new Int32Array(batch.memory, window.records, window.size),
      values: new Float64Array(batch.memory, window.values, window.size),
    };
  };
}

/** Goes through the window, and gives the number of records. */
function recordAll(lines: Lines, recording: Recording | undefined): number {
  let size = 0;
  while (lines.next()) if (recording) size = lines.line.record(recording, size);
  return size;
}

/** Puts arrays one after another. */
class Packer {
  private bytes = new Uint8Array(0);
  private used = 0;

  /** Gives its offset, which suits any kind of array. */
  add({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    const offset = this.used;
    this.used += 8 * Math.ceil(byteLength / 8);
    this.bytes = withRoom(this.bytes, this.used);
    this.bytes.set(new Uint8Array(buffer, byteOffset, byteLength), offset);
    return offset;
  }

  moveTo(memoryFor: (size: number) => ArrayBufferLike): ArrayBufferLike {
    const memory = memoryFor(this.used);
    new Uint8Array(memory).set(this.bytes.subarray(0, this.used));
    this.used = 0;
    return memory;
  }
}
