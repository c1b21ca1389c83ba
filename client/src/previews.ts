import { Uri, workspace, type Disposable } from 'vscode';

const SCHEME = 'lp-lens';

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
