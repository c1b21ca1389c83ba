// The frame that every view of the matrix has: names down the left and along the top.
import type { ComponentChildren, VNode } from 'preact';
import { Name } from '../name';
import { clamp, percent } from '../numbers';
import type { Size } from '../use-size';
import { lengthOf, type Stretch } from './viewport';

export interface Mark {
  label: string;
  stretch: Stretch;
  isLit?: boolean;
  onClick: () => void;
}

export interface Axis {
  /** What is in view. */
  stretch: Stretch;
  marks: Mark[];
}

interface Props {
  rows: Axis;
  columns: Axis;
  gutters: Size;
  size: Size;
  children: ComponentChildren;
}

/** In pixels. */
const CHARACTER = 6.7;
const LINE = 24;
const LEAST_MARK = 11;

/** Room for the longest names, within a share of the space. */
export function guttersFor(rowNames: string[], columnNames: string[], space: Size): Size {
  const roomFor = (names: string[]): number => Math.max(8, ...names.map(({ length }) => CHARACTER * length + 14));
  return {
    width: Math.round(clamp(roomFor(rowNames), 0, Math.min(0.36 * space.width, 340))),
    height: Math.round(clamp(roomFor(columnNames), 0, Math.min(0.24 * space.height, 170))),
  };
}

/** Names that can lie level over columns of this width need only a line. */
export function topGutterFor(columnNames: string[], width: number, gutters: Size): number {
  return columnNames.every((name) => liesLevel(name, width)) ? LINE : gutters.height;
}

function liesLevel(name: string, width: number): boolean {
  return width >= CHARACTER * name.length + 8;
}

/** Where `part` lies in `whole`, for an element that is placed absolutely. */
export function placed(axis: 'rows' | 'columns', part: Stretch, whole: Stretch): Record<string, string> {
  const start = percent((part[0] - whole[0]) / lengthOf(whole));
  const length = percent(lengthOf(part) / lengthOf(whole));
  return axis === 'rows' ? { top: start, height: length } : { left: start, width: length };
}

export function Plot({ rows, columns, gutters, size, children }: Props): VNode {
  const style = {
    gridTemplateColumns: `${gutters.width}px ${size.width}px`,
    gridTemplateRows: `${gutters.height}px ${size.height}px`,
  };
  const rowMarks = inView(rows);
  const columnMarks = inView(columns);
  const bands = (axis: 'rows' | 'columns', marks: Mark[], { stretch }: Axis): VNode[] =>
    marks.map((mark, i) => (
      <i key={i} class={`band ${axis}${mark.isLit ? ' lit' : ''}`} style={placed(axis, mark.stretch, stretch)} />
    ));
  return (
    <div class="plot" style={style}>
      <div class="corner" />
      <Labels axis="columns" marks={columnMarks} whole={columns.stretch} pixels={size.width} />
      <Labels axis="rows" marks={rowMarks} whole={rows.stretch} pixels={size.height} />
      <div class="field">
        {bands('rows', rowMarks, rows)}
        {bands('columns', columnMarks, columns)}
        {children}
      </div>
    </div>
  );
}

function inView({ stretch: [from, to], marks }: Axis): Mark[] {
  return marks
    .map((mark): Mark => ({ ...mark, stretch: [Math.max(mark.stretch[0], from), Math.min(mark.stretch[1], to)] }))
    .filter(({ stretch }) => lengthOf(stretch) > 0);
}

function Labels(props: { axis: 'rows' | 'columns'; marks: Mark[]; whole: Stretch; pixels: number }): VNode {
  const { axis, marks, whole, pixels } = props;
  const roomOf = ({ stretch }: Mark): number => (lengthOf(stretch) / lengthOf(whole)) * pixels;
  const shown = marks.filter((mark) => roomOf(mark) >= LEAST_MARK);
  const isLevel = shown.every((mark) => liesLevel(mark.label, roomOf(mark)));
  return (
    <div class={`labels ${axis}${axis === 'columns' && !isLevel ? ' upright' : ''}`}>
      {shown.map(({ label, stretch, isLit, onClick }, i) => (
        <button
          key={i}
          class={isLit ? 'lit' : undefined}
          title={label}
          tabIndex={-1}
          style={placed(axis, stretch, whole)}
          onClick={onClick}
        >
          <Name text={label} />
        </button>
      ))}
    </div>
  );
}
