// Nearly all of a large file is terms, labels, sides, bounds and listings written in the plainest way. These are taken
// straight from the characters, many steps at a time, with no tokens made.
//
// This decides nothing. It takes a step only where the text leaves no doubt that the general steps would give the same
// items and notes, and leaves all else to them. A property test holds the two together.
import { isRowSection, Section } from '../../dialects/headings';
import type { Units } from '../../text/names';
import { isDigit, NumberScanner } from '../../text/numbers';
import { Flag, Item } from '../items';
import { CR, LF } from '../lexer';
import { Memory, Phase, type Parser } from '../parser';
import { noteLabelForms } from './labels';
import type { CplexLexer } from './lexer';
import { isOrdinaryCoefficient } from './terms';

const [BLANK, PLUS, MINUS, COLON, LESS, EQUAL, GREATER] = [32, 43, 45, 58, 60, 61, 62];
const BOTH = Flag.Lower | Flag.Upper;
/** What a scan gives where the text is not plain. */
const NOT_PLAIN = -1;
/** As far as `labelEnd` looks for a colon. */
const LONGEST_LABEL = 300;

export class PlainSteps {
  private units: Units = new Uint8Array(0);
  private readonly number = new NumberScanner();
  /** The last token of the last step that was taken. */
  private lastStart = 0;
  private lastEnd = 0;
  /** Whether `skipGap` passed a line end. */
  private startsLine = false;
  /** Of the last `scanValue`. */
  private value = NaN;
  private valueStart = 0;

  constructor(
    private readonly parser: Parser,
    private readonly token: CplexLexer,
  ) {}

  /** Takes the plain steps that start before `limit`, and returns whether there were any. */
  take(limit: number): boolean {
    const { parser, token } = this;
    const { section } = parser;
    if (parser.depth || parser.phase > Phase.AfterTerm || section === Section.Start || section > Section.Binary)
      return false;
    this.units = token.units;
    this.startsLine = token.startsLine;
    const count = parser.items.count;
    if (section === Section.Objective) this.takeObjective(token.start, limit);
    else if (isRowSection(section)) this.takeRows(token.start, limit);
    else if (section === Section.Bounds) this.takeBounds(token.start, limit);
    else this.takeListings(token.start, limit);
    if (parser.items.count === count) return false;
    parser.memory &= ~Memory.Recovering;
    token.resumeAfter(this.lastStart, this.lastEnd);
    return true;
  }

  // Each step below is given where its first token starts, and gives where the next does.

  private takeObjective(at: number, limit: number): void {
    if (this.parser.phase === Phase.AfterTerm) while (at >= 0 && at < limit && isSign(this.units[at])) at = this.takeTerm(at);
  }

  private takeRows(at: number, limit: number): void {
    const { parser, units } = this;
    while (at >= 0 && at < limit) {
      const code = units[at];
      if (parser.phase === Phase.AfterTerm) at = isSign(code) ? this.takeTerm(at) : this.takeRightSide(at);
      else {
        const next = parser.phase === Phase.Between && startsName(code) ? this.takeLabel(at) : NOT_PLAIN;
        at = next >= 0 ? next : this.startsLine && this.mayHoldLabel(at) ? NOT_PLAIN : this.takeTerm(at);
      }
    }
  }

  private takeBounds(at: number, limit: number): void {
    while (at >= 0 && at < limit) at = this.takeBound(at);
  }

  private takeListings(at: number, limit: number): void {
    while (at >= 0 && at < limit) at = this.takeListing(at);
  }

  private takeLabel(start: number): number {
    const { parser, token, units } = this;
    const end = token.plainNameEnd(start);
    if (end < 0 || units[end] !== COLON || !isGap(units[end + 1])) return NOT_PLAIN;
    if (token.isOddName) noteLabelForms(parser, start, end);
    parser.emit(Item.Label, start, end, parser.labels.intern(units, start, end));
    this.lastStart = end;
    this.lastEnd = end + 1;
    return this.skipGap(end + 1);
  }

  /** `+ 2.5 x`, on one line. */
  private takeTerm(start: number): number {
    const { parser, token, units } = this;
    let at = start;
    let coefficient = units[at] === MINUS ? -1 : 1;
    if (isSign(units[at])) {
      if (parser.phase === Phase.AfterTerm && !isGap(units[at - 1] ?? 0)) return NOT_PLAIN;
      for (at++; units[at] === BLANK;) at++;
    }
    if (isDigit(units[at])) {
      const { number } = this;
      at = number.scan(units, at);
      if (units[at] !== BLANK || number.hasBareExponent || !isOrdinaryCoefficient(number.value)) return NOT_PLAIN;
      coefficient *= number.value;
      while (units[at] === BLANK) at++;
    }
    const end = startsName(units[at]) ? token.plainNameEnd(at) : NOT_PLAIN;
    if (end < 0) return NOT_PLAIN;
    const next = this.skipGap(end);
    const code = units[next];
    if (this.startsLine) {
      if (!this.endsLineAtOnce(end) || !startsPlainToken(code)) return NOT_PLAIN;
    } else if (next !== end + 1 || !(isSign(code) || isRelation(code))) return NOT_PLAIN;
    // `b = 1` may open an indicator.
    if (code === EQUAL && at === start) return NOT_PLAIN;
    const flags = token.isOddName ? Flag.OddName : Flag.None;
    parser.emit(Item.Term, start, end, parser.variables.intern(units, at, end), coefficient, flags);
    parser.phase = Phase.AfterTerm;
    this.lastStart = at;
    this.lastEnd = end;
    return next;
  }

  /** `<= 5`, and the end of the line. */
  private takeRightSide(start: number): number {
    const sides = isGap(this.units[start - 1] ?? 0) ? this.sidesAt(start) : Flag.None;
    const end = sides ? this.scanValue(start + (sides === BOTH ? 2 : 3)) : NOT_PLAIN;
    const next = end >= 0 && Math.abs(this.value) < 1e20 ? this.nextLine(end) : NOT_PLAIN;
    if (next < 0) return NOT_PLAIN;
    this.parser.emit(Item.Side, start, end, -1, this.value, sides);
    this.endStatement(this.valueStart, end);
    return next;
  }

  /** `0 <= x <= 5`, `x >= 5` or `x free`, and the end of the line. */
  private takeBound(start: number): number {
    const { parser, token, units } = this;
    let nameStart = start;
    let lower = NaN;
    if (!startsName(units[start])) {
      const end = this.scanValue(start);
      lower = this.value;
      if (end < 0 || lower === Infinity || units[end] !== BLANK || this.sidesAt(end + 1) !== Flag.Upper) return NOT_PLAIN;
      nameStart = end + 4;
    }
    const hasLower = nameStart > start;
    const nameEnd = this.declaredNameEnd(nameStart);
    if (nameEnd < 0 || units[nameEnd] !== BLANK) return NOT_PLAIN;
    const flags = token.isOddName ? Flag.OddName : Flag.None;
    const rest = nameEnd + 1;
    const sides = this.sidesAt(rest);
    if (hasLower ? sides !== Flag.Upper : !sides && !this.spells(rest, 'free')) return NOT_PLAIN;
    const end = sides ? this.scanValue(rest + (sides === BOTH ? 2 : 3)) : rest + 4;
    const { value } = this;
    if (end < 0 || (value === Infinity && sides & Flag.Lower) || (value === -Infinity && sides & Flag.Upper))
      return NOT_PLAIN;
    const next = this.nextLine(end);
    if (next < 0) return NOT_PLAIN;
    if (hasLower) parser.emit(Item.Side, start, nameStart - 1, -1, lower, Flag.Lower | Flag.Leading);
    parser.emit(Item.Declared, nameStart, nameEnd, parser.variables.intern(units, nameStart, nameEnd), 0, flags);
    parser.emit(sides ? Item.Side : Item.Free, rest, end, -1, sides ? value : 0, sides);
    this.endStatement(sides ? this.valueStart : rest, end);
    return next;
  }

  /** A name that another name follows. */
  private takeListing(start: number): number {
    const { parser, token, units } = this;
    const end = this.declaredNameEnd(start);
    const next = end < 0 ? end : this.skipGap(end);
    if (next === end || !startsName(units[next])) return NOT_PLAIN;
    if (!this.endsLineAtOnce(end) && token.hasOpenIndex(end)) return NOT_PLAIN;
    if (!this.startsLine && token.wants('listing-shares-line')) return NOT_PLAIN;
    const flags = token.isOddName ? Flag.OddName : Flag.None;
    parser.emit(Item.Declared, start, end, parser.variables.intern(units, start, end), 0, flags);
    this.endStatement(start, end);
    return next;
  }

  private endStatement(lastStart: number, lastEnd: number): void {
    this.parser.endStatement();
    this.lastStart = lastStart;
    this.lastEnd = lastEnd;
  }

  /** Not for a name that holds a sign, or that may be taken for `nan`. */
  private declaredNameEnd(start: number): number {
    const { token, units } = this;
    const end = startsName(units[start]) ? token.plainNameEnd(start) : NOT_PLAIN;
    if (end < 0 || !token.isOddName) return end;
    for (let at = start; at < end; at++) if (isSign(units[at])) return NOT_PLAIN;
    return this.spells(start, 'nan') ? NOT_PLAIN : end;
  }

  /** What `<= `, `>= ` or `= ` limits, after an expression. */
  private sidesAt(at: number): Flag {
    const { units } = this;
    const code = units[at];
    if (code === EQUAL) return units[at + 1] === BLANK ? BOTH : Flag.None;
    if ((code !== LESS && code !== GREATER) || units[at + 1] !== EQUAL || units[at + 2] !== BLANK) return Flag.None;
    return code === LESS ? Flag.Upper : Flag.Lower;
  }

  /** Gives the end of a number with any sign touching it, or of `+inf` or `-inf`. */
  private scanValue(start: number): number {
    const { units, number } = this;
    const sign = units[start] === MINUS ? -1 : 1;
    const at = (this.valueStart = isSign(units[start]) ? start + 1 : start);
    if (isDigit(units[at])) {
      const end = number.scan(units, at);
      this.value = sign * number.value;
      return number.value < Infinity ? end : NOT_PLAIN;
    }
    this.value = sign * Infinity;
    if (at === start || !this.spells(at, 'inf')) return NOT_PLAIN;
    return this.spells(at + 3, 'inity') && !this.token.wants('bound-infinity-word') ? at + 8 : at + 3;
  }

  private spells(at: number, lowerCase: string): boolean {
    for (let i = 0; i < lowerCase.length; i++) if ((this.units[at + i] | 32) !== lowerCase.charCodeAt(i)) return false;
    return true;
  }

  /** Whether a colon stands on the line, from `at` on. */
  private mayHoldLabel(start: number): boolean {
    const { units } = this;
    let at = start;
    while (units[at] > CR && units[at] !== COLON && at < start + LONGEST_LABEL) at++;
    this.token.lookAt(at + 1);
    return units[at] !== LF && units[at] !== CR && at < start + LONGEST_LABEL;
  }

  private endsLineAtOnce(end: number): boolean {
    const code = this.units[this.units[end] === BLANK ? end + 1 : end];
    return code === LF || code === CR;
  }

  /** Where the next token starts, if that is on a later line and could not carry on what ends at `end`. */
  private nextLine(end: number): number {
    const next = this.skipGap(end);
    return this.startsLine && startsPlainToken(this.units[next]) ? next : NOT_PLAIN;
  }

  private skipGap(at: number): number {
    const { units } = this;
    let startsLine = false;
    for (; ; at++) {
      const code = units[at];
      if (code === BLANK) continue;
      if (code !== LF && code !== CR) break;
      startsLine = true;
    }
    this.startsLine = startsLine;
    return at;
  }
}

function isGap(code: number): boolean {
  return code === BLANK || code === LF || code === CR;
}

function isSign(code: number): boolean {
  return code === PLUS || code === MINUS;
}

function isRelation(code: number): boolean {
  return code >= LESS && code <= GREATER;
}

function startsName(code: number): boolean {
  return ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;
}

function startsPlainToken(code: number): boolean {
  return isSign(code) || startsName(code) || isRelation(code) || isDigit(code);
}
