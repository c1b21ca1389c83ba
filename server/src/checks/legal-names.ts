// Which names a dialect can carry, and how to make one that it can.
import { reads } from '../dialects';
import { CONSTRUCTS, type Construct } from '../dialects/constructs';
import type { Dialect } from '../dialects/dialect';
import { isKeyword, resemblesHeading } from '../dialects/headings';
import type { LanguageName } from '../dialects/languages';
import { labelForms } from '../syntax/cplex/labels';
import { CplexLexer, Mode } from '../syntax/cplex/lexer';
import { Gap, Token } from '../syntax/lexer';
import { DECLARATIONS } from '../syntax/lp-solve/declarations';
import { LP_SOLVE_NAME } from '../syntax/lp-solve/lexer';
import { SENSE } from '../syntax/lp-solve/statements';
import { PASTED_PATTERN } from '../syntax/pasted';
import { quote } from '../text/wording';
import { nameForms } from './name-forms';
import { TextWindow } from '../text/window';

export type NameKind = 'variable' | 'label';

/** Leaves room for a number, under the shortest limit of any reader. */
const LONGEST_STEM = 90;
const window = new TextWindow();
const lexer = new CplexLexer(new Set(), false, []);

const NAME_RULES: Record<LanguageName, typeof whyIllegal> = {
  cplex: whyIllegalInCplexStyle,
  lp_solve: (_, name) => whyIllegalInLpSolve(name),
};

/** Why `name` is not safe wherever a name of this kind can stand, or nothing if it is. */
export function whyIllegal(dialect: Dialect, name: string, kind: NameKind): string | undefined {
  return name ? NAME_RULES[dialect.language](dialect, name, kind) : 'A name cannot be empty.';
}

function whyIllegalInLpSolve(name: string): string | undefined {
  const word = name.toLowerCase();
  if (DECLARATIONS.has(word) || SENSE.test(word) || /^(inf|infinity|sin)$/.test(word))
    return `${quote(name)} is a keyword.`;
  const isLegal = LP_SOLVE_NAME.test(name) && !/\/[/*]/.test(name);
  return isLegal
    ? undefined
    : `${quote(name)} is not a name: it must be a letter followed by letters, digits or any of _[]{}/.&#$%~'@^.`;
}

function whyIllegalInCplexStyle(dialect: Dialect, name: string, kind: NameKind): string | undefined {
  const word = name.toLowerCase();
  if (isKeyword(word) && (kind === 'variable' || !/^s[12]$/.test(word))) return `${quote(name)} is a keyword.`;
  if (kind === 'variable' && !isOneName(name)) {
    return `${quote(name)} is not a name: a name has no blank, operator or colon, and does not start with a digit.`;
  }
  if (
    kind === 'label' &&
    (/^\s|\s$|[:\\\p{Cc}]/u.test(name) || PASTED_PATTERN.test(name) || !(dialect.freeLabels || isOneName(`_${name}`)))
  ) {
    return `${quote(name)} is not a label: it would not be read as one word.`;
  }
  const forms: Construct[] = kind === 'label' ? labelForms(name) : nameForms(name);
  if (kind === 'variable' && word.startsWith('nan')) forms.push('bound-nan');
  const form = forms.find((construct) => !reads(dialect, construct, word));
  return (
    form &&
    `${CONSTRUCTS[form].problem.replace('{}', () => quote(name)).replace('{character}', 'a pasted symbol')}, which ${dialect.title} does not take.`
  );
}

/** A legal name like `wanted` that `isTaken` does not claim. */
export class NameMaker {
  private readonly made = new Set<string>();
  /** The next number to try after each stem, which keeps many clashes on one stem linear. */
  private readonly counters = new Map<string, number>();

  constructor(
    private readonly dialect: Dialect,
    private readonly kind: NameKind,
    private readonly isTaken: (name: string) => boolean,
  ) {}

  make(wanted: string): string {
    const isFit = (name: string): boolean =>
      !whyIllegal(this.dialect, name, this.kind) && (this.kind === 'label' || !resemblesHeading(name));
    const plain = wanted
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/\W+/g, '_')
      .replace(/^_|_$/g, '')
      .slice(0, LONGEST_STEM);
    const rounded = wanted.replaceAll('[', '(').replaceAll(']', ')');
    const stem = [wanted, rounded, plain].find(isFit) ?? `${this.kind === 'label' ? 'r' : 'v'}_${plain}`;
    let name = stem;
    while (this.made.has(name) || this.isTaken(name) || !isFit(name)) {
      const number = (this.counters.get(stem) ?? 1) + 1;
      this.counters.set(stem, number);
      name = isFit(`${stem}_${number}`) ? `${stem}_${number}` : `v_${plain}_${number}`;
    }
    this.made.add(name);
    return name;
  }
}

function isOneName(text: string): boolean {
  window.loadText(text);
  return [Mode.Expression, Mode.Punctuation].every((mode) => {
    lexer.mode = mode;
    lexer.load(window, Gap.Margin, false);
    return lexer.is(Token.Name) && lexer.start === 0 && lexer.end === text.length;
  });
}
