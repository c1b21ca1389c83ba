// The lists of General, Integer, Binaries, semi-continuous and partial-integer variables.
import { Section } from '../../dialects/headings';
import { Flag, Item } from '../items';
import { Token } from '../lexer';
import { Memory, type Parser } from '../parser';
import { skipRestOfLine, takeDeclaredName } from './bounds';
import { isValueAhead, takeValue } from './sides';

export function parseListing(parser: Parser): void {
  const { token } = parser;
  if (token.kind === Token.Name) parseEntry(parser);
  else if (token.kind === Token.Number && token.peekNext(() => token.isRelation)) {
    parser.reject('bad-listing');
    skipRestOfLine(parser);
  } else parser.reject('bad-listing');
  parser.endStatement();
}

function parseEntry(parser: Parser): void {
  const { token, section } = parser;
  takeDeclaredName(parser, 'list');
  const { start } = token;
  const isSpeltOut = parser.remembers(Memory.TwoWordHeading);
  if (
    section >= Section.Semi &&
    token.kind === Token.Greater &&
    token.peekNext(() => isValueAhead(parser, () => true))
  ) {
    token.next();
    const value = takeValue(parser, 'detached-sign');
    parser.emit(Item.Side, start, token.lastEnd, -1, value, Flag.Lower);
    token.note(
      section === Section.Semi ? 'semi-threshold' : isSpeltOut ? 'spelt-threshold' : 'listed-threshold',
      start,
      token.lastEnd,
    );
  } else if (token.isRelation && !token.startsLine) {
    token.next();
    if (!token.startsLine && isValueAhead(parser, () => true)) takeValue(parser, 'detached-sign');
    parser.fail('bad-listing', start, token.lastEnd);
  } else if (token.kind === Token.Comma) {
    token.note('listing-comma');
    parser.take(Item.Mark);
  } else if (section > Section.Semi && !isSpeltOut) token.note('missing-threshold', token.lastStart, token.lastEnd);
  if (token.is(Token.Name) && !token.startsLine) token.note('listing-shares-line');
}
