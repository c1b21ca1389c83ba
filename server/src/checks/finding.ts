import type { Code, Severity } from '../dialects/codes';
import type { Construct } from '../dialects/constructs';
import type { Dialect } from '../dialects/dialect';
import type { Span } from '../text/span';

/** What a finding is about, where it is no construct. Quick fixes go by it. */
export type Cause =
  | Construct
  | Code
  | 'likely-typo'
  | 'default-domains'
  | 'negative-upper'
  | 'overridden-bound'
  | 'binary-bounds'
  | 'listed-twice'
  | 'shared-name'
  | 'comma-list'
  | 'other-domain';

export interface Related extends Span {
  message: string;
}

export interface Finding extends Span {
  code: Code;
  severity: Severity;
  cause: Cause;
  /**
   * Called when the finding is shown, with its span in the whole text. Until then it costs nothing, and edits
   * elsewhere cannot make its line numbers stale.
   */
  explain: (span: Span) => string | { message: string; related: Related[] };
  /** What a reader does about it; absent where the finding is about the model and not about reading. */
  verdict?: 'refuses' | 'misreads';
  /** Set when it is about a target, and not the dialect in force. */
  target?: Dialect;
  /** A target's finding on text that is an error already. */
  isEcho?: boolean;
  /** The newest release of the reader has nothing against it. */
  isEarlierRelease?: boolean;
  /** It stands for every place of its kind in the file. */
  isRemark?: boolean;
  /** Merely untidy. Where there are many, the pattern is deliberate and none is shown. */
  isUntidy?: boolean;
  variable?: number;
  /** A second offset in the whole text at which a `lp-ignore` comment silences it. */
  excusedAt?: () => number | undefined;
}
