// The Report view: the latest list of verdicts, differences, conflict members or obstacles.
import {
  commands,
  EventEmitter,
  Range,
  ThemeColor,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  ViewColumn,
  window,
  type Disposable,
  type TextDocument,
  type Uri,
} from 'vscode';
import type { Answer, ReportNode } from '../../server/src/lsp/protocol';
import { fileName } from './commands';
import { asPlainMessage } from './server';

const ICONS: Record<ReportNode['kind'], [icon: string, colour?: string]> = {
  good: ['pass', 'testing.iconPassed'],
  warning: ['warning', 'problemsWarningIcon.foreground'],
  error: ['error', 'problemsErrorIcon.foreground'],
  added: ['diff-added', 'charts.green'],
  removed: ['diff-removed', 'charts.red'],
  changed: ['diff-modified', 'charts.yellow'],
  plain: ['blank'],
};
/** A branch with more entries than this starts closed. */
const MOST_EXPANDED = 20;

export class ReportView implements Disposable {
  private readonly changes = new EventEmitter<void>();
  private nodes: ReportNode[] = [];
  private files: { uri: Uri; oldUri?: Uri } | undefined;
  private readonly view = window.createTreeView<ReportNode>('lpLens.report', {
    treeDataProvider: {
      onDidChangeTreeData: this.changes.event,
      getChildren: (parent) => (parent ? parent.children : this.nodes),
      getTreeItem: itemOf,
    },
  });
  private readonly command = commands.registerCommand('lpLens.revealEntry', (node: ReportNode) => this.reveal(node));

  async show(title: string, document: TextDocument, nodes: ReportNode[], oldUri?: Uri): Promise<void> {
    this.nodes = nodes;
    this.files = { uri: document.uri, oldUri };
    Object.assign(this.view, { title, description: fileName(document) });
    this.changes.fire();
    await commands.executeCommand('setContext', 'lpLens.hasReport', true);
    await commands.executeCommand('lpLens.report.focus', { preserveFocus: true });
  }

  /** The answer, unless something stood in its way, which is then shown. */
  async unlessRefused<T extends object>(
    action: string,
    document: TextDocument,
    answer: Answer<T> | undefined,
  ): Promise<T | undefined> {
    if (!answer || !('obstacles' in answer)) return answer;
    await this.show(`Cannot ${action}`, document, answer.obstacles);
    const [{ label, description }] = answer.obstacles;
    void window.showWarningMessage(asPlainMessage(`Cannot ${action}. ${label}: ${description}`));
    return undefined;
  }

  dispose(): void {
    for (const each of [this.view, this.command, this.changes]) each.dispose();
  }

  /** An entry of a comparison is shown in both files, side by side. */
  private async reveal({ range, oldRange }: ReportNode): Promise<void> {
    const { uri, oldUri } = this.files ?? {};
    const places = [
      [oldUri, oldRange, ViewColumn.One],
      [uri, range, oldUri && ViewColumn.Two],
    ] as const;
    for (const [file, at, viewColumn] of places) {
      const selection = at && new Range(at.start.line, at.start.character, at.end.line, at.end.character);
      if (file && selection) await window.showTextDocument(file, { selection, viewColumn, preserveFocus: true });
    }
  }
}

function itemOf(node: ReportNode): TreeItem {
  const { label, description, kind, children = [], range, oldRange } = node;
  const { None, Collapsed, Expanded } = TreeItemCollapsibleState;
  const [icon, colour] = ICONS[kind];
  return Object.assign(
    new TreeItem(label, !children.length ? None : children.length > MOST_EXPANDED || range ? Collapsed : Expanded),
    {
      description,
      tooltip: description ?? label,
      iconPath: new ThemeIcon(icon, colour ? new ThemeColor(colour) : undefined),
      command: (range ?? oldRange) && { title: 'Reveal', command: 'lpLens.revealEntry', arguments: [node] },
    },
  );
}
