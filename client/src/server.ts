// The language server, as the commands and views see it.
import {
  CancellationTokenSource,
  EventEmitter,
  ProgressLocation,
  window,
  workspace,
  type CancellationToken,
  type DiagnosticSeverity,
  type Disposable,
  type Range,
  type TextDocument,
  type Uri,
} from 'vscode';
import type { BaseLanguageClient, Range as ProtocolRange } from 'vscode-languageclient';
import { withQuotes } from '../../server/src/features/markdown';
import {
  DIALECT_NOTIFICATION,
  PROGRESS_NOTIFICATION,
  type DialectStatus,
  type Requests,
  type ResultOf,
} from '../../server/src/lsp/protocol';
import { messageAsSent } from './middleware';

export class Server implements Disposable {
  private readonly dialects = new EventEmitter<DialectStatus>();
  private readonly progress = new EventEmitter<{ uri: string; message: string }>();
  readonly onDialect = this.dialects.event;
  /** The empty list that a document is left with as it closes is no verdict on it when it opens again. */
  private readonly listener = workspace.onDidOpenTextDocument(({ uri }) => this.client.diagnostics?.delete(uri));

  constructor(readonly client: BaseLanguageClient) {
    client.onNotification(DIALECT_NOTIFICATION, (status: DialectStatus) => this.dialects.fire(status));
    client.onNotification(PROGRESS_NOTIFICATION, (progress: { uri: string; message: string }) =>
      this.progress.fire(progress),
    );
  }

  uriOf({ uri }: TextDocument): string {
    return this.client.code2ProtocolConverter.asUri(uri);
  }

  rangeOf(range: ProtocolRange): Range {
    return this.client.protocol2CodeConverter.asRange(range);
  }

  /** An open document's diagnostics, once it has been checked. */
  diagnosticsOf(
    uri: Uri,
  ): { code: string; severity: DiagnosticSeverity; message: string; range: ProtocolRange }[] | undefined {
    const { diagnostics, code2ProtocolConverter } = this.client;
    if (!diagnostics?.has(uri)) return undefined;
    return diagnostics.get(uri)?.map((diagnostic) => ({
      code: String(typeof diagnostic.code === 'object' ? diagnostic.code.value : diagnostic.code),
      severity: diagnostic.severity,
      message: messageAsSent(diagnostic),
      range: code2ProtocolConverter.asRange(diagnostic.range),
    }));
  }

  /** For a document that has just been opened. The server tells of its dialect once it has its settings. */
  whenChecked(document: TextDocument): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        for (const listener of listeners) listener.dispose();
        resolve();
      };
      const listeners = [
        this.onDialect(({ uri }) => uri === this.uriOf(document) && done()),
        workspace.onDidCloseTextDocument((closed) => closed === document && done()),
      ];
    });
  }

  request<M extends keyof Requests>(
    method: M,
    document: TextDocument,
    params: Requests[M][0],
    token?: CancellationToken,
  ): Promise<ResultOf<M>> {
    const all = { ...params, uri: this.uriOf(document) };
    return token ? this.client.sendRequest(method, all, token) : this.client.sendRequest(method, all);
  }

  /** A request with its progress shown and a button to cancel it. Gives nothing if it is cancelled or fails. */
  async run<M extends keyof Requests>(
    title: string,
    method: M,
    document: TextDocument,
    params: Requests[M][0],
    source = new CancellationTokenSource(),
  ): Promise<ResultOf<M> | undefined> {
    return window.withProgress(
      { title, location: ProgressLocation.Notification, cancellable: true },
      async (progress, button) => {
        const listeners = [
          button.onCancellationRequested(() => source.cancel()),
          this.progress.event(({ uri, message }) => uri === this.uriOf(document) && progress.report({ message })),
        ];
        try {
          return await this.request(method, document, params, source.token);
        } catch (error) {
          if (!source.token.isCancellationRequested)
            void window.showErrorMessage(asPlainMessage(`${title} failed. ${(error as Error).message}`));
          return undefined;
        } finally {
          for (const listener of listeners) listener.dispose();
        }
      },
    );
  }

  dispose(): void {
    this.listener.dispose();
    this.dialects.dispose();
    this.progress.dispose();
  }
}

/** Notifications show backticks, but turn `[text](link)` into a link, and names from a file must stay text. */
export function asPlainMessage(text: string): string {
  return withQuotes(text).replaceAll('](', ']\u200b(');
}
