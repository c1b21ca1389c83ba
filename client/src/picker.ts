import { CancellationTokenSource, ThemeIcon, window, type Disposable, type QuickPickItem, type Range } from 'vscode';
import { MOST_FOUND } from '../../server/src/lsp/protocol';
import { modelCommand, type Tools } from './commands';
import { columnFor, showText } from './groups';

/** The server searches, so the editor never holds more than a screenful of names. */
export function pickerCommand(tools: Tools): Disposable {
  const { server, inspectors } = tools;
  return modelCommand(tools, 'goToName', (document) => {
    const page = inspectors.active?.panel.viewColumn;
    const picker = window.createQuickPick<QuickPickItem & { range: Range }>();
    picker.placeholder = 'A few letters of a constraint or a variable';
    let pending = new CancellationTokenSource();
    const search = async (query: string): Promise<void> => {
      pending.cancel();
      const { token } = (pending = new CancellationTokenSource());
      picker.busy = true;
      const found = await server.request('lpLens/search', document, { query }, token).catch(() => []);
      if (token.isCancellationRequested) return;
      picker.busy = false;
      picker.title =
        found.length < MOST_FOUND ? 'All matches' : `The best ${MOST_FOUND} matches. Type more to see others.`;
      picker.items = found.map(({ name, kind, range }) => ({
        // A label would show `$(name)` as an icon.
        label: name.replaceAll('$(', '\\$('),
        description: `${kind === 'label' ? 'constraint' : 'variable'}, line ${range.start.line + 1}`,
        iconPath: new ThemeIcon(kind === 'label' ? 'symbol-function' : 'symbol-variable'),
        alwaysShow: true,
        range: server.rangeOf(range),
      }));
    };
    picker.onDidChangeValue(search);
    picker.onDidAccept(() => {
      const selection = picker.selectedItems.at(0)?.range;
      picker.hide();
      if (!selection) return;
      if (page) void showText(document.uri, selection, columnFor(document.uri, [page]), true);
      else void window.showTextDocument(document, { selection });
    });
    picker.onDidHide(() => {
      pending.cancel();
      picker.dispose();
    });
    picker.show();
    void search('');
  });
}
