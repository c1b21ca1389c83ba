import { withRoom } from './arrays';
import type { ChunkedText } from './chunked-text';
import type { Units } from './names';
import { WordView } from './words';

/** Zeros after the text, so that a scanner may look ahead without asking where it is. */
const PADDING = 8;
/** The engine's longest string. */
const LONGEST = 2 ** 29 - 24;

/** A stretch of a text as numbers, which scan several times faster than a string. Its arrays are used again and again. */
export class TextWindow {
  /** Bytes, where the stretch is ASCII. Either way, its buffer starts with it. */
  units: Units = new Uint8Array(PADDING);
  length = 0;
  private source: ChunkedText | undefined;
  private start = 0;
  private content: string | undefined;
  private narrow = new Uint8Array(0);
  private wide = new Uint16Array(0);
  private readonly view = new WordView();

  /** The same stretch as a string, which is made only if it is asked for. */
  get text(): string {
    return (this.content ??= this.source?.slice(this.start, this.start + this.length) ?? '');
  }

  /** `units` four at a time, where they are bytes. */
  get words(): DataView | undefined {
    return this.view.of(this.units);
  }

  /** Takes `size` characters from `start`, or as many as there are. */
  load(source: ChunkedText, start: number, size: number): void {
    const wanted = Math.max(0, Math.min(size, source.length - start));
    if (wanted > LONGEST)
      throw new Error(`a word, or a run of comments, on line ${source.lineNumber(start)} is too long to read`);
    const length = (this.length = wanted | 0);
    this.source = source;
    this.start = start;
    this.content = undefined;
    this.narrow = withRoom(this.narrow, length + PADDING);
    this.finish(source.copyAscii(start, this.narrow.subarray(0, length)));
  }

  /** Takes the whole of a short text. */
  loadText(text: string): void {
    this.length = text.length;
    this.content = text;
    this.finish(false);
  }

  private finish(isNarrow: boolean): void {
    const { length } = this;
    if (isNarrow) this.units = this.narrow;
    else {
      const { text } = this;
      const wide = (this.units = this.wide = withRoom(this.wide, length + PADDING));
      for (let i = 0; i < length; i++) wide[i] = text.charCodeAt(i);
    }
    this.units.fill(0, length, length + PADDING);
  }
}
