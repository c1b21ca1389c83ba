// One line of an MPS file, split at its blanks. There is one such object, which each line in turn fills.
import { Char } from '../../text/characters';
import type { NameTable } from '../../text/name-table';
import { textOf, type Units } from '../../text/names';
import { isDigit, NumberScanner } from '../../text/numbers';
import type { Span } from '../../text/span';
import { viewOf } from '../../text/words';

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

/**
 * Lines as they were scanned. A line's record has its end, and then its count and oddities; a field's has its start and
 * its end. `values` has what `plainNumber` gives, beside each field's record.
 */
export interface Recording {
  records: Int32Array;
  values: Float64Array;
}

enum Packed {
  Bits = 16,
  Mask = (1 << Bits) - 1,
  CountBits = 4,
  CountMask = (1 << CountBits) - 1,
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
  private readonly scanner = new NumberScanner();
  /** Where the line was taken from, if it was not scanned here, and the record of its first field. */
  private recording: Recording | undefined;
  private firstRecord = 0;

  /** `units` has at least four zeros after its text, unless its lines are in `recording`. */
  lookAt(units: Units, origin: number, recording?: Recording): void {
    this.recording = recording;
    if (units !== this.units) this.words = units instanceof Uint8Array ? viewOf(units) : undefined;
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

  /** Adds the line to the first `size` records, and gives their new number. It ends within 16 bits. */
  record({ records, values }: Recording, size: number): number {
    const { starts, ends, count } = this;
    records[size++] = this.end | (((this.oddities << Packed.CountBits) | count) << Packed.Bits);
    for (let field = 0; field < count; field++) {
      records[size] = starts[field] | (ends[field] << Packed.Bits);
      values[size++] = this.scanNumber(field);
    }
    return size;
  }

  /** In place of `scan`: takes the line at `start` from its record, and gives the record of the next. */
  replay({ records }: Recording, record: number, start: number): number {
    const { starts, ends } = this;
    const head = records[record++];
    const count = (head >> Packed.Bits) & Packed.CountMask;
    this.firstRecord = record;
    for (let field = 0; field < count; field++) {
      const span = records[record++];
      starts[field] = span & Packed.Mask;
      ends[field] = span >>> Packed.Bits;
    }
    this.start = start;
    this.end = head & Packed.Mask;
    this.count = count;
    this.oddities = head >> (Packed.Bits + Packed.CountBits);
    return record;
  }

  /** NaN, unless the field is a decimal number, with or without a sign. */
  plainNumber(field: number): number {
    const { recording } = this;
    const record = this.firstRecord + field;
    // The fields may have been cut anew since, as they are for a name with a blank.
    const span = this.starts[field] | (this.ends[field] << Packed.Bits);
    const isRecorded = recording !== undefined && field < this.count && recording.records[record] === span;
    return isRecorded ? recording.values[record] : this.scanNumber(field);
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

  private scanNumber(field: number): number {
    const { units, starts, ends } = this;
    const sign = units[starts[field]];
    const start = sign === Char.Minus || sign === Char.Plus ? starts[field] + 1 : starts[field];
    if (!isDigit(units[start]) && !(units[start] === Char.Point && isDigit(units[start + 1]))) return NaN;
    if (this.scanner.scan(units, start) !== ends[field]) return NaN;
    return sign === Char.Minus ? 0 - this.scanner.value : this.scanner.value;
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
