// Text from the file stays text: it can make no link, image, heading or HTML in a hover.
import { excerpt } from '../text/wording';

const LONGEST_COMMENT = 1000;

export function escapeMarkdown(text: string): string {
  return excerpt(text, LONGEST_COMMENT).replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

export function codeSpan(text: string): string {
  const shown = excerpt(text, 200);
  const fence = '`'.repeat(1 + Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length)));
  return fence.length > 1 ? `${fence} ${shown} ${fence}` : `\`${shown}\``;
}

/** A message with quotation marks for its backticks. A backtick within a name stays. */
export function withQuotes(message: string): string {
  return message.replace(/(?<![\p{L}\p{N}`])`(.+?)`(?![\p{L}\p{N}`])/gu, '“$1”');
}

/** For an editor that shows no Markdown. */
export function toPlainText(markdown: string): string {
  return markdown.replace(
    /\\(.)|(`+) ?(.*?) ?\2|\*\*/g,
    (_, escaped?: string, _fence?: string, code?: string) => escaped ?? code ?? '',
  );
}
