// The comment lines of an MPS file, and the directives in them.
import { DIALECTS } from '../../dialects';
import type { Detection, DialectRequest } from '../../dialects/detect';
import { isDialectName } from '../../dialects/dialect';
import { withRoom } from '../../text/arrays';
import { textOf } from '../../text/names';
import { lastWhere, type Span } from '../../text/span';
import type { Line } from './line';

const IGNORE = /^[*$][\s*]*lp-ignore\s*:\s*([\w\s,-]*)/;
const DIALECT = /^[ \t]*\*[ \t*]*lp-dialect[ \t]*:[ \t]*([\w-]+)/im;
/** PuLP writes this in place of `OBJSENSE`, and leaves the costs as they are. */
const MAXIMUM = /^\*\s*SENSE\s*:\s*MAX/i;
/** How much of a comment is searched for a directive. */
const LONGEST_DIRECTIVE = 500;

/** The dialect to read by: the flag's, else that of a comment in the first 20 lines of `head`, else the setting's. */
export function detectMpsDialect(head: string, { forced = 'auto', setting = 'auto' }: DialectRequest): Detection {
  const firstLines = /^(?:[^\r\n]*(?:\r\n?|\n|$)){1,20}/.exec(head)?.[0] ?? '';
  const match = DIALECT.exec(firstLines.replace(/^\ufeff/, ' '));
  const end = match ? match.index + match[0].length : 0;
  const comment = match ? { name: match[1].toLowerCase(), start: end - match[1].length, end } : undefined;
  if (forced !== 'auto') return { dialect: DIALECTS[forced], source: 'flag', comment };
  if (comment && isDialectName(comment.name)) return { dialect: DIALECTS[comment.name], source: 'comment', comment };
  if (setting !== 'auto' && comment?.name !== 'auto') return { dialect: DIALECTS[setting], source: 'setting', comment };
  return { dialect: DIALECTS.generic, source: 'default', comment };
}

export class Comments {
  /** The codes that the comments just read name, for the next line that is none. */
  pending: Set<string> | undefined;
  /** A comment that says to maximise. */
  maximum: Span | undefined;
  private spans = new Uint32Array(16);
  private size = 0;
  private readonly silenced: (Span & { codes: Set<string> })[] = [];

  /** The whole line is a comment. */
  add(line: Line): void {
    this.spans = withRoom(this.spans, this.size + 2);
    this.spans[this.size++] = line.origin + line.starts[0];
    this.spans[this.size++] = line.origin + line.ends[line.count - 1];
    this.readDirective(line, 0);
  }

  /** Of the comment that starts with a field. */
  readDirective(line: Line, field: number): void {
    const start = line.starts[field];
    const text = textOf(line.units, start, Math.min(line.end, start + LONGEST_DIRECTIVE));
    if (MAXIMUM.test(text)) this.maximum ??= line.rest(field);
    for (const code of IGNORE.exec(text)?.[1].split(/[\s,]+/) ?? []) (this.pending ??= new Set()).add(code);
  }

  /** Gives what is pending to the line. */
  settle(line: Line): void {
    if (this.pending) this.silenced.push({ ...line.whole(), codes: this.pending });
    this.pending = undefined;
  }

  /** Whether a `lp-ignore` comment covers `code` on the line that holds `offset`. */
  silences(code: string, offset: number): boolean {
    const { silenced } = this;
    const line = silenced.at(lastWhere(silenced.length, (index) => silenced[index].start <= offset));
    return line !== undefined && line.start <= offset && offset <= line.end && line.codes.has(code);
  }

  finish(): Uint32Array {
    return this.spans.subarray(0, this.size);
  }
}
