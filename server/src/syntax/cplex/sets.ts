// Special ordered sets in a section of their own: `s: S1:: x:1 y:2` under SOS, and `s: x:1, y:2` or `s: 1 x, 2 y`
// under SOS1 and SOS2.
import { Section } from '../../dialects/headings';
import { Flag, Item } from '../items';
import { Gap, Token } from '../lexer';
import { Phase, type Parser } from '../parser';
import { lineFrom } from './headings';
import { noteKeywordName } from './keyword-names';
import { isBeforeColon, takeLabel } from './labels';
import { isValueAhead, takeValue } from './sides';

export function parseSetStep(parser: Parser): void {
  const { token } = parser;
  if (token.startsLine && isRowAhead(parser)) {
    token.note('rows-after-sets');
    return parser.enterSection(Section.Rows, token.start, token.start, Flag.Implied, token.gap);
  }
  if (token.kind === Token.Name && token.peekNext(() => token.is(Token.DoubleColon))) return takeSetType(parser);
  if (token.kind === Token.Name && isLabelAhead(parser)) {
    parser.abandonStatement();
    const { start, end } = token;
    takeLabel(parser, end);
    if (token.gap === Gap.Touching) token.note('set-tight-label', start, end);
    return;
  }
  if (parser.section === Section.Sets) {
    const isOpen = parser.phase === Phase.SetStart || parser.phase === Phase.InSet;
    if (token.kind === Token.Name && isOpen) return takeMember(parser, token.start);
    return token.kind === Token.Comma && isOpen ? parser.take(Item.Mark) : rejectEntry(parser);
  }
  parseListedSetStep(parser);
}

/** Under SOS1 and SOS2, a line that no comma carries on from starts a new set. */
function parseListedSetStep(parser: Parser): void {
  const { token } = parser;
  const { start } = token;
  if (token.kind === Token.Comma || token.kind === Token.Plus) {
    parser.take(Item.Mark);
    parser.phase = Phase.SetStart;
    return;
  }
  if (token.kind === Token.Semicolon) {
    parser.take(Item.Mark);
    return parser.endStatement();
  }
  if (token.isRelation && token.peekNext(() => token.is(Token.Number))) {
    parser.take(Item.Mark);
    return parser.take(Item.Mark);
  }
  if (parser.phase === Phase.InSet && token.startsLine) parser.endStatement();
  const hasWeight = isValueAhead(parser, () => token.is(Token.Name));
  if (hasWeight) takeMember(parser, start, takeValue(parser, 'detached-sign'));
  else if (token.kind === Token.Name) takeMember(parser, start);
  else parser.reject('bad-set');
}

/** A set may stand among the constraints, so a row can follow it with no heading. */
function isRowAhead(parser: Parser): boolean {
  const body = lineFrom(parser, parser.token.start).replace(/^[^:]*:(?!:)(?!\s*[-\d.]+\s*(,|;|$|\S+\s*:))/, '');
  const outsideNames = body.replace(/[([][^\s]*[)\]]/g, '');
  return !/[:,]/.test(outsideNames) && /[<>=]/.test(outsideNames);
}

/** `a:` is a label, unless a weight follows. */
function isLabelAhead(parser: Parser): boolean {
  const { token } = parser;
  if (!isBeforeColon(parser)) return false;
  const mayBeTerm = parser.section !== Section.Sets;
  return token.peekNext(() => {
    token.next();
    return !isValueAhead(
      parser,
      () => !mayBeTerm || !token.is(Token.Name) || token.startsLine || isBeforeColon(parser),
    );
  });
}

function takeSetType(parser: Parser): void {
  const { token } = parser;
  if (parser.phase !== Phase.Started) parser.abandonStatement();
  const { start, word, spelling } = token;
  if (word !== 's1' && word !== 's2') parser.fail('set-order');
  else if (spelling[0] === 's') token.note('set-lower-case');
  token.next();
  parser.emit(Item.SetType, start, token.end, -1, word === 's1' ? 1 : 2);
  token.next();
  token.lastStart = start;
  parser.phase = Phase.SetStart;
}

function takeMember(parser: Parser, start: number, weightBefore?: number): void {
  const { token } = parser;
  const weightAfter = token.peekNext(() => {
    if (!token.is(Token.Colon)) return undefined;
    token.next();
    const sign = parser.takeSigns();
    return token.is(Token.Number) ? sign * token.value : undefined;
  });
  if (weightAfter === undefined && parser.section === Section.Sets) token.note('set-without-weight');
  if (token.word) noteKeywordName(parser);
  // The model numbers the members that have no weight.
  parser.takeVariable(Item.Member, start, weightBefore ?? weightAfter ?? NaN);
  parser.phase = Phase.InSet;
  if (weightAfter === undefined) return;
  const colon = token.start;
  token.next();
  takeValue(parser, 'detached-sign');
  parser.emit(Item.Mark, colon, token.lastEnd);
}

/** After a missing `S1::` the members are still read, so that their names navigate. */
function rejectEntry(parser: Parser): void {
  if (parser.token.kind !== Token.Name) return parser.reject('bad-set');
  parser.fail('bad-set');
  takeMember(parser, parser.token.start);
}
