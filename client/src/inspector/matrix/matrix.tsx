// The matrix: its blocks, or a part of it at any scale.
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { FURTHEST_POWER, gradientOf } from '../colours';
import { useInspector } from '../context';
import { percent, powerText } from '../numbers';
import { Icon, Link } from '../parts';
import { useSize } from '../use-size';
import { Blocks } from './blocks';
import { Zoom } from './zoom';

export function Matrix(): VNode {
  const { overview, stop, go } = useInspector();
  const { viewport } = stop;
  const stage = useRef<HTMLDivElement>(null);
  const space = useSize(stage);
  const [caption, setCaption] = useState<ComponentChildren>(undefined);
  const [tools, setTools] = useState<ComponentChildren>(undefined);
  // The keys were with the view that has just gone.
  useLayoutEffect(() => {
    if (stop.tab === 'matrix' && document.hasFocus() && !document.activeElement?.closest('nav'))
      stage.current?.querySelector<HTMLElement>('[data-leads]')?.focus({ preventScroll: true });
  }, [!viewport, !space.width]);
  const frame = `${viewport?.rowFamily ?? 'All rows'} × ${viewport?.variableFamily ?? 'all variables'}`;
  return (
    <div class="matrix">
      <div class="toolbar">
        {viewport ? (
          <>
            <Link onFollow={() => go({ viewport: undefined })}>Blocks</Link>
            <Icon name="chevron-right" />
            <code class="crumb" title={frame}>
              {frame}
            </code>
            {tools}
          </>
        ) : (
          <>
            <span class="crumb">Families of rows by families of variables</span>
            <button class="secondary" onClick={() => go({ viewport: { zoom: 1 } })}>
              Show to Scale
            </button>
          </>
        )}
      </div>
      <div class={viewport ? 'stage' : 'stage scrolls'} ref={stage}>
        {!overview.statistics.nonzeros ? (
          <p class="centred quiet">The model has no coefficients in its rows.</p>
        ) : viewport ? (
          space.width > 0 && <Zoom {...{ viewport, space, setCaption, setTools }} />
        ) : (
          <Blocks {...{ space, setCaption }} />
        )}
      </div>
      <div class="under">
        <p class="caption" role="status">
          {caption}
        </p>
        <Legend />
      </div>
    </div>
  );
}

function Legend(): VNode {
  const ticks = [-1, -0.5, 0, 0.5, 1].map((share) => share * FURTHEST_POWER);
  return (
    <div
      class="legend"
      role="img"
      aria-label="Colour shows magnitude: violet for the smallest, green for 1, red for the largest"
    >
      <i style={{ background: gradientOf([10 ** -FURTHEST_POWER, 10 ** FURTHEST_POWER]) }} />
      <div class="ticks quiet">
        {ticks.map((power, i) => (
          <span key={power} style={{ left: percent(i / (ticks.length - 1)) }}>
            {powerText(power)}
          </span>
        ))}
      </div>
    </div>
  );
}
