// Each family of rows against each family of variables, all of one size.
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { MatrixBlock, Side } from '../../../../server/src/inspect/queries';
import { count } from '../../../../server/src/text/wording';
import { gradientOf } from '../colours';
import { useInspector } from '../context';
import { clamp, compact, rangeText } from '../numbers';
import { useAnswer } from '../use-query';
import { useSize, type Size } from '../use-size';
import { ARROWS, nextAlong } from './cells';
import { guttersFor, placed, Plot, topGutterFor, type Axis } from './plot';
import { Stage } from './stage';
import type { Point } from './viewport';

const LEAST_CELL = 14;
const MOST_CELL: Size = { width: 124, height: 48 };
const LEAST_FOR_COUNT = 34;

export function Blocks(): VNode {
  const stage = useRef<HTMLDivElement>(null);
  const space = useSize(stage);
  const { overview, stop, go } = useInspector();
  const { row: rows, variable: variables } = overview.families;
  const blocks = useAnswer('blocks', {}) ?? [];
  const [active, setActive] = useState(-1);
  const board = useRef<HTMLDivElement>(null);
  const block: MatrixBlock | undefined = blocks[active];
  const selected = useAnswer(
    'detail',
    stop.tab === 'matrix' && stop.selection ? { subject: stop.selection.subject } : undefined,
  );

  const describe = ({ rowFamily, variableFamily, count: amount, magnitudes }: MatrixBlock): string =>
    `${count(amount, 'coefficient')}, ${rangeText(magnitudes)}: ${rows[rowFamily].name} × ${variables[variableFamily].name}`;
  const open = ({ rowFamily, variableFamily }: MatrixBlock): void =>
    go({ viewport: { rowFamily: rows[rowFamily].name, variableFamily: variables[variableFamily].name, zoom: 1 } });
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = ARROWS[event.key];
    const points = blocks.map(({ rowFamily, variableFamily }): Point => [rowFamily, variableFamily]);
    if (direction && !event.altKey) {
      const next = block ? (nextAlong(points, points[active], direction) ?? active) : 0;
      setActive(next);
      board.current?.children[next]?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    } else if (event.key === 'Enter' && block) open(block);
    else return;
    event.preventDefault();
  };

  const axisOf = (side: Side, key: 'rowFamily' | 'variableFamily'): Axis => ({
    stretch: [0, overview.families[side].length],
    marks: overview.families[side].map(({ name }, i) => ({
      label: name,
      stretch: [i, i + 1],
      isLit: block?.[key] === i || (selected?.subject.kind === side && selected.family === i),
      onClick: () => go({ viewport: { [key]: name, zoom: 1 } }),
    })),
  });
  const namesOf = (side: Side): string[] => overview.families[side].map(({ name }) => name);
  const gutters = guttersFor(namesOf('row'), namesOf('variable'), space);
  const width = Math.floor(clamp((space.width - gutters.width - 1) / variables.length, LEAST_CELL, MOST_CELL.width));
  gutters.height = topGutterFor(namesOf('variable'), width, gutters);
  const height = Math.floor(clamp((space.height - gutters.height - 1) / rows.length, LEAST_CELL, MOST_CELL.height));
  const showsCounts = width >= LEAST_FOR_COUNT;
  const bar = (
    <>
      <span class="crumb">Families of rows by families of variables</span>
      <button class="secondary" onClick={() => go({ viewport: { zoom: 1 } })}>
        Show to Scale
      </button>
    </>
  );
  return (
    <Stage
      {...{ stage, bar }}
      caption={
        block ? describe(block) : `${showsCounts ? 'A block counts its coefficients. ' : ''}Choose a block to zoom in.`
      }
      scrolls
    >
      <Plot
        rows={axisOf('row', 'rowFamily')}
        columns={axisOf('variable', 'variableFamily')}
        gutters={gutters}
        size={{ width: width * variables.length, height: height * rows.length }}
      >
        <div
          ref={board}
          class="board"
          role="listbox"
          aria-label="Blocks of the matrix"
          aria-activedescendant={block && `block-${active}`}
          tabIndex={0}
          data-leads
          style={{ '--gutter-width': `${gutters.width}px`, '--gutter-height': `${gutters.height}px` }}
          onKeyDown={onKeyDown}
        >
          {blocks.map((each, i) => (
            <div
              key={i}
              id={`block-${i}`}
              class="cell"
              role="option"
              aria-label={describe(each)}
              aria-selected={i === active}
              style={{
                ...placed('rows', [each.rowFamily, each.rowFamily + 1], [0, rows.length]),
                ...placed('columns', [each.variableFamily, each.variableFamily + 1], [0, variables.length]),
                backgroundImage: gradientOf(each.magnitudes),
              }}
              onPointerMove={() => setActive(i)}
              onClick={() => open(each)}
            >
              {showsCounts && compact(each.count)}
            </div>
          ))}
        </div>
      </Plot>
    </Stage>
  );
}
