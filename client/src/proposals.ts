// A rewrite of a whole file, shown beside it until it is applied or discarded.
import {
  commands,
  TabInputTextDiff,
  window,
  workspace,
  WorkspaceEdit,
  type Disposable,
  type Tab,
  type TextDocument,
  type Uri,
} from 'vscode';
import type { TextEdit } from 'vscode-languageclient';
import { count } from '../../server/src/text/wording';
import { fileName } from './files';
import type { Previews } from './previews';
import type { Server } from './server';

export interface Proposal {
  title: string;
  document: TextDocument;
  /** The version that the edits are for. */
  version: number;
  edits: TextEdit[];
  /** The text after them. */
  text: string;
  count: number;
  /** Proposes the same for the text as it now stands. */
  proposeAgain: () => Promise<void>;
}

/** Apply and Discard stand in the preview's title bar, since a notification goes away while one reads. */
export class Proposals implements Disposable {
  /** By the address of the preview. */
  private readonly pending = new Map<string, Proposal>();
  private readonly listeners = [
    commands.registerCommand('lpLens.applyPreview', () => this.settle(activePreview(), true)),
    commands.registerCommand('lpLens.discardPreview', () => this.settle(activePreview(), false)),
    workspace.onDidCloseTextDocument(({ uri, isClosed }) => isClosed && this.pending.delete(uri.toString())),
  ];

  constructor(
    private readonly server: Server,
    private readonly previews: Previews,
  ) {}

  async show(proposal: Proposal): Promise<void> {
    const { title, document, text } = proposal;
    const preview = this.previews.add(`${title}.lp`, text);
    this.pending.set(preview.toString(), proposal);
    await commands.executeCommand('vscode.diff', document.uri, preview, `${fileName(document)} ↔ ${title}`, {
      preview: false,
    });
    const question = `${title} in ${count(proposal.count, 'place')}? Apply and Discard stay above the preview.`;
    void window
      .showInformationMessage(question, 'Apply', 'Discard')
      .then((answer) => answer && this.settle(preview, answer === 'Apply'));
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }

  private async settle(preview: Uri | undefined, applies: boolean): Promise<void> {
    const key = preview?.toString() ?? '';
    const proposal = this.pending.get(key);
    if (!proposal) {
      if (applies) void window.showInformationMessage('That preview is closed, so there is nothing to apply.');
      return;
    }
    this.pending.delete(key);
    const { document, version, edits } = proposal;
    // Shown first, so that the file stays open if the preview was its only editor.
    await window.showTextDocument(document, { preview: false });
    const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
    await window.tabGroups.close(tabs.filter((tab) => previewIn(tab)?.toString() === key));
    if (!applies) return;
    if (document.version !== version) {
      void window.showWarningMessage('The file has changed since that preview, so nothing was applied.');
      return proposal.proposeAgain();
    }
    const edit = new WorkspaceEdit();
    for (const { range, newText } of edits) edit.replace(document.uri, this.server.rangeOf(range), newText);
    if (!(await workspace.applyEdit(edit))) void window.showWarningMessage('The file could not be changed.');
  }
}

function activePreview(): Uri | undefined {
  return previewIn(window.tabGroups.activeTabGroup.activeTab);
}

function previewIn(tab: Tab | undefined): Uri | undefined {
  return tab?.input instanceof TabInputTextDiff ? tab.input.modified : undefined;
}
