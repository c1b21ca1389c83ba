// Where the parts of one name begin and end.
import type { Units } from '../../text/names';
import { isDigit } from '../../text/numbers';

export enum Code {
  Star = 42,
  Underscore = 95,
}

export const SEPARATORS = '_.#$@:;';

/** Pyomo writes the constraint `balance[3]` as `c_e_balance(3)_`, with other letters for other senses and for ranges. */
export function isWrapped(units: Units, start: number, end: number): boolean {
  if (end - start < 6 || units[end - 1] !== Code.Underscore) return false;
  if (units[start + 1] !== Code.Underscore || units[start + 3] !== Code.Underscore) return false;
  const sense = units[start + 2];
  return (units[start] === 99 || units[start] === 114) && (sense === 101 || sense === 108 || sense === 117);
}

/** Just inside the first bracket, else at the first number that is an index, else at the end. */
export function indexStart(units: Units, start: number, end: number): number {
  for (let at = start + 1; at < end; at++) if (isOpener(units[at])) return at + 1;
  for (let at = start; at < end; at++) {
    if (!isDigit(units[at])) continue;
    // The 2 of `co2_limit_7` is part of a word. Only other names can tell that from the 2 of `plant2_limit_7`.
    const after = endOfNumber(units, at, end);
    if (at - start < 2 || !isLetter(units[at - 1]) || !isWordAt(units, after, end)) return at;
    at = after;
  }
  return end;
}

/** Puts a star for each number of two digits or more, as those are hardly ever part of a word. Returns the new length. */
export function starLongNumbers(text: Units, length: number): number {
  let kept = 0;
  for (let at = 0; at < length; at++) {
    const after = endOfNumber(text, at, length);
    const isLong = after - at > 1;
    text[kept++] = isLong ? Code.Star : text[at];
    if (isLong) at = after - 1;
  }
  return kept;
}

function endOfNumber(units: Units, at: number, end: number): number {
  while (at < end && isDigit(units[at])) at++;
  return at;
}

/** Three letters, with or without an underscore before them. */
function isWordAt(units: Units, at: number, end: number): boolean {
  const word = units[at] === Code.Underscore ? at + 1 : at;
  return word + 3 <= end && isLetter(units[word]) && isLetter(units[word + 1]) && isLetter(units[word + 2]);
}

/** Just after the first or the last separator that comes before any index, or 0. */
export function cutOf(text: Units, length: number, isFirst: boolean): number {
  let cut = 0;
  for (let at = 1; at < length - 1 && text[at] !== Code.Star; at++) {
    if (isLetter(text[at]) || !(isOpener(text[at]) || SEPARATORS.includes(String.fromCharCode(text[at])))) continue;
    cut = at + 1;
    if (isFirst) break;
  }
  return cut;
}

export function isOpener(code: number): boolean {
  return code === 40 || code === 91 || code === 123;
}

export function isCloser(code: number): boolean {
  return code === 41 || code === 93 || code === 125;
}

export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}
