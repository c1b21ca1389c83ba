// The messages that LP Lens adds to the language server protocol. The extension shares this file.
import type { Range, TextEdit } from 'vscode-languageserver';
import type { Change } from '../analysis/diff';
import type { ConversionTarget } from '../formats/convert';
import type { Note } from '../formats/convert/notes';
import type { Detection } from '../dialects/detect';
import type { Dialect, SolverName } from '../dialects/dialect';
import type { ModelNode } from '../features/model-tree';
import type { ReformulationId } from '../edits/reformulate/reformulation';

export interface DialectStatus extends Pick<Dialect, 'name'> {
  uri: string;
  /** What the text is written in. */
  language: Dialect['language'] | 'mps';
  source: Detection['source'];
  reason: string;
  otherLanguage?: string;
  /** The name in the file's `lp-dialect` comment. */
  comment?: Range;
}

export type TreeNode = Omit<ModelNode, 'span'> & { range?: Range };

/** An entry of a report. `oldRange` is in the text that the document was compared with. */
export interface ReportNode {
  label: string;
  description?: string;
  kind: 'good' | 'warning' | 'error' | 'added' | 'removed' | 'changed' | 'plain';
  range?: Range;
  oldRange?: Range;
  children?: ReportNode[];
  /** Of an entry at the top of a list of differences: the part of the model that it is about. */
  part?: 'objective' | 'constraint' | 'variable';
  /** Of a difference that has no children: what its words say, in parts. */
  change?: Change;
  /** Of the last entry of a list that was cut short: how many it stands for. */
  omitted?: number;
}

/** What the `text` of a comparison of formulations says, in parts. */
export interface ComparedFormulations {
  /** Each is a measure's name, and its value as written and as reformulated. */
  measures: string[][];
  applied: { id: ReformulationId; places: number }[];
  notes: string[];
}

/** Either the result, or what stands in its way. */
export type Answer<T> = T | { obstacles: ReportNode[] };

/** Each takes the document's `uri` besides these parameters. */
export interface Requests {
  'lpLens/modelTree': [{ id?: string }, TreeNode[]];
  'lpLens/search': [{ query: string }, { name: string; kind: 'variable' | 'label'; range: Range }[]];
  'lpLens/portability': [object, ReportNode[]];
  /** `solver` is whom an MPS file is for. */
  'lpLens/convert': [
    { target: ConversionTarget; solver?: SolverName },
    Answer<{ text: string; renamedCount: number; notes: Note[] }>,
  ];
  'lpLens/solve': [object, Answer<{ status: string; summary: string; culprits: ReportNode[]; isShown: boolean }>];
  /** The latest solve's culprits where they now stand. There are none once the model has changed. */
  'lpLens/culprits': [object, ReportNode[]];
  'lpLens/reformulations': [object, Answer<{ found: { id: ReformulationId; summary: string; count: number }[] }>];
  'lpLens/reformulate': [{ id: ReformulationId }, Answer<{ edits: TextEdit[]; text: string; count: number }>];
  'lpLens/compare': [{ ids: ReformulationId[] }, Answer<{ text: string; parts?: ComparedFormulations }>];
  'lpLens/diff': [{ oldText: string }, Answer<{ differences: ReportNode[] }>];
}

export type ParamsOf<M extends keyof Requests> = Requests[M][0] & { uri: string };
export type ResultOf<M extends keyof Requests> = Requests[M][1];

/** What a client may say of itself under `capabilities.experimental`. */
export interface ExperimentalCapabilities {
  /** It keeps a fold's first line in view, so it gets only folds whose first line says what they hold. */
  pinsFolds?: boolean;
}

/** Of the read-only documents that the extension shows. */
export const PREVIEW_SCHEME = 'lp-lens';
/** The most names that `lpLens/search` gives. */
export const MOST_FOUND = 200;

/** From the server, with a `DialectStatus`, whenever that changes. */
export const DIALECT_NOTIFICATION = 'lpLens/dialect';
/** From the server, with `{uri, message}`, while one of the requests above is at work. */
export const PROGRESS_NOTIFICATION = 'lpLens/progress';
/** From the server, with `{uri}`, when a document's families have caught up with its edits. */
export const FAMILIES_NOTIFICATION = 'lpLens/families';
