import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { nodeInspectorLauncher, nodeProcessLauncher } from '../../server/src/lsp/node/launcher';
import { CLIENT_OPTIONS, start } from './extension';

export { deactivate } from './extension';

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('dist/cli.js'), args: ['lsp'], transport: TransportKind.stdio };
  const folder = context.asAbsolutePath('dist');
  await start(context, new LanguageClient('lpLens', 'LP Lens', server, CLIENT_OPTIONS), {
    extensionUri: context.extensionUri,
    launchJob: nodeProcessLauncher(folder),
    launchInspector: nodeInspectorLauncher(folder),
    readsPaths: true,
  });
}
