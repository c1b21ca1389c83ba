import type { Construct } from '../../dialects/constructs';
import { Word } from '../../text/words';
import { Gap, isBlank, Lexer, Token, Trait } from '../lexer';
import { pastedAscii } from '../pasted';

export enum Mode {
  Expression,
  /** Bounds and types, where no sum can stand: a hyphen is part of a name, and a comma after one is not. */
  Declaration,
  /** Parentheses and commas between names are tokens. */
  Punctuation,
}

/** How far an index such as `[a-b]` may run. The limit keeps a line of unclosed brackets linear. */
const LONGEST_INDEX = 300;
const LONGEST_KEYWORD = 17;
const LONGEST_SLASH_COMMENT = 2048;

/** What a character is to a name, as bits. */
enum Class {
  InName = 1,
  NotInKeyword = 2,
  Odd = 4,
  OddAtStart = 8,
  Opener = 16,
}

const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (code <= 32 || code === 127 || '\\+-<>=:[]*^'.includes(character)) return 0;
  if (/[a-z.]/i.test(character)) return /[ein.]/i.test(character) ? Class.InName | Class.OddAtStart : Class.InName;
  const odd = '/|'.includes(character) ? Class.Odd : /\w/.test(character) ? 0 : Class.OddAtStart;
  return Class.InName | Class.NotInKeyword | odd | ('({'.includes(character) ? Class.Opener : 0);
});
/** By two ASCII characters, as one number: the classes of both, or none unless a name may hold both. */
const PAIR_CLASSES = pairClasses();
const SYMBOLS: Partial<Record<string, Token>> = {
  '*': Token.Times,
  '^': Token.Caret,
  '[': Token.OpenBracket,
  ']': Token.CloseBracket,
};
/** Tokens when no name goes on from them. */
const LONE_SYMBOLS: Partial<Record<string, Token>> = {
  '{': Token.OpenBrace,
  '}': Token.CloseBrace,
  '(': Token.OpenParenthesis,
  ')': Token.CloseParenthesis,
  ',': Token.Comma,
  ';': Token.Semicolon,
  '/': Token.Slash,
};

export class CplexLexer extends Lexer {
  /** Of the name that was scanned last. */
  isOddName = false;
  /** The classes of its characters. */
  private seen = 0;

  constructor(
    watched: ReadonlySet<Construct>,
    /** Pasted symbols are part of the names that a program wrote. */
    private readonly isGenerated: boolean,
    /** In these modes, `a-b` is one name. */
    private readonly hyphenModes: readonly Mode[],
  ) {
    super(watched);
  }

  /** Whether even `a+b` and `2a` are names. */
  private get takesWholeWords(): boolean {
    return this.hyphenModes.includes(Mode.Expression);
  }

  commentEnd(at: number, gap: Gap): number {
    const code = this.units[at];
    const second = this.units[at + 1];
    if (code === 92) {
      if (gap === Gap.Touching && this.kind === Token.Number) this.note('comment-touches-number', at, at + 1);
      if (gap === Gap.Touching && this.kind === Token.Name) this.note('comment-touches-name', at, at + 1);
      return this.lineEnd(at);
    }
    if (code === 59 && gap >= Gap.Indented && (isBlank(second) || second === 59)) {
      return this.notedComment('semicolon-comment', at, this.lineEnd(at));
    }
    if (code === 35 && gap >= Gap.Indented && (isBlank(second) || second === 35))
      return this.notedComment('hash-comment', at, this.lineEnd(at));
    if (code !== 47 || (second !== 42 && second !== 47)) return at;
    const close = second === 42 ? this.ahead(at + 2, LONGEST_SLASH_COMMENT).indexOf('*/') : -1;
    return this.notedComment('slash-comment', at, close < 0 ? this.lineEnd(at) : at + close + 4);
  }

  /** The end of the name at `start`, which is not made the token; or -1 if it may be a keyword, or ends in `;`. */
  plainNameEnd(start: number): number {
    const end = this.nameEnd(start);
    return this.mayBeKeyword(start, end) || this.units[end - 1] === 59 ? -1 : end;
  }

  /** Whether the name that was scanned last, and ends at `end`, may have a bracket that it does not close. */
  hasOpenIndex(end: number): boolean {
    const last = this.units[end - 1];
    return (this.seen & (Class.Opener | Class.Odd)) !== 0 && last !== 41 && last !== 93 && last !== 125;
  }

  protected override scanNumber(at: number): void {
    super.scanNumber(at);
    const next = this.units[this.end];
    if (next > 64 && this.takesWholeWords && this.isInName(next)) this.scanName(at);
  }

  protected takesDecimalComma(): boolean {
    return this.mode !== Mode.Punctuation;
  }

  protected scanToken(at: number): void {
    const code = this.units[at];
    if ((code | 32) >= 97 && (code | 32) <= 122) return this.scanName(at);
    const second = this.units[at + 1];
    if (code === 43) return this.set(Token.Plus, 1);
    if (code === 45) return second === 62 ? this.set(Token.Arrow, 2) : this.set(Token.Minus, 1);
    if (code === 58) return second === 58 ? this.set(Token.DoubleColon, 2) : this.set(Token.Colon, 1);
    if (code === 60 && second === 45 && this.units[at + 2] === 62) return this.set(Token.DoubleArrow, 3);
    if (code >= 60 && code <= 62) return this.scanRelation(at);
    if (code === 33 && second === 61) return this.set(Token.Equal, 2);
    const ascii = code > 127 ? pastedAscii(code) : undefined;
    if (ascii) return this.scanPasted(ascii);
    const character = this.text[at];
    const isLone =
      !this.isInName(second) ||
      (code === 47 && second >= 48 && second <= 57) ||
      (this.mode === Mode.Punctuation && '(),'.includes(character));
    const symbol = SYMBOLS[character] ?? (isLone ? LONE_SYMBOLS[character] : undefined);
    if (symbol) this.set(symbol, 1);
    else if (this.isInName(code)) this.scanName(at);
    else this.set(Token.Stray, 1);
  }

  private notedComment(construct: Construct, start: number, end: number): number {
    // Outside the model, some readers pass over any text; but a sense in it starts the objective.
    const isBefore = this.isAtFileStart && !/\b(max|min)(imi[sz]e|imum)?\b/i.test(this.text.slice(start, end));
    const isAfter = this.kind === Token.Name && this.word === 'end';
    this.note(isBefore ? 'comment-before-model' : isAfter ? 'comment-after-model' : construct, start, end);
    return end;
  }

  private isInName(code: number): boolean {
    return code < 128 ? CLASSES[code] !== 0 : pastedAscii(code) === undefined;
  }

  private scanName(start: number): void {
    const end = this.nameEnd(start);
    this.set(Token.Name, end - start);
    if (this.isOddName) this.traits = Trait.Odd;
    if (this.mayBeKeyword(start, end)) this.word = this.spelling.toLowerCase();
  }

  private mayBeKeyword(start: number, end: number): boolean {
    if (this.seen & Class.NotInKeyword) return end - start <= 4 && (this.units[start] | 32) === 115;
    return end - start <= LONGEST_KEYWORD;
  }

  private nameEnd(start: number): number {
    const { units, words } = this;
    let at = start;
    let seen = 0;
    const classes = CLASSES;
    const pairs = PAIR_CLASSES;
    for (;;) {
      for (; words !== undefined; at += Word.Size) {
        const word = words.getInt32(at, true);
        const low = pairs[word & 0xffff];
        const high = pairs[word >>> 16];
        if ((low & high & Class.InName) === 0) break;
        seen |= low | high;
      }
      let code = units[at];
      for (; code < 128 && classes[code] !== 0; code = units[++at]) seen |= classes[code];
      if (code <= 32 || (code === 58 && !(seen & Class.Opener))) break;
      const end = this.extendName(start, at, seen);
      if (end === at) break;
      seen |= code === 45 ? Class.Odd : Class.Odd | Class.NotInKeyword;
      at = end;
    }
    if (this.mode !== Mode.Expression && seen & Class.NotInKeyword) at = this.endBeforePunctuation(start, at);
    const last = units[at - 1];
    const isOdd = seen & Class.Odd || CLASSES[units[start] & 127] & Class.OddAtStart;
    this.isOddName = isOdd !== 0 || last === 44 || last === 59 || at - start > 100;
    this.seen = seen;
    return at;
  }

  /** Where the name goes on from, if the character at `at`, which is no plain name character, belongs to it. */
  private extendName(start: number, at: number, seen: number): number {
    const code = this.units[at];
    if (code > 127) {
      const ascii = pastedAscii(code);
      return ascii === undefined || (this.isGenerated && ascii !== ' ') ? at + 1 : at;
    }
    // A member of a set runs up to its colon, whatever it holds.
    if (code === 61 && this.mode === Mode.Punctuation && /^=[^\s:]+ ?:\s*[-\d.]/.test(this.ahead(at, LONGEST_INDEX)))
      return at + 1;
    if (code === 91) return this.closingEnd(at, at);
    const joins = code === 45 ? this.hyphenModes.includes(this.mode) : code === 43 && this.takesWholeWords;
    if (joins && this.isInName(this.units[at + 1])) return at + 1;
    return seen & Class.Opener && code !== 92 ? this.closingEnd(Math.max(start, at - LONGEST_INDEX), at) : at;
  }

  /** The end of the brackets that are open at `at`, counting from `from`, if they close before a blank; else `at`. */
  private closingEnd(from: number, at: number): number {
    const { units } = this;
    let depth = 0;
    for (let i = from; i < at + LONGEST_INDEX && units[i] > 32; i++) {
      this.lookAt(i + 1);
      const code = units[i];
      if (code === 40 || code === 91 || code === 123) depth++;
      else if (code === 41 || code === 93 || code === 125) {
        if (--depth === 0 && i > at) return i + 1;
      }
      if (i === at && depth <= 0) break;
    }
    return at;
  }

  private endBeforePunctuation(start: number, end: number): number {
    const { units } = this;
    this.lookAt(end);
    if (this.mode === Mode.Declaration) return units[end - 1] === 44 && end - start > 1 ? end - 1 : end;
    // A member of a set runs up to its colon.
    if (units[this.skipBlanks(end)] === 58 && units[end - 1] !== 44) return end;
    let depth = 0;
    for (let at = start + 1; at < end; at++) {
      const code = units[at];
      if (code === 40 || code === 91 || code === 123) depth++;
      else if (depth === 0 && (code === 44 || code === 41)) return at;
      else if (code === 41 || code === 93 || code === 125) depth--;
    }
    return end;
  }
}

function pairClasses(): Uint8Array {
  const pairs = new Uint8Array(CLASSES.length << 8);
  for (const second of new Set(CLASSES)) {
    const row = CLASSES.map((first) => first && second && first | second);
    for (let code = CLASSES.indexOf(second); code >= 0; code = CLASSES.indexOf(second, code + 1))
      pairs.set(row, code << 8);
  }
  return pairs;
}
