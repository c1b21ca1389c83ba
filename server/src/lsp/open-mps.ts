import type { Problem, ProblemOptions } from '../checks/problems';
import { readMpsDocument, type MpsDocument } from '../features/mps/document';
import { carryMpsFamilies, learnMpsFamilies, mpsFamiliesByStems } from '../features/mps/families';
import type { Work } from '../text/work';
import { KeptFamilies } from './kept-families';
import { OpenFile } from './open-file';
import type { DialectStatus, ReportNode } from './protocol';
import type { Settings } from './settings';
import { statusOf } from './status';

/** MPS text, which is read from its start after each edit. */
export class OpenMps extends OpenFile {
  /** What the latest solve found, until the text or its dialect changes. */
  solution: { culprits: ReportNode[] } | undefined;
  readonly families = new KeptFamilies(this.text, {
    learn: () => learnMpsFamilies(this.document.model),
    carry: (earlier) => carryMpsFamilies(earlier, this.document.model),
    byStems: () => mpsFamiliesByStems(this.document.model),
  });
  private reading: Work<MpsDocument> | undefined;
  private share = 0;
  private read: MpsDocument | undefined;

  /** For when no work is due. */
  get document(): MpsDocument {
    if (!this.read) throw new Error('The file could not be read.');
    return this.read;
  }

  get unreadLength(): number {
    return this.read ? 0 : (1 - this.share) * this.text.length;
  }

  get progress(): number {
    return this.share;
  }

  /** The reader keeps only as many problems as it is told will be listed. */
  override configure(settings: Settings): void {
    if (settings.maxProblemsPerCode > this.settings.maxProblemsPerCode) this.restart();
    super.configure(settings);
  }

  edit(start: number, end: number, inserted: string): void {
    this.text.replace(start, end, inserted);
    this.forgetReading();
  }

  restart(): void {
    this.forgetReading();
    this.families.forget();
  }

  advance(): boolean {
    if (this.read) return false;
    this.reading ??= readMpsDocument(this.text, this.options, this.settings.maxProblemsPerCode);
    const step = this.reading.next();
    if (step.done) {
      this.read = step.value;
      this.reading = undefined;
    } else this.share = step.value;
    return !step.done;
  }

  listProblems(options: ProblemOptions): Problem[] {
    return this.document.problems(options);
  }

  status(): DialectStatus {
    return statusOf(this.text, this.document.detection, 'mps');
  }

  private forgetReading(): void {
    this.reading = undefined;
    this.read = undefined;
    this.share = 0;
    this.solution = undefined;
  }
}
