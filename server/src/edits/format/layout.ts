// Decides the blanks between lexemes. It keeps the author's line breaks, and adds one only between statements that
// share a line, or in a line that is too long.
import { isTypeSection, resemblesHeading } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import type { LpDocument } from '../../document/document';
import type { Statement } from '../../document/statements';
import { indentation } from '../../dialects/writing';
import { Flag, Item } from '../../syntax/items';
import type { Edit } from '../../text/span';
import { lexemesIn, lexemesThrough, type Lexeme } from './lexemes';

const WIDTH = 120;
const LINE_END = /\r\n?|\n/g;

export class Layout {
  readonly edits: Edit[] = [];
  private previous: Lexeme | undefined;
  private beforePrevious: Lexeme | undefined;
  private column: number;
  private readonly eol: string;

  /** It lays out the text from `done` on. */
  constructor(
    private readonly document: LpDocument,
    private done: number,
  ) {
    this.column = document.text.positionAt(done).character;
    this.eol = document.text.eol;
    if (done) this.previous = { role: 'frozen', start: done, end: done, text: '', part: undefined };
  }

  add(statement: Statement, isFrozen: boolean): void {
    const lexemes = lexemesThrough(this.document, this.done, statement, isFrozen);
    lexemes.forEach((lexeme, i) => {
      const startsPart = lexeme.start === lexeme.part?.start;
      let length = 0;
      for (let k = i; startsPart && lexemes[k]?.part === lexeme.part; k++) length += lexemes[k].text.length + 1;
      this.place(lexeme, statement, length);
    });
  }

  /** The comments after the last statement, and one line end. */
  finish(): void {
    const { text } = this.document;
    for (const lexeme of lexemesIn(this.document, { start: this.done, end: text.length }))
      this.place(lexeme, undefined, 0);
    const rest = text.slice(this.done, text.length);
    // A comment or a statement that is left open runs through the last line end.
    const hasLineEnd = /[\r\n]/.test(text.slice(this.done - 1, this.done));
    if (this.previous && !hasLineEnd) this.setGap(rest, rest.match(LINE_END)?.[0] ?? this.eol);
  }

  /** `partLength` is the room that the part needs, if the lexeme starts one. */
  private place(lexeme: Lexeme, statement: Statement | undefined, partLength: number): void {
    const gap = this.document.text.slice(this.done, lexeme.start);
    const lineEnds = gap.match(LINE_END);
    let wanted: string;
    if (lineEnds || !this.previous) {
      const kept = this.previous ? (lineEnds?.slice(0, 2).join('') ?? '') : '';
      wanted =
        kept +
        (this.indentFor(lexeme, statement) ?? gap.slice(Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1));
    } else if (statement && this.breaksBefore(lexeme, statement, partLength))
      wanted = this.eol + this.indentFor(lexeme, statement);
    else wanted = this.blankBetween(this.previous, lexeme, gap);
    this.setGap(gap, wanted);
    const written = wanted + lexeme.text;
    const lineStart = Math.max(written.lastIndexOf('\n'), written.lastIndexOf('\r')) + 1;
    this.column = (lineStart ? 0 : this.column) + written.length - lineStart;
    this.beforePrevious = this.previous;
    this.previous = lexeme;
    this.done = lexeme.end;
  }

  private setGap(gap: string, wanted: string): void {
    if (wanted !== gap) this.edits.push({ start: this.done, end: this.done + gap.length, text: wanted });
  }

  /** Nothing, where it must stay as it is. */
  private indentFor({ role, start, text }: Lexeme, statement: Statement | undefined): string | undefined {
    const { dialect } = this.document;
    if (role === 'heading') return '';
    if (!statement || role === 'comment' || role === 'frozen' || role === 'unknown') return undefined;
    const { hasHeadings } = languageOf(dialect);
    const isInList = !hasHeadings && isTypeSection(statement.section);
    if (start !== statement.start || isInList) return `${indentation(dialect)}  `;
    // In a language without headings, the first column makes a word a keyword.
    return !hasHeadings && /^[a-z]+\d?$/i.test(text) && /^(int|bin|se[cm]|free|sos)/i.test(text)
      ? undefined
      : indentation(dialect);
  }

  private breaksBefore(lexeme: Lexeme, statement: Statement, partLength: number): boolean {
    const { previous } = this;
    const { role, part, start } = lexeme;
    if (!previous || !part || role === 'comment' || previous.role === 'frozen' || previous.role === 'unknown')
      return false;
    if (role === 'heading') return true;
    if ([previous, lexeme].some((each) => each.role === 'name' && resemblesHeading(each.text))) return false;
    const isTooLong = partLength > 0 && this.column + partLength > WIDTH;
    if (start !== statement.start) {
      const isTerm = part.kind === Item.Term || part.kind === Item.Factor;
      return isTooLong && role === 'sign' && isTerm && previous.text !== ':' && !(part.flags & Flag.Right);
    }
    if (part.kind === Item.Mark) return false;
    const { terminator } = languageOf(this.document.dialect);
    if (terminator)
      return isTypeSection(statement.section) ? isTooLong && previous.role !== 'heading' : previous.text === terminator;
    return !isTypeSection(statement.section) || previous.role === 'heading' || isTooLong;
  }

  private blankBetween(previous: Lexeme, next: Lexeme, gap: string): string {
    const asWritten = gap && ' ';
    const { terminator, listsWithCommas } = languageOf(this.document.dialect);
    if ([previous, next].some(({ role }) => role === 'frozen' || role === 'unknown')) return gap;
    if (next.role === 'comment') return gap || ' ';
    if (previous.role === 'comment') return ' ';
    const [before, after] = [previous, next].map(({ role, text }) => (role === 'symbol' ? text : ''));
    if (after === ':' || after === '::' || after === '^' || before === '^') return '';
    if (after === ';' || after === ',') {
      // Where it is no punctuation, it may be part of a name that it touches.
      const isPunctuation = after === terminator || (after === ',' && listsWithCommas);
      return isPunctuation && previous.role !== 'heading' ? '' : asWritten;
    }
    if (before === ':' && previous.part) return next.part?.kind === Item.Mark ? '' : ' ';
    if (before === '/' || after === '/') return next.part?.kind === Item.BracketEnd ? ' ' : asWritten;
    if (previous.role !== 'sign') return ' ';
    const kind = previous.part?.kind;
    if (kind === Item.Side || kind === Item.Member || (kind === Item.Mark && next.role === 'number')) return '';
    const earlier = this.beforePrevious;
    const isOperator =
      earlier &&
      (earlier.role === 'name' || earlier.role === 'number' || earlier.text === ']') &&
      !((previous.part?.flags ?? 0) & Flag.First);
    return isOperator || next.role === 'sign' ? ' ' : asWritten;
  }
}
