import type { Section } from '../headings';

export type LanguageName = 'cplex' | 'lp_solve';

/** What holds of an LP language whoever reads it. Where its readers differ, their `Dialect` says how. */
export interface Language {
  name: LanguageName;
  /** As it stands in a sentence. */
  title: string;

  /** What ends a statement. Where nothing does, its own form or the next heading shows where it ends. */
  terminator: ';' | '';
  /** What a statement usually stands behind on its line. */
  indentation: string;
  comments: {
    /** The mark that every reader takes for the start of a comment to the end of the line. */
    line: string;
    /** The marks round a comment of any length, if every reader has them. */
    block?: [open: string, close: string];
    /** Every comment, as the lexer takes them. It is global. */
    pattern: RegExp;
  };

  /**
   * Each section lies under a heading, and a name may be mistaken for one. Without headings, the objective, rows and
   * bounds are told apart by their form, and each declaration is one statement that starts with one of `keywords`.
   */
  hasHeadings: boolean;
  /** The usual words that open the objective. */
  senses: { minimise: string; maximise: string };
  /** In a language without headings: the usual word that opens each kind of declaration. */
  keywords: ReadonlyMap<Section, string>;
  /** What a message calls the place where a bound or a type is declared. */
  sectionNames: Readonly<Partial<Record<Section, string>>>;
  /** Commas may part the names of a list, as blanks do. Otherwise a comma is a character of a name. */
  listsWithCommas: boolean;
  /** A bound may say `inf` and `free`. Otherwise infinity is written as a large number. */
  hasBoundWords: boolean;
  /** Its readers add quadratic terms, indicators, sets and more, each in its own way. Otherwise it is linear, with sets. */
  hasExtensions: boolean;

  /** A relation with one term and no label is a bound, and not a row. */
  loneTermIsBound: boolean;
  /** A label with a relation and no terms gives another side to the row of that name. */
  labelAddsSide: boolean;
  /** A name that only a list or a set mentions is a variable. Otherwise it is skipped. */
  listingMakesVariable: boolean;
  /** The objective is a statement even when it has no terms, and so a model has at least that one. */
  hasEmptyObjective: boolean;
  /** People who write it by hand usually give every variable a bound or a type. */
  declaresByCustom: boolean;
  /** Words side by side in a row are terms that are added up. Otherwise they are a mistake. */
  addsAdjacentWords: boolean;
}
