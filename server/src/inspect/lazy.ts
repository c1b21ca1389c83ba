// What is worked out once: in steps while nobody waits for it, or at once when somebody does.
import type { Matrix } from '../model/model';
import { lastWhere } from '../text/span';
import type { Work } from '../text/work';

/** So many plain operations on an array take a millisecond or two. */
export const STEP = 65_536;

export class Lazy<T> {
  private work: Work<T> | undefined;
  private result: { value: T } | undefined;

  constructor(private readonly start: () => Work<T>) {}

  /** Finishes whatever `steps` has left. */
  get value(): T {
    while (!this.result) this.advance();
    return this.result.value;
  }

  *steps(): Work<T> {
    while (!this.result) yield this.advance();
    return this.result.value;
  }

  private advance(): number {
    const { work = this.start() } = this;
    // Work that has thrown, as for lack of memory, is begun afresh by the next to ask.
    this.work = undefined;
    const step = work.next();
    if (step.done) this.result = { value: step.value };
    else this.work = work;
    return step.done ? 1 : step.value;
  }
}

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
