import type { Problem, ProblemOptions } from '../checks/problems';
import { DIALECTS } from '../dialects';
import type { DialectChoice } from '../dialects/dialect';
import type { DocumentOptions } from '../document/document';
import type { ChunkedText } from '../text/chunked-text';
import type { KeptFamilies } from './kept-families';
import type { DialectStatus } from './protocol';
import type { Settings } from './settings';

/** A name for the text that says what the client takes it for. Clients call MPS `lp-mps`, `mps` and the like. */
export function pathOf({ uri, languageId }: ChunkedText): string {
  return /mps$/i.test(languageId) ? `${uri}.mps` : uri;
}

/** All that the server holds for one text, whatever its format. */
export abstract class OpenFile {
  /** Its own settings have been asked for, and have not come. */
  awaitsSettings = false;
  isClosed = false;
  abstract readonly families: Omit<KeptFamilies<unknown>, 'current'>;

  constructor(
    readonly text: ChunkedText,
    public settings: Settings,
    private readonly forced: DialectChoice | undefined,
  ) {}

  get uri(): string {
    return this.text.uri;
  }

  get options(): DocumentOptions {
    const { dialect, targets } = this.settings;
    return { forced: this.forced, setting: dialect, targets: [...new Set(targets)].map((name) => DIALECTS[name]) };
  }

  /** How many characters have still to be read. */
  abstract get unreadLength(): number;

  /** The share of the due work that is done. */
  abstract get progress(): number;

  configure(settings: Settings): void {
    const readsAlike =
      settings.dialect === this.settings.dialect && settings.targets.join() === this.settings.targets.join();
    this.settings = settings;
    if (!readsAlike) this.restart();
  }

  abstract edit(start: number, end: number, inserted: string): void;

  /** Forgets everything but the text. */
  abstract restart(): void;

  /** Does a small step of the work that is due. Returns false when there is none. */
  abstract advance(): boolean;

  /** For when no work is due. */
  abstract listProblems(options: ProblemOptions): Problem[];

  /** For when no work is due. */
  abstract status(): DialectStatus;
}
