// The whole life of the Inspector's worker: it reads one model, and then answers questions on it.
import type { QueryName } from '../../inspect/queries';
import type { Input } from '../../jobs/input';
import type { Work } from '../../text/work';
import type { JobSource } from '../jobs/context';
import { messageOf, openSource, READING, type OnActivity, type Opener } from '../jobs/source';
import type { FromInspector, ToInspector } from './messages';

/** The longest that a question waits for the work that goes on between questions, but for one step of it. */
const SLICE_MILLISECONDS = 2;
const PROGRESS_MILLISECONDS = 100;

export interface Answerer {
  ask(query: QueryName, params: never): unknown;
  prepare(): Work<void>;
}

export interface WorkerHost {
  open: Opener;
  post: (message: FromInspector) => void;
  /** Calls back once the messages that have come have been taken. */
  later: (callback: () => void) => void;
}

type Question = Extract<ToInspector, { type: 'ask' }>;

export class InspectorServer {
  private answerer: Answerer | undefined;
  private failure: string | undefined;
  /** Those that came before the model was read. */
  private readonly early: Question[] = [];
  private preparation: Work<void> | undefined;
  private watchMemory: (() => void) | undefined;
  private progressDue = 0;

  constructor(
    private readonly inspect: (input: Input) => Answerer | { refusal: string },
    private readonly host: WorkerHost,
  ) {}

  take(message: ToInspector): void {
    if (message.type === 'open') void this.open(message.source);
    else if (this.answerer) this.answer(this.answerer, message);
    else if (this.failure) this.host.post({ type: 'answer', id: message.id, error: this.failure });
    else this.early.push(message);
  }

  private async open(source: JobSource): Promise<void> {
    try {
      this.answerer = await this.read(source);
      this.host.post({ type: 'ready' });
    } catch (error) {
      this.failure = messageOf(error);
      this.host.post({ type: 'failed', message: this.failure });
    }
    for (const question of this.early.splice(0)) this.take(question);
  }

  private async read(source: JobSource): Promise<Answerer> {
    this.showProgress(READING);
    const { input, watchMemory, guardText } = await openSource(source, this.host.open, this.showProgress);
    const result = this.inspect(input);
    if ('refusal' in result) throw new Error(result.refusal);
    guardText?.();
    this.watchMemory = watchMemory;
    return result;
  }

  private readonly showProgress: OnActivity = (activity, share) => {
    if (this.answerer || performance.now() < this.progressDue) return;
    this.progressDue = performance.now() + PROGRESS_MILLISECONDS;
    this.host.post({ type: 'progress', activity, share });
  };

  private answer(answerer: Answerer, { id, query, params }: Question): void {
    try {
      this.host.post({ type: 'answer', id, result: answerer.ask(query, params as never) });
    } catch (error) {
      this.host.post({ type: 'answer', id, error: messageOf(error) });
    }
    if (query !== 'overview' || this.preparation) return;
    this.preparation = answerer.prepare();
    this.prepareLater(this.preparation);
  }

  private prepareLater(work: Work<void>): void {
    this.host.later(() => {
      if (this.advance(work)) this.prepareLater(work);
      else this.host.post({ type: 'prepared' });
    });
  }

  /** Whether there is more to do. */
  private advance(work: Work<void>): boolean {
    try {
      this.watchMemory?.();
      for (const end = performance.now() + SLICE_MILLISECONDS; !work.next().done;)
        if (performance.now() >= end) return true;
    } catch {
      // Preparing only saves time. A question that needs what failed meets the same error, and tells of it.
    }
    return false;
  }
}
