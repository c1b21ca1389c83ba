import type { DialectChoice } from '../dialects/dialect';

export { Failure } from '../jobs/failure';
export { reasonOf } from '../jobs/node/reasons';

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
