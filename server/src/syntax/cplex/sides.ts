// Relations in rows, and what stands beyond them.
import type { Construct } from '../../dialects/constructs';
import { Section } from '../../dialects/headings';
import { Flag, Item } from '../items';
import { Gap, Token } from '../lexer';
import { Phase, sideFlags, type Parser } from '../parser';
import { headingAhead, lineFrom } from './headings';
import { labelEnd, startsSomethingElse } from './labels';
import { isInfinity, parseTerm, takeMagnitude } from './terms';

/** How far to look for the second relation of a two-sided row. A longer row is taken to have one. */
const LONGEST_RANGE = 4096;
/** So that a relation typed into a very long line does not turn all the rest of it round. */
const MOST_RIGHT_TERMS = 64;

/** Consumes a relation in any spelling, and gives its kind. `tight` is the construct for one without blanks. */
export function takeRelation(parser: Parser, tight: Construct, reversed: Construct): Token {
  const { token } = parser;
  const { start, gap, units } = token;
  let { kind, end } = token;
  const first = units[start];
  token.next();
  if (first === 33) parser.fail(parser.section === Section.Bounds ? 'bound-not-equal' : 'not-equal', start, end);
  else if (end - start === 2) {
    if (first === 61) token.note(kind === Token.Equal ? 'double-equal' : reversed, start, end);
  } else if (
    token.isRelation &&
    token.end - token.start === 1 &&
    token.gap === Gap.Blank &&
    (kind === Token.Equal) !== token.is(Token.Equal)
  ) {
    if (kind === Token.Equal) kind = token.kind;
    end = token.end;
    token.note('split-relation', start, end);
    token.next();
  } else if (first === 60 || first === 62)
    token.note(parser.section === Section.Bounds ? 'bound-bare-relation' : 'bare-relation', start, end);
  if (gap === Gap.Touching || (token.gap === Gap.Touching && token.kind !== Token.End)) token.note(tight, start, end);
  return kind;
}

/** Whether the tokens ahead are signs and a number or infinity, followed by something that passes `test`. */
export function isValueAhead(parser: Parser, test: () => boolean): boolean {
  const { token } = parser;
  return token.peek(() => {
    parser.takeSigns();
    if (token.kind !== Token.Number && !isInfinity(parser)) return false;
    token.next();
    if (token.is(Token.Slash)) token.skipTo(token.peekNext(() => token.end));
    return test();
  });
}

/** Consumes signs and a number or infinity. `detached` is the construct for a blank after the sign. */
export function takeValue(parser: Parser, detached: Construct): number {
  const { token } = parser;
  const { start, isSign } = token;
  const sign = parser.takeSigns();
  if (isSign && token.lastStart > start)
    token.note(parser.section === Section.Bounds ? 'bound-two-signs' : 'side-two-signs', start, token.lastEnd);
  if (token.start > start && token.gap !== Gap.Touching) token.note(detached, start);
  if (token.kind === Token.Number) return sign * takeMagnitude(parser, false);
  token.next();
  return sign * Infinity;
}

/** Whether a row opens with a number and a relation, and has a second relation later. */
export function isRangeAhead(parser: Parser): boolean {
  const { token } = parser;
  if (!mayBeValueAndRelation(parser)) return false;
  return isValueAhead(parser, () => {
    if (!token.isRelation) return false;
    token.next();
    if (isValueAhead(parser, () => token.startsLine)) return false;
    const ahead = token.ahead(token.start, LONGEST_RANGE);
    const row = ahead.replace(/\\.*/g, '').split(/(?<![-+\s])\s*[\r\n]\s*(?![-+<>=\s])/, 1)[0];
    return /[<>=]/.test(row) || (ahead.length === LONGEST_RANGE && row.length > LONGEST_RANGE / 2);
  });
}

export function parseLeadingSide(parser: Parser): void {
  const { token } = parser;
  const { start } = token;
  const value = takeValue(parser, 'detached-sign');
  const relation = takeRelation(parser, 'tight-relation', 'reversed-relation');
  const end = token.lastEnd;
  const hasCoefficient = isValueAhead(parser, () => true);
  const unsigned = hasCoefficient ? 'range-before-coefficient' : 'range';
  token.note(
    token.isSign ? (hasCoefficient ? 'range-before-signed-coefficient' : 'range-before-sign') : unsigned,
    start,
    end,
  );
  parser.emit(Item.Side, start, end, -1, value, sideFlags(relation, true));
}

/** `b = 1 ->`, if that is what follows. */
export function takeIndicator(parser: Parser): boolean {
  const { token } = parser;
  const [value, arrow] = token.peek((): [number, Token] => {
    token.next();
    if (!token.is(Token.Equal)) return [0, Token.End];
    token.next();
    return token.is(Token.Number) ? [token.value, token.peekNext(() => token.kind)] : [0, Token.End];
  });
  if (arrow !== Token.Arrow && arrow !== Token.DoubleArrow) return false;
  const { start } = token;
  parser.takeVariable(Item.Condition, start, value, arrow === Token.Arrow ? Flag.None : Flag.Twofold);
  const markStart = token.start;
  takeRelation(parser, 'tight-condition', 'reversed-relation');
  token.next();
  if (value !== 0 && value !== 1) parser.fail('indicator-value', start, token.lastEnd);
  token.note(arrow === Token.Arrow ? 'indicator' : 'equivalence');
  parser.emit(Item.Mark, markStart, token.end);
  token.next();
  return true;
}

/** The relation that ends a row, with its right-hand side. */
export function parseRightSide(parser: Parser): void {
  const { token } = parser;
  const { start } = token;
  const isTermless = parser.phase !== Phase.AfterTerm;
  const flags = sideFlags(takeRelation(parser, 'tight-relation', 'reversed-relation'), false);
  const relationEnd = token.lastEnd;
  if (isTermless) token.note('termless-row', start, relationEnd);

  if (flags === (Flag.Lower | Flag.Upper) && /^s\d+$/.test(token.word) && !startsSomethingElse(parser)) {
    const order = Number(token.word.slice(1));
    if (order === 1 || order === 2) token.note('set-row', start);
    else parser.fail('set-row-order');
    parser.emit(Item.SetType, start, token.end, -1, order);
    token.next();
  } else if (isPlainRightSide(parser)) {
    const valueStart = token.start;
    const value = takeValue(parser, 'detached-sign');
    if (token.units[token.lastStart] > 57 && token.units[token.lastStart] < 128)
      token.note('infinite-right-side', valueStart, token.lastEnd);
    if ((value >= 1e20 && flags & Flag.Lower) || (value <= -1e20 && flags & Flag.Upper))
      token.note('impossible-right-side', valueStart, token.lastEnd);
    parser.emit(Item.Side, start, token.lastEnd, -1, value, flags);
  } else if (token.startsLine || startsSomethingElse(parser)) {
    parser.fail(headingAhead(parser) ? 'missing-last-right-side' : 'missing-right-side', start, relationEnd);
  } else {
    parser.emit(Item.Side, start, relationEnd, -1, 0, flags);
    parseRightTerms(parser);
  }
  finishRow(parser);
}

/** A quick look at the characters, which spares nearly every row the look at its tokens. */
function mayBeValueAndRelation({ token }: Parser): boolean {
  if (token.kind === Token.Name) return token.word.startsWith('inf');
  const { units } = token;
  let at = token.isSign ? token.skipBlanks(token.end) : token.start;
  while (units[at] >= 46 && units[at] <= 57) at++;
  at = token.skipBlanks(at);
  const code = units[at] | 32;
  return code === 101 || code === 105 || code < 97 || code > 122;
}

/** Whether one number is all of the right-hand side. */
function isPlainRightSide(parser: Parser): boolean {
  const { token } = parser;
  const after = token.units[token.end];
  if (token.kind === Token.Number && (after === 10 || after === 13)) return !token.startsLine || labelEnd(parser) < 0;
  const isOnNextLine = token.startsLine;
  return isValueAhead(parser, () => {
    if (token.startsLine || token.is(Token.Semicolon) || token.isRelation) return true;
    if (startsSomethingElse(parser) || (token.word !== '' && headingAhead(parser))) return true;
    // On a line of its own, it is the first coefficient of the next row.
    return !isOnNextLine && /[<>=]/.test(lineFrom(parser, token.start));
  });
}

function parseRightTerms(parser: Parser): void {
  const { token } = parser;
  const { start, word } = token;
  const startsWithNumber = isValueAhead(parser, () => true);
  parser.phase = Phase.Started;
  // The terms' own oddities are beside the point.
  const noteCount = token.notes.length;
  for (let terms = 0; terms < MOST_RIGHT_TERMS; terms++) {
    if (!token.isSign && !token.is(Token.Name) && !token.is(Token.Number)) break;
    parseTerm(parser, Flag.Right);
    if (token.startsLine || !token.isSign || (parser.phase as Phase) !== Phase.AfterTerm) break;
  }
  if (token.start === start) return parser.reject('unexpected');
  token.notes.length = noteCount;
  const isLast = token.is(Token.End) || headingAhead(parser);
  const several = isLast
    ? 'right-terms'
    : labelEnd(parser) >= 0
      ? 'right-terms-before-label'
      : 'right-terms-before-row';
  const construct = startsWithNumber ? several : word === 'nan' ? 'nan-coefficient' : 'variable-right';
  token.note(construct, start, token.lastEnd);
  parser.emit(Item.Broken, start, token.lastEnd);
}

/** Deals with whatever else is on the line of a finished row. */
function finishRow(parser: Parser): void {
  const { token } = parser;
  if (token.trailingComment >= 0)
    token.note('comment-after-row', token.trailingComment, token.lineEnd(token.trailingComment));
  if (token.startsLine) return parser.endStatement();
  if (token.isRelation) {
    const { start } = token;
    token.skipTo(token.start + lineFrom(parser, token.start).trimEnd().length);
    parser.fail('extra-relation', start, token.lastEnd);
  } else if (token.kind === Token.Semicolon) {
    const { start, end, gap } = token;
    parser.take(Item.Mark);
    const ending = gap === Gap.Touching ? 'semicolon' : 'detached-semicolon';
    token.note(token.startsLine ? ending : 'semicolon-between', start, end);
  } else if (!headingAhead(parser)) token.note('row-shares-line');
  parser.endStatement();
}
