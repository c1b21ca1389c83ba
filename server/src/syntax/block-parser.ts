import type { LanguageName } from '../dialects/languages';
import type { ChunkedText } from '../text/chunked-text';
import type { NameTable } from '../text/name-table';
import { TextWindow } from '../text/window';
import { CplexParser } from './cplex/parser';
import { LpSolveParser } from './lp-solve/parser';
import type { ParsedBlock, Parser, ParserOptions, ParserState } from './parser';

const PARSERS: Record<LanguageName, new (options: ParserOptions) => Parser> = {
  cplex: CplexParser,
  lp_solve: LpSolveParser,
};

/** Text given to the parser beyond the block's end. Enough for nearly every block; the rest are parsed again. */
const WINDOW_MARGIN = 512;

/** Parses any stretch of a text, given the state at its start. The tree and a stream both read through it. */
export class BlockParser {
  /** All the text that has been parsed, counting each time. */
  parsedLength = 0;
  private readonly parser: Parser;
  private readonly window = new TextWindow();

  constructor(
    private readonly text: ChunkedText,
    readonly options: ParserOptions,
  ) {
    this.parser = new PARSERS[options.dialect.language](options);
  }

  get variables(): NameTable {
    return this.parser.variables;
  }

  get labels(): NameTable {
    return this.parser.labels;
  }

  /** Parses the steps that start within `limit` of `start`. The items hold until the next call. */
  parse(start: number, limit: number, state: ParserState): ParsedBlock {
    const { window } = this;
    for (let size = limit + WINDOW_MARGIN; ; size *= 4) {
      window.load(this.text, start, size);
      const parsed = this.parser.parseBlock(window, limit, state, start === 0);
      this.parsedLength += parsed.length;
      if (parsed.reach <= window.length || start + window.length === this.text.length) return parsed;
    }
  }
}
