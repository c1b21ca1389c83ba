// The objective, rows and bounds of lp_solve's language. A bound is a row with no label and one variable term.
import type { Construct } from '../../dialects/constructs';
import { Section } from '../../dialects/headings';
import { Flag, Item } from '../items';
import { Gap, Token, Trait } from '../lexer';
import { meantNameEnd, takeOddName, wordsLength } from '../odd-names';
import { Memory, Phase, sideFlags, type Parser } from '../parser';
import { LP_SOLVE_NAME } from './lexer';

export const SENSE = /^(max|min)(imi[sz]e)?$/;
const BOTH = Flag.Lower | Flag.Upper;
const LEADING = Memory.LeadingLower | Memory.LeadingUpper;
/** A statement with more items than this is a row, whatever it holds. It keeps the first step bounded. */
const LONGEST_BOUND = 64;
const LONGEST_LABEL = 300;
/** A label with something in it that none may hold. Its own colon is the first that a blank follows. */
const ODD_LABEL = /^(?:[^\s;+<>/]*?|[^;+<>=/:]*?(?::[^\s;+<>=:]+)*)(?=\s*:(\s|$))/;
const LABEL_FORMS: [Construct, RegExp][] = [
  ['label-colon', /:/],
  ['label-equals', /=/],
  ['label-comma', /,/],
  ['label-blank', /\s/],
];

export function isLabel({ token }: Parser): boolean {
  return token.kind === Token.Name && token.units[token.skipBlanks(token.end)] === 58;
}

/** Reads far enough to tell a bound from a row. */
export function startStatement(parser: Parser): void {
  const { token, items } = parser;
  if (token.kind === Token.Semicolon) {
    parser.reject('stray-token');
    return parser.endStatement();
  }
  if (parser.section > Section.Bounds) token.note('row-after-declaration');
  parser.section = Section.Rows;
  const first = items.count;
  const end = labelEnd(parser);
  const hasLabel = end >= 0;
  if (hasLabel && takeLabel(parser, end)) return;
  takeLeadingSide(parser);
  if (hasLabel) return;
  let terms = 0;
  do {
    const before = items.count;
    continueStatement(parser);
    for (let i = before; i < items.count; i++) if (items.kind(i) === Item.Term) terms++;
  } while (
    parser.phase !== Phase.Between &&
    terms < 2 &&
    items.count - first < LONGEST_BOUND &&
    !token.is(Token.End) &&
    !token.word.match(/^(int|bin|sec|free|sos)/)
  );
  if (parser.phase === Phase.Between && terms < 2) finishShortStatement(parser, first);
}

export function continueStatement(parser: Parser): void {
  const { token } = parser;
  if (token.kind === Token.Semicolon) return finishStatement(parser);
  if (endsBeforeLabel(parser) && parser.phase !== Phase.Between) return parser.abandonStatement();
  if (token.isRelation) return parseRelation(parser);
  const { start } = token;
  const isRight = parser.remembers(Memory.OnRight);
  const flags = isRight ? Flag.Right : Flag.None;
  let value = parser.takeSigns() * (isRight ? -1 : 1);
  const hasNumber = isNumber(parser, token.start > start);
  if (hasNumber) {
    value *= takeNumber(parser, true);
    if (token.is(Token.Times) && token.peekNext(() => token.is(Token.Name))) token.next();
  }
  if (token.is(Token.Name) && !endsBeforeLabel(parser) && !(hasNumber && isRight && startsNextStatement(parser))) {
    takeTermName(parser, start, value, flags);
  } else if (/^[()]$/.test(token.spelling)) return skipParenthesis(parser);
  else if (hasNumber) parser.emit(Item.Constant, start, token.lastEnd, -1, value, flags);
  else if (token.start > start) return parser.fail('missing-term', start, token.lastEnd);
  else return parser.reject('stray-token');
  parser.phase = Phase.AfterTerm;
}

/** A pair of parentheses is one mistake. */
function skipParenthesis(parser: Parser): void {
  const opens = parser.token.spelling === '(';
  if (parser.depth) parser.take(Item.Broken);
  else parser.reject('parenthesis');
  parser.depth = Math.max(0, parser.depth + (opens ? 1 : -1));
}

/** The end of the label that opens the statement, or -1. */
function labelEnd(parser: Parser): number {
  const { token } = parser;
  if (token.kind !== Token.Name) return -1;
  const isPlain = isLabel(parser);
  if (isPlain && token.units[token.end + 1] <= 32) return token.end;
  const label = ODD_LABEL.exec(token.text.slice(token.start, token.lineEnd(token.end, token.end + LONGEST_LABEL)))?.[0];
  if (label && token.start + label.length > token.end && !/\s-|-\s/.test(label)) return token.start + label.length;
  const isBound = isPlain && /^:\d+\s*[<>=]+[-+\s]*[\d.]+\s*;/.test(token.ahead(token.end, LONGEST_LABEL));
  return isPlain && !isBound ? token.end : -1;
}

/** Within a statement, a name with a colon in it is no label. */
function endsBeforeLabel(parser: Parser): boolean {
  const { token, phase } = parser;
  if (!isLabel(parser)) return false;
  const followsRow = phase !== Phase.Between && (token.startsLine || parser.remembers(Memory.OnRight));
  return followsRow || meantNameEnd(parser, 'term') === token.end;
}

function takeTermName(parser: Parser, start: number, value: number, flags: Flag): void {
  const { token } = parser;
  const end = meantNameEnd(parser, 'term');
  if (end > token.end) return takeOddName(parser, Item.Term, start, end, value, flags);
  const isFirstWord = token.start > start || parser.phase !== Phase.AfterTerm || token.startsLine;
  if (isFirstWord && token.units[end] === 32 && token.units[end + 1] > 64) {
    const rest = token.text.slice(end, token.lineEnd(end, end + LONGEST_LABEL));
    const length = wordsLength(token.spelling, rest, 'term');
    if (length) token.note('name-of-terms', token.start, end + length);
  }
  parser.takeVariable(Item.Term, start, value, flags);
}

/** `inf` is a number only where a sign touches it. */
function isNumber({ token }: Parser, isSigned: boolean): boolean {
  return (
    token.kind === Token.Number ||
    (isSigned && token.gap === Gap.Touching && (token.word === 'inf' || token.word === 'infinity'))
  );
}

function takeNumber(parser: Parser, isCoefficient: boolean): number {
  if (parser.token.kind === Token.Number) return parser.takeNumber(isCoefficient);
  parser.token.next();
  return Infinity;
}

/** The signed number ahead, if `test` passes after it. */
function valueAhead(parser: Parser, test: () => boolean): number | undefined {
  const { token } = parser;
  return token.peek(() => {
    const isSigned = token.isSign;
    const sign = parser.takeSigns();
    if (!isNumber(parser, isSigned)) return undefined;
    const value = sign * takeNumber(parser, false);
    return test() ? value : undefined;
  });
}

function skipValue(parser: Parser): void {
  parser.takeSigns();
  takeNumber(parser, false);
}

/** A new line with a relation of its own: the `;` before it is missing. */
function startsNextStatement(parser: Parser): boolean {
  const { token } = parser;
  if (!token.startsLine) return false;
  const line = token.text.slice(token.start, token.lineEnd(token.start, token.start + 300));
  return token.is(Token.End) || /^[^;/]*[<>=:]|^(int|bin|sec|free|sos[12]?)\s/i.test(line);
}

/** Whether it also took the rest of the statement, as for `c1: >= 2;`. */
function takeLabel(parser: Parser, end: number): boolean {
  const { token } = parser;
  const { start } = token;
  if (end > token.end || (token.traits & Trait.Odd && !LP_SOLVE_NAME.test(token.spelling))) {
    const label = token.text.slice(start, end);
    token.note(LABEL_FORMS.find(([, pattern]) => pattern.test(label))?.[0] ?? 'label-character', start, end);
  } else if (SENSE.test(token.word)) token.note('misplaced-sense');
  const name = parser.labels.intern(token.units, start, end);
  token.skipTo(end);
  token.next();
  const addsSide = token.isRelation;
  parser.emit(addsSide ? Item.LabelUse : Item.Label, start, end, name);
  if (addsSide) parseRelation(parser);
  return addsSide;
}

function takeLeadingSide(parser: Parser): void {
  const { token } = parser;
  const value = token.kind === Token.Name ? undefined : valueAhead(parser, () => token.isRelation);
  if (value === undefined) return;
  const { start } = token;
  skipValue(parser);
  const flags = sideFlags(takeRelation(parser), true);
  parser.emit(Item.Side, start, token.lastEnd, -1, value, flags);
  parser.memory |= (flags & Flag.Lower ? Memory.LeadingLower : 0) | (flags & Flag.Upper ? Memory.LeadingUpper : 0);
}

function takeRelation({ token }: Parser): Token {
  const { kind } = token;
  if (token.units[token.start] === 61 && token.end - token.start === 2) {
    token.note(kind === Token.Equal ? 'double-equal' : 'reversed-relation');
  }
  token.next();
  return kind;
}

function parseRelation(parser: Parser): void {
  const { token } = parser;
  const { start } = token;
  if (parser.section === Section.Objective) return parser.reject('objective-relation');
  const flags = sideFlags(takeRelation(parser), false);
  const end = token.lastEnd;
  const value = valueAhead(parser, () => token.is(Token.Semicolon) || startsNextStatement(parser));
  const leading = parser.memory & LEADING;
  const closesRange =
    value !== undefined && leading === (flags === Flag.Upper ? Memory.LeadingLower : Memory.LeadingUpper);
  if (parser.remembers(Memory.OnRight) || (leading && (!closesRange || flags === BOTH)))
    parser.fail('bad-range', start, end);
  if (value !== undefined) skipValue(parser);
  parser.emit(Item.Side, start, token.lastEnd, -1, value ?? 0, flags);
  parser.memory |= Memory.OnRight;
  parser.phase = Phase.AfterTerm;
  if (value === undefined && token.is(Token.Semicolon)) parser.fail('missing-right-side', start, end);
  if (value !== undefined && !token.is(Token.Semicolon)) parser.abandonStatement();
}

function finishStatement(parser: Parser): void {
  const hasRelation = parser.remembers(Memory.OnRight | LEADING);
  if (parser.section !== Section.Objective && !hasRelation) parser.failAtLastToken('missing-relation');
  else if (parser.remembers(LEADING) && parser.phase !== Phase.AfterTerm) parser.failAtLastToken('missing-right-side');
  parser.take(Item.Mark);
  parser.endStatement();
}

/** Rewrites the items from `first`, a whole statement with at most one variable term, as a bound. */
function finishShortStatement(parser: Parser, first: number): void {
  const { items, token } = parser;
  const parts = Array.from({ length: items.count - first }, (_, k) => {
    const i = first + k;
    return {
      kind: items.kind(i),
      flags: items.flags(i),
      start: items.start(i),
      end: items.end(i),
      name: items.name(i),
      value: items.value(i),
    };
  });
  if (parts.some(({ kind }) => kind === Item.Broken)) return;
  const term = parts.find(({ kind }) => kind === Item.Term);
  const constant = parts.reduce((sum, part) => (part.kind === Item.Constant ? sum + part.value : sum), 0);
  const { start } = parts[0];
  if (!term) token.note('no-variable', start, token.lastEnd);
  items.count = first;
  for (const part of parts) {
    let { kind, flags, value } = part;
    if (part === term) kind = Item.Declared;
    else if (kind === Item.Side && term?.value) {
      value = (Math.abs(value) >= 1e30 ? Math.sign(value) * Infinity : value - constant) / term.value + 0;
      if (term.value < 0 && (flags & BOTH) !== BOTH) flags ^= BOTH;
    } else if (kind === Item.Side) {
      const fails = (flags & Flag.Lower && constant < value) || (flags & Flag.Upper && constant > value);
      if (term && fails) token.note('zero-bound', start, token.lastEnd);
      kind = Item.Mark;
    }
    items.push(kind, Section.Bounds, flags, part.start, part.end, part.name, value);
  }
}
