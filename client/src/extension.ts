import { commands, workspace, type Disposable, type ExtensionContext } from 'vscode';
import { ErrorAction, type BaseLanguageClient, type LanguageClientOptions } from 'vscode-languageclient';
import { conversionCommands } from './conversion';
import { showDialect } from './dialect';
import { diffCommands } from './diff';
import type { Host } from './files';
import { hoverLinkCommand } from './hover-links';
import { applyIndentationDefaults } from './indentation';
import { Inspectors } from './inspecting';
import { isModel, LANGUAGE_IDS } from './languages';
import { watchLargeFiles } from './large-files';
import { MIDDLEWARE, VS_CODE_TRAITS } from './middleware';
import { showModelView } from './model-view';
import { mpsCommentCommand } from './mps-comments';
import { pickerCommand } from './picker';
import { Previews } from './previews';
import { reformulationCommands } from './reformulation';
import { ReportView } from './report-view';
import { Server } from './server';
import { solveCommands } from './solving';

export const CLIENT_OPTIONS: LanguageClientOptions = {
  documentSelector: LANGUAGE_IDS.map((language) => ({ language })),
  middleware: MIDDLEWARE,
};

let running: BaseLanguageClient | undefined;

/** All that the desktop and the web have in common. */
export async function start(context: ExtensionContext, client: BaseLanguageClient, host: Host): Promise<void> {
  running = client;
  applyIndentationDefaults();
  restartAfterAnyDeath(client);
  client.registerFeature(VS_CODE_TRAITS);
  const server = new Server(client);
  const report = new ReportView(server);
  const previews = new Previews();
  const inspectors = new Inspectors(host, server, context.workspaceState);
  const tools = { server, report, previews, inspectors };
  context.subscriptions.push(
    server,
    report,
    previews,
    inspectors,
    ...showDialect(tools),
    ...showModelView(server),
    pickerCommand(tools),
    mpsCommentCommand(),
    hoverLinkCommand(),
    ...conversionCommands(tools),
    ...solveCommands(tools),
    ...reformulationCommands(tools),
    ...diffCommands(tools),
    ...watchLargeFiles(host, inspectors),
    commands.registerCommand('lpLens.closeReport', () =>
      report.isOpen ? report.close() : inspectors.report?.show(undefined),
    ),
    commands.registerCommand('lpLens.restart', () =>
      client
        .stop()
        .catch(() => undefined)
        .then(() => client.start()),
    ),
  );
  if (workspace.textDocuments.some(isModel)) await client.start();
  else context.subscriptions.push(startWithFirstModel(client));
}

/** The extension is loaded in any window, to notice a file too large for the editor to open. The server need not be. */
function startWithFirstModel(client: BaseLanguageClient): Disposable {
  const listener = workspace.onDidOpenTextDocument((document) => {
    if (!isModel(document)) return;
    listener.dispose();
    // The client itself tells the user if this fails.
    client.start().catch(() => undefined);
  });
  return listener;
}

/** Writing to a server that has just died fails before its end is noticed. By default that stops the client for good. */
function restartAfterAnyDeath(client: BaseLanguageClient): void {
  const standard = client.createDefaultErrorHandler();
  client.clientOptions.errorHandler = {
    error: () => ({ action: ErrorAction.Continue, handled: true }),
    closed: () => standard.closed(),
  };
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}
