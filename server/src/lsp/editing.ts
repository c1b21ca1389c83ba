// The standard requests that write, each a thin cover on a feature. Their edits are complete at any size.
import {
  CompletionItemKind,
  InsertTextFormat,
  LSPErrorCodes,
  ResponseError,
  type CompletionItem,
  type CompletionList,
  type Connection,
} from 'vscode-languageserver';
import { completionsAt, type Completions } from '../features/completion';
import { formatEdits } from '../edits/format';
import { rename, renameTargetAt } from '../edits/rename';
import type { ChunkedText } from '../text/chunked-text';
import { withinBudget } from './budget';
import type { ClientSupport } from './client-support';
import { toTextEdits, toWorkspaceEdit } from './conversions';
import type { Workspace } from './workspace';

export function serveEditing(connection: Connection, workspace: Workspace): void {
  connection.onCompletion(
    workspace.atPosition(({ document, text }, offset) =>
      toCompletionList(text, completionsAt(document, offset), workspace.support),
    ),
  );
  connection.onPrepareRename(
    workspace.atPosition(({ document, text }, offset) => {
      const target = renameTargetAt(document, offset);
      return target && { range: text.rangeOf(target), placeholder: text.read(target) };
    }),
  );
  connection.onRenameRequest(
    workspace.atPosition(({ document, text }, offset, { newName }) => {
      const result = rename(document, offset, newName);
      if ('refusal' in result) throw new ResponseError(LSPErrorCodes.RequestFailed, result.refusal);
      return toWorkspaceEdit(text, result.edits, workspace.support);
    }),
  );
  connection.onDocumentFormatting(({ textDocument }, token) =>
    workspace.answer(textDocument.uri, token, ({ document, text }) => toTextEdits(text, formatEdits(document))),
  );
  connection.onDocumentRangeFormatting(({ textDocument, range }, token) =>
    workspace.answer(textDocument.uri, token, ({ document, text }) =>
      toTextEdits(text, formatEdits(document, text.spanOf(range))),
    ),
  );
}

function toCompletionList(text: ChunkedText, completions: Completions, support: ClientSupport): CompletionList {
  const kinds = {
    variable: CompletionItemKind.Variable,
    keyword: CompletionItemKind.Keyword,
    value: support.enumMemberKind ? CompletionItemKind.EnumMember : CompletionItemKind.Value,
    snippet: CompletionItemKind.Snippet,
    word: CompletionItemKind.Text,
  };
  const range = text.rangeOf(completions);
  const typed = text.read(completions);
  const usable = completions.items.filter(({ snippet }) => snippet === undefined || support.snippets);
  const items = withinBudget(usable.entries(), ([i, { label, kind, detail, snippet }]): CompletionItem => ({
    label,
    detail,
    kind: kinds[kind],
    sortText: String(i).padStart(4, '0'),
    textEdit: { range, newText: snippet ?? label },
    insertTextFormat: snippet === undefined ? undefined : InsertTextFormat.Snippet,
    preselect: (support.preselect && i === 0 && label === typed && snippet === undefined) || undefined,
  }));
  return { isIncomplete: true, items };
}
