import type { ChunkedText } from '../text/chunked-text';
import { lastWhere } from '../text/span';
import { BlockParser, type ParseAhead } from './block-parser';
import { Items } from './items';
import type { Note } from './lexer';
import type { NameTable } from '../text/name-table';
import { INITIAL_STATE, isSameState, type ParserOptions } from './parser';

/** An edit reparses one or two blocks of about this size. Smaller ones would only lengthen the list of blocks. */
const BLOCK_SIZE = 8192;
/** No editor gives us a text this long, so its blocks are sized for memory. */
const LONG_TEXT = { from: 64_000_000, blockSize: 32_768 };

/** A stretch of the text with its syntax. It keeps its identity when it is parsed again. */
export class Block {
  /** Its place in the tree. */
  index = 0;
  start = 0;
  /** A small number that no other block of the tree has, for indexes to refer to it by. */
  slot = 0;
  items = new Items();
  notes: Note[] = [];
  /** How many items continue a statement from the block before. */
  lead = 0;
  /** Whether its text may hold a `lp-ignore` comment. */
  mentionsIgnore = false;
  /** How far past its end its parse looked. */
  lookahead = 0;
  startState = INITIAL_STATE;
  endState = INITIAL_STATE;

  constructor(public length: number) {}

  get end(): number {
    return this.start + this.length;
  }
}

/** Told of a block that has been parsed again, or emptied for removal, while it is still in the tree. */
export type BlockListener = (block: Block, before: Items) => void;

/** The blocks of a text. After an edit some are stale, and `advance` parses them one at a time. */
export class SyntaxTree {
  readonly blocks: Block[] = [];
  readonly blocksBySlot: Block[] = [];
  private readonly parser: BlockParser;
  private readonly stale = new Set<Block>();
  private readonly freeSlots: number[] = [];
  private longestLookahead = 0;

  constructor(
    private readonly text: ChunkedText,
    options: ParserOptions,
    private readonly onChange: BlockListener,
    private readonly blockSize = text.length > LONG_TEXT.from ? LONG_TEXT.blockSize : BLOCK_SIZE,
    parseAhead?: ParseAhead,
  ) {
    this.parser = new BlockParser(text, options, parseAhead);
    this.insertStale(0, text.length);
  }

  /** All the text that has been parsed, counting each time. */
  get parsedLength(): number {
    return this.parser.parsedLength;
  }

  get options(): ParserOptions {
    return this.parser.options;
  }

  get variables(): NameTable {
    return this.parser.variables;
  }

  get labels(): NameTable {
    return this.parser.labels;
  }

  /** How much text waits to be parsed, as far as is known. */
  get staleLength(): number {
    let length = 0;
    for (const block of this.stale) length += block.length;
    return length;
  }

  /** Whether the text holds nothing but blanks and comments. */
  get isEmpty(): boolean {
    return this.blocks.every(({ items }) => !items.count);
  }

  blockAt(offset: number): Block {
    return this.blocks[lastWhere(this.blocks.length, (i) => this.blocks[i].start <= offset)];
  }

  /** The notes that start in a block. The parse of each neighbour may have noted the token next to it. */
  notesOn(block: Block): Note[] {
    const isLast = block.index === this.blocks.length - 1;
    return this.blocks.slice(Math.max(0, block.index - 1), block.index + 2).flatMap(({ notes, start: origin }) => {
      const shift = origin - block.start;
      const within = notes.filter(({ start }) => start + shift >= 0 && (isLast || start + shift < block.length));
      return shift ? within.map((note) => ({ ...note, start: note.start + shift, end: note.end + shift })) : within;
    });
  }

  /** To be called when `start..end` of the text has been replaced by `length` characters. */
  edit(start: number, end: number, length: number): void {
    const { blocks } = this;
    const first = this.blockAt(start);
    for (let i = first.index - 1; i >= 0 && blocks[i].end + this.longestLookahead > start; i--) {
      if (blocks[i].end + blocks[i].lookahead > start) this.stale.add(blocks[i]);
    }
    const last = this.blockAt(Math.max(start, end - 1));
    first.length = last.end - first.start + length - (end - start);
    this.stale.add(first);
    this.remove(first.index + 1, last.index + 1);
    this.renumberAfter(first.index);
  }

  /** Parses the first stale block. Returns false when there is none. */
  advance(): boolean {
    let block: Block | undefined;
    for (const candidate of this.stale) if (!block || candidate.index < block.index) block = candidate;
    if (!block) return false;
    this.stale.delete(block);
    const { blocks, blockSize } = this;
    const before = block.items;
    block.startState = block.index ? blocks[block.index - 1].endState : INITIAL_STATE;

    // Aiming for the old end lets the next block be kept. One that has grown is split; a sliver takes in more.
    let limit = block.length > 2 * blockSize ? blockSize : block.length;
    if (limit < blockSize / 4) limit += Math.min(blocks[block.index + 1]?.length ?? 0, blockSize);
    const parsed = this.parser.parse(block.start, Math.max(limit, 1), block.startState);
    this.resize(block, parsed.length);
    Object.assign(block, { items: parsed.items.snapshot(), notes: parsed.notes, endState: parsed.endState });
    block.mentionsIgnore = parsed.mentionsIgnore;
    block.lead = parsed.items.nextStatement(0);
    block.lookahead = parsed.reach - parsed.length;
    this.longestLookahead = Math.max(this.longestLookahead, block.lookahead);

    const next = blocks.at(block.index + 1);
    if (next && !isSameState(next.startState, block.endState)) this.stale.add(next);
    this.onChange(block, before);
    return true;
  }

  /** Moves the block's end, at the cost of the blocks after it. What is left of one that it cuts is stale. */
  private resize(block: Block, length: number): void {
    const { blocks } = this;
    const end = block.start + length;
    const surplus = block.length - length;
    block.length = length;
    if (surplus > 0) return this.insertStale(block.index + 1, surplus);
    let next = block.index + 1;
    while (next < blocks.length && blocks[next].end <= end) next++;
    const cut = blocks.at(next);
    if (cut && cut.start < end) {
      cut.length = cut.end - end;
      cut.start = end;
      this.stale.add(cut);
    }
    if (next === block.index + 1) return;
    this.remove(block.index + 1, next);
    this.renumberAfter(block.index);
  }

  private insertStale(index: number, length: number): void {
    const block = new Block(length);
    block.slot = this.freeSlots.pop() ?? this.blocksBySlot.length;
    this.blocksBySlot[block.slot] = block;
    this.blocks.splice(index, 0, block);
    this.stale.add(block);
    if (index) this.renumberAfter(index - 1);
  }

  private remove(from: number, to: number): void {
    for (const block of this.blocks.slice(from, to)) {
      const before = block.items;
      Object.assign(block, { items: new Items(), notes: [], lead: 0, mentionsIgnore: false });
      this.onChange(block, before);
      this.stale.delete(block);
      this.freeSlots.push(block.slot);
      block.index = -1;
    }
    this.blocks.splice(from, to - from);
  }

  private renumberAfter(index: number): void {
    const { blocks } = this;
    for (let i = index + 1; i < blocks.length; i++) {
      blocks[i].index = i;
      blocks[i].start = blocks[i - 1].start + blocks[i - 1].length;
    }
  }
}
