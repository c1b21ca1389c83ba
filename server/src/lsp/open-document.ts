import { Checker } from '../checks/checker';
import { listProblems, type Problem, type ProblemOptions } from '../checks/problems';
import { rehearseFor } from '../checks/rehearsal';
import { LpDocument } from '../document/document';
import { countBlocks } from '../features/census';
import { LpFamilies } from '../features/families/lp';
import type { Work } from '../text/work';
import { KeptFamilies } from './kept-families';
import type { KeptSolution } from './kept-solution';
import { OpenFile } from './open-file';
import type { DialectStatus } from './protocol';
import { statusOf } from './status';

/** An edit that has more than this parsed again, such as one to a heading, has changed what all that text means. */
const LONGEST_LOCAL_PARSE = 100_000;

/** LP text, of which an edit has only its own part read again. */
export class OpenDocument extends OpenFile {
  readonly document = new LpDocument(this.text, this.options);
  readonly checker = new Checker(this.document);
  readonly families = new KeptFamilies(this.text, {
    learn: () => learnFamilies(this.document),
    carry: (earlier) => (earlier.tree === this.document.tree ? earlier : undefined),
    byStems: () => LpFamilies.byStems(this.document),
  });
  /** As last listed, without those of the solution. */
  problems: Problem[] = [];
  solution: KeptSolution | undefined;
  /** The tree's, when work was last done. */
  private parsedLength = 0;

  get unreadLength(): number {
    return this.document.tree.staleLength;
  }

  get progress(): number {
    return this.checker.progress;
  }

  edit(start: number, end: number, inserted: string): void {
    this.document.edit(start, end, inserted);
  }

  restart(): void {
    this.document.configure(this.options);
    this.families.forget();
  }

  advance(): boolean {
    rehearseFor(this.text.length);
    if (this.checker.advance()) return true;
    const reparsed = this.document.tree.parsedLength - this.parsedLength;
    this.parsedLength += reparsed;
    if (reparsed > LONGEST_LOCAL_PARSE) this.families.noteEdit(reparsed);
    if (this.solution && !this.solution.holdsFor(this.document)) this.solution = undefined;
    return false;
  }

  listProblems(options: ProblemOptions): Problem[] {
    this.problems = listProblems(this.checker, options);
    return [...this.problems, ...(this.solution?.problems(this.document, options) ?? [])];
  }

  status(): DialectStatus {
    const { detection } = this.document;
    return statusOf(this.text, detection, detection.dialect.language);
  }
}

function* learnFamilies(document: LpDocument): Work<LpFamilies> {
  const families = yield* LpFamilies.learn(document);
  yield* countBlocks(families);
  return families;
}
