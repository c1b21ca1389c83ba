// The terms of one model's sums, as they are compared with the other's.
import { scramble } from '../../model/hash';
import type { Model, Sums } from '../../model/model';
import { nameAt } from '../../text/names';
import { hashNumber, isSameNumber } from './numbers';
import { MergedProducts, type Visit } from './products';

/** In place of a linear term's second column. */
const LINEAR = -2;

/**
 * Holds one sum at a time, the one that was last selected. Its linear terms come first, in the order written, and then
 * its products, each once. Zeros are left out, except that a weight of 0 still makes a member of a set.
 */
export class Terms {
  private sums: Sums;
  private from = 0;
  private to = 0;
  private products: MergedProducts | undefined;
  /** By column: where it stood when its sum was last indexed. */
  private positions: Uint32Array | undefined;
  private isIndexed = false;

  /** `twins` has each column's number in the other model, or -1. Hashes go by the old model's numbers. */
  constructor(
    readonly model: Model,
    private readonly twins: Int32Array,
    private readonly isOld: boolean,
  ) {
    this.sums = model.rows;
  }

  /** With no `sums`, it holds no terms. */
  select(sums: Sums | undefined, index: number): this {
    this.sums = sums ?? this.model.rows;
    this.from = sums ? sums.starts[index] : 0;
    this.to = sums ? sums.starts[index + 1] : 0;
    this.products = sums?.products.owners.length ? MergedProducts.of(sums, index) : undefined;
    this.isIndexed = false;
    return this;
  }

  /** Whether `visit` stopped. */
  some(visit: Visit): boolean {
    const { indices, values } = this.sums;
    for (let at = this.from; at < this.to; at++)
      if (this.counts(values[at]) && visit(indices[at], LINEAR, values[at])) return true;
    return this.products?.some(visit) ?? false;
  }

  /** `x`, or `x * y`. */
  nameOf(first: number, second: number): string {
    const { names } = this.model.columns;
    return second === LINEAR ? nameAt(names, first) : [nameAt(names, first), nameAt(names, second)].sort().join(' * ');
  }

  /** The coefficient that `other` has for one of these terms. */
  valueIn(other: Terms, first: number, second: number): number | undefined {
    const twin = this.twins[first];
    if (twin < 0) return undefined;
    return second === LINEAR ? other.linearValue(twin) : other.products?.coefficientOf(twin, this.twins[second]);
  }

  equals(other: Terms): boolean {
    if (this.isWrittenAs(other)) return true;
    let unmatched = 0;
    const differs = this.some((first, second, value) => {
      const theirs = this.valueIn(other, first, second);
      unmatched--;
      return theirs === undefined || !isSameNumber(value, theirs);
    });
    return !differs && !other.some(() => ++unmatched > 0);
  }

  /** The same for equal sums, in whatever order. */
  hash(seed: number): number {
    const { indices, values } = this.sums;
    let hash = 0;
    for (let at = this.from; at < this.to; at++)
      if (this.counts(values[at])) hash = (hash + hashNumber(this.hashColumn(seed, indices[at]), values[at])) | 0;
    return this.products ? (hash + this.hashProducts(this.products, seed)) | 0 : hash;
  }

  private hashProducts(products: MergedProducts, seed: number): number {
    let hash = 0;
    products.some((first, second, value) => {
      hash = (hash + hashNumber(this.hashColumn(seed, first) + this.hashColumn(seed, second), value)) | 0;
      return false;
    });
    return hash;
  }

  private hashColumn(seed: number, column: number): number {
    return scramble(seed + (this.isOld ? column : this.twins[column]));
  }

  private counts(value: number): boolean {
    return value !== 0 || this.sums === this.model.sets;
  }

  /** The usual case, which needs no index. */
  private isWrittenAs(other: Terms): boolean {
    if (this.products || other.products || this.to - this.from !== other.to - other.from) return false;
    if (this.counts(0) !== other.counts(0)) return false;
    const { indices, values } = this.sums;
    const theirs = other.sums;
    for (let at = this.from, twin = other.from; at < this.to; at++, twin++)
      if (this.twins[indices[at]] !== theirs.indices[twin] || values[at] !== theirs.values[twin]) return false;
    return true;
  }

  private linearValue(column: number): number | undefined {
    const { indices, values } = this.sums;
    const positions = (this.positions ??= new Uint32Array(this.twins.length));
    if (!this.isIndexed) for (let at = this.from; at < this.to; at++) positions[indices[at]] = at;
    this.isIndexed = true;
    const at = positions[column];
    return at >= this.from && at < this.to && indices[at] === column && this.counts(values[at])
      ? values[at]
      : undefined;
  }
}
