import { scramble } from '../model/hash';
import { Status, type VariableFacts } from '../document/variables';
import { Flag, Item, type Items } from '../syntax/items';

const bits = new Float64Array(1);
const halves = new Int32Array(bits.buffer);

/** All that the row checks need of a run of items. The summaries of the parts of a row add up to that of the row. */
export class RowSummary {
  positives = 0;
  negatives = 0;
  /** Of each sign, the terms whose variable is binary. */
  positiveBinaries = 0;
  negativeBinaries = 0;
  /** Terms whose variable has a lower bound other than 0. */
  shifted = 0;
  /** The least and greatest value of the terms, given the bounds as any solver reads them. */
  least = 0;
  greatest = 0;
  constant = 0;
  lower = -Infinity;
  upper = Infinity;
  sides = 0;
  smallest = Infinity;
  largest = 0;
  /** Two sums over the terms, which their order does not change. */
  hashA = 0;
  hashB = 0;
  /** A bit for each kind of item met. */
  kinds = 0;

  get terms(): number {
    return this.positives + this.negatives;
  }

  /** Lets one object serve for row after row. */
  clear(): this {
    this.positives = this.negatives = this.positiveBinaries = this.negativeBinaries = this.shifted = 0;
    this.sides = this.hashA = this.hashB = this.kinds = 0;
    this.least = this.greatest = this.constant = this.largest = 0;
    this.upper = this.smallest = Infinity;
    this.lower = -Infinity;
    return this;
  }

  has(kind: Item): boolean {
    return (this.kinds & (1 << kind)) !== 0;
  }

  add(items: Items, from: number, to: number, facts: VariableFacts): this {
    for (let i = from; i < to; i++) {
      const kind = items.kind(i);
      const value = items.value(i);
      this.kinds |= 1 << kind;
      if (kind === Item.Term) {
        if (value !== 0) this.addTerm(items.name(i), value, facts);
      } else if (kind === Item.Constant) this.constant += value;
      else if (kind === Item.Side) {
        this.sides++;
        if (items.has(i, Flag.Lower)) this.lower = Math.max(this.lower, value);
        if (items.has(i, Flag.Upper)) this.upper = Math.min(this.upper, value);
      }
    }
    return this;
  }

  merge(other: RowSummary): void {
    this.positives += other.positives;
    this.negatives += other.negatives;
    this.positiveBinaries += other.positiveBinaries;
    this.negativeBinaries += other.negativeBinaries;
    this.shifted += other.shifted;
    this.least += other.least;
    this.greatest += other.greatest;
    this.constant += other.constant;
    this.lower = Math.max(this.lower, other.lower);
    this.upper = Math.min(this.upper, other.upper);
    this.sides += other.sides;
    this.smallest = Math.min(this.smallest, other.smallest);
    this.largest = Math.max(this.largest, other.largest);
    this.hashA = (this.hashA + other.hashA) | 0;
    this.hashB = (this.hashB + other.hashB) | 0;
    this.kinds |= other.kinds;
  }

  /** Folds the sides into the hashes, once every part is in. Two rows with equal hashes are taken to be equal. */
  seal(): void {
    this.hashIn(-1, this.lower - this.constant + 0);
    this.hashIn(-2, this.upper - this.constant + 0);
  }

  private addTerm(name: number, coefficient: number, facts: VariableFacts): void {
    const least = facts.leastForAny(name);
    const greatest = facts.greatestForAny(name);
    const binaries = facts.has(name, Status.Binary) ? 1 : 0;
    if (coefficient > 0) {
      this.positives++;
      this.positiveBinaries += binaries;
      this.least += coefficient * least;
      this.greatest += coefficient * greatest;
    } else {
      this.negatives++;
      this.negativeBinaries += binaries;
      this.least += coefficient * greatest;
      this.greatest += coefficient * least;
    }
    if (least !== 0) this.shifted++;
    const magnitude = Math.abs(coefficient);
    if (magnitude < this.smallest) this.smallest = magnitude;
    if (magnitude > this.largest) this.largest = magnitude;
    this.hashIn(name, coefficient);
  }

  private hashIn(name: number, value: number): void {
    bits[0] = value;
    this.hashA = (this.hashA + scramble(scramble(scramble(name + 0x51ed27) ^ halves[0]) + halves[1])) | 0;
    this.hashB = (this.hashB + scramble(scramble(scramble(halves[1] + 0x2545f491) ^ halves[0]) + name)) | 0;
  }
}
