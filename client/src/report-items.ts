import { ThemeColor, ThemeIcon, TreeItem } from 'vscode';
import type { ReportNode } from '../../server/src/lsp/protocol';

const ICONS: Partial<Record<ReportNode['kind'], ThemeIcon>> = {
  warning: new ThemeIcon('warning', new ThemeColor('problemsWarningIcon.foreground')),
  error: new ThemeIcon('error', new ThemeColor('problemsErrorIcon.foreground')),
};

export function itemOf(node: ReportNode): TreeItem {
  const { label, description, kind, range } = node;
  return Object.assign(new TreeItem(label), {
    description,
    tooltip: description ?? label,
    iconPath: ICONS[kind] ?? new ThemeIcon('blank'),
    command: range && { title: 'Reveal', command: 'lpLens.revealEntry', arguments: [node] },
  });
}
