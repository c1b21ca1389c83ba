// One line of an MPS file, split at its blanks. There is one such object, which each line in turn fills.
import { Char } from '../../text/characters';
import type { NameTable } from '../../text/name-table';
import { textOf, type Units } from '../../text/names';
import type { Span } from '../../text/span';

export enum Mark {
  /** Ctrl-Z, with which DOS ends a text. */
  EndOfFile = 26,
  /** The bit by which a letter differs from its capital. */
  LowerCase = 32,
  Dollar = 36,
  Star = 42,
}

enum Limit {
  /** No line needs more. The last field takes in all that is beyond. */
  Fields = 12,
}

/** For looking at four ASCII characters at once. */
enum Word {
  Blanks = 0x20202020,
  /** Added to a word, it sets the top bit of each byte that is above a blank. */
  AboveBlank = 0x5f5f5f5f,
  TopBits = 0x80808080 | 0,
}

/** What few lines have, as bits. */
export enum Oddity {
  Tab = 1,
  Control = 2,
  /** A field starts with `$`. */
  Dollar = 4,
  /** A field starts with `*`. */
  Star = 8,
  /** Only its start has been seen. */
  TooLong = 16,
}

/** Positions are in `units`, whose first is at `origin` in the text. */
export class Line {
  units: Units = new Uint8Array(0);
  /** The same, where they are bytes. */
  private words: DataView | undefined;
  origin = 0;
  start = 0;
  /** Before its line end. */
  end = 0;
  count = 0;
  oddities = 0;
  readonly starts = new Int32Array(Limit.Fields);
  readonly ends = new Int32Array(Limit.Fields);

  /** `units` has at least four zeros after its text. */
  lookAt(units: Units, origin: number): void {
    if (units !== this.units) this.words = units instanceof Uint8Array ? new DataView(units.buffer) : undefined;
    this.units = units;
    this.origin = origin;
  }

  /** If not, it may still be. */
  get isAscii(): boolean {
    return this.words !== undefined;
  }

  /** Reads the line at `start`. Something below a blank stands at `limit`, where the text in `units` stops. */
  scan(start: number, limit: number): void {
    const { units, words, starts, ends } = this;
    let count = 0;
    let oddities = 0;
    let at = start;
    for (;;) {
      if (words) at = afterBlanks(words, at);
      else while (units[at] === Char.Blank) at++;
      const unit = units[at];
      if (unit > Char.Blank) {
        if (unit <= Mark.Star) oddities |= unit === Mark.Dollar ? Oddity.Dollar : unit === Mark.Star ? Oddity.Star : 0;
        if (count < Limit.Fields) starts[count++] = at;
        if (words) at = afterField(words, at);
        else while (units[at] > Char.Blank) at++;
        ends[count - 1] = at;
      } else if (unit === Char.LineFeed || unit === Char.Return || at >= limit) break;
      else {
        oddities |= unit === Char.Tab ? Oddity.Tab : Oddity.Control;
        at++;
      }
    }
    this.start = start;
    this.end = at;
    this.count = count;
    this.oddities = oddities;
  }

  /** The column, from 0, in which a field starts. */
  columnOf(field: number): number {
    return this.starts[field] - this.start;
  }

  lengthOf(field: number): number {
    return this.ends[field] - this.starts[field];
  }

  firstUnitOf(field: number): number {
    return this.units[this.starts[field]];
  }

  text(field: number): string {
    return textOf(this.units, this.starts[field], this.ends[field]);
  }

  /** In capitals. A field that is longer than any keyword gives nothing. */
  keyword(field: number): string {
    return this.lengthOf(field) > 12 ? '' : this.text(field).toUpperCase();
  }

  /** The number of the field's name in `names`, or -1. */
  find(field: number, names: NameTable): number {
    return names.lookUp(this.units, this.starts[field], this.ends[field]);
  }

  /** The same, quickly if that is `guess`. Programs write names in the order in which they declared them. */
  findLikely(field: number, names: NameTable, guess: number): number {
    const start = this.starts[field];
    const end = this.ends[field];
    if (guess < names.size && names.equals(guess, this.units, start, end)) return guess;
    return names.lookUp(this.units, start, end);
  }

  /** In the whole text: one field, or those from one to another. */
  span(first: number, last = first): Span {
    return { start: this.origin + this.starts[first], end: this.origin + this.ends[last] };
  }

  /** In the whole text: the fields from `first` on. */
  rest(first = 0): Span {
    return this.span(first, this.count - 1);
  }

  /** In the whole text, with its blanks. */
  whole(): Span {
    return { start: this.origin + this.start, end: this.origin + this.end };
  }
}

function afterBlanks(words: DataView, at: number): number {
  for (; ; at += 4) {
    const others = words.getInt32(at, true) ^ Word.Blanks;
    if (others !== 0) return at + firstByteOf(others);
  }
}

function afterField(words: DataView, at: number): number {
  for (; ; at += 4) {
    const ends = ~(words.getInt32(at, true) + Word.AboveBlank) & Word.TopBits;
    if (ends !== 0) return at + firstByteOf(ends);
  }
}

/** The lowest byte that is not zero. */
function firstByteOf(word: number): number {
  return (31 - Math.clz32(word & -word)) >> 3;
}
