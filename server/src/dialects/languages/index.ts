// The two LP languages. Code that differs by language asks for the fact that makes it differ. What belongs to a later
// layer, such as the parser or the rules for names, is in a table there, keyed by `LanguageName`.
import { CPLEX_STYLE } from './cplex-style';
import type { Language, LanguageName } from './language';
import { LP_SOLVE_LANGUAGE } from './lp-solve';

export type { Language, LanguageName };

export const LANGUAGES: Readonly<Record<LanguageName, Language>> = { cplex: CPLEX_STYLE, lp_solve: LP_SOLVE_LANGUAGE };

export function languageOf({ language }: { language: LanguageName }): Language {
  return LANGUAGES[language];
}
