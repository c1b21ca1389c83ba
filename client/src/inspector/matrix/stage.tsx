// What stands round every view of the matrix: a bar above, and a caption and the legend below.
import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { FURTHEST_POWER, gradientOf } from '../colours';
import { useInspector } from '../context';
import { percent, powerText } from '../numbers';

interface Props {
  /** Is given the element that holds the view. */
  stage: RefObject<HTMLDivElement | null>;
  bar: ComponentChildren;
  caption: string;
  scrolls?: boolean;
  children: ComponentChildren;
}

const LEGEND = 'Colour shows magnitude: violet for the smallest, green for 1, red for the largest';

export function Stage({ stage, bar, caption, scrolls, children }: Props): VNode {
  const { tab } = useInspector().stop;
  // The keys were with the view that this one replaces.
  useLayoutEffect(() => {
    if (tab === 'matrix' && document.hasFocus() && document.activeElement === document.body)
      stage.current?.querySelector<HTMLElement>('[data-leads]')?.focus({ preventScroll: true });
  }, []);
  const ticks = [-1, -0.5, 0, 0.5, 1].map((share) => share * FURTHEST_POWER);
  return (
    <div class="matrix">
      <div class="toolbar">{bar}</div>
      <div class={scrolls ? 'stage scrolls' : 'stage'} ref={stage}>
        {children}
      </div>
      <div class="under">
        <p class="caption" role="status">
          {caption}
        </p>
        <div class="legend" role="img" aria-label={LEGEND} title={LEGEND}>
          <i style={{ background: gradientOf([10 ** -FURTHEST_POWER, 10 ** FURTHEST_POWER]) }} />
          <div class="ticks quiet">
            {ticks.map((power, i) => (
              <span key={power} style={{ left: percent(i / (ticks.length - 1)) }}>
                {powerText(power)}
              </span>
            ))}
          </div>
        </div>
      </div>
    </div>
  );
}
