// The text that an Inspector shows: the open document if there is one, else the file. It tells when that changes.
import { RelativePattern, Uri, workspace, type Disposable, type TextDocument } from 'vscode';
import type { JobSource } from '../../../server/src/lsp/jobs/context';
import { documentAt, hasFileSystem, isSameUri, LARGEST_SYNCED, sourceOf, stampOf, type Host } from '../files';
import { tabsOf } from '../groups';
import { isGzipPath } from '../languages';
import { DiskWatch, type Stamp } from './disk-watch';
import type { Trouble } from './readings';

export interface SourceListener {
  /** It should be read again, after a pause of this length with no further change. */
  onOutdated: (milliseconds: number) => void;
  /** Likewise, but only because its document was opened or closed. */
  onMoved: (milliseconds: number) => void;
  /** It has changed, and is not read again unless the user asks. */
  onTrouble: (trouble: Trouble) => void;
  /** A document that has no file was closed. */
  onGone: () => void;
}

/** The pause after an edit grows with the cost of reading, by a second for 20 MB. */
const SHORTEST_PAUSE = 400;
const CHARACTERS_PER_MILLISECOND = 20_000;
const LOOK_MILLISECONDS = 1000;
/** About how much gzip shrinks a model. */
const PACKING = 10;
/** Above this, VS Code takes gigabytes and a long freeze to open a file. */
const LARGEST_SHOWN = 256 * 1024 * 1024;

const CHANGED: Trouble = { kind: 'changed', message: 'The file has changed on disk since it was read.' };
const DELETED: Trouble = { kind: 'deleted', message: 'The file has been deleted or moved.' };

export class Source implements Disposable {
  /** At the last reading, in characters or bytes. */
  private size = 0;
  private document: TextDocument | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly watch: DiskWatch;
  private readonly listeners: Disposable[];

  constructor(
    private readonly uri: Uri,
    private readonly host: Host,
    private readonly isVisible: () => boolean,
    private readonly listener: SourceListener,
  ) {
    this.watch = new DiskWatch(
      () => stampOf(uri),
      (stamp, hasSettled) => this.noticeOnDisk(stamp, hasSettled),
    );
    const pause = (): number => SHORTEST_PAUSE + this.size / CHARACTERS_PER_MILLISECOND;
    this.listeners = [
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length && isSameUri(document.uri, uri)) listener.onOutdated(pause());
      }),
      workspace.onDidOpenTextDocument((document) => {
        if (isSameUri(document.uri, uri) && document === documentAt(uri)) listener.onMoved(pause());
      }),
      workspace.onDidCloseTextDocument((document) => {
        // A change of language is told as a closing too.
        if (!document.isClosed || !isSameUri(document.uri, uri) || isGzipPath(uri.path)) return;
        if (!hasFileSystem(uri)) listener.onGone();
        else if (document.isDirty) listener.onOutdated(SHORTEST_PAUSE);
        else listener.onMoved(SHORTEST_PAUSE);
      }),
      workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration('lpLens.dialect', uri)) listener.onOutdated(0);
      }),
    ];
    // VS Code reloads the document of a file outside the workspace only while it is in view, or is watched.
    if (hasFileSystem(uri) && !workspace.getWorkspaceFolder(uri))
      this.listeners.push(workspace.createFileSystemWatcher(new RelativePattern(Uri.joinPath(uri, '..'), '*')));
    this.lookLater();
  }

  get hasEditor(): boolean {
    return !isGzipPath(this.uri.path) && (this.size <= LARGEST_SHOWN || tabsOf(this.uri).length > 0);
  }

  /** The text as it now stands. Later changes are told. */
  async take(): Promise<JobSource> {
    this.document = documentAt(this.uri);
    if (!this.document) {
      const stamp = await this.watch.mark();
      if (!stamp) {
        this.listener.onTrouble(DELETED);
        throw new Error(DELETED.message);
      }
      this.size = stamp.size;
    }
    const source = await sourceOf(this.host, this.uri);
    if (Array.isArray(source.content)) this.size = source.content.reduce((sum, { length }) => sum + length, 0);
    return source;
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const listener of this.listeners) listener.dispose();
  }

  /** The editor itself keeps an open document up to date with its file. */
  private lookLater(): void {
    this.timer = setTimeout(() => {
      const looking = !this.document && this.isVisible() ? this.watch.look() : Promise.resolve();
      void looking.then(() => this.timer !== undefined && this.lookLater());
    }, LOOK_MILLISECONDS);
  }

  private noticeOnDisk(stamp: Stamp, hasSettled: boolean): void {
    if (this.timer === undefined) return;
    // A writer may delete a file just before it writes the next.
    if (!stamp) return this.listener.onTrouble(hasSettled ? DELETED : CHANGED);
    const isSmall = stamp.size * (isGzipPath(this.uri.path) ? PACKING : 1) <= LARGEST_SYNCED;
    if (!isSmall) this.listener.onTrouble(CHANGED);
    else if (hasSettled) this.listener.onOutdated(0);
  }
}
