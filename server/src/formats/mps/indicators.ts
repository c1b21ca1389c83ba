// INDICATORS: rows that hold only where a binary column has a given value.
import { ConditionList } from '../../model/builder';
import { isBinary, VARIABLE_TYPES } from '../../model/domain';
import type { Columns, Conditions } from '../../model/model';
import { withRoom } from '../../text/arrays';
import { quote } from '../../text/wording';
import { Said, type ColumnTable } from './column-table';
import type { Fields } from './fields';
import { Sense, type RowTable } from './rows';
import type { SideReader } from './sides';

const FORM = 'An indicator is `IF`, a row, a binary column, and then 0 or 1';

/** The fields of a row's indicator. Its column is there plus one, and the place is that of the column's name. */
enum Slot {
  Column,
  Value,
  Start,
  End,
  Size,
}

export class IndicatorReader {
  private slots = new Uint32Array(0);

  constructor(
    private readonly fields: Fields,
    private readonly rows: RowTable,
    private readonly columns: ColumnTable,
  ) {}

  read(): void {
    const { fields, rows } = this;
    const { line } = fields;
    if (line.count < 4 || line.keyword(0) !== 'IF') return fields.malformed(FORM);
    const row = line.find(1, rows.names);
    const column = line.find(2, this.columns.names);
    const value = fields.number(3);
    fields.endBefore(4);
    if (row < 0) return this.refuse(1, 'is not a row', 'Declare it under `ROWS`');
    if (column < 0) return this.refuse(2, 'is not a column', 'Give it an entry under `COLUMNS`');
    if (rows.senses[row] === Sense.Free) return this.refuse(1, 'is an `N` row', 'Name a constraint');
    if (Number.isNaN(value)) return;
    if (value !== 0 && value !== 1) return this.refuse(3, 'is neither 0 nor 1', 'Write one of them');
    const at = row * Slot.Size;
    const slots = (this.slots = withRoom(this.slots, rows.count * Slot.Size));
    if (slots[at + Slot.Column]) return this.refuse(1, 'has an indicator already', 'Write a row for each');
    slots[at + Slot.Column] = column + 1;
    slots[at + Slot.Value] = value;
    slots[at + Slot.Start] = line.origin + line.starts[2];
    slots[at + Slot.End] = line.origin + line.ends[2];
  }

  /** `places` gives each row its number, which for a constraint is below `constraints`. */
  finish(places: Uint32Array, constraints: number, columns: Columns, sides: SideReader): Conditions {
    const { slots } = this;
    const { findings } = this.fields;
    const conditions = new ConditionList();
    for (let row = 0, at = 0; at < slots.length; row++, at += Slot.Size) {
      const variable = slots[at + Slot.Column] - 1;
      if (variable < 0 || places[row] >= constraints) continue;
      const span = { start: slots[at + Slot.Start], end: slots[at + Slot.End] };
      const type = VARIABLE_TYPES[columns.types[variable]];
      if (!isBinary({ type, lower: columns.lower[variable], upper: columns.upper[variable] }))
        findings.meet('indicator-not-binary', span);
      else if (!(this.columns.said[variable] & (Said.Binary | Said.Marked))) findings.meet('indicator-by-bound', span);
      if (sides.hasRange(row) && findings.meet('indicator-on-range', span) === 'ignored') continue;
      conditions.add(places[row], { variable, value: slots[at + Slot.Value], isEquivalence: false });
    }
    return conditions.finish();
  }

  private refuse(field: number, problem: string, advice: string): void {
    const { line, findings, text } = this.fields;
    const span = line.span(field);
    const explain = (): string => `${quote(text.read(span))} ${problem}, so this indicator is left out. ${advice}.`;
    findings.fault('bad-indicator', span, explain);
  }
}
