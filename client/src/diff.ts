import { extensions, Uri, window, workspace, type Disposable, type TextDocument } from 'vscode';
import { decode } from '../../server/src/text/decode';
import { fileName, modelCommand, type Tools } from './commands';

/** The little that is used of the built-in Git extension. */
interface GitExtension {
  getAPI: (version: 1) => { getRepository: (uri: Uri) => unknown; toGitUri: (uri: Uri, ref: string) => Uri };
}

export function diffCommands(tools: Tools): Disposable[] {
  return [
    modelCommand('diffWithFile', async (document) => {
      const other = await pickOther(document);
      if (other) await diff(tools, document, other, await textOf(other));
    }),
    modelCommand('diffWithCommit', async (document) => {
      const text = await committedText(document).catch(() => undefined);
      if (text === undefined)
        return void window.showWarningMessage('Git has no committed version of this file, or is not available here.');
      return diff(tools, document, tools.previews.add(`HEAD ${fileName(document)}`, text), text);
    }),
  ];
}

async function pickOther(document: TextDocument): Promise<Uri | undefined> {
  const open = workspace.textDocuments
    .filter(({ languageId }) => languageId === document.languageId)
    .map(({ uri }) => uri);
  const onDisk = workspace.workspaceFolders
    ? await Promise.race([workspace.findFiles('**/*.{lp,rlp}', undefined, 500), after(1500)])
    : [];
  const uris = new Map([...open, ...onDisk].map((uri) => [uri.toString(), uri]));
  uris.delete(document.uri.toString());
  const items = [...uris.values()].map((uri): { label: string; uri?: Uri } => ({
    label: workspace.asRelativePath(uri),
    uri,
  }));
  const choice = await window.showQuickPick([...items, { label: 'Browse…' }], { title: 'Which is the older model?' });
  return choice && (choice.uri ?? (await window.showOpenDialog({ filters: { 'LP files': ['lp', 'rlp'] } }))?.[0]);
}

/** A virtual workspace may have no search, and then never answers. */
function after(milliseconds: number): Promise<Uri[]> {
  return new Promise((resolve) => setTimeout(() => resolve([]), milliseconds));
}

async function textOf(uri: Uri): Promise<string> {
  const open = workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  return open?.getText() ?? decode(await workspace.fs.readFile(uri)).pieces.join('');
}

async function committedText({ uri }: TextDocument): Promise<string | undefined> {
  const git = (await extensions.getExtension<GitExtension>('vscode.git')?.activate())?.getAPI(1);
  return git?.getRepository(uri)
    ? decode(await workspace.fs.readFile(git.toGitUri(uri, 'HEAD'))).pieces.join('')
    : undefined;
}

async function diff({ server, report }: Tools, document: TextDocument, oldUri: Uri, oldText: string): Promise<void> {
  const result = await report.unlessRefused(
    'compare',
    document,
    await server.run('Comparing models', 'lpLens/diff', document, { oldText }),
  );
  if (!result) return;
  const same = { label: 'The two models are the same.', kind: 'good' } as const;
  await report.show(
    `Since ${fileName({ uri: oldUri })}`,
    document,
    result.differences.length ? result.differences : [same],
    oldUri,
  );
}
