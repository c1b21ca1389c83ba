// Names in one pool of bytes, so that millions of them are two arrays and no strings.
import { withRoom } from './arrays';
import { copyBytes, Word, WordView } from './words';

/** UTF-16 code units. They take a byte each as long as they all fit one. */
export type Units = Uint8Array | Uint16Array;

/** Plain data, which can pass between threads. Name `n` is `units` from `bounds[n]` to `bounds[n + 1]`. */
export interface Names {
  readonly size: number;
  readonly units: Units;
  readonly bounds: Uint32Array;
}

const LONGEST_ARGUMENT_LIST = 8192;
/** Up to here, adding characters one by one is quicker than a call with a list. */
const SHORT_NAME = 12;

export function nameAt({ units, bounds }: Names, name: number): string {
  return textOf(units, bounds[name], bounds[name + 1]);
}

export function nameLength({ bounds }: Names, name: number): number {
  return bounds[name + 1] - bounds[name];
}

export function isSameName(first: Names, a: number, second: Names, b: number): boolean {
  const start = first.bounds[a];
  let at = first.bounds[a + 1];
  let other = second.bounds[b + 1];
  if (at - start !== other - second.bounds[b]) return false;
  while (at > start) if (first.units[--at] !== second.units[--other]) return false;
  return true;
}

/** Those from `first` up to `end`, in the same pool. */
export function sliceNames({ units, bounds }: Names, first: number, end: number): Names {
  const origin = bounds[first];
  const shifted = bounds.slice(first, end + 1);
  if (origin) for (let at = 0; at < shifted.length; at++) shifted[at] -= origin;
  return { size: end - first, units: units.subarray(origin, bounds[end]), bounds: shifted };
}

/** The names with these numbers, and an empty one for -1. Where they follow one another, they share the pool. */
export function pickNames(names: Names, numbers: Int32Array): Names {
  const first = numbers.length ? numbers[0] : -1;
  let isRun = first >= 0 && names.units instanceof Uint8Array;
  for (let at = 1; isRun && at < numbers.length; at++) isRun = numbers[at] === first + at;
  if (isRun) return sliceNames(names, first, first + numbers.length);
  const list = new NameList();
  for (let at = 0; at < numbers.length; at++) {
    if (numbers[at] < 0) list.add(names.units, 0, 0);
    else list.addFrom(names, numbers[at]);
  }
  return list.finish();
}

export function textOf(units: Units, start: number, end: number): string {
  let text = '';
  if (end - start <= SHORT_NAME) {
    for (let at = start; at < end; at++) text += String.fromCharCode(units[at]);
    return text;
  }
  for (let at = start; at < end; at += LONGEST_ARGUMENT_LIST) {
    const piece = units.subarray(at, Math.min(at + LONGEST_ARGUMENT_LIST, end));
    text += Reflect.apply(String.fromCharCode, null, piece) as string;
  }
  return text;
}

export function unitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return units;
}

/** Names in the order that they are added, repeats and all. */
export class NameList implements Names {
  size = 0;
  units: Units = new Uint8Array(1024);
  bounds: Uint32Array = new Uint32Array(256);
  protected readonly ownWords = new WordView();
  protected readonly sourceWords = new WordView();

  /** The total length of the names. */
  get volume(): number {
    return this.bounds[this.size];
  }

  /** Makes room for `count` names, of `volume` units in all. */
  reserve(count: number, volume: number): void {
    this.units = withRoom(this.units, volume);
    this.bounds = withRoom(this.bounds, count + 1);
  }

  /** Gives the new name's number. */
  add(source: Units, start: number, end: number): number {
    const at = this.bounds[this.size];
    if (at + end - start > this.units.length) this.units = withRoom(this.units, at + end - start);
    if (this.size + 2 > this.bounds.length) this.bounds = withRoom(this.bounds, this.size + 2);
    const { units } = this;
    const own = this.ownWords.of(units);
    const words = this.sourceWords.of(source);
    if (own && words && end - start >= Word.Size) copyBytes(words, start, own, at, end - start);
    else if (!this.copy(source, start, end, at)) return this.widenAndAdd(source, start, end);
    this.bounds[this.size + 1] = at + end - start;
    return this.size++;
  }

  addAll({ size, units, bounds }: Names): void {
    const { volume } = this;
    if (units instanceof Uint16Array && this.units instanceof Uint8Array) this.units = new Uint16Array(this.units);
    this.units = withRoom(this.units, volume + bounds[size]);
    this.units.set(units.subarray(0, bounds[size]), volume);
    this.bounds = withRoom(this.bounds, this.size + size + 1);
    for (let name = 1; name <= size; name++) this.bounds[++this.size] = volume + bounds[name];
  }

  addText(name: string): number {
    return this.add(unitsOf(name), 0, name.length);
  }

  addFrom({ units, bounds }: Names, name: number): number {
    return this.add(units, bounds[name], bounds[name + 1]);
  }

  lengthOf(name: number): number {
    return nameLength(this, name);
  }

  text(name: number): string {
    return nameAt(this, name);
  }

  /** Gives `read` the name in place, for searches that visit every name. */
  inspect<T>(name: number, read: (units: Units, start: number, end: number) => T): T {
    return read(this.units, this.bounds[name], this.bounds[name + 1]);
  }

  /** The names so far, without a copy. */
  finish(): Names {
    const { size, units, bounds } = this;
    return { size, units: units.subarray(0, this.volume), bounds: bounds.subarray(0, size + 1) };
  }

  /** Whether the units fit those of the pool. */
  private copy(source: Units, start: number, end: number, at: number): boolean {
    const { units } = this;
    let bits = 0;
    for (let i = start; i < end; i++) bits |= units[at++] = source[i];
    return bits <= 255 || units instanceof Uint16Array;
  }

  private widenAndAdd(source: Units, start: number, end: number): number {
    this.units = new Uint16Array(this.units);
    return this.add(source, start, end);
  }
}
