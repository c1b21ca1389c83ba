// Which group of editors shows what. It goes by tabs, since a file above 50 MiB has a tab but no document.
import {
  commands,
  Range,
  TabInputCustom,
  TabInputText,
  TabInputWebview,
  window,
  type Tab,
  type Uri,
  type ViewColumn,
} from 'vscode';
import type { Range as PlainRange } from 'vscode-languageserver-textdocument';
import { documentAt, isSameUri } from './files';

export function allTabs(): Tab[] {
  return window.tabGroups.all.flatMap(({ tabs }) => tabs);
}

export function textIn(tab: Tab | undefined): Uri | undefined {
  return tab?.input instanceof TabInputText ? tab.input.uri : undefined;
}

/** The file of a text editor, or of a custom one such as the Inspector. */
export function fileIn(tab: Tab): Uri | undefined {
  return tab.input instanceof TabInputCustom ? tab.input.uri : textIn(tab);
}

/** Those that show the file's text. */
export function tabsOf(uri: Uri): Tab[] {
  return allTabs().filter(({ input }) => input instanceof TabInputText && isSameUri(input.uri, uri));
}

/** The file whose text has the focus. */
export function activeFile(): Uri | undefined {
  return window.activeTextEditor?.document.uri ?? textIn(window.tabGroups.activeTabGroup.activeTab);
}

/** The groups in which a page, such as an Inspector, is in view. */
export function pageColumns(): ViewColumn[] {
  return window.tabGroups.all
    .filter(
      ({ activeTab }) => activeTab?.input instanceof TabInputWebview || activeTab?.input instanceof TabInputCustom,
    )
    .map(({ viewColumn }) => viewColumn);
}

/** The group that has the file's text, or else any other, or else a new one; but none of `spared`. */
export function columnFor(uri: Uri | undefined, spared: (ViewColumn | undefined)[]): ViewColumn {
  const tabs = uri ? tabsOf(uri) : [];
  const { all } = window.tabGroups;
  const groups = [...[...tabs.filter(({ isActive }) => isActive), ...tabs].map(({ group }) => group), ...all];
  const free = groups.find(({ viewColumn }) => !spared.includes(viewColumn));
  return free?.viewColumn ?? Math.max(all.length, ...spared.map((column) => column ?? 0)) + 1;
}

/** A file that has no document makes its group the active one, even if it leaves the keys where they are. */
export async function showText(
  uri: Uri,
  { start, end }: PlainRange,
  viewColumn: ViewColumn,
  takesFocus: boolean,
): Promise<void> {
  const selection = new Range(start.line, start.character, end.line, end.character);
  const options = { selection, viewColumn, preserveFocus: !takesFocus, preview: false };
  const document = documentAt(uri);
  if (document) await window.showTextDocument(document, options);
  // The text editor is named, since the user may have made the Inspector the default for such files.
  else await commands.executeCommand('vscode.openWith', uri, 'default', options);
}
