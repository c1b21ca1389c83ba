// The syntax of a block is a flat list of items: a label, a term, one side of a row. A statement is a run of
// items whose first has `Flag.First`; it may go on into later blocks.
import type { Section } from '../dialects/headings';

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

const KIND_BITS = 5;
const KIND_MASK = (1 << KIND_BITS) - 1;
const FIELDS = 4;

export function usesVariable(kind: Item): boolean {
  return kind <= Item.Reference;
}

export function namesVariable(kind: Item): boolean {
  return kind <= Item.Declared;
}

export function namesLabel(kind: Item): boolean {
  return kind === Item.Label || kind === Item.LabelUse;
}

/** Offsets are relative to the block, and may be negative where an item points back into the block before. */
export class Items {
  constructor(
    /** Per item: kind, section and flags in one word; start; end; name. */
    protected fields = new Int32Array(0),
    protected values = new Float64Array(0),
    public count = 0,
  ) {}

  kind(index: number): Item {
    return this.fields[index * FIELDS] & KIND_MASK;
  }

  section(index: number): Section {
    return (this.fields[index * FIELDS] >> KIND_BITS) & KIND_MASK;
  }

  has(index: number, flag: Flag): boolean {
    return (this.fields[index * FIELDS] & flag) !== 0;
  }

  flags(index: number): Flag {
    return this.fields[index * FIELDS] & -Flag.First;
  }

  start(index: number): number {
    return this.fields[index * FIELDS + 1];
  }

  end(index: number): number {
    return this.fields[index * FIELDS + 2];
  }

  name(index: number): number {
    return this.fields[index * FIELDS + 3];
  }

  value(index: number): number {
    return this.values[index];
  }

  /** The index of the first item from `from` on that starts a statement, or `count`. */
  nextStatement(from: number): number {
    while (from < this.count && !this.has(from, Flag.First)) from++;
    return from;
  }
}

/** Collects one block's items at a time. */
export class ItemBuffer extends Items {
  push(kind: Item, section: Section, flags: Flag, start: number, end: number, name: number, value: number): void {
    if (this.count === this.values.length) this.grow();
    const at = this.count * FIELDS;
    this.fields[at] = kind | (section << KIND_BITS) | flags;
    this.fields[at + 1] = start;
    this.fields[at + 2] = end;
    this.fields[at + 3] = name;
    this.values[this.count++] = value;
  }

  hasAny(flag: Flag): boolean {
    for (let index = 0; index < this.count; index++) if (this.has(index, flag)) return true;
    return false;
  }

  /** A copy of exactly the right size, in one allocation. */
  snapshot(): Items {
    const buffer = new ArrayBuffer(this.count * (8 + 4 * FIELDS));
    const values = new Float64Array(buffer, 0, this.count);
    const fields = new Int32Array(buffer, 8 * this.count);
    values.set(this.values.subarray(0, this.count));
    fields.set(this.fields.subarray(0, this.count * FIELDS));
    return new Items(fields, values, this.count);
  }

  private grow(): void {
    const { fields, values } = this;
    this.values = new Float64Array(2 * values.length + 1024);
    this.fields = new Int32Array(this.values.length * FIELDS);
    this.values.set(values);
    this.fields.set(fields);
  }
}
