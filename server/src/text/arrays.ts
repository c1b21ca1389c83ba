type Numbers = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float64Array;

/** `array` if it has room for `length` elements, else a larger copy, padded with zeros. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}
