import type { Construct } from '../dialects/constructs';
import type { Units } from '../text/names';
import { isDigit, NumberScanner } from '../text/numbers';
import { TextWindow } from '../text/window';
import { pastedAscii } from './pasted';

export enum Token {
  End,
  Name,
  Number,
  Plus,
  Minus,
  Less,
  Greater,
  Equal,
  Colon,
  DoubleColon,
  Semicolon,
  Comma,
  Times,
  Caret,
  Slash,
  OpenBracket,
  CloseBracket,
  OpenBrace,
  CloseBrace,
  OpenParenthesis,
  CloseParenthesis,
  Arrow,
  DoubleArrow,
  Stray,
}

/** What separates a token from the one before. */
export enum Gap {
  Touching,
  Blank,
  /** First on its line, but not in the first column. */
  Indented,
  Margin,
}

export enum Trait {
  None = 0,
  /** A name that some reader may object to; a number with an exponent that has no sign. */
  Odd = 1,
  Pasted = 2,
  DecimalComma = 4,
}

export interface Note {
  construct: Construct;
  start: number;
  end: number;
}

export const LF = 10;
export const CR = 13;
const PASTED_TOKENS: Record<string, Token> = {
  '<=': Token.Less,
  '>=': Token.Greater,
  '=': Token.Equal,
  '-': Token.Minus,
  '+': Token.Plus,
  ':': Token.Colon,
  '*': Token.Times,
  '->': Token.Arrow,
  inf: Token.Name,
};

export function isBlank(code: number): boolean {
  return code === 32 || code === 9 || code === 12 || code === 11;
}

/**
 * What the lexers of both languages share. It reads a window of the text and is itself the current token. It
 * records how far it has looked, so that the caller can tell when the window was too short, and which edits matter.
 */
export abstract class Lexer {
  kind = Token.End;
  start = 0;
  end = 0;
  gap = Gap.Margin;
  traits = Trait.None;
  value = 0;
  /** A short name made of letters, in lower case; else empty. Keywords are looked up by it. */
  word = '';
  /** Where a comment starts between the last token and this one, on the line of the last; else -1. */
  trailingComment = -1;
  lastStart = 0;
  lastEnd = 0;
  /** One past the furthest offset that anything has depended on. */
  reach = 0;
  /** Whether it has passed over any text, as against blanks, without making tokens of it. */
  hasSkipped = false;
  /** Set by the parser for the section that it is in; its meaning is the subclass's. */
  mode = 0;
  /** The text, followed by zeros. */
  units: Units = new Uint8Array(0);
  /** The same, where it is ASCII. */
  protected words: DataView | undefined;
  /** Of the text. */
  length = 0;
  notes: Note[] = [];
  /** Constructs of which each block's first is noted, even if they are not watched. */
  sampled: ReadonlySet<Construct> = new Set();
  /** No token of the file has been read yet. */
  protected isAtFileStart = false;
  private window = new TextWindow();
  private readonly number = new NumberScanner();

  constructor(private readonly watched: ReadonlySet<Construct>) {}

  get text(): string {
    return this.window.text;
  }

  get isRelation(): boolean {
    return this.kind >= Token.Less && this.kind <= Token.Equal;
  }

  get isSign(): boolean {
    return this.kind === Token.Plus || this.kind === Token.Minus;
  }

  /** The end of the text counts as a line of its own. */
  get startsLine(): boolean {
    return this.gap >= Gap.Indented || this.kind === Token.End;
  }

  get spelling(): string {
    return this.text.slice(this.start, this.end);
  }

  /** A method, because the compiler cannot know that `next` changes `kind`. */
  is(kind: Token): boolean {
    return this.kind === kind;
  }

  load(window: TextWindow, gap: Gap, isFileStart: boolean): void {
    const units = (this.units = window.units);
    this.words = window.words;
    this.window = window;
    this.length = window.length;
    this.notes = [];
    this.kind = Token.End;
    this.reach = 0;
    this.hasSkipped = false;
    this.isAtFileStart = isFileStart;
    this.moveTo(isFileStart && units[0] === 0xfeff ? 1 : 0, gap);
    this.isAtFileStart = false;
  }

  next(): void {
    if (this.traits > Trait.Odd) this.noteTraits();
    this.lastStart = this.start;
    this.lastEnd = this.end;
    this.moveTo(this.end, Gap.Touching);
  }

  /** Takes everything up to `offset` as the current token, and moves past it. */
  skipTo(offset: number): void {
    this.hasSkipped ||= offset > this.end;
    this.end = offset;
    this.traits = Trait.None;
    this.next();
  }

  /** Moves past a token that was read without the lexer, and that is no keyword. */
  resumeAfter(start: number, end: number): void {
    this.start = start;
    this.end = end;
    this.word = '';
    this.skipTo(end);
  }

  setMode(mode: number): void {
    this.mode = mode;
    this.scanAt(this.start);
  }

  /** Lets `read` consume tokens, then puts everything back. */
  peek<T>(read: () => T): T {
    const { start, gap, lastStart, lastEnd, trailingComment } = this;
    const noteCount = this.notes.length;
    const result = read();
    this.notes.length = noteCount;
    this.gap = gap;
    this.lastStart = lastStart;
    this.lastEnd = lastEnd;
    this.trailingComment = trailingComment;
    this.scanAt(start);
    return result;
  }

  /** Lets `read` look at the token after this one. */
  peekNext<T>(read: () => T): T {
    return this.peek(() => {
      this.next();
      return read();
    });
  }

  /** At most `length` characters from `from`. */
  ahead(from: number, length: number): string {
    this.lookAt(from + length);
    return this.text.slice(from, from + length);
  }

  /** The end of the line that holds `from`, or `limit` if that comes first. */
  lineEnd(from: number, limit = Infinity): number {
    const { units } = this;
    limit = Math.min(limit, this.length);
    while (from < limit && units[from] !== LF && units[from] !== CR) from++;
    this.lookAt(from);
    return from;
  }

  /** The first offset from `from` on that holds no blank. */
  skipBlanks(from: number): number {
    while (isBlank(this.units[from])) from++;
    this.lookAt(from + 1);
    return from;
  }

  lookAt(offset: number): void {
    if (offset >= this.reach) this.reach = offset + 1;
  }

  watches(construct: Construct): boolean {
    return this.watched.has(construct);
  }

  /** Whether `note` might keep it. */
  wants(construct: Construct): boolean {
    return this.watched.has(construct) || this.sampled.has(construct);
  }

  note(construct: Construct, start = this.start, end = this.end): void {
    const isWanted =
      this.watched.has(construct) ||
      (this.sampled.has(construct) && !this.notes.some((note) => note.construct === construct));
    if (isWanted) this.notes.push({ construct, start, end });
  }

  /** The end of the comment that starts at `at`, or `at` if none does. */
  abstract commentEnd(at: number, gap: Gap): number;

  /** Sets `kind` and `end` for a token that is no number. */
  protected abstract scanToken(at: number): void;

  /** Whether `1,5` at this point would be a mistyped number, and not two entries of a list. */
  protected abstract takesDecimalComma(): boolean;

  protected set(kind: Token, length: number): void {
    this.kind = kind;
    this.end = this.start + length;
  }

  /** Scans `<`, `>` or `=` in any spelling. */
  protected scanRelation(at: number): void {
    const first = this.units[at];
    const second = this.units[at + 1];
    const isPair = second === 61 || (first === 61 && (second === 60 || second === 62));
    const direction = first === 61 && isPair ? second : first;
    this.set(direction === 60 ? Token.Less : direction === 62 ? Token.Greater : Token.Equal, isPair ? 2 : 1);
  }

  /** Scans a pasted symbol as what it stands for. */
  protected scanPasted(ascii: string): void {
    this.set(PASTED_TOKENS[ascii], 1);
    this.traits = Trait.Pasted;
    if (ascii === 'inf') this.word = ascii;
  }

  private noteTraits(): void {
    if (this.traits & Trait.DecimalComma) this.note('decimal-comma');
    else this.note(this.isRelation ? 'pasted-relation' : 'pasted-symbol');
  }

  private moveTo(at: number, gap: Gap): void {
    const { units } = this;
    this.trailingComment = -1;
    for (;;) {
      const code = units[at];
      if (code === LF || code === CR) gap = Gap.Margin;
      else if (code === 32 || isBlank(code) || (code > 127 && this.skipsPastedSpace(at))) {
        if (code === 9 && gap !== Gap.Touching && gap !== Gap.Margin) this.noteTab(at);
        gap = gap >= Gap.Indented ? Gap.Indented : Gap.Blank;
      } else {
        const end = code === 92 || code === 47 || code === 59 || code === 35 ? this.commentEnd(at, gap) : at;
        if (end === at) break;
        this.hasSkipped = true;
        if (gap < Gap.Indented && this.trailingComment < 0) this.trailingComment = at;
        gap = gap >= Gap.Indented ? Gap.Indented : Gap.Blank;
        at = end - 1;
      }
      at++;
    }
    this.gap = gap;
    this.scanAt(at);
  }

  /** For a tab that follows a blank: notes the last of its run, if a word comes after. */
  private noteTab(at: number): void {
    if (!this.watches('tab-after-blank')) return;
    let next = at + 1;
    while (this.units[next] === 32) next++;
    this.lookAt(next);
    if (this.units[next] > 32 && this.units[next] !== 92) this.note('tab-after-blank', at, at + 1);
  }

  private skipsPastedSpace(at: number): boolean {
    if (pastedAscii(this.units[at]) !== ' ') return false;
    this.note('pasted-space', at, at + 1);
    return true;
  }

  private scanAt(at: number): void {
    const code = this.units[at];
    this.start = at;
    this.traits = Trait.None;
    this.word = '';
    if (at >= this.length) this.set(Token.End, 0);
    else if (isDigit(code) || (code === 46 && isDigit(this.units[at + 1]))) this.scanNumber(at);
    else this.scanToken(at);
    // No decision on where a token ends looks further than an exponent's `e`, sign and digit.
    this.lookAt(this.end + 2);
  }

  protected scanNumber(start: number): void {
    const { units, number } = this;
    let at = start;
    while (isDigit(units[at])) at++;
    const hasComma = units[at] === 44 && isDigit(units[at + 1]) && this.takesDecimalComma();
    this.set(Token.Number, number.scan(units, start, hasComma ? 44 : 46) - start);
    this.traits = (hasComma ? Trait.DecimalComma : Trait.None) | (number.hasBareExponent ? Trait.Odd : Trait.None);
    this.value = number.value;
  }
}
