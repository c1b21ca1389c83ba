// What VS Code needs done to the server's answers, and what it has to tell the server of itself.
import {
  CompletionItemKind,
  CompletionList,
  Range,
  workspace,
  type CompletionItem,
  type Diagnostic,
  type TextDocument,
} from 'vscode';
import type { Middleware, StaticFeature } from 'vscode-languageclient';
import { withQuotes } from '../../server/src/features/markdown';
import type { ExperimentalCapabilities } from '../../server/src/lsp/protocol';
import { withWorkingLinks } from './hover-links';
import { isReadOnlyCopy } from './previews';

/** Problems and menus are plain text, where a backtick would show. */
export const MIDDLEWARE: Middleware = {
  handleDiagnostics: (uri, diagnostics, next) => next(uri, isReadOnlyCopy(uri) ? [] : diagnostics.map(inPlainText)),
  provideHover: async (document, position, token, next) =>
    withWorkingLinks(document, await next(document, position, token)),
  async provideCodeActions(document, range, context, token, next) {
    const actions = await next(document, range, context, token);
    return actions?.map((action) => Object.assign(action, { title: withQuotes(action.title) }));
  },
  async provideRenameEdits(document, position, name, token, next) {
    try {
      return await next(document, position, name, token);
    } catch (error) {
      if (error instanceof Error) error.message = withQuotes(error.message);
      throw error;
    }
  },
  async provideCompletionItem(document, position, context, token, next) {
    const list = await next(document, position, context, token);
    return list && !Array.isArray(list) ? new CompletionList(worthShowing(document, list.items), true) : list;
  },
};

export const VS_CODE_TRAITS: StaticFeature = {
  fillClientCapabilities(capabilities) {
    // Sticky scroll goes by the folds.
    capabilities.experimental = { pinsFolds: true } satisfies ExperimentalCapabilities;
    // Any answer for the whole file, even none for a large one, stops VS Code from asking by range.
    const requests = capabilities.textDocument?.semanticTokens?.requests;
    if (requests) requests.full = false;
  },
  initialize: () => undefined,
  getState: () => ({ kind: 'static' }),
  clear: () => undefined,
};

/** The Inspector can set names apart, so it needs their backticks. */
const MESSAGES_AS_SENT = new WeakMap<Diagnostic, string>();

export function messageAsSent(diagnostic: Diagnostic): string {
  return MESSAGES_AS_SENT.get(diagnostic) ?? diagnostic.message;
}

export function inPlainText(diagnostic: Diagnostic): Diagnostic {
  MESSAGES_AS_SENT.set(diagnostic, diagnostic.message);
  for (const each of [diagnostic, ...(diagnostic.relatedInformation ?? [])]) each.message = withQuotes(each.message);
  return diagnostic;
}

/**
 * An open list swallows the key that accepts, so a finished word closes it. A word that only may be finished, such as
 * `max`, is left for Tab to complete, unless the user has made Enter accept too.
 */
function worthShowing(document: TextDocument, items: CompletionItem[]): CompletionItem[] {
  const [first] = items;
  const isAsTyped = first?.range instanceof Range && first.insertText === document.getText(first.range);
  if (!isAsTyped) return items;
  const enterAccepts = workspace.getConfiguration('editor', document).get('acceptSuggestionOnEnter') !== 'off';
  return first.kind === CompletionItemKind.Text && !enterAccepts ? items.slice(1) : [];
}
