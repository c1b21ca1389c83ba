// The problems that the page lists: an open document's diagnostics, or else the result of a check in a worker.
import { CancellationTokenSource, languages, workspace, type Disposable, type Uri } from 'vscode';
import { SEVERITIES } from '../../../server/src/dialects/codes';
import { checkFile, documentAt, isSameUri, type Host } from '../files';
import type { ToPage } from '../inspector/messages';
import { isModel } from '../languages';
import { isReadOnlyCopy } from '../previews';
import type { Server } from '../server';
import { Chore } from './chore';
import { problemList } from './problem-list';

export type ProblemsView = Extract<ToPage, { type: 'problems' }>['problems'];

/** Diagnostics come at each keystroke. */
const PAUSE_MILLISECONDS = 300;

export class Problems implements Disposable {
  view: ProblemsView;
  private checking: CancellationTokenSource | undefined;
  private readonly listing: Chore;
  private readonly listeners: Disposable[];

  constructor(
    private readonly uri: Uri,
    private readonly host: Host,
    private readonly server: Server,
    isVisible: () => boolean,
    private readonly onChange: () => void,
  ) {
    this.listing = new Chore(() => this.list(), isVisible);
    this.listing.after(0);
    this.listeners = [
      languages.onDidChangeDiagnostics(({ uris }) => {
        if (uris.some((each) => isSameUri(each, uri))) this.listing.after(PAUSE_MILLISECONDS);
      }),
      workspace.onDidChangeConfiguration((change) => {
        const keys = ['lpLens.severity', 'lpLens.maxProblemsPerCode'];
        if (!this.checking || !keys.some((key) => change.affectsConfiguration(key, uri))) return;
        this.forget();
        this.check();
      }),
    ];
  }

  resume(): void {
    this.listing.resume();
  }

  /** Begins a check, unless this reading has had one or the server checks the text. */
  check(): void {
    if (this.checking || this.isServed()) return;
    this.checking = new CancellationTokenSource();
    const { token } = this.checking;
    this.set(undefined);
    void checkFile(this.host, this.uri, token)
      .then((found = []) =>
        problemList(
          found.map(({ code, severity = 1, message, range }) => ({
            code: String(code),
            severity: SEVERITIES[severity - 1],
            message: message as string,
            range,
          })),
        ),
      )
      .catch((error: Error) => ({ failure: error.message }))
      .then((view) => token.isCancellationRequested || this.set(view));
  }

  /** The file is read again, so the last check no longer counts. */
  forget(): void {
    this.checking?.cancel();
    this.checking = undefined;
  }

  /** The reading that it would have followed was given up. */
  cancel(): void {
    if (!this.view && !this.checking && !this.isServed()) this.set({ failure: 'The check was cancelled.' });
  }

  dispose(): void {
    this.forget();
    this.listing.drop();
    for (const listener of this.listeners) listener.dispose();
  }

  private isServed(): boolean {
    const document = documentAt(this.uri);
    return document !== undefined && isModel(document) && !isReadOnlyCopy(this.uri);
  }

  private list(): void {
    const diagnostics = this.isServed() && this.server.diagnosticsOf(this.uri);
    if (!diagnostics) return;
    this.forget();
    const problems = diagnostics.map(({ code, severity, message, range }) => ({
      code,
      severity: SEVERITIES[severity],
      message,
      range,
    }));
    this.set(problemList(problems));
  }

  private set(view: ProblemsView): void {
    this.view = view;
    this.onChange();
  }
}
