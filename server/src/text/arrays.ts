export type Numbers = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float64Array;

/**
 * An array of this many elements grows fourfold. The allocator keeps what such arrays leave behind, while room that is
 * never written takes no memory.
 */
const MIDDLING = { from: 1 << 14, to: 1 << 22 };
const LONGEST = 2 ** 32 - 4;

/** `array` if it has room for `length` elements, else a larger copy, padded with zeros. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const factor = array.length >= MIDDLING.from && array.length < MIDDLING.to ? 4 : 2;
  const roomy = Math.min(factor * array.length, LONGEST);
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length, roomy));
  larger.set(array);
  return larger;
}
