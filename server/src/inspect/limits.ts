// What keeps questions within the model, and answers within a message.
import { MOST_PER_PAGE, type Page } from './queries';

/** In bytes of JSON. It leaves room for what a message puts round an answer. */
export const LARGEST_ANSWER = 990_000;
export const LONGEST_NAME = 200;

/** What JSON takes six bytes for, and what reorders the text round it. */
const UNSHOWN = /[\0-\x08\x0a-\x1f\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;
const encoder = new TextEncoder();

/** The same length, with no character that takes more than three bytes of JSON. */
export function showable(text: string): string {
  return text.replace(UNSHOWN, '\ufffd');
}

export function cut(text: string, length = LONGEST_NAME): string {
  return showable(text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text);
}

export function sizeOf(answer: unknown): number {
  return encoder.encode(JSON.stringify(answer)).length;
}

/** As many of the first as fit into `room` bytes. */
export function fitting<T>(entries: Iterable<T>, room: number): T[] {
  const taken: T[] = [];
  for (const entry of entries) {
    room -= sizeOf(entry) + 1;
    if (room < 0) break;
    taken.push(entry);
  }
  return taken;
}

/** JSON has no infinity, to which a coefficient such as `1e999` overflows. */
export function finite(value: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
}

/** The nearest whole number from `least` to `most`. */
export function clamp(value: number, least: number, most: number): number {
  return value > least ? Math.min(Math.floor(value), most) : least;
}

export function isIndex(index: number, count: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < count;
}

export function pageWithin({ from, count }: Page, total: number): Page {
  const first = clamp(from, 0, total);
  return { from: first, count: clamp(count, 0, Math.min(MOST_PER_PAGE, total - first)) };
}
