// Variables and labels that some reader takes for a keyword. What comes of that depends on where they stand.
import { reads, reservesHeading } from '../../dialects';
import type { Construct } from '../../dialects/constructs';
import { HEADINGS, isKeyword, isRowSection, isTypeSection, Section } from '../../dialects/headings';
import { Gap } from '../lexer';
import type { Parser } from '../parser';

/** Keeps the parser's state small, whatever the file does. */
const LONGEST_KEYWORD_NAMES = 200;
/** A reader that lets headings be cut short takes the first of these that a word is the start of. */
const SHORTENED_HEADINGS =
  'minimize|minimum|maximize|maximum|subject|st.|s.t.|bounds|generals|integers|binary|binaries|end'.split('|');

/** To be called for each variable whose token has a `word`. */
export function noteKeywordName(parser: Parser, follows?: 'sign' | 'coefficient'): void {
  const { token } = parser;
  const { word } = token;
  noteHeadingStart(parser);
  if (!isKeyword(word)) return;
  token.note(placeOf(parser, follows));
  if (parser.section === Section.Bounds && token.peekNext(() => token.word === 'free'))
    token.note('keyword-before-free');
  const isRemembered = HEADINGS.has(word) && (indentsNames(parser) || !reservesHeading(parser.options.dialect, word));
  if (
    isRemembered &&
    !parser.keywordNames.includes(` ${token.spelling} `) &&
    parser.keywordNames.length < LONGEST_KEYWORD_NAMES
  )
    parser.keywordNames += ` ${token.spelling} `;
}

/** Whether the current token, which is spelt like a heading, is a variable from above. */
export function isNameHere(parser: Parser): boolean {
  const { token, keywordNames, options } = parser;
  if (!keywordNames.includes(` ${token.spelling} `)) return false;
  return token.gap !== Gap.Margin || !reservesHeading(options.dialect, token.word);
}

/** Whether headings stand in the first column, so that any other word is a name. */
function indentsNames({ options }: Parser): boolean {
  return options.isGenerated || !reads(options.dialect, 'indented-heading');
}

export function noteHeadingStart({ token, section }: Parser): void {
  if (token.gap !== Gap.Margin || !token.word || !token.watches('heading-start')) return;
  const heading = SHORTENED_HEADINGS.find((each) => each.startsWith(token.word));
  // `subject` counts only with its `to`.
  if (!heading || heading === 'subject') return;
  const staysInLists = isTypeSection(section) && isTypeSection(HEADINGS.get(heading)?.section ?? Section.End);
  token.note(staysInLists ? 'heading-start-in-list' : 'heading-start');
}

function placeOf({ token, section }: Parser, follows?: 'sign' | 'coefficient'): Construct {
  const { startsLine } = token;
  if (isRowSection(section) && startsLine) return follows === 'sign' ? 'keyword-continues-row' : 'keyword-starts-line';
  if (isRowSection(section))
    return follows === 'sign' ? 'keyword-name' : follows ? 'keyword-after-coefficient' : 'keyword-after-label';
  if (isTypeSection(section)) return startsLine ? 'keyword-starts-list-line' : 'keyword-in-list';
  if (section === Section.Bounds) return startsLine ? 'keyword-starts-bound' : 'keyword-in-bound';
  if (section !== Section.Objective) return 'keyword-in-set';
  if (startsLine) return 'keyword-starts-objective';
  if (follows === 'sign') return 'keyword-added-to-objective';
  return token.peekNext(() => token.startsLine && !token.isSign) ? 'keyword-ends-objective' : 'keyword-in-objective';
}
