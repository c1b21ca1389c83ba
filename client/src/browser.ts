import { Uri, type ExtensionContext } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/browser';
import { browserLauncher } from '../../server/src/lsp/browser/launcher';
import { CLIENT_OPTIONS, start } from './extension';

export { deactivate } from './extension';

export async function activate(context: ExtensionContext): Promise<void> {
  const folderUrl = Uri.joinPath(context.extensionUri, 'dist').toString(true);
  let worker: Worker | undefined;
  const startWorker = (): Promise<Worker> => {
    worker?.terminate();
    return Promise.resolve((worker = new Worker(`${folderUrl}/web/server.js`)));
  };
  const client = new LanguageClient('lpLens', 'LP Lens', startWorker, {
    ...CLIENT_OPTIONS,
    initializationOptions: { folderUrl },
  });
  await start(context, client, browserLauncher(folderUrl));
}
