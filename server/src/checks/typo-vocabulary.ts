import { withRoom } from '../text/arrays';
import { Char } from '../text/characters';
import type { Units } from '../text/names';
import { NameTable } from '../text/name-table';

/**
 * How many variables have each token in their name. A token is a word with the marks and digits after it, all numbers
 * being alike: `ship_NY_12` has `ship_` and `NY_0`. A slip nearly always makes a token that no other name has, while
 * the members of a family share theirs, so this sets all but a few names aside at the cost of reading each once.
 */
export class Vocabulary {
  private readonly tokens = new NameTable();
  private counts = new Int32Array(0);
  /** Per token, the exclusive or of the variables that have it: the variable itself, when there is one. */
  private owners = new Int32Array(0);
  /** Per variable: how many of its tokens no other has. */
  private ownTokens = new Int32Array(0);
  private isCounted = new Uint8Array(0);
  /** The name that was split last, with a 0 for each number, and its tokens. */
  private scratch = new Uint16Array(256);
  private scratchLength = -1;
  private readonly found: number[] = [];

  constructor(
    private readonly names: NameTable,
    /** Told of another variable that has gained or lost a token of its own. */
    private readonly onChange: (variable: number) => void,
  ) {}

  /** Whether the name has a token that no other has. */
  isOneOfAKind(variable: number): boolean {
    return this.ownTokens[variable] > 0;
  }

  /** Whether further names have every token in which `meant` differs from `written`. */
  vouchesFor(meant: number, written: number): boolean {
    const common = [...this.tokensOf(written)];
    return this.tokensOf(meant).every((token) => this.counts[token] > 1 || common.includes(token));
  }

  update(variable: number, exists: boolean): void {
    if (variable >= this.isCounted.length) {
      this.isCounted = withRoom(this.isCounted, variable + 256);
      this.ownTokens = withRoom(this.ownTokens, this.isCounted.length);
    }
    if (this.isCounted[variable] === Number(exists)) return;
    this.isCounted[variable] = Number(exists);
    for (const token of this.tokensOf(variable)) {
      if (token >= this.counts.length) {
        this.counts = withRoom(this.counts, token + 256);
        this.owners = withRoom(this.owners, this.counts.length);
      }
      if (this.counts[token] === 1) this.credit(this.owners[token], -1, variable);
      this.counts[token] += exists ? 1 : -1;
      this.owners[token] ^= variable;
      if (this.counts[token] === 1) this.credit(this.owners[token], 1, variable);
    }
  }

  private credit(owner: number, amount: number, updated: number): void {
    this.ownTokens[owner] += amount;
    if (owner !== updated) this.onChange(owner);
  }

  /** The list holds until the next call. */
  private tokensOf(variable: number): number[] {
    return this.names.inspect(variable, this.split);
  }

  private readonly split = (units: Units, start: number, end: number): number[] => {
    const scratch = (this.scratch = withRoom(this.scratch, end - start));
    let length = 0;
    let isAsBefore = true;
    let wasDigit = false;
    for (let i = start; i < end; i++) {
      const isDigit = (units[i] - Char.Zero) >>> 0 <= 9;
      if (!isDigit || !wasDigit) {
        const unit = isDigit ? Char.Zero : units[i];
        if (scratch[length] !== unit) isAsBefore = false;
        scratch[length++] = unit;
      }
      wasDigit = isDigit;
    }
    // The members of a family come one after another, and have the same tokens.
    if (!isAsBefore || length !== this.scratchLength) this.findTokens(scratch, length);
    this.scratchLength = length;
    return this.found;
  };

  private findTokens(name: Units, length: number): void {
    const { found, tokens } = this;
    let start = 0;
    found.length = 0;
    for (let i = 1; i < length; i++) {
      const kind = kindOf(name[i]);
      const previous = kindOf(name[i - 1]);
      if (kind === Kind.Upper ? previous === Kind.Upper : kind !== Kind.Lower || previous < Kind.Digit) continue;
      found.push(tokens.intern(name, start, i));
      start = i;
    }
    found.push(tokens.intern(name, start, length));
  }
}

enum Kind {
  Lower,
  Upper,
  Digit,
  Mark,
}

function kindOf(unit: number): Kind {
  if (unit >= 97) return unit <= 122 || unit > 127 ? Kind.Lower : Kind.Mark;
  if (unit >= 65) return unit <= 90 ? Kind.Upper : Kind.Mark;
  return unit >= 48 && unit <= 57 ? Kind.Digit : Kind.Mark;
}
