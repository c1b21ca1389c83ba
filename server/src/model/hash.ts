const bits = new Float64Array(2);
const words = new Int32Array(bits.buffer);

export function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
  return word ^ (word >>> 15);
}

/** 52 bits that depend on two numbers; NaN if either is. */
export function hashPair(first: number, second: number): number {
  if (Number.isNaN(first + second)) return NaN;
  bits[0] = first + 0;
  bits[1] = second + 0;
  const low = scramble(scramble(scramble(scramble(words[1] + 0x51ed27) ^ words[0]) + words[3]) ^ words[2]);
  const high = scramble(scramble(scramble(scramble(words[2] + 0x2545f491) ^ words[3]) + words[0]) ^ words[1]);
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}
