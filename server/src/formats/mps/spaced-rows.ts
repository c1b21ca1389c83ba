// Rows that are declared with words after their names. Those are a remark, unless an entry repeats them.
import type { MpsSection } from '../../dialects/mps/sections';
import type { NameTable } from '../../text/name-table';
import type { Span } from '../../text/span';
import { quote } from '../../text/wording';
import type { Fields } from './fields';

export const NO_BLANK = 'A name cannot hold a blank, except within the 8 columns of a field of the fixed form';

interface Spaced {
  /** Those after the first, and where they start. */
  words: string[];
  wordsStart: number;
  whole: Span;
  isReported: boolean;
}

export class SpacedRows {
  isWatching = false;
  private readonly byRow = new Map<number, Spaced>();

  constructor(
    private readonly fields: Fields,
    private readonly rows: NameTable,
  ) {}

  /** The line at hand declares `row`, and goes on after the name. */
  note(row: number): void {
    const { line } = this.fields;
    if (this.fields.isNumber(2)) return;
    const words = Array.from({ length: line.count - 2 }, (_, index) => line.text(index + 2));
    this.byRow.set(row, { words, wordsStart: line.span(2).start, whole: line.rest(1), isReported: false });
    this.isWatching = true;
  }

  /** Cuts each such name in the line down to its first word, so that it gets one error and not one at each use. */
  shorten(section: MpsSection): void {
    if (section !== 'columns' && section !== 'rhs' && section !== 'ranges') return;
    const { fields } = this;
    const { line } = fields;
    for (let field = 1; field + 2 < line.count; field += 2) {
      const spaced = fields.isNumber(field + 1) ? undefined : this.byRow.get(line.find(field, this.rows));
      if (!spaced) continue;
      const after = field + 1 + spaced.words.length;
      if (after >= line.count || spaced.words.some((word, index) => word !== line.text(field + 1 + index))) continue;
      if (!spaced.isReported) this.report(spaced);
      line.starts.copyWithin(field + 1, after);
      line.ends.copyWithin(field + 1, after);
      line.count -= spaced.words.length;
    }
  }

  private report(spaced: Spaced): void {
    const { findings, text } = this.fields;
    const { whole } = spaced;
    spaced.isReported = true;
    findings.retract('extra-field', spaced.wordsStart);
    findings.fault('invalid-name', whole, () => {
      const name = text.read(whole);
      return `${NO_BLANK}. Write ${quote(name.replace(/\s+/g, '_'))}, here and wherever the row is used.`;
    });
  }
}
