import { scramble } from '../../model/hash';

/** Which of one list's items take part in a round, and a hash that is equal for those that may match. */
export interface Candidates {
  takesPart: (item: number) => boolean;
  hashOf: (item: number) => number;
}

const NONE = -1;

/** Pairs the items of an old list with those of a new one, in rounds. What is paired stays so. */
export class Pairing {
  /** By new item: the old one, or -1. */
  readonly twins: Int32Array;
  /** By old item. */
  readonly isTaken: Uint8Array;

  constructor(oldCount: number, newCount: number) {
    this.twins = new Int32Array(newCount).fill(NONE);
    this.isTaken = new Uint8Array(oldCount);
  }

  join(before: number, after: number): void {
    this.twins[after] = before;
    this.isTaken[before] = 1;
  }

  /** Gives each new item, in order, the first old one that has its hash and that `accepts` it. */
  round(old: Candidates, current: Candidates, accepts: (before: number, after: number) => boolean): void {
    const { twins, isTaken } = this;
    const seekers = listWhere(twins.length, (item) => twins[item] === NONE && current.takesPart(item));
    if (!seekers.length) return;
    const waiting = listWhere(isTaken.length, (item) => !isTaken[item] && old.takesPart(item));
    if (!waiting.length) return;
    const queues = new Queues(waiting.map(old.hashOf));
    for (const after of seekers) {
      const taken = queues.take(current.hashOf(after) | 0, (place) => accepts(waiting[place], after));
      if (taken !== NONE) this.join(waiting[taken], after);
    }
  }
}

/** The places in a list of hashes, in one queue for each hash, so that equal rows are not searched through. */
class Queues {
  /** An open table. It holds the head of a queue plus one; once the queue is empty, minus that for its last place. */
  private readonly slots: Int32Array;
  private readonly next: Int32Array;

  constructor(private readonly hashes: Int32Array) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * hashes.length + 1)));
    this.next = new Int32Array(hashes.length);
    for (let place = hashes.length - 1; place >= 0; place--) {
      const slot = this.slotOf(hashes[place]);
      this.next[place] = this.slots[slot] - 1;
      this.slots[slot] = place + 1;
    }
  }

  /** Removes the first place of that queue that is accepted. */
  take(hash: number, accepts: (place: number) => boolean): number {
    const { slots, next } = this;
    const slot = this.slotOf(hash);
    for (let place = slots[slot] - 1, earlier = NONE; place >= 0; earlier = place, place = next[place]) {
      if (!accepts(place)) continue;
      if (earlier !== NONE) next[earlier] = next[place];
      else slots[slot] = next[place] === NONE ? -(place + 1) : next[place] + 1;
      return place;
    }
    return NONE;
  }

  private slotOf(hash: number): number {
    const { slots, hashes } = this;
    const mask = slots.length - 1;
    let slot = scramble(hash) & mask;
    while (slots[slot] !== 0 && hashes[Math.abs(slots[slot]) - 1] !== hash) slot = (slot + 1) & mask;
    return slot;
  }
}

function listWhere(count: number, test: (item: number) => boolean): Int32Array {
  const items = new Int32Array(count);
  let size = 0;
  for (let item = 0; item < count; item++) if (test(item)) items[size++] = item;
  return items.subarray(0, size);
}
