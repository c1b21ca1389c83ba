// The matrix as COLUMNS gives it, in pieces that never have to be copied to grow.
import type { Matrix } from '../../model/model';
import { withRoom } from '../../text/arrays';
import type { Work } from '../../text/work';

enum Piece {
  Bits = 16,
  Size = 1 << Bits,
  Mask = Size - 1,
  /** Most files are small, so the first piece starts at this size and grows. */
  FirstSize = 256,
}

export class Entries {
  private size = 0;
  private readonly rowPieces = [new Int32Array(Piece.FirstSize)];
  private readonly valuePieces = [new Float64Array(Piece.FirstSize)];
  private rows = this.rowPieces[0];
  private values = this.valuePieces[0];
  /** By column: where its entries end. */
  private ends = new Uint32Array(256);
  private column = -1;
  private columnStart = 0;
  /** By row, a pair: where its latest entry ends, and how many it has. */
  private ofRows = new Uint32Array(0);

  /** Entries may then be in any of this many rows. */
  reserveRows(count: number): void {
    this.ofRows = withRoom(this.ofRows, 2 * count);
  }

  /** Columns are to come in order. One that is passed over has no entries. */
  open(column: number): void {
    if (column >= this.ends.length) this.ends = withRoom(this.ends, column + 1);
    for (; this.column < column; this.column++) if (this.column >= 0) this.ends[this.column] = this.size;
    this.columnStart = this.size;
  }

  /** Whether the open column has an entry in the row. */
  has(row: number): boolean {
    return this.ofRows[2 * row] > this.columnStart;
  }

  add(row: number, value: number): void {
    const at = this.size & Piece.Mask;
    if (at === this.rows.length || (at === 0 && this.size > 0)) this.grow();
    this.rows[at] = row;
    this.values[at] = value;
    this.ofRows[2 * row] = ++this.size;
    this.ofRows[2 * row + 1]++;
  }

  /** Of an entry that the open column `has`. */
  change(row: number, change: (value: number) => number): void {
    const at = this.ofRows[2 * row] - 1;
    const values = this.valuePieces[at >>> Piece.Bits];
    values[at & Piece.Mask] = change(values[at & Piece.Mask]);
  }

  /**
   * The matrix by rows, with line `places[row]` for each row; the pieces are let go as it fills. `places` is some order
   * of all the rows.
   */
  *byRows(places: Uint32Array): Work<Matrix> {
    this.open(this.column + 1);
    this.reserveRows(places.length);
    const { size, ends, ofRows } = this;
    const count = places.length;
    const starts = new Uint32Array(count + 1);
    for (let row = 0; row < count; row++) starts[places[row] + 1] = ofRows[2 * row + 1];
    for (let line = 0; line < count; line++) starts[line + 1] += starts[line];
    const next = ofRows;
    for (let row = 0; row < count; row++) next[row] = starts[places[row]];
    const matrix = { count, starts, indices: new Int32Array(size), values: new Float64Array(size) };
    let column = 0;
    for (let done = 0; done < size; done += Piece.Size) {
      const [rows] = this.rowPieces.splice(0, 1);
      const [values] = this.valuePieces.splice(0, 1);
      column = scatter(rows.subarray(0, size - done), values, { done, column, ends, next }, matrix);
      yield done / size;
    }
    return matrix;
  }

  private grow(): void {
    if (this.size < Piece.Size) {
      this.rowPieces[0] = this.rows = withRoom(this.rows, this.size + 1);
      this.valuePieces[0] = this.values = withRoom(this.values, this.size + 1);
      return;
    }
    this.rowPieces.push((this.rows = new Int32Array(Piece.Size)));
    this.valuePieces.push((this.values = new Float64Array(Piece.Size)));
  }
}

/** Puts one piece into the matrix, and gives the column in which it ends. `next` is where each row goes on. */
function scatter(
  rows: Int32Array,
  values: Float64Array,
  { done, column, ends, next }: { done: number; column: number; ends: Uint32Array; next: Uint32Array },
  matrix: Matrix,
): number {
  for (let at = 0; at < rows.length; at++) {
    while (ends[column] <= done + at) column++;
    const to = next[rows[at]]++;
    matrix.indices[to] = column;
    matrix.values[to] = values[at];
  }
  return column;
}
