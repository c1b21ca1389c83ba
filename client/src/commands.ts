import { commands, window, type Disposable, type TextDocument } from 'vscode';
import { isModel } from './languages';
import type { Previews } from './previews';
import type { ReportView } from './report-view';
import type { Server } from './server';

export interface Tools {
  server: Server;
  report: ReportView;
  previews: Previews;
}

export function activeModel(): TextDocument | undefined {
  const document = window.activeTextEditor?.document;
  return document && isModel(document) ? document : undefined;
}

/** A command that works on the LP or MPS file in the active editor. */
export function modelCommand(name: string, run: (document: TextDocument) => Promise<unknown> | void): Disposable {
  return commands.registerCommand(`lpLens.${name}`, () => {
    const document = activeModel();
    if (document) return run(document);
    void window.showInformationMessage('Open an LP or MPS file first.');
  });
}

export function fileName({ uri }: Pick<TextDocument, 'uri'>): string {
  return uri.path.split('/').at(-1) ?? '';
}
