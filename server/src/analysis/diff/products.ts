import { scramble } from '../../model/hash';
import type { Sums } from '../../model/model';
import { lastWhere } from '../../text/span';

/** Takes a term's columns and its coefficient, and gives true to stop. */
export type Visit = (first: number, second: number, value: number) => boolean;

/** A sum's quadratic terms, with `x * y` and `y * x` added together where the first of them stands. */
export class MergedProducts {
  private readonly totals: Float64Array;
  /** An open table of places in `totals`, plus one. */
  private readonly slots: Int32Array;

  static of({ products }: Sums, index: number): MergedProducts | undefined {
    const { owners, first, second, values } = products;
    const from = lastWhere(owners.length + 1, (at) => owners[at - 1] < index);
    if (from === owners.length || owners[from] !== index) return undefined;
    const to = lastWhere(owners.length + 1, (at) => owners[at - 1] <= index);
    return new MergedProducts(first.subarray(from, to), second.subarray(from, to), values.subarray(from, to));
  }

  private constructor(
    private readonly first: Int32Array,
    private readonly second: Int32Array,
    values: Float64Array,
  ) {
    this.totals = new Float64Array(values.length);
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(1.5 * values.length + 1)));
    for (let at = 0; at < values.length; at++) {
      const slot = this.slotOf(first[at], second[at]);
      this.slots[slot] ||= at + 1;
      this.totals[this.slots[slot] - 1] += values[at];
    }
  }

  /** Whether `visit` stopped. It is not shown those that come to 0. */
  some(visit: Visit): boolean {
    return this.totals.some((total, at) => total !== 0 && visit(this.first[at], this.second[at], total));
  }

  coefficientOf(a: number, b: number): number | undefined {
    const at = this.slots[this.slotOf(a, b)] - 1;
    return at < 0 || this.totals[at] === 0 ? undefined : this.totals[at];
  }

  /** Where the product is, or would go. */
  private slotOf(a: number, b: number): number {
    const { first, second, slots } = this;
    const mask = slots.length - 1;
    for (let slot = scramble(scramble(Math.min(a, b)) + Math.max(a, b)) & mask; ; slot = (slot + 1) & mask) {
      const at = slots[slot] - 1;
      if (at < 0 || (first[at] === a && second[at] === b) || (first[at] === b && second[at] === a)) return slot;
    }
  }
}
