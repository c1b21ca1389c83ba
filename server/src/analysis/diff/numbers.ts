// Numbers are compared to 15 digits, since sums of decimals are off in the digits after those.
import { tidy } from '../../dialects/writing';
import { scramble } from '../../model/hash';

/** Those that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const bits = new Float64Array(1);
const words = new Int32Array(bits.buffer);

/** As `tidy`, but by arithmetic wherever that is sure to give the same. */
export function rounded(value: number): number {
  if ((value | 0) === value || !Number.isFinite(value)) return value + 0;
  const size = Math.abs(value);
  const exponent = 14 - Math.floor(Math.log10(size));
  if (exponent < 0 || exponent >= POWERS.length) return tidy(value);
  const scaled = size * POWERS[exponent];
  const digits = Math.round(scaled);
  // The product is off by at most 1/16.
  const isSure = scaled > 1e14 && scaled < 1e15 && Math.abs(scaled - digits) < 0.43;
  return isSure ? (Math.sign(value) * digits) / POWERS[exponent] : tidy(value);
}

export function isSameNumber(a: number, b: number): boolean {
  if (a === b) return true;
  return !(Math.abs(a - b) > 1e-13 * Math.abs(a)) && Object.is(rounded(a), rounded(b));
}

export function hashNumber(hash: number, value: number): number {
  if (Number.isNaN(value)) return scramble(hash);
  bits[0] = rounded(value);
  return scramble(scramble(hash ^ words[1]) + words[0]);
}
