// Which part of the matrix is in view. Positions are in the order of the families, and then of the file.
import { MOST_LABELLED, type Area, type FamilyView, type Overview } from '../../../../server/src/inspect/queries';
import { clamp } from '../numbers';
import type { Size } from '../use-size';

export type Point = [row: number, column: number];
export type Stretch = Area['rows'];

export interface Viewport {
  /** By name. Without one, all of that side is in the frame. */
  rowFamily?: string;
  variableFamily?: string;
  /** From 1, where the whole frame shows. Any larger number is as near as it goes. */
  zoom: number;
  /** Without one, the middle of the frame. */
  centre?: Point;
}

export const NEAREST = Number.MAX_SAFE_INTEGER;
/** In pixels: a cell that holds a number with ease, and the least that can have a name beside it. */
export const ROOMY_CELL: Size = { width: 58, height: 26 };
const LEAST_LABELLED = 15;

/** Where each family lies along its side. */
export function stretchesOf(families: FamilyView[]): Stretch[] {
  let end = 0;
  return families.map(({ count }) => [end, (end += count)]);
}

export function frameOf({ families, statistics }: Overview, { rowFamily, variableFamily }: Viewport): Area {
  const stretchOf = (all: FamilyView[], wanted: string | undefined, total: number): Stretch =>
    stretchesOf(all)[all.findIndex(({ name }) => name === wanted)] ?? [0, total];
  return {
    rows: stretchOf(families.row, rowFamily, statistics.rows),
    columns: stretchOf(families.variable, variableFamily, statistics.columns),
  };
}

export function lengthOf([from, to]: Stretch): number {
  return to - from;
}

export function contains({ rows, columns }: Area, [row, column]: Point): boolean {
  return row >= rows[0] && row < rows[1] && column >= columns[0] && column < columns[1];
}

/** A frame, seen in a plot of some size. Each side shrinks with the zoom until its cells are roomy, and then stays. */
export class Lens {
  readonly mostZoom: number;
  readonly zoom: number;
  readonly area: Area;
  private readonly fewest: Point;

  constructor(
    readonly frame: Area,
    private readonly size: Size,
    { zoom, centre }: Pick<Viewport, 'zoom' | 'centre'>,
  ) {
    const fitting = (pixels: number, cell: number): number => clamp(Math.floor(pixels / cell), 1, MOST_LABELLED);
    this.fewest = [fitting(size.height, ROOMY_CELL.height), fitting(size.width, ROOMY_CELL.width)];
    this.mostZoom = Math.max(1, lengthOf(frame.rows) / this.fewest[0], lengthOf(frame.columns) / this.fewest[1]);
    this.zoom = clamp(zoom, 1, this.mostZoom);
    const [rows, columns] = [frame.rows, frame.columns].map((whole, axis): Stretch => {
      const length = this.lengthAt(axis, this.zoom);
      const middle = centre?.[axis] ?? (whole[0] + whole[1]) / 2;
      const from = clamp(Math.round(middle - length / 2), whole[0], whole[1] - length);
      return [from, from + length];
    });
    this.area = { rows, columns };
  }

  /** Whether each row and column has room for its name. */
  get isLabelled(): boolean {
    const fits = (stretch: Stretch, pixels: number, fewest: number): boolean =>
      lengthOf(stretch) <= clamp(pixels / LEAST_LABELLED, fewest, MOST_LABELLED);
    return (
      fits(this.area.rows, this.size.height, this.fewest[0]) && fits(this.area.columns, this.size.width, this.fewest[1])
    );
  }

  /** `shares` are of the plot's height and width. */
  pointAt(shares: Point): Point {
    const { rows, columns } = this.area;
    return [rows[0] + shares[0] * lengthOf(rows), columns[0] + shares[1] * lengthOf(columns)];
  }

  /** Puts `point` at `shares` of the plot. */
  zoomed(factor: number, point: Point, shares: Point = [0.5, 0.5]): Pick<Viewport, 'zoom' | 'centre'> {
    const zoom = clamp(this.zoom * factor, 1, this.mostZoom);
    const centre = point.map((at, axis) => at + (0.5 - shares[axis]) * this.lengthAt(axis, zoom)) as Point;
    return { zoom, centre };
  }

  private lengthAt(axis: number, zoom: number): number {
    const whole = lengthOf(axis ? this.frame.columns : this.frame.rows);
    return Math.min(whole, Math.max(Math.round(whole / zoom), this.fewest[axis]));
  }
}
