// Objectives and rows, a step at a time: a label, a term, or a relation with what follows it.
import { Section } from '../../dialects/headings';
import { Flag, Item } from '../items';
import { Gap, Token } from '../lexer';
import { Memory, Phase, type Parser } from '../parser';
import { closeGroup } from './groups';
import { lineFrom } from './headings';
import { labelEnd, takeDoubledColon, takeLabel } from './labels';
import { isRangeAhead, parseLeadingSide, parseRightSide, takeIndicator } from './sides';
import { isOddName, parseTerm } from './terms';

/** How far to look for the relation that shows a labelled expression to be a row. */
const LONGEST_ROW_START = 4096;
const ATTRIBUTES = /^(priority|weight|abstol|reltol)$/;

export function parseRowStep(parser: Parser): void {
  const { token } = parser;
  if (parser.phase === Phase.AfterTerm && token.isSign) return parseTerm(parser);
  const isObjective = parser.section === Section.Objective;
  if (token.isRelation) return isObjective ? skipObjectiveRelation(parser) : parseRightSide(parser);
  if (closeGroup(parser)) return;
  let label = labelEnd(parser);
  if (label === token.end && parser.phase === Phase.Started && isOddName(parser)) label = -1;
  if (isObjective && takeMissingHeading(parser, label >= 0)) return;
  if (label >= 0) return startLabelled(parser, label);
  if (isObjective) {
    parser.memory |= Memory.HasObjective;
    if (takeAttribute(parser)) return;
  } else if (parser.phase !== Phase.AfterTerm && takeRowOpening(parser)) return;
  parseTerm(parser);
}

function startLabelled(parser: Parser, end: number): void {
  const { token } = parser;
  parser.abandonStatement();
  if (parser.section === Section.Objective) {
    if (parser.remembers(Memory.HasObjective) && !parser.remembers(Memory.MultiObjective))
      token.note('second-objective', token.start, end);
    parser.memory |= Memory.HasObjective;
  }
  takeLabel(parser, end);
}

/** Takes what can only open a row: a label with two colons, an indicator's condition, or a first side. */
function takeRowOpening(parser: Parser): boolean {
  const { token } = parser;
  if (token.kind === Token.Name) {
    const after = token.units[token.skipBlanks(token.end)];
    if (after === 58 && takeDoubledColon(parser)) return true;
    if (after === 61 && takeIndicator(parser)) return true;
    if (parser.phase === Phase.Between && (after | 32) === 102 && /^\s+free\s*$/i.test(lineFrom(parser, token.end))) {
      token.note('missing-bounds-heading', token.start, token.start + lineFrom(parser, token.start).trimEnd().length);
      parser.enterSection(Section.Bounds, token.start, token.start, Flag.Implied, token.gap);
      return true;
    }
  }
  if (!isRangeAhead(parser)) return false;
  parseLeadingSide(parser);
  return true;
}

/** Rows that follow the objective with no heading are read as rows, so that the one mistake is reported once. */
function takeMissingHeading(parser: Parser, hasLabel: boolean): boolean {
  const { token } = parser;
  if (
    !parser.remembers(Memory.HasObjective) ||
    (!hasLabel && (parser.phase !== Phase.AfterTerm || !token.startsLine))
  ) {
    return false;
  }
  const ahead = hasLabel
    ? token.ahead(token.start, LONGEST_ROW_START).replace(/\\.*/g, '')
    : lineFrom(parser, token.start);
  const statement = hasLabel ? /^[^:]*:[^:]*/.exec(ahead)?.[0].split(/[\r\n]\s*(?:s\.?t\b|su[bc])/i)[0] : ahead;
  // In a file that a program wrote, an `=` with no blanks is part of a name.
  const relation = parser.options.isGenerated ? /\s[<>=]/ : /[<>]|(?<!priority|weight|tol)=/i;
  if (!relation.test(statement ?? '')) return false;
  token.note('missing-rows-heading');
  parser.enterSection(Section.Rows, token.start, token.start, Flag.Implied, token.gap);
  return true;
}

function skipObjectiveRelation(parser: Parser): void {
  const { token } = parser;
  const { start } = token;
  token.next();
  const hasNumber = token.peek(() => {
    parser.takeSigns();
    return token.is(Token.Number) && !token.startsLine && token.peekNext(() => token.startsLine);
  });
  if (hasNumber) {
    parser.takeSigns();
    token.next();
  }
  parser.fail('objective-relation', start, token.lastEnd);
  parser.phase = Phase.AfterTerm;
}

/** `Priority=2`, on the line that names one of several objectives. */
function takeAttribute(parser: Parser): boolean {
  const { token } = parser;
  if (parser.phase !== Phase.Started || !ATTRIBUTES.test(token.word)) return false;
  if (!token.peekNext(() => token.is(Token.Equal))) return false;
  const { start } = token;
  if (!parser.remembers(Memory.MultiObjective)) token.note('objective-attributes');
  parser.memory |= Memory.MultiObjective;
  token.next();
  token.next();
  const sign = parser.takeSigns();
  if (token.is(Token.Number) && token.gap <= Gap.Blank) {
    const value = sign * parser.takeNumber(false);
    parser.emit(Item.Attribute, start, token.lastEnd, -1, value);
  } else parser.fail('missing-right-side', start, token.lastEnd);
  return true;
}
