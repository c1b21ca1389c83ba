// The declarations that close a model in lp_solve's language: `int x, y;` and the sets.
import { Section } from '../../dialects/headings';
import { Flag, Item } from '../items';
import { Gap, Token } from '../lexer';
import { meantNameEnd, takeOddName } from '../odd-names';
import { Phase, type Parser } from '../parser';
import { isLabel } from './statements';

export const DECLARATIONS: ReadonlyMap<string, Section> = new Map([
  ['int', Section.General],
  ['integer', Section.General],
  ['bin', Section.Binary],
  ['binary', Section.Binary],
  ['sec', Section.Semi],
  ['semi', Section.Semi],
  ['semis', Section.Semi],
  ['semi-continuous', Section.Semi],
  ['free', Section.Free],
  ['sos', Section.Sets],
  ['sos1', Section.Sets1],
  ['sos2', Section.Sets2],
]);
/** Declarations of other releases and formats. */
const LOOKALIKES = /^(sin|gin|gen|generals?|integers|binaries)$/;

export function takeDeclarationKeyword(parser: Parser): boolean {
  const { token } = parser;
  const section = DECLARATIONS.get(token.word) ?? (LOOKALIKES.test(token.word) ? Section.General : undefined);
  if (section === undefined) return false;
  const rest = token.text.slice(token.end, token.lineEnd(token.end, token.end + 300));
  const listsNames = /^:?\s+[a-z][^<>=]*(;|,\s*$)/i.test(rest);
  const isKnown = DECLARATIONS.has(token.word);
  const isInPlace = isKnown && token.gap === Gap.Margin && !isLabel(parser);
  if (!isInPlace && !(listsNames && parser.phase === Phase.Between && !/^:\s*\S+:/.test(rest))) return false;
  if (!isKnown) token.note('unknown-declaration');
  else if (token.gap !== Gap.Margin) token.note('indented-declaration');
  parser.enterSection(section, token.start, token.end, Flag.None, token.gap);
  token.next();
  if (section < Section.Sets) {
    parser.emit(Item.Mark, token.lastEnd, token.lastEnd);
    parser.phase = Phase.InList;
  } else if (token.is(Token.End)) token.note('set-without-members', token.lastStart, token.lastEnd);
  return true;
}

/** Each name is a statement of its own, as in a CPLEX-style list. */
export function parseListStep(parser: Parser): void {
  const { token } = parser;
  if (token.kind === Token.Semicolon) {
    parser.take(Item.Mark);
    return parser.endStatement();
  }
  if (token.kind !== Token.Name) return parser.reject('stray-in-declaration');
  const end = meantNameEnd(parser, 'list');
  if (end > token.end) takeOddName(parser, Item.Declared, token.start, end, 0, Flag.First);
  else parser.takeVariable(Item.Declared, token.start, 0, Flag.First);
  takeComma(parser);
}

export function parseSetStep(parser: Parser): void {
  const { token } = parser;
  if (token.kind === Token.Semicolon) {
    if (parser.phase !== Phase.InSet && parser.phase !== Phase.AfterTerm) parser.fail('stray-in-declaration');
    else if (parser.section === Section.Sets && parser.phase === Phase.InSet)
      parser.failAtLastToken('missing-set-order');
    parser.take(Item.Mark);
    return parser.endStatement();
  }
  if (token.kind === Token.Less && parser.section === Section.Sets && parser.phase === Phase.InSet)
    return takeOrder(parser);
  if (token.kind !== Token.Name) return parser.reject('stray-in-declaration');
  const weight = token.peekNext(() =>
    token.is(Token.Colon) ? token.peekNext(() => (token.is(Token.Number) ? token.value : -1)) : NaN,
  );
  if (weight < 0 && parser.phase === Phase.Between) {
    parser.emit(Item.Label, token.start, token.end, parser.labels.intern(token.units, token.start, token.end));
    token.next();
    return token.next();
  }
  parser.takeVariable(Item.Member, token.start, weight < 0 ? NaN : weight);
  parser.phase = Phase.InSet;
  if (weight >= 0) takePair(parser);
  takeComma(parser);
}

/** `<= 2`, or `<= 2:5` with a priority. */
function takeOrder(parser: Parser): void {
  const { token } = parser;
  const { start } = token;
  token.next();
  parser.phase = Phase.AfterTerm;
  if (!token.is(Token.Number)) return parser.fail('missing-right-side', start, token.lastEnd);
  if (token.value > 2) token.note('high-set-order', start);
  parser.emit(Item.SetType, start, token.end, -1, token.value);
  token.next();
  if (token.is(Token.Colon) && token.peekNext(() => token.is(Token.Number))) takePair(parser);
}

/** A colon and its number. */
function takePair(parser: Parser): void {
  parser.take(Item.Mark);
  parser.take(Item.Mark);
}

function takeComma(parser: Parser): void {
  const { token } = parser;
  if (!token.is(Token.Comma)) return;
  parser.take(Item.Mark);
  if (token.is(Token.Semicolon)) parser.failAtLastToken('stray-in-declaration');
}
