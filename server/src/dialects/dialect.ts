import type { Construct } from './constructs';
import type { LanguageName } from './languages';

export const SOLVER_NAMES = ['cplex', 'gurobi', 'xpress', 'mosek', 'scip', 'highs', 'glpk', 'cbc', 'lp_solve'] as const;
export const DIALECT_NAMES = ['strict', 'generic', ...SOLVER_NAMES] as const;

export type SolverName = (typeof SOLVER_NAMES)[number];
export type DialectName = (typeof DIALECT_NAMES)[number];
export type DialectChoice = DialectName | 'auto';

/** A construct, or a construct for one word only, in lower case: `keyword-name:end`. */
export type Rule = Construct | `${Construct}:${string}`;

/** How a reader turns bounds and type listings into a variable's domain. */
export interface DomainRules {
  /**
   * What an Integer section does to the bounds: nothing; an upper bound of 1 unless Bounds gives one; [0, 1] unless
   * Bounds mentions the variable; or an upper bound of 1 whatever Bounds says.
   */
  integerSection: 'as-general' | 'default-upper-one' | 'binary-unless-bounded' | 'upper-one';
  /**
   * What Bounds does to a binary variable: nothing; narrow it; narrow it unless nothing is left; narrow it if it
   * comes before the listing, else replace its bounds; replace them; or replace them, except with an upper +inf.
   */
  binaryBounds: 'ignored' | 'narrow' | 'narrow-if-possible' | 'narrow-earlier' | 'kept' | 'kept-if-finite';
  /** Which wins among General, Integer and Binaries. After `last`, an earlier listing's default bounds stay. */
  twoTypes: 'narrowest' | 'first' | 'last';
  /** Which wins among bounds on one side. `last-unless-default` passes over a lower 0 and an upper +inf. */
  twoBounds: 'last' | 'last-unless-default' | 'tightest';
  freeKeepsUpper: boolean;
  /** The least non-zero value of a semi-continuous variable that has no positive lower bound. */
  semiDefaultLower: number;
  /** From this magnitude on, a bound or right-hand side is infinite. */
  infinity: number;
}

/** What a conversion must steer clear of, besides the constructs that the reader objects to. */
export interface Pitfalls {
  /** In lower case: words that it alone reserves. */
  reservedNames?: readonly string[];
  /** In bytes of UTF-8. */
  longestName?: number;
  longestLabel?: number;
  /** It takes the last row above `Lazy Constraints` or `User Cuts` for one of that section's. */
  misplacesLastRow?: boolean;
  /** It refuses quadratic terms under those two headings. */
  needsLinearLazyRows?: boolean;
}

/** Everything that is known of one reader. The parser and the checks consult it; none of them names a solver. */
export interface Dialect {
  name: DialectName;
  /** As it stands in a sentence. */
  title: string;
  language: LanguageName;
  /** The headings that it knows, in lower case. */
  headings: readonly string[];
  /** Where it departs from what readers usually do with a construct. */
  reads: readonly Rule[];
  refuses: readonly Rule[];
  /** What it accepts but builds otherwise than written: the rest of a sentence about it, `{}` being the text. */
  misreads: Readonly<Partial<Record<Rule, string>>>;
  /** What it accepts, but solvers are known to refuse or take otherwise. */
  doubts?: readonly Rule[];
  /** What it reads, but some solver silently takes otherwise. Too common for a warning, it is mentioned once a file. */
  remarks?: readonly (readonly Construct[])[];
  /** Where its last two releases differ: the newest, which the table follows, and the table of the one before. */
  releases?: { newest: string; earlier: Dialect };
  /** What its own writer puts out, and so goes unremarked in a file that bears its header. */
  writes?: readonly Rule[];
  domains: DomainRules;
  pitfalls?: Pitfalls;
  /** Whether a variable must be declared, may be, or is usually not. */
  declarations: 'required' | 'advised' | 'optional';
  /** It stands for no one reader, and takes the extensions of them all. */
  isLenient?: boolean;
  /** It splits rows at blanks alone, so that text it does not know turns into variables. */
  splitsAtBlanks?: boolean;
  /** A label is whatever precedes a colon on its line, relations included. */
  freeLabels?: boolean;
}

export const USUAL_DOMAINS: DomainRules = {
  integerSection: 'as-general',
  binaryBounds: 'narrow',
  twoTypes: 'narrowest',
  twoBounds: 'last',
  freeKeepsUpper: false,
  semiDefaultLower: 0,
  infinity: 1e20,
};

/** The headings that every CPLEX-style reader knows. */
export const COMMON_HEADINGS = [
  ...['max', 'maximize', 'min', 'minimize', 'subject to', 'st', 's.t.', 'bounds', 'bound'],
  ...['general', 'generals', 'integer', 'integers', 'binary', 'binaries', 'end'],
];

/** The one-word headings that most readers share, for `forWords`. */
export const WORDS = {
  senses: 'max|maximize|maximum|min|minimize|minimum',
  rows: 'st|s.t.',
  bounds: 'bounds|bound',
  types: 'general|generals|gen|integer|integers|binary|binaries|bin',
  semis: 'semi|semis',
  infinities: 'inf|infinity',
};

/** Every place where a variable can stand. */
export const KEYWORD_ANYWHERE: Construct[] = [
  'keyword-name',
  'keyword-after-coefficient',
  'keyword-after-label',
  'keyword-added-to-objective',
  'keyword-continues-row',
  'keyword-starts-line',
  'keyword-in-objective',
  'keyword-ends-objective',
  'keyword-starts-objective',
  'keyword-in-bound',
  'keyword-starts-bound',
  'keyword-in-list',
  'keyword-starts-list-line',
  'keyword-in-set',
];

export function keywordAnywhereBut(...places: Construct[]): Construct[] {
  return KEYWORD_ANYWHERE.filter((place) => !places.includes(place));
}

export function isDialectName(name: string): name is DialectName {
  return (DIALECT_NAMES as readonly string[]).includes(name);
}

export function isSolverName(name: string): name is SolverName {
  return (SOLVER_NAMES as readonly string[]).includes(name);
}

/** The rules for each construct with each of `words`, which `|` separates. */
export function forWords(constructs: Construct | Construct[], ...words: string[]): Rule[] {
  const each = words.flatMap((list) => list.split('|'));
  return [constructs].flat().flatMap((construct) => each.map((word): Rule => `${construct}:${word}`));
}

export function sameFor(rules: Rule[], consequence: string): Partial<Record<Rule, string>> {
  return Object.fromEntries(rules.map((rule) => [rule, consequence]));
}
