// Nearly all of a large file is terms, labels, sides, bounds and listings written in the plainest way. These are taken
// straight from the characters, many steps at a time, with no tokens made.
//
// This decides nothing. It takes a step only where the text leaves no doubt that the general steps would give the same
// items and notes, and leaves all else to them. A property test holds the two together.
import { isRowSection, Section } from '../../dialects/headings';
import { Char } from '../../text/characters';
import type { Units } from '../../text/names';
import { isDigit, NumberScanner } from '../../text/numbers';
import { Flag, Item } from '../items';
import { Gap } from '../lexer';
import { Phase, type Parser } from '../parser';
import { LONGEST_LABEL, noteLabelForms } from './labels';
import type { CplexLexer } from './lexer';
import { isOrdinaryCoefficient } from './terms';

/** What a scan gives where the text is not plain. */
enum Scan {
  NotPlain = -1,
}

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
    token.resumeAfter(this.lastStart, this.lastEnd);
    return true;
  }

  // Each step below is given where its first token starts, and gives where the next does.

  private takeObjective(at: number, limit: number): void {
    if (this.parser.phase === Phase.AfterTerm)
      while (at >= 0 && at < limit && isSign(this.units[at])) at = this.takeTerm(at);
  }

  private takeRows(at: number, limit: number): void {
    const { parser, units } = this;
    while (at >= 0 && at < limit) {
      const code = units[at];
      if (parser.phase === Phase.AfterTerm) at = isSign(code) ? this.takeTerm(at) : this.takeRightSide(at);
      else {
        const next = parser.phase === Phase.Between && startsName(code) ? this.takeLabel(at) : Scan.NotPlain;
        at = next >= 0 ? next : this.startsLine && this.mayHoldLabel(at) ? Scan.NotPlain : this.takeTerm(at);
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
    if (end < 0 || units[end] !== Char.Colon || !isGap(units[end + 1])) return Scan.NotPlain;
    if (token.isOddName) noteLabelForms(parser, start, end);
    parser.emit(Item.Label, start, end, parser.labelAt(start, end));
    this.lastStart = end;
    this.lastEnd = end + 1;
    return this.skipGap(end + 1);
  }

  /** `+ 2.5 x`, on one line. */
  private takeTerm(start: number): number {
    const { parser, token, units } = this;
    let at = start;
    let coefficient = units[at] === Char.Minus ? -1 : 1;
    if (isSign(units[at])) {
      if (parser.phase === Phase.AfterTerm && this.touches(at)) return Scan.NotPlain;
      at = this.skipBlanks(at + 1);
    }
    if (isDigit(units[at])) {
      const { number } = this;
      at = number.scan(units, at);
      if (units[at] !== Char.Blank || number.hasBareExponent || !isOrdinaryCoefficient(number.value))
        return Scan.NotPlain;
      coefficient *= number.value;
      at = this.skipBlanks(at);
    }
    const end = startsName(units[at]) ? token.plainNameEnd(at) : Scan.NotPlain;
    if (end < 0) return Scan.NotPlain;
    const next = this.skipGap(end);
    const code = units[next];
    if (this.startsLine ? !startsPlainToken(code) : next === end || !(isSign(code) || isRelation(code)))
      return Scan.NotPlain;
    if (this.mayGoOn(end)) return Scan.NotPlain;
    // `b = 1` may open an indicator.
    if (code === Char.Equal && at === start) return Scan.NotPlain;
    const flags = token.isOddName ? Flag.OddName : Flag.None;
    parser.emit(Item.Term, start, end, parser.variables.intern(units, at, end), coefficient, flags);
    parser.phase = Phase.AfterTerm;
    this.lastStart = at;
    this.lastEnd = end;
    return next;
  }

  /** `<= 5`, and the end of the line. */
  private takeRightSide(start: number): number {
    const sides = this.touches(start) ? Flag.None : this.sidesAt(start);
    const end = sides ? this.scanValue(this.skipBlanks(start + 2)) : Scan.NotPlain;
    const next = end >= 0 && Math.abs(this.value) < 1e20 ? this.nextLine(end) : Scan.NotPlain;
    if (next < 0) return Scan.NotPlain;
    this.parser.emit(Item.Side, start, end, -1, this.value, sides);
    this.endStatement(this.valueStart, end);
    return next;
  }

  /** `0 <= x <= 5`, `x >= 5` or `x free`, and the end of the line. */
  private takeBound(start: number): number {
    const { parser, token, units } = this;
    let nameStart = start;
    let lower = NaN;
    let lowerEnd = start;
    if (!startsName(units[start])) {
      const end = this.scanValue(start);
      lower = this.value;
      if (end < 0 || lower === Infinity || units[end] !== Char.Blank) return Scan.NotPlain;
      lowerEnd = this.skipBlanks(end) + 2;
      if (this.sidesAt(lowerEnd - 2) !== Flag.Upper) return Scan.NotPlain;
      nameStart = this.skipBlanks(lowerEnd);
    }
    const hasLower = nameStart > start;
    const nameEnd = this.declaredNameEnd(nameStart);
    if (nameEnd < 0 || units[nameEnd] !== Char.Blank || this.mayGoOn(nameEnd)) return Scan.NotPlain;
    const flags = token.isOddName ? Flag.OddName : Flag.None;
    const rest = this.skipBlanks(nameEnd);
    const sides = this.sidesAt(rest);
    if (hasLower ? sides !== Flag.Upper : !sides && !this.spells(rest, 'free')) return Scan.NotPlain;
    const end = sides ? this.scanValue(this.skipBlanks(rest + 2)) : rest + 4;
    const { value } = this;
    if (end < 0 || (value === Infinity && sides & Flag.Lower) || (value === -Infinity && sides & Flag.Upper))
      return Scan.NotPlain;
    const next = this.nextLine(end);
    if (next < 0) return Scan.NotPlain;
    if (hasLower) parser.emit(Item.Side, start, lowerEnd, -1, lower, Flag.Lower | Flag.Leading);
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
    if (next === end || !startsName(units[next]) || this.mayGoOn(end)) return Scan.NotPlain;
    if (!this.startsLine && token.wants('listing-shares-line')) return Scan.NotPlain;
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
    const end = startsName(units[start]) ? token.plainNameEnd(start) : Scan.NotPlain;
    if (end < 0 || !token.isOddName) return end;
    for (let at = start; at < end; at++) if (isSign(units[at])) return Scan.NotPlain;
    return this.spells(start, 'nan') ? Scan.NotPlain : end;
  }

  /** What `<= `, `>= ` or `= ` limits, after an expression. */
  private sidesAt(at: number): Flag {
    const { units } = this;
    const code = units[at];
    if (code === Char.Equal) return units[at + 1] === Char.Blank ? Flag.BothSides : Flag.None;
    if ((code !== Char.Less && code !== Char.Greater) || units[at + 1] !== Char.Equal || units[at + 2] !== Char.Blank)
      return Flag.None;
    return code === Char.Less ? Flag.Upper : Flag.Lower;
  }

  /** Gives the end of a number with any sign touching it, or of `+inf` or `-inf`. */
  private scanValue(start: number): number {
    const { units, number } = this;
    const sign = units[start] === Char.Minus ? -1 : 1;
    const at = (this.valueStart = isSign(units[start]) ? start + 1 : start);
    if (isDigit(units[at])) {
      const end = number.scan(units, at);
      this.value = sign * number.value;
      return number.value < Infinity ? end : Scan.NotPlain;
    }
    this.value = sign * Infinity;
    if (at === start || !this.spells(at, 'inf')) return Scan.NotPlain;
    return this.spells(at + 3, 'inity') && !this.token.wants('bound-infinity-word') ? at + 8 : at + 3;
  }

  private spells(at: number, lowerCase: string): boolean {
    for (let i = 0; i < lowerCase.length; i++) if ((this.units[at + i] | 32) !== lowerCase.charCodeAt(i)) return false;
    return true;
  }

  /** Whether a colon stands on the line, from `start` on. */
  private mayHoldLabel(start: number): boolean {
    const { units } = this;
    const limit = start + LONGEST_LABEL;
    let at = start;
    while (units[at] > Char.Return && units[at] !== Char.Colon && at < limit) at++;
    this.token.lookAt(at + 1);
    return units[at] !== Char.LineFeed && units[at] !== Char.Return && at < limit;
  }

  /** Whether the name that was just scanned, up to `end`, may be meant to go on past the blank there. */
  private mayGoOn(end: number): boolean {
    if (this.units[end] !== Char.Blank || !this.token.hasOpenIndex(end)) return false;
    const code = this.units[end + 1];
    return !(code === Char.LineFeed || code === Char.Return || isSign(code) || isRelation(code));
  }

  /** Whether nothing parts the token at `at` from the one before. */
  private touches(at: number): boolean {
    return at === 0 ? this.token.gap === Gap.Touching : !isGap(this.units[at - 1]);
  }

  private skipBlanks(at: number): number {
    while (this.units[at] === Char.Blank) at++;
    return at;
  }

  /** Where the next token starts, if that is on a later line and could not carry on what ends at `end`. */
  private nextLine(end: number): number {
    const next = this.skipGap(end);
    return this.startsLine && startsPlainToken(this.units[next]) ? next : Scan.NotPlain;
  }

  private skipGap(at: number): number {
    const { units } = this;
    let startsLine = false;
    for (; ; at++) {
      const code = units[at];
      if (code === Char.Blank) continue;
      if (code !== Char.LineFeed && code !== Char.Return) break;
      startsLine = true;
    }
    this.startsLine = startsLine;
    return at;
  }
}

function isGap(code: number): boolean {
  return code === Char.Blank || code === Char.LineFeed || code === Char.Return;
}

function isSign(code: number): boolean {
  return code === Char.Plus || code === Char.Minus;
}

function isRelation(code: number): boolean {
  return code >= Char.Less && code <= Char.Greater;
}

function startsName(code: number): boolean {
  return ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;
}

function startsPlainToken(code: number): boolean {
  return isSign(code) || startsName(code) || isRelation(code) || isDigit(code);
}
