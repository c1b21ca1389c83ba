import {
  EventEmitter,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  window,
  workspace,
  type Disposable,
  type TextDocument,
} from 'vscode';
import { FAMILIES_NOTIFICATION, type TreeNode } from '../../server/src/lsp/protocol';
import { activeModel } from './commands';
import { fileName } from './files';
import type { Server } from './server';

const ICONS: Record<TreeNode['kind'], string> = {
  objective: 'target',
  group: 'list-tree',
  fact: 'info',
  family: 'symbol-array',
  row: 'symbol-function',
  variable: 'symbol-variable',
};
/** The view is brought up to date once typing pauses. */
const PAUSE_MILLISECONDS = 600;

export function showModelView(server: Server): Disposable[] {
  const changes = new EventEmitter<void>();
  let shown: TextDocument | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const view = window.createTreeView<TreeNode>('lpLens.model', {
    showCollapseAll: true,
    treeDataProvider: {
      onDidChangeTreeData: changes.event,
      // A request fails when an edit overtakes it, and that edit brings another.
      getChildren: async (parent) =>
        shown ? server.request('lpLens/modelTree', shown, { id: parent?.id }).catch(() => []) : [],
      getTreeItem({ label, description, tooltip, kind, id, range }) {
        const { None, Collapsed, Expanded } = TreeItemCollapsibleState;
        const item = new TreeItem(label, id === undefined ? None : kind === 'group' ? Expanded : Collapsed);
        const selection = range && server.rangeOf(range);
        const command = selection && {
          title: 'Reveal',
          command: 'vscode.open',
          arguments: [shown?.uri, { selection, preserveFocus: true }],
        };
        return Object.assign(item, {
          id: id && `${shown?.uri.toString()} ${id}`,
          description,
          tooltip: tooltip ?? `${label}: ${description}`,
          iconPath: new ThemeIcon(ICONS[kind]),
          command,
        });
      },
    },
  });
  const follow = (): void => {
    const document = activeModel() ?? (shown?.isClosed ? undefined : shown);
    if (document === shown) return;
    shown = document;
    view.description = shown && fileName(shown);
    changes.fire();
  };
  const refreshSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => changes.fire(), PAUSE_MILLISECONDS);
  };
  follow();
  return [
    view,
    changes,
    { dispose: () => clearTimeout(timer) },
    window.onDidChangeActiveTextEditor(follow),
    workspace.onDidOpenTextDocument(follow),
    workspace.onDidCloseTextDocument(follow),
    workspace.onDidChangeTextDocument(({ document }) => document === shown && refreshSoon()),
    server.onDialect(({ uri }) => shown && uri === server.uriOf(shown) && refreshSoon()),
    server.client.onNotification(FAMILIES_NOTIFICATION, ({ uri }: { uri: string }) => {
      if (shown && uri === server.uriOf(shown)) changes.fire();
    }),
  ];
}
