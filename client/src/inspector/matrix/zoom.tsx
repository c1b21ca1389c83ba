// A part of the matrix to scale, from a picture of the whole down to single coefficients.
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { MOST_CELLS, type Area, type Side } from '../../../../server/src/inspect/queries';
import { count } from '../../../../server/src/text/wording';
import { useInspector } from '../context';
import type { Selection } from '../history';
import { ask } from '../host';
import { clamp, rangeText } from '../numbers';
import { IconButton, Link } from '../parts';
import { useAnswer, useQuery } from '../use-query';
import type { Size } from '../use-size';
import { ARROWS, filledNear, nextAlong, type Picture } from './cells';
import { cellsOf, Coefficients, describeCell, type Cell } from './coefficients';
import { PictureView } from './picture';
import { guttersFor, placed, Plot, type Axis } from './plot';
import { useGestures } from './use-gestures';
import {
  contains,
  frameOf,
  Lens,
  lengthOf,
  NEAREST,
  ROOMY_CELL,
  stretchesOf,
  type Point,
  type Stretch,
  type Viewport,
} from './viewport';

interface Props {
  viewport: Viewport;
  space: Size;
  setCaption: (text: ComponentChildren) => void;
  setTools: (tools: ComponentChildren) => void;
}

/** The side of a picture's cell, in pixels. */
const DOT = 3;
/** In such cells: how near to a filled one the pointer counts as on it. */
const REACH = 6;
const STEP = 8;
const MIDDLE: Point = [0.5, 0.5];

export function Zoom({ viewport, space, setCaption, setTools }: Props): VNode {
  const { overview, stop, go, adjust, revealSelection, complain } = useInspector();
  const frame = frameOf(overview, viewport);
  const namesIn = (side: Side, only: string | undefined): string[] =>
    overview.families[side]
      .filter(({ name }) => !only || name === only)
      .flatMap(({ name, typical }) => [name, `${typical.name}  `]);
  const gutters = guttersFor(namesIn('row', viewport.rowFamily), namesIn('variable', viewport.variableFamily), space);
  const size: Size = {
    width: clamp(lengthOf(frame.columns) * 1.5 * ROOMY_CELL.width, 1, space.width - gutters.width),
    height: clamp(lengthOf(frame.rows) * 1.5 * ROOMY_CELL.height, 1, space.height - gutters.height),
  };
  const lens = new Lens(frame, size, viewport);
  const { area, isLabelled } = lens;
  const view = (change: Partial<Viewport>): void => adjust({ viewport: { ...viewport, ...change } });

  const dots = (stretch: Stretch, pixels: number): number =>
    Math.min(lengthOf(stretch), Math.ceil(pixels / DOT), MOST_CELLS);
  const grain = { height: dots(area.rows, size.height), width: dots(area.columns, size.width) };
  const drawn = useQuery('picture', isLabelled ? undefined : { ...area, ...grain });
  const picture: Picture | undefined = drawn && { ...drawn.params, shades: drawn.answer };
  const listed = useQuery('coefficients', isLabelled ? area : undefined);
  const cells = listed ? cellsOf(listed).filter(({ at }) => contains(area, at)) : [];
  const isCurrent = Boolean((drawn ?? listed)?.isCurrent);
  const isEmpty = isCurrent && !cells.length && !picture?.shades.some(Boolean);

  const cellAt = (shares: Point): Cell | undefined => {
    const [row, column] = lens.pointAt(shares).map(Math.floor);
    return cells.find(({ at }) => at[0] === row && at[1] === column);
  };
  const selectionOf = ({ row, variable }: Cell): Selection => ({ subject: row, term: variable });
  const selected = [stop.selection?.subject, stop.selection?.term];
  const isSelected = (kind: Side, name: string): boolean =>
    selected.some((each) => each?.kind === kind && each.name === name);
  const active = cells.find(
    ({ row, variable }) => isSelected('row', row.name) && isSelected('variable', variable.name),
  );
  const followed = useAnswer('detail', stop.tab === 'matrix' && selected[0] ? { subject: selected[0] } : undefined);

  /** Goes to a coefficient that is really there, since most of any area is empty. */
  const approach = (part: Area | undefined, factor: number): void => {
    if (!part) return;
    ask('probe', part).then(({ extreme }) => {
      if (!extreme) return;
      const zoomed = lens.zoomed(factor, [extreme.at[0] + 0.5, extreme.at[1] + 0.5]);
      const selection = selectionOf(extreme);
      adjust({ viewport: { ...viewport, ...zoomed }, ...(factor === NEAREST && { selection }) });
    }, complain);
  };
  const zoomIn = (at: Point): void =>
    picture
      ? approach(filledNear(picture, lens.pointAt(at)), STEP)
      : view(lens.zoomed(STEP, active?.at ?? lens.pointAt(at)));
  const zoomOut = (): void =>
    lens.zoom > 1 ? view(lens.zoomed(1 / STEP, lens.pointAt(MIDDLE))) : go({ viewport: undefined });

  const [pointer, setPointer] = useState<Point | undefined>(undefined);
  const gestures = useGestures({
    onHover: setPointer,
    onGrab: (at) => (to) => view(lens.zoomed(1, lens.pointAt(at), to)),
    onTap: (at) => {
      const cell = cellAt(at);
      if (cell) adjust({ selection: selectionOf(cell) });
      else if (!isLabelled) zoomIn(at);
    },
    onDoubleTap: (at) => {
      const cell = cellAt(at);
      if (cell) revealSelection(selectionOf(cell));
    },
    onZoom: (factor, at) => {
      const near = factor > 1 && picture ? filledNear(picture, lens.pointAt(at), REACH) : undefined;
      const middleOf = ([from, to]: Stretch): number => (from + to) / 2;
      view(lens.zoomed(factor, near ? [middleOf(near.rows), middleOf(near.columns)] : lens.pointAt(at), at));
    },
  });
  const step = (direction: Point, isPan: boolean): void => {
    const points = cells.map(({ at }) => at);
    const next = isPan ? undefined : active ? cells[nextAlong(points, active.at, direction) ?? -1] : cells.at(0);
    if (next) adjust({ selection: selectionOf(next) });
    else view(lens.zoomed(1, lens.pointAt([0.5 + direction[0] / 4, 0.5 + direction[1] / 4])));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const direction = ARROWS[key];
    if (event.altKey || (key !== 'Enter' && (event.ctrlKey || event.metaKey))) return;
    if (direction) step(direction, event.shiftKey);
    else if (key === 'Enter' && active) revealSelection(selectionOf(active));
    else if (key === 'Enter' || key === '+' || key === '=') zoomIn(MIDDLE);
    else if (key === '-') zoomOut();
    else if (key === 'Escape') go({ viewport: undefined });
    else return;
    event.preventDefault();
  };

  const under = pointer && picture && filledNear(picture, lens.pointAt(pointer), REACH);
  const probed = useQuery('probe', under)?.answer;
  const pointed = (pointer && cellAt(pointer)) ?? active;
  let caption = `${count(lengthOf(area.rows), 'row')} by ${count(lengthOf(area.columns), 'variable')}. `;
  caption += isLabelled ? 'Double-click a coefficient for its line.' : 'Click or scroll to zoom in, and drag to move.';
  if (pointed) caption = describeCell(pointed);
  else if (probed?.extreme && probed.count === 1) caption = describeCell(probed.extreme);
  else if (probed?.extreme)
    caption = `${count(probed.count, 'coefficient')}, ${rangeText(probed.magnitudes)}, such as ${describeCell(probed.extreme)}`;
  useEffect(() => setCaption(caption), [caption]);
  useEffect(
    () =>
      setTools(
        <>
          <IconButton icon="zoom-out" label="Zoom Out (-)" onClick={zoomOut} />
          <IconButton
            icon="zoom-in"
            label="Zoom In (+)"
            isOff={lens.zoom === lens.mostZoom}
            onClick={() => zoomIn(MIDDLE)}
          />
          <IconButton
            icon="target"
            label="Go to the Coefficient Furthest from 1"
            onClick={() => approach(frame, NEAREST)}
          />
        </>,
      ),
    [viewport, picture?.shades, listed?.answer, stop.selection, size.width, size.height],
  );

  const axisOf = (side: Side, key: 'rows' | 'columns'): Axis => {
    const families = overview.families[side];
    const subjects = listed?.answer[side === 'row' ? 'rows' : 'variables'];
    const first = listed?.params[key][0] ?? 0;
    const marks = subjects?.map((subject, i) => ({
      label: subject.name,
      stretch: [first + i, first + i + 1] satisfies Stretch,
      isLit: isSelected(side, subject.name),
      onClick: () => go({ tab: 'details', selection: { subject } }),
    }));
    const narrowTo = (name: string): void =>
      go({ viewport: { ...viewport, [`${side}Family`]: name, zoom: 1, centre: undefined } });
    return {
      stretch: area[key],
      marks:
        marks ??
        stretchesOf(families).map((stretch, i) => ({
          label: families[i].name,
          stretch,
          onClick: () => narrowTo(families[i].name),
        })),
    };
  };
  const followedAxis = followed?.subject.kind === 'row' ? 'rows' : 'columns';
  const position = isLabelled ? undefined : followed?.position;
  return (
    <Plot rows={axisOf('row', 'rows')} columns={axisOf('variable', 'columns')} {...{ gutters, size }}>
      {position !== undefined && position >= area[followedAxis][0] && position < area[followedAxis][1] && (
        <i
          class={`band followed ${followedAxis}`}
          style={placed(followedAxis, [position, position + 1], area[followedAxis])}
        />
      )}
      <div
        class={isLabelled ? 'board near' : 'board far'}
        role="application"
        aria-label="The matrix. The arrows move, plus and minus zoom, and Enter shows a coefficient's line."
        aria-busy={!isCurrent}
        tabIndex={0}
        data-leads
        onKeyDown={onKeyDown}
        {...gestures}
      >
        {picture && <PictureView {...{ picture, area }} />}
        <Coefficients {...{ cells, area, active }} width={size.width} />
      </div>
      {isEmpty && (
        <p class="nothing quiet">
          This part is empty. <Link onFollow={() => approach(frame, 1)}>Go to a coefficient</Link>
        </p>
      )}
    </Plot>
  );
}
