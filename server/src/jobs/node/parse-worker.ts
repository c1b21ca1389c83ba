// The other side of `parse-ahead.ts`.
import { workerData } from 'node:worker_threads';
import { parseInBatches } from '../../syntax/batches';
import { storedText } from '../../text/stored-text';
import { Counter, type ParseOrder } from './parse-ahead';
import { FileStore } from './file-store';

/** How far it runs ahead. Each batch holds about a megabyte. */
const MOST_WAITING = 16;

const { descriptor, survey, options, blockSize, port, counters } = workerData as ParseOrder;

function announce(): number {
  const sent = Atomics.add(counters, Counter.Sent, 1) + 1;
  Atomics.notify(counters, Counter.Sent);
  return sent;
}

try {
  for (const batch of parseInBatches(storedText(new FileStore(descriptor, ''), survey), options, blockSize)) {
    port.postMessage(batch, [batch.memory]);
    Atomics.wait(counters, Counter.Taken, announce() - MOST_WAITING);
  }
} finally {
  // With no message behind it, this says that there are no more.
  announce();
}
