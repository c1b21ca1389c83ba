// Parentheses round terms. Readers take them for parts of names; here the group is one mistake, and its names are kept.
import { Item } from '../items';
import { Token } from '../lexer';
import { Phase, type Parser } from '../parser';

const OPEN = 40;
const CLOSE = 41;
const LONGEST_GROUP = 4096;

/** Whether the current token starts with a `(` that holds terms. If so, that has been reported and consumed. */
export function openGroup(parser: Parser): boolean {
  const { token } = parser;
  if (token.units[token.start] !== OPEN) return false;
  const isLone = token.kind === Token.OpenParenthesis;
  if (!isLone && (parser.options.isGenerated || /^\([^-+]*\)/.test(token.spelling))) return false;
  if (!/^[^<>=:]*\)/.test(token.ahead(token.start, LONGEST_GROUP))) return false;
  if (parser.depth++) parser.emit(Item.Broken, token.start, token.start + 1);
  else parser.fail(isLone ? 'parenthesis' : 'grouping', token.start, token.start + 1);
  token.skipTo(token.start + 1);
  parser.phase = Phase.Started;
  return true;
}

/** Whether the current token starts with the `)` of an open group. If so, that has been consumed. */
export function closeGroup(parser: Parser): boolean {
  const { token } = parser;
  if (!parser.depth || token.units[token.start] !== CLOSE) return false;
  parser.depth--;
  parser.emit(Item.Broken, token.start, token.start + 1);
  token.skipTo(token.start + 1);
  parser.phase = Phase.AfterTerm;
  return true;
}

/** Ends the current token, a name, before any `)` that it did not open. */
export function endNameInGroup({ token }: Parser): void {
  let depth = 0;
  for (let at = token.start + 1; at < token.end; at++) {
    if (token.units[at] === OPEN) depth++;
    else if (token.units[at] === CLOSE && !depth--) token.end = at;
  }
}
