// Any area of the matrix: as a picture, in sum, or coefficient by coefficient.
import type { Catalogue } from './catalogue';
import { Lazy } from './lazy';
import { clamp, finite } from './limits';
import { Patch, Patches, Tile } from './patches';
import {
  MOST_CELLS,
  MOST_LABELLED,
  type Area,
  type QueryAnswer,
  type QueryParams,
  type Side,
  type Subject,
} from './queries';
import { shadeOf } from './shades';

/** An area that lies within the matrix. `bottom` and `right` are excluded. */
interface Frame {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** An entry of the patches, with the position of the first row of its band. */
interface Found {
  entry: number;
  bandTop: number;
  magnitude: number;
}

export class Zoom {
  readonly patches = new Lazy(() => Patches.of(this.catalogue));

  constructor(private readonly catalogue: Catalogue) {}

  picture(query: QueryParams<'picture'>): Uint8Array {
    const frame = this.frameOf(query);
    const { top, bottom, left, right } = frame;
    const height = clamp(query.height, 0, Math.min(MOST_CELLS, bottom - top));
    const width = clamp(query.width, 0, Math.min(MOST_CELLS, right - left));
    const picture = new Uint8Array(height * width);
    if (!picture.length) return picture;
    const { fields, rows, columns, strengths } = this.patches.value;
    const cells = new Uint16Array(picture.length);
    const cellRow = (row: number): number => Math.floor(((row - top) * height) / (bottom - top));
    const cellColumn = (column: number): number => Math.floor(((column - left) * width) / (right - left));
    this.visit(frame, (patch, bandTop, isInside) => {
      if (isInside) {
        const row = cellRow(fields[patch + Patch.Top]);
        const column = cellColumn(fields[patch + Patch.Left]);
        if (row === cellRow(fields[patch + Patch.Bottom]) && column === cellColumn(fields[patch + Patch.Right])) {
          cells[row * width + column] = Math.max(cells[row * width + column], fields[patch + Patch.Strength]);
          return;
        }
      }
      for (let entry = fields[patch + Patch.From], end = fields[patch + Patch.To]; entry < end; entry++) {
        const row = bandTop + rows[entry];
        if (!isInside && !holds(frame, row, columns[entry])) continue;
        const cell = cellRow(row) * width + cellColumn(columns[entry]);
        if (strengths[entry] > cells[cell]) cells[cell] = strengths[entry];
      }
    });
    for (let cell = 0; cell < cells.length; cell++) picture[cell] = shadeOf(cells[cell]);
    return picture;
  }

  probe(area: Area): QueryAnswer<'probe'> {
    const frame = this.frameOf(area);
    const patches = this.patches.value;
    const { fields, rows, columns } = patches;
    let count = 0;
    let smallest: Found | undefined;
    let largest: Found | undefined;
    const weigh = (entry: number, bandTop: number): void => {
      const magnitude = Math.abs(patches.coefficientOf(entry));
      if (!smallest || magnitude < smallest.magnitude) smallest = { entry, bandTop, magnitude };
      if (!largest || magnitude > largest.magnitude) largest = { entry, bandTop, magnitude };
    };
    this.visit(frame, (patch, bandTop, isInside) => {
      if (isInside) {
        count += fields[patch + Patch.To] - fields[patch + Patch.From];
        weigh(fields[patch + Patch.Smallest], bandTop);
        weigh(fields[patch + Patch.Largest], bandTop);
        return;
      }
      for (let entry = fields[patch + Patch.From], end = fields[patch + Patch.To]; entry < end; entry++) {
        if (!holds(frame, bandTop + rows[entry], columns[entry])) continue;
        count++;
        weigh(entry, bandTop);
      }
    });
    if (!smallest || !largest) return { count, magnitudes: null };
    const { entry, bandTop } = smallest.magnitude * largest.magnitude < 1 ? smallest : largest;
    const row = bandTop + rows[entry];
    return {
      count,
      magnitudes: [finite(smallest.magnitude), finite(largest.magnitude)],
      extreme: {
        row: this.subjectAt('row', row),
        variable: this.subjectAt('variable', columns[entry]),
        value: finite(patches.coefficientOf(entry)),
        at: [row, columns[entry]],
      },
    };
  }

  coefficients(area: Area): QueryAnswer<'coefficients'> {
    const frame = this.frameOf(area, MOST_LABELLED);
    const { top, bottom, left, right } = frame;
    const patches = this.patches.value;
    const { fields, rows, columns } = patches;
    const values: [number, number, number][] = [];
    this.visit(frame, (patch, bandTop) => {
      for (let entry = fields[patch + Patch.From]; entry < fields[patch + Patch.To]; entry++) {
        const row = bandTop + rows[entry];
        if (holds(frame, row, columns[entry]))
          values.push([row - top, columns[entry] - left, finite(patches.coefficientOf(entry))]);
      }
    });
    return {
      rows: Array.from({ length: bottom - top }, (_, row) => this.subjectAt('row', top + row)),
      variables: Array.from({ length: right - left }, (_, column) => this.subjectAt('variable', left + column)),
      values: values.sort((a, b) => a[0] - b[0] || a[1] - b[1]),
    };
  }

  private subjectAt(side: Side, position: number): Subject {
    return this.catalogue.subject(side, this.catalogue[side].arrangement.value.indexAt[position]);
  }

  private frameOf({ rows, columns }: Area, longestSide = Infinity): Frame {
    const { row, variable } = this.catalogue;
    const top = clamp(rows[0], 0, row.count);
    const left = clamp(columns[0], 0, variable.count);
    const bottom = clamp(rows[1], top, Math.min(row.count, top + longestSide));
    return { top, bottom, left, right: clamp(columns[1], left, Math.min(variable.count, left + longestSide)) };
  }

  /** Visits each patch that may have entries in the frame. */
  private visit(frame: Frame, take: (patch: number, bandTop: number, isInside: boolean) => void): void {
    const { fields, bands } = this.patches.value;
    const { top, bottom, left, right } = frame;
    for (let band = top >> Tile.Bits; band << Tile.Bits < bottom; band++) {
      for (
        let patch = bands[band];
        patch < bands[band + 1] && fields[patch + Patch.Left] < right;
        patch += Patch.Fields
      ) {
        if (fields[patch + Patch.Right] < left) continue;
        const isInside =
          holds(frame, fields[patch + Patch.Top], fields[patch + Patch.Left]) &&
          holds(frame, fields[patch + Patch.Bottom], fields[patch + Patch.Right]);
        take(patch, band << Tile.Bits, isInside);
      }
    }
  }
}

function holds({ top, bottom, left, right }: Frame, row: number, column: number): boolean {
  return row >= top && row < bottom && column >= left && column < right;
}
