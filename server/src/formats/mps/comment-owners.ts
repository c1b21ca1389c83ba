// Whose each comment line of an MPS file is: it goes with the row, the column or the set that the next line is about.
import type { Model, Sums } from '../../model/model';
import { NameTable } from '../../text/name-table';
import { lastWhere, type Span } from '../../text/span';
import { Comments, type CommentTaker } from '../comments';
import type { ModelFile } from '../file';

/** How far below a comment its line is looked for. */
const REACH = 2048;
/** The next line that is neither blank, a comment nor a marker. */
const NEXT_LINE = /(?<=[\r\n])(?![ \t]*\*|.*'MARKER')[ \t]*\S.*/;
const BOUND_TYPE = /^(LO|UP|FX|FR|MI|PL|BV|LI|UI|SC|SI)$/i;

/** `linesOf` gives what is kept of a comment's text. */
export function mpsComments(file: ModelFile, model: Model, linesOf: (comment: string) => string[]): Comments {
  const { text, comments: spans = new Uint32Array(0) } = file;
  const comments = new Comments(model);
  const firstRow = Math.min(...[model.objectives, model.rows].map(({ spans }) => spans[0] || Infinity));
  for (let first = 0, last = 0; first < spans.length; first = last += 2) {
    while (last + 2 < spans.length && isBlank(file, { start: spans[last + 1], end: spans[last + 2] })) last += 2;
    const end = spans[last + 1];
    const next = NEXT_LINE.exec(text.slice(end, end + REACH));
    const take = next ? takerOf(comments, model, next[0], end + next.index) : undefined;
    for (let at = first; at <= last; at += 2) {
      const comment = text.slice(spans[at], spans[at + 1]).replace(/^\*+/, '');
      for (const line of linesOf(comment.trim())) {
        if (take) take(line);
        else (end < firstRow ? comments.opening : comments.closing).push(line);
      }
    }
  }
  return comments;
}

function isBlank({ text }: ModelFile, span: Span): boolean {
  return span.end - span.start < REACH && !text.read(span).trim();
}

function takerOf(comments: Comments, model: Model, line: string, start: number): CommentTaker | undefined {
  for (const part of ['objectives', 'rows', 'sets'] as const) {
    const index = sumWithin(model[part], start, start + line.length);
    if (index >= 0) return (text) => comments[part].add(index, text);
  }
  if (/^\S/.test(line)) return undefined;
  const words = line.trim().split(/\s+/);
  const find = (part: 'rows' | 'columns', fields: number[]): CommentTaker | undefined => {
    const table = NameTable.over(model[part].names);
    const index = fields.map((field) => table.find(words[field] ?? '')).find((found) => found >= 0);
    return index === undefined ? undefined : (text) => comments[part].add(index, text);
  };
  return (
    (BOUND_TYPE.test(words[0]) ? find('columns', [2, 1]) : undefined) ?? find('columns', [0]) ?? find('rows', [1, 0])
  );
}

/** The one that is declared there, or -1. */
function sumWithin({ count, spans }: Sums, start: number, end: number): number {
  const index = lastWhere(count, (i) => spans[3 * i] < end);
  return count && spans[3 * index] >= start && spans[3 * index] < end ? index : -1;
}
