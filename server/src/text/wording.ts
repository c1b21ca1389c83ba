// How text from the file, numbers and lists appear in messages.

const LONGEST_QUOTE = 80;
/** Control characters, and those that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export function codePoint(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The text with nothing in it that a terminal or an editor would act on. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === '\t' ? ' ' : `<${codePoint(character)}>`));
}

/** Text from the file, on one line and of bounded length. */
export function excerpt(text: string, length = LONGEST_QUOTE): string {
  const line = text.slice(0, 4 * length).replace(/[ \t\r\n]+/g, ' ');
  const isWhole = line.length <= length && text.length <= 4 * length;
  return printable(isWhole ? line : `${line.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`);
}

export function quote(text: string): string {
  return `\`${excerpt(text)}\``;
}

/** A number without the noise that arithmetic leaves in its last digits. */
export function formatNumber(value: number, digits = 12): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value < 0 ? '-inf' : '+inf';
  return String(Number(value.toPrecision(digits)));
}

/** `1e9`, where a count of zeros would have to be made. */
export function shortNumber(value: number, digits = 12): string {
  const plain = formatNumber(value, digits);
  return /0{5}|e/.test(plain) ? Number(plain).toExponential().replace('e+', 'e') : plain;
}

export function formatInterval(lower: number, upper: number, digits?: number): string {
  const open = Number.isFinite(lower) ? '[' : '(';
  const close = Number.isFinite(upper) ? ']' : ')';
  return `${open}${formatNumber(lower, digits)}, ${formatNumber(upper, digits)}${close}`;
}

export function groupDigits(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 row", "1,200 rows". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${groupDigits(amount)} ${amount === 1 ? noun : plural}`;
}

/** "a", "a and b", "a, b and c". */
export function listOf(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

/** "a, b and 3 more": `first` are the first few of `total`. */
export function listSome(first: readonly string[], total: number): string {
  return listOf(total > first.length ? [...first, `${groupDigits(total - first.length)} more`] : first);
}

/** A small number as a word. */
export function spellOut(amount: number): string {
  return 'no one two three four five six seven eight nine'.split(' ').at(amount) ?? groupDigits(amount);
}
