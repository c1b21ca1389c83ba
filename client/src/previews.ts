import { Uri, workspace, type Disposable } from 'vscode';
import { PREVIEW_SCHEME as SCHEME } from '../../server/src/lsp/protocol';

/** These have no file system, and can be edited all the same. */
const EDITABLE_SCHEMES = ['untitled', 'vscode-notebook-cell'];

/** Whether a document only shows another: a commit's version, a preview, or the like from any extension. */
export function isReadOnlyCopy(uri: Uri): boolean {
  const isEditable = EDITABLE_SCHEMES.includes(uri.scheme) || workspace.fs.isWritableFileSystem(uri.scheme);
  return !isEditable && !workspace.getWorkspaceFolder(uri);
}

/** Read-only documents, each kept until it is closed. */
export class Previews implements Disposable {
  private readonly texts = new Map<string, string>();
  private count = 0;
  private readonly listeners = [
    workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: ({ query }) => this.texts.get(query) ?? '',
    }),
    workspace.onDidCloseTextDocument(
      ({ uri, isClosed }) =>
        uri.scheme === SCHEME && isClosed && Number(uri.query) < this.count && this.texts.delete(uri.query),
    ),
  ];

  /** The extension of `name` decides the language. */
  add(name: string, text: string): Uri {
    const query = String(++this.count);
    this.texts.set(query, text);
    return Uri.from({ scheme: SCHEME, path: `/${name}`, query });
  }

  dispose(): void {
    for (const listener of this.listeners) listener.dispose();
  }
}
