// ROWS, LAZYCONS and USERCUTS: every row that is declared, with the `N` rows among them.
import { withRoom } from '../../text/arrays';
import { NameTable } from '../../text/name-table';
import { roomFor } from '../../text/room';
import type { Span } from '../../text/span';
import { quote } from '../../text/wording';
import type { Fields } from './fields';
import { Mark } from './line';
import { SpacedRows } from './spaced-rows';

export enum Sense {
  Free,
  Equal,
  AtLeast,
  AtMost,
}

/** What becomes of a row. The first three are indices into `ROLES`. */
export enum Use {
  Constraint,
  Lazy,
  Cut,
  Objective,
  Dropped,
}

/** What `OBJNAME` says. */
export interface ObjectiveChoice extends Span {
  name: string;
  isOnHeading: boolean;
}

enum Letter {
  E = 69,
  G = 71,
  L = 76,
  N = 78,
}

const ATTRIBUTES = ['Priority', 'Weight', 'AbsTol', 'RelTol'];

export class RowTable {
  readonly names = new NameTable();
  senses = new Uint8Array(256);
  uses = new Uint8Array(256);
  /** As `Sums.spans`: the row's name, where it is declared. */
  spans = new Uint32Array(768);
  /** The one that counts comes first. It is empty until `settleObjective`. */
  readonly objectives: number[] = [];
  /** By row, for the objectives of a model that has several. */
  readonly attributes = new Map<number, [name: string, value: number][]>();
  readonly spaced: SpacedRows;

  constructor(private readonly fields: Fields) {
    this.spaced = new SpacedRows(fields, this.names);
    const { rows, nameUnits } = roomFor(fields.text.length, 'mps');
    this.names.reserve(rows, nameUnits);
    this.reserve(rows);
  }

  get count(): number {
    return this.names.size;
  }

  spanOf(row: number): Span {
    return { start: this.spans[3 * row], end: this.spans[3 * row + 2] };
  }

  read(use: Use): void {
    const { fields } = this;
    const { line } = fields;
    const sense = this.senseIn(0);
    if (sense === -1 || line.count < 2) return this.readMalformed(use);
    if (line.firstUnitOf(0) & Mark.LowerCase) fields.meet('lower-case-type', 0);
    const row = this.declare(1, sense, use);
    if (line.count > 2) this.readAttributes(row);
  }

  hasType(field: number): boolean {
    return this.senseIn(field) !== -1;
  }

  /** Decides which `N` rows are objectives, once the rows are declared. `place` is where one is missed. */
  settleObjective(choice: ObjectiveChoice | undefined, place: Span | undefined): void {
    if (this.objectives.length) return;
    const { findings } = this.fields;
    const first = this.senses.subarray(0, this.count).indexOf(Sense.Free);
    if (first < 0 && place) findings.meet('no-objective', place);
    const chosen = choice ? this.chosenBy(choice, first) : first;
    this.objectives.push(chosen < 0 ? this.add(this.names.intern(new Uint8Array(0), 0, 0), Sense.Free) : chosen);
    for (let row = Math.max(first, 0); row < this.count; row++) {
      if (this.senses[row] !== Sense.Free || row === this.objectives[0]) continue;
      if (!this.attributes.has(row)) findings.meet('free-row', this.spanOf(row));
      else if (findings.meet('several-objectives', this.spanOf(row)) !== 'first') this.objectives.push(row);
    }
    if (this.attributes.size === 1 && this.attributes.has(chosen))
      findings.meet('several-objectives', this.spanOf(chosen));
    for (const row of this.objectives) this.uses[row] = Use.Objective;
  }

  private senseIn(field: number): Sense | -1 {
    const { line } = this.fields;
    const letter = line.firstUnitOf(field);
    return line.lengthOf(field) === 1 && letter < 128 ? senseOf(letter & ~Mark.LowerCase) : -1;
  }

  private readAttributes(row: number): void {
    const { fields } = this;
    const { line } = fields;
    const values = [2, 3, 4, 5].filter((field) => field < line.count && fields.isNumber(field));
    if (this.senses[row] !== Sense.Free || values.length !== 4) {
      this.spaced.note(row);
      return fields.endBefore(2);
    }
    this.attributes.set(
      row,
      values.map((field, index) => [ATTRIBUTES[index], fields.number(field) || 0]),
    );
    fields.endBefore(6);
  }

  private chosenBy(choice: ObjectiveChoice, first: number): number {
    const { findings } = this.fields;
    const row = this.names.find(choice.name);
    if (row < 0 || this.senses[row] !== Sense.Free) {
      const message = '`OBJNAME` names no `N` row, so the first one is taken for the objective. Name one of them.';
      findings.fault('undeclared-row', choice, () => message);
      return first;
    }
    if (row === first) return row;
    const meaning = findings.meet(choice.isOnHeading ? 'later-objective-on-heading' : 'later-objective', choice);
    return meaning === 'ignored' ? first : row;
  }

  /** A row of an unknown type is still declared, so that its entries do not each get an error too. */
  private readMalformed(use: Use): void {
    const { fields } = this;
    const { line } = fields;
    const sense = line.count === 2 && line.lengthOf(0) > 1 ? this.senseIn(1) : -1;
    if (sense !== -1) {
      const message = `The type of a row comes before its name. Write ${quote(`${line.text(1)} ${line.text(0)}`)}.`;
      fields.findings.fault('syntax-error', line.rest(), () => message);
      this.declare(0, sense, use);
      return;
    }
    fields.malformed('A row is a type (`N`, `L`, `G` or `E`) and then a name');
    const field = line.count - 1;
    if (line.count > 2 || line.find(field, this.names) >= 0) return;
    this.uses[this.declare(field, Sense.Equal, use)] = Use.Dropped;
  }

  private declare(field: number, sense: Sense, use: Use): number {
    const { fields, names } = this;
    const { line } = fields;
    const { size } = names;
    let row = names.intern(line.units, line.starts[field], line.ends[field]);
    if (row < size) {
      fields.findings.meet('duplicate-row', line.span(field), undefined, this.spanOf(row));
      row = fields.addTwin(field, names);
    }
    fields.checkName(field);
    this.add(row, sense);
    this.uses[row] = sense === Sense.Free ? Use.Dropped : use;
    this.spans[3 * row] = line.origin + line.starts[field];
    this.spans[3 * row + 1] = this.spans[3 * row + 2] = line.origin + line.ends[field];
    return row;
  }

  private add(row: number, sense: Sense): number {
    if (row === this.senses.length) this.reserve(row + 1);
    this.senses[row] = sense;
    return row;
  }

  private reserve(count: number): void {
    this.senses = withRoom(this.senses, count);
    this.uses = withRoom(this.uses, count);
    this.spans = withRoom(this.spans, 3 * this.senses.length);
  }
}

function senseOf(capital: number): Sense | -1 {
  if (capital === Letter.L) return Sense.AtMost;
  if (capital === Letter.E) return Sense.Equal;
  if (capital === Letter.G) return Sense.AtLeast;
  return capital === Letter.N ? Sense.Free : -1;
}
