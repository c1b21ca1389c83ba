// Which lines are headings. Any word can be a name too, and a line of data may stray into column 1.
import { MPS_HEADINGS, nearestMpsHeading, type MpsSection } from '../../dialects/mps/sections';
import type { NameTable } from '../../text/name-table';
import { quote } from '../../text/wording';
import type { Fields } from './fields';
import { reportStraySense, SENSE_WORD } from './objective';

export interface Heading {
  section: MpsSection;
  /** In capitals, and spelt rightly. */
  word: string;
}

export class Headings {
  /** The section that an unknown heading has just broken into. */
  private interrupted: MpsSection | undefined;

  constructor(
    private readonly fields: Fields,
    private readonly rows: NameTable,
  ) {}

  /** For a line that starts in column 1, or has one field. `before` is the section so far. */
  read(before: MpsSection): Heading | undefined {
    const { fields } = this;
    const { line } = fields;
    const isIndented = line.columnOf(0) > 0;
    const word = line.keyword(0);
    const section = MPS_HEADINGS.get(word);
    const takesOneField = before === 'sets' || before === 'opaque' || before === 'objective-name';
    if (isIndented && (!section || takesOneField)) return undefined;
    // A column, or a set of right-hand sides, may be called `RHS`.
    if (section && !(hasEntries(before) && this.isEntry())) {
      if (isIndented) fields.meet('indented-heading', 0);
      if (line.text(0) !== word) fields.meet('lower-case-heading', 0);
      this.interrupted = undefined;
      return { section, word };
    }
    return this.isData(before, word) ? undefined : this.readUnknown(before, word);
  }

  /** For a line of data under an unknown heading: the section that goes on, if that heading was only a stray word. */
  resumed(): MpsSection | undefined {
    const { interrupted } = this;
    const { line } = this.fields;
    this.interrupted = undefined;
    if (!interrupted) return undefined;
    if (interrupted === 'rows') return line.count === 2 && /^[NLGE]$/.test(line.keyword(0)) ? interrupted : undefined;
    if (interrupted === 'bounds') return line.count > 2 && line.lengthOf(0) === 2 ? interrupted : undefined;
    const isMarker = line.count > 2 && line.keyword(1) === "'MARKER'";
    return hasEntries(interrupted) && (isMarker || this.isEntry()) ? interrupted : undefined;
  }

  private isData(before: MpsSection, word: string): boolean {
    const { count } = this.fields.line;
    if (before === 'sense' && SENSE_WORD.test(word)) return true;
    if (count === 1) return before === 'objective-name';
    return before !== 'start' && before !== 'name' && (count > 2 || before !== 'columns');
  }

  private isEntry(): boolean {
    const { line } = this.fields;
    return line.count > 2 && line.find(1, this.rows) >= 0 && this.fields.isNumber(2);
  }

  /** One that is nearly a heading is read as that, so that its lines do not each get an error. */
  private readUnknown(before: MpsSection, word: string): Heading {
    const { fields } = this;
    if (fields.line.count === 1 && SENSE_WORD.test(word)) {
      reportStraySense(fields);
      if (before !== 'unknown') this.interrupted = before;
      return { section: 'unknown', word };
    }
    const near = word === 'END' ? 'ENDATA' : nearestMpsHeading(word);
    const section = near && MPS_HEADINGS.get(near);
    if (near && section) {
      const message = `${quote(word)} is not a heading, and is read as \`${near}\`. Correct its spelling.`;
      fields.findings.fault('misspelt-heading', fields.line.span(0), () => message);
      return { section, word: near };
    }
    if (before !== 'unknown' && fields.meet('unknown-section', 0) !== 'ignored') this.interrupted = before;
    return { section: 'unknown', word };
  }
}

function hasEntries(section: MpsSection): boolean {
  return section === 'columns' || section === 'rhs' || section === 'ranges';
}
