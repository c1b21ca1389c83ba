// The Report view: the latest list of conflict members or obstacles. It follows the text.
import {
  CancellationTokenSource,
  commands,
  EventEmitter,
  window,
  workspace,
  type CancellationToken,
  type Disposable,
  type TextDocument,
} from 'vscode';
import type { Answer, ReportNode } from '../../server/src/lsp/protocol';
import { fileName } from './files';
import { columnFor, pageColumns, showText } from './groups';
import { itemOf } from './report-items';
import { asPlainMessage, type Server } from './server';

export interface Report {
  kind: 'culprits' | 'obstacles';
  title: string;
  document: TextDocument;
  nodes: ReportNode[];
  /** Its entries for the text as it now stands. Without any, an edit closes the report. */
  renew?: (token: CancellationToken) => Promise<ReportNode[]>;
}

/** A report is renewed once typing pauses. */
const PAUSE_MILLISECONDS = 400;

export class ReportView implements Disposable {
  private readonly changes = new EventEmitter<void>();
  private report: Report | undefined;
  private isOutdated = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private renewal: CancellationTokenSource | undefined;
  private readonly view = window.createTreeView<ReportNode>('lpLens.report', {
    treeDataProvider: {
      onDidChangeTreeData: this.changes.event,
      getChildren: (parent) => (parent ? [] : this.report?.nodes),
      getTreeItem: itemOf,
    },
  });
  private readonly listeners: Disposable[];

  constructor(server: Server) {
    this.listeners = [
      commands.registerCommand('lpLens.revealEntry', (node: ReportNode) => this.reveal(node)),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length && document === this.report?.document) this.outdate();
      }),
      workspace.onDidCloseTextDocument((document) => document === this.report?.document && this.close()),
      server.onDialect(({ uri }) => this.report && uri === server.uriOf(this.report.document) && this.outdate()),
      this.view.onDidChangeVisibility(({ visible }) => visible && this.isOutdated && this.outdate()),
    ];
  }

  get isOpen(): boolean {
    return this.report !== undefined;
  }

  /** `version` is that of the document when the work began. */
  async show(report: Report, version: number): Promise<void> {
    this.set(report);
    if (report.renew && report.document.version !== version) this.outdate();
    await commands.executeCommand('setContext', 'lpLens.hasReport', true);
    await commands.executeCommand('lpLens.report.focus', { preserveFocus: true });
  }

  /** Closes the report; with `kind`, only one of that kind. */
  close(kind?: Report['kind']): void {
    if (kind && kind !== this.report?.kind) return;
    this.set(undefined);
    void commands.executeCommand('setContext', 'lpLens.hasReport', false);
  }

  /** The answer, unless something stood in its way, which is then shown. */
  async unlessRefused<T extends object>(
    action: string,
    document: TextDocument,
    answering: Promise<Answer<T> | undefined>,
  ): Promise<T | undefined> {
    const { version } = document;
    const answer = await answering;
    if (!answer) return undefined;
    if (!('obstacles' in answer)) {
      this.close('obstacles');
      return answer;
    }
    const title = `Cannot ${action}`;
    const nodes = answer.obstacles;
    if (document.version === version) await this.show({ kind: 'obstacles', title, document, nodes }, version);
    void window.showWarningMessage(asPlainMessage(`${title}. ${nodes[0].label}: ${nodes[0].description}`));
    return undefined;
  }

  dispose(): void {
    this.stopRenewing();
    for (const each of [...this.listeners, this.view, this.changes]) each.dispose();
  }

  private set(report: Report | undefined): void {
    this.stopRenewing();
    this.report = report;
    this.isOutdated = false;
    if (report) Object.assign(this.view, { title: report.title, description: fileName(report.document) });
    this.changes.fire();
  }

  private outdate(): void {
    const { report } = this;
    if (!report?.renew) return this.close();
    this.stopRenewing();
    this.isOutdated = true;
    this.view.description = `${fileName(report.document)}, updating…`;
    this.timer = setTimeout(() => {
      void this.renew(report);
    }, PAUSE_MILLISECONDS);
  }

  /** A hidden report waits until it is seen again. */
  private async renew(report: Report): Promise<void> {
    if (!this.view.visible) return;
    this.renewal = new CancellationTokenSource();
    const { token } = this.renewal;
    const nodes = await report
      .renew?.(token)
      .catch((error: Error): ReportNode[] => [
        { label: 'Not up to date', description: asPlainMessage(error.message), kind: 'warning' },
      ]);
    if (token.isCancellationRequested) return;
    if (nodes?.length) this.set({ ...report, nodes });
    else this.close();
  }

  private stopRenewing(): void {
    clearTimeout(this.timer);
    this.renewal?.cancel();
  }

  private async reveal({ range }: ReportNode): Promise<void> {
    const uri = this.report?.document.uri;
    if (uri && range) await showText(uri, range, columnFor(uri, pageColumns()), false);
  }
}
