// Talks to the Inspector's built worker, as the extension does.
import { resolve } from 'node:path';
import type { QueryAnswer, QueryName, QueryParams } from '../server/src/inspect/queries';
import type { InspectorWorker } from '../server/src/lsp/inspector/launcher';
import type { FromInspector } from '../server/src/lsp/inspector/messages';
import type { JobSource } from '../server/src/lsp/jobs/context';
import { nodeInspectorLauncher } from '../server/src/lsp/node/launcher';

interface Waiter {
  succeed: (result: unknown) => void;
  fail: (error: Error) => void;
}

export class InspectorClient {
  readonly ready: Promise<unknown>;
  readonly prepared: Promise<unknown>;
  /** By a question's number, or by the type of the message. */
  private readonly waiters = new Map<number | string, Waiter>();
  private readonly worker: InspectorWorker;
  private asked = 0;

  constructor(source: JobSource) {
    this.ready = this.expect('ready');
    this.prepared = this.expect('prepared');
    // A caller need not wait for either.
    for (const each of [this.ready, this.prepared]) each.catch(() => undefined);
    this.worker = nodeInspectorLauncher(resolve('dist'))(
      (message) => this.take(message),
      (reason) => this.failAll(reason),
    );
    this.worker.post({ type: 'open', source });
  }

  ask<Q extends QueryName>(query: Q, params: QueryParams<Q>): Promise<QueryAnswer<Q>> {
    const id = ++this.asked;
    this.worker.post({ type: 'ask', id, query, params });
    return this.expect(id) as Promise<QueryAnswer<Q>>;
  }

  close(): void {
    this.worker.terminate();
  }

  private expect(key: number | string): Promise<unknown> {
    return new Promise((succeed, fail) => this.waiters.set(key, { succeed, fail }));
  }

  private take(message: FromInspector): void {
    if (message.type === 'failed') return this.failAll(message.message);
    const key = message.type === 'answer' ? message.id : message.type;
    const waiter = this.waiters.get(key);
    this.waiters.delete(key);
    if (message.type !== 'answer') waiter?.succeed(undefined);
    else if (message.error === undefined) waiter?.succeed(message.result);
    else waiter?.fail(new Error(message.error));
  }

  private failAll(reason: string): void {
    for (const { fail } of this.waiters.values()) fail(new Error(reason));
    this.waiters.clear();
  }
}
