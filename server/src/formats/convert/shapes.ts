// Programs number their names, so millions of names have a few shapes: `x(00,000)` stands for `x(17,204)`. What is slow
// to work out of a name is worked out once for its shape. A digit on its own is part of the shape, for `s1` is a keyword.
import { withRoom } from '../../text/arrays';
import { Char } from '../../text/characters';
import { NameTable } from '../../text/name-table';
import { textOf, type Units } from '../../text/names';
import { isDigit } from '../../text/numbers';

/** Past this many the names are not numbered ones, and nothing more is kept. */
const MOST_SHAPES = 1 << 18;

/** Remembers what `compute` gives for the first name of each shape. */
export class ByShape<T> {
  private readonly shapes = new NameTable();
  private readonly results: T[] = [];
  private shape = new Uint16Array(64);
  private last = -1;

  constructor(private readonly compute: (name: string) => T) {}

  of(units: Units, start: number, end: number): T {
    const length = end - start;
    if (length > this.shape.length) this.shape = withRoom(this.shape, length);
    const { shape, shapes, results } = this;
    for (let at = 0, followsDigit = false; at < length; at++) {
      const code = units[start + at];
      if (followsDigit && isDigit(code)) shape[at] = shape[at - 1] = Char.Zero;
      else shape[at] = code;
      followsDigit = isDigit(code);
    }
    if (this.last >= 0 && shapes.equals(this.last, shape, 0, length)) return results[this.last];
    this.last = shapes.size < MOST_SHAPES ? shapes.intern(shape, 0, length) : shapes.lookUp(shape, 0, length);
    if (this.last >= 0 && this.last < results.length) return results[this.last];
    const result = this.compute(textOf(units, start, end));
    if (this.last >= 0) results.push(result);
    return result;
  }
}
