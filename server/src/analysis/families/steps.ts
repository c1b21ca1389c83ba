// Long loops, cut into steps of a millisecond or so.
import type { Matrix } from '../../model/model';
import { lastWhere } from '../../text/span';
import type { Work } from '../../text/work';

/** Each step yields about how many names, terms or runs it went through. */
export type Steps<T> = Generator<number, T, void>;

export const STEP = 1 << 15;

/** `visit` should call a function that holds the loop: the engine compiles that sooner than a generator. */
export function* inSteps(count: number, visit: (from: number, to: number) => void, step = STEP): Steps<void> {
  for (let from = 0; from < count; from += step) {
    visit(from, Math.min(from + step, count));
    yield STEP;
  }
}

/** Steps with about equally many terms. */
export function* inRowSteps({ count, starts }: Matrix, visit: (from: number, to: number) => void): Steps<void> {
  for (let from = 0; from < count;) {
    const most = Math.min(STEP, count - from);
    const to = from + 1 + lastWhere(most, (more) => starts[from + 1 + more] - starts[from] <= 2 * STEP);
    visit(from, to);
    from = to;
    yield STEP;
  }
}

/** How many passes are needed is not known ahead, so the share only nears 1. It is a half after `size`. */
export function* asWork<T>(steps: Steps<T>, size: number): Work<T> {
  for (let done = 0; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    done += step.value;
    yield done / (done + size + 1);
  }
}
