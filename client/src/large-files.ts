// VS Code gives extensions no text of a file above 50 MiB, and does not say so. Such a file can be checked from disk.
import {
  commands,
  Diagnostic,
  DiagnosticSeverity,
  languages,
  ProgressLocation,
  Range,
  TabInputText,
  window,
  workspace,
  type DiagnosticCollection,
  type Disposable,
  type Tab,
  type Uri,
} from 'vscode';
import { runJob, type Launcher } from '../../server/src/lsp/jobs/runner';
import { DEFAULT_SETTINGS, readSettings } from '../../server/src/lsp/settings';
import { count } from '../../server/src/text/wording';
import { fileName } from './commands';
import { isModelPath } from './languages';
import { inPlainText } from './middleware';
import { asPlainMessage } from './server';

const LARGEST_SYNCED = 50 * 1024 * 1024;
/** In bytes. The editor gives a file only whole, in memory, where the command line reads it from disk as it goes. */
const LARGEST_READ = 600_000_000;

export function watchLargeFiles(launch: Launcher): Disposable[] {
  const diagnostics = languages.createDiagnosticCollection('lp-lens-disk');
  const check = (uri: Uri): Promise<void> =>
    checkFromDisk(launch, diagnostics, uri).catch((error: Error) => {
      void window.showErrorMessage(asPlainMessage(`Checking ${fileName({ uri })} failed. ${error.message}`));
    });
  const offer = async (tab: Tab): Promise<void> => {
    const uri = uriOf(tab);
    if (!uri || !isModelPath(uri.path)) return;
    const size = await sizeOf(uri);
    if (size <= LARGEST_SYNCED || isSynced(uri)) return;
    const message = `${fileName({ uri })} is over 50 MiB, and VS Code shows no such file to extensions, so it is not checked as you type.`;
    if (await window.showWarningMessage(asPlainMessage(message), 'Check from Disk')) await check(uri);
  };
  for (const tab of window.tabGroups.all.flatMap(({ tabs }) => tabs)) void offer(tab);
  return [
    diagnostics,
    window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
      for (const uri of closed.map(uriOf)) if (uri) diagnostics.delete(uri);
      for (const tab of opened) void offer(tab);
    }),
    commands.registerCommand('lpLens.checkFromDisk', async () => {
      const uri = uriOf(window.tabGroups.activeTabGroup.activeTab);
      if (!uri || isSynced(uri)) {
        void window.showInformationMessage(
          'This is for an open file above 50 MiB. Smaller ones are checked as you type.',
        );
        return;
      }
      return check(uri);
    }),
  ];
}

function uriOf(tab: Tab | undefined): Uri | undefined {
  return tab?.input instanceof TabInputText ? tab.input.uri : undefined;
}

function isSynced(uri: Uri): boolean {
  return workspace.textDocuments.some((document) => document.uri.toString() === uri.toString());
}

async function sizeOf(uri: Uri): Promise<number> {
  return workspace.fs.stat(uri).then(
    ({ size }) => size,
    () => 0,
  );
}

async function checkFromDisk(launch: Launcher, diagnostics: DiagnosticCollection, uri: Uri): Promise<void> {
  const name = fileName({ uri });
  if ((await sizeOf(uri)) > LARGEST_READ) {
    void window.showErrorMessage(
      asPlainMessage(
        `${name} is larger than ${LARGEST_READ / 1e6} MB, the most that LP Lens reads in the editor. Run \`lp-lens check\` on it in a terminal.`,
      ),
    );
    return;
  }
  const settings = readSettings(
    DEFAULT_SETTINGS,
    workspace.getConfiguration(undefined, uri).get('lpLens'),
    () => undefined,
  );
  // Settings are proxies, which cannot be sent to a worker.
  const params = { limit: settings.maxProblemsPerCode, severities: { ...settings.severity } };
  const found = await window.withProgress(
    { title: asPlainMessage(`Checking ${name}`), location: ProgressLocation.Notification, cancellable: true },
    async (progress, token) => {
      const source = { uri: uri.toString(), content: await workspace.fs.readFile(uri), setting: settings.dialect };
      return runJob(launch, { job: 'check', source, params }, token, (message) => progress.report({ message }));
    },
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
