// From items to the model. It takes one block after another and keeps none, so a document and a stream share it.
import type { Dialect } from '../../dialects/dialect';
import { isRowSection, isSetSection, Section } from '../../dialects/headings';
import { languageOf } from '../../dialects/languages';
import type { QuadraticTerm } from '../../model/algebra';
import { RowsBuilder, SumsBuilder } from '../../model/builder';
import { limitOf } from '../../model/domain';
import { ROLES, type Model, type OpaqueStatement, type Sets } from '../../model/model';
import type { Indicator } from '../../model/views';
import { Flag, Item, type Items } from '../../syntax/items';
import { withRoom } from '../../text/arrays';
import type { ChunkedText } from '../../text/chunked-text';
import { nameAt, nameLength, type Names } from '../../text/names';
import { roomFor } from '../../text/room';
import type { Span } from '../../text/span';
import { finish, type Work } from '../../text/work';
import type { Said } from './declarations';
import { VariableCollector } from './variables';

/** What a statement adds to the model. */
enum Form {
  Nothing,
  Objective,
  Row,
  /** lp_solve's second side for an earlier row. */
  OtherSide,
  Set,
  Declaration,
  Opaque,
}

/** What few statements have. */
interface Extras {
  quadratic: QuadraticTerm[];
  /** How many of those are in brackets that have closed. */
  closed: number;
  indicator?: Indicator;
  setType?: number;
  attributes: [name: string, value: number][];
  /** Of a formula, or of a statement that is kept as text. */
  words: string[];
}

const NOISE = (1 << Item.Mark) | (1 << Item.Broken);
const LAZY = ROLES.indexOf('lazy');
const CUT = ROLES.indexOf('cut');

export class LpModelBuilder {
  private sense: Model['sense'] = 'min';
  private senseSpan: Span | undefined;
  private readonly variables: VariableCollector;
  private readonly objectives = new SumsBuilder();
  private readonly offsets: number[] = [];
  private readonly attributes: Extras['attributes'][] = [];
  private readonly rows = new RowsBuilder();
  /** By label: its first row, plus one. */
  private rowsByLabel = new Int32Array(0);
  private readonly sets = new SumsBuilder();
  private readonly setTypes: number[] = [];
  private readonly others: OpaqueStatement[] = [];

  // The open statement.
  private form = Form.Nothing;
  private section = Section.Start;
  /** Where its terms go. */
  private sums: SumsBuilder = this.rows;
  private label = -1;
  private start = 0;
  private anchorEnd = 0;
  private end = 0;
  /** A bit for each kind of item in it. */
  private kinds = 0;
  private constant = 0;
  /** NaN until it is given. */
  private lower = NaN;
  private upper = NaN;
  /** Pairs: a name that it declares, and where that ends. */
  private readonly declared: number[] = [];
  private declaredCount = 0;
  private extras: Extras | undefined;
  private readonly said: Said = { section: 0, lower: 0, upper: 0, isFree: false, start: 0, end: 0, nameEnd: 0 };

  constructor(
    private readonly text: ChunkedText,
    private readonly dialect: Dialect,
    private readonly names: { variables: Names; labels: Names },
  ) {
    const { rows, columns, terms } = roomFor(text.length, 'lp');
    this.variables = new VariableCollector(dialect, columns);
    this.rows.reserve(rows, terms, columns);
    this.objectives.reserve(0, columns, columns);
  }

  /** Takes the items of the next block, which starts at `origin`. */
  add(items: Items, origin: number): void {
    for (let i = 0; i < items.count; i++) {
      const kind = items.kind(i);
      const start = origin + items.start(i);
      const end = origin + items.end(i);
      if (items.has(i, Flag.First)) {
        this.close();
        this.open(items, i, start, end);
      }
      if (start < this.start) this.start = start;
      if (end > this.end) this.end = end;
      if (kind === Item.Term) this.sums.addTerm(this.variables.use(items.name(i), end, false), items.value(i));
      else if (kind === Item.Side) this.addSide(items.flags(i), items.value(i));
      else if (kind === Item.Declared) {
        this.declared[this.declaredCount++] = items.name(i);
        this.declared[this.declaredCount++] = end;
      } else if (kind !== Item.Label) this.addRare(items, i, { start, end });
      this.kinds |= 1 << kind;
    }
  }

  finish(): Model {
    return finish(this.finishInSteps());
  }

  *finishInSteps(): Work<Model> {
    this.close();
    if (!this.objectives.count) {
      this.label = -1;
      this.start = this.anchorEnd = this.end = this.constant = 0;
      this.closeObjective();
    }
    const { columns, renumbered } = yield* this.variables.finish(this.names.variables);
    const objectives = {
      ...this.objectives.finish(this.names.labels),
      offsets: this.offsets,
      attributes: this.attributes,
    };
    const rows = this.rows.finish(this.names.labels);
    // Only lp_solve's language drops names, and it has nothing but linear terms.
    if (renumbered)
      for (const { indices } of [objectives, rows]) indices.forEach((met, at) => (indices[at] = renumbered[met]));
    const sets = finishSets({ ...this.sets.finish(this.names.labels), types: this.setTypes }, renumbered);
    return { sense: this.sense, senseSpan: this.senseSpan, columns, objectives, rows, sets, others: this.others };
  }

  private open(items: Items, index: number, start: number, end: number): void {
    const kind = items.kind(index);
    const section = (this.section = items.section(index));
    const form = (this.form = formOf(kind, section));
    this.sums = form === Form.Objective ? this.objectives : form === Form.Set ? this.sets : this.rows;
    this.label = kind === Item.Label || kind === Item.LabelUse ? items.name(index) : -1;
    this.start = start;
    this.anchorEnd = this.end = end;
    this.kinds = this.constant = this.declaredCount = 0;
    this.lower = this.upper = NaN;
    if (kind !== Item.Heading || section !== Section.Objective || this.senseSpan) return;
    this.sense = items.has(index, Flag.Maximise) ? 'max' : 'min';
    this.senseSpan = { start, end };
  }

  /** Of two sides alike, a row keeps the tighter and a bound the later. */
  private addSide(flags: Flag, value: number): void {
    const isBound = this.form === Form.Declaration;
    if (flags & Flag.Lower && (isBound || !(value < this.lower))) this.lower = value;
    if (flags & Flag.Upper && (isBound || !(value > this.upper))) this.upper = value;
  }

  private addRare(items: Items, index: number, span: Span): void {
    const kind = items.kind(index);
    const value = items.value(index);
    if (kind === Item.Free) {
      this.lower = -Infinity;
      this.upper = Infinity;
      return;
    }
    const column = kind <= Item.Reference ? this.variables.use(items.name(index), span.end, kind === Item.Member) : -1;
    const extras = (this.extras ??= { quadratic: [], closed: 0, attributes: [], words: [] });
    const { quadratic } = extras;
    if (this.form === Form.Opaque) {
      if (kind !== Item.Broken) extras.words.push(this.text.read(span));
    } else if (kind === Item.Constant) this.constant += value;
    else if (kind === Item.Member) this.sums.addTerm(column, value);
    else if (kind === Item.Factor) quadratic.push([column, column, value]);
    else if (kind === Item.SecondFactor) quadratic[quadratic.length - 1][1] = column;
    else if (kind === Item.BracketEnd)
      for (; extras.closed < quadratic.length; extras.closed++) quadratic[extras.closed][2] *= value;
    else if (kind === Item.Condition && !(this.kinds & ~(1 << Item.Label)))
      extras.indicator = { variable: column, value, isEquivalence: items.has(index, Flag.Twofold) };
    else if (kind === Item.SetType) extras.setType ??= value;
    else if (kind === Item.Attribute) extras.attributes.push([this.text.read(span).split(/[\s=]/)[0], value]);
    else if ((kind === Item.Opaque || kind === Item.Reference) && this.form !== Form.Nothing)
      extras.words.push(this.text.read(span).replace(/\s+/g, ' '));
  }

  private close(): void {
    const { form, kinds } = this;
    if (form === Form.Declaration) this.closeDeclaration();
    else if (form === Form.Set || (form === Form.Row && kinds & (1 << Item.SetType))) this.closeSet();
    else if (form === Form.Row && kinds & ~NOISE) this.closeRow();
    else if (form === Form.Objective && (kinds !== 1 << Item.Mark || languageOf(this.dialect).hasEmptyObjective))
      this.closeObjective();
    else if (form === Form.OtherSide && this.rowsByLabel[this.label])
      this.rows.narrowSides(this.rowsByLabel[this.label] - 1, this.side(this.lower, -1), this.side(this.upper, 1));
    else if (form === Form.Opaque) this.closeOpaque();
    this.sums.discard();
    this.form = Form.Nothing;
    this.extras = undefined;
  }

  private closeDeclaration(): void {
    const { said, declared, section } = this;
    said.section = section;
    said.lower = Number.isNaN(this.lower) ? undefined : this.lower;
    said.upper = Number.isNaN(this.upper) ? undefined : this.upper;
    said.isFree = (this.kinds & (1 << Item.Free)) !== 0;
    for (let i = 0; i < this.declaredCount; i += 2) {
      const nameEnd = (said.nameEnd = declared[i + 1]);
      said.start = section === Section.Bounds ? this.start : nameEnd - nameLength(this.names.variables, declared[i]);
      said.end = section === Section.Bounds ? this.end : nameEnd;
      this.variables.declare(declared[i], said);
    }
  }

  private closeRow(): void {
    const { rows, section, label } = this;
    const role = section === Section.Lazy ? LAZY : section === Section.Cuts ? CUT : 0;
    rows.setSides(this.side(this.lower, -1), this.side(this.upper, 1), role);
    if (this.extras?.indicator) rows.setIndicator(this.extras.indicator);
    this.closeSum(rows);
    if (label < 0 || !languageOf(this.dialect).labelAddsSide) return;
    this.rowsByLabel = withRoom(this.rowsByLabel, label + 1);
    this.rowsByLabel[label] ||= rows.count;
  }

  /** A side of the row without its constant; infinite, with this sign, if it is not written. */
  private side(written: number, sign: number): number {
    return Number.isNaN(written) ? sign * Infinity : limitOf(written, this.dialect.domains) - this.constant;
  }

  private closeObjective(): void {
    this.offsets.push(this.constant);
    this.attributes.push(this.extras?.attributes ?? []);
    this.closeSum(this.objectives);
  }

  private closeSet(): void {
    if (this.form === Form.Row) this.rows.discard(this.sets);
    this.setTypes.push(this.extras?.setType ?? (this.section === Section.Sets1 ? 1 : 2));
    this.closeSum(this.sets);
  }

  private closeSum(sums: SumsBuilder): void {
    const { extras, label } = this;
    if (extras) sums.addProducts(extras.quadratic);
    if (extras?.words.length) sums.setFormula(extras.words.join(' '));
    sums.close(label, this.start, this.anchorEnd, this.end);
  }

  private closeOpaque(): void {
    const { section, start, end, label } = this;
    const name = label < 0 ? undefined : nameAt(this.names.labels, label);
    this.others.push({ section, name, text: this.extras?.words.join(' ') ?? '', start, end });
  }
}

function formOf(first: Item, section: Section): Form {
  if (first === Item.Heading) return section === Section.Scenario ? Form.Opaque : Form.Nothing;
  if (section === Section.Objective) return Form.Objective;
  if (first === Item.LabelUse) return Form.OtherSide;
  if (isRowSection(section)) return Form.Row;
  if (section >= Section.Bounds && section <= Section.Free) return Form.Declaration;
  if (isSetSection(section)) return Form.Set;
  return section >= Section.Pwl && section <= Section.Scenario ? Form.Opaque : Form.Nothing;
}

/** Without the names that are no variables, and the sets that are then empty. A member with no weight gets its place. */
function finishSets(written: Sets, renumbered: Int32Array | undefined): Sets {
  const sets = new SumsBuilder();
  const types: number[] = [];
  for (let set = 0; set < written.count; set++) {
    let members = 0;
    for (let at = written.starts[set]; at < written.starts[set + 1]; at++) {
      const column = renumbered?.[written.indices[at]] ?? written.indices[at];
      if (column < 0) continue;
      members++;
      sets.addTerm(column, Number.isNaN(written.values[at]) ? members : written.values[at]);
    }
    if (!members) continue;
    types.push(written.types[set]);
    sets.close(set, written.spans[3 * set], written.spans[3 * set + 1], written.spans[3 * set + 2]);
  }
  return { ...sets.finish(written.names), types };
}
