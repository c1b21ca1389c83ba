// The syntax of a block is a flat list of items: a label, a term, one side of a row. A statement is a run of
// items whose first has `Flag.First`; it may go on into later blocks.
import type { Section } from '../dialects/headings';
import { withRoom } from '../text/arrays';

export enum Item {
  // These name a variable, whose name ends the item. The first six use it.
  /** A linear term with its sign. The value is the coefficient it has on the left of the row. */
  Term,
  /** The first half of a quadratic term, with the coefficient. A square has no second half. */
  Factor,
  SecondFactor,
  /** The variable of an indicator; the value is the one that switches the row on. */
  Condition,
  /** A member of a set; the value is its weight. */
  Member,
  /** A variable in a formula or a general constraint. */
  Reference,
  /** The variable of a bound, or an entry in a list of types. */
  Declared,
  /** The `e1` of `2e1`, which is no variable here but may be one elsewhere. */
  Exponent,
  /** The `gas` of `gas plant`, likewise. */
  Word,

  // These name a label.
  Label,
  /** lp_solve's `c1:` in `c1: >= 2;`, which adds a side to an earlier row. */
  LabelUse,

  /** The value is the `Gap` before it. */
  Heading,
  /** The value is the one it has on the left of the row. */
  Constant,
  /** A relation with its number; `Flag.Lower` and `Flag.Upper` say what it limits. */
  Side,
  Free,
  /** The value is the factor on every term since the opening bracket. */
  BracketEnd,
  /** The value is the set's type. */
  SetType,
  /** `Priority=2` and the like. */
  Attribute,
  /** Punctuation that adds nothing to the meaning. */
  Mark,
  /** Text that is kept but not interpreted. */
  Opaque,
  /** Marks its statement as having a mistake. */
  Broken,
}

export enum Flag {
  None = 0,
  First = 1 << 10,
  Lower = 1 << 11,
  Upper = 1 << 12,
  BothSides = Lower | Upper,
  /** A side whose number comes before the expression. */
  Leading = 1 << 13,
  /** A term or constant that is written on the right. */
  Right = 1 << 14,
  /** The name has a form that some reader may object to. */
  OddName = 1 << 15,
  /** A `Factor` that is squared; a `Condition` written with `<->`. */
  Twofold = 1 << 16,
  // The rest are for headings.
  Maximise = 1 << 17,
  Misspelt = 1 << 18,
  /** Not written, but taken to be there. */
  Implied = 1 << 19,
  /** More follows on its line. */
  Followed = 1 << 20,
}

/** An item is three words: its kind, section, flags and the slot of its value; its start and length; and its name. */
enum Layout {
  Words = 3,
  KindBits = 5,
  KindMask = (1 << KindBits) - 1,
  RecentBits = 6,
  SlotShift = 21,
  FlagMask = (1 << SlotShift) - (1 << (2 * KindBits)),
  LengthBits = 12,
  LengthMask = (1 << LengthBits) - 1,
  FurthestStart = (1 << (31 - LengthBits)) - 1,
  /** The slot of an item that does not fit. Its second word is then the slot of its value, its start and its end. */
  Wide = (1 << (32 - SlotShift)) - 1,
}

/** The first slots, which most items share. */
const COMMON_VALUES = [0, 1, -1];

export function usesVariable(kind: Item): boolean {
  return kind <= Item.Reference;
}

export function namesVariable(kind: Item): boolean {
  return kind <= Item.Declared;
}

export function namesLabel(kind: Item): boolean {
  return kind === Item.Label || kind === Item.LabelUse;
}

/** Where a block's items lie in a buffer. */
export interface ItemsLayout {
  offset: number;
  count: number;
  valueCount: number;
  allFlags: Flag;
}

/** Offsets are relative to the block, and may be negative where an item points back into the block before. */
export class Items {
  constructor(
    protected fields: Int32Array = new Int32Array(0),
    protected values: Float64Array = new Float64Array(0),
    public count = 0,
    protected valueCount = 0,
    /** The flags of all the items together. */
    protected allFlags = Flag.None,
  ) {}

  /** Those that `copyTo` put there. */
  static within(buffer: ArrayBufferLike, { offset, count, valueCount, allFlags }: ItemsLayout): Items {
    const fields = new Int32Array(buffer, offset + 8 * valueCount, count * Layout.Words);
    return new Items(fields, new Float64Array(buffer, offset, valueCount), count, valueCount, allFlags);
  }

  /** The room that `copyTo` needs, which is a multiple of 8. */
  get byteLength(): number {
    return 8 * (this.valueCount + Math.ceil((this.count * Layout.Words) / 2));
  }

  copyTo(buffer: ArrayBuffer, offset: number): ItemsLayout {
    const { count, valueCount, allFlags } = this;
    new Float64Array(buffer, offset, valueCount).set(this.values.subarray(0, valueCount));
    new Int32Array(buffer, offset + 8 * valueCount, count * Layout.Words).set(
      this.fields.subarray(0, count * Layout.Words),
    );
    return { offset, count, valueCount, allFlags };
  }

  /** The same items, in a form that does not change. */
  snapshot(): Items {
    return this;
  }

  hasAny(flag: Flag): boolean {
    return (this.allFlags & flag) !== 0;
  }

  kind(index: number): Item {
    return this.fields[index * Layout.Words] & Layout.KindMask;
  }

  section(index: number): Section {
    return (this.fields[index * Layout.Words] >> Layout.KindBits) & Layout.KindMask;
  }

  has(index: number, flag: Flag): boolean {
    return (this.fields[index * Layout.Words] & flag) !== 0;
  }

  flags(index: number): Flag {
    return this.fields[index * Layout.Words] & Layout.FlagMask;
  }

  start(index: number): number {
    const place = this.fields[index * Layout.Words + 1];
    return this.slot(index) === Layout.Wide ? this.values[place + 1] | 0 : place >> Layout.LengthBits;
  }

  end(index: number): number {
    const place = this.fields[index * Layout.Words + 1];
    return this.slot(index) === Layout.Wide
      ? this.values[place + 2] | 0
      : (place >> Layout.LengthBits) + (place & Layout.LengthMask);
  }

  name(index: number): number {
    return this.fields[index * Layout.Words + 2];
  }

  value(index: number): number {
    const slot = this.slot(index);
    return this.values[slot === Layout.Wide ? this.fields[index * Layout.Words + 1] : slot];
  }

  /** The index of the first item from `from` on that starts a statement, or `count`. */
  nextStatement(from: number): number {
    while (from < this.count && !this.has(from, Flag.First)) from++;
    return from;
  }

  private slot(index: number): number {
    return this.fields[index * Layout.Words] >>> Layout.SlotShift;
  }
}

/** Collects one block's items at a time. */
export class ItemBuffer extends Items {
  /** By a few bits of a value: the slot that such a value last had. */
  private readonly recent = new Int32Array(1 << Layout.RecentBits);

  constructor() {
    super(new Int32Array(0), new Float64Array(COMMON_VALUES), 0, COMMON_VALUES.length);
  }

  clear(): void {
    this.count = 0;
    this.valueCount = COMMON_VALUES.length;
    this.allFlags = Flag.None;
  }

  push(kind: Item, section: Section, flags: Flag, start: number, end: number, name: number, value: number): void {
    const at = this.count++ * Layout.Words;
    if (at === this.fields.length) this.grow();
    const { fields } = this;
    let slot = value === 1 ? 1 : value === -1 ? 2 : value === 0 && 1 / value > 0 ? 0 : this.slotFor(value);
    if (
      slot < Layout.Wide &&
      (end - start) >>> Layout.LengthBits === 0 &&
      start <= Layout.FurthestStart &&
      start >= -Layout.FurthestStart
    ) {
      if (slot === this.valueCount) this.values[this.valueCount++] = value;
      fields[at + 1] = (start << Layout.LengthBits) | (end - start);
    } else {
      slot = Layout.Wide;
      fields[at + 1] = this.valueCount;
      this.values[this.valueCount++] = value;
      this.values[this.valueCount++] = start;
      this.values[this.valueCount++] = end;
    }
    fields[at] = kind | (section << Layout.KindBits) | flags | (slot << Layout.SlotShift);
    fields[at + 2] = name;
    this.allFlags |= flags;
  }

  override snapshot(): Items {
    const buffer = new ArrayBuffer(this.byteLength);
    return Items.within(buffer, this.copyTo(buffer, 0));
  }

  /** That of an equal value, if one is at hand; else the next. */
  private slotFor(value: number): number {
    const key = Math.imul(value * 4099, 0x9e3779b1) >>> (32 - Layout.RecentBits);
    const slot = this.recent[key];
    if (slot < this.valueCount && this.values[slot] === value && value !== 0) return slot;
    return (this.recent[key] = this.valueCount);
  }

  /** There is always room for the values, should every item be wide. */
  private grow(): void {
    this.fields = withRoom(this.fields, (this.count + 1024) * Layout.Words);
    this.values = withRoom(this.values, COMMON_VALUES.length + this.fields.length);
  }
}
