import { withRoom } from '../text/arrays';
import { namesVariable, type Items } from '../syntax/items';

/** How many times each variable is written, in rows and declarations together. */
export class Occurrences {
  /** Told of a variable whose count has changed. */
  onChange: ((name: number) => void) | undefined;
  private counts = new Int32Array(0);
  /** The counts as `onChange` last heard of them, so that parsing a block again tells of its changes only. */
  private settled = new Int32Array(0);
  private isTouched = new Uint8Array(0);
  private readonly touched: number[] = [];

  countOf(name: number): number {
    return name < this.counts.length ? this.counts[name] : 0;
  }

  /** Counts the names of a block in, with 1, or out, with -1. */
  add(items: Items, amount: 1 | -1): void {
    for (let i = 0; i < items.count; i++) {
      if (!namesVariable(items.kind(i))) continue;
      const name = items.name(i);
      if (name >= this.counts.length) this.grow(name + 256);
      this.counts[name] += amount;
      if (this.isTouched[name]) continue;
      this.isTouched[name] = 1;
      this.touched.push(name);
    }
  }

  /** Looks at up to `limit` of the names that were counted, and returns whether there were any. */
  settle(limit: number): boolean {
    const names = this.touched.splice(-limit);
    for (const name of names) {
      this.isTouched[name] = 0;
      if (this.settled[name] === this.counts[name]) continue;
      this.settled[name] = this.counts[name];
      this.onChange?.(name);
    }
    return names.length > 0;
  }

  private grow(size: number): void {
    this.counts = withRoom(this.counts, size);
    this.settled = withRoom(this.settled, this.counts.length);
    this.isTouched = withRoom(this.isTouched, this.counts.length);
  }
}
