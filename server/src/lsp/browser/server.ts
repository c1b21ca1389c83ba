import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { startServer } from '../server';
import { browserLauncher } from './launcher';

const scope = self as unknown as DedicatedWorkerGlobalScope;
startServer(
  (options) => createConnection(new BrowserMessageReader(scope), new BrowserMessageWriter(scope), options),
  (options) => browserLauncher((options as { folderUrl: string }).folderUrl),
);
