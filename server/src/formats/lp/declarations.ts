// What bounds and lists of types say of each column, kept until all of it is in.
import type { Stated } from '../../document/resolve';
import { withRoom } from '../../text/arrays';
import type { Span } from '../../text/span';

/** Its span is a bound's whole statement, or the name in a list. */
export interface Said extends Stated, Span {
  nameEnd: number;
}

/** The fields of a declaration in the log. */
enum Field {
  /** The column's one before, plus one. */
  Next,
  /** Twice the section, plus one for `free`. */
  Form,
  Start,
  End,
  NameEnd,
  Count,
}

export class DeclarationLog {
  private size = 0;
  /** By column: its latest declaration, plus one. */
  private latest = new Uint32Array(256);
  private log = new Uint32Array(256 * Field.Count);
  /** Pairs, with NaN for a side that is not given. */
  private sides = new Float64Array(512);

  has(column: number): boolean {
    return column < this.latest.length && this.latest[column] !== 0;
  }

  add(column: number, said: Said): void {
    const entry = this.size++;
    if (column >= this.latest.length) this.latest = withRoom(this.latest, column + 1);
    if (2 * entry === this.sides.length) {
      this.sides = withRoom(this.sides, 2 * entry + 2);
      this.log = withRoom(this.log, (Field.Count * this.sides.length) / 2);
    }
    const { log, sides } = this;
    const at = entry * Field.Count;
    log[at + Field.Next] = this.latest[column];
    log[at + Field.Form] = 2 * said.section + Number(said.isFree);
    log[at + Field.Start] = said.start;
    log[at + Field.End] = said.end;
    log[at + Field.NameEnd] = said.nameEnd;
    sides[2 * entry] = said.lower ?? NaN;
    sides[2 * entry + 1] = said.upper ?? NaN;
    this.latest[column] = entry + 1;
  }

  /** In the order of the file, for a column that it `has`. */
  of(column: number): Said[] {
    const all: Said[] = [];
    for (let next = this.latest[column]; next; next = this.log[(next - 1) * Field.Count + Field.Next])
      all.push(this.read(next - 1));
    return all.length > 1 ? all.reverse() : all;
  }

  private read(entry: number): Said {
    const { log, sides } = this;
    const at = entry * Field.Count;
    return {
      section: log[at + Field.Form] >> 1,
      lower: Number.isNaN(sides[2 * entry]) ? undefined : sides[2 * entry],
      upper: Number.isNaN(sides[2 * entry + 1]) ? undefined : sides[2 * entry + 1],
      isFree: (log[at + Field.Form] & 1) !== 0,
      start: log[at + Field.Start],
      end: log[at + Field.End],
      nameEnd: log[at + Field.NameEnd],
    };
  }
}
