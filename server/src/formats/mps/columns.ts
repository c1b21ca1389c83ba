// COLUMNS: the entries of the matrix, and the markers between them.
import { MPS_READERS } from '../../dialects/mps';
import { nameAt } from '../../text/names';
import type { Span } from '../../text/span';
import { quote } from '../../text/wording';
import { Said, type ColumnTable } from './column-table';
import { Entries } from './entries';
import type { Fields } from './fields';
import { isInThirdField } from './fixed';
import { Mark } from './line';
import { Use, type RowTable } from './rows';
import type { SetReader } from './sets';
import { NO_BLANK } from './spaced-rows';

const FORM = 'An entry is a column, a row and a number, and may go on with a second row and number';
const MARKER_FORM = "A marker is a name, `'MARKER'`, and then `'INTORG'` or `'INTEND'`";
const LIKE_RHS = /^RHS(?![A-Z])/i;
const HEADING_NAMES = new Set(Object.values(MPS_READERS).flatMap(({ names }) => names.reservedForColumns));
const HEADING_ENDS = new Set([...HEADING_NAMES].map((name) => name.charCodeAt(name.length - 1)));

enum Size {
  Large = 1e15,
  Huge = 1e20,
}

enum Recent {
  Size = 16,
}

export class ColumnReader {
  readonly entries = new Entries();
  /** By a name whose entries are split: the column that bounds on it go to, where that is not its first. */
  readonly twins = new Map<number, number>();
  /** The number of the name on the line before, or -1. */
  private name = -1;
  /** Whether the entries under that name are dropped. */
  private isIgnored = false;
  private isMarked = false;
  /** The `'INTORG'` that is still open. */
  private opening: Span | undefined;
  /** The rows of the latest column's first entries, and how many entries the open column has. */
  private readonly recentRows = new Int32Array(Recent.Size);
  private entered = 0;

  constructor(
    private readonly fields: Fields,
    private readonly rows: RowTable,
    private readonly columns: ColumnTable,
    private readonly sets: SetReader,
  ) {}

  begin(): void {
    this.entries.reserveRows(this.rows.count);
    this.name = -1;
  }

  read(): void {
    const { line } = this.fields;
    const { count } = line;
    const isOpen = this.isOpen();
    if (!isOpen) this.entered = 0;
    const row = count === 3 || count === 5 ? this.findRow(1) : -1;
    if (row < 0) return this.readOdd();
    if (!isOpen) this.enter();
    this.addEntry(row, 1);
    if (count === 5) this.readPair(3);
  }

  /** Whether a line of three fields or more has the form of an entry or a marker. */
  fits(): boolean {
    const { fields } = this;
    const { line } = fields;
    return line.keyword(1) === "'MARKER'" || (line.find(1, this.rows.names) >= 0 && fields.isNumber(2));
  }

  /** The last column, if it has no bounds and is named as a set of right-hand sides would be. */
  lastLikeRhs(): Span | undefined {
    const { name, columns } = this;
    if (name < 0 || columns.said[name] & Said.Bounded) return undefined;
    return LIKE_RHS.test(columns.names.text(name)) ? columns.firstUseOf(name) : undefined;
  }

  judgeEnd(): void {
    if (this.opening) this.fields.findings.meet('marker-unclosed', this.opening);
  }

  private readOdd(): void {
    const { fields, rows } = this;
    const { line } = fields;
    if (this.readMarker()) return;
    const isNameless =
      line.count % 2 === 0 && isInThirdField(line, 0) && line.find(0, rows.names) >= 0 && fields.isNumber(1);
    if (isNameless && this.name >= 0) {
      fields.findings.meet('no-column-name', line.rest());
      return this.readPairs(0);
    }
    // A line with neither a row nor a number in its place is no reason to start a column.
    const isEntry = line.count > 1 && (line.find(1, rows.names) >= 0 || (line.count > 2 && fields.isNumber(2)));
    if (!isEntry) return this.readMalformed();
    if (!this.isOpen()) this.enter();
    this.readPairs(1);
  }

  private readMalformed(): void {
    const { fields } = this;
    const { line } = fields;
    const words = Array.from({ length: line.count }, (_, field) => line.keyword(field).replace(/['"]/g, ''));
    if (words.includes('INTEND')) {
      this.isMarked = false;
      this.opening = undefined;
    } else if (words.includes('INTORG')) this.isMarked = true;
    if (words.some((word) => /^(MARKER|INTORG|INTEND)$/.test(word))) return fields.malformed(MARKER_FORM);
    const hasBlank = line.count > 3 && !fields.isNumber(1) && line.find(2, this.rows.names) >= 0 && fields.isNumber(3);
    fields.malformed(hasBlank ? NO_BLANK : FORM);
  }

  private readPairs(first: number): void {
    const { line, findings } = this.fields;
    if (this.fields.lacksValue(first, this.rows.names)) first++;
    for (let field = first; field < line.count; field += 2) {
      const isRow = line.find(field, this.rows.names) >= 0;
      const isLast = field + 1 === line.count;
      if (field > first && !isRow && (isLast || field >= first + 4 || line.firstUnitOf(field) === Mark.Star))
        return this.fields.endBefore(field, field < first + 4 ? 'extra-after-entry' : 'extra-after-pairs');
      if (field === first + 4 && findings.meet('third-pair', line.rest(field)) !== 'kept') return;
      if (isLast) this.fields.meet('missing-value', field);
      else this.readPair(field);
    }
  }

  private readPair(field: number): void {
    const row = this.findRow(field);
    if (row >= 0) this.addEntry(row, field);
    else this.fields.unknown('unknown-row', field, 'row');
  }

  /** The columns of one family have their entries in rows that follow those of the column before. */
  private findRow(field: number): number {
    const { recentRows } = this;
    const slot = Math.min(this.entered, Recent.Size - 1);
    const row = this.fields.line.findLikely(field, this.rows.names, recentRows[slot] + 1);
    recentRows[slot] = row;
    this.entered++;
    return row;
  }

  /** `field` names the row, and the next has the value. */
  private addEntry(row: number, field: number): void {
    const value = this.fields.coefficient(field + 1);
    if (Math.abs(value) < Size.Large && !this.isIgnored && !this.entries.has(row)) this.entries.add(row, value);
    else if (!Number.isNaN(value) && !this.isIgnored) this.addOddEntry(row, value, field);
  }

  private addOddEntry(row: number, value: number, field: number): void {
    if (Math.abs(value) >= Size.Large) this.noteLarge(row, Math.abs(value), field + 1);
    if (this.entries.has(row)) this.repeatEntry(row, value, field);
    else this.entries.add(row, value);
  }

  private noteLarge(row: number, size: number, field: number): void {
    const use = this.rows.uses[row];
    if (use < Use.Objective) this.fields.meet(size < Size.Huge ? 'large-coefficient' : 'huge-coefficient', field);
    else if (use === Use.Objective && size >= Size.Huge) this.fields.meet('huge-cost', field);
  }

  private repeatEntry(row: number, value: number, field: number): void {
    const meaning = this.fields.meet(this.rows.uses[row] === Use.Objective ? 'repeated-cost' : 'repeated-entry', field);
    if (meaning === 'sum') this.entries.change(row, (earlier) => earlier + value);
    if (meaning === 'last') this.entries.change(row, () => value);
  }

  /** Whether the line names the column of the line before. */
  private isOpen(): boolean {
    const { units, starts, ends } = this.fields.line;
    return this.name >= 0 && this.columns.names.equals(this.name, units, starts[0], ends[0]);
  }

  /** Opens the column that the line names. */
  private enter(): void {
    const { fields, columns } = this;
    const { line } = fields;
    const { names } = columns;
    const { units, starts, ends } = line;
    const { size } = names;
    this.name = names.intern(units, starts[0], ends[0]);
    const column = this.name < size ? this.splitColumn(this.name) : this.name;
    this.isIgnored = column < 0;
    if (this.isIgnored) return;
    columns.add(column, line.origin + ends[0], this.isMarked ? Said.Marked : 0);
    this.entries.open(column);
    this.sets.addMarked(column);
    fields.checkName(0);
    if (HEADING_ENDS.has(units[ends[0] - 1] & ~Mark.LowerCase) && HEADING_NAMES.has(line.keyword(0)))
      fields.meet('heading-as-column', 0);
  }

  /** The new column for more entries under an earlier name, or -1 if they are dropped. */
  private splitColumn(name: number): number {
    const { fields, columns } = this;
    const { findings, line } = fields;
    const meaning = findings.meaningOf('split-column');
    const twin = meaning === 'ignored' ? -1 : fields.addTwin(0, columns.names);
    const earlier: Span = columns.firstUseOf(name);
    findings.meet(
      'split-column',
      line.span(0),
      (model) => (twin < 0 ? 'by the same name' : quote(nameAt(model.columns.names, twin))),
      earlier,
    );
    if (meaning === 'last') this.twins.set(name, twin);
    return twin;
  }

  /** Returns whether the line is a marker. */
  private readMarker(): boolean {
    const { fields } = this;
    const { line } = fields;
    const field = [1, 2].find((each) => each < line.count && /^'?MARKER'?$/.test(line.keyword(each)));
    if (field === undefined) return false;
    const word = field + 1 < line.count ? line.keyword(field + 1) : '';
    const kind = word.replaceAll("'", '');
    const isQuoted = line.keyword(field) === "'MARKER'";
    if (!/^(INT|SOS)(ORG|END)$/.test(kind)) {
      if (isQuoted) fields.malformed(MARKER_FORM);
      return isQuoted;
    }
    if (!isQuoted || word !== `'${kind}'`) fields.findings.meet('marker-unquoted', line.span(field, field + 1));
    if (kind === 'INTEND' && !this.isMarked) fields.meet('marker-unopened', field + 1);
    if (kind === 'INTORG' && this.opening) fields.findings.meet('marker-reopened', this.opening);
    if (kind.startsWith('INT')) {
      this.isMarked = kind === 'INTORG';
      this.opening = this.isMarked ? line.span(field + 1) : undefined;
    } else if (kind === 'SOSORG') this.sets.openMarked(field - 1);
    else this.sets.close();
    fields.endBefore(field + 2);
    return true;
  }
}
