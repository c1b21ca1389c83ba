// Work that waits its turn. Each thing is in a queue once, however often it is added.
import { withRoom } from './arrays';

export class Queue<T> extends Set<T> {
  /** Kept between calls: a fresh iterator walks past all that was taken, which would make emptying it quadratic. */
  private position: Iterator<T, undefined> | undefined;

  take(): T | undefined {
    if (!this.size) return (this.position = undefined);
    const value = (this.position ??= this.values()).next().value as T;
    this.delete(value);
    return value;
  }
}

/** For the numbers of names, of which there may be tens of millions. */
export class NumberQueue {
  private numbers = new Int32Array(0);
  private isQueued = new Uint8Array(0);
  private start = 0;
  private end = 0;

  get size(): number {
    return this.end - this.start;
  }

  add(number: number): void {
    if (number >= this.isQueued.length) this.isQueued = withRoom(this.isQueued, number + 256);
    if (this.isQueued[number]) return;
    this.isQueued[number] = 1;
    if (this.end === this.numbers.length) this.numbers = withRoom(this.numbers, this.end + 256);
    this.numbers[this.end++] = number;
  }

  /** The queue is not empty. */
  take(): number {
    const number = this.numbers[this.start++];
    this.isQueued[number] = 0;
    if (this.start < this.end) return number;
    if (this.end > 4096) this.numbers = new Int32Array(0);
    this.start = this.end = 0;
    return number;
  }
}
