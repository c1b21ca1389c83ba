// When a document's families are worked out. An editor cannot be told to ask for the outline again, so the first
// request waits for them. After an edit, a request is answered from what is known, and they catch up after a pause.
import { RAL, type Disposable } from 'vscode-languageserver';
import type { ChunkedText } from '../text/chunked-text';
import { finish, type Work } from '../text/work';

/** Each is for when the document has no work due. */
export interface FamilySource<Families> {
  learn(): Work<Families>;
  /** Those of an earlier text, fitted to the present one, if they can be. */
  carry(earlier: Families): Families | undefined;
  /** What there is to show if learning fails. */
  byStems(): Families;
}

export interface FamilyHost {
  /** Calls `step` while no document has work due, until it returns false. */
  whenIdle(step: () => boolean): Promise<void>;
  onCaughtUp(uri: string): void;
  onFailure(uri: string, error: unknown): void;
}

/** Longer than the pauses within a line of typing. */
const PAUSE_MILLISECONDS = 1500;
/** The families of a text up to this long take about a slice, and are worked out for each request that needs them. */
const LONGEST_SMALL_TEXT = 20_000;
/** Once edits have replaced this share of the text, as when a program writes the file again, nothing is known of it. */
const LARGEST_EDITED_SHARE = 0.1;

export class KeptFamilies<Families> {
  private known: Families | undefined;
  private isCurrent = false;
  /** Since `known` was learnt. */
  private editedLength = 0;
  private learning: { work: Work<unknown>; ended: Promise<void> } | undefined;
  private pause: Disposable | undefined;
  /** There is none until someone asks for the families. */
  private host: FamilyHost | undefined;

  constructor(
    private readonly text: ChunkedText,
    private readonly source: FamilySource<Families>,
  ) {}

  /** For when `prepare` has just given nothing to wait for. */
  get current(): Families {
    return this.known ?? this.source.byStems();
  }

  /** For when no work is due. It gives what to wait for, if anything; an edit ends that too, so then call it again. */
  prepare(host: FamilyHost): Promise<void> | undefined {
    this.host = host;
    if (this.isCurrent) return undefined;
    if (this.text.length <= LONGEST_SMALL_TEXT) return this.learnAtOnce(host);
    const isRecognised = this.editedLength <= LARGEST_EDITED_SHARE * this.text.length;
    this.known = this.known && isRecognised ? this.source.carry(this.known) : undefined;
    return this.known ? undefined : this.learn(host);
  }

  /** `length` is that of the text that was removed or inserted, whichever is longer. */
  noteEdit(length: number): void {
    this.abandon();
    this.editedLength += length;
    const { host, text } = this;
    if (!host || text.length <= LONGEST_SMALL_TEXT) return;
    this.pause = RAL().timer.setTimeout(() => void this.catchUp(host), PAUSE_MILLISECONDS);
  }

  /** For when the document is closed, or is to be read in another way. */
  forget(): void {
    this.abandon();
    this.known = undefined;
  }

  private abandon(): void {
    this.isCurrent = false;
    this.learning = undefined;
    this.pause?.dispose();
    this.pause = undefined;
  }

  private async catchUp(host: FamilyHost): Promise<void> {
    if (this.isCurrent || this.learning) return;
    await this.learn(host);
    if (this.isCurrent) host.onCaughtUp(this.text.uri);
  }

  private learnAtOnce(host: FamilyHost): undefined {
    this.settle(finish(this.guarded(host)));
  }

  private learn(host: FamilyHost): Promise<void> {
    if (this.learning) return this.learning.ended;
    const work = this.guarded(host);
    const ended = host.whenIdle(() => {
      if (this.learning?.work !== work) return false;
      const step = work.next();
      if (step.done) this.settle(step.value);
      return !step.done;
    });
    this.learning = { work, ended };
    return ended;
  }

  private *guarded(host: FamilyHost): Work<Families | undefined> {
    try {
      return yield* this.source.learn();
    } catch (error) {
      host.onFailure(this.text.uri, error);
      return undefined;
    }
  }

  private settle(families: Families | undefined): void {
    this.abandon();
    this.known = families;
    this.isCurrent = true;
    this.editedLength = 0;
  }
}
