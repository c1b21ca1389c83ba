// A file's comments, by the part of its model that each belongs to.
import type { Model, Sums } from '../model/model';
import { withRoom } from '../text/arrays';
import { NameList } from '../text/names';
import { lastWhere } from '../text/span';
import { printable } from '../text/wording';

const NONE: readonly string[] = [];

/** Lines for numbered owners. They are in one pool, since every row of a large file may have one. */
export class CommentLists {
  private readonly pool = new NameList();
  /** By owner: its last line, plus one. */
  private latest = new Int32Array(0);
  /** By line: the owner's line before it, plus one. */
  private earlier = new Int32Array(0);

  add(owner: number, text: string): void {
    const line = this.pool.addText(text);
    this.latest = withRoom(this.latest, owner + 1);
    this.earlier = withRoom(this.earlier, line + 1);
    this.earlier[line] = this.latest[owner];
    this.latest[owner] = line + 1;
  }

  of(owner: number): readonly string[] {
    if (owner >= this.latest.length || !this.latest[owner]) return NONE;
    const lines: string[] = [];
    for (let line = this.latest[owner]; line; line = this.earlier[line - 1]) lines.push(this.pool.text(line - 1));
    return lines.reverse();
  }
}

/** Takes a line for one owner. */
export type CommentTaker = (line: string) => void;

export class Comments {
  /** Those above everything else, and those that belong to nothing in the model. */
  readonly opening: string[] = [];
  readonly closing: string[] = [];
  readonly objectives = new CommentLists();
  readonly rows = new CommentLists();
  readonly sets = new CommentLists();
  readonly others = new CommentLists();
  readonly columns = new CommentLists();

  constructor(private readonly model: Model) {}

  /** For the row, set, objective or other statement that starts at this offset, if the model has one. */
  takerAt(start: number): CommentTaker | undefined {
    const { model } = this;
    for (const part of ['rows', 'sets', 'objectives'] as const) {
      const index = sumAt(model[part], start);
      if (index >= 0) return (line) => this[part].add(index, line);
    }
    const other = lastWhere(model.others.length, (i) => model.others[i].start <= start);
    return model.others.at(other)?.start === start ? (line) => this.others.add(other, line) : undefined;
  }
}

/** A comment as lines that any format can hold. The one that names the original's dialect is left behind. */
export function linesOf(comment: string): string[] {
  return /^lp-dialect\s*:/i.test(comment) ? [] : comment.split(/\r\n?|\n/).map((line) => printable(line.trim()));
}

function sumAt({ count, spans }: Sums, start: number): number {
  const index = lastWhere(count, (i) => spans[3 * i] <= start);
  return count && spans[3 * index] === start && spans[3 * index + 2] ? index : -1;
}
