import { Checker } from '../checks/checker';
import type { Problem } from '../checks/problems';
import { DIALECTS } from '../dialects';
import type { DialectChoice } from '../dialects/dialect';
import { LpDocument, type DocumentOptions } from '../document/document';
import type { ChunkedText } from '../text/chunked-text';
import type { KeptSolution } from './kept-solution';
import type { Settings } from './settings';

/** All that the server holds for one document. */
export class OpenDocument {
  readonly document: LpDocument;
  readonly checker: Checker;
  /** As last published. */
  problems: Problem[] = [];
  solution: KeptSolution | undefined;
  /** Its own settings have been asked for, and have not come. */
  awaitsSettings = false;
  isClosed = false;

  constructor(
    readonly text: ChunkedText,
    public settings: Settings,
    private readonly forced: DialectChoice | undefined,
  ) {
    this.document = new LpDocument(text, this.options());
    this.checker = new Checker(this.document);
  }

  get uri(): string {
    return this.text.uri;
  }

  configure(settings: Settings): void {
    const readsAlike =
      settings.dialect === this.settings.dialect && settings.targets.join() === this.settings.targets.join();
    this.settings = settings;
    if (!readsAlike) this.restart();
  }

  /** Forgets everything but the text. */
  restart(): void {
    this.document.configure(this.options());
  }

  private options(): DocumentOptions {
    const { dialect, targets } = this.settings;
    return { forced: this.forced, setting: dialect, targets: [...new Set(targets)].map((name) => DIALECTS[name]) };
  }
}
