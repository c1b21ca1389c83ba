// The line on the terminal that long work keeps up to date. Whatever else is printed takes it away first.
import { watchMemory } from '../jobs/node/memory';
import { printable } from '../text/wording';

const DELAY_MILLISECONDS = 500;
const INTERVAL_MILLISECONDS = 100;

let due = performance.now() + DELAY_MILLISECONDS;
let isShown = false;

/** For work that takes memory as it goes, which this also watches. */
export function showProgress(activity: string, share: number): void {
  watchMemory();
  showStatus(() => `${activity}: ${Math.floor(100 * share)}%`);
}

export function showStatus(text: () => string): void {
  if (performance.now() < due) return;
  due = performance.now() + INTERVAL_MILLISECONDS;
  if (!process.stderr.isTTY) return;
  isShown = true;
  process.stderr.write(`\r\x1b[K${printable(text()).slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function clearStatus(): void {
  if (isShown) process.stderr.write('\r\x1b[K');
  isShown = false;
}
