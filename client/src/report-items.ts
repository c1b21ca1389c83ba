import { ThemeColor, ThemeIcon, TreeItem, TreeItemCollapsibleState } from 'vscode';
import type { ReportNode } from '../../server/src/lsp/protocol';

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

export function itemOf(node: ReportNode): TreeItem {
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
