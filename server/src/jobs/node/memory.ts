// Running out of memory ends in one line. The engine would abort with pages of stack, and Linux would kill the process
// without a word, so long work looks at what is left as it goes.
import { readFileSync } from 'node:fs';
import { formatSize } from '../../text/limits';
import { isAllocationFailure } from '../failure';

const INTERVAL_MILLISECONDS = 40;
/** The share of a limit that is taken for all of it. Near the limit, the engine does little but collect garbage. */
const FULL = 0.85;
/** What the heap's limit sets aside for new objects, at most. */
const YOUNG_HEAP = 48 * 2 ** 20;
/** What may be taken between two looks. */
const RESERVE = 100e6;

/** Work on a small input need not load what it takes to look. */
let engine: typeof import('node:v8') | undefined;
let due = 0;
/** In bytes; NaN if there is none. */
let addressLimit: number | undefined;
let containerLimit: number | undefined;

export class OutOfMemory extends Error {
  constructor(remedy = 'Close other programs, or use a machine with more') {
    super(`out of memory, with ${formatSize(process.memoryUsage.rss())} in use. ${remedy}`);
  }
}

export async function expectLargeInput(): Promise<void> {
  engine = await import('node:v8');
}

/** Throws if little is left. It is cheap enough for every step. */
export function watchMemory(): void {
  if (!engine || performance.now() < due) return;
  due = performance.now() + INTERVAL_MILLISECONDS;
  const spaces = engine.getHeapSpaceStatistics().filter(({ space_name: name }) => !name.startsWith('new_'));
  const limit = engine.getHeapStatistics().heap_size_limit;
  const oldLimit = Math.max(limit - YOUNG_HEAP, limit / 4);
  if (spaces.reduce((used, space) => used + space.space_used_size, 0) > FULL * oldLimit) {
    const megabytes = Math.ceil((4 * limit) / 2 ** 30) * 1024;
    throw new OutOfMemory(`Node's heap is full: set NODE_OPTIONS=--max-old-space-size=${megabytes} to enlarge it`);
  }
  const used = process.memoryUsage.rss();
  containerLimit ??= process.constrainedMemory() || Infinity;
  if (used > FULL * containerLimit) throw new OutOfMemory('Give the container more');
  // Elsewhere, free memory leaves out caches that would give way, and an allocation that cannot be met fails.
  if (process.platform !== 'linux') return;
  const free = 1024 * (procField('meminfo', 'MemAvailable:') + procField('meminfo', 'SwapFree:'));
  if (used > 2 * RESERVE && free < RESERVE) throw new OutOfMemory();
  if (hasAddressLimit() && Number(addressLimit) - 1024 * procField('self/status', 'VmSize:') < RESERVE / 4)
    throw new OutOfMemory('Raise the limit of `ulimit -v`');
}

export function hasAddressLimit(): boolean {
  return (addressLimit ??= procField('self/limits', 'Max address space')) > 0;
}

/** `error` itself, unless the engine threw it for want of memory. */
export function explainedIfOutOfMemory(error: unknown): unknown {
  return isAllocationFailure(error) ? new OutOfMemory() : error;
}

/** NaN where it is not there, or is no number. */
function procField(file: string, label: string): number {
  try {
    const report = readFileSync(`/proc/${file}`, 'latin1');
    return Number(new RegExp(`${label}\\s*(\\d+)`).exec(report)?.[1]);
  } catch {
    return NaN;
  }
}
