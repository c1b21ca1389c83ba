// Decimal numbers, read from code units to the nearest double without making a string.
import { Char } from './characters';
import { textOf, type Units } from './names';

enum Exact {
  /** A whole number of this many digits is exact in a double. */
  Digits = 15,
  /** So is ten to this power. */
  Power = 22,
  /** The digits of a number of this many characters fit 31 bits. */
  ShortLength = 9,
}

const POWERS = Float64Array.from({ length: Exact.Power + 1 }, (_, exponent) => Number(`1e${exponent}`));
/** Within this exponent, no step of `roundedProduct` overflows or underflows. */
const WIDEST_EXPONENT = 200;
/** Pairs, filled on first use: the double nearest to each power of ten, and what it lacks. */
const SPLIT_POWERS = new Float64Array(2 * (2 * WIDEST_EXPONENT + 1));
/** Well above the relative error of `roundedProduct`, which works to about 104 bits. */
const DOUBT = 2 ** -90;
/** Splits a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export class NumberScanner {
  value = NaN;
  /** Whether the exponent was written without a sign, as in `2e1`. */
  hasBareExponent = false;

  /**
   * Reads the number without a sign at `start`, where a digit stands, or a point and a digit, and gives its end.
   * Something that is no part of a number must follow in `units`. `point` is the code of the decimal mark.
   */
  scan(units: Units, start: number, point: number = Char.Point): number {
    // Most numbers are short and have no exponent, and whole arithmetic is enough for those.
    let digits = 0;
    let pointAt = -1;
    for (let at = start; at - start <= Exact.ShortLength; at++) {
      const unit = units[at];
      if ((unit - Char.Zero) >>> 0 <= 9) digits = (Math.imul(digits, 10) + unit - Char.Zero) | 0;
      else if (unit === point && pointAt < 0) pointAt = at;
      else if ((unit | 32) === 101) break;
      else {
        this.value = pointAt < 0 ? digits : digits / POWERS[at - pointAt - 1];
        this.hasBareExponent = false;
        return at;
      }
    }
    return this.scanLong(units, start, point);
  }

  private scanLong(units: Units, start: number, point: number): number {
    // The digits come to `head * 10 ** tailDigits + tail`. Zeros in front are not counted.
    let head = 0;
    let headDigits = 0;
    let tail = 0;
    let tailDigits = 0;
    let pointAt = -1;
    let at = start;
    for (; ; at++) {
      const digit = units[at] - Char.Zero;
      if (digit >>> 0 > 9) {
        if (units[at] !== point || pointAt >= 0) break;
        pointAt = at;
      } else if (headDigits < Exact.Digits) {
        head = head * 10 + digit;
        if (headDigits > 0 || digit > 0) headDigits++;
      } else {
        tail = tail * 10 + digit;
        tailDigits++;
      }
    }
    let exponent = pointAt < 0 ? 0 : pointAt + 1 - at;
    this.hasBareExponent = false;
    if ((units[at] | 32) === 101) {
      const sign = units[at + 1];
      const first = sign === 43 || sign === 45 ? at + 2 : at + 1;
      if (isDigit(units[first])) {
        this.hasBareExponent = first === at + 1;
        let written = 0;
        for (at = first; isDigit(units[at]); at++) written = written * 10 + (units[at] - 48);
        exponent += sign === 45 ? -written : written;
      }
    }
    if (tailDigits === 0 && exponent <= 0 && exponent >= -Exact.Power) this.value = head / POWERS[0 - exponent];
    else if (tailDigits === 0 && exponent > 0 && exponent <= Exact.Power) this.value = head * POWERS[exponent];
    else {
      const isInRange = tailDigits <= Exact.Digits && Math.abs(exponent) <= WIDEST_EXPONENT;
      const value = isInRange ? roundedProduct(head, POWERS[tailDigits], tail, exponent) : NaN;
      this.value = Number.isNaN(value) ? Number(textOf(units, start, at).replace(',', '.')) : value;
    }
    return at;
  }
}

/**
 * `(head * scale + tail) * 10 ** exponent`, rounded correctly; or NaN where it lies too near the middle of two doubles
 * to tell. Each quantity is held as the sum of two doubles.
 */
function roundedProduct(head: number, scale: number, tail: number, exponent: number): number {
  const at = 2 * (exponent + WIDEST_EXPONENT);
  if (SPLIT_POWERS[at] === 0) splitPower(exponent, at);
  const power = SPLIT_POWERS[at];
  const digits = head * scale;
  const rest = productError(head, scale, digits) + tail;
  const high = digits + rest;
  const low = rest - (high - digits);
  const product = high * power;
  const correction = productError(high, power, product) + (high * SPLIT_POWERS[at + 1] + low * power);
  const rounded = product + (correction + product * DOUBT);
  return rounded === product + (correction - product * DOUBT) ? rounded : NaN;
}

/** What rounding took from `a * b`, exactly. */
function productError(a: number, b: number, product: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function splitPower(exponent: number, at: number): void {
  const nearest = Number(`1e${exponent}`);
  // Scaled by a power of two, so that whole numbers hold it to more bits than both parts have.
  const shift = 130 + Math.max(0, Math.ceil(-3.33 * exponent));
  const scale = 1n << BigInt(shift);
  const power = 10n ** BigInt(Math.abs(exponent));
  const exact = exponent < 0 ? scale / power : scale * power;
  SPLIT_POWERS[at] = nearest;
  SPLIT_POWERS[at + 1] = Number(exact - BigInt(nearest * Number(scale))) / Number(scale);
}
