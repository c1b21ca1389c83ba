// What is in view of the matrix: a picture from afar, or single coefficients from near.
import { MOST_CELLS, type Coefficient, type Subject } from '../../../../server/src/inspect/queries';
import { useInspector } from '../context';
import { useQuery, type Answered } from '../use-query';
import type { Size } from '../use-size';
import type { Picture } from './cells';
import { contains, lengthOf, type Lens, type Point, type Stretch } from './viewport';

export type Cell = Coefficient & { at: Point };

export interface Scene {
  picture: Picture | undefined;
  listed: Answered<'coefficients'> | undefined;
  cells: Cell[];
  /** The one that is the page's selection. */
  active: Cell | undefined;
  isSelected: (subject: Subject) => boolean;
  /** False while it still shows an earlier area. */
  isCurrent: boolean;
}

/** The side of a picture's cell, in pixels. */
const DOT = 3;

export function useScene({ area, isLabelled }: Lens, size: Size): Scene {
  const { selection } = useInspector().stop;
  const dots = (stretch: Stretch, pixels: number): number =>
    Math.min(lengthOf(stretch), Math.ceil(pixels / DOT), MOST_CELLS);
  const grain = { height: dots(area.rows, size.height), width: dots(area.columns, size.width) };
  const isMeasured = size.width > 1;
  const drawn = useQuery('picture', isMeasured && !isLabelled ? { ...area, ...grain } : undefined);
  const listed = useQuery('coefficients', isMeasured && isLabelled ? area : undefined);
  const cells = listed ? cellsOf(listed).filter(({ at }) => contains(area, at)) : [];
  const isSelected = ({ kind, name }: Subject): boolean =>
    [selection?.subject, selection?.term].some((each) => each?.kind === kind && each.name === name);
  return {
    picture: drawn && { ...drawn.params, shades: drawn.answer },
    listed,
    cells,
    active: cells.find(({ row, variable }) => isSelected(row) && isSelected(variable)),
    isSelected,
    isCurrent: Boolean((drawn ?? listed)?.isCurrent),
  };
}

function cellsOf({ params, answer: { rows, variables, values } }: Answered<'coefficients'>): Cell[] {
  return values.map(([row, column, value]) => ({
    row: rows[row],
    variable: variables[column],
    value,
    at: [params.rows[0] + row, params.columns[0] + column],
  }));
}
