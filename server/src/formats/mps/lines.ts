// The lines of a text, a window at a time.
import { Char } from '../../text/characters';
import type { ChunkedText } from '../../text/chunked-text';
import { TextWindow } from '../../text/window';
import { Line, Oddity, type Recording } from './line';

/** Also the size of a window, which takes well under a millisecond to read. */
export const LONGEST_LINE = 65_536;

/** Whole lines that were scanned elsewhere. */
export interface ReadyWindow extends Recording {
  units: Uint8Array;
  length: number;
}

/** Gives the window that starts there, if it has it. The one that it gave before is then used up. */
export type ReadyWindows = (start: number) => ReadyWindow | undefined;

/** Call `fill`, and then `next` for each line of that window. */
export class Lines {
  readonly line = new Line();
  private readonly window = new TextWindow();
  /** Where the lines come from, if not from `window`, and the record of the next. */
  private ready: ReadyWindow | undefined;
  private record = 0;
  private at = 0;
  /** Where the window's whole lines end. */
  private limit = 0;
  private isTooLong = false;
  /** The number of the next line. The text is told it for the first line that starts beyond `awaited` in the window. */
  private number = 0;
  private awaited = 0;
  /** A line that is too long is passed over in parts, after which `number` is not to be trusted. */
  private isCounting = true;

  constructor(
    private readonly text: ChunkedText,
    private readonly windowSize = LONGEST_LINE,
    private readonly readyWindows?: ReadyWindows,
  ) {
    if (text.slice(0, 1) === '\ufeff') this.line.origin = 1;
  }

  /** Where the next line starts in the text. */
  get offset(): number {
    return this.line.origin + this.at;
  }

  /** Whether the text stops within the line that was read last. */
  get isUnfinished(): boolean {
    return this.line.end === this.window.length && !this.isTooLong && !this.ready;
  }

  /** Of a window that has just been filled: whether it is whole lines of ASCII, with more text after them. */
  get isPlain(): boolean {
    const { line, window } = this;
    return line.isAscii && !this.isTooLong && this.at === 0 && line.origin + window.length < this.text.length;
  }

  /** Returns false at the end of the text. */
  fill(): boolean {
    const { text, window, line } = this;
    const isWithinLine = this.isTooLong && line.end === window.length;
    const start = this.offset;
    if (start >= text.length) return false;
    this.at = this.record = this.awaited = 0;
    this.ready = isWithinLine ? undefined : this.readyWindows?.(start);
    if (this.ready) {
      this.limit = this.ready.length;
      this.isTooLong = false;
      line.lookAt(this.ready.units, start, this.ready);
      return true;
    }
    let size = isWithinLine ? LONGEST_LINE : Math.min(this.windowSize, LONGEST_LINE);
    for (; ; size = Math.min(2 * size, LONGEST_LINE)) {
      window.load(text, start, size);
      this.limit = start + window.length === text.length ? window.length : this.lastLineEnd();
      if (this.limit > 0 || size === LONGEST_LINE) break;
    }
    this.isTooLong = this.limit === 0;
    if (this.isTooLong) this.limit = window.length;
    this.isCounting &&= !this.isTooLong;
    line.lookAt(window.units, start);
    if (isWithinLine) this.next();
    return true;
  }

  /** Returns false at the end of the window. */
  next(): boolean {
    const { line, limit } = this;
    if (this.at >= limit) return false;
    if (this.ready) this.record = line.replay(this.ready, this.record, this.at);
    else line.scan(this.at, limit);
    const { units, end } = line;
    if (end === limit) this.at = limit;
    else {
      this.at = units[end] === Char.Return && units[end + 1] === Char.LineFeed ? end + 2 : end + 1;
      this.number++;
      if (this.at > this.awaited) this.tellLine();
    }
    if (this.isTooLong) this.markTooLong();
    return true;
  }

  private tellLine(): void {
    const awaited = this.isCounting ? this.text.learnLine(this.number, this.offset) : Infinity;
    this.awaited = Math.min(awaited - this.line.origin, this.limit) | 0;
  }

  /** A carriage return at the very end of the window is left for the next, which can see what follows it. */
  private markTooLong(): void {
    const { line } = this;
    line.oddities |= Oddity.TooLong;
    if (line.end === this.limit) return;
    this.at = line.end;
    this.limit = line.end;
    line.end = this.window.length;
  }

  /** After the last line end that is surely whole, or 0. */
  private lastLineEnd(): number {
    const { units, length } = this.window;
    let end = units[length - 1] === Char.Return ? length - 1 : length;
    while (end > 0 && units[end - 1] !== Char.LineFeed && units[end - 1] !== Char.Return) end--;
    return end;
  }
}
