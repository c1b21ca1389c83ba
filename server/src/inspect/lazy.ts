// What is worked out once: in steps while nobody waits for it, or at once when somebody does.
import type { Work } from '../text/work';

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
