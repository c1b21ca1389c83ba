// The other side of `parse-ahead.ts`.
import { workerData } from 'node:worker_threads';
import { scanInBatches } from '../../formats/mps/batches';
import { BATCH_LENGTH, parseInBatches } from '../../syntax/batches';
import { storedText } from '../../text/stored-text';
import { FileStore } from './file-store';
import { Counter, type ParseOrder } from './parse-ahead';

/** How far it runs ahead. Each batch holds about a megabyte. */
const MOST_WAITING = 16;
/** Those that wait, the one that is in use, and the one that is being filled. */
const MOST_ALIVE = MOST_WAITING + 2;

const { descriptor, survey, task, port, counters } = workerData as ParseOrder;
const spares: SharedArrayBuffer[] = [];

function announce(): number {
  const sent = Atomics.add(counters, Counter.Sent, 1) + 1;
  Atomics.notify(counters, Counter.Sent);
  return sent;
}

/** Shared, and not handed over: once a thread has given one buffer away, it reads all its arrays a sixth slower. */
function memoryFor(size: number): SharedArrayBuffer {
  if (task.format === 'lp' && !task.options.isStreamed) return new SharedArrayBuffer(size);
  const spare = spares.length === MOST_ALIVE ? spares.shift() : undefined;
  const memory = spare && spare.byteLength >= size ? spare : new SharedArrayBuffer(2 * size);
  spares.push(memory);
  return memory;
}

function awaitRoom(sent: number): void {
  const full = sent - MOST_WAITING;
  while (Atomics.load(counters, Counter.Taken) === full) Atomics.wait(counters, Counter.Taken, full);
}

try {
  const text = storedText(new FileStore(descriptor, ''), survey);
  const batches =
    task.format === 'lp'
      ? parseInBatches(text, task.options, task.blockSize, BATCH_LENGTH, memoryFor)
      : scanInBatches(text, memoryFor);
  for (const batch of batches) {
    port.postMessage(batch);
    awaitRoom(announce());
  }
} finally {
  // With no message behind it, this says that there are no more.
  announce();
}
