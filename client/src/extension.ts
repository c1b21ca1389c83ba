import { commands, type ExtensionContext } from 'vscode';
import { ErrorAction, type BaseLanguageClient, type LanguageClientOptions } from 'vscode-languageclient';
import type { Launcher } from '../../server/src/lsp/jobs/runner';
import { conversionCommands } from './conversion';
import { showDialect } from './dialect';
import { diffCommands } from './diff';
import { applyIndentationDefaults } from './indentation';
import { LANGUAGE_IDS } from './languages';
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
export async function start(context: ExtensionContext, client: BaseLanguageClient, launch: Launcher): Promise<void> {
  running = client;
  applyIndentationDefaults();
  restartAfterAnyDeath(client);
  client.registerFeature(VS_CODE_TRAITS);
  const server = new Server(client);
  const report = new ReportView(server);
  const previews = new Previews();
  const tools = { server, report, previews };
  context.subscriptions.push(
    server,
    report,
    previews,
    ...showDialect(server),
    ...showModelView(server),
    pickerCommand(server),
    mpsCommentCommand(),
    ...conversionCommands(tools),
    ...solveCommands(tools),
    ...reformulationCommands(tools),
    ...diffCommands(tools),
    ...watchLargeFiles(launch),
    commands.registerCommand('lpLens.restart', () =>
      client
        .stop()
        .catch(() => undefined)
        .then(() => client.start()),
    ),
  );
  await client.start();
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
