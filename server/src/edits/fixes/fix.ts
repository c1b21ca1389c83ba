import type { Checker } from '../../checks/checker';
import type { Cause, Finding } from '../../checks/finding';
import type { Dialect } from '../../dialects/dialect';
import type { LpDocument } from '../../document/document';
import type { Statement } from '../../document/statements';
import type { Changes } from '../changes/changes';

export interface Fix {
  title: string;
  /** The title when it is applied to every finding of its kind. Without one, it is a choice to make each time. */
  titleForAll?: string;
  apply: (changes: Changes) => void;
}

export interface FixContext {
  checker: Checker;
  document: LpDocument;
  /** With its span in the whole text. */
  finding: Finding;
  /** The text of the finding. */
  written: string;
  /** The dialect that objects. */
  reader: Dialect;
  /** The statement in which the finding starts. */
  statement: () => Statement | undefined;
}

export type Fixer = (context: FixContext) => Fix | Fix[] | undefined;
export type Fixers = [causes: Cause[], fixer: Fixer][];

/** A fix whose title says the same for one place as for all. */
export function plainFix(title: string, apply: Fix['apply']): Fix {
  return { title, titleForAll: `${title}, everywhere`, apply };
}

/** A fixer that puts other text in the place of the finding's. */
export function rewriting(title: string, rewrite: (written: string) => string): Fixer {
  return ({ finding, written }) => plainFix(title, (changes) => changes.replace(finding, rewrite(written)));
}
