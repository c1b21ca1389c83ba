// Long loops over a model, as work that can be left between steps.
import { lastWhere } from '../text/span';
import type { Work } from '../text/work';
import type { Matrix } from './model';

/** So many plain operations on an array take a millisecond or two. */
export const STEP = 65_536;

type Stretch = (from: number, to: number) => void;

/** Gives `take` the numbers below `count`, `size` at a time. */
export function* inSteps(count: number, take: Stretch, size = STEP): Work<void> {
  for (let from = 0; from < count; from += size) {
    take(from, Math.min(from + size, count));
    yield from / count;
  }
}

/** Gives `take` the lines of a matrix, a step's worth of entries at a time. */
export function* overLines({ count, starts }: Matrix, take: Stretch): Work<void> {
  for (let from = 0; from < count;) {
    const fitting = lastWhere(Math.min(count - from, STEP) + 1, (lines) => starts[from + lines] - starts[from] <= STEP);
    const to = from + Math.max(1, fitting);
    take(from, to);
    from = to;
    yield from / count;
  }
}
