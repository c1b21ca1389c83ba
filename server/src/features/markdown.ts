// Text from the file stays text: it can make no link, image, heading or HTML in a hover.
import type { ChunkedText } from '../text/chunked-text';
import { excerpt } from '../text/wording';

const LONGEST_COMMENT = 1000;
const LONGEST_ADDRESS = 2000;

const BLOCK = /^(?<blockFence>`{3,})lp-model\n(?<block>[^]*?)\n\k<blockFence>$/;
const ESCAPE = /\\(?<escaped>.)/;
const CODE = /(?<fence>`+) ?(?<code>.*?) ?\k<fence>/;
const LINK = /\[(?<label>`[^`]*`|(?:\\.|[^\\[\]`])*)\]\([^\s()]*#L(?<line>\d+),(?<column>\d+)\)/;
/** All the markup that hovers have. What looks like a link within a block, a span or an escape is text. */
const MARKUP = new RegExp([BLOCK, ESCAPE, CODE, LINK, /\*\*/].map(({ source }) => source).join('|'), 'gm');

type Markup = Partial<Record<'block' | 'escaped' | 'code' | 'label' | 'line' | 'column', string>>;

export function escapeMarkdown(text: string): string {
  return excerpt(text, LONGEST_COMMENT).replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

export function codeSpan(text: string): string {
  const shown = excerpt(text, 200);
  const fence = '`'.repeat(1 + longestBackticks(shown));
  return fence.length > 1 ? `${fence} ${shown} ${fence}` : `\`${shown}\``;
}

/** "line 12", as a link to `offset`. */
export function placeLink(text: ChunkedText, offset: number): string {
  return link(text, offset, `line ${text.lineNumber(offset)}`);
}

/** A name from the file, as a link to `offset`. */
export function nameLink(text: ChunkedText, offset: number, name: string): string {
  // Renderers differ on a backtick or a backslash in a span within a link.
  return link(text, offset, /[`\\]/.test(name) ? escapeMarkdown(excerpt(name)) : codeSpan(excerpt(name)));
}

/** A text that has no address, or one that can take no line, such as a notebook's cell, gets the label alone. */
function link(text: ChunkedText, offset: number, label: string): string {
  const { uri } = text;
  if (!uri || uri.includes('#') || uri.length > LONGEST_ADDRESS) return label;
  const address = uri.replace(/[\s"()<>\\`]/g, (character) =>
    character < '\x80' ? `%${character.charCodeAt(0).toString(16).padStart(2, '0')}` : encodeURIComponent(character),
  );
  const { line, character } = text.positionAt(offset);
  return `[${label}](${address}#L${line + 1},${character + 1})`;
}

/** With another address for each link. Lines and columns count from 1. */
export function withLinksTo(markdown: string, addressOf: (line: number, column: number) => string): string {
  return replaceMarkup(markdown, ({ label, line, column }, whole) =>
    label === undefined ? whole : `[${label}](${addressOf(Number(line), Number(column))})`,
  );
}

/** Lines of LP text, which an editor colours. They are bounded in length already. */
export function codeBlock(lines: string): string {
  const fence = '`'.repeat(Math.max(3, 1 + longestBackticks(lines)));
  return `${fence}lp-model\n${lines}\n${fence}`;
}

function longestBackticks(text: string): number {
  return Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length));
}

/** A message with quotation marks for its backticks. A backtick within a name stays. */
export function withQuotes(message: string): string {
  return message.replace(/(?<![\p{L}\p{N}`])`(.+?)`(?![\p{L}\p{N}`])/gu, '“$1”');
}

/** For an editor that shows no Markdown. */
export function toPlainText(markdown: string): string {
  return replaceMarkup(markdown, ({ block, escaped, code, label }) =>
    label === undefined ? (block ?? escaped ?? code ?? '') : toPlainText(label),
  );
}

function replaceMarkup(markdown: string, replace: (markup: Markup, whole: string) => string): string {
  return markdown.replace(MARKUP, (whole, ...others: unknown[]) => replace(others.at(-1) as Markup, whole));
}
