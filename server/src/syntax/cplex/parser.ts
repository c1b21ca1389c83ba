// The parser of the CPLEX-style format. Each section's steps are in a file of their own.
import { reads } from '../../dialects';
import { isOpaqueSection, isRowSection, isSetSection, isTypeSection, Section } from '../../dialects/headings';
import { Item } from '../items';
import { Token } from '../lexer';
import { Parser, Phase, type ParserOptions } from '../parser';
import { parseBound } from './bounds';
import { parseFormulaStep, parseFunctionStep, skipLine } from './functions';
import { headingAhead, parseFileStart, takeHeading } from './headings';
import { CplexLexer, Mode } from './lexer';
import { parseListing } from './listings';
import { PlainSteps } from './plain';
import { parseBracketStep } from './quadratic';
import { parseRowStep } from './rows';
import { parseSetStep } from './sets';

function createCplexLexer({ dialect, watched, isGenerated }: ParserOptions): CplexLexer {
  const hyphenModes = reads(dialect, 'name-operator') || dialect.splitsAtBlanks ? [Mode.Declaration] : [];
  // A writer that allows hyphens in names always puts blanks round a minus.
  if (isGenerated && !reads(dialect, 'tight-minus')) hyphenModes.push(Mode.Expression, Mode.Punctuation);
  return new CplexLexer(watched, isGenerated, hyphenModes);
}

function modeIn(section: Section): Mode {
  if (section <= Section.Cuts) return Mode.Expression;
  return section <= Section.Free ? Mode.Declaration : Mode.Punctuation;
}

export class CplexParser extends Parser {
  private readonly plain: PlainSteps | undefined;

  constructor(options: ParserOptions) {
    const token = createCplexLexer(options);
    super(token, options);
    this.plain = options.takesNoShortcuts ? undefined : new PlainSteps(this, token);
  }

  abandonStatement(): void {
    const { phase, token } = this;
    if (phase === Phase.Between) return;
    if (phase === Phase.BracketStart || phase === Phase.InBracket) this.failAtLastToken('unclosed-quadratic');
    else if (phase === Phase.InFormula || this.depth) this.failAtLastToken('unclosed-bracket');
    else if (isRowSection(this.section))
      this.failAtLastToken(headingAhead(this) ? 'missing-last-relation' : 'missing-relation');
    else if (phase === Phase.SetStart) token.note('set-without-members', token.lastStart, token.lastEnd);
    else if (phase === Phase.Started && this.section >= Section.Sets) {
      this.failAtLastToken(isSetSection(this.section) ? 'bad-set' : 'bad-function');
    }
    this.endStatement();
  }

  protected step(limit: number): void {
    if (this.plain?.take(limit)) return;
    const { section, phase, token } = this;
    if (section === Section.End) return this.skipAfterEnd();
    if (token.word && takeHeading(this)) return;
    if (phase === Phase.BracketStart || phase === Phase.InBracket) parseBracketStep(this);
    else if (phase === Phase.InFormula) parseFormulaStep(this);
    else if (section === Section.Start) parseFileStart(this);
    else if (section <= Section.Cuts) parseRowStep(this);
    else if (section === Section.Bounds) parseBound(this);
    else if (isTypeSection(section)) parseListing(this);
    else if (isOpaqueSection(section)) parseFunctionStep(this);
    else parseSetStep(this);
  }

  protected lexerMode(): Mode {
    return this.phase === Phase.InFormula ? Mode.Punctuation : modeIn(this.section);
  }

  /** The file check reports the first of these lines. */
  private skipAfterEnd(): void {
    // DOS editors ended a file with Ctrl-Z.
    if (this.token.kind === Token.Stray && this.token.spelling === '\x1a') this.take(Item.Mark);
    else skipLine(this);
    this.endStatement();
  }
}
