// One bound is one step.
import type { Construct } from '../../dialects/constructs';
import { Flag, Item } from '../items';
import { Gap, Token, Trait } from '../lexer';
import { meantNameEnd, takeOddName, type NamePlace } from '../odd-names';
import { sideFlags, type Parser } from '../parser';
import { headingAhead, lineFrom } from './headings';
import { noteKeywordName } from './keyword-names';
import { isBeforeColon } from './labels';
import { isValueAhead, takeRelation, takeValue } from './sides';
import { isInfinity } from './terms';

const BOTH = Flag.Lower | Flag.Upper;
/** How many tokens past a mistake the variable is looked for. */
const MOST_SKIPPED = 5;

export function parseBound(parser: Parser): void {
  const { token } = parser;
  if (token.kind === Token.Name && isBeforeColon(parser) && meantNameEnd(parser, 'bound') === token.end) {
    parser.reject('bound-label');
    token.next();
    if (token.startsLine) return parser.endStatement();
  }
  const { start } = token;
  const firstItem = parser.items.count;
  if (parseSides(parser, start)) finishBound(parser, start);
  else recover(parser, firstItem);
  parser.endStatement();
}

/** A variable just after the mistake still counts as declared, or its uses would be reported too. */
function recover(parser: Parser, firstItem: number): void {
  const { token, items } = parser;
  let hasName = false;
  for (let item = firstItem; item < items.count; item++) hasName ||= items.kind(item) === Item.Declared;
  for (let skipped = 0; !hasName && !token.startsLine && skipped < MOST_SKIPPED; skipped++) {
    hasName = token.kind === Token.Name && !isInfinity(parser) && token.word !== 'free';
    if (hasName) takeDeclaredName(parser, 'bound');
    else parser.take(Item.Broken);
  }
  skipRestOfLine(parser);
}

/** Whether it got to the end without a mistake. */
function parseSides(parser: Parser, start: number): boolean {
  const { token } = parser;
  let leading = Flag.None;
  if (token.kind !== Token.Name || (isInfinity(parser) && isInfinityFirst(parser))) {
    const sides = parseLeadingSide(parser);
    if (sides === undefined) return false;
    leading = sides;
    if (token.kind !== Token.Name || (token.startsLine && headingAhead(parser)))
      return failAfterRelation(parser, start);
  }
  takeDeclaredName(parser, leading ? 'bound-after-side' : 'bound');

  if (!leading && token.word === 'free') {
    parser.take(Item.Free);
    return true;
  }
  if (!token.isRelation) {
    if (!token.startsLine && !leading) return fail(parser, token.isSign ? 'bound-expression' : 'bad-bound');
    if (!leading) return fail(parser, 'bound-name-only', start, token.lastEnd);
    const form =
      leading === BOTH ? 'bound-fixed-reversed' : leading === Flag.Lower ? 'bound-lower-first' : 'bound-upper-first';
    // A reader that ignores `0 <= x` loses nothing.
    if (leading !== Flag.Lower || parser.items.value(parser.items.count - 2) !== 0)
      token.note(form, start, token.lastEnd);
    return true;
  }
  return parseTrailingSide(parser, start, leading);
}

/** `inf >= x`, as against a bound on a variable named `inf`. */
function isInfinityFirst({ token }: Parser): boolean {
  return token.peekNext(() => token.isRelation && token.peekNext(() => token.is(Token.Name)));
}

/** Gives the sides that it limits, or nothing after a mistake. */
function parseLeadingSide(parser: Parser): Flag | undefined {
  const { token } = parser;
  const { start } = token;
  const isValue = token.isSign ? isValueAhead(parser, () => true) : token.kind === Token.Number || isInfinity(parser);
  if (!isValue) {
    failBeforeValue(parser, start);
    return undefined;
  }
  const value = takeBoundValue(parser, true);
  if (!token.isRelation) {
    failAfterNumber(parser, start);
    return undefined;
  }
  const isInfinityTight = token.gap === Gap.Touching && token.units[token.lastStart] > 57;
  if (isInfinityTight) token.note('bound-tight-infinity');
  const isRange = token.units[token.start] === 61 && /[<>=]/.test(lineFrom(parser, token.end));
  const reversed = isRange ? 'range-reversed-relation' : 'bound-reversed-relation';
  const flags = sideFlags(takeRelation(parser, 'bound-tight-first', reversed), true);
  emitSide(parser, start, value, flags);
  return flags & BOTH;
}

/** A bound opens with neither a value nor its variable. */
function failBeforeValue(parser: Parser, start: number): void {
  const { token } = parser;
  if (!token.isSign) return parser.reject('bad-bound');
  parser.takeSigns();
  if (!token.is(Token.Name) || token.startsLine) return parser.fail('bad-bound', start, token.lastEnd);
  parser.fail('bound-negated', start);
  takeDeclaredName(parser, 'bound');
}

function parseTrailingSide(parser: Parser, start: number, leading: Flag): boolean {
  const { token } = parser;
  const sideStart = token.start;
  const reversed = leading ? 'range-reversed-relation' : 'bound-reversed-relation';
  const flags = sideFlags(takeRelation(parser, 'bound-tight', reversed), false);
  // A number on the next line that has a relation after it opens the next bound.
  const isValue = token.startsLine
    ? isValueAhead(parser, () => !token.isRelation)
    : token.kind === Token.Number || isValueAhead(parser, () => true);
  if (!isValue) {
    if (token.startsLine) return fail(parser, 'bound-incomplete', sideStart, token.lastEnd);
    parser.takeSigns();
    if (token.startsLine) return fail(parser, 'bound-incomplete', sideStart, token.lastEnd);
    if (!token.is(Token.Name)) return fail(parser, 'bad-bound');
    parser.fail(token.word === 'nan' ? 'nan-coefficient' : 'bound-variable');
    parser.take(Item.Mark);
    return false;
  }
  const value = takeBoundValue(parser, false);
  if ((leading && (leading | flags) !== BOTH) || leading === BOTH || (leading && flags === BOTH)) {
    return fail(parser, 'bound-opposite', start, token.lastEnd);
  }
  if (leading === Flag.Upper) token.note('bound-descending', start, token.lastEnd);
  emitSide(parser, sideStart, value, flags);
  return true;
}

/** Consumes the variable of a bound, or an entry in a list of types. */
export function takeDeclaredName(parser: Parser, place: NamePlace): void {
  const { token } = parser;
  const end = meantNameEnd(parser, place);
  if (end > token.end) return takeOddName(parser, Item.Declared, token.start, end);
  if (token.word) noteKeywordName(parser);
  if (token.traits & Trait.Odd) {
    if (place !== 'list' && /^nan/i.test(token.spelling)) token.note('bound-nan');
    if (/[-+]/.test(token.spelling)) token.note('declared-name-sum');
  }
  parser.takeVariable(Item.Declared);
}

function takeBoundValue(parser: Parser, isFirst: boolean): number {
  const { token } = parser;
  const { start, kind } = token;
  const value = takeValue(parser, 'bound-detached-sign');
  const { lastStart, lastEnd } = token;
  if (token.units[lastStart] === 46) token.note('bound-leading-point', lastStart, lastEnd);
  if ((token.units[lastStart] | 32) !== 105) return value;
  if (kind === Token.Name)
    token.note(isFirst ? 'bound-unsigned-infinity-first' : 'bound-unsigned-infinity', start, lastEnd);
  if (lastEnd - lastStart > 3) token.note('bound-infinity-word', start, lastEnd);
  return value;
}

function emitSide(parser: Parser, start: number, value: number, flags: Flag): void {
  const end = parser.token.lastEnd;
  const isImpossible = (value === Infinity && flags & Flag.Lower) || (value === -Infinity && flags & Flag.Upper);
  if (isImpossible) parser.fail('bound-wrong-infinity', start, end);
  else parser.emit(Item.Side, start, end, -1, value, flags);
}

/** After `0 <=`, something other than the variable. */
function failAfterRelation(parser: Parser, start: number): boolean {
  const { token } = parser;
  if (token.startsLine) return fail(parser, 'bound-incomplete', start, token.lastEnd);
  if (!token.isSign && token.kind !== Token.Number) return fail(parser, 'bad-bound');
  const termStart = token.start;
  parser.takeSigns();
  if (token.is(Token.Number)) token.next();
  failAfterNumber(parser, termStart);
  return false;
}

/** A number that no relation follows: a coefficient, if a variable does. */
function failAfterNumber(parser: Parser, start: number): void {
  const { token } = parser;
  if (token.is(Token.Times)) token.next();
  if (!token.is(Token.Name) || token.startsLine) return parser.fail('bound-incomplete', start, token.lastEnd);
  parser.fail('bound-coefficient', start);
  takeDeclaredName(parser, 'bound');
}

function finishBound(parser: Parser, start: number): void {
  const { token } = parser;
  const end = token.lastEnd;
  if (token.watches('bound-broken') && token.lineEnd(start, end) < end) token.note('bound-broken', start, end);
  if (token.is(Token.Semicolon) && token.gap <= Gap.Blank) {
    token.note('bound-semicolon');
    parser.take(Item.Mark);
  }
  if (token.startsLine || headingAhead(parser)) return;
  if (!token.isRelation && /[<>=]|\sfree\b/i.test(lineFrom(parser, token.start)) && !isSumAhead(parser)) {
    return token.note('bound-shares-line');
  }
  parser.fail(token.isSign ? 'bound-expression' : token.is(Token.Name) ? 'bound-variable' : 'bad-bound');
  skipRestOfLine(parser);
}

function isSumAhead(parser: Parser): boolean {
  return parser.token.isSign && !isValueAhead(parser, () => parser.token.isRelation);
}

function fail(parser: Parser, construct: Construct, start?: number, end?: number): false {
  parser.fail(construct, start, end);
  return false;
}

export function skipRestOfLine(parser: Parser): void {
  const { token } = parser;
  if (token.startsLine) return;
  const { start } = token;
  token.skipTo(Math.max(token.end, start + lineFrom(parser, start).trimEnd().length));
  parser.emit(Item.Broken, start, token.lastEnd);
}
