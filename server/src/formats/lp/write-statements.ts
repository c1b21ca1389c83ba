// The statements that both LP languages have. They come out as `dialects/writing.ts` makes them, but as bytes.
import type { Dialect } from '../../dialects/dialect';
import { languageOf, type Language } from '../../dialects/languages';
import { WIDTH, type Relation } from '../../dialects/writing';
import type { Sums } from '../../model/model';
import type { Names } from '../../text/names';
import type { ByteWriter } from '../bytes';

/** Of the lines that a statement goes on in. */
const INDENT = 3;

/** Writes a statement piece by piece, breaking long lines before a sign, so that no name comes to start a line. */
export class StatementWriter {
  private readonly language: Language;
  private pieces = 0;
  private column = 0;
  /** Whether a term needs a sign even if it is positive. */
  private followsTerm = false;
  /** Of the open piece: the blank before it, and where it starts. */
  private mark = 0;
  private start = 0;

  /** `names` are the columns'. */
  constructor(
    private readonly out: ByteWriter,
    private readonly names: Names,
    target: Dialect,
  ) {
    this.language = languageOf(target);
  }

  get hasTerms(): boolean {
    return this.followsTerm;
  }

  begin(): void {
    this.out.text(this.language.indentation);
    this.pieces = this.column = 0;
    this.followsTerm = false;
  }

  end(): void {
    this.out.line(this.language.terminator);
  }

  piece(text: string): void {
    this.open();
    this.out.text(text);
    this.close(/^[-+] /.test(text));
  }

  label(labels: Names, label: number): void {
    this.open();
    this.out.name(labels, label);
    this.out.text(':');
    this.close(false);
  }

  /** Of a column, or of a variable that the model lacks. */
  term(variable: number | string, coefficient: number): void {
    const isSigned = this.openTerm(coefficient);
    if (typeof variable === 'number') this.out.name(this.names, variable);
    else this.out.text(variable);
    this.close(isSigned);
  }

  terms({ starts, indices, values }: Sums, index: number): void {
    for (let at = starts[index], end = starts[index + 1]; at < end; at++) this.term(indices[at], values[at]);
  }

  openBracket(): void {
    this.piece(this.followsTerm ? '+ [' : '[');
    this.followsTerm = false;
  }

  product(first: number, second: number, coefficient: number): void {
    const { out, names } = this;
    const isSigned = this.openTerm(coefficient);
    out.name(names, first);
    out.text(first === second ? ' ^2' : ' * ');
    if (first !== second) out.name(names, second);
    this.close(isSigned);
  }

  /** Ends the statement. */
  side(relation: Relation, value: number): void {
    const { out } = this;
    out.text(' ');
    out.text(relation);
    out.text(' ');
    out.number(value);
    this.end();
  }

  /** A whole statement that gives both sides. */
  bound(column: number, lower: number, upper: number): void {
    const { out } = this;
    const { hasBoundWords } = this.language;
    this.begin();
    if (lower !== upper && upper !== Infinity) {
      if (hasBoundWords && lower === -Infinity) out.text('-inf');
      else out.number(lower);
      out.text(' <= ');
    }
    out.name(this.names, column);
    if (lower === upper) this.side('=', lower);
    else if (upper !== Infinity) this.side('<=', upper);
    else if (hasBoundWords && lower === -Infinity) out.line(' free');
    else this.side('>=', lower);
  }

  /** Gives whether it wrote a sign. */
  private openTerm(coefficient: number): boolean {
    const { out } = this;
    const isSigned = coefficient < 0 || this.followsTerm;
    this.followsTerm = true;
    this.open();
    if (isSigned) out.text(coefficient < 0 ? '- ' : '+ ');
    if (Math.abs(coefficient) !== 1) {
      out.number(Math.abs(coefficient));
      out.blanks(1);
    }
    return isSigned;
  }

  private open(): void {
    this.mark = this.out.mark();
    if (this.pieces) this.out.blanks(1);
    this.start = this.out.position;
  }

  private close(isSigned: boolean): void {
    const length = this.out.position - this.start;
    const breaks = isSigned && this.column + length > WIDTH && this.pieces > 1;
    if (breaks) this.out.breakAt(this.mark, INDENT - 1);
    this.column = (breaks ? INDENT : this.column + 1) + length;
    this.pieces++;
  }
}
