import type { DialectChoice } from '../dialects/dialect';

export enum ExitStatus {
  Fine,
  /** Or, for a comparison, there is a difference. */
  HasErrors,
  Unusable,
}

export interface CommonOptions {
  dialect?: DialectChoice;
  format: 'text' | 'json' | 'github';
}

/** Bad usage or unreadable input. Its message is one line for the user. */
export class Failure extends Error {}
