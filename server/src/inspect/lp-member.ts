// What a place in LP text is about.
import type { Model } from '../model/model';
import { Item, namesVariable } from '../syntax/items';
import type { ChunkedText } from '../text/chunked-text';
import { NameTable } from '../text/name-table';
import { lastWhere, type Span } from '../text/span';
import type { Catalogue, Member } from './catalogue';
import { itemsAround, type PlacedItem } from './lp-items';

/** `term` is the row or the objective of a variable, or the variable of a row. */
export interface Meant {
  subject: Member;
  term?: Member;
}

/** How many blanks at either end of a line are passed over. */
const MARGIN = 200;

export function meantInLp({ file, model }: Catalogue, cursor: number): Meant | undefined {
  const line = file.text.lineAround(cursor);
  const offset = withinContent(file.text, line, cursor);
  const items = itemsAround(file, offset);
  const sum = sumAt(model, offset);
  const touched = items
    .filter(({ kind, start, end }) => namesVariable(kind) && start <= offset && offset <= end)
    .at(-1);
  const variable = variableOf(model, touched);
  if (variable) return { subject: variable, term: touched?.kind === Item.Term ? sum : undefined };
  if (sum) return { subject: sum };
  const { senseSpan } = model;
  if (senseSpan && senseSpan.start <= offset && offset <= senseSpan.end)
    return { subject: { kind: 'objective', index: 0 } };
  // It may be in a bound, in a second side for a row, or in a comment that follows a statement on its line.
  const statement = statementNear(items, offset, line);
  const subject =
    statement[0]?.kind === Item.LabelUse
      ? rowNamed(model, statement[0])
      : (variableOf(model, nearestDeclared(statement, offset)) ??
        (statement.length ? sumAt(model, statement[0].end) : undefined));
  return subject && { subject };
}

function withinContent(text: ChunkedText, line: Span, offset: number): number {
  const head = text.slice(line.start, Math.min(line.end, line.start + MARGIN));
  const tail = text.slice(Math.max(line.start, line.end - MARGIN), line.end);
  const start = line.start + head.length - head.trimStart().length;
  return Math.max(start, Math.min(offset, line.end - tail.length + tail.trimEnd().length));
}

function sumAt({ rows, objectives }: Model, offset: number): Member | undefined {
  for (const kind of ['row', 'objective'] as const) {
    const { count, spans } = kind === 'row' ? rows : objectives;
    const index = lastWhere(count, (each) => spans[3 * each] <= offset);
    if (count && spans[3 * index + 2] && spans[3 * index] <= offset && offset <= spans[3 * index + 2])
      return { kind, index };
  }
  return undefined;
}

/** The items of the last statement that starts by `offset`, if it reaches that line. */
function statementNear(items: PlacedItem[], offset: number, line: Span): PlacedItem[] {
  const statements: PlacedItem[][] = [];
  for (const item of items) {
    if (item.isFirst || !statements.length) statements.push([]);
    statements[statements.length - 1].push(item);
  }
  const statement = statements.filter((each) => each.some(({ start }) => start <= offset)).at(-1) ?? [];
  return statement.some(({ end }) => end > line.start) ? statement : [];
}

function nearestDeclared(statement: PlacedItem[], offset: number): PlacedItem | undefined {
  const declared = statement.filter(({ kind }) => kind === Item.Declared);
  return declared.filter(({ start }) => start <= offset).at(-1) ?? declared.at(0);
}

function variableOf({ columns }: Model, item: PlacedItem | undefined): Member | undefined {
  const index = item?.name ? NameTable.over(columns.names).find(item.name) : -1;
  return index < 0 ? undefined : { kind: 'variable', index };
}

function rowNamed({ rows }: Model, { name = '' }: PlacedItem): Member | undefined {
  const index = NameTable.over(rows.names).find(name);
  return index < 0 ? undefined : { kind: 'row', index };
}
