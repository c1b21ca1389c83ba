import { Checker } from '../checks/checker';
import { listProblems, type Problem, type ProblemOptions } from '../checks/problems';
import { rehearseFor } from '../checks/rehearsal';
import { LpDocument } from '../document/document';
import type { KeptSolution } from './kept-solution';
import { OpenFile } from './open-file';
import type { DialectStatus } from './protocol';
import { statusOf } from './status';

/** LP text, of which an edit has only its own part read again. */
export class OpenDocument extends OpenFile {
  readonly document = new LpDocument(this.text, this.options);
  readonly checker = new Checker(this.document);
  /** As last listed, without those of the solution. */
  problems: Problem[] = [];
  solution: KeptSolution | undefined;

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
  }

  advance(): boolean {
    rehearseFor(this.text.length);
    if (this.checker.advance()) return true;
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
