import { withRoom } from '../text/arrays';
import { NumberQueue } from '../text/queues';

/** How many times each variable is written, in rows and declarations together. */
export class Occurrences {
  /** Told of a variable whose count has changed. */
  onChange: ((name: number) => void) | undefined;
  private counts = new Int32Array(0);
  /** The counts as `onChange` last heard of them, so that parsing a block again tells of its changes only. */
  private settled = new Int32Array(0);
  private readonly touched = new NumberQueue();

  countOf(name: number): number {
    return name < this.counts.length ? this.counts[name] : 0;
  }

  /** Counts a name in, with 1, or out, with -1. */
  add(name: number, amount: 1 | -1): void {
    if (name >= this.counts.length) this.counts = withRoom(this.counts, name + 256);
    this.counts[name] += amount;
    this.touched.add(name);
  }

  /** Looks at up to `limit` of the names that were counted, and returns whether there were any. */
  settle(limit: number): boolean {
    const { touched, counts } = this;
    if (!touched.size) return false;
    const settled = (this.settled = withRoom(this.settled, counts.length));
    for (let done = 0; done < limit && touched.size; done++) {
      const name = touched.take();
      if (settled[name] === counts[name]) continue;
      settled[name] = counts[name];
      this.onChange?.(name);
    }
    return true;
  }
}
