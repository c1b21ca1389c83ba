// Counting lines in bytes, with nothing decoded. It holds for any encoding in which a byte below 128 is that character.
import { Char } from './characters';
import { viewOf, Word } from './words';

enum Bytes {
  Ones = 0x01010101,
  LowBits = 0x7f7f7f7f,
  LineFeeds = 0x0a0a0a0a,
  Returns = 0x0d0d0d0d,
  /** Each byte of a sum counts for itself, and must not carry. */
  PerSum = 127 * 4,
}

/** CR, LF and CRLF count once each. It is twice as quick where there is known to be no CR. */
export function countLineEnds(bytes: Uint8Array, hasReturns: boolean): number {
  const words = viewOf(bytes);
  // Each word is looked at with the byte after it.
  const whole = Math.max(0, bytes.length - 1) & -Word.Size;
  let count = 0;
  for (let from = 0; from < whole; from += Bytes.PerSum) {
    const to = Math.min(whole, from + Bytes.PerSum);
    const sums = hasReturns ? sumLineEnds(words, from, to) : sumLineFeeds(words, from, to);
    count += (sums & 255) + ((sums >> 8) & 255) + ((sums >> 16) & 255) + (sums >> 24);
  }
  for (let at = whole; at < bytes.length; at++) {
    const isBeforeFeed = at + 1 < bytes.length && bytes[at + 1] === Char.LineFeed;
    if (bytes[at] === Char.LineFeed || (bytes[at] === Char.Return && !isBeforeFeed)) count++;
  }
  return count;
}

function sumLineFeeds(words: DataView, from: number, to: number): number {
  let sums = 0;
  for (let at = from; at < to; at += Word.Size) sums = (sums + zerosIn(words.getInt32(at, true) ^ Bytes.LineFeeds)) | 0;
  return sums;
}

function sumLineEnds(words: DataView, from: number, to: number): number {
  let sums = 0;
  for (let at = from; at < to; at += Word.Size) {
    const word = words.getInt32(at, true);
    const beforeFeeds = zerosIn(words.getInt32(at + 1, true) ^ Bytes.LineFeeds);
    sums = (sums + (zerosIn(word ^ Bytes.LineFeeds) | (zerosIn(word ^ Bytes.Returns) & ~beforeFeeds))) | 0;
  }
  return sums;
}

/** A one in each byte that is zero. */
function zerosIn(word: number): number {
  return (~(((word & Bytes.LowBits) + Bytes.LowBits) | word) >>> 7) & Bytes.Ones;
}
