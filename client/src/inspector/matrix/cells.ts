// Finding the way among the cells of a picture or a board, most of which are empty.
import type { Area, QueryParams } from '../../../../server/src/inspect/queries';
import { lengthOf, type Point, type Stretch } from './viewport';

export type Picture = QueryParams<'picture'> & { shades: Uint8Array };

export const ARROWS: Partial<Record<string, Point>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** What the filled cell that is nearest to a point covers, if one is within `reach` cells. */
export function filledNear(picture: Picture, point: Point, reach = Infinity): Area | undefined {
  const { rows, columns, height, width, shades } = picture;
  const y = ((point[0] - rows[0]) * height) / lengthOf(rows) - 0.5;
  const x = ((point[1] - columns[0]) * width) / lengthOf(columns) - 0.5;
  let nearest = -1;
  let least = reach ** 2;
  for (let cell = 0; cell < shades.length; cell++) {
    if (!shades[cell]) continue;
    const distance = (Math.floor(cell / width) - y) ** 2 + ((cell % width) - x) ** 2;
    if (distance >= least) continue;
    least = distance;
    nearest = cell;
  }
  if (nearest < 0) return undefined;
  const covered = (whole: Stretch, cells: number, cell: number): Stretch =>
    [cell, cell + 1].map((edge) => whole[0] + Math.ceil((edge * lengthOf(whole)) / cells)) as Stretch;
  return {
    rows: covered(rows, height, Math.floor(nearest / width)),
    columns: covered(columns, width, nearest % width),
  };
}

/** The index of the nearest point in a direction. One in the same line comes first. */
export function nextAlong(points: Point[], from: Point, [down, right]: Point): number | undefined {
  let nearest: number | undefined;
  let least = Infinity;
  points.forEach(([row, column], index) => {
    const ahead = (row - from[0]) * down + (column - from[1]) * right;
    const aside = Math.abs((row - from[0]) * right) + Math.abs((column - from[1]) * down);
    // Up and down go to the next row that has any, so that every point can be reached.
    const distance = down ? ahead * 1e4 + aside : aside * 1e4 + ahead;
    if (ahead <= 0 || distance >= least) return;
    least = distance;
    nearest = index;
  });
  return nearest;
}
