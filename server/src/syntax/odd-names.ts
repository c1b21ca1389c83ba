// A name that holds a blank, a colon, a comma or `=` is several tokens to a reader. Where the text round it shows that
// it was meant as one, it is taken whole, so that the one mistake gets one message and a rename finds every use.
import { reads } from '../dialects';
import { FIRST_WORDS, Section } from '../dialects/headings';
import { languageOf } from '../dialects/languages';
import { Flag, Item } from './items';
import { isDigit } from '../text/numbers';
import { Token, Trait } from './lexer';
import type { Parser } from './parser';

/** `term` is where a label cannot stand; `first-term` is where one can. */
export type NamePlace = 'term' | 'first-term' | 'bound' | 'bound-after-side' | 'list';

export const LONGEST_NAME = 300;
/** A longer run of words is prose. */
const MOST_WORDS = 8;
/** How far to look for the relation which shows that an `=` is not the row's own. */
const LONGEST_ROW = 4096;
/** By character: whether it settles that the name before it, or before one blank, is whole. */
const ENDS_NAME = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(code < 32 || '+-<>;*^\\'.includes(String.fromCharCode(code))),
);

const OPEN_INDEX = /^[^[({]+[[({](?![^]*[\])}]$)/;
const REST_OF_INDEX = /^(?:[^<>=+*^;:\\[\](){}\r\n-]|-(?! ))*[\])}][\w.]*/;
const JOINED = { cplex: /^(?:(?::|==?)[^\s\\+\-<>=:;*^[\]]+)+/, lp_solve: /^(?:(?::|==?|,)[\w.[\]{}]+)+/ };
const VALUE = /=(?:[\d.]+(?:e\d*)?|s\d|inf|infinity)$/i;
const WORD = /^[ \t]+([\p{L}_][^\s\\+\-<>=:;*^[\]]*|\d+)(?=[\s\\+\-<>=;]|$)/u;
const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?:\\|\/\/).*/g;
const LISTED_NUMBER = /^ +\d+(?=\s|$)(?!\s*[<>=])/;
const SYMBOL_LIKE = /^[a-z]_?\d*$/i;

/** Where the name that starts at the current token was meant to end: beyond the token, if it is an odd one. */
export function meantNameEnd(parser: Parser, place: NamePlace): number {
  const { token } = parser;
  const { units, end } = token;
  const next = units[end] === 32 ? units[end + 1] : units[end];
  if (token.kind !== Token.Name || ENDS_NAME[next] || (next === 61 && units[end] === 32)) return end;
  if (next === 44 && place === 'list') return end;
  if (place === 'list' && units[end] === 32 && !isDigit(next) && !OPEN_INDEX.test(token.spelling)) return end;
  const line = token.text.slice(end, token.lineEnd(end, end + LONGEST_NAME));
  let length = indexLength(token.spelling, line);
  length += joinedLength(parser, place, line.slice(length), end + length);
  if (languageOf(parser.options.dialect).addsAdjacentWords) return end + length;
  const rest = line.slice(length);
  // A list is of words anyway, but holds no numbers.
  return (
    end +
    length +
    (place === 'list' ? (LISTED_NUMBER.exec(rest)?.[0].length ?? 0) : wordsLength(token.spelling, rest, place))
  );
}

/** Consumes the name up to `end`, which `meantNameEnd` gave. */
export function takeOddName(
  parser: Parser,
  kind: Item,
  start: number,
  end: number,
  value = 0,
  flags = Flag.None,
): void {
  const { token } = parser;
  const nameStart = token.start;
  const name = token.text.slice(nameStart, end);
  token.end = end;
  token.traits = Trait.Odd;
  parser.takeVariable(kind, start, value, flags);
  const { listsWithCommas, addsAdjacentWords } = languageOf(parser.options.dialect);
  // Where it is read in pieces, as in a list, the checks must know them for what they are.
  const pieces = /[[({]/.test(name) ? [] : [...name.matchAll(listsWithCommas ? /[^,]+/g : /\S+/g)];
  for (const { index, 0: word } of pieces.length > 1 ? pieces : []) {
    const from = nameStart + index;
    const to = nameStart + index + word.length;
    if (!/^\d+$/.test(word)) parser.emit(Item.Word, from, to, parser.variables.intern(token.units, from, to));
  }
  if (addsAdjacentWords || !/\s/.test(name)) return;
  token.note('name-blank', nameStart, end);
  parser.emit(Item.Broken, nameStart, end);
}

/** How much of `rest` is further words of a name that starts with `first`. */
export function wordsLength(first: string, rest: string, place: NamePlace): number {
  const words = [first];
  let length = 0;
  for (let match = WORD.exec(rest); match; match = WORD.exec(rest.slice(length))) {
    const [whole, word] = match;
    const after = rest.slice(length + whole.length);
    const isKeyword = /^free$/i.test(word) ? place.startsWith('bound') : FIRST_WORDS.has(word.toLowerCase());
    if (isKeyword && !/^\s*[-+<>=]/.test(after)) break;
    // In `x 2 y`, the number is a coefficient.
    if (/^\d/.test(word) && /^\s*(?!free\b)[\p{L}_]/iu.test(after)) return 0;
    if (words.length === MOST_WORDS) return 0;
    words.push(word);
    length += whole.length;
  }
  // Nobody calls a variable `x y`.
  if (!/^[\p{L}_]/u.test(first) || words.every((word) => SYMBOL_LIKE.test(word))) return 0;
  const after = rest.slice(length);
  if (!place.startsWith('bound')) return /^\s*([-+<>=;\\]|$)/.test(after) ? length : 0;
  const mayEndLine = place === 'bound-after-side' && !/\s\d+$/.test(rest.slice(0, length));
  return goesOnAsBound(after) || (mayEndLine && /^\s*(\\|$)/.test(after)) ? length : 0;
}

/** The rest of an index with a blank or a comma in it: `ship(New York)`, `x[1, 2]`. */
export function indexLength(name: string, rest: string): number {
  const opens = /^[[(]/.test(rest);
  if (!opens && !OPEN_INDEX.test(name)) return 0;
  const index = REST_OF_INDEX.exec(rest.slice(Number(opens)));
  return index ? Number(opens) + index[0].length : 0;
}

/** The parts that a colon, a comma or `=` joins on: `load_08:00`, `on_t=1`. `rest` starts at `from`. */
function joinedLength(parser: Parser, place: NamePlace, rest: string, from: number): number {
  const { dialect, isGenerated } = parser.options;
  const joined = JOINED[dialect.language].exec(rest)?.[0];
  if (!joined || rest[joined.length] === ':') return 0;
  if (place === 'list') return languageOf(dialect).listsWithCommas && joined.includes(',') ? 0 : joined.length;
  const after = parser.token.ahead(from + joined.length, LONGEST_ROW);
  if (place === 'bound') return goesOnAsBound(after) ? joined.length : 0;
  if (place === 'bound-after-side') return !VALUE.test(joined) || goesOnAsBound(after) ? joined.length : 0;
  // Programs put blanks round their relations, if this one's reader needs them.
  const writesBlanks = isGenerated && !reads(dialect, 'tight-relation');
  if (place === 'first-term' && joined.startsWith(':')) return 0;
  if (!joined.includes('=') || parser.section === Section.Objective || writesBlanks) return joined.length;
  if (/^\s*<?->/.test(after) || /=[\d.]+e$/i.test(joined)) return 0;
  // After `x=1`, a sign on the next line starts another row.
  const sum = VALUE.test(joined) ? /^[ \t]*[-+][^:;<>=]*[<>=]/ : /^\s*[-+][^:;<>=]*[<>=]/;
  return /^\s*[<>=]/.test(after) || sum.test(after.replace(COMMENT, ' ')) ? joined.length : 0;
}

function goesOnAsBound(after: string): boolean {
  return /^[ \t]*([<>=]+[ \t]*([-+\d.]|inf)|free\b)/i.test(after);
}
