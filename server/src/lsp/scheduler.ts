// Does the documents' due work in slices, so that messages are read and answered in between.
import { RAL, type Connection, type WorkDoneProgressServerReporter } from 'vscode-languageserver';
import type { OpenFile } from './open-file';

/** Short enough not to be felt, and long enough for any ordinary edit to be done in one. */
const SLICE_MILLISECONDS = 8;
/** Work that no diagnostics wait for keeps a message waiting for less. */
const IDLE_SLICE_MILLISECONDS = 2;
/** Work that has lasted this long is shown. */
const PROGRESS_AFTER_MILLISECONDS = 400;

interface Work {
  since: number;
  waiters: (() => void)[];
  /** Null while the client is being asked for one. */
  progress?: WorkDoneProgressServerReporter | null;
  percentage: number;
  hasFailed: boolean;
}

export class Scheduler {
  /** In the order of their turns. */
  private readonly due = new Map<OpenFile, Work>();
  /** Likewise. */
  private readonly idle: { step: () => boolean; onEnd: () => void }[] = [];
  private isScheduled = false;

  constructor(
    private readonly connection: Connection,
    private readonly onDone: (open: OpenFile) => void,
  ) {}

  add(open: OpenFile): void {
    if (!this.due.has(open))
      this.due.set(open, { since: performance.now(), waiters: [], percentage: 0, hasFailed: false });
    this.schedule();
  }

  remove(open: OpenFile): void {
    const work = this.due.get(open);
    this.due.delete(open);
    work?.progress?.done();
    for (const wake of work?.waiters ?? []) wake();
  }

  /** Resolves when the document has no work due, or is closed. It gets a slice at once, out of turn. */
  async whenReady(open: OpenFile): Promise<void> {
    if (this.due.has(open) && !this.due.get(open)?.waiters.length) this.runSlice(open);
    const work = this.due.get(open);
    if (work) await new Promise<void>((resolve) => work.waiters.push(resolve));
  }

  /** Calls `step`, which does not throw, while no document has work due. Resolves once it returns false. */
  whenIdle(step: () => boolean): Promise<void> {
    return new Promise((onEnd) => {
      this.idle.push({ step, onEnd });
      this.schedule();
    });
  }

  private schedule(): void {
    if (this.isScheduled || (!this.due.size && !this.idle.length)) return;
    this.isScheduled = true;
    RAL().timer.setImmediate(() => {
      this.isScheduled = false;
      // The least work first: a keystroke in one document does not wait for another to open.
      const [next] = [...this.due.keys()].sort((a, b) => a.unreadLength - b.unreadLength);
      if (next) this.runSlice(next);
      else this.runIdleSlice();
      this.schedule();
    });
  }

  private runSlice(open: OpenFile): void {
    const work = this.due.get(open);
    if (!work) return;
    const deadline = performance.now() + SLICE_MILLISECONDS;
    try {
      while (open.advance()) if (performance.now() >= deadline) return this.showProgress(open, work);
      this.onDone(open);
    } catch (error) {
      this.connection.console.error(
        `Checking ${open.uri} failed: ${error instanceof Error ? error.stack : String(error)}`,
      );
      // What is held may be half updated, so the text is read afresh, but only once.
      open.restart();
      if (!work.hasFailed) {
        work.hasFailed = true;
        return;
      }
    }
    this.remove(open);
  }

  private runIdleSlice(): void {
    const task = this.idle.shift();
    if (!task) return;
    const deadline = performance.now() + IDLE_SLICE_MILLISECONDS;
    let hasMore = task.step();
    while (hasMore && performance.now() < deadline) hasMore = task.step();
    if (hasMore) this.idle.push(task);
    else task.onEnd();
  }

  private showProgress(open: OpenFile, work: Work): void {
    const percentage = Math.floor(100 * open.progress);
    if (work.progress && percentage >= work.percentage + 5) work.progress.report((work.percentage = percentage));
    if (work.progress !== undefined || performance.now() - work.since < PROGRESS_AFTER_MILLISECONDS) return;
    work.progress = null;
    this.connection.window.createWorkDoneProgress().then(
      (progress) => {
        progress.begin('Checking', percentage, open.uri.split('/').at(-1));
        if (this.due.get(open) === work) work.progress = progress;
        else progress.done();
      },
      () => undefined,
    );
  }
}
