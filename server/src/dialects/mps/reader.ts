import type { Capacity } from '../capacities';
import type { MpsFeature } from './features';

/** Everything that is known of how one solver reads free-format MPS. */
export interface MpsReader {
  /** It refuses a file with any feature that is neither here nor in `misreads`. */
  reads: readonly MpsFeature[];
  /** What it accepts but builds otherwise than written: the rest of a sentence about it. */
  misreads: Readonly<Partial<Record<MpsFeature, string>>>;
  /** A right-hand side on the objective, times this, is the objective's constant. */
  constantSign: 1 | -1;
  names: MpsNameRules;
  /** Where it holds less of an MPS file than of an LP file. */
  capacity?: Partial<Capacity>;
}

/** No reader of the free format takes a blank in a name. */
export interface MpsNameRules {
  /** In bytes of UTF-8. */
  longest: number;
  /** Whether a name that starts with `$` is taken for a comment. */
  hasDollarComments: boolean;
  /** In capitals: what it takes for a part of the format, as the name of anything, of a column, or of a set's member. */
  reserved: readonly string[];
  reservedForColumns: readonly string[];
  reservedInSets: readonly string[];
}
