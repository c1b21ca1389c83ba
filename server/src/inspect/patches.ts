// The nonzeros, gathered into patches of neighbours in the matrix's order. A question about an area takes a patch's
// summary where that will do, and looks into it only where an edge runs through it, so the answer is exact.
import type { Matrix } from '../model/model';
import { STEP } from '../model/steps';
import { withRoom } from '../text/arrays';
import type { Work } from '../text/work';
import type { Catalogue } from './catalogue';
import { strengthOf } from './shades';

/** The rows are cut into bands, and each band into square tiles. A patch is a tile, or several if they are sparse. */
export enum Tile {
  Bits = 7,
  Size = 1 << Bits,
  FewestInPatch = 32,
}

/** The fields of a patch. Its edges are positions, and inclusive. */
export enum Patch {
  From,
  To,
  Top,
  Bottom,
  Left,
  Right,
  /** The entries with the least and the greatest magnitude. */
  Smallest,
  Largest,
  Strength,
  Fields,
}

export class Patches {
  /** By entry: its row within the band, the position of its column, its strength, and its place in `values`. */
  readonly rows: Uint8Array;
  readonly columns: Int32Array;
  readonly strengths: Uint16Array;
  readonly places: Uint32Array;
  readonly values: Float64Array;
  fields = new Uint32Array(256);
  /** By band: where its patches start in `fields`. */
  readonly bands: Uint32Array;
  private entryCount = 0;
  private fieldCount = 0;

  private constructor({ count, starts, values }: Matrix) {
    const size = starts[count];
    this.rows = new Uint8Array(size);
    this.columns = new Int32Array(size);
    this.strengths = new Uint16Array(size);
    this.places = new Uint32Array(size);
    this.values = values;
    this.bands = new Uint32Array(Math.ceil(count / Tile.Size) + 1);
  }

  static *of({ row, variable }: Catalogue): Work<Patches> {
    const matrix = yield* row.matrix.steps();
    const { indexAt } = yield* row.arrangement.steps();
    const { positionOf } = yield* variable.arrangement.steps();
    const patches = new Patches(matrix);
    const tileCount = Math.ceil(variable.count / Tile.Size);
    const source = { matrix, positionOf, next: new Uint32Array(tileCount), used: new Int32Array(tileCount) };
    let paused = 0;
    for (let band = 0; band + 1 < patches.bands.length; band++) {
      patches.addBand(source, indexAt.subarray(band * Tile.Size, (band + 1) * Tile.Size), band * Tile.Size);
      patches.bands[band + 1] = patches.fieldCount;
      const done = patches.entryCount + band * Tile.Size;
      if (done - paused < STEP / 2) continue;
      paused = done;
      yield band / patches.bands.length;
    }
    return patches;
  }

  coefficientOf(entry: number): number {
    return this.values[this.places[entry]];
  }

  private addBand(source: Source, rows: Int32Array, top: number): void {
    const { next } = source;
    const tiles = countTiles(source, rows);
    let start = this.entryCount;
    for (const tile of tiles) {
      const size = next[tile];
      next[tile] = this.entryCount;
      this.entryCount += size;
    }
    this.scatter(source, rows);
    for (const tile of tiles) {
      const end = next[tile];
      next[tile] = 0;
      if (end - start < Tile.FewestInPatch && end < this.entryCount) continue;
      this.addPatch(start, end, top);
      start = end;
    }
  }

  private scatter({ matrix, positionOf, next }: Source, rows: Int32Array): void {
    const { starts, indices, values } = matrix;
    const ofOne = strengthOf(1);
    let latest = 1;
    let ofLatest = ofOne;
    for (let row = 0; row < rows.length; row++) {
      for (let at = starts[rows[row]], end = starts[rows[row] + 1]; at < end; at++) {
        const column = positionOf[indices[at]];
        const entry = next[column >> Tile.Bits]++;
        const magnitude = Math.abs(values[at]);
        if (magnitude !== 1 && magnitude !== latest) ofLatest = strengthOf((latest = magnitude));
        this.rows[entry] = row;
        this.columns[entry] = column;
        this.places[entry] = at;
        this.strengths[entry] = magnitude === 1 ? ofOne : ofLatest;
      }
    }
  }

  private addPatch(from: number, to: number, bandTop: number): void {
    const { rows, columns, strengths, places, values } = this;
    let top = rows[from];
    let bottom = top;
    let left = columns[from];
    let right = left;
    let smallest = from;
    let largest = from;
    let least = Infinity;
    let greatest = 0;
    let strength = 0;
    for (let entry = from; entry < to; entry++) {
      const magnitude = Math.abs(values[places[entry]]);
      top = Math.min(top, rows[entry]);
      bottom = Math.max(bottom, rows[entry]);
      left = Math.min(left, columns[entry]);
      right = Math.max(right, columns[entry]);
      strength = Math.max(strength, strengths[entry]);
      if (magnitude < least) {
        least = magnitude;
        smallest = entry;
      }
      if (magnitude > greatest) {
        greatest = magnitude;
        largest = entry;
      }
    }
    this.fields = withRoom(this.fields, this.fieldCount + Patch.Fields);
    this.fields.set(
      [from, to, bandTop + top, bandTop + bottom, left, right, smallest, largest, strength],
      this.fieldCount,
    );
    this.fieldCount += Patch.Fields;
  }
}

interface Source {
  matrix: Matrix;
  /** By column. */
  positionOf: Int32Array;
  /** By tile of the band at hand: first how many entries it has, and then where the next one goes. */
  next: Uint32Array;
  /** Room for a list of tiles. */
  used: Int32Array;
}

/** Gives the tiles in which these rows have entries, from left to right. */
function countTiles({ matrix, positionOf, next, used }: Source, rows: Int32Array): Int32Array {
  const { starts, indices } = matrix;
  let count = 0;
  for (let row = 0; row < rows.length; row++) {
    for (let at = starts[rows[row]], end = starts[rows[row] + 1]; at < end; at++) {
      const tile = positionOf[indices[at]] >> Tile.Bits;
      if (next[tile]++ === 0) used[count++] = tile;
    }
  }
  return used.subarray(0, count).sort();
}
