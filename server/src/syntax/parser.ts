import type { Construct } from '../dialects/constructs';
import type { Dialect } from '../dialects/dialect';
import { Section } from '../dialects/headings';
import { Flag, Item, ItemBuffer, type Items } from './items';
import { Gap, Token, Trait, type Lexer, type Note } from './lexer';
import { NameTable } from '../text/name-table';
import type { TextWindow } from '../text/window';

/** Where in a statement the parser is. */
export enum Phase {
  Between,
  /** A statement has begun, and has no term yet. */
  Started,
  AfterTerm,
  BracketStart,
  InBracket,
  InFormula,
  SetStart,
  InSet,
  InFunction,
  InList,
}

/** What else the parser remembers. Whatever is in here can make an edit reparse later blocks, so it is kept small. */
export enum Memory {
  None = 0,
  /** The last step had a mistake, so another at once is probably the same one. */
  Recovering = 1,
  NegatedBracket = 2,
  HasObjective = 4,
  MultiObjective = 8,
  InExpressionTree = 16,
  OnRight = 32,
  LeadingLower = 64,
  LeadingUpper = 128,
  TwoWordHeading = 256,
}

/** All that the parse of a block depends on, besides the text from its start. */
export interface ParserState {
  section: Section;
  phase: Phase;
  memory: Memory;
  /** Open parentheses. */
  depth: number;
  /** The variables so far that are spelt like a heading, where that makes the word a name. Nearly always none. */
  keywordNames: string;
  gap: Gap;
  /** The previous token, relative to the block, while a statement is open. */
  lastStart: number;
  lastEnd: number;
}

export const INITIAL_STATE: ParserState = {
  section: Section.Start,
  phase: Phase.Between,
  memory: Memory.None,
  depth: 0,
  keywordNames: '',
  gap: Gap.Margin,
  lastStart: 0,
  lastEnd: 0,
};

export interface ParsedBlock {
  length: number;
  /** One past the furthest offset that the result depends on. */
  reach: number;
  items: Items;
  notes: Note[];
  endState: ParserState;
  /** Whether its text may hold a `lp-ignore` comment. */
  mentionsIgnore: boolean;
}

export interface ParserOptions {
  dialect: Dialect;
  watched: ReadonlySet<Construct>;
  /** A program wrote the file, so that what looks like a slip in a name is part of it. */
  isGenerated: boolean;
  /** Nothing will ask whether two labels are the same, so each may get a number of its own without a look-up. */
  listsLabels?: boolean;
  /** The text is read once from the top, and no block's items are kept. */
  isStreamed?: boolean;
  /** For the test that the quick way through plain text changes nothing. */
  takesNoShortcuts?: boolean;
}

const SECTION_MEMORY = Memory.HasObjective | Memory.MultiObjective | Memory.TwoWordHeading;

/**
 * What the parsers of both languages share. A parser moves in steps of bounded size (a term, a label, a bound),
 * and between any two its whole state is a `ParserState`. So it can stop, and resume, anywhere in a statement.
 */
export abstract class Parser {
  readonly variables = new NameTable();
  readonly labels = new NameTable();
  readonly items = new ItemBuffer();
  section = Section.Start;
  phase = Phase.Between;
  memory = Memory.None;
  depth = 0;
  keywordNames = '';
  private hasFailed = false;
  private droppedLabels = 0;

  constructor(
    readonly token: Lexer,
    readonly options: ParserOptions,
  ) {
    if (!options.isGenerated) token.sampled = new Set(options.dialect.remarks?.flat());
  }

  /** Parses the steps of `window` that start before `limit`. */
  parseBlock(window: TextWindow, limit: number, state: ParserState, isFileStart: boolean): ParsedBlock {
    const { token } = this;
    this.section = state.section;
    this.phase = state.phase;
    this.memory = state.memory;
    this.depth = state.depth;
    this.keywordNames = state.keywordNames;
    this.items.clear();
    token.mode = this.lexerMode();
    token.lastStart = state.lastStart;
    token.lastEnd = state.lastEnd;
    token.load(window, state.gap, isFileStart);
    while (token.kind !== Token.End && token.start < limit) {
      this.hasFailed = false;
      this.step(limit);
      if (!this.hasFailed) this.memory &= ~Memory.Recovering;
      const mode = this.lexerMode();
      if (mode !== token.mode) token.setMode(mode);
    }
    if (token.kind === Token.End) this.abandonStatement();
    const length = token.start;
    const isOpen = this.phase !== Phase.Between;
    const endState = {
      section: this.section,
      phase: this.phase,
      memory: this.memory,
      depth: this.depth,
      keywordNames: this.keywordNames,
      gap: token.gap,
      lastStart: isOpen ? token.lastStart - length : 0,
      lastEnd: isOpen ? token.lastEnd - length : 0,
    };
    const mentionsIgnore = token.hasSkipped && token.text.slice(0, length).includes('lp-ignore');
    return { mentionsIgnore, length, reach: token.reach, items: this.items, notes: token.notes, endState };
  }

  /** Adds an item, which starts a statement if none is open. */
  emit(kind: Item, start: number, end: number, name = -1, value = 0, flags = Flag.None): void {
    if (this.phase === Phase.Between) {
      flags |= Flag.First;
      this.phase = Phase.Started;
    }
    this.items.push(kind, this.section, flags, start, end, name, value);
  }

  /** Consumes the current token as an item. */
  take(kind: Item, value = 0): void {
    this.emit(kind, this.token.start, this.token.end, -1, value);
    this.token.next();
  }

  /** Consumes the current token, a name, as the end of an item that starts at `start`. */
  takeVariable(kind: Item, start = this.token.start, value = 0, flags = Flag.None): void {
    const { token } = this;
    const name = this.variables.intern(token.units, token.start, token.end);
    this.emit(kind, start, token.end, name, value, token.traits & Trait.Odd ? flags | Flag.OddName : flags);
    token.next();
  }

  /** The number of the label that is written there. */
  labelAt(start: number, end: number): number {
    const { labels, token } = this;
    return this.options.listsLabels
      ? this.droppedLabels + labels.add(token.units, start, end)
      : labels.intern(token.units, start, end);
  }

  /** Empties `labels` if they are only listed. The numbers of later ones go on from theirs. */
  dropListedLabels(): void {
    if (!this.options.listsLabels) return;
    this.droppedLabels += this.labels.size;
    this.labels.size = 0;
  }

  /** Consumes a number. `2e1` could also be 2 times `e1`, which the checks weigh once they know the variables. */
  takeNumber(isCoefficient: boolean): number {
    const { token } = this;
    const { value } = token;
    if (value === Infinity) token.note('overflow');
    if (isCoefficient && token.traits & Trait.Odd && !this.options.isGenerated) {
      const exponent = token.start + token.spelling.search(/e/i);
      this.emit(Item.Exponent, token.start, token.end, this.variables.intern(token.units, exponent, token.end));
    }
    token.next();
    return value;
  }

  /** Consumes any run of signs, and gives their product. */
  takeSigns(): number {
    let sign = 1;
    for (; this.token.isSign; this.token.next()) if (this.token.kind === Token.Minus) sign = -sign;
    return sign;
  }

  /** Reports a mistake, unless it follows straight on another, and marks the statement. */
  fail(construct: Construct, start = this.token.start, end = this.token.end): void {
    if (!this.remembers(Memory.Recovering)) this.token.note(construct, start, end);
    this.emit(Item.Broken, start, end);
    this.memory |= Memory.Recovering;
    this.hasFailed = true;
  }

  failAtLastToken(construct: Construct): void {
    this.fail(construct, this.token.lastStart, this.token.lastEnd);
  }

  /** Reports the current token and moves past it. */
  reject(construct: Construct): void {
    this.fail(construct);
    this.token.next();
  }

  remembers(memory: Memory): boolean {
    return (this.memory & memory) !== 0;
  }

  endStatement(): void {
    this.phase = Phase.Between;
    this.memory &= SECTION_MEMORY;
    this.depth = 0;
  }

  /** Emits a heading, as a statement of its own, and enters its section. */
  enterSection(section: Section, start: number, end: number, flags: Flag, gap: Gap): void {
    this.abandonStatement();
    this.memory = Memory.None;
    this.section = section;
    this.emit(Item.Heading, start, end, -1, gap, flags);
    this.endStatement();
  }

  /** Ends the open statement, if any, because something else begins; reports what it lacks. */
  abstract abandonStatement(): void;

  /** Consumes at least one token, or changes the state so that the next step will. It may take further steps that start before `limit`. */
  protected abstract step(limit: number): void;

  protected abstract lexerMode(): number;
}

export function isSameState(a: ParserState, b: ParserState): boolean {
  return (Object.keys(a) as (keyof ParserState)[]).every((key) => a[key] === b[key]);
}

/** Which sides a relation limits. `isLeading` is for a number that stands before the expression. */
export function sideFlags(relation: Token, isLeading: boolean): Flag {
  const leading = isLeading ? Flag.Leading : Flag.None;
  if (relation === Token.Equal) return Flag.Lower | Flag.Upper | leading;
  const isLower = relation === (isLeading ? Token.Less : Token.Greater);
  return (isLower ? Flag.Lower : Flag.Upper) | leading;
}
