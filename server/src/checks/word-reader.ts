// Follows a reader that splits lines at blanks alone. It takes whatever it does not know for a variable and goes on,
// so whether it accepts a file can depend on text well past the place where it went astray.
import { quote } from '../text/wording';

export type Part = 'objective' | 'rows' | 'bounds' | 'list' | 'end';

const RELATIONS = new Set(['<=', '>=', '=']);
const ROWS_HEADING = /^(subject|st|s\.t\.|st\.)$/i;
const LIST_HEADING = /^(generals?|integers?|binary|binaries|semi-continuous|semis?)$/i;
/** Two blanks in a row are merged, unless the second is a tab: then the rest of the line is one word. */
const WORD = /(?=[^\s\\])(?<=[ \t]\t[ \t]*)[^\r\n]+|[\\/][^\r\n]*|\S+(?: +:(?!\S))?/g;

class Refusal extends Error {}

export class WordReader {
  private readonly words: RegExpExecArray[];
  private at = 0;

  /** `isWhole` says that the file ends where `text` does. */
  constructor(
    private readonly text: string,
    public part: Part,
    private readonly isWhole: boolean,
  ) {
    this.words = [...text.matchAll(WORD)].filter(([word]) => !/^[\\/]/.test(word));
  }

  /** Where its next statement starts. */
  get offset(): number {
    return this.words.at(this.at)?.index ?? this.text.length;
  }

  get isDone(): boolean {
    return this.part === 'end' || this.at >= this.words.length;
  }

  /** Reads a heading or a statement, and gives the reason if the reader gives up there. */
  step(): string | undefined {
    try {
      if (this.part === 'objective') this.readObjective();
      else if (!this.readHeading()) this.readStatement();
      return undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const isCutOff = this.at > this.words.length && !this.isWhole;
      this.part = 'end';
      return isCutOff ? undefined : error.message;
    }
  }

  private readStatement(): void {
    if (this.part === 'rows') this.readRow();
    else if (this.part === 'bounds') this.readBound();
    else this.at++;
  }

  private readHeading(): boolean {
    const word = this.peek();
    const part = /^bounds?$/i.test(word) ? 'bounds' : LIST_HEADING.test(word) ? 'list' : undefined;
    if (!part && !/^(end|sos)$/i.test(word)) return false;
    this.part = part ?? 'end';
    this.at++;
    return true;
  }

  private readObjective(): void {
    const names = new Set<string>();
    const isAtRows = (): boolean => ROWS_HEADING.test(this.peek());
    while (!isAtRows()) {
      const lack = 'it finds no `Subject To`';
      if (this.peek().endsWith(':')) {
        this.at++;
        names.clear();
      } else if (/^[-+]$/.test(this.peek()) && ROWS_HEADING.test(this.words.at(this.at + 1)?.[0] ?? '')) this.at++;
      else if (!/^\d/.test(this.takeUnsigned(lack))) this.addName(names, this.words[this.at - 1][0]);
      else if (!isAtRows()) this.addName(names, this.take(lack));
    }
    if (/^subject$/i.test(this.take('')) && !/^to$/i.test(this.take('it finds no `Subject To`')))
      throw new Refusal('it takes `subject` for the start of `Subject To`');
    this.part = 'rows';
  }

  private readRow(): void {
    const lack = 'it finds no relation before the file ends';
    const names = new Set<string>();
    if (this.peek().endsWith(':')) this.at++;
    while (!RELATIONS.has(this.peek())) {
      const word = this.takeUnsigned(lack);
      this.addName(names, /^\d/.test(word) ? this.take(lack) : word);
    }
    this.at++;
    this.take(lack);
  }

  private readBound(): void {
    const lack = 'the file ends in a bound';
    const isValue = (word: string): boolean => /^\d|^inf$/i.test(word);
    let first: string | undefined;
    if (isValue(this.takeUnsigned(lack, true))) {
      first = this.take(lack);
      if (!RELATIONS.has(first)) throw new Refusal(`it finds ${quote(first)} where a bound's relation should be`);
      this.take(lack);
    }
    if (/^free$/i.test(this.peek())) this.at++;
    else if (RELATIONS.has(this.peek())) {
      const second = this.take(lack);
      const value = this.takeUnsigned(lack, true);
      if (!isValue(value)) throw new Refusal(`it finds ${quote(value)} where a bound's number should be`);
      if (first && first !== second) throw new Refusal('it joins two bounds whose relations differ');
    }
  }

  private addName(names: Set<string>, word: string): void {
    const name = word.replace(/^[-+](?=.)/, '');
    if (names.has(name)) throw new Refusal(`it finds ${quote(name)} twice in what it takes for one row`);
    names.add(name);
  }

  /** The next word after a sign, or without its own. In a row, a minus may follow a plus. */
  private takeUnsigned(lack: string, takesOneSign = false): string {
    const word = this.take(lack);
    if (word === '+' && !takesOneSign && this.peek().startsWith('-')) return this.takeUnsigned(lack, true);
    return word === '+' || word === '-' ? this.take(lack) : word.replace(/^[-+]/, '');
  }

  private peek(): string {
    return this.words.at(this.at)?.[0] ?? '';
  }

  private take(lack: string): string {
    const word = this.words.at(this.at++);
    if (!word) throw new Refusal(lack);
    // The blank that such a word starts with keeps it from being a sign, a number or a relation.
    return /[ \t]\t[ \t]*$/.test(this.text.slice(Math.max(0, word.index - 80), word.index)) ? ` ${word[0]}` : word[0];
  }
}
