// Whose each comment of an LP file is.
import { Section } from '../../dialects/headings';
import { attachedComments, commentsIn } from '../../document/comments';
import { LpDocument } from '../../document/document';
import { nameSpan, partAt, statementSpan, visitStatement, type Place } from '../../document/statements';
import type { Model } from '../../model/model';
import { Item, namesLabel, namesVariable } from '../../syntax/items';
import { NameTable } from '../../text/name-table';
import type { Span } from '../../text/span';
import { Comments, linesOf, type CommentTaker } from '../comments';
import type { ModelFile } from '../file';
import { CommentMarks, isOutsideModel, visitNearMarks } from './comment-marks';

const documents = new WeakMap<ModelFile, LpDocument>();

/** An LP file's syntax, which is parsed again if it was not kept. */
export function documentOf(file: ModelFile): LpDocument {
  const document = file.document ?? documents.get(file) ?? LpDocument.parse(file.text, { forced: file.dialect.name });
  documents.set(file, document);
  return document;
}

/** Every comment, for a conversion that writes `model`; also any text outside the model. */
export function allLpComments(file: ModelFile, model: Model): Comments {
  return new Gatherer(documentOf(file), model).gather();
}

/** The comments directly above or after each objective, row, set and bound. */
export function attachedLpComments(file: ModelFile): Comments {
  const { model } = file;
  const comments = new Comments(model);
  const marks = new CommentMarks(file.text);
  if (marks.from(0) === Infinity) return comments;
  const document = documentOf(file);
  visitNearMarks(document, marks, (first) => {
    const { start, end } = statementSpan(document.tree, first);
    const lines = attachedComments(document, first);
    // What is above a statement that is only implied is above the next too.
    const done = start < end ? end : undefined;
    if (!lines.length) return done;
    if (first.block.items.section(first.index) === Section.Bounds) {
      visitDeclared(document, model, first, (column) => lines.forEach((line) => comments.columns.add(column, line)));
    } else if (first.block.items.kind(first.index) !== Item.Heading) {
      const take = comments.takerAt(start);
      if (take) lines.forEach((line) => take(line));
    }
    return done;
  });
  return comments;
}

/** A comment goes with the statement that it is in or ends the line of, else with the next. */
class Gatherer {
  private readonly comments: Comments;
  private readonly marks: CommentMarks;
  private previous: Place | undefined;
  private readonly waiting: string[] = [];
  private done = 0;

  constructor(
    private readonly document: LpDocument,
    private readonly model: Model,
  ) {
    this.comments = new Comments(model);
    this.marks = new CommentMarks(document.text);
  }

  gather(): Comments {
    const { document, comments, marks } = this;
    visitNearMarks(document, marks, (first, follows) => {
      this.visit(first, follows);
      return this.waiting.length ? undefined : this.done;
    });
    const rest = { start: this.done, end: document.text.length };
    const last = marks.from(this.done) < rest.end ? commentsIn(document, rest) : [];
    for (const line of this.waiting.concat(last.flatMap(({ text }) => linesOf(text)))) comments.closing.push(line);
    return comments;
  }

  private visit(first: Place, follows: boolean): void {
    const { tree, text } = this.document;
    const span = statementSpan(tree, first);
    if (!follows) this.done = span.start;
    let from = this.done;
    // A name, or text that is kept as it is, may hold what looks like a comment.
    visitStatement(tree, first, (block, index) => {
      if (this.marks.from(from) >= span.end) return true;
      const kind = block.items.kind(index);
      if (!namesVariable(kind) && !namesLabel(kind) && kind !== Item.Opaque) return false;
      const name = nameSpan(tree, partAt({ block, index }));
      this.read({ start: from, end: name.start }, span.start);
      from = name.end;
      return false;
    });
    this.read({ start: from, end: span.end }, span.start);
    if (isOutsideModel(first) && first.block.items.kind(first.index) === Item.Opaque)
      for (const line of linesOf(text.read(partAt(first)))) this.waiting.push(line);
    this.done = Math.max(this.done, span.end);
    this.previous = first;
    const take = this.waiting.length ? this.takerOf(first) : undefined;
    if (take) for (const line of this.waiting.splice(0)) take(line);
  }

  private read(gap: Span, statementStart: number): void {
    if (this.marks.from(gap.start) >= gap.end) return;
    const { document, previous } = this;
    const lineEnd = document.text.slice(this.done, statementStart).search(/[\r\n]/);
    const trailsUntil = lineEnd < 0 ? statementStart : this.done + lineEnd;
    for (const { start, text } of commentsIn(document, gap)) {
      const take = previous && start < trailsUntil ? this.takerOf(previous) : undefined;
      for (const line of linesOf(text)) {
        if (take) take(line);
        else this.waiting.push(line);
      }
    }
  }

  private takerOf(first: Place): CommentTaker | undefined {
    const { document, comments } = this;
    const { items } = first.block;
    const section = items.section(first.index);
    if (items.kind(first.index) === Item.Heading && section === Section.Objective)
      return (line) => comments.opening.push(line);
    let taker: CommentTaker | undefined;
    if (section >= Section.Bounds && section <= Section.Free)
      visitDeclared(document, this.model, first, (column) => {
        taker = (line) => comments.columns.add(column, line);
        return true;
      });
    if (taker || items.kind(first.index) === Item.Heading) return taker;
    return comments.takerAt(statementSpan(document.tree, first).start);
  }
}

/** Visits the columns that a statement declares, until `visit` returns true. */
function visitDeclared(
  { tree }: LpDocument,
  { columns }: Model,
  first: Place,
  visit: (column: number) => boolean | void,
): void {
  const table = NameTable.over(columns.names);
  visitStatement(tree, first, ({ items }, index) => {
    if (items.kind(index) !== Item.Declared) return false;
    const column = tree.variables.inspect(items.name(index), (units, start, end) => table.lookUp(units, start, end));
    return column >= 0 && visit(column);
  });
}
