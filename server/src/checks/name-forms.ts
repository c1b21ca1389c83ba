// The constructs that the spelling of a variable's name amounts to.
import type { Construct } from '../dialects/constructs';
import type { LanguageName } from '../dialects/languages';
import { PASTED_PATTERN } from '../syntax/pasted';

export type NameForm = [Construct, RegExp];

const DIVISION = /^[a-z]\w*\/[\d.]+$/i;

/** Of several that a reader minds equally, the first is reported. */
export const NAME_FORMS: Record<LanguageName, NameForm[]> = {
  cplex: [
    ['name-pasted', PASTED_PATTERN],
    ['name-open-parenthesis', /^\([^)]*$/],
    ['name-colon', /:/],
    ['name-equals', /=/],
    ['name-operator', /[*^<>]/],
    ['name-offset', /[-+]\d/],
    ['name-sum', /[-+]\D/],
    ['name-brackets', /[[\]]/],
    ['name-leading-slash', /^\//],
    ['name-slash', /\//],
    ['name-division', DIVISION],
    ['name-bar', /\|/],
    ['name-non-ascii', /^(?![^\0-\x7f]*[a-z][\0-\x7f]*[^\0-\x7f]*$).*[^\0-\x7f]/i],
    ['name-non-ascii-end', /^(?=.*[^\0-\x7f])[^\0-\x7f]*[a-z][\0-\x7f]*[^\0-\x7f]*$/i],
    ['name-leading-dot', /^\./],
    ['name-leading-punctuation', /^[({,]/],
    ['name-leading-semicolon', /^;/],
    ['name-trailing-punctuation', /^[^,;]+[,;]$/],
    ['name-quoted', /^".*"$/],
    ['name-exponent', /^e\d/i],
    ['name-e', /^e([e.]|$)/i],
    ['name-inf', /^inf/i],
    ['name-nan', /^nan/i],
    ['name-over-255', /^.{256}/],
    ['name-of-255', /^.{255}$/],
    ['name-over-100', /^.{101}/],
  ],
  lp_solve: [
    ['name-colon', /:/],
    ['name-equals', /=/],
    ['name-comma', /,/],
    ['name-character', /[^-\s\w[\]{}/.&#$%~'@^<>]/],
    ['name-blank', /\s/],
    ['name-sum', /-/],
    ['name-division', DIVISION],
  ],
};

export function nameForms(name: string): Construct[] {
  return NAME_FORMS.cplex.filter(([, pattern]) => pattern.test(name)).map(([construct]) => construct);
}
