import { languages, type CommentRule, type Disposable } from 'vscode';
import { LANGUAGES } from '../../server/src/dialects/languages';
import type { DialectStatus } from '../../server/src/lsp/protocol';
import { MPS_COMMENT } from './mps-comments';

type Syntax = DialectStatus['language'];

export function commentRuleOf(syntax: Syntax): CommentRule {
  if (syntax === 'mps') return { lineComment: MPS_COMMENT };
  const { line, block } = LANGUAGES[syntax].comments;
  return { lineComment: line, blockComment: block };
}

/** A file's content, and not its language id, decides its syntax. So the marks are swapped as the active file needs. */
export class CommentMarks implements Disposable {
  private current: { languageId: string; syntax: Syntax; setting: Disposable } | undefined;

  use(languageId: string, syntax: Syntax): void {
    if (this.current?.languageId === languageId && this.current.syntax === syntax) return;
    this.dispose();
    const setting = languages.setLanguageConfiguration(languageId, { comments: commentRuleOf(syntax) });
    this.current = { languageId, syntax, setting };
  }

  dispose(): void {
    this.current?.setting.dispose();
    this.current = undefined;
  }
}
