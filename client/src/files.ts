// A model file as a worker needs it, whether or not the editor has its text.
import { FileType, workspace, type CancellationToken, type TextDocument, type Uri } from 'vscode';
import type { InspectorLauncher } from '../../server/src/lsp/inspector/launcher';
import type { JobResult } from '../../server/src/lsp/jobs';
import type { JobSource } from '../../server/src/lsp/jobs/context';
import { runJob, type Launcher } from '../../server/src/lsp/jobs/runner';
import { DEFAULT_SETTINGS, readSettings, type Settings } from '../../server/src/lsp/settings';
import type { Stamp } from './inspecting/disk-watch';
import { isGzipPath, languageOfPath, MPS_LANGUAGE } from './languages';

/** What the desktop and the web do not have in common. */
export interface Host {
  extensionUri: Uri;
  launchJob: Launcher;
  launchInspector: InspectorLauncher;
  /** Whether a worker can read a `file:` for itself. */
  readsPaths: boolean;
}

/** VS Code gives extensions no text of a file above this, and does not say so. */
export const LARGEST_SYNCED = 50 * 1024 * 1024;
/** In bytes. Where a worker cannot read a file, the editor gives it only whole, in memory. */
const LARGEST_READ = 600_000_000;

export function fileName({ uri }: Pick<TextDocument, 'uri'>): string {
  return uri.path.split('/').at(-1) ?? '';
}

export function isSameUri(one: Uri, other: Uri): boolean {
  return one.toString() === other.toString();
}

export function hasFileSystem({ scheme }: Uri): boolean {
  return workspace.fs.isWritableFileSystem(scheme) !== undefined;
}

/** A gzipped file that was opened as text is no text of its model. */
export function documentAt(uri: Uri): TextDocument | undefined {
  return isGzipPath(uri.path) ? undefined : workspace.textDocuments.find((each) => isSameUri(each.uri, uri));
}

export async function stampOf(uri: Uri): Promise<Stamp> {
  return workspace.fs.stat(uri).then(
    // A link to nothing is still there, but is no file.
    (stamp) => (stamp.type & FileType.File ? stamp : undefined),
    () => undefined,
  );
}

/** Whether the file is one of which VS Code gives no text because of its size. */
export async function isBeyondSync(uri: Uri): Promise<boolean> {
  return ((await stampOf(uri))?.size ?? 0) > LARGEST_SYNCED && !documentAt(uri);
}

/** The open document's text, unsaved edits and all; or else the file. */
export async function sourceOf(host: Host, uri: Uri): Promise<JobSource> {
  const document = documentAt(uri);
  // Where the content does not tell the format, the name does.
  const isMps = (document?.languageId ?? languageOfPath(uri.path)) === MPS_LANGUAGE;
  return {
    uri: `${uri.toString()}${isMps ? '.mps' : ''}`,
    content: document ? [document.getText()] : await contentOf(host, uri),
    setting: settingsOf(uri).dialect,
  };
}

/** Gives nothing if it is cancelled. */
export async function checkFile(
  host: Host,
  uri: Uri,
  token: CancellationToken,
  onProgress: (message: string) => void = () => undefined,
): Promise<JobResult<'check'> | undefined> {
  const { maxProblemsPerCode, severity } = settingsOf(uri);
  // Settings are proxies, which cannot be sent to a worker.
  const params = { limit: maxProblemsPerCode, severities: { ...severity } };
  return runJob(host.launchJob, { job: 'check', source: await sourceOf(host, uri), params }, token, onProgress);
}

async function contentOf({ readsPaths }: Host, uri: Uri): Promise<JobSource['content']> {
  if (readsPaths && uri.scheme === 'file') return { path: uri.fsPath };
  if ((await workspace.fs.stat(uri)).size > LARGEST_READ)
    throw new Error(
      `The file is larger than ${LARGEST_READ / 1e6} MB, the most that LP Lens reads on the web or from a virtual workspace. Open it from a disk, or run \`lp-lens\` on it in a terminal.`,
    );
  return workspace.fs.readFile(uri);
}

function settingsOf(uri: Uri): Settings {
  return readSettings(DEFAULT_SETTINGS, workspace.getConfiguration(undefined, uri).get('lpLens'), () => undefined);
}
