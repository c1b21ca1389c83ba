import { Uri, type ExtensionContext } from 'vscode';
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  LanguageClient,
  type MessageTransports,
} from 'vscode-languageclient/browser';
import { browserInspectorLauncher, browserLauncher } from '../../server/src/lsp/browser/launcher';
import { CLIENT_OPTIONS, start } from './extension';

export { deactivate } from './extension';

export async function activate(context: ExtensionContext): Promise<void> {
  const folderUrl = Uri.joinPath(context.extensionUri, 'dist').toString(true);
  let worker: Worker | undefined;
  // VS Code replaces the Worker class, so the client would not recognise a bare worker.
  const startWorker = (): Promise<MessageTransports> => {
    worker?.terminate();
    worker = new Worker(`${folderUrl}/web/server.js`);
    return Promise.resolve({ reader: new BrowserMessageReader(worker), writer: new BrowserMessageWriter(worker) });
  };
  const client = new LanguageClient('lpLens', 'LP Lens', startWorker, {
    ...CLIENT_OPTIONS,
    initializationOptions: { folderUrl },
  });
  await start(context, client, {
    extensionUri: context.extensionUri,
    launchJob: browserLauncher(folderUrl),
    launchInspector: browserInspectorLauncher(folderUrl),
    readsPaths: false,
  });
}
