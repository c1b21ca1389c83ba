// The open documents: their text, their settings, and when they are ready to be read.
import {
  DidChangeConfigurationNotification,
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  type CancellationToken,
  type Connection,
  type TextDocumentContentChangeEvent,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { DETECTION_LENGTH } from '../dialects/detect';
import type { DialectChoice } from '../dialects/dialect';
import { formatOf } from '../jobs/read';
import { ChunkedText } from '../text/chunked-text';
import { supportOf, type ClientSupport } from './client-support';
import { Publisher } from './diagnostics';
import type { FamilyHost } from './kept-families';
import { OpenDocument } from './open-document';
import { pathOf, type OpenFile } from './open-file';
import { OpenMps } from './open-mps';
import { FAMILIES_NOTIFICATION } from './protocol';
import { Scheduler } from './scheduler';
import { DEFAULT_SETTINGS, readSettings, type Settings } from './settings';

const ignore = (): void => undefined;

function classFor(text: ChunkedText): typeof OpenDocument | typeof OpenMps {
  return formatOf({ text, path: pathOf(text) }) === 'mps' ? OpenMps : OpenDocument;
}

export class Workspace {
  support = supportOf({});
  /** The defaults, under the client's `initializationOptions`. A setting that is removed returns to these. */
  private initial = DEFAULT_SETTINGS;
  /** Those, under the settings that the client sent last. They hold unless it has others for a document. */
  private base = DEFAULT_SETTINGS;
  private readonly open = new Map<string, OpenDocument | OpenMps>();
  private readonly publisher: Publisher;
  private readonly scheduler: Scheduler;
  private readonly warned = new Set<string>();
  private readonly familyHost: FamilyHost = {
    whenIdle: (step) => this.scheduler.whenIdle(step),
    onCaughtUp: (uri) => void this.connection.sendNotification(FAMILIES_NOTIFICATION, { uri }),
    onFailure: (uri, error) =>
      this.connection.console.error(
        `Finding the families of ${uri} failed: ${error instanceof Error ? error.stack : String(error)}`,
      ),
  };

  constructor(
    private readonly connection: Connection,
    private readonly forced?: DialectChoice,
  ) {
    this.publisher = new Publisher(connection, () => this.support);
    this.scheduler = new Scheduler(connection, (open) => this.publisher.publish(open));
    const texts = new TextDocuments<ChunkedText>({
      create: (uri, languageId, version, content) =>
        Object.assign(new ChunkedText(content, uri, languageId), { version }),
      update: (text, changes, version) => this.update(text, changes, version),
    });
    texts.onDidOpen(({ document }) => this.add(document));
    texts.onDidClose(({ document }) => this.close(document.uri));
    texts.listen(connection);
    connection.onInitialized(() => {
      if (this.support.registersForSettings)
        connection.client.register(DidChangeConfigurationNotification.type, { section: 'lpLens' }).catch(ignore);
    });
    connection.onDidChangeConfiguration(({ settings }) => {
      this.base = this.read(this.initial, (settings as { lpLens?: unknown } | null)?.lpLens);
      for (const open of this.open.values()) void this.fetchSettings(open);
    });
  }

  get documents(): OpenFile[] {
    return [...this.open.values()];
  }

  initialize(support: ClientSupport, options: unknown): void {
    this.support = support;
    this.initial = this.read(DEFAULT_SETTINGS, options);
    this.base = this.initial;
  }

  find(uri: string): OpenDocument | OpenMps | undefined {
    return this.open.get(uri);
  }

  /**
   * Answers a request once its document is ready. This is the one place that deals with staleness and cancelling.
   * Without `readMps`, MPS text has no answer, and is not waited for.
   */
  async answer<T>(
    uri: string,
    token: CancellationToken,
    readLp: (open: OpenDocument) => T,
    readMps?: (open: OpenMps) => T,
    { needsFamilies = false } = {},
  ): Promise<T | null> {
    const open = this.open.get(uri);
    if (!open || (open instanceof OpenMps && !readMps)) return null;
    const { version } = open.text;
    for (;;) {
      await this.scheduler.whenReady(open);
      if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
      if (open.text.version !== version)
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed.');
      if (open.isClosed || (open instanceof OpenDocument && open.document.detection.otherLanguage)) return null;
      const learning = needsFamilies && open.families.prepare(this.familyHost);
      if (!learning) break;
      await learning;
    }
    if (open instanceof OpenMps) return readMps ? readMps(open) : null;
    return readLp(open);
  }

  /** The handler of a request about a position. */
  atPosition<P extends TextDocumentPositionParams, T>(
    readLp: (open: OpenDocument, offset: number, params: P) => T,
    readMps?: (open: OpenMps, offset: number) => T,
  ): (params: P, token: CancellationToken) => Promise<T | null> {
    return (params, token) =>
      this.answer(
        params.textDocument.uri,
        token,
        (open) => readLp(open, open.text.offsetAt(params.position), params),
        readMps && ((open) => readMps(open, open.text.offsetAt(params.position))),
      );
  }

  /** Publishes the document's diagnostics again, and has the client ask again for what it draws in the text. */
  refresh(open: OpenFile): void {
    if (!open.isClosed) this.scheduler.add(open);
    if (this.support.refreshesHints) this.connection.languages.inlayHint.refresh().catch(ignore);
    if (this.support.refreshesTokens) this.connection.languages.semanticTokens.refresh().catch(ignore);
  }

  private add(text: ChunkedText, settings = this.base): void {
    const before = this.open.get(text.uri);
    if (before) this.forget(before);
    const open = new (classFor(text))(text, settings, this.forced);
    this.open.set(text.uri, open);
    this.scheduler.add(open);
    if (!this.support.givesSettings) return;
    open.awaitsSettings = true;
    void this.fetchSettings(open);
  }

  private update(text: ChunkedText, changes: TextDocumentContentChangeEvent[], version: number): ChunkedText {
    const open = this.open.get(text.uri);
    if (!open) return text;
    let firstChange = Infinity;
    for (const change of changes) {
      const { start, end } = 'range' in change ? text.spanOf(change.range) : text.changedSpan(change.text);
      const inserted =
        'range' in change ? change.text : change.text.slice(start, change.text.length - (text.length - end));
      open.edit(start, end, inserted);
      open.families.noteEdit(Math.max(end - start, inserted.length));
      firstChange = Math.min(firstChange, start);
    }
    text.version = version;
    const hasNewFormat = firstChange <= DETECTION_LENGTH && !(open instanceof classFor(text));
    if (hasNewFormat) this.add(text, open.settings);
    else this.scheduler.add(open);
    return text;
  }

  private close(uri: string): void {
    const open = this.open.get(uri);
    if (!open) return;
    this.forget(open);
    this.publisher.clear(open);
  }

  private forget(open: OpenFile): void {
    open.isClosed = true;
    open.families.forget();
    this.open.delete(open.uri);
    this.scheduler.remove(open);
  }

  private async fetchSettings(open: OpenFile): Promise<void> {
    const own: unknown =
      this.support.givesSettings &&
      (await this.connection.workspace
        .getConfiguration({ scopeUri: open.uri, section: 'lpLens' })
        .catch(() => undefined));
    open.configure(this.read(this.base, own));
    open.awaitsSettings = false;
    this.refresh(open);
  }

  private read(base: Settings, given: unknown): Settings {
    return readSettings(base, given, (message) => {
      if (!this.warned.has(message)) void this.connection.sendNotification('window/showMessage', { type: 2, message });
      this.warned.add(message);
    });
  }
}
