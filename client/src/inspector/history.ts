// Where the user is on the page, and the way back and forward.
import type { Range } from 'vscode-languageserver-textdocument';
import type { Side, Subject, TableQuery } from '../../../server/src/inspect/queries';
import type { Viewport } from './matrix/viewport';

export type Tab = 'overview' | 'matrix' | Side | 'details' | 'text' | 'report';

/** With `term`, one of its coefficients. */
export interface Selection {
  subject: Subject;
  term?: Subject;
}

/** The family is held by name, since an edit may number it anew. */
export type Listing = Omit<TableQuery, 'side' | 'family'> & { family?: string };

export interface Stop extends Record<Side, Listing> {
  tab: Tab;
  selection?: Selection;
  /** Without one, the matrix shows its blocks. */
  viewport?: Viewport;
  /** In the Text tab. */
  mark?: Range;
  /** Whether the editor's cursor led here. */
  isFollowed?: boolean;
}

export interface History {
  stops: Stop[];
  at: number;
}

/** `go` can be gone back from; `adjust` changes the present stop; `follow` is for the editor's cursor. */
export type Move = { go: Partial<Stop> } | { adjust: Partial<Stop> } | { follow: Selection } | { by: -1 | 1 };

const MOST_STOPS = 200;

export const WHOLE_LISTING: Listing = { search: '', sort: 'position', isDescending: false };
export const START: History = { stops: [{ tab: 'overview', row: WHOLE_LISTING, variable: WHOLE_LISTING }], at: 0 };

export function moved(history: History, move: Move): History {
  const { stops, at } = history;
  const here = stops[at];
  if ('by' in move) return stops[at + move.by] ? { stops, at: at + move.by } : history;
  if ('adjust' in move) return { stops: stops.with(at, { ...here, ...move.adjust }), at };
  if ('follow' in move) {
    if (isAlike(move.follow, here.selection)) return history;
    // Details that the user chose stay in the history. A run of the cursor's moves is one stop.
    const isKept = here.tab === 'details' && !here.isFollowed;
    const change = { selection: move.follow, isFollowed: true };
    return moved(history, isKept ? { go: change } : { adjust: change });
  }
  const next = { ...here, isFollowed: false, ...move.go };
  if (isAlike(next, { ...here, isFollowed: next.isFollowed })) return history;
  const kept = [...stops.slice(0, at + 1), next].slice(-MOST_STOPS);
  return { stops: kept, at: kept.length - 1 };
}

function isAlike(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
