// The parser of lp_solve's own language. It gives the same items as the CPLEX-style one.
import { isSetSection, Section } from '../../dialects/headings';
import { Flag, Item } from '../items';
import { Token } from '../lexer';
import { Parser, Phase, type ParserOptions } from '../parser';
import { parseListStep, parseSetStep, takeDeclarationKeyword } from './declarations';
import { LpSolveLexer, Mode } from './lexer';
import { continueStatement, isLabel, SENSE, startStatement } from './statements';

export class LpSolveParser extends Parser {
  constructor(options: ParserOptions) {
    super(new LpSolveLexer(options.watched), options);
  }

  abandonStatement(): void {
    if (this.phase === Phase.Between) return;
    this.failAtLastToken('missing-semicolon');
    this.endStatement();
  }

  protected step(): void {
    if (this.section === Section.Start) return this.parseSense();
    if (this.token.word && takeDeclarationKeyword(this)) return;
    if (this.phase === Phase.InList) parseListStep(this);
    else if (isSetSection(this.section)) parseSetStep(this);
    else if (this.phase === Phase.Between) startStatement(this);
    else continueStatement(this);
  }

  protected lexerMode(): Mode {
    return this.phase === Phase.InList || isSetSection(this.section) ? Mode.List : Mode.Expression;
  }

  private parseSense(): void {
    const { token } = this;
    const { start, end, gap, word } = token;
    const hasColon = isLabel(this);
    const isRow = hasColon && !SENSE.test(word) && /^[^;]*[<>=]/.test(token.ahead(end, 4096));
    if (isRow) {
      token.note('no-objective');
      return this.enterSection(Section.Rows, start, start, Flag.Implied, gap);
    }
    if (hasColon) {
      if (!SENSE.test(word)) token.note('objective-label');
      token.next();
      this.enterSection(Section.Objective, start, token.end, word.startsWith('min') ? Flag.None : Flag.Maximise, gap);
      token.next();
    } else if (SENSE.test(word) && token.peekNext(() => token.kind === Token.Name || token.kind === Token.Number)) {
      token.note('sense-without-colon');
      this.enterSection(Section.Objective, start, end, word.startsWith('min') ? Flag.None : Flag.Maximise, gap);
      token.next();
    } else {
      this.enterSection(Section.Objective, start, start, Flag.Implied | Flag.Maximise, gap);
      [token.lastStart, token.lastEnd] = [start, end];
    }
    // Opens the objective's statement, which may be no more than its `;`.
    this.emit(Item.Mark, token.start, token.start);
  }
}
