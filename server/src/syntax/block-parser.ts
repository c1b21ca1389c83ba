import type { LanguageName } from '../dialects/languages';
import type { ChunkedText } from '../text/chunked-text';
import type { NameTable } from '../text/name-table';
import type { Names } from '../text/names';
import { roomFor } from '../text/room';
import { TextWindow } from '../text/window';
import { CplexParser } from './cplex/parser';
import { Items, type ItemsLayout } from './items';
import { LpSolveParser } from './lp-solve/parser';
import type { ParsedBlock, Parser, ParserOptions, ParserState } from './parser';

/** Blocks that one thread has parsed for another, with the names that they first met. It is plain data. */
export interface Batch {
  blocks: (Omit<ParsedBlock, 'items'> & { items: ItemsLayout })[];
  /** The items of all the blocks. For a stream, it holds them only until the next batch is asked for. */
  memory: ArrayBufferLike;
  variables: Names;
  labels: Names;
}

/** Has the whole of a text parsed elsewhere, if it can be. The batches may stop at any point, for any reason. */
export type ParseAhead = (text: ChunkedText, options: ParserOptions, blockSize: number) => Iterator<Batch> | undefined;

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
  private batches: Iterator<Batch> | undefined;
  /** What is left of the last batch, with the next block last. */
  private ready: ParsedBlock[] = [];

  constructor(
    private readonly text: ChunkedText,
    readonly options: ParserOptions,
    private parseAhead?: ParseAhead,
  ) {
    this.parser = new PARSERS[options.dialect.language](options);
    if (!options.isStreamed) return;
    const { rows, columns, nameUnits } = roomFor(text.length, 'lp');
    this.variables.reserve(columns, nameUnits);
    this.labels.reserve(rows, nameUnits);
  }

  get variables(): NameTable {
    return this.parser.variables;
  }

  get labels(): NameTable {
    return this.parser.labels;
  }

  /** Parses the steps that start within about `limit` of `start`. The items hold until the next call. */
  parse(start: number, limit: number, state: ParserState): ParsedBlock {
    const { window } = this;
    const taken = this.takeParsedAhead(start, limit);
    if (taken) return taken;
    for (let size = limit + WINDOW_MARGIN; ; size *= 4) {
      window.load(this.text, start, size);
      const parsed = this.parser.parseBlock(window, limit, state, start === 0);
      this.parsedLength += parsed.length;
      if (parsed.reach <= window.length || start + window.length === this.text.length) return parsed;
    }
  }

  /** For a thread that has handed them on. */
  dropListedLabels(): void {
    this.parser.dropListedLabels();
  }

  /** Such blocks serve for one pass from the top. Wherever they stop, this thread carries on. */
  private takeParsedAhead(start: number, limit: number): ParsedBlock | undefined {
    this.batches ??= this.parseAhead?.(this.text, this.options, limit);
    this.parseAhead = undefined;
    if (!this.batches) return undefined;
    const isNext = start === this.parsedLength;
    if (isNext && !this.ready.length) this.unpack(this.batches.next());
    const block = isNext ? this.ready.pop() : undefined;
    this.parsedLength += block?.length ?? 0;
    if (block && this.parsedLength < this.text.length) return block;
    this.batches.return?.();
    this.batches = undefined;
    return block;
  }

  private unpack(next: IteratorResult<Batch, unknown>): void {
    if (next.done) return;
    const { blocks, memory, variables, labels } = next.value;
    this.variables.adopt(variables);
    this.labels.adopt(labels);
    this.ready = blocks.map((block) => ({ ...block, items: Items.within(memory, block.items) })).reverse();
  }
}
