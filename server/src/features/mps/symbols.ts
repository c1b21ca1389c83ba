// What stands at a place in an MPS text. A field's place on its line decides, since a row and a column may share a
// name, and either may look like a number.
import type { MpsSection } from '../../dialects/mps/sections';
import { isInThirdField, joinNames, needsFixedForm } from '../../formats/mps/fixed';
import { Line } from '../../formats/mps/line';
import { LONGEST_LINE } from '../../formats/mps/lines';
import type { Model, Sums } from '../../model/model';
import { anchorOf } from '../../model/views';
import { NameTable } from '../../text/name-table';
import { unitsOf, type Names } from '../../text/names';
import { lastWhere, type Span } from '../../text/span';
import { isComment, sectionAt, type MpsDocument, type SectionSpan } from './document';

export type KeywordKind = 'heading' | 'row-type' | 'bound-type' | 'set-type' | 'marker';

/** `index` is among the model's columns, rows or objectives. */
export type Named = { kind: 'column' | 'row' | 'objective'; index: number };

export type MpsSymbol = Span & { section: MpsSection } & (Named | { kind: KeywordKind; word: string });

type Role = 'column' | 'row' | 'declared-row' | KeywordKind | undefined;

const NUMBER = /^[-+]?(\.?\d|inf)/i;
const WITHOUT_VALUE = /^(FR|MI|PL|BV)$/;

export function symbolAt(document: MpsDocument, offset: number): MpsSymbol | undefined {
  const section = sectionAt(document, offset);
  const line = section && lineAt(document, section, offset);
  if (!section || !line) return undefined;
  let field = 0;
  while (field < line.count && line.span(field).end < offset) field++;
  if (field === line.count || line.span(field).start > offset) return undefined;
  const { model } = document;
  const role = isHeading(line, section) ? roleOnHeading(section, field) : roleOf(model, section.kind, line, field);
  const place = { ...line.span(field), section: section.kind };
  if (!role) return undefined;
  if (role !== 'column' && role !== 'row' && role !== 'declared-row')
    return { ...place, kind: role, word: line.keyword(field) };
  const named = namedBy(model, role, line, field);
  return named && { ...place, ...named };
}

/** The fields of the line that holds `offset`, up to any comment. */
function lineAt({ text, model, isFixed }: MpsDocument, section: SectionSpan, offset: number): Line | undefined {
  const { start, end } = text.lineAround(offset);
  if (end - start > LONGEST_LINE) return undefined;
  const line = new Line();
  // The blank stands for a byte order mark.
  line.units = unitsOf(`${text.slice(start, end).replace(/^\ufeff/, ' ')}\n`);
  line.origin = start;
  line.scan(0, end - start);
  if (isComment(line)) return undefined;
  for (let field = 1; field < line.count; field++) {
    const isName = namedBy(model, 'column', line, field) ?? namedBy(model, 'row', line, field);
    const startsComment = line.text(field) === '$' || (field > 1 && line.text(field).startsWith('$'));
    if (startsComment && !isName) line.count = field;
  }
  if (isFixed && !isHeading(line, section) && needsFixedForm(line)) joinNames(line);
  return line;
}

function isHeading(line: Line, section: SectionSpan): boolean {
  return line.span(0).start === section.start;
}

function roleOnHeading({ kind }: SectionSpan, field: number): Role {
  if (field === 0) return 'heading';
  return field === 1 && (kind === 'quadratic' || kind === 'objective-name') ? 'row' : undefined;
}

function roleOf(model: Model, section: MpsSection, line: Line, field: number): Role {
  /** Whether the field opens one of the pairs of a name and a value with which the line ends. */
  const opensPair = (line.count - field) % 2 === 0;
  switch (section) {
    case 'rows':
    case 'lazy':
    case 'cuts':
      return (['row-type', 'declared-row'] as const)[field];
    case 'columns':
      return roleInColumns(line, field);
    case 'rhs':
    case 'ranges':
      return opensPair ? 'row' : undefined;
    case 'bounds':
      return field === 0 ? 'bound-type' : field === boundField(model, line) ? 'column' : undefined;
    case 'quadratic':
      return field === 0 || field % 2 === 1 ? 'column' : undefined;
    case 'indicators':
      return ([undefined, 'row', 'column'] as const)[field];
    case 'objective-name':
      return field === 0 ? 'row' : undefined;
    case 'sets':
      if (opensSet(model, line)) return field === 0 ? 'set-type' : undefined;
      return opensPair || line.count === 1 ? 'column' : undefined;
    case 'opaque':
      return NUMBER.test(line.text(field)) ? undefined : 'column';
    default:
      return undefined;
  }
}

function roleInColumns(line: Line, field: number): Role {
  const last = line.count - 1;
  if (last > 0 && line.keyword(last - 1) === "'MARKER'" && line.text(last).startsWith("'"))
    return field >= last - 1 ? 'marker' : undefined;
  // In the fixed form, a column's name need not be repeated.
  const firstPair = line.count % 2 === 0 && isInThirdField(line, 0) ? 0 : 1;
  if (field < firstPair) return 'column';
  return (field - firstPair) % 2 === 0 ? 'row' : undefined;
}

/** The field that names a bound's column. Three fields are a set and a column, or else a column and a value. */
function boundField({ columns }: Model, line: Line): number {
  if (line.count !== 3) return Math.min(line.count - 1, 2);
  const isColumn = (field: number): boolean => indexIn(columns.names, line, field) >= 0;
  const endsInValue = NUMBER.test(line.text(2)) && (!isColumn(2) || !WITHOUT_VALUE.test(line.keyword(0)));
  return endsInValue && isColumn(1) ? 1 : 2;
}

/** A column or a set may be called `S1`, but a member is indented further than a type. */
function opensSet({ columns, sets }: Model, line: Line): boolean {
  const mayBeMember = [columns, sets].some(({ names }) => indexIn(names, line, 0) >= 0);
  return /^S\d$/.test(line.keyword(0)) && !(mayBeMember && line.columnOf(0) >= 4);
}

function namedBy(model: Model, role: 'column' | 'row' | 'declared-row', line: Line, field: number): Named | undefined {
  if (role === 'column') {
    const index = indexIn(model.columns.names, line, field);
    return index < 0 ? undefined : { kind: 'column', index };
  }
  // Two rows may have one name, and then each declaration is of its own.
  const find = (sums: Sums): number =>
    role === 'row' ? indexIn(sums.names, line, field) : declaredAt(sums, line.span(field).start);
  const objective = find(model.objectives);
  if (objective >= 0) return { kind: 'objective', index: objective };
  const index = find(model.rows);
  return index < 0 ? undefined : { kind: 'row', index };
}

function indexIn(names: Names, line: Line, field: number): number {
  return line.find(field, NameTable.over(names));
}

function declaredAt(sums: Sums, start: number): number {
  const startsHere = (index: number): boolean => index < sums.count && anchorOf(sums, index).start === start;
  // They are in the order of the text, but for an objective that `OBJNAME` has put first.
  const index = startsHere(0) ? 0 : lastWhere(sums.count, (each) => anchorOf(sums, each).start <= start);
  return startsHere(index) ? index : -1;
}
