import type { LpDocument } from '../../document/document';
import type { Statement } from '../../document/statements';
import type { Rewrite } from './rewrite';

export const REFORMULATION_IDS = [
  'flip-domain',
  'flip-objective',
  'flip-constraint',
  'complement-allocation',
  'separate-constraint',
  'piecewise-penalty',
] as const;

export type ReformulationId = (typeof REFORMULATION_IDS)[number];

/** One place where a reformulation's condition is proved. */
export interface Candidate {
  title: string;
  /** Whether it is likely to be wanted. The others are offered at the cursor only. */
  isSuggested: boolean;
  /** Returns false, having changed nothing, if an earlier candidate has taken what it needs. */
  apply: (rewrite: Rewrite) => boolean;
}

export interface Reformulation {
  summary: string;
  /** `variable` is the one at the cursor, if any. */
  find: (document: LpDocument, statement: Statement, variable?: number) => Candidate | undefined;
}
