// One term of a linear expression.
import { Section } from '../../dialects/headings';
import { Flag, Item } from '../items';
import { Gap, Token, Trait } from '../lexer';
import { meantNameEnd, takeOddName } from '../odd-names';
import { Phase, type Parser } from '../parser';
import { openFormula } from './functions';
import { endNameInGroup, openGroup } from './groups';
import { headingAhead } from './headings';
import { noteKeywordName } from './keyword-names';
import { isBeforeColon, startsSomethingElse } from './labels';
import { openBracket } from './quadratic';

const TINY = 1e-9;
const LARGE = 1e15;

/** `flags` is `Flag.Right` for a term on the right of a row. */
export function parseTerm(parser: Parser, flags = Flag.None): void {
  const { token } = parser;
  const { start, end: firstEnd } = token;
  const isSigned = token.isSign;
  const lacksOperator = !isSigned && parser.phase === Phase.AfterTerm;
  let coefficient = (isSigned ? takeOperator(parser) : 1) * (flags ? -1 : 1);

  if (token.kind === Token.OpenBracket) return openBracket(parser, start, coefficient < 0, lacksOperator);
  if (openGroup(parser)) return;
  const isValue = token.kind === Token.Name || token.kind === Token.Number || token.kind === Token.OpenBrace;
  if (!isValue || (isSigned && token.kind === Token.Name && startsSomethingElse(parser) && !isOddName(parser))) {
    return failTerm(parser, start, isSigned);
  }
  if (lacksOperator) parser.fail('missing-operator', start, firstEnd);

  const hasNumber = token.kind === Token.Number || (token.word !== '' && isWordForNumber(parser));
  if (hasNumber) {
    coefficient *= takeCoefficient(parser);
    if (openGroup(parser)) return;
    if (!token.is(Token.OpenBrace) && (!token.is(Token.Name) || (endsBeforeName(parser) && !isOddName(parser)))) {
      return finishConstant(parser, start, coefficient, flags);
    }
  }
  if (token.kind === Token.OpenBrace) return openFormula(parser, start);
  if (hasNumber) noteCoefficient(parser, start, Math.abs(coefficient));
  const end = flags || parser.depth ? token.end : meantNameEnd(parser, placeOfTerm(parser));
  if (end > token.end) takeOddName(parser, Item.Term, start, end, coefficient, flags);
  else {
    if (token.word) noteKeywordName(parser, hasNumber ? 'coefficient' : isSigned ? 'sign' : undefined);
    takePlainName(parser, start, coefficient, flags);
  }
  parser.phase = Phase.AfterTerm;
  if (token.is(Token.Times) || token.is(Token.Caret)) skipProduct(parser);
}

/** Whether a name that looks like a label is a variable with a colon in it. */
export function isOddName(parser: Parser): boolean {
  return isBeforeColon(parser) && meantNameEnd(parser, placeOfTerm(parser)) > parser.token.end;
}

/** Consumes the term's name, without a `)` or a `;` that the lexer took for part of it. */
function takePlainName(parser: Parser, start: number, coefficient: number, flags: Flag): void {
  const { token } = parser;
  if (parser.depth) endNameInGroup(parser);
  const hasSemicolon = (token.traits & Trait.Odd) !== 0 && endsObjectiveWithSemicolon(parser);
  if (hasSemicolon) token.end--;
  parser.takeVariable(Item.Term, start, coefficient, flags);
  if (!hasSemicolon) return;
  token.note('objective-semicolon');
  parser.take(Item.Mark);
}

/** `y;` at the end of a line: a habit from lp_solve's language, and no part of the name. */
function endsObjectiveWithSemicolon({ token, section, options }: Parser): boolean {
  if (section !== Section.Objective || options.isGenerated || !/^[^;]+;$/.test(token.spelling)) return false;
  return token.peekNext(() => token.startsLine && !token.isSign);
}

function placeOfTerm({ token }: Parser): 'term' | 'first-term' {
  return token.startsLine ? 'first-term' : 'term';
}

/** Consumes the signs before a term, and gives their product. */
function takeOperator(parser: Parser): number {
  const { token } = parser;
  const { start, end, kind } = token;
  const touches = token.gap === Gap.Touching && !(token.traits & Trait.Pasted) && parser.phase === Phase.AfterTerm;
  const isFirst = parser.phase === Phase.Between || (parser.phase === Phase.Started && !token.startsLine);
  let sign = kind === Token.Minus ? -1 : 1;
  token.next();
  if (isFirst && token.kind === Token.Number && token.startsLine) token.note('first-sign-ends-line', start, end);
  if (touches) {
    const isWhole = token.kind === Token.Name || (token.kind === Token.Number && token.units[token.end] > 64);
    const joinsTerms = isWhole && token.gap === Gap.Touching;
    token.note(joinsTerms ? (kind === Token.Minus ? 'tight-minus' : 'tight-plus') : 'tight-sign', start, end);
  }
  if (token.isSign) {
    sign *= parser.takeSigns();
    const [tight, spaced] = token.is(Token.Number)
      ? (['signed-coefficient', 'two-signs'] as const)
      : (['signed-name', 'two-signs-name'] as const);
    token.note(token.gap === Gap.Touching ? tight : spaced, start, token.lastEnd);
    if (parser.phase !== Phase.AfterTerm) token.note('first-two-signs', start, token.lastEnd);
  }
  return sign;
}

/** Consumes a number in any form that a coefficient or a bound is seen in. */
export function takeMagnitude(parser: Parser, isCoefficient: boolean): number {
  const { token } = parser;
  const { start } = token;
  const value = parser.takeNumber(isCoefficient);
  if (token.kind !== Token.Slash || !token.peekNext(() => token.is(Token.Number) && token.value !== 0)) return value;
  token.next();
  token.note('fraction', start, token.end);
  return value / parser.takeNumber(false);
}

export function isInfinity({ token }: Parser): boolean {
  return token.word === 'inf' || token.word === 'infinity';
}

/** `nan x` and `inf x`: what a program prints for a coefficient that it failed to compute. */
function isWordForNumber(parser: Parser): boolean {
  const { token } = parser;
  if (token.word !== 'nan' && !isInfinity(parser)) return false;
  return token.peekNext(() => token.kind === Token.Name && !token.startsLine);
}

/** Consumes a coefficient, and any `*` after it. */
function takeCoefficient(parser: Parser): number {
  const { token } = parser;
  let value: number;
  if (token.kind === Token.Name) {
    value = token.word === 'nan' ? NaN : Infinity;
    parser.reject(token.word === 'nan' ? 'nan-coefficient' : 'infinite-coefficient');
  } else {
    if (token.units[token.start] === 46) token.note('leading-point');
    value = takeMagnitude(parser, true);
  }
  while (token.kind === Token.Number && !token.startsLine) {
    const nameEnd = token.peekNext(() => (token.is(Token.Name) && token.gap === Gap.Touching ? token.end : 0));
    parser.fail(nameEnd ? 'name-leading-digit' : 'two-numbers', token.start, nameEnd || token.end);
    token.next();
  }
  if (token.kind === Token.Times) {
    const { start, end, gap } = token;
    token.next();
    if (!token.is(Token.OpenBrace)) parser.fail(gap === Gap.Touching ? 'tight-times' : 'times', start, end);
  }
  return value;
}

/** Whether the name after a number begins something else, which leaves the number a constant. */
function endsBeforeName(parser: Parser): boolean {
  const { token } = parser;
  if (startsSomethingElse(parser)) return true;
  return token.word !== '' && parser.section === Section.Objective && (headingAhead(parser)?.end ?? 0) > token.end;
}

/** No reader has anything against a coefficient of this size. */
export function isOrdinaryCoefficient(magnitude: number): boolean {
  return (magnitude > TINY && magnitude < LARGE) || magnitude === 0;
}

function noteCoefficient({ token, section }: Parser, start: number, magnitude: number): void {
  if (token.gap === Gap.Touching && token.units[token.start - 1] !== 42) {
    const isExponent = /e/i.test(token.text.slice(token.lastStart, token.lastEnd));
    const startsWithE = (token.units[token.start] | 32) === 101;
    const plain = token.units[token.start - 1] === 46 ? 'tight-point' : 'tight-coefficient';
    token.note(isExponent ? 'tight-exponent' : startsWithE ? 'tight-e' : plain, token.lastStart);
  }
  if (section === Section.Objective) {
    if (magnitude >= 1e20 && magnitude < Infinity) token.note('huge-cost', start);
  } else if (magnitude >= LARGE && magnitude < Infinity)
    token.note(magnitude >= 1e20 ? 'huge-coefficient' : 'large-coefficient', start);
  if (magnitude <= TINY && magnitude > 0)
    token.note(magnitude <= 1e-12 ? 'minute-coefficient' : 'tiny-coefficient', start);
}

function finishConstant(parser: Parser, start: number, value: number, flags: Flag): void {
  const { token } = parser;
  parser.emit(Item.Constant, start, token.lastEnd, -1, value, flags);
  parser.phase = Phase.AfterTerm;
  if (token.kind === Token.OpenParenthesis) return;
  if (parser.section !== Section.Objective) {
    const construct = value === 0 ? 'left-zero' : value < 0 ? 'left-negative-constant' : 'left-constant';
    if (!flags && (token.isSign || token.isRelation)) token.note(construct, start, token.lastEnd);
  } else if (token.isSign) {
    token.note(value < 0 ? 'objective-inner-negative-constant' : 'objective-inner-constant', start, token.lastEnd);
  } else token.note(value < 0 ? 'objective-negative-constant' : 'objective-constant', start, token.lastEnd);
}

function failTerm(parser: Parser, start: number, isSigned: boolean): void {
  const { token } = parser;
  if (token.kind === Token.OpenParenthesis || token.kind === Token.CloseParenthesis) {
    const opens = token.kind === Token.OpenParenthesis;
    parser.reject('parenthesis');
    if (opens) parser.phase = Phase.Started;
  } else if (isSigned && (token.isRelation || startsSomethingElse(parser))) {
    const inRow = token.isRelation || token.startsLine ? 'missing-term' : 'label-in-row';
    parser.fail(parser.section === Section.Objective ? 'objective-missing-term' : inRow, start, token.lastEnd);
    parser.phase = Phase.AfterTerm;
  } else if (token.kind === Token.Semicolon && parser.section === Section.Objective) {
    token.note('semicolon');
    parser.take(Item.Mark);
  } else {
    const { phase } = parser;
    parser.reject(token.kind === Token.Colon && phase === Phase.Between ? 'empty-label' : 'unexpected');
    // A stray character between two rows is no start of a row.
    if (phase === Phase.Between && token.startsLine) parser.endStatement();
  }
}

/** `x * y` or `x ^ 2` outside brackets. */
function skipProduct(parser: Parser): void {
  const { token } = parser;
  const start = token.lastStart;
  token.next();
  if (!token.startsLine && token.is(Token.Name) && !(token.traits & Trait.Pasted)) parser.takeVariable(Item.Reference);
  else if (!token.startsLine && token.is(Token.Number)) token.next();
  parser.fail('product', start, token.lastEnd);
}
