// What is odd about a line, whatever its section: comments, tabs, control characters, and fields that crowd a name.
import type { MpsSection } from '../../dialects/mps/sections';
import { Char } from '../../text/characters';
import type { NameTable } from '../../text/name-table';
import { codePoint, groupDigits } from '../../text/wording';
import type { Comments } from './comments';
import type { Fields } from './fields';
import { NAME_COLUMNS, NAME_WIDTH } from './fixed';
import { Mark, Oddity } from './line';
import { LONGEST_LINE } from './lines';

const CONTROL = /[\0-\x08\x0b-\x1f]/;
/** Where the names of a line are, after any type. */
const NAME_FIELDS = [0, 1, 3];
/** Longest first. */
const COMMENT_LIMITS = [2000, 1023, 878] as const;

export class Layout {
  /** Whether a reader that guesses the form is watched, and would still take the file for fixed. */
  isGuessing: boolean;

  constructor(
    private readonly fields: Fields,
    private readonly comments: Comments,
    private readonly rows: NameTable,
    private readonly columns: NameTable,
  ) {
    this.isGuessing = fields.findings.isWatched('crowded-fields');
  }

  /** For a line that is empty or has oddities. Takes any comment off it, and returns whether anything is left. */
  tidy(section: MpsSection): boolean {
    const { line, findings } = this.fields;
    const { oddities } = line;
    if (line.count > 0 && line.firstUnitOf(0) === Mark.Star && this.readStar(section)) return false;
    if (oddities & (Oddity.TooLong | Oddity.Control)) return this.refuse();
    if (line.count === 0) {
      findings.meet(line.end === line.start ? 'empty-line' : 'line-of-blanks', line.whole());
      return false;
    }
    if (oddities & Oddity.Tab && line.columnOf(0) > 0)
      findings.meet(line.units[line.start] === Char.Tab ? 'tab-first' : 'tab-between', line.rest());
    if (oddities & Oddity.Dollar && section !== 'opaque') this.cutDollarComment(section);
    return line.count > 0;
  }

  /** A reader that guesses takes eight columns for a name that starts in its place, until one name is longer. */
  checkCrowding(section: MpsSection): void {
    const { line, findings } = this.fields;
    const first = isOfRows(section) || section === 'bounds' ? 1 : 0;
    for (let name = 0; name < NAME_COLUMNS.length && this.isGuessing; name++) {
      const field = first + NAME_FIELDS[name];
      if (field >= line.count || line.columnOf(field) !== NAME_COLUMNS[name]) continue;
      const end = line.starts[field] + NAME_WIDTH;
      if (end < line.end && line.units[end] > Char.Blank) this.isGuessing = false;
      else if (field + 1 < line.count && line.starts[field + 1] < end) {
        findings.meet('crowded-fields', line.span(field, field + 1));
        this.isGuessing = false;
      }
    }
  }

  /** Returns whether the line is a comment. Further in than column 1, a `*` may also start a name. */
  private readStar(section: MpsSection): boolean {
    const { line, findings } = this.fields;
    if (line.columnOf(0) > 0) {
      if (this.isName(0, section)) return false;
      findings.meet('indented-comment', line.rest());
    }
    const limit = COMMENT_LIMITS.find((each) => line.end - line.start > each);
    if (limit) findings.meet(`comment-over-${limit}`, line.span(0));
    this.comments.add(line);
    return true;
  }

  private refuse(): boolean {
    const { line, findings, text } = this.fields;
    const span = line.whole();
    const isTooLong = (line.oddities & Oddity.TooLong) !== 0;
    findings.fault('syntax-error', span, () => {
      const [control = ''] = CONTROL.exec(text.read(span)) ?? [];
      const fault = isTooLong
        ? `has ${groupDigits(LONGEST_LINE)} characters or more`
        : `holds the control character ${codePoint(control)}`;
      return `This line ${fault}, so it is left out. The file may be damaged.`;
    });
    return false;
  }

  private cutDollarComment(section: MpsSection): void {
    const { line, findings } = this.fields;
    const isHeading = line.columnOf(0) === 0 && line.firstUnitOf(0) !== Mark.Dollar;
    for (let field = 0; field < line.count; field++) {
      if (line.firstUnitOf(field) !== Mark.Dollar || (isHeading && field === 1) || this.isName(field, section))
        continue;
      const isOutside = isOfRows(section) || section === 'bounds';
      findings.meet(isOutside ? 'dollar-comment-outside-entries' : 'dollar-comment', line.rest(field));
      this.comments.readDirective(line, field);
      line.count = field;
    }
  }

  /** Whether a field that could start a comment is a name: one that is known, or one where the line needs a new one. */
  private isName(field: number, section: MpsSection): boolean {
    const { fields, rows, columns } = this;
    const { line } = fields;
    const names = (at: number, table: NameTable): boolean => at < line.count && line.find(at, table) >= 0;
    if (isOfRows(section)) return field === 1;
    if (section === 'objective-name') return field === 0 && line.count === 1;
    if (names(field, rows) || names(field, columns)) return true;
    if (section === 'bounds') return field === 1;
    if (section === 'sets') return field > 0 ? /^S\d$/.test(line.keyword(0)) && field < 3 : names(1, columns);
    return field === 0 && line.count > 2 && (names(1, rows) ? fields.isNumber(2) : line.keyword(1) === "'MARKER'");
  }
}

function isOfRows(section: MpsSection): boolean {
  return section === 'rows' || section === 'lazy' || section === 'cuts';
}
