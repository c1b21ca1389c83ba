// One Inspector: a page, and all that it is told of one file.
import { Uri, window, workspace, type Disposable, type WebviewPanel } from 'vscode';
import type { RowChoice } from '../../../server/src/inspect/queries';
import { fileName, type Host } from '../files';
import { columnFor, showText, tabsOf } from '../groups';
import type { FromPage, ToPage } from '../inspector/messages';
import { LP_LANGUAGE } from '../languages';
import { asPlainMessage, type Server } from '../server';
import { Chore } from './chore';
import { Cursor } from './cursor';
import { LiveReport } from './live-report';
import { pageHtml } from './page-html';
import { Problems } from './problems';
import { Readings, type ReadingState } from './readings';
import { Source } from './source';

export class Inspector {
  readonly cursor: Cursor;
  readonly report: LiveReport;
  private readonly source: Source;
  private readonly readings: Readings;
  private readonly rereading: Chore;
  private readonly problems: Problems;
  /** How often the page has loaded. It forgets its questions each time. */
  private loads = 0;
  /** The page has not yet been told of the report. */
  private hasNewReport = false;
  private isClosed = false;

  constructor(
    readonly uri: Uri,
    readonly panel: WebviewPanel,
    host: Host,
    server: Server,
    onReport: () => void,
  ) {
    const isVisible = (): boolean => !this.isClosed && panel.visible;
    this.readings = new Readings(host.launchInspector, (state, before) => this.follow(state, before));
    this.rereading = new Chore(() => this.read(), isVisible);
    this.source = new Source(uri, host, isVisible, {
      onOutdated: (pause) => {
        this.rereading.after(pause);
        this.report.outdate();
      },
      onMoved: (pause) => this.rereading.after(pause),
      onTrouble: (trouble) => this.readings.flag(trouble),
      onGone: () => {
        panel.dispose();
      },
    });
    this.problems = new Problems(uri, host, server, isVisible, () => this.tellProblems());
    this.report = new LiveReport(isVisible, (isNew) => {
      this.hasNewReport ||= isNew;
      this.tellReport();
      onReport();
    });
    this.cursor = new Cursor(
      uri,
      () => isVisible() && this.isUpToDate(),
      (position, opens) => this.tell({ type: 'cursor', position, opens }),
    );
    const parts: Disposable[] = [
      this.readings,
      this.source,
      this.problems,
      this.report,
      this.cursor,
      panel.webview.onDidReceiveMessage((message: FromPage) => this.take(message)),
      panel.onDidChangeViewState(() => {
        for (const each of [this.rereading, this.problems, this.report, this.cursor]) each.resume();
      }),
    ];
    panel.onDidDispose(() => {
      this.isClosed = true;
      this.rereading.drop();
      for (const part of parts) part.dispose();
    });
    this.read();
    this.load(Uri.joinPath(host.extensionUri, 'dist', 'inspector'));
  }

  private load(folder: Uri): void {
    const { webview } = this.panel;
    const addressOf = (name: string): string => webview.asWebviewUri(Uri.joinPath(folder, name)).toString();
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
    webview.html = pageHtml({ script: addressOf('page.js'), styles: addressOf('page.css'), origin: webview.cspSource });
  }

  private read(): void {
    this.rereading.drop();
    this.problems.forget();
    this.readings.read(this.source.take());
  }

  private isUpToDate(): boolean {
    const { generation, progress, trouble } = this.readings.state;
    return this.loads > 0 && generation > 0 && !progress && !trouble && !this.rereading.isDue;
  }

  private follow({ progress, trouble }: ReadingState, before: ReadingState): void {
    this.tellState();
    const hasEnded = before.progress !== undefined && !progress;
    // There will be no overview, and the problems may say why.
    if (hasEnded && trouble?.kind === 'failed') this.problems.check();
    if (hasEnded && trouble?.kind === 'cancelled') this.problems.cancel();
    this.cursor.resume();
  }

  private take(message: FromPage): Promise<void> | void {
    switch (message.type) {
      case 'ready':
        this.loads++;
        this.tellState();
        this.tellProblems();
        this.tellReport();
        return this.cursor.resume();
      case 'ask':
        return this.answer(message);
      case 'reveal':
        return this.reveal(message).catch((error: Error) => this.complain(error));
      case 'openAsLp':
        return this.openAsLp(message.choice).catch((error: Error) => this.complain(error));
      case 'cancel':
        this.rereading.drop();
        return this.readings.cancel();
      case 'reload':
        return this.read();
      case 'closeReport':
        return this.report.show(undefined);
    }
  }

  private async answer({ id, query, params }: Extract<FromPage, { type: 'ask' }>): Promise<void> {
    const { loads } = this;
    const outcome = await this.readings.ask(query, params).then(
      (result) => ({ result }),
      (error: Error) => ({ error: error.message }),
    );
    if (loads === this.loads) this.tell({ type: 'answer', id, ...outcome });
    // Begun any sooner, the check would take a core from the reading.
    if (query === 'overview' && !this.isClosed && !this.readings.state.progress) this.problems.check();
  }

  private async reveal({ range, oldRange }: Extract<FromPage, { type: 'reveal' }>): Promise<void> {
    const oldUri = this.report.current?.oldUri;
    const spared = [this.panel.viewColumn];
    const column = columnFor(this.uri, spared);
    if (range && this.source.hasEditor) {
      this.cursor.expect(range);
      await showText(this.uri, range, column, false);
    }
    if (oldUri && oldRange) {
      // The two sides of a difference stand side by side, unless that would leave a group empty.
      const hasText = range !== undefined || tabsOf(this.uri).length > 0;
      await showText(oldUri, oldRange, columnFor(oldUri, hasText ? [...spared, column] : spared), false);
    }
    if (!this.panel.active) this.panel.reveal(this.panel.viewColumn);
  }

  private async openAsLp(choice: RowChoice): Promise<void> {
    const answer = await this.readings.ask('asLp', choice);
    if ('refusal' in answer) {
      void window.showWarningMessage(asPlainMessage(answer.refusal));
      return;
    }
    const document = await workspace.openTextDocument({ language: LP_LANGUAGE, content: answer.text });
    await window.showTextDocument(document, columnFor(this.uri, [this.panel.viewColumn]));
  }

  private complain({ message }: Error): void {
    if (!this.isClosed) void window.showErrorMessage(asPlainMessage(message));
  }

  private tellState(): void {
    const state = { fileName: fileName(this), hasEditor: this.source.hasEditor, ...this.readings.state };
    this.tell({ type: 'state', state });
  }

  private tellProblems(): void {
    this.tell({ type: 'problems', problems: this.problems.view });
  }

  private tellReport(): void {
    this.tell({ type: 'report', report: this.report.current?.view, isNew: this.hasNewReport });
    if (this.loads) this.hasNewReport = false;
  }

  /** A page that has not loaded is told everything when it has. */
  private tell(message: ToPage): void {
    if (this.loads && !this.isClosed) void this.panel.webview.postMessage(message);
  }
}
