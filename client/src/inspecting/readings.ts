// The readings of one file, each in a worker of its own. One answers while the next is made.
import type { QueryAnswer, QueryName } from '../../../server/src/inspect/queries';
import type { InspectorLauncher, InspectorWorker } from '../../../server/src/lsp/inspector/launcher';
import type { FromInspector } from '../../../server/src/lsp/inspector/messages';
import type { JobSource } from '../../../server/src/lsp/jobs/context';
import type { PageState } from '../inspector/messages';

export type ReadingState = Pick<PageState, 'generation' | 'progress' | 'trouble'>;
export type Trouble = NonNullable<PageState['trouble']>;

interface Reading {
  worker: InspectorWorker;
  /** By the id of the question. */
  unanswered: Map<number, { resolve: (result: unknown) => void; reject: (error: Error) => void }>;
}

export class Readings {
  state: ReadingState = { generation: 0 };
  private current: Reading | undefined;
  private next: Reading | undefined;
  /** Those two, and any that was replaced and still owes an answer. */
  private readonly running = new Set<Reading>();
  private generations = 0;
  private questions = 0;
  /** What is wrong with the text that `next` is reading. */
  private laterTrouble: Trouble | undefined;

  constructor(
    private readonly launch: InspectorLauncher,
    private readonly onChange: (state: ReadingState, before: ReadingState) => void,
  ) {}

  /** The worker starts up while the source is fetched. A reading that is still being made is given up. */
  read(source: Promise<JobSource>): void {
    this.end(this.next);
    const reading: Reading = {
      unanswered: new Map(),
      worker: this.launch(
        (message) => this.take(reading, message),
        (reason) => this.fail(reading, reason),
      ),
    };
    this.running.add(reading);
    this.next = reading;
    this.laterTrouble = undefined;
    this.set({ progress: { activity: 'Reading' }, trouble: undefined });
    source
      .then((ready) => reading === this.next && reading.worker.post({ type: 'open', source: ready }))
      .catch((error: Error) => this.fail(reading, error.message));
  }

  cancel(): void {
    if (!this.next) return;
    this.end(this.next);
    const message = this.current
      ? 'Reading was cancelled, so this is the model as it was before.'
      : 'Reading was cancelled.';
    this.set({ progress: undefined, trouble: { kind: 'cancelled', message } });
  }

  /** Says that the file is no longer what was read. That holds for a reading under way too. */
  flag(trouble: Trouble): void {
    this.laterTrouble = trouble;
    this.set({ trouble });
  }

  ask<Q extends QueryName>(query: Q, params: object): Promise<QueryAnswer<Q>> {
    return new Promise<unknown>((resolve, reject) => {
      if (!this.current) throw new Error('The model has not been read.');
      const id = ++this.questions;
      this.current.unanswered.set(id, { resolve, reject });
      this.current.worker.post({ type: 'ask', id, query, params });
    }) as Promise<QueryAnswer<Q>>;
  }

  dispose(): void {
    for (const reading of this.running) this.end(reading);
  }

  private take(reading: Reading, message: FromInspector): void {
    if (message.type === 'answer') return this.settle(reading, message);
    if (message.type === 'failed') return this.fail(reading, message.message);
    if (reading !== this.next) return;
    if (message.type === 'progress') this.set({ progress: { activity: message.activity, share: message.share } });
    if (message.type !== 'ready') return;
    if (!this.current?.unanswered.size) this.end(this.current);
    this.current = reading;
    this.next = undefined;
    this.set({ generation: ++this.generations, progress: undefined, trouble: this.laterTrouble });
  }

  private settle(reading: Reading, { id, result, error }: Extract<FromInspector, { type: 'answer' }>): void {
    const question = reading.unanswered.get(id);
    reading.unanswered.delete(id);
    if (error === undefined) question?.resolve(result);
    else question?.reject(new Error(error));
    if (reading !== this.current && !reading.unanswered.size) this.end(reading);
  }

  private fail(reading: Reading, message: string): void {
    const { current, next } = this;
    const trouble: Trouble = { kind: 'failed', message };
    this.end(reading, message);
    // A file that changed or went while it was read explains the failure better than the reader can.
    if (reading === next) this.set({ progress: undefined, trouble: this.laterTrouble ?? trouble });
    else if (reading === current) this.set({ generation: 0, trouble });
  }

  private end(reading: Reading | undefined, reason = 'The Inspector was closed.'): void {
    if (!reading || !this.running.delete(reading)) return;
    if (reading === this.current) this.current = undefined;
    if (reading === this.next) this.next = undefined;
    reading.worker.terminate();
    for (const { reject } of reading.unanswered.values()) reject(new Error(reason));
  }

  private set(changes: Partial<ReadingState>): void {
    const before = this.state;
    this.state = { ...before, ...changes };
    this.onChange(this.state, before);
  }
}
