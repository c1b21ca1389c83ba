// OBJSENSE and OBJNAME, each with its value on its own line or on the next.
import type { Span } from '../../text/span';
import { quote } from '../../text/wording';
import type { Fields } from './fields';
import type { ObjectiveChoice } from './rows';

export const SENSE_WORD = /^(MAX|MIN)(IMI[SZ]E|IMUM)?$/;

/** For a line that has only a `SENSE_WORD`, outside `OBJSENSE`. */
export function reportStraySense({ line, findings }: Fields): void {
  const blank = line.columnOf(0) === 0 ? ', and a blank before it' : '';
  const message = `${quote(line.text(0))} needs a heading. Add \`OBJSENSE\` above it${blank}.`;
  findings.fault('missing-section', line.span(0), () => message);
}

export class ObjectiveReader {
  sense: 'min' | 'max' = 'min';
  senseSpan: Span | undefined;
  choice: ObjectiveChoice | undefined;

  constructor(private readonly fields: Fields) {}

  /** The value is in this field: 1 on the heading's line, else 0. */
  readSense(field: number): void {
    const { fields } = this;
    const { line } = fields;
    const word = line.keyword(field);
    const isSecond = this.senseSpan !== undefined;
    this.senseSpan ??= line.span(field);
    if (isSecond || !SENSE_WORD.test(word)) return fields.malformed('`OBJSENSE` takes one word, `MAX` or `MIN`');
    if (line.columnOf(field) === 0) fields.meet('sense-unindented', field);
    if (/(ISE|MUM)$/.test(word)) fields.meet(field > 0 ? 'sense-spelling-on-heading' : 'sense-spelling', field);
    const onHeading = word === 'MAX' ? 'maximum-on-heading' : 'maximize-on-heading';
    if (word.startsWith('MIN')) {
      if (field > 0) fields.meet('minimum-on-heading', field);
    } else if (fields.meet(field > 0 ? onHeading : 'maximum', field) !== 'ignored') this.sense = 'max';
    fields.endBefore(field + 1);
  }

  /** `isTooLate` once the objective has been settled. */
  readName(field: number, isTooLate: boolean): void {
    const { fields } = this;
    const { line } = fields;
    if (this.choice || isTooLate) return fields.malformed("`OBJNAME` takes one row's name, and comes before `COLUMNS`");
    this.choice = { ...line.span(field), name: line.text(field), isOnHeading: field > 0 };
    fields.meet(field > 0 ? 'objective-name-on-heading' : 'objective-name', field);
    fields.endBefore(field + 1);
  }
}
