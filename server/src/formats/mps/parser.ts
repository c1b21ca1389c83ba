// Takes the lines of an MPS file one by one, and hands each to the reader of its section.
import type { MpsSection } from '../../dialects/mps/sections';
import { roomFor } from '../../text/room';
import type { Span } from '../../text/span';
import { BoundReader } from './bounds';
import { ColumnTable } from './column-table';
import { ColumnReader } from './columns';
import { Comments } from './comments';
import type { Fields } from './fields';
import { joinNames, needsFixedForm } from './fixed';
import { Headings, type Heading } from './headings';
import { IndicatorReader } from './indicators';
import { Mark } from './line';
import { Layout } from './layout';
import type { Lines } from './lines';
import { ObjectiveReader, reportStraySense, SENSE_WORD } from './objective';
import { OpaqueReader } from './opaque';
import { SectionOrder } from './order';
import { QuadraticReader } from './quadratic';
import { RowTable, Use } from './rows';
import { SetReader } from './sets';
import { SideReader } from './sides';

/** These come before any entry can, and so before it must be known which row is the objective. */
const OPENING = new Set<MpsSection>(['name', 'sense', 'objective-name', 'rows', 'cuts', 'lazy', 'unknown']);
/** Their headings are followed by something on the same line. */
const TAKE_WORDS = new Set<MpsSection>(['name', 'sense', 'objective-name', 'quadratic', 'opaque']);

/** Its span is the heading's word. */
export interface SectionStart extends Span {
  kind: MpsSection;
}

export class MpsParser {
  readonly comments = new Comments();
  readonly columns: ColumnTable;
  readonly rows: RowTable;
  readonly objective: ObjectiveReader;
  readonly sets: SetReader;
  readonly columnReader: ColumnReader;
  readonly sides: SideReader;
  readonly quadratic: QuadraticReader;
  readonly indicators: IndicatorReader;
  readonly opaque: OpaqueReader;
  readonly sectionStarts: SectionStart[] = [];
  section: MpsSection = 'start';
  /** The latest heading, in capitals. */
  heading = '';
  rowsHeading: Span | undefined;
  /** The last line that is neither empty nor a comment. It ends at 0 until there is one. */
  readonly lastLine: Span = { start: 0, end: 0 };
  /** Whether some line made no sense that may do so in the fixed form. */
  mayBeFixed = false;
  /** Whether the rest of the text need not be read. */
  isDone = false;
  /** Whether the `NAME` line has a name on it. */
  private isNamed = false;
  private readonly bounds: BoundReader;
  private readonly headings: Headings;
  private readonly layout: Layout;
  private readonly order: SectionOrder;

  constructor(
    readonly fields: Fields,
    private readonly isFixed: boolean,
  ) {
    const { comments } = this;
    const columns = (this.columns = new ColumnTable(roomFor(fields.text.length, 'mps')));
    const rows = (this.rows = new RowTable(fields));
    this.objective = new ObjectiveReader(fields);
    this.sets = new SetReader(fields, columns);
    this.columnReader = new ColumnReader(fields, rows, columns, this.sets);
    this.sides = new SideReader(fields, rows);
    this.bounds = new BoundReader(fields, columns, this.columnReader.twins);
    this.quadratic = new QuadraticReader(fields, rows, columns);
    this.indicators = new IndicatorReader(fields, rows, columns);
    this.opaque = new OpaqueReader(fields);
    this.headings = new Headings(fields, rows.names);
    this.layout = new Layout(fields, comments, rows.names, columns.names);
    this.order = new SectionOrder(fields);
  }

  /** Reads the lines of the window at hand. */
  readWindow(lines: Lines): void {
    const { line, findings } = this.fields;
    while (!this.isDone && lines.next()) {
      if (this.section === 'end') this.readAfterEnd();
      else if (lines.isUnfinished && !this.mayBeLast()) this.noteLastLine();
      else if ((line.count > 0 && !line.oddities) || this.layout.tidy(this.section)) {
        const { troubles } = findings;
        this.noteLastLine();
        if (this.comments.pending) this.comments.settle(line);
        if (line.starts[0] > line.start && line.count > 1) this.readData();
        else this.readHeadingOrData();
        if (findings.troubles > troubles && !this.mayBeFixed) this.mayBeFixed = needsFixedForm(line);
      }
    }
  }

  settleObjective(): void {
    this.rows.settleObjective(this.objective.choice, this.rowsHeading);
  }

  /** Any other line in which the text stops may be the start of a longer one, and so is not read. */
  private mayBeLast(): boolean {
    const { line } = this.fields;
    if (line.count === 0) return true;
    if (line.units[line.end - 1] === Mark.EndOfFile) line.oddities = 0;
    return line.units[line.start] === Mark.Star || line.keyword(0) === 'ENDATA';
  }

  private noteLastLine(): void {
    const { origin, starts, ends, count } = this.fields.line;
    this.lastLine.start = origin + starts[0];
    this.lastLine.end = origin + ends[count - 1];
  }

  private readAfterEnd(): void {
    const { line, findings } = this.fields;
    if (line.count === 0) return;
    if (line.units[line.start] === Mark.Star) return this.comments.add(line);
    this.comments.settle(line);
    findings.meet('after-end', line.rest());
    this.isDone = true;
  }

  private readHeadingOrData(): void {
    const { line, findings } = this.fields;
    const { troubles } = findings;
    const heading = this.headings.read(this.section);
    if (heading) return this.enter(heading);
    this.readData();
    const isRead = findings.troubles === troubles && this.section !== 'unknown' && this.section !== 'sense';
    if (isRead && line.columnOf(0) === 0) findings.meet('unindented', line.rest());
  }

  private readData(): void {
    const { fields, layout } = this;
    const { line } = fields;
    if (this.isFixed) this.joinNames();
    else if (layout.isGuessing) layout.checkCrowding(this.section);
    if (this.rows.spaced.isWatching) this.rows.spaced.shorten(this.section);
    switch (this.section) {
      case 'columns':
        return this.columnReader.read();
      case 'rows':
        return this.readRow(Use.Constraint);
      case 'bounds':
        return this.bounds.read();
      case 'rhs':
        return this.readSide(false);
      case 'ranges':
        return this.readSide(true);
      case 'lazy':
        return this.readRow(Use.Lazy);
      case 'cuts':
        return this.readRow(Use.Cut);
      case 'sets':
        return this.sets.read();
      case 'quadratic':
        return this.quadratic.read();
      case 'indicators':
        return this.indicators.read();
      case 'opaque':
        return this.opaque.read();
      case 'sense':
        return this.objective.readSense(0);
      case 'objective-name':
        return this.objective.readName(0, this.rows.objectives.length > 0);
      case 'unknown':
        this.section = this.headings.resumed() ?? 'unknown';
        if (this.section !== 'unknown') this.readData();
        return;
      case 'start':
      case 'name':
        if (line.count === 1 && (this.isNamed || this.section === 'start') && SENSE_WORD.test(line.keyword(0)))
          return reportStraySense(fields);
        // Some programs put the model's name on a line of its own.
        if (this.section === 'name' && line.count === 1) return fields.endBefore(0);
        fields.malformed('Data must stand under a heading, such as `ROWS`, and nothing is read until the next one');
        this.section = 'unknown';
    }
  }

  private readRow(use: Use): void {
    const { line, findings } = this.fields;
    if (line.count < 3 || this.rows.hasType(0) || !this.columnReader.fits()) return this.rows.read(use);
    findings.meet('no-columns-heading', line.rest());
    this.imply('columns');
    this.settleObjective();
    this.columnReader.begin();
    this.columnReader.read();
  }

  private readSide(isRange: boolean): void {
    const { line, findings } = this.fields;
    if (line.lengthOf(0) !== 2 || !this.bounds.fits(this.rows.names)) return this.sides.read(isRange);
    findings.meet(isRange ? 'bound-under-ranges' : 'no-bounds-heading', line.rest());
    this.imply('bounds');
    this.bounds.read();
  }

  /** Goes on as if the section's heading stood above the line. */
  private imply(section: 'columns' | 'bounds'): void {
    this.section = section;
    this.heading = section.toUpperCase();
    this.order.imply(section);
  }

  /** At `ENDATA`: what only a whole file can be said to lack. */
  private judgeEnd(): void {
    const { maximum } = this.comments;
    this.order.judgeEnd(this.columnReader.lastLikeRhs());
    this.columnReader.judgeEnd();
    if (maximum && !this.objective.senseSpan) this.fields.findings.meet('sense-in-comment', maximum);
  }

  private joinNames(): void {
    const { fields } = this;
    const joined = this.section !== 'opaque' && needsFixedForm(fields.line) ? joinNames(fields.line) : -1;
    if (joined >= 0) fields.meet('blank-in-name', joined);
  }

  private enter({ section, word: heading }: Heading): void {
    const { fields, objective } = this;
    const { line } = fields;
    this.sectionStarts.push({ kind: section, ...line.span(0) });
    this.sets.close();
    this.order.enter(section, heading);
    if (this.section === 'sense' && !objective.senseSpan && section !== 'unknown') fields.meet('no-sense', 0);
    this.section = section;
    if (section !== 'unknown') this.heading = heading;
    if (!OPENING.has(section)) this.settleObjective();
    if (line.count > 1 && !TAKE_WORDS.has(section) && section !== 'unknown') fields.meet('text-after-heading', 1);
    if (section === 'name' && line.count > 2 && line.keyword(line.count - 1) === 'FREE') this.layout.isGuessing = false;
    if (section === 'name') this.isNamed = line.count > 1;
    if (section === 'end') this.judgeEnd();
    if (section === 'sense') fields.meet('sense-section', 0);
    if (section === 'sense' && line.count > 1) objective.readSense(1);
    if (section === 'objective-name' && line.count > 1) objective.readName(1, this.rows.objectives.length > 0);
    if (section === 'rows') this.rowsHeading ??= line.span(0);
    if (section === 'lazy') fields.meet(heading === 'LAZYCONS' ? 'lazy' : 'xpress-rows', 0);
    if (section === 'cuts') fields.meet(heading === 'USERCUTS' ? 'cut' : 'xpress-rows', 0);
    if (section === 'columns') this.columnReader.begin();
    if (section === 'rhs' || section === 'ranges') this.sides.begin();
    if (section === 'sets') this.sets.begin(heading);
    if (section === 'quadratic') this.quadratic.begin(heading);
    if (section === 'indicators') fields.meet('indicator', 0);
    if (section === 'opaque') this.opaque.begin(heading);
  }
}
