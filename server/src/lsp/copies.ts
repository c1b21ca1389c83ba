import { PREVIEW_SCHEME } from './protocol';

/** The schemes under which editors, and their common extensions, show another version of a file. */
const COPY_SCHEMES = new Set([
  PREVIEW_SCHEME,
  ...['git', 'gitfs', 'gitlens', 'git-graph', 'hg', 'svn', 'perforce', 'pr', 'review', 'gl-review'],
  ...['vscode-local-history', 'conflictresolution', 'merge-conflict.conflict-diff', 'vscode-bulkeditpreview'],
  ...['fugitive', 'diffview', 'gitsigns'],
]);

/** Whether the document is a read-only copy, whose problems no one can mend there. */
export function isCopy(uri: string): boolean {
  return COPY_SCHEMES.has(uri.slice(0, uri.indexOf(':')).toLowerCase());
}
