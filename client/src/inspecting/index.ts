// The Inspectors that are open, one for each file, and the ways to open one.
import {
  commands,
  TabInputWebview,
  Uri,
  ViewColumn,
  window,
  workspace,
  type Disposable,
  type Memento,
  type TextDocument,
  type WebviewPanel,
} from 'vscode';
import { documentAt, fileName, hasFileSystem, type Host } from '../files';
import { activeFile, allTabs, columnFor, tabsOf } from '../groups';
import { isGzipPath, isModel, isModelPath, languageOfPath } from '../languages';
import type { Server } from '../server';
import { Inspector } from './inspector';
import type { InspectorReport, LiveReport } from './live-report';

const PANEL = 'lpLens.inspector';
/** The custom editors of package.json. One is the default for its files, and the other only on offer. */
const GZIP_EDITOR = 'lpLens.gzipInspector';
const PLAIN_EDITOR = 'lpLens.plainInspector';
/** The file of each panel, by its title, which is all that a panel keeps of ours through a reload of the window. */
const FILES_KEY = 'inspectedFiles';
const KEEPS_PAGE = { retainContextWhenHidden: true };

export class Inspectors implements Disposable {
  private readonly open = new Map<string, Inspector>();
  private readonly listeners: Disposable[];

  constructor(
    private readonly host: Host,
    private readonly server: Server,
    private readonly memory: Memento,
  ) {
    this.listeners = [
      commands.registerCommand('lpLens.inspect', (uri: unknown) => this.inspectChosen(uri)),
      commands.registerCommand('lpLens.showInInspector', () => this.showCursor()),
      workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri, newUri }) => this.move(oldUri, newUri))),
      window.registerWebviewPanelSerializer(PANEL, { deserializeWebviewPanel: (panel) => this.revive(panel) }),
      ...[GZIP_EDITOR, PLAIN_EDITOR].map((type) =>
        window.registerCustomEditorProvider(
          type,
          {
            openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
            resolveCustomEditor: ({ uri }, panel) => {
              this.adopt(uri, panel);
            },
          },
          { webviewOptions: KEEPS_PAGE },
        ),
      ),
    ];
  }

  /** The one that has the focus. */
  get active(): Inspector | undefined {
    return [...this.open.values()].find(({ panel }) => panel.active);
  }

  has(uri: Uri): boolean {
    return this.open.has(uri.toString());
  }

  async inspect(uri: Uri): Promise<void> {
    if (isGzipPath(uri.path) && isModelPath(uri.path) && !this.has(uri))
      await commands.executeCommand('vscode.openWith', uri, GZIP_EDITOR);
    else this.show(uri, true);
  }

  /** `version` is that of the document when the work began. */
  showReport(document: TextDocument, version: number, report: InspectorReport): void {
    const inspector = this.show(document.uri, false);
    inspector.report.show(report);
    if (document.version !== version) inspector.report.outdate();
  }

  /** The report for the file that has the focus, or else any. */
  get report(): LiveReport | undefined {
    const inspectors = [this.active, this.open.get(String(activeFile())), ...this.open.values()];
    return inspectors.find((each) => each?.report.current)?.report;
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }

  /** A menu names the file. The palette does not, and the walkthrough has the focus itself. */
  private async inspectChosen(chosen: unknown): Promise<void> {
    const inView = window.visibleTextEditors.find(({ document }) => isModel(document))?.document.uri;
    const uri = chosen instanceof Uri ? chosen : (this.active?.uri ?? activeFile() ?? inView);
    const document = uri && documentAt(uri);
    if (uri && (isModelPath(uri.path) || (document && isModel(document)) || this.has(uri))) return this.inspect(uri);
    void window.showInformationMessage('Open an LP or MPS file first.');
  }

  private async showCursor(): Promise<void> {
    const editor = window.activeTextEditor;
    // The cursor of a file above 50 MiB is kept from extensions, as its text is.
    if (!editor || !isModel(editor.document)) return this.inspectChosen(undefined);
    this.show(editor.document.uri, true).cursor.open(editor.selection.active);
  }

  /** Beside the text if that is in view, and never over it. */
  private show(uri: Uri, takesFocus: boolean): Inspector {
    const known = this.open.get(uri.toString());
    const textColumns = tabsOf(uri).flatMap(({ isActive, group }) => (isActive ? group.viewColumn : []));
    const column = known?.panel.viewColumn;
    const keepsPlace = known && (column === undefined || !textColumns.includes(column));
    const viewColumn = keepsPlace ? column : textColumns.length ? columnFor(undefined, textColumns) : ViewColumn.Active;
    if (known) {
      known.panel.reveal(viewColumn, !takesFocus);
      return known;
    }
    return this.create(uri, viewColumn, takesFocus);
  }

  /** The editor itself moves a custom editor along with its file. */
  private move(oldUri: Uri, newUri: Uri): void {
    const panel = this.open.get(oldUri.toString())?.panel;
    if (panel?.viewType !== PANEL) return;
    if (panel.visible) this.create(newUri, panel.viewColumn, panel.active);
    panel.dispose();
  }

  private create(uri: Uri, viewColumn: ViewColumn | undefined, takesFocus: boolean): Inspector {
    const place = { viewColumn: viewColumn ?? ViewColumn.Active, preserveFocus: !takesFocus };
    return this.adopt(uri, window.createWebviewPanel(PANEL, this.titleFor(uri), place, KEEPS_PAGE));
  }

  /** A title that no other file's panel has. It is remembered. */
  private titleFor(uri: Uri): string {
    const tabs = allTabs().filter(({ input }) => input instanceof TabInputWebview && input.viewType.endsWith(PANEL));
    const before = this.memory.get<Record<string, string>>(FILES_KEY, {});
    // A panel that has not been looked at since the window was reloaded is still only a tab.
    void window.tabGroups.close(
      tabs.filter(({ label }) => before[label] === uri.toString()),
      true,
    );
    const titles = new Set([
      ...tabs.map(({ label }) => label),
      ...[...this.open.values()].map(({ panel }) => panel.title),
    ]);
    const files = Object.fromEntries(
      Object.entries(before).filter(([title, file]) => titles.has(title) && file !== uri.toString()),
    );
    const title =
      [fileName({ uri }), workspace.asRelativePath(uri)]
        .map((name) => `Inspect ${name}`)
        .find((each) => !files[each]) ?? `Inspect ${uri.toString(true)}`;
    void this.memory.update(FILES_KEY, { ...files, [title]: uri.toString() });
    return title;
  }

  private async revive(panel: WebviewPanel): Promise<void> {
    const file = this.memory.get<Record<string, string | undefined>>(FILES_KEY, {})[panel.title];
    const uri = file === undefined ? undefined : Uri.parse(file);
    const hasText = uri && (hasFileSystem(uri) || (uri.scheme === 'untitled' && tabsOf(uri).length > 0));
    if (!hasText || this.has(uri)) {
      panel.dispose();
      return;
    }
    if (uri.scheme === 'untitled') await workspace.openTextDocument(uri);
    this.adopt(uri, panel);
  }

  private adopt(uri: Uri, panel: WebviewPanel): Inspector {
    const key = uri.toString();
    this.open.get(key)?.panel.dispose();
    if (panel.viewType === PANEL) panel.iconPath = Uri.joinPath(this.host.extensionUri, 'media', 'icon.png');
    const inspector = new Inspector(uri, panel, this.host, this.server, () => this.tellMenus());
    this.open.set(key, inspector);
    panel.onDidChangeViewState(() => this.tellMenus());
    panel.onDidDispose(() => {
      if (this.open.get(key) === inspector) this.open.delete(key);
      this.tellMenus();
    });
    this.tellMenus();
    return inspector;
  }

  /** Menus offer the commands for the language of the file whose Inspector has the focus. */
  private tellMenus(): void {
    const uri = this.active?.uri;
    const language = uri && (documentAt(uri)?.languageId ?? languageOfPath(uri.path));
    void commands.executeCommand('setContext', 'lpLens.inspectedLangId', language);
    void commands.executeCommand('setContext', 'lpLens.hasInspectorReport', this.report !== undefined);
  }
}
