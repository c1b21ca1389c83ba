// Text that is made as UTF-8, a batch at a time, so that a file of any size is never held, nor made of strings.
import { numberText } from '../dialects/writing';
import { withRoom } from '../text/arrays';
import { Char } from '../text/characters';
import { nameAt, type Names } from '../text/names';

/** It ends between characters. */
export interface Batch {
  bytes: Uint8Array;
  /** About how much of the whole is done with it. */
  share: number;
}

enum Size {
  /** Large enough that handing one on costs nothing, and small enough that a signal is heard between two. */
  Batch = 1 << 20,
  /** Room for the line that fills a batch. */
  Slack = 1 << 12,
}

/** A number below `Limit` with this many decimals has 15 digits at most, so no shorter text gives it. */
enum Plain {
  Decimals = 6,
  Scale = 1e6,
  Limit = 1e9,
}

const encoder = new TextEncoder();

export class ByteWriter {
  private bytes = new Uint8Array(Size.Slack);
  private length = 0;
  /** How many more bytes than UTF-16 units have been written, less the bytes that have been handed on. */
  private surplus = 0;
  private readonly full: Uint8Array[] = [];
  private share = 0;

  constructor(private readonly eol = '\n') {}

  /** The UTF-16 units written so far, by which lines and fields are measured. */
  get position(): number {
    return this.length - this.surplus;
  }

  /** Calls `write` with each number below `count`, and gives the batches that fill. By then `share` is done. */
  *each(count: number, write: (index: number) => void, share = this.share): Generator<Batch> {
    const from = this.share;
    for (let index = 0; index < count; index++) {
      write(index);
      if (this.full.length) yield* this.take(from + ((share - from) * index) / count);
    }
    this.share = share;
  }

  /** Gives all that is left. */
  *finish(): Generator<Batch> {
    if (this.length) this.full.push(this.bytes.subarray(0, this.length));
    yield* this.take(1);
  }

  text(text: string): void {
    const bytes = this.room(text.length);
    let at = this.length;
    let bits = 0;
    for (let i = 0; i < text.length; i++) bits |= bytes[at++] = text.charCodeAt(i);
    if (bits < 128) this.length = at;
    else this.wideText(text);
  }

  name(names: Names, name: number): void {
    const { units, bounds } = names;
    const end = bounds[name + 1];
    let from = bounds[name];
    const bytes = this.room(end - from);
    let at = this.length;
    let bits = 0;
    while (from < end) bits |= bytes[at++] = units[from++];
    if (bits < 128) this.length = at;
    else this.wideText(nameAt(names, name));
  }

  /** As `numberText` gives it. */
  number(value: number): void {
    const magnitude = Math.abs(value);
    const scaled = Math.round(magnitude * Plain.Scale);
    if (!(magnitude < Plain.Limit) || scaled / Plain.Scale !== magnitude) return this.text(numberText(value));
    const bytes = this.room(20);
    if (value < 0) bytes[this.length++] = Char.Minus;
    const whole = magnitude | 0;
    let width = 1;
    for (let limit = 10; limit <= whole; limit *= 10) width++;
    this.digits(whole, width);
    if (whole === magnitude) return;
    bytes[this.length++] = Char.Point;
    this.digits((scaled - whole * Plain.Scale) | 0, Plain.Decimals);
    while (bytes[this.length - 1] === Char.Zero) this.length--;
  }

  blanks(count: number): void {
    const bytes = this.room(count);
    let at = this.length;
    for (let i = 0; i < count; i++) bytes[at++] = Char.Blank;
    this.length = at;
  }

  /** Ends the line, after any `text`. */
  line(text = ''): void {
    if (text) this.text(text);
    this.text(this.eol);
    this.mayCut();
  }

  lines(texts: readonly string[]): void {
    for (const text of texts) this.line(text);
  }

  /** For `breakAt`. It holds until a line ends. */
  mark(): number {
    return this.length;
  }

  /** Puts a line end and `indent` blanks before what has been written since `mark`. */
  breakAt(mark: number, indent: number): void {
    const added = this.eol.length + indent;
    const bytes = this.room(added);
    const end = this.length;
    for (let at = end - 1; at >= mark; at--) bytes[at + added] = bytes[at];
    this.length = mark;
    this.text(this.eol);
    this.blanks(indent);
    this.length = end + added;
    this.mayCut();
  }

  /** Ends the batch here if it is full. A line of no limited length must call this now and then. */
  mayCut(): void {
    if (this.length < Size.Batch) return;
    this.full.push(this.bytes.subarray(0, this.length));
    this.bytes = new Uint8Array(Size.Batch + Size.Slack);
    this.surplus -= this.length;
    this.length = 0;
  }

  private *take(share: number): Generator<Batch> {
    for (const bytes of this.full.splice(0)) yield { bytes, share };
  }

  private room(size: number): Uint8Array {
    if (this.length + size > this.bytes.length) this.bytes = withRoom(this.bytes, this.length + size);
    return this.bytes;
  }

  private digits(value: number, width: number): void {
    const { bytes, length } = this;
    for (let at = length + width - 1; at >= length; at--) {
      const rest = (value / 10) | 0;
      bytes[at] = Char.Zero + value - 10 * rest;
      value = rest;
    }
    this.length += width;
  }

  private wideText(text: string): void {
    const { written } = encoder.encodeInto(text, this.room(3 * text.length).subarray(this.length));
    this.length += written;
    this.surplus += written - text.length;
  }
}

/** The whole text as one string, for where it is known to be small enough. */
export function joinBatches(batches: Iterable<Batch>): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return Array.from(batches, ({ bytes }) => decoder.decode(bytes)).join('');
}
