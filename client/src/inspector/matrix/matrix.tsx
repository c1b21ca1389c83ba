import type { VNode } from 'preact';
import { useInspector } from '../context';
import { Blocks } from './blocks';
import { Zoom } from './zoom';

/** Its blocks, or a part of it at any scale. */
export function Matrix(): VNode {
  const { overview, stop } = useInspector();
  if (!overview.statistics.nonzeros) return <p class="centred quiet">The model's rows have no coefficients.</p>;
  return stop.viewport ? <Zoom viewport={stop.viewport} /> : <Blocks />;
}
