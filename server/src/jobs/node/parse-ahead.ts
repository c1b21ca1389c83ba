// A second core parses a large LP text, or splits an MPS one into fields, while the first builds from what it has done.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import type { DocumentOptions } from '../../document/document';
import type { Batch } from '../../syntax/block-parser';
import type { ParserOptions } from '../../syntax/parser';
import type { ChunkedText } from '../../text/chunked-text';
import type { ScannedBatch } from '../../text/scanned';
import type { Survey } from '../../text/stored-text';
import type { FileStore } from './file-store';
import { hasAddressLimit } from './memory';

export type Task = { format: 'lp'; options: ParserOptions; blockSize: number } | { format: 'mps' };

export interface ParseOrder {
  descriptor: number;
  survey: Survey;
  task: Task;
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
/** Characters. A shorter MPS text keeps the second core busy with compiling, almost to its end. */
const SHORTEST_SCANNED = 50_000_000;

/** For `text`, which is what `survey` found in `store`. */
export function workAheadOf(
  text: ChunkedText,
  { descriptor }: FileStore,
  survey: Survey,
): Pick<DocumentOptions, 'parseAhead' | 'scanAhead'> {
  // A thread that cannot reserve its addresses takes the whole process with it.
  if (availableParallelism() < 2 || hasAddressLimit()) return {};
  const isStored = (wanted: ChunkedText): boolean => wanted === text && !text.isEdited;
  return {
    parseAhead: (wanted, options, blockSize) =>
      isStored(wanted)
        ? batchesOf(text, { descriptor, survey, task: { format: 'lp', options, blockSize } })
        : undefined,
    scanAhead: (wanted) =>
      isStored(wanted) && text.length >= SHORTEST_SCANNED
        ? new Helper<ScannedBatch>({ descriptor, survey, task: { format: 'mps' } })
        : undefined,
  };
}

type Request = Omit<ParseOrder, 'port' | 'counters'>;

/** Time that would be spent waiting goes on counting the text's lines. */
function* batchesOf(text: ChunkedText, request: Request): Generator<Batch> {
  const helper = new Helper<Batch>(request);
  try {
    for (;;) {
      while (!helper.hasNews) if (!text.countMoreLines() && !helper.wait()) return;
      const batch = helper.take();
      if (!batch) return;
      yield batch;
    }
  } finally {
    helper.stop();
  }
}

/** A running `parse-worker.ts`. */
class Helper<T> {
  private readonly counters = new Int32Array(new SharedArrayBuffer(8));
  private readonly port: MessagePort;
  private readonly worker: Worker;
  private taken = 0;

  constructor(request: Request) {
    const { port1, port2 } = new MessageChannel();
    const workerData: ParseOrder = { ...request, port: port2, counters: this.counters };
    this.port = port1;
    this.worker = new Worker(join(__dirname, 'parse-worker.js'), { workerData, transferList: [port2], execArgv: [] });
    // Whatever stopped it, this thread meets it too when it carries on.
    this.worker.on('error', () => undefined).unref();
  }

  /** Whether a batch is ready, or there will be no more. */
  get hasNews(): boolean {
    return Atomics.load(this.counters, Counter.Sent) !== this.taken;
  }

  /** False if it has died. Else there may still be no news, as the notice of a batch can come after it was taken. */
  wait(): boolean {
    return Atomics.wait(this.counters, Counter.Sent, this.taken, PATIENCE_MILLISECONDS) !== 'timed-out';
  }

  take(): T | undefined {
    const batch = this.hasNews ? (receiveMessageOnPort(this.port)?.message as T | undefined) : undefined;
    if (!batch) return undefined;
    Atomics.store(this.counters, Counter.Taken, ++this.taken);
    Atomics.notify(this.counters, Counter.Taken);
    return batch;
  }

  stop(): void {
    void this.worker.terminate();
    this.port.close();
  }
}
