import { extensions, Uri, window, workspace, type CancellationToken, type Disposable, type TextDocument } from 'vscode';
import { decode } from '../../server/src/text/decode';
import { modelCommand, openModel, type Tools } from './commands';
import { documentAt, fileName } from './files';
import { diffView } from './inspecting/report-views';
import type { ReportView } from './inspector/messages';
import { FILE_EXTENSIONS, isModel } from './languages';
import { isReadOnlyCopy } from './previews';

/** The little that is used of the built-in Git extension. */
interface GitExtension {
  getAPI: (version: 1) => { getRepository: (uri: Uri) => unknown; toGitUri: (uri: Uri, ref: string) => Uri };
}

export function diffCommands(tools: Tools): Disposable[] {
  return [
    modelCommand(tools, 'diffWithFile', async (document) => {
      const other = await pickOther(document);
      if (other) await diff(tools, document, other, () => textOf(other));
    }),
    modelCommand(tools, 'diffWithCommit', async (document) => {
      const text = await committedText(document).catch(() => undefined);
      if (text === undefined) {
        void window.showWarningMessage('Git has no committed version of this file, or is not available here.');
        return;
      }
      return diff(tools, document, tools.previews.add(`HEAD ${fileName(document)}`, text), () => Promise.resolve(text));
    }),
  ];
}

async function pickOther(document: TextDocument): Promise<Uri | undefined> {
  const open = workspace.textDocuments
    .filter((other) => isModel(other) && !isReadOnlyCopy(other.uri))
    .map(({ uri }) => uri);
  const onDisk = workspace.workspaceFolders
    ? await Promise.race([workspace.findFiles(`**/*.{${FILE_EXTENSIONS.join(',')}}`, undefined, 500), after(1500)])
    : [];
  const uris = new Map([...open, ...onDisk].map((uri) => [uri.toString(), uri]));
  uris.delete(document.uri.toString());
  const items = [...uris.values()].map((uri): { label: string; uri?: Uri } => ({
    label: workspace.asRelativePath(uri),
    uri,
  }));
  const choice = await window.showQuickPick([...items, { label: 'Browse…' }], { title: 'Which is the older model?' });
  return (
    choice && (choice.uri ?? (await window.showOpenDialog({ filters: { 'LP and MPS files': FILE_EXTENSIONS } }))?.[0])
  );
}

/** A virtual workspace may have no search, and then never answers. */
function after(milliseconds: number): Promise<Uri[]> {
  return new Promise((resolve) => setTimeout(() => resolve([]), milliseconds));
}

async function textOf(uri: Uri): Promise<string> {
  return documentAt(uri)?.getText() ?? decode(await workspace.fs.readFile(uri)).pieces.join('');
}

async function committedText({ uri }: TextDocument): Promise<string | undefined> {
  const git = (await extensions.getExtension<GitExtension>('vscode.git')?.activate())?.getAPI(1);
  return git?.getRepository(uri)
    ? decode(await workspace.fs.readFile(git.toGitUri(uri, 'HEAD'))).pieces.join('')
    : undefined;
}

async function diff(
  { server, report, inspectors }: Tools,
  document: TextDocument,
  oldUri: Uri,
  readOld: () => Promise<string>,
): Promise<void> {
  const oldText = await readOld();
  const { version } = document;
  const answering = server.run('Comparing models', 'lpLens/diff', document, { oldText });
  const result = await report.unlessRefused('compare', document, answering);
  if (!result) return;
  const oldName = fileName({ uri: oldUri });
  const renew = async (token: CancellationToken): Promise<ReportView> => {
    const current = await openModel(server, document.uri);
    return diffView(oldName, await server.request('lpLens/diff', current, { oldText: await readOld() }, token));
  };
  inspectors.showReport(document, version, { view: diffView(oldName, result), oldUri, renew });
}
