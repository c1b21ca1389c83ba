// Text four bytes at a time.
import type { Units } from './names';

export enum Word {
  Size = 4,
}

/** Keeps the view of the units that it was last asked about, since making one costs more than reading a name. */
export class WordView {
  private units: Units | undefined;
  private view: DataView | undefined;

  /** Nothing, unless they are bytes. */
  of(units: Units): DataView | undefined {
    return units === this.units ? this.view : this.turnTo(units);
  }

  private turnTo(units: Units): DataView | undefined {
    this.units = units;
    return (this.view = units instanceof Uint8Array ? viewOf(units) : undefined);
  }
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** `length` is at least a word. It starts from the end, where names of one kind differ. */
export function areSameBytes(first: DataView, a: number, second: DataView, b: number, length: number): boolean {
  for (let at = length - Word.Size; at > 0; at -= Word.Size)
    if (first.getInt32(a + at, true) !== second.getInt32(b + at, true)) return false;
  return first.getInt32(a, true) === second.getInt32(b, true);
}

/** `length` is at least a word. */
export function copyBytes(source: DataView, from: number, target: DataView, to: number, length: number): void {
  for (let at = length - Word.Size; at > 0; at -= Word.Size)
    target.setInt32(to + at, source.getInt32(from + at, true), true);
  target.setInt32(to, source.getInt32(from, true), true);
}
