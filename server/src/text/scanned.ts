// A text split into lines and fields by one thread for another. All of it is plain data.
import type { ChunkedText } from './chunked-text';

/** Whole lines of ASCII. The last three are offsets in the batch's memory. */
export interface ScannedWindow {
  start: number;
  length: number;
  /** How many records there are: one for each line, which is followed by one for each of its fields. */
  size: number;
  values: number;
  records: number;
  units: number;
}

/** Any window may be left out. */
export interface ScannedBatch {
  windows: ScannedWindow[];
  /** How far the text has been gone through. */
  end: number;
  /** It holds them only until another batch is taken. */
  memory: ArrayBufferLike;
}

export interface Scan {
  /** The next batch, if it is ready. It never waits. */
  take(): ScannedBatch | undefined;
  stop(): void;
}

/** Has the whole of a text scanned elsewhere, if it can be. */
export type ScanAhead = (text: ChunkedText) => Scan | undefined;
