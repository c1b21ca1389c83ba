// QUADOBJ, QMATRIX, QSECTION and QCMATRIX: matrices of products, which become one term for each pair of columns.
import type { CaseName } from '../../dialects/mps/cases';
import { ProductList } from '../../model/builder';
import type { Products } from '../../model/model';
import { withRoom } from '../../text/arrays';
import type { Span } from '../../text/span';
import type { Work } from '../../text/work';
import type { ColumnTable } from './column-table';
import type { Fields } from './fields';
import { Use, type RowTable } from './rows';

const FORM = 'A product is two columns and a number';
const CELLS_PER_STEP = 16_384;
/** Two halves of a matrix that a program has printed may differ by this share. */
const ASYMMETRY = 1e-9;

/** The fields of a cell. Its columns are in order. */
enum Cell {
  Row,
  First,
  Second,
  Flags,
  Start,
  End,
  Size,
}

enum Flag {
  /** Its section lists one triangle, which stands for both. */
  Triangle = 1,
  /** Its columns were written in the other order. */
  Swapped = 2,
}

export class QuadraticReader {
  private cells = new Uint32Array(0);
  /** The factor on each cell's product. */
  private values = new Float64Array(0);
  private size = 0;
  /** Of the section at hand. The row is -1 where its products are dropped. */
  private row = -1;
  private isTriangle = false;
  private scale = 1;

  constructor(
    private readonly fields: Fields,
    private readonly rows: RowTable,
    private readonly columns: ColumnTable,
  ) {}

  /** At the heading. */
  begin(heading: string): void {
    const { fields, rows } = this;
    const { line } = fields;
    const namesRow = line.count > 1 && (heading === 'QSECTION' || heading === 'QCMATRIX');
    this.row = namesRow ? line.find(1, rows.names) : rows.objectives[0];
    this.isTriangle = heading === 'QUADOBJ' || heading === 'QSECTION';
    this.scale = heading === 'QCMATRIX' ? 1 : 0.5;
    if (this.row < 0) fields.unknown('unknown-row', 1, 'row');
    else if (heading === 'QCMATRIX' && !namesRow) {
      fields.malformed('`QCMATRIX` takes the name of its row');
      this.row = -1;
    } else {
      const isOfRow = heading === 'QSECTION' && rows.uses[this.row] !== Use.Objective;
      if (fields.meet(isOfRow ? 'qsection-row' : (heading.toLowerCase() as CaseName), 0) === 'ignored') this.row = -1;
    }
  }

  read(): void {
    const { fields } = this;
    const { line } = fields;
    if (line.count < 3) return fields.malformed(FORM);
    const first = this.columnOf(0);
    this.readProduct(first, 1);
    if (line.count < 5) return fields.endBefore(3);
    fields.findings.meet('two-products', line.span(3, 4));
    this.readProduct(first, 3);
    fields.endBefore(5);
  }

  /**
   * `places` gives each row its number among the constraints, and then among the objectives, which start at
   * `constraints`. Those from `kept` on are dropped.
   */
  *finish(places: Uint32Array, constraints: number, kept: number): Work<[ofRows: Products, ofObjectives: Products]> {
    const { cells, size } = this;
    const ofRows = new ProductList();
    const ofObjectives = new ProductList();
    let order: Uint32Array = Uint32Array.from({ length: size }, (_, cell) => cell);
    for (const field of size ? [Cell.Second, Cell.First, Cell.Row] : []) {
      const isRow = field === Cell.Row;
      const keyOf = (cell: number): number => (isRow ? places[this.get(cell, field)] : this.get(cell, field));
      order = sortedBy(order, keyOf, isRow ? places.length : this.columns.count);
      yield 0;
    }
    for (let from = 0, steps = 0; from < size; steps++) {
      const at = order[from] * Cell.Size;
      let to = from + 1;
      while (to < size && this.isSameProduct(order[from], order[to])) to++;
      const value = this.combine(order.subarray(from, to));
      const place = places[cells[at + Cell.Row]];
      if (place < constraints) ofRows.add(place, cells[at + Cell.First], cells[at + Cell.Second], value);
      else if (place < kept)
        ofObjectives.add(place - constraints, cells[at + Cell.First], cells[at + Cell.Second], value);
      from = to;
      if (steps % CELLS_PER_STEP === 0) yield from / size;
    }
    return [ofRows.finish(), ofObjectives.finish()];
  }

  private columnOf(field: number): number {
    const column = this.fields.line.find(field, this.columns.names);
    return column >= 0 ? column : this.columns.addUnknown(this.fields, 'unknown-factor', field);
  }

  /** `field` has the second column, and the next the value. */
  private readProduct(first: number, field: number): void {
    const { line } = this.fields;
    const isSquare = first < 0 && line.text(0) === line.text(field);
    const second = isSquare ? first : this.columnOf(field);
    const value = this.fields.coefficient(field + 1);
    if (this.row < 0 || first < 0 || second < 0 || Number.isNaN(value)) return;
    const at = this.size * Cell.Size;
    const cells = (this.cells = withRoom(this.cells, at + Cell.Size));
    cells[at + Cell.Row] = this.row;
    cells[at + Cell.First] = Math.min(first, second);
    cells[at + Cell.Second] = Math.max(first, second);
    cells[at + Cell.Flags] = (this.isTriangle ? Flag.Triangle : 0) | (first > second ? Flag.Swapped : 0);
    cells[at + Cell.Start] = line.origin + line.starts[0];
    cells[at + Cell.End] = line.origin + line.ends[field];
    this.values = withRoom(this.values, this.size + 1);
    this.values[this.size++] = value * this.scale * (this.isTriangle && first !== second ? 2 : 1);
  }

  /** The factor that the cells of one product come to. They are in the order of the text. */
  private combine(cells: Uint32Array): number {
    const { findings } = this.fields;
    const [head] = cells;
    const isTriangle = (this.get(head, Cell.Flags) & Flag.Triangle) !== 0;
    const isSquare = this.get(head, Cell.First) === this.get(head, Cell.Second);
    const halves = [0, 0];
    const latest = [-1, -1];
    for (const cell of cells) {
      const half = this.get(cell, Cell.Flags) & Flag.Swapped ? 1 : 0;
      const meet = (name: CaseName, earlier: number): string =>
        findings.meet(name, this.spanOf(cell), undefined, this.spanOf(earlier));
      if (latest[half] >= 0) meet('repeated-product', latest[half]);
      else if (isTriangle && cell !== head && meet('both-triangles', head) === 'first') continue;
      halves[half] += this.values[cell];
      latest[half] = cell;
    }
    const sum = halves[0] + halves[1];
    if (isTriangle || isSquare || Math.abs(halves[0] - halves[1]) <= ASYMMETRY * Math.abs(sum)) return sum;
    const isMirrored = findings.meet('asymmetric-matrix', this.spanOf(head)) === 'mirrored';
    return isMirrored && latest.includes(-1) ? 2 * sum : sum;
  }

  private isSameProduct(a: number, b: number): boolean {
    for (let field = Cell.Row; field <= Cell.Second; field++)
      if (this.get(a, field) !== this.get(b, field)) return false;
    return true;
  }

  private get(cell: number, field: Cell): number {
    return this.cells[cell * Cell.Size + field];
  }

  private spanOf(cell: number): Span {
    return { start: this.get(cell, Cell.Start), end: this.get(cell, Cell.End) };
  }
}

/** A stable sort by keys that are below `count`. */
function sortedBy(items: Uint32Array, keyOf: (item: number) => number, count: number): Uint32Array {
  const next = new Uint32Array(count + 1);
  for (const item of items) next[keyOf(item) + 1]++;
  for (let key = 1; key < count; key++) next[key + 1] += next[key];
  const sorted = new Uint32Array(items.length);
  for (const item of items) sorted[next[keyOf(item)]++] = item;
  return sorted;
}
