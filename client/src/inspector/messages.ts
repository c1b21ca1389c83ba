// What passes between the Inspector's page and the extension.
import type { Position, Range } from 'vscode-languageserver-textdocument';
import type { Severity } from '../../../server/src/dialects/codes';
import type { QueryName, RowChoice } from '../../../server/src/inspect/queries';

export interface ProblemView {
  code: string;
  severity: Severity;
  message: string;
  range: Range;
}

export type Verdict = 'good' | 'warning' | 'error' | 'added' | 'removed' | 'changed' | 'plain';

/** `oldRange` is in the text that the file was compared with. Names in `cells` may be between backticks. */
export interface ReportRow {
  verdict: Verdict;
  cells: string[];
  range?: Range;
  oldRange?: Range;
}

export interface ReportTable {
  title?: string;
  /** A `number` is set to the right, a `name` in the editor's font, and `prose` takes what width is left. */
  columns: { title: string; type: 'word' | 'name' | 'number' | 'prose' }[];
  rows: ReportRow[];
  /** Shown under it. */
  note?: string;
}

export interface ReportView {
  /** For its tab. */
  label: string;
  title: string;
  summary: string;
  tables: ReportTable[];
  /** The text has changed since. It is being renewed, or can only be run again. */
  staleness?: 'updating' | 'outdated';
}

export interface PageState {
  fileName: string;
  /** Whether an editor can show the text. If not, the page does. */
  hasEditor: boolean;
  /** Goes up with each reading of the model. At 0, there is none to ask. */
  generation: number;
  /** While it is being read, or read again. `share` is from 0 to 1. */
  progress?: { activity: string; share?: number };
  /** Why there is no model, or why it is not that of the file as it is now. */
  trouble?: { kind: 'cancelled' | 'failed' | 'changed' | 'deleted'; message: string };
}

export type ToPage =
  | { type: 'state'; state: PageState }
  /** The worst first, of `total`; or why there is no list. Until this comes, the file is being checked. */
  | { type: 'problems'; problems: { list: ProblemView[]; total: number } | { failure: string } | undefined }
  | { type: 'report'; report: ReportView | undefined; isNew: boolean }
  /** The user has moved the cursor. With `opens`, they asked to see what is there. */
  | { type: 'cursor'; position: Position; opens: boolean }
  | { type: 'answer'; id: number; result?: unknown; error?: string };

export type FromPage =
  /** The page has loaded, perhaps not for the first time, and knows nothing. */
  | { type: 'ready' }
  | { type: 'ask'; id: number; query: QueryName; params: object }
  /** Shows a place in an editor. The keys stay with the page. */
  | { type: 'reveal'; range?: Range; oldRange?: Range }
  | { type: 'openAsLp'; choice: RowChoice }
  | { type: 'cancel' | 'reload' | 'closeReport' };
