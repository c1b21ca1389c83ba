// What passes to and from the worker that keeps one reading of a model, and answers questions on it.
import type { QueryName } from '../../inspect/queries';
import type { JobSource } from '../jobs/context';

/** `open` comes first, and once. To read the file again, or to free it, the worker is ended. */
export type ToInspector =
  { type: 'open'; source: JobSource } | { type: 'ask'; id: number; query: QueryName; params: object };

export type FromInspector =
  | { type: 'progress'; activity: string; share?: number }
  | { type: 'ready' }
  /** The work that follows the overview, and makes later answers quick, is over. Nothing need wait for it. */
  | { type: 'prepared' }
  /** There is no model, for a reason that a user can read. */
  | { type: 'failed'; message: string }
  | { type: 'answer'; id: number; result?: unknown; error?: string };
