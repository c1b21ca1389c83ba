import { window, workspace } from 'vscode';
import { isModel } from './languages';

/** A file that is open as VS Code starts gets its indentation before the language's defaults are known, and keeps it. */
export function applyIndentationDefaults(): void {
  for (const editor of window.visibleTextEditors) {
    const settings = workspace.getConfiguration('editor', editor.document);
    if (isModel(editor.document) && !settings.get('detectIndentation'))
      editor.options = { insertSpaces: settings.get('insertSpaces') };
  }
}
