import { withRoom } from '../text/arrays';
import type { Units } from '../text/names';
import type { NameTable } from '../text/name-table';

/** Characters fall into classes: a letter in either case, a digit, and one for every mark. */
const CLASSES = 37;
const BASE = 0x01000193;
const MIXER = 0x9e3779b1;
/** The filter has 2 to this power bits for each slot, and stays in the processor's cache. */
const FILTER_BITS = 4;

/**
 * Finds the names within one slip of a name, by trying every slip. A name's hash is a polynomial in its characters,
 * so that the hash of each variant takes a few steps, and a search costs the same however many names there are.
 */
export class NearNames {
  /** The names below this number have been added. Like the table, it never forgets one. */
  size = 0;
  private hashes = new Int32Array(0);
  /** Chains of names, each plus one, by the top `bits` of their mixed hash. */
  private next = new Int32Array(0);
  private bits = 8;
  private heads = new Int32Array(1 << this.bits);
  private filter = new Int32Array(1 << (this.bits + FILTER_BITS - 5));

  constructor(private readonly names: NameTable) {}

  /** Adds up to `limit` more of the table's names. */
  extend(limit: number): void {
    const { names } = this;
    this.hashes = withRoom(this.hashes, names.size);
    this.next = withRoom(this.next, names.size);
    if (names.size > this.heads.length) {
      this.bits = Math.ceil(Math.log2(names.size)) + 1;
      this.heads = new Int32Array(1 << this.bits);
      this.filter = new Int32Array(1 << (this.bits + FILTER_BITS - 5));
      for (let name = 0; name < this.size; name++) this.link(name);
    }
    for (const end = Math.min(names.size, this.size + limit); this.size < end; this.size++) {
      this.hashes[this.size] = names.inspect(this.size, hashOf);
      this.link(this.size);
    }
  }

  /** Every name that is within a slip, whatever its case, and perhaps a few more. It stops once it has `limit`. */
  around(name: string, limit: number): Set<number> {
    const found = new Set<number>();
    const classes = Array.from({ length: name.length }, (_, i) => classOf(name.charCodeAt(i)));
    const whole = classes.reduceRight((hash, value) => (Math.imul(hash, BASE) + value) | 0, 0);
    // The hash of the characters before `i`, and the weight of the one at `i`.
    let head = 0;
    let weight = 1;
    const tails = [...classes, 0];
    for (let i = classes.length - 1; i >= 0; i--) tails[i] = (Math.imul(tails[i + 1], BASE) + classes[i]) | 0;
    for (let i = 0; i <= classes.length && found.size < limit; i++) {
      const nextWeight = Math.imul(weight, BASE);
      this.collectEach(head + Math.imul(tails[i], nextWeight), weight, found, limit);
      if (i === classes.length) break;
      this.collectEach(head + Math.imul(tails[i + 1], nextWeight), weight, found, limit);
      this.collect((head + Math.imul(tails[i + 1], weight)) | 0, found, limit);
      if (i + 1 < classes.length)
        this.collect((whole + Math.imul(classes[i + 1] - classes[i], weight - nextWeight)) | 0, found, limit);
      head = (head + Math.imul(classes[i], weight)) | 0;
      weight = nextWeight;
    }
    return found;
  }

  /** Tries a character of each class in a gap of this weight. */
  private collectEach(rest: number, weight: number, found: Set<number>, limit: number): void {
    for (let value = 1; value <= CLASSES; value++) this.collect((rest + Math.imul(value, weight)) | 0, found, limit);
  }

  private collect(hash: number, found: Set<number>, limit: number): void {
    const bit = this.bitOf(hash);
    if (!(this.filter[bit >>> 5] & (1 << bit))) return;
    for (let entry = this.heads[bit >>> FILTER_BITS]; entry && found.size < limit; entry = this.next[entry - 1])
      if (this.hashes[entry - 1] === hash) found.add(entry - 1);
  }

  private link(name: number): void {
    const bit = this.bitOf(this.hashes[name]);
    this.filter[bit >>> 5] |= 1 << bit;
    this.next[name] = this.heads[bit >>> FILTER_BITS];
    this.heads[bit >>> FILTER_BITS] = name + 1;
  }

  private bitOf(hash: number): number {
    return Math.imul(hash, MIXER) >>> (32 - this.bits - FILTER_BITS);
  }
}

function hashOf(units: Units, start: number, end: number): number {
  let hash = 0;
  for (let i = end - 1; i >= start; i--) hash = (Math.imul(hash, BASE) + classOf(units[i])) | 0;
  return hash;
}

/** From 1 to `CLASSES`. Other alphabets share the classes of the Latin one. */
function classOf(unit: number): number {
  if (unit > 127) return 1 + (unit % 26);
  const letter = (unit | 32) - 96;
  if (unit >= 65 && letter >= 1 && letter <= 26) return letter;
  return unit >= 48 && unit <= 57 ? unit - 21 : CLASSES;
}
