// Quadratic terms, between square brackets.
import { Section } from '../../dialects/headings';
import { Flag, Item } from '../items';
import { Gap, Token } from '../lexer';
import { Memory, Phase, type Parser } from '../parser';
import { noteKeywordName } from './keyword-names';
import { startsSomethingElse } from './labels';

/** The current token is `[`; `start` is that of the sign before it. */
export function openBracket(parser: Parser, start: number, isNegated: boolean, lacksOperator: boolean): void {
  const { token } = parser;
  const bracket = token.start;
  token.note(parser.section === Section.Objective ? 'quadratic-objective' : 'quadratic-row');
  if (lacksOperator) token.note('unsigned-bracket');
  if (isNegated) {
    token.note(parser.section === Section.Objective ? 'negated-bracket' : 'negated-row-bracket');
    parser.memory |= Memory.NegatedBracket;
  }
  parser.emit(Item.Mark, start, token.end);
  token.next();
  if (token.gap === Gap.Touching)
    token.note(token.is(Token.Name) ? 'bracket-touches-name' : 'tight-bracket', bracket, bracket + 1);
  parser.phase = Phase.BracketStart;
}

export function parseBracketStep(parser: Parser): void {
  const { token } = parser;
  if (token.kind === Token.CloseBracket) return closeBracket(parser);
  if (token.isRelation || (token.is(Token.Name) && startsSomethingElse(parser))) {
    parser.failAtLastToken('unclosed-quadratic');
    return leaveBracket(parser);
  }
  const { start } = token;
  if (!token.isSign && !token.is(Token.Number) && !token.is(Token.Name)) return parser.reject('unexpected');
  if (!token.isSign && parser.phase === Phase.InBracket) parser.fail('missing-operator');
  let coefficient = parser.takeSigns() * (parser.remembers(Memory.NegatedBracket) ? -1 : 1);
  if (token.is(Token.Number)) coefficient *= parser.takeNumber(false);
  if (token.is(Token.Times)) parser.reject('times');
  parser.phase = Phase.InBracket;
  if (!token.is(Token.Name) || startsSomethingElse(parser)) return parser.fail('missing-term', start, token.lastEnd);
  if (token.word) noteKeywordName(parser, 'coefficient');
  const after = token.peekNext(() => (token.is(Token.Name) && startsSomethingElse(parser) ? Token.End : token.kind));
  if (after === Token.Caret) parseSquare(parser, start, coefficient);
  else if (after === Token.Times || after === Token.Name) parseProduct(parser, start, coefficient);
  else {
    // A bracket typed into a long linear expression must not turn all the rest of it into mistakes.
    parser.takeVariable(Item.Term, start, coefficient);
    const end = token.lastEnd;
    const closesSoon = /^[^[<>=:]*\]/.test(token.ahead(token.start, 300).replace(/\w\[[^\s\]]*\]/g, ''));
    parser.fail(closesSoon ? 'linear-in-brackets' : 'unclosed-quadratic', start, end);
    if (!closesSoon) leaveBracket(parser);
  }
}

function parseSquare(parser: Parser, start: number, coefficient: number): void {
  const { token } = parser;
  parser.takeVariable(Item.Factor, start, coefficient, Flag.Twofold);
  const caret = token.start;
  token.next();
  if (!token.is(Token.Number)) return parser.fail('bad-power', start, token.lastEnd);
  if (token.value !== 2) parser.fail('bad-power', start);
  else if (token.gap !== Gap.Touching) token.note('spaced-power', caret);
  parser.emit(Item.Mark, caret, token.end);
  token.next();
}

function parseProduct(parser: Parser, start: number, coefficient: number): void {
  const { token } = parser;
  parser.takeVariable(Item.Factor, start, coefficient);
  if (token.is(Token.Times)) {
    const { start: star, gap } = token;
    token.next();
    if (gap === Gap.Touching || token.gap === Gap.Touching) token.note('tight-product', star, star + 1);
  } else token.note('implied-product', start);
  if (token.is(Token.Name) && !startsSomethingElse(parser)) parser.takeVariable(Item.SecondFactor);
  else return parser.failAtLastToken('missing-term');
  if (token.is(Token.CloseBracket) && token.gap === Gap.Touching) token.note('bracket-touches-name');
}

function closeBracket(parser: Parser): void {
  const { token } = parser;
  const { start, end } = token;
  if (token.gap === Gap.Touching) token.note('tight-bracket');
  token.next();
  let factor = 1;
  if (token.kind === Token.Slash) {
    token.next();
    if (token.is(Token.Number) && token.value === 2) {
      factor = 0.5;
      if (parser.section !== Section.Objective) token.note('halved-row', start);
      token.next();
    } else parser.failAtLastToken('unexpected');
  } else if (parser.section === Section.Objective) token.note('unhalved-objective', start, end);
  parser.emit(Item.BracketEnd, start, token.lastEnd, -1, factor);
  leaveBracket(parser);
}

function leaveBracket(parser: Parser): void {
  parser.memory &= ~Memory.NegatedBracket;
  parser.phase = Phase.AfterTerm;
}
