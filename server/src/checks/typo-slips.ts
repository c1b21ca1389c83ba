// Whether the difference between two names looks like a slip, or like the way in which siblings differ.

/** How much else must speak for a typo before the difference is taken for one. */
export enum Likeness {
  /** Siblings differ so: `x1` and `x2`, `ship_NY` and `ship_NJ`. */
  Sibling,
  /** Only if the declarations give it away: `stock_s` and `stock_1`. */
  Possible,
  /** Also if the other name is spelt as further names are: `ship_N` and `ship_NY`. */
  Likely,
  /** `tabels` and `tables`. */
  Sure,
}

/** Two stretches, of at most two characters, that stand at `at` in names that are otherwise alike. */
interface Slip {
  at: number;
  written: string;
  meant: string;
}

/** In a shorter name, one slip often gives another good name. */
const FEWEST_LETTERS = { possible: 3, likely: 4, sure: 5 };
const LONGEST_CODE = 4;
const WORD = /\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+/gu;
/** Words that models set against each other, and that are a slip or two apart. */
const CONTRASTED = new Set(
  `min max lhs rhs pos neg low row col cols rows lower power import export imports exports input output inflow
  outflow jan jun jul mar may june july mon sun sat tue thu male female north south east west peak beef beer heat wheat
  meat oil soil coil gas gap cap car cars cart buy bus sale sales scale store stock stack slack time team price prize
  xmin xmax ymin ymax start short spot slot load lead road loan land lane line link sink`.split(/\s+/),
);
/** Letters that tell siblings apart at either end of a word: `planta` and `plantb`, `pslack` and `nslack`. */
const SERIES = ['abcd', 'xyz', 'ijk', 'uvw', 'pnm', 'lu'];

/** Nothing, unless the two differ by one slip or by case alone. */
export function likenessOf(written: string, meant: string): Likeness | undefined {
  const a = foldCase(written);
  const b = foldCase(meant);
  const slip = a === b ? undefined : slipBetween(a, b);
  if (written === meant || (a !== b && !slip)) return undefined;
  const letters = Math.max(...[written, meant].map((name) => name.match(/\p{L}/gu)?.length ?? 0));
  if (letters < FEWEST_LETTERS.possible) return Likeness.Sibling;
  if (!slip) return likenessOfCase(written, meant);
  const { at } = slip;
  const cased = { at, written: written.substr(at, slip.written.length), meant: meant.substr(at, slip.meant.length) };
  const likeness = /^\p{L}+$/u.test(slip.written + slip.meant)
    ? likenessOfLetters(written, meant, cased)
    : likenessOfMarks(meant, cased);
  if (letters >= FEWEST_LETTERS.sure) return likeness;
  return Math.min(likeness, letters >= FEWEST_LETTERS.likely ? Likeness.Likely : Likeness.Possible);
}

/** Whether the names differ only in words that tell siblings apart: `cost_min` and `cost_max`, `x_A_B` and `x_B_A`. */
export function differInTags(a: string, b: string): boolean {
  const [ours, theirs] = [a, b].map((name) => name.match(WORD) ?? []);
  if (ours.length !== theirs.length || ours.join() === theirs.join()) return false;
  const isTag = (word: string): boolean => word.length <= 3 || isCode(word);
  return ours.every(
    (word, i) => word === theirs[i] || (isTag(word) && isTag(theirs[i])) || areContrasted(word, theirs[i]),
  );
}

function foldCase(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function slipBetween(a: string, b: string): Slip | undefined {
  const shorter = Math.min(a.length, b.length);
  let at = 0;
  while (at < shorter && a[at] === b[at]) at++;
  let tail = 0;
  while (at + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  const written = a.slice(at, a.length - tail);
  const meant = b.slice(at, b.length - tail);
  const isSwap = written.length === 2 && meant === written[1] + written[0];
  return isSwap || (written.length < 2 && meant.length < 2) ? { at, written, meant } : undefined;
}

/** A letter on its own is a symbol, whose case is part of it: `flow_t` and `flow_T`. */
function likenessOfCase(written: string, meant: string): Likeness {
  const isInWord = (at: number): boolean => wordAt(meant, at).text.length > 1;
  return meant.split('').some((letter, at) => letter !== written[at] && isInWord(at)) ? Likeness.Sure : Likeness.Likely;
}

function likenessOfLetters(written: string, meant: string, slip: Slip): Likeness {
  const isAdded = !slip.meant;
  // A doubled or added letter belongs to the word on either side of it.
  const word = wordAt(meant, isAdded && isLetter(meant[slip.at - 1]) ? slip.at - 1 : slip.at);
  const isSameLength = slip.written.length === slip.meant.length;
  if (!word.text) return Likeness.Likely;
  const writtenWord = written.substr(word.start, word.text.length + slip.written.length - slip.meant.length);
  if (areContrasted(writtenWord, word.text)) return Likeness.Sibling;
  if (!writtenWord) return /[^\p{L}\d]([^\p{L}\d]|$)/u.test(written) ? Likeness.Sure : Likeness.Possible;
  const isEnd = slip.at + slip.meant.length >= word.start + word.text.length;
  if (isAdded && isEnd && isUpper(slip.written) && !isUpper(word.text)) return Likeness.Likely;
  // A swap across the edge of a word, or a letter in the wrong case, is nobody's way to name a sibling.
  if (word.text.length > 1 && shapeOf(writtenWord) !== shapeOf(word.text) && writtenWord.length > 1)
    return Likeness.Sure;
  // The first part of `SHIP_NY` is a word in capitals, and no code.
  const isStem = word.start === 0 && word.text.length === LONGEST_CODE && /^\w+[^\p{L}\d]\w/u.test(meant);
  if (word.text.length <= 2 || (isCode(word.text) && !isStem)) {
    if (!isSameLength || (word.text.length === LONGEST_CODE && slip.meant.length === 2)) return Likeness.Likely;
    const isSymbol = word.start === 0 && word.text.length === 1;
    return !isSymbol && shapeOf(writtenWord) === shapeOf(word.text) ? Likeness.Sibling : Likeness.Possible;
  }
  if (word.text.length === 3 && word.start > 0 && !(isAdded && !isEnd)) return Likeness.Likely;
  const isChangeAtEdge = isSameLength && slip.meant.length === 1 && (isEnd || slip.at === word.start);
  if (!isChangeAtEdge) return Likeness.Sure;
  const pair = [slip.written, slip.meant].map(foldCase);
  if (SERIES.some((series) => pair.every((letter) => series.includes(letter)))) return Likeness.Sibling;
  if (!isUpper(word.text) || !isEnd) return Likeness.Sure;
  // Models from the days of eight-letter names pack an index into the last letter.
  return word.start > 0 ? Likeness.Likely : Likeness.Possible;
}

/** For a slip that involves a digit or a mark such as `_`. */
function likenessOfMarks(name: string, { at, written, meant }: Slip): Likeness {
  const both = written + meant;
  const before = name[at - 1];
  const after = name[at + meant.length];
  const isWithinWord = isLetter(before) && isLetter(after);
  const standsAlone = !/[\p{L}\d]/u.test(`${before ?? ''}${after ?? ''}`);
  if (/^\d+$/.test(both)) {
    if (!meant && isWithinWord) return Likeness.Sure;
    return !written && standsAlone ? Likeness.Likely : Likeness.Sibling;
  }
  if (/\d/.test(both)) {
    if (/^\d$/.test(written) && isLetter(meant) && isWithinWord) return Likeness.Sure;
    const isOnlyIndex = standsAlone && both.length === 2 && isLetter(both) && !/\d\D+\d/.test(name);
    return isOnlyIndex ? Likeness.Possible : Likeness.Likely;
  }
  // A prime or a sign is as good as an index.
  if (/^['+\-~#]+$/.test(both) && (after === undefined || both.length === 2)) return Likeness.Sibling;
  const isLoose = before === undefined || after === undefined || (/\d/.test(before) && /\d/.test(after));
  return isLoose && !(written && meant) ? Likeness.Likely : Likeness.Sure;
}

function wordAt(name: string, at: number): { start: number; text: string } {
  for (const { index, 0: text } of name.matchAll(WORD))
    if (index <= at && at < index + text.length) return { start: index, text };
  return { start: at, text: '' };
}

function areContrasted(a: string, b: string): boolean {
  return CONTRASTED.has(a.toLowerCase()) && CONTRASTED.has(b.toLowerCase());
}

/** As `NY`, `JFK` or `EGLL`. */
function isCode(word: string): boolean {
  return word.length <= LONGEST_CODE && isUpper(word);
}

function shapeOf(word: string): 'upper' | 'lower' | 'capitalised' | 'mixed' {
  if (isUpper(word)) return 'upper';
  return /^.+\p{Lu}/u.test(word) ? 'mixed' : isUpper(word[0]) ? 'capitalised' : 'lower';
}

function isUpper(text: string): boolean {
  return /^\p{Lu}+$/u.test(text);
}

function isLetter(character: string | undefined): boolean {
  return character !== undefined && /\p{L}/u.test(character);
}
