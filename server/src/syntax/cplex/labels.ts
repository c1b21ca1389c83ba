import type { Construct } from '../../dialects/constructs';
import { HEADINGS, isKeyword } from '../../dialects/headings';
import { Item } from '../items';
import { CR, Gap, isBlank, LF, Token, Trait } from '../lexer';
import { Phase, type Parser } from '../parser';
import { PASTED_PATTERN } from '../pasted';
import { headingAhead } from './headings';
import { noteHeadingStart } from './keyword-names';

/** How far along a line a label that is not one plain name may reach. */
export const LONGEST_LABEL = 300;
const COLON = 58;
/** Terms, or a row, before a label on their line. Only the strict dialect takes all of that for the label. */
const NO_LABEL = /\s[-+]|[-+]\s|[[(][^\])]*$|^[<>=]|[<>=].*[;/]|[<>=]\s*[-+]?([\d.]|inf)\S*\s+\S/i;

/** Labels that have none of the forms below, and none but brackets. */
const HARMLESS_LABEL = /^(?!inf|nan|s)[a-z]{1,50}[\d_(][\w(),.#]{0,200}$/i;
const INDEXED_LABEL = /^(?!inf|nan)[a-z_]\w{0,50}\[[\w,.]{0,200}\]$/i;

const LABEL_FORMS: [Construct, RegExp][] = [
  ['label-number', /^\d+(\.\d+)?$/],
  ['label-leading-digit', /^(?!\d+(\.\d+)?$)[\d.]/],
  ['label-blank', /\s/],
  ['label-colon', /:(?!\d+$)/],
  ['label-time', /:\d+$/],
  ['label-equals', /=(?!\s*\d)/],
  ['label-equation', /=\s*\d/],
  ['label-relation', /^[^=]*[<>][^=]*$/],
  ['label-operator', /^\S*[-+*^]\S*$/],
  ['label-brackets', /[[\]]/],
  ['label-slash', /\//],
  ['label-non-ascii', /[^\0-\x7f]/],
  ['label-long', /^.{256}/],
  ['label-inf', /^(inf|nan)/i],
];

/** The constructs that a label's spelling amounts to. */
export function labelForms(label: string): Construct[] {
  const forms = LABEL_FORMS.filter(([, pattern]) => pattern.test(label)).map(([construct]) => construct);
  return isKeyword(label.toLowerCase()) ? [...forms, 'label-keyword'] : forms;
}

/** Whether a colon follows the current token on its line. */
export function isBeforeColon({ token }: Parser): boolean {
  const at = token.skipBlanks(token.end);
  return (token.units[at] === COLON && token.units[at + 1] !== COLON) || token.units[at] === 0xff1a;
}

/** The end of the label that starts at the current token, or -1 if none does. */
export function labelEnd(parser: Parser): number {
  const { token } = parser;
  if (token.kind === Token.Name && isBeforeColon(parser)) return pastInnerColons(parser, token.end);
  if (!token.startsLine) return -1;
  const { units } = token;
  const limit = Math.min(token.start + LONGEST_LABEL, token.length);
  let at = token.start;
  for (; at < limit && units[at] !== COLON; at++) {
    const code = units[at];
    if (code === LF || code === CR || code === 92) break;
    // A colon within a name's brackets is not a label's.
    if (at === token.start && token.kind === Token.Name) at = token.end - 1;
  }
  token.lookAt(at + 1);
  if (units[at] !== COLON || units[at + 1] === COLON || at === token.start) return -1;
  const end = pastInnerColons(parser, at);
  const isTight = end === at && units[at + 1] > 32;
  at = end;
  while (isBlank(units[at - 1])) at--;
  if (parser.options.dialect.freeLabels) return at;
  const label = token.text.slice(token.start, at);
  return NO_LABEL.test(label) || (isTight && /^[\d.]+\s|[<>=]/.test(label)) ? -1 : at;
}

/** The end of a label such as `load_08:00:`, given that of its first part. */
function pastInnerColons({ token }: Parser, end: number): number {
  if (token.units[end] !== COLON || token.units[end + 1] <= 32) return end;
  return end + (/^(?::[^\s:<>]+)+(?=:(\s|$))/.exec(token.ahead(end, LONGEST_LABEL))?.[0].length ?? 0);
}

/** Whether the current token cannot belong to the statement before it. */
export function startsSomethingElse(parser: Parser): boolean {
  const { token } = parser;
  if (token.kind === Token.End) return true;
  if (!token.startsLine) return token.kind === Token.Name && isBeforeColon(parser);
  return labelEnd(parser) >= 0 || (token.word !== '' && headingAhead(parser) !== undefined);
}

/** Consumes a label that ends at `end`, with its colon. */
export function takeLabel(parser: Parser, end: number): void {
  const { token } = parser;
  const { start, word } = token;
  const isName = token.kind === Token.Name && token.end === end;
  if (isName) noteHeadingStart(parser);
  if (!isName || word || token.traits & Trait.Odd) noteLabelForms(parser, start, end);
  parser.emit(Item.Label, start, end, parser.labelAt(start, end));
  token.skipTo(end);
  if (token.gap !== Gap.Touching) token.note('spaced-label', start, end);
  token.next();
  if (token.gap === Gap.Touching && token.kind !== Token.End) token.note('tight-label', start, end);
  if (isName && token.startsLine && word.length > 3 && HEADINGS.has(word)) token.note('heading-colon', start, end);
}

/** Takes `c1::` for a label. `S1::` and `S2::` start a set instead. */
export function takeDoubledColon(parser: Parser): boolean {
  const { token } = parser;
  if (parser.phase !== Phase.Between || token.ahead(token.end, 2) !== '::' || /^s[12]$/i.test(token.spelling))
    return false;
  token.note('doubled-colon', token.end + 1, token.end + 2);
  takeLabel(parser, token.end);
  return true;
}

export function noteLabelForms({ token, options }: Parser, start: number, end: number): void {
  const label = token.text.slice(start, end);
  if (HARMLESS_LABEL.test(label) || (INDEXED_LABEL.test(label) && !token.wants('label-brackets'))) return;
  const pasted = options.dialect.freeLabels || options.isGenerated ? -1 : label.search(PASTED_PATTERN);
  if (pasted >= 0) token.note('name-pasted', start, end);
  for (const construct of labelForms(label)) token.note(construct, start, end);
}
