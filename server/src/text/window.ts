import { withRoom } from './arrays';
import type { ChunkedText } from './chunked-text';
import type { Units } from './names';

/** Zeros after the text, so that a scanner may look ahead without asking where it is. */
const PADDING = 8;
const encoder = new TextEncoder();

/** A stretch of a text as numbers, which scan several times faster than a string. Its arrays are used again and again. */
export class TextWindow {
  /** Bytes, where the stretch is ASCII. Either way, its buffer starts with it. */
  units: Units = new Uint8Array(PADDING);
  length = 0;
  private narrow = new Uint8Array(0);
  private wide = new Uint16Array(0);

  /** Takes `size` characters from `start`, or as many as there are. */
  load(text: ChunkedText, start: number, size: number): void {
    const content = text.slice(start, start + size);
    const length = (this.length = content.length);
    this.units = this.narrow = withRoom(this.narrow, length + PADDING);
    const { read, written } = encoder.encodeInto(content, this.narrow);
    if (read !== length || written !== length) {
      const wide = (this.units = this.wide = withRoom(this.wide, length + PADDING));
      for (let i = 0; i < length; i++) wide[i] = content.charCodeAt(i);
    }
    this.units.fill(0, length, length + PADDING);
  }
}
