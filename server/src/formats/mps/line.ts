// One line of an MPS file, split at its blanks. There is one such object, which each line in turn fills.
import type { NameTable } from '../../text/name-table';
import { textOf, type Units } from '../../text/names';
import type { Span } from '../../text/span';

/** No line needs more. The last field takes in all that is beyond. */
const MOST_FIELDS = 12;
const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const BLANK = 32;
const DOLLAR = 36;
const STAR = 42;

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
  origin = 0;
  start = 0;
  /** Before its line end. */
  end = 0;
  count = 0;
  oddities = 0;
  readonly starts = new Int32Array(MOST_FIELDS);
  readonly ends = new Int32Array(MOST_FIELDS);

  /** Reads the line at `start`. Something below a blank stands at `limit`, where the text in `units` stops. */
  scan(start: number, limit: number): void {
    const { units, starts, ends } = this;
    let count = 0;
    let oddities = 0;
    let at = start;
    let unit = units[at];
    for (;;) {
      while (unit === BLANK) unit = units[++at];
      if (unit > BLANK) {
        if (unit <= STAR) oddities |= unit === DOLLAR ? Oddity.Dollar : unit === STAR ? Oddity.Star : 0;
        if (count < MOST_FIELDS) starts[count++] = at;
        do unit = units[++at];
        while (unit > BLANK);
        ends[count - 1] = at;
      } else if (unit === LINE_FEED || unit === CARRIAGE_RETURN || at >= limit) break;
      else {
        oddities |= unit === TAB ? Oddity.Tab : Oddity.Control;
        unit = units[++at];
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
