// What the pointer, the keys and the buttons do to a part of the matrix.
import { useState } from 'preact/hooks';
import type { Area, Coefficient } from '../../../../server/src/inspect/queries';
import { useInspector } from '../context';
import type { Selection } from '../history';
import { ask } from '../host';
import { ARROWS, filledNear, nextAlong } from './cells';
import { useGestures } from './use-gestures';
import type { Cell, Scene } from './use-scene';
import { NEAREST, type Lens, type Point, type Stretch, type Viewport } from './viewport';

export interface Steering {
  /** For the element that shows the scene. */
  handlers: object;
  /** What the pointer is on: a coefficient, or what a cell of the picture covers. */
  pointed: { cell?: Cell; area?: Area };
  zoomIn: () => void;
  zoomOut: () => void;
  /** Centres on the coefficient of `part` that is furthest from 1, since most of any area is empty. */
  approach: (part: Area, factor: number) => void;
}

/** In a picture's cells: how near to a filled one the pointer counts as on it. */
const REACH = 6;
const STEP = 8;
const MIDDLE: Point = [0.5, 0.5];

export function useSteering(viewport: Viewport, lens: Lens, { picture, cells, active }: Scene): Steering {
  const { go, adjust, revealSelection, complain } = useInspector();
  const [pointer, setPointer] = useState<Point | undefined>(undefined);
  const view = (change: Partial<Viewport>): void => adjust({ viewport: { ...viewport, ...change } });
  const cellAt = (shares: Point): Cell | undefined => {
    const [row, column] = lens.pointAt(shares).map(Math.floor);
    return cells.find(({ at }) => at[0] === row && at[1] === column);
  };
  const filledAt = (shares: Point, reach?: number): Area | undefined =>
    picture && filledNear(picture, lens.pointAt(shares), reach);

  const approach = (part: Area, factor: number): void => {
    ask('probe', part).then(({ extreme }) => {
      if (!extreme) return;
      view(lens.zoomed(factor, [extreme.at[0] + 0.5, extreme.at[1] + 0.5]));
      if (factor === NEAREST) adjust({ selection: selectionOf(extreme) });
    }, complain);
  };
  const zoomInAt = (shares: Point): void => {
    const filled = filledAt(shares);
    if (filled) approach(filled, STEP);
    else view(lens.zoomed(STEP, active?.at ?? lens.pointAt(shares)));
  };
  const zoomOut = (): void =>
    lens.zoom > 1 ? view(lens.zoomed(1 / STEP, lens.pointAt(MIDDLE))) : go({ viewport: undefined });
  const step = (direction: Point, isPan: boolean): void => {
    const points = cells.map(({ at }) => at);
    const index = active ? nextAlong(points, active.at, direction) : 0;
    const next = isPan || index === undefined ? undefined : cells.at(index);
    if (next) adjust({ selection: selectionOf(next) });
    else view(lens.zoomed(1, lens.pointAt([0.5 + direction[0] / 4, 0.5 + direction[1] / 4])));
  };

  const gestures = useGestures({
    onHover: setPointer,
    onGrab: (at) => (to) => view(lens.zoomed(1, lens.pointAt(at), to)),
    onTap: (at) => {
      const cell = cellAt(at);
      if (cell) adjust({ selection: selectionOf(cell) });
      else if (!lens.isLabelled) zoomInAt(at);
    },
    onDoubleTap: (at) => {
      const cell = cellAt(at);
      // The last of some quick clicks that zoom in may land on a coefficient, which the first did not select.
      if (cell && cell === active) revealSelection(selectionOf(cell));
    },
    onZoom: (factor, at) => {
      const near = factor > 1 ? filledAt(at, REACH) : undefined;
      view(lens.zoomed(factor, near ? [middleOf(near.rows), middleOf(near.columns)] : lens.pointAt(at), at));
    },
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const direction = ARROWS[key];
    if (event.altKey || (key !== 'Enter' && (event.ctrlKey || event.metaKey))) return;
    setPointer(undefined);
    if (direction) step(direction, event.shiftKey);
    else if (key === 'Enter' && active) revealSelection(selectionOf(active));
    else if (key === 'Enter' || key === '+' || key === '=') zoomInAt(MIDDLE);
    else if (key === '-') zoomOut();
    else if (key === 'Escape') go({ viewport: undefined });
    else return;
    event.preventDefault();
  };
  return {
    handlers: { ...gestures, onKeyDown },
    pointed: pointer ? { cell: cellAt(pointer), area: filledAt(pointer, REACH) } : {},
    zoomIn: () => zoomInAt(MIDDLE),
    zoomOut,
    approach,
  };
}

function selectionOf({ row, variable }: Coefficient): Selection {
  return { subject: row, term: variable };
}

function middleOf([from, to]: Stretch): number {
  return (from + to) / 2;
}
