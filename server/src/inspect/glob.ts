// A glob as an automaton that never goes back. Only `*` and `?` are special, since names hold brackets.

/**
 * A state is a set of bits in `words` words: bit `n` says that the glob's first `n` characters, not counting stars, can
 * match what has been read. On a code unit of class `c`, it becomes `((state << 1) & moves[c]) | (state & stays[c])`.
 */
export interface Glob {
  words: number;
  /** The bit that says that all of it matches. */
  length: number;
  /** By code unit. */
  classes: Uint16Array;
  /** `words` words for each class. */
  moves: Int32Array;
  stays: Int32Array;
}

/** The second half of a surrogate pair, which a `?` takes along with the first. */
const SECOND_HALVES = { from: 0xdc00, to: 0xe000 };
const OTHER_SECOND_HALF = 1;

export function isGlob(text: string): boolean {
  return /[*?]/.test(text);
}

export function globOf(text: string, { ignoresCase }: { ignoresCase: boolean }): Glob {
  const length = text.replaceAll('*', '').length;
  const words = (length >> 5) + 1;
  const classes = new Uint16Array(0x10000).fill(OTHER_SECOND_HALF, SECOND_HALVES.from, SECOND_HALVES.to);
  const isSecondHalf = [false, true];
  for (const character of new Set(text.split(''))) {
    const unit = character.charCodeAt(0);
    if (isGlob(character) || classes[unit] > OTHER_SECOND_HALF) continue;
    for (const spelling of ignoresCase ? [character, character.toLowerCase(), character.toUpperCase()] : [character])
      if (spelling.length === 1 && classes[spelling.charCodeAt(0)] <= OTHER_SECOND_HALF)
        classes[spelling.charCodeAt(0)] = isSecondHalf.length;
    isSecondHalf.push(unit >= SECOND_HALVES.from && unit < SECOND_HALVES.to);
  }
  const moves = new Int32Array(words * isSecondHalf.length);
  const stays = new Int32Array(moves.length);
  let matched = 0;
  const set = (table: Int32Array, unitClass: number): void => {
    table[unitClass * words + (matched >> 5)] |= 1 << (matched & 31);
  };
  for (const character of text.split('')) {
    if (character !== '*') matched++;
    if (!isGlob(character)) set(moves, classes[character.charCodeAt(0)]);
    else isSecondHalf.forEach((isHalf, unitClass) => set(character === '*' || isHalf ? stays : moves, unitClass));
  }
  return { words, length, classes, moves, stays };
}
