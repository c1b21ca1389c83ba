import { withRoom } from './arrays';
import { NameList, unitsOf, type Names, type Units } from './names';
import { areSameBytes, Word } from './words';
import type { Work } from './work';

enum Ending {
  /** A name's last digits, up to this power of ten, are added to its hash and not mixed in. */
  Neighbourhood = 1000,
  /** Marks such as `)` and `)_` that may follow those digits. */
  LongestCloser = 2,
}

/** Going through all the names this often costs what hashing them does, and takes no memory. */
const MOST_SCANS = 8;
const LINKS_PER_STEP = 65_536;
const tables = new WeakMap<Names, NameTable>();

/**
 * Gives each distinct name a small integer, without making a JavaScript string of it.
 *
 * Programs number their names, and write them nearly in order. So `x41` and `x42` get neighbouring chains, and
 * finding one name among millions seldom waits for memory.
 */
export class NameTable extends NameList {
  /** By the low bits of a hash: the newest name of its chain, plus one. */
  private heads = new Int32Array(256);
  /** Per name, a pair: its hash, and the next name of its chain plus one. */
  private links = new Int32Array(512);
  private last = -1;
  /** Whether it holds names that are in no chain yet. */
  private isBehind = false;
  /** How many of those are still to be linked, once that has begun. */
  private unlinked = 0;
  private scans = 0;
  /** Unknown in advance, so that no file can be made to collide. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;

  /** For finding `names`, which no longer change. Of equal names it finds the first. Nothing may be added to it. */
  static over(names: Names): NameTable {
    let table = tables.get(names);
    if (table) return table;
    tables.set(names, (table = new NameTable()));
    table.size = names.size;
    table.units = names.units;
    table.bounds = names.bounds;
    table.isBehind = true;
    return table;
  }

  override reserve(count: number, volume: number): void {
    super.reserve(count, volume);
    this.links = withRoom(this.links, 2 * count);
    if (!this.size && count > this.heads.length) this.heads = new Int32Array(2 ** Math.floor(Math.log2(count)));
  }

  /** Adds names that it does not have. They are hashed only once some name is looked for. */
  adopt(names: Names): void {
    this.addAll(names);
    this.unlinked = 0;
    this.isBehind = true;
  }

  /** Does in steps what the first look-up would do at once. */
  *prepare(): Work<void> {
    while (this.isBehind) {
      this.linkSome(LINKS_PER_STEP);
      yield 1 - this.unlinked / (this.size + 1);
    }
  }

  intern(source: Units, start: number, end: number): number {
    // Programs write names in the same order again and again.
    if (this.last + 1 < this.size && this.equals(this.last + 1, source, start, end)) return ++this.last;
    const hash = this.hashOf(source, start, end);
    const known = this.search(hash, source, start, end);
    return (this.last = known >= 0 ? known : this.insert(hash, source, start, end));
  }

  /** The name's number, or -1 if it has never been seen. */
  find(name: string): number {
    const units = unitsOf(name);
    if (!this.isBehind || !name || ++this.scans > MOST_SCANS) return this.lookUp(units, 0, name.length);
    for (let known = 0; known < this.size; known++) if (this.equals(known, units, 0, name.length)) return known;
    return -1;
  }

  lookUp(source: Units, start: number, end: number): number {
    return this.search(this.hashOf(source, start, end), source, start, end);
  }

  /** From the end, where siblings differ. */
  equals(name: number, source: Units, start: number, end: number): boolean {
    const { units } = this;
    let at = this.bounds[name + 1];
    if (at - this.bounds[name] !== end - start) return false;
    const own = this.ownWords.of(units);
    const words = this.sourceWords.of(source);
    if (own && words && end - start >= Word.Size)
      return areSameBytes(own, at - (end - start), words, start, end - start);
    while (end > start) if (units[--at] !== source[--end]) return false;
    return true;
  }

  private hashOf(source: Units, start: number, end: number): number {
    let hash = this.seed ^ (end - start);
    for (let closers = 0; closers < Ending.LongestCloser && end > start && (source[end - 1] - 48) >>> 0 > 9; closers++)
      hash = Math.imul(hash ^ source[--end], 0x5bd1e995);
    let number = 0;
    for (let scale = 1; scale < Ending.Neighbourhood && end > start && (source[end - 1] - 48) >>> 0 <= 9; scale *= 10)
      number += scale * (source[--end] - 48);
    const words = this.sourceWords.of(source);
    let at = start;
    for (; at + Word.Size <= end; at += Word.Size)
      hash = words ? mixed(hash, words.getInt32(at, true)) : mixedWide(hash, source, at);
    for (; at < end; at++) hash = mixed(hash, source[at]);
    hash = Math.imul(hash ^ (hash >>> 16), 0x45d9f3b);
    return ((hash ^ (hash >>> 15)) + number) | 0;
  }

  private search(hash: number, source: Units, start: number, end: number): number {
    if (this.isBehind) this.linkSome(this.size);
    const { heads, links } = this;
    let name = heads[hash & (heads.length - 1)] - 1;
    while (name >= 0 && (links[2 * name] !== hash || !this.equals(name, source, start, end)))
      name = links[2 * name + 1] - 1;
    return name;
  }

  private insert(hash: number, source: Units, start: number, end: number): number {
    const name = this.add(source, start, end);
    if (2 * name >= this.links.length) this.links = withRoom(this.links, 2 * name + 2);
    if (name === this.heads.length) {
      this.heads = new Int32Array(2 * name);
      for (let earlier = 0; earlier < name; earlier++) this.link(earlier, this.links[2 * earlier]);
    }
    this.link(name, hash);
    return name;
  }

  private linkSome(most: number): void {
    const { size, units, bounds } = this;
    if (!this.unlinked) {
      this.links = new Int32Array(2 * size);
      this.heads = new Int32Array(2 ** Math.ceil(Math.log2(size + 1)));
      this.unlinked = size;
    }
    const rest = Math.max(0, this.unlinked - most);
    for (let name = this.unlinked - 1; name >= rest; name--)
      if (bounds[name] < bounds[name + 1]) this.link(name, this.hashOf(units, bounds[name], bounds[name + 1]));
    this.unlinked = rest;
    this.isBehind = rest > 0;
  }

  private link(name: number, hash: number): void {
    const { heads, links } = this;
    const chain = hash & (heads.length - 1);
    links[2 * name] = hash;
    links[2 * name + 1] = heads[chain];
    heads[chain] = name + 1;
  }
}

function mixed(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x5bd1e995);
  return product ^ (product >>> 15);
}

/** Four units, which give what four bytes do if each fits one. */
function mixedWide(hash: number, units: Units, at: number): number {
  let low = 0;
  let high = 0;
  for (let i = Word.Size - 1; i >= 0; i--) {
    low = (low << 8) | (units[at + i] & 255);
    high = (high << 8) | (units[at + i] >> 8);
  }
  return mixed(high ? mixed(hash, high) : hash, low);
}
