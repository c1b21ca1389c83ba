import { withRoom } from './arrays';

/** Gives each distinct string of 16-bit units a small integer, without making a JavaScript string of it. */
export class NameTable {
  size = 0;
  private units = new Uint16Array(1024);
  /** Name `n` is `units` from `bounds[n]` to `bounds[n + 1]`. */
  private bounds = new Int32Array(256);
  /** Open addressing, in pairs: a hash, and its name plus one. */
  private slots = new Int32Array(512);
  private last = -1;
  /** Unknown in advance, so that no file can be made to collide. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;

  /** The total length of the names. */
  get volume(): number {
    return this.bounds[this.size];
  }

  intern(source: Uint16Array, start: number, end: number): number {
    // Programs write names in the same order again and again, and the next one is at hand without a cache miss.
    if (this.last + 1 < this.size && this.equals(this.last + 1, source, start, end)) return ++this.last;
    const hash = this.hashOf(source, start, end);
    const slot = this.slotFor(hash, source, start, end);
    return (this.last = this.slots[slot + 1] ? this.slots[slot + 1] - 1 : this.add(slot, hash, source, start, end));
  }

  /** The name's number, or -1 if it has never been seen. */
  find(name: string): number {
    const source = new Uint16Array(name.length);
    for (let i = 0; i < name.length; i++) source[i] = name.charCodeAt(i);
    return this.lookUp(source, 0, name.length);
  }

  lookUp(source: Uint16Array, start: number, end: number): number {
    return this.slots[this.slotFor(this.hashOf(source, start, end), source, start, end) + 1] - 1;
  }

  lengthOf(name: number): number {
    return this.bounds[name + 1] - this.bounds[name];
  }

  text(name: number): string {
    const end = this.bounds[name + 1];
    let text = '';
    for (let at = this.bounds[name]; at < end; at += 8192) {
      text += Reflect.apply(String.fromCharCode, null, this.units.subarray(at, Math.min(at + 8192, end))) as string;
    }
    return text;
  }

  /** Gives `read` the name in place, for searches that visit every name. */
  inspect<T>(name: number, read: (units: Uint16Array, start: number, end: number) => T): T {
    return read(this.units, this.bounds[name], this.bounds[name + 1]);
  }

  private hashOf(source: Uint16Array, start: number, end: number): number {
    let hash = this.seed;
    let i = start;
    for (; i + 1 < end; i += 2) {
      hash = Math.imul(hash ^ source[i] ^ (source[i + 1] << 16), 0x5bd1e995);
      hash ^= hash >>> 15;
    }
    if (i < end) hash = Math.imul(hash ^ source[i], 0x5bd1e995);
    hash = Math.imul(hash ^ (hash >>> 16), 0x45d9f3b);
    return hash ^ (hash >>> 15);
  }

  /** The slot that holds the name, or the empty one where it belongs. */
  private slotFor(hash: number, source: Uint16Array, start: number, end: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0 || (slots[slot] === hash && this.equals(entry - 1, source, start, end))) return slot;
    }
  }

  /** From the end, where siblings differ. */
  private equals(name: number, source: Uint16Array, start: number, end: number): boolean {
    const { units } = this;
    let at = this.bounds[name + 1];
    if (at - this.bounds[name] !== end - start) return false;
    while (end > start) if (units[--at] !== source[--end]) return false;
    return true;
  }

  private add(slot: number, hash: number, source: Uint16Array, start: number, end: number): number {
    let at = this.volume;
    if (at + end - start > this.units.length) this.units = withRoom(this.units, at + end - start);
    if (this.size + 2 > this.bounds.length) this.bounds = withRoom(this.bounds, this.size + 2);
    const { units } = this;
    for (let i = start; i < end; i++) units[at++] = source[i];
    this.bounds[++this.size] = at;
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.size;
    if (this.size * 3 > this.slots.length) this.rehash();
    return this.size - 1;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
