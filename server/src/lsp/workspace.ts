// The open documents: their text, their settings, and when they are ready to be read.
import {
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  type TextDocumentContentChangeEvent,
} from 'vscode-languageserver';
import type { DialectChoice } from '../dialects/dialect';
import { ChunkedText } from '../text/chunked-text';
import { Publisher } from './diagnostics';
import { OpenDocument } from './open-document';
import { Scheduler } from './scheduler';
import { DEFAULT_SETTINGS, readSettings, type Settings } from './settings';

export class Workspace {
  capabilities: ClientCapabilities = {};
  private base = DEFAULT_SETTINGS;
  private readonly open = new Map<string, OpenDocument>();
  private readonly publisher: Publisher;
  private readonly scheduler: Scheduler;
  private readonly warned = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly forced?: DialectChoice,
  ) {
    this.publisher = new Publisher(connection, () => this.capabilities);
    this.scheduler = new Scheduler(connection, (open) => this.publisher.publish(open));
    const texts = new TextDocuments<ChunkedText>({
      create: (uri, languageId, version, content) =>
        Object.assign(new ChunkedText(content, uri, languageId), { version }),
      update: (text, changes, version) => this.update(text, changes, version),
    });
    texts.onDidOpen(({ document }) => this.add(document));
    texts.onDidClose(({ document }) => this.close(document.uri));
    texts.listen(connection);
    connection.onDidChangeConfiguration(({ settings }) => {
      this.configure((settings as { lpLens?: unknown } | null)?.lpLens);
      for (const open of this.open.values()) void this.fetchSettings(open);
    });
  }

  get documents(): OpenDocument[] {
    return [...this.open.values()];
  }

  /** Sets what holds for every document, unless the client has settings for one. */
  configure(given: unknown): void {
    this.base = this.read(given);
  }

  find(uri: string): OpenDocument | undefined {
    return this.open.get(uri);
  }

  /** Answers a request once its document is ready. This is the one place that deals with staleness and cancelling. */
  async answer<T>(uri: string, token: CancellationToken, read: (open: OpenDocument) => T): Promise<T | null> {
    const open = this.open.get(uri);
    if (!open) return null;
    const { version } = open.text;
    await this.scheduler.whenReady(open);
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
    if (open.text.version !== version)
      throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
    return open.isClosed || open.document.detection.otherLanguage ? null : read(open);
  }

  /** Publishes the document's diagnostics again, and has the client ask again for what it draws in the text. */
  refresh(open: OpenDocument): void {
    if (!open.isClosed) this.scheduler.add(open);
    const { inlayHint, semanticTokens } = this.capabilities.workspace ?? {};
    const ignore = (): void => undefined;
    if (inlayHint?.refreshSupport) this.connection.languages.inlayHint.refresh().catch(ignore);
    if (semanticTokens?.refreshSupport) this.connection.languages.semanticTokens.refresh().catch(ignore);
  }

  private add(text: ChunkedText): void {
    const before = this.open.get(text.uri);
    if (before) this.forget(before);
    const open = new OpenDocument(text, this.base, this.forced);
    this.open.set(text.uri, open);
    this.scheduler.add(open);
    if (!this.capabilities.workspace?.configuration) return;
    open.awaitsSettings = true;
    void this.fetchSettings(open);
  }

  private update(text: ChunkedText, changes: TextDocumentContentChangeEvent[], version: number): ChunkedText {
    const open = this.open.get(text.uri);
    if (!open) return text;
    for (const change of changes) {
      const { start, end } = 'range' in change ? text.spanOf(change.range) : text.changedSpan(change.text);
      const inserted =
        'range' in change ? change.text : change.text.slice(start, change.text.length - (text.length - end));
      open.document.edit(start, end, inserted);
    }
    text.version = version;
    this.scheduler.add(open);
    return text;
  }

  private close(uri: string): void {
    const open = this.open.get(uri);
    if (!open) return;
    this.forget(open);
    this.publisher.clear(open);
  }

  private forget(open: OpenDocument): void {
    open.isClosed = true;
    this.open.delete(open.uri);
    this.scheduler.remove(open);
  }

  private async fetchSettings(open: OpenDocument): Promise<void> {
    const canAsk = this.capabilities.workspace?.configuration;
    const own: unknown =
      canAsk &&
      (await this.connection.workspace
        .getConfiguration({ scopeUri: open.uri, section: 'lpLens' })
        .catch(() => undefined));
    open.configure(this.read(own));
    open.awaitsSettings = false;
    this.refresh(open);
  }

  private read(given: unknown): Settings {
    return readSettings(this.base, given, (message) => {
      if (!this.warned.has(message)) void this.connection.sendNotification('window/showMessage', { type: 2, message });
      this.warned.add(message);
    });
  }
}
