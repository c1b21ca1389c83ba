import { commands, window, workspace, type Disposable, type TextDocument, type Uri } from 'vscode';
import { documentAt, fileName, isBeyondSync } from './files';
import { activeFile } from './groups';
import type { Inspectors } from './inspecting';
import { isGzipPath, isModel, isModelPath } from './languages';
import type { Previews } from './previews';
import type { ReportView } from './report-view';
import { asPlainMessage, type Server } from './server';

export interface Tools {
  server: Server;
  report: ReportView;
  previews: Previews;
  inspectors: Inspectors;
}

export function activeModel(): TextDocument | undefined {
  const document = window.activeTextEditor?.document;
  return document && isModel(document) ? document : undefined;
}

/** A command that works on the LP or MPS file whose text or Inspector has the focus. */
export function modelCommand(
  tools: Pick<Tools, 'server' | 'inspectors'>,
  name: string,
  run: (document: TextDocument) => Promise<unknown> | void,
): Disposable {
  return commands.registerCommand(`lpLens.${name}`, async () => {
    const inspected = tools.inspectors.active?.uri;
    const uri = inspected ?? activeFile();
    if (uri && isModelPath(uri.path) && !documentAt(uri) && (isGzipPath(uri.path) || (await isBeyondSync(uri)))) {
      void explainNoText(tools.inspectors, uri, inspected === undefined);
      return;
    }
    const document = inspected ? await openModel(tools.server, inspected) : activeModel();
    if (document && isModel(document)) return run(document);
    void window.showInformationMessage('Open an LP or MPS file first.');
  });
}

/** The document of a file, which need not be in any editor, once the server knows whose rules it is read by. */
export async function openModel(server: Server, uri: Uri): Promise<TextDocument> {
  const known = documentAt(uri);
  if (known) return known;
  const document = await workspace.openTextDocument(uri);
  if (isModel(document)) await server.whenChecked(document);
  return document;
}

async function explainNoText(inspectors: Inspectors, uri: Uri, offersInspector: boolean): Promise<void> {
  const reason = isGzipPath(uri.path) ? 'is gzipped' : 'is over 50 MiB';
  const message = `${fileName({ uri })} ${reason}, so VS Code gives this command no text to work on. In a terminal, \`lp-lens\` can solve it, convert it, compare it and say which solvers read it.`;
  const answer = await window.showInformationMessage(asPlainMessage(message), offersInspector ? 'Inspect Model' : 'OK');
  if (answer === 'Inspect Model') await inspectors.inspect(uri);
}
