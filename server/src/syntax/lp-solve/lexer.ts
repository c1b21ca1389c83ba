import { Lexer, Token, Trait } from '../lexer';
import { indexLength, LONGEST_NAME } from '../odd-names';
import { pastedAscii } from '../pasted';

export enum Mode {
  Expression,
  /** Declarations, where a comma separates entries. */
  List,
}

const IN_NAME = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w[\]{}/.&#$%~'@^]/.test(String.fromCharCode(code))),
);
/** No name may hold these, but people write them in an index: `x[1,2]`, `x(1)`, `x["a"]`. */
const INDEX_MARKS = [...',("'].map((mark) => mark.charCodeAt(0));
const LONGEST_KEYWORD = 15;
const SYMBOLS: Partial<Record<string, Token>> = {
  '+': Token.Plus,
  '-': Token.Minus,
  ':': Token.Colon,
  ';': Token.Semicolon,
  ',': Token.Comma,
  '*': Token.Times,
};

export const LP_SOLVE_NAME = /^[a-z][\w[\]{}/.&#$%~'@^]*(<[\w[\]{}/.&#$%~'@^]+>)?$/i;

export class LpSolveLexer extends Lexer {
  /** Of the name being scanned. */
  private hasSlash = false;

  commentEnd(at: number): number {
    const code = this.units[at];
    const second = this.units[at + 1];
    if (code === 92) this.note('backslash-comment', at, at + 1);
    if (code === 92 || (code === 47 && second === 47)) return this.lineEnd(at);
    if (code !== 47 || second !== 42) return at;
    const close = this.text.indexOf('*/', at + 2);
    if (close < 0) this.note('unclosed-comment', at, at + 2);
    return close < 0 ? this.length : close + 2;
  }

  protected takesDecimalComma(): boolean {
    return this.mode === Mode.Expression;
  }

  protected scanToken(at: number): void {
    const code = this.units[at];
    if ((code | 32) >= 97 && (code | 32) <= 122) return this.scanName(at);
    if (code >= 60 && code <= 62) return this.scanRelation(at);
    const ascii = pastedAscii(code);
    if (ascii) return this.scanPasted(ascii);
    const isPair = code >= 0xd800 && code < 0xdc00 && this.units[at + 1] >= 0xdc00;
    this.set(SYMBOLS[this.text[at]] ?? Token.Stray, isPair ? 2 : 1);
  }

  private scanName(start: number): void {
    const { units } = this;
    this.hasSlash = false;
    let at = this.nameEnd(start);
    if (units[at] === 60) {
      const suffixEnd = this.nameEnd(at + 1);
      this.lookAt(suffixEnd);
      if (suffixEnd > at + 1 && units[suffixEnd] === 62 && units[suffixEnd + 1] !== 61) at = suffixEnd + 1;
    }
    if (units[at] > 127 || INDEX_MARKS.includes(units[at])) {
      const length = indexLength(this.text.slice(start, at), this.text.slice(at, this.lineEnd(at, at + LONGEST_NAME)));
      if (length) this.traits = Trait.Odd;
      at += length;
    }
    if (at - start === 4 && this.ahead(start, LONGEST_KEYWORD).toLowerCase() === 'semi-continuous')
      at = start + LONGEST_KEYWORD;
    this.set(Token.Name, at - start);
    if (this.hasSlash) this.traits = Trait.Odd;
    if (at - start <= LONGEST_KEYWORD && (at - start === 4 || units[at - 1] > 57))
      this.word = this.spelling.toLowerCase();
  }

  private nameEnd(at: number): number {
    for (; this.units[at] < 128 && IN_NAME[this.units[at]]; at++) this.hasSlash ||= this.units[at] === 47;
    return at;
  }
}
