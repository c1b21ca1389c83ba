import { CodeActionKind, TextDocumentSyncKind, type ServerCapabilities } from 'vscode-languageserver';
import type { DialectChoice } from '../dialects/dialect';
import { TOKEN_MODIFIERS, TOKEN_TYPES } from '../features/semantic-tokens';
import { supportOf, type ClientSupport } from './client-support';
import { APPLY_COMMAND, serveCodeActions } from './code-actions';
import { serveEditing } from './editing';
import type { Launcher } from './jobs/runner';
import { connectWithLifecycle, type Connector } from './lifecycle';
import { serveModelRequests } from './model-requests';
import { serveNavigation } from './navigation';
import { serveStructure } from './structure';
import { Workspace } from './workspace';

/** `launcherFor` is given the client's `initializationOptions`. */
export function startServer(
  connect: Connector,
  launcherFor: (options: unknown) => Launcher,
  forced?: DialectChoice,
): void {
  const connection = connectWithLifecycle(connect);
  const workspace = new Workspace(connection, forced);
  connection.onInitialize(({ capabilities, initializationOptions }) => {
    workspace.initialize(supportOf(capabilities ?? {}), initializationOptions);
    serveModelRequests(connection, workspace, launcherFor(initializationOptions));
    return { capabilities: capabilitiesFor(workspace.support), serverInfo: { name: 'lp-lens' } };
  });
  serveNavigation(connection, workspace);
  serveStructure(connection, workspace);
  serveEditing(connection, workspace);
  serveCodeActions(connection, workspace);
  connection.listen();
}

function capabilitiesFor(support: ClientSupport): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    selectionRangeProvider: true,
    semanticTokensProvider: {
      legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: TOKEN_MODIFIERS },
      range: true,
      full: support.wholeTokens || undefined,
    },
    inlayHintProvider: true,
    completionProvider: {},
    renameProvider: support.prepareRename ? { prepareProvider: true } : true,
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    codeActionProvider: support.actionLiterals
      ? { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite], resolveProvider: true }
      : true,
    executeCommandProvider: support.resolvesEdits ? undefined : { commands: [APPLY_COMMAND] },
  };
}
