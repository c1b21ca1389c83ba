// The language server, as the commands and views see it.
import {
  CancellationTokenSource,
  EventEmitter,
  ProgressLocation,
  window,
  type CancellationToken,
  type Disposable,
  type Range,
  type TextDocument,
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

export class Server implements Disposable {
  private readonly dialects = new EventEmitter<DialectStatus>();
  private readonly progress = new EventEmitter<{ uri: string; message: string }>();
  readonly onDialect = this.dialects.event;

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
    this.dialects.dispose();
    this.progress.dispose();
  }
}

/** Notifications show backticks, but turn `[text](link)` into a link, and names from a file must stay text. */
export function asPlainMessage(text: string): string {
  return withQuotes(text).replaceAll('](', ']\u200b(');
}
