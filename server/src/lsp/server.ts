import { CodeActionKind, TextDocumentSyncKind, type Connection, type ServerCapabilities } from 'vscode-languageserver';
import type { DialectChoice } from '../dialects/dialect';
import { TOKEN_MODIFIERS, TOKEN_TYPES } from '../features/semantic-tokens';
import { serveCodeActions } from './code-actions';
import type { Launcher } from './jobs/runner';
import { serveLanguageFeatures } from './language-features';
import { serveModelRequests } from './model-requests';
import { Workspace } from './workspace';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  selectionRangeProvider: true,
  // By range only: tokens for a whole large file would be asked for again after every edit.
  semanticTokensProvider: { legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: TOKEN_MODIFIERS }, range: true },
  inlayHintProvider: true,
  completionProvider: {},
  renameProvider: { prepareProvider: true },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  codeActionProvider: {
    codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite],
    resolveProvider: true,
  },
};

/** `launcherFor` is given the client's `initializationOptions`. */
export function startServer(
  connection: Connection,
  launcherFor: (options: unknown) => Launcher,
  forced?: DialectChoice,
): void {
  const workspace = new Workspace(connection, forced);
  connection.onInitialize(({ capabilities, initializationOptions }) => {
    workspace.capabilities = capabilities ?? {};
    workspace.configure(initializationOptions);
    serveModelRequests(connection, workspace, launcherFor(initializationOptions));
    return { capabilities: CAPABILITIES, serverInfo: { name: 'lp-lens' } };
  });
  serveLanguageFeatures(connection, workspace);
  serveCodeActions(connection, workspace);
  connection.listen();
}
