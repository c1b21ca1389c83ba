// A second core parses a large text, while the first builds the index or the model from what it has parsed.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { Batch, ParseAhead } from '../../syntax/block-parser';
import type { ParserOptions } from '../../syntax/parser';
import type { ChunkedText } from '../../text/chunked-text';
import type { Survey } from '../../text/stored-text';
import { hasAddressLimit } from './memory';
import type { FileStore } from './file-store';

export interface ParseOrder {
  descriptor: number;
  survey: Survey;
  options: ParserOptions;
  blockSize: number;
  port: MessagePort;
  /** Shared, and indexed by `Counter`. */
  counters: Int32Array;
}

export enum Counter {
  Sent,
  Taken,
}

/** A worker that is silent for this long has died, as it does if its memory runs out. */
const PATIENCE_MILLISECONDS = 10_000;

/** For `text`, which is what `survey` found in `store`. */
export function parseAheadOf(text: ChunkedText, { descriptor }: FileStore, survey: Survey): ParseAhead | undefined {
  // A thread that cannot reserve its addresses takes the whole process with it.
  if (availableParallelism() < 2 || hasAddressLimit()) return undefined;
  return (wanted, options, blockSize) =>
    wanted === text && !text.isEdited ? batchesOf({ descriptor, survey, options, blockSize }) : undefined;
}

function* batchesOf(order: Omit<ParseOrder, 'port' | 'counters'>): Generator<Batch> {
  const { port1: port, port2 } = new MessageChannel();
  const counters = new Int32Array(new SharedArrayBuffer(8));
  const workerData: ParseOrder = { ...order, port: port2, counters };
  const worker = new Worker(join(__dirname, 'parse-worker.js'), { workerData, transferList: [port2], execArgv: [] });
  // Whatever stopped it, this thread meets it too when it carries on.
  worker.on('error', () => undefined).unref();
  try {
    for (let taken = 0; Atomics.wait(counters, Counter.Sent, taken, PATIENCE_MILLISECONDS) !== 'timed-out';) {
      // The notice of a batch can come after that batch has been taken.
      if (Atomics.load(counters, Counter.Sent) === taken) continue;
      const batch = receiveMessageOnPort(port)?.message as Batch | undefined;
      if (!batch) return;
      Atomics.store(counters, Counter.Taken, ++taken);
      Atomics.notify(counters, Counter.Taken);
      yield batch;
    }
  } finally {
    void worker.terminate();
    port.close();
  }
}
