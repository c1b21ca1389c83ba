// Text from the file stays text: it can make no link, image, heading or HTML in a hover.
import { excerpt } from '../text/wording';

const LONGEST_COMMENT = 1000;

export function escapeMarkdown(text: string): string {
  return excerpt(text, LONGEST_COMMENT).replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

export function codeSpan(text: string): string {
  const shown = excerpt(text, 200);
  const fence = '`'.repeat(1 + longestBackticks(shown));
  return fence.length > 1 ? `${fence} ${shown} ${fence}` : `\`${shown}\``;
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
  return markdown.replace(
    /^(`{3,})lp-model\n([^]*?)\n\1$|\\(.)|(`+) ?(.*?) ?\4|\*\*/gm,
    (_, _blockFence?: string, block?: string, escaped?: string, _fence?: string, code?: string) =>
      block ?? escaped ?? code ?? '',
  );
}
