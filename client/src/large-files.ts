// A file above 50 MiB is not checked as it is typed. It can be inspected, and checked from disk.
import {
  commands,
  Diagnostic,
  DiagnosticSeverity,
  languages,
  ProgressLocation,
  Range,
  window,
  type DiagnosticCollection,
  type Disposable,
  type Tab,
  type Uri,
} from 'vscode';
import { count } from '../../server/src/text/wording';
import { checkFile, documentAt, fileName, isBeyondSync, type Host } from './files';
import { activeFile, allTabs, fileIn, textIn } from './groups';
import type { Inspectors } from './inspecting';
import { isModelPath } from './languages';
import { inPlainText } from './middleware';
import { asPlainMessage } from './server';

export function watchLargeFiles(host: Host, inspectors: Inspectors): Disposable[] {
  const diagnostics = languages.createDiagnosticCollection('lp-lens-disk');
  const check = (uri: Uri): Promise<void> =>
    checkFromDisk(host, diagnostics, uri).catch((error: Error) => {
      void window.showErrorMessage(asPlainMessage(`Checking ${fileName({ uri })} failed. ${error.message}`));
    });
  const offer = async (tab: Tab): Promise<void> => {
    const uri = textIn(tab);
    if (!uri || !isModelPath(uri.path) || !(await isBeyondSync(uri)) || inspectors.has(uri)) return;
    const message = `${fileName({ uri })} is over 50 MiB, and VS Code shows no such file to extensions, so it is not checked as you type. The Inspector reads it from disk.`;
    const answer = await window.showWarningMessage(asPlainMessage(message), 'Inspect Model', 'Check from Disk');
    if (answer) await (answer === 'Inspect Model' ? inspectors.inspect(uri) : check(uri));
  };
  for (const tab of allTabs()) void offer(tab);
  return [
    diagnostics,
    window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
      for (const uri of closed.map(fileIn)) if (uri) diagnostics.delete(uri);
      for (const tab of opened) void offer(tab);
    }),
    commands.registerCommand('lpLens.checkFromDisk', async () => {
      const uri = inspectors.active?.uri ?? activeFile();
      if (!uri || documentAt(uri)) {
        void window.showInformationMessage(
          'This is for an open file above 50 MiB. Smaller ones are checked as you type.',
        );
        return;
      }
      return check(uri);
    }),
  ];
}

async function checkFromDisk(host: Host, diagnostics: DiagnosticCollection, uri: Uri): Promise<void> {
  const name = fileName({ uri });
  const found = await window.withProgress(
    { title: asPlainMessage(`Checking ${name}`), location: ProgressLocation.Notification, cancellable: true },
    (progress, token) => checkFile(host, uri, token, (message) => progress.report({ message })),
  );
  if (!found) return;
  diagnostics.set(
    uri,
    found
      .map(({ range: { start, end }, message, severity = 1, code, source }) =>
        Object.assign(
          new Diagnostic(
            new Range(start.line, start.character, end.line, end.character),
            message as string,
            severity - 1,
          ),
          { code, source },
        ),
      )
      .map(inPlainText),
  );
  // The Problems view leaves out hints.
  const listed = diagnostics.get(uri)?.filter(({ severity }) => severity !== DiagnosticSeverity.Hint).length;
  void window.showInformationMessage(
    asPlainMessage(`${name}, as saved, has ${listed ? count(listed, 'problem') : 'no problems'}.`),
  );
  if (listed) await commands.executeCommand('workbench.actions.view.problems');
}
