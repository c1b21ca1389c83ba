// The report that an Inspector shows. It follows the text.
import { CancellationTokenSource, workspace, type CancellationToken, type Disposable, type Uri } from 'vscode';
import { isSameUri } from '../files';
import type { ReportView } from '../inspector/messages';
import { Chore } from './chore';

export interface InspectorReport {
  view: ReportView;
  /** What the file was compared with. */
  oldUri?: Uri;
  /** The report for the text as it now stands. Without it, an edit leaves the report outdated. */
  renew?: (token: CancellationToken) => Promise<ReportView>;
}

/** A report is renewed once typing pauses. */
const PAUSE_MILLISECONDS = 400;

export class LiveReport implements Disposable {
  current: InspectorReport | undefined;
  private renewal: CancellationTokenSource | undefined;
  private readonly renewing: Chore;
  private readonly listener = workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    const oldUri = this.current?.oldUri;
    if (oldUri && contentChanges.length && isSameUri(document.uri, oldUri)) this.outdate();
  });

  /** Renewing may read the whole model, so a hidden report waits until it is seen again. */
  constructor(
    isVisible: () => boolean,
    private readonly onChange: (isNew: boolean) => void,
  ) {
    this.renewing = new Chore(() => {
      void this.renew();
    }, isVisible);
  }

  show(report: InspectorReport | undefined): void {
    this.stopRenewing();
    this.current = report;
    this.onChange(report !== undefined);
  }

  outdate(): void {
    if (!this.current) return;
    const { view, renew } = this.current;
    this.stopRenewing();
    if (renew) this.renewing.after(PAUSE_MILLISECONDS);
    const staleness = renew ? 'updating' : 'outdated';
    if (view.staleness !== staleness) this.update({ ...view, staleness });
  }

  resume(): void {
    this.renewing.resume();
  }

  dispose(): void {
    this.stopRenewing();
    this.listener.dispose();
  }

  private async renew(): Promise<void> {
    if (!this.current?.renew) return;
    const { view, renew } = this.current;
    this.renewal = new CancellationTokenSource();
    const { token } = this.renewal;
    const renewed = await renew(token).catch((error: Error): ReportView => ({
      ...view,
      summary: error.message,
      staleness: 'outdated',
    }));
    if (!token.isCancellationRequested) this.update(renewed);
  }

  private update(view: ReportView): void {
    this.current = { ...this.current, view };
    this.onChange(false);
  }

  private stopRenewing(): void {
    this.renewing.drop();
    this.renewal?.cancel();
  }
}
