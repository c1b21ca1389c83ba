// A part of the matrix to scale, from a picture of the whole down to single coefficients.
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Area, FamilyView, Overview, QueryAnswer, Side } from '../../../../server/src/inspect/queries';
import { count } from '../../../../server/src/text/wording';
import { useInspector } from '../context';
import { clamp, rangeText } from '../numbers';
import { Icon, IconButton, Link } from '../parts';
import { useAnswer, useQuery } from '../use-query';
import { useSize, type Size } from '../use-size';
import { Coefficients, describeCell } from './coefficients';
import { PictureView } from './picture';
import { guttersFor, placed, Plot, type Axis, type Mark } from './plot';
import { Stage } from './stage';
import { useScene, type Scene } from './use-scene';
import { useSteering } from './use-steering';
import { frameOf, Lens, lengthOf, NEAREST, ROOMY_CELL, stretchesOf, type Viewport } from './viewport';

const KEYS = "The matrix. The arrows move, plus and minus zoom, and Enter shows a coefficient's line.";
/** The cells of a small frame grow no further than this many times a roomy one. */
const MOST_ROOM = 1.5;

export function Zoom({ viewport }: { viewport: Viewport }): VNode {
  const { overview, go } = useInspector();
  const stage = useRef<HTMLDivElement>(null);
  const { lens, gutters, size } = layOut(overview, viewport, useSize(stage));
  const { frame, area } = lens;
  const scene = useScene(lens, size);
  const { picture, cells, active, isCurrent } = scene;
  const { handlers, pointed, zoomIn, zoomOut, approach } = useSteering(viewport, lens, scene);
  const probed = useQuery('probe', pointed.area)?.answer;
  const cell = pointed.cell ?? active;
  const rows = useAxis('row', viewport, area, scene);
  const columns = useAxis('variable', viewport, area, scene);
  const title = `${viewport.rowFamily ?? 'All rows'} × ${viewport.variableFamily ?? 'all variables'}`;
  const bar = (
    <>
      <Link onFollow={() => go({ viewport: undefined })}>Blocks</Link>
      <Icon name="chevron-right" />
      <code class="crumb" title={title}>
        {title}
      </code>
      <IconButton icon="zoom-out" label="Zoom Out (-)" onClick={zoomOut} />
      <IconButton icon="zoom-in" label="Zoom In (+)" isOff={lens.zoom === lens.mostZoom} onClick={zoomIn} />
      <IconButton
        icon="target"
        label="Go to the Coefficient Furthest from 1"
        onClick={() => approach(frame, NEAREST)}
      />
    </>
  );
  return (
    <Stage {...{ stage, bar }} caption={cell ? describeCell(cell) : captionOf(lens, probed)}>
      <Plot {...{ rows, columns, gutters, size }}>
        {!lens.isLabelled && <SelectedLine area={area} />}
        <div
          class={lens.isLabelled ? 'board near' : 'board far'}
          role="application"
          aria-label={KEYS}
          aria-busy={!isCurrent}
          tabIndex={0}
          data-leads
          {...handlers}
        >
          {picture && <PictureView {...{ picture, area }} />}
          <Coefficients {...{ cells, area, active }} width={size.width} />
        </div>
        {isCurrent && !cells.length && !picture?.shades.some(Boolean) && (
          <p class="nothing quiet">
            This part is empty. <Link onFollow={() => approach(frame, 1)}>Go to a coefficient</Link>
          </p>
        )}
      </Plot>
    </Stage>
  );
}

/** The gutters have the names of members from near, and of families from afar. The lens goes by the first. */
function layOut(overview: Overview, viewport: Viewport, space: Size): { lens: Lens; gutters: Size; size: Size } {
  const frame = frameOf(overview, viewport);
  const rows = familiesIn(overview, viewport, 'row');
  const variables = familiesIn(overview, viewport, 'variable');
  const layoutFor = (namesOf: (families: FamilyView[]) => string[]): { gutters: Size; size: Size } => {
    const gutters = guttersFor(namesOf(rows), namesOf(variables), space);
    const width = clamp(lengthOf(frame.columns) * MOST_ROOM * ROOMY_CELL.width, 1, space.width - gutters.width);
    const height = clamp(lengthOf(frame.rows) * MOST_ROOM * ROOMY_CELL.height, 1, space.height - gutters.height);
    return { gutters, size: { width, height } };
  };
  // A later member has a few more digits than the typical one.
  const near = layoutFor((families) => families.map(({ typical }) => `${typical.name}000`));
  const far = layoutFor((families) => (families.length > 1 ? families.map(({ name }) => name) : []));
  const lens = new Lens(frame, near.size, viewport);
  return { lens, ...(lens.isLabelled ? near : far) };
}

function familiesIn({ families }: Overview, viewport: Viewport, side: Side): FamilyView[] {
  const only = families[side].filter(({ name }) => name === viewport[`${side}Family`]);
  return only.length ? only : families[side];
}

function captionOf({ area, isLabelled }: Lens, probed: QueryAnswer<'probe'> | undefined): string {
  if (probed?.extreme) {
    const one = describeCell(probed.extreme);
    return probed.count > 1
      ? `${count(probed.count, 'coefficient')}, ${rangeText(probed.magnitudes)}, such as ${one}`
      : one;
  }
  const hint = isLabelled
    ? 'Double-click a coefficient for its line.'
    : 'Click or scroll to zoom in, and drag to move.';
  return `${count(lengthOf(area.rows), 'row')} by ${count(lengthOf(area.columns), 'variable')}. ${hint}`;
}

/** From near, its marks are rows or variables; from afar, families. */
function useAxis(side: Side, viewport: Viewport, area: Area, { listed, isSelected }: Scene): Axis {
  const { overview, go } = useInspector();
  const key = side === 'row' ? 'rows' : 'columns';
  if (listed) {
    const [first] = listed.params[key];
    const marks = listed.answer[`${side}s`].map((subject, i): Mark => ({
      label: subject.name,
      stretch: [first + i, first + i + 1],
      isLit: isSelected(subject),
      onClick: () => go({ tab: 'details', selection: { subject } }),
    }));
    return { stretch: area[key], marks };
  }
  // The bar above names a single family.
  if (familiesIn(overview, viewport, side).length < 2) return { stretch: area[key], marks: [] };
  const families = overview.families[side];
  const marks = stretchesOf(families).map((stretch, i): Mark => ({
    label: families[i].name,
    stretch,
    onClick: () => go({ viewport: { ...viewport, [`${side}Family`]: families[i].name, zoom: 1, centre: undefined } }),
  }));
  return { stretch: area[key], marks };
}

/** Where the page's selection lies in a picture. */
function SelectedLine({ area }: { area: Area }): VNode | null {
  const { tab, selection } = useInspector().stop;
  const detail = useAnswer('detail', tab === 'matrix' && selection ? { subject: selection.subject } : undefined);
  const axis = detail?.subject.kind === 'row' ? 'rows' : 'columns';
  const position = detail?.position ?? -1;
  if (position < area[axis][0] || position >= area[axis][1]) return null;
  return <i class={`band followed ${axis}`} style={placed(axis, [position, position + 1], area[axis])} />;
}
