// The parts of a model, built a term at a time by a reader of any format.
import { withRoom } from '../text/arrays';
import { pickNames, type Names } from '../text/names';
import type { QuadraticTerm } from './algebra';
import type { Columns, Conditions, Products, Rows, Sums } from './model';
import type { Indicator } from './views';

/** Continuous in [0, +inf), and nowhere in the text. */
export function defaultColumns(names: Names): Columns {
  const count = names.size;
  return {
    count,
    names,
    types: new Uint8Array(count),
    lower: new Float64Array(count),
    upper: new Float64Array(count).fill(Infinity),
    thresholds: new Map(),
    firstUses: new Uint32Array(count),
    firstDeclarations: new Uint32Array(count),
    typeSources: new Uint32Array(count),
    lowerSources: new Uint32Array(2 * count),
    upperSources: new Uint32Array(2 * count),
    written: new Uint8Array(count),
  };
}

/** Terms go into the open sum, which `close` then adds, or `discard` forgets. */
export class SumsBuilder {
  count = 0;
  private labels = new Int32Array(256);
  private starts = new Uint32Array(256);
  private indices = new Int32Array(256);
  private values = new Float64Array(256);
  private size = 0;
  /** By column: where it last stood. */
  private positions = new Uint32Array(256);
  private spans = new Uint32Array(768);
  private readonly products = new ProductList();
  private readonly formulas = new Map<number, string>();

  /** Makes room for this many sums, terms and columns. */
  reserve(sums: number, terms: number, columns: number): void {
    this.starts = withRoom(this.starts, sums + 2);
    this.spans = withRoom(this.spans, 3 * this.starts.length);
    this.labels = withRoom(this.labels, this.starts.length);
    this.indices = withRoom(this.indices, terms);
    this.values = withRoom(this.values, terms);
    this.positions = withRoom(this.positions, columns);
  }

  /** A column that the open sum has already gets the sum of both coefficients. */
  addTerm(column: number, value: number): void {
    if (column >= this.positions.length) this.positions = withRoom(this.positions, column + 1);
    const position = this.positions[column];
    const { size } = this;
    if (position >= this.starts[this.count] && position < size && this.indices[position] === column) {
      this.values[position] += value;
      return;
    }
    if (size === this.indices.length) {
      this.indices = withRoom(this.indices, size + 1);
      this.values = withRoom(this.values, size + 1);
    }
    this.positions[column] = size;
    this.indices[size] = column;
    this.values[size] = value + 0;
    this.size++;
  }

  addProducts(terms: readonly QuadraticTerm[]): void {
    for (const [first, second, value] of terms) this.products.add(this.count, first, second, value);
  }

  setFormula(formula: string): void {
    this.formulas.set(this.count, formula);
  }

  /** `label` is a number in the names that `finish` will be given, or -1. */
  close(label: number, start: number, anchorEnd: number, end: number): void {
    const { count } = this;
    if (count + 2 > this.starts.length) this.reserve(count, 0, 0);
    this.labels[count] = label;
    this.spans[3 * count] = start;
    this.spans[3 * count + 1] = anchorEnd;
    this.spans[3 * count + 2] = end;
    this.starts[++this.count] = this.size;
  }

  /** Hands the open sum's terms to `other`, if there is one. */
  discard(other?: SumsBuilder): void {
    const from = this.starts[this.count];
    for (let at = from; other && at < this.size; at++) other.addTerm(this.indices[at], this.values[at]);
    this.size = from;
  }

  finish(labels: Names): Sums {
    const { count, size } = this;
    return {
      count,
      starts: this.starts.subarray(0, count + 1),
      indices: this.indices.subarray(0, size),
      values: this.values.subarray(0, size),
      names: pickNames(labels, this.labels.subarray(0, count)),
      spans: this.spans.subarray(0, 3 * count),
      products: this.products.finish(),
      formulas: this.formulas,
    };
  }
}

export class RowsBuilder extends SumsBuilder {
  private lower = new Float64Array(256);
  private upper = new Float64Array(256);
  private roles = new Uint8Array(256);
  private readonly conditions = new ConditionList();

  override reserve(rows: number, terms: number, columns: number): void {
    super.reserve(rows, terms, columns);
    this.lower = withRoom(this.lower, rows);
    this.upper = withRoom(this.upper, rows);
    this.roles = withRoom(this.roles, rows);
  }

  /** Of the open row. `role` is an index into `ROLES`. */
  setSides(lower: number, upper: number, role: number): void {
    const { count } = this;
    if (count === this.lower.length) this.reserve(count + 1, 0, 0);
    this.lower[count] = lower;
    this.upper[count] = upper;
    this.roles[count] = role;
  }

  setIndicator(indicator: Indicator): void {
    this.conditions.add(this.count, indicator);
  }

  /** Of a row that is closed. */
  narrowSides(row: number, lower: number, upper: number): void {
    this.lower[row] = Math.max(this.lower[row], lower);
    this.upper[row] = Math.min(this.upper[row], upper);
  }

  override finish(labels: Names): Rows {
    const { count } = this;
    return {
      ...super.finish(labels),
      lower: this.lower.subarray(0, count),
      upper: this.upper.subarray(0, count),
      roles: this.roles.subarray(0, count),
      conditions: this.conditions.finish(),
    };
  }
}

/** Owners are to come in order. */
export class ProductList {
  private size = 0;
  private owners = new Int32Array(0);
  private first = new Int32Array(0);
  private second = new Int32Array(0);
  private values = new Float64Array(0);

  add(owner: number, first: number, second: number, value: number): void {
    const at = this.size++;
    (this.owners = withRoom(this.owners, this.size))[at] = owner;
    (this.first = withRoom(this.first, this.size))[at] = first;
    (this.second = withRoom(this.second, this.size))[at] = second;
    (this.values = withRoom(this.values, this.size))[at] = value;
  }

  finish(): Products {
    const { size } = this;
    return {
      owners: this.owners.subarray(0, size),
      first: this.first.subarray(0, size),
      second: this.second.subarray(0, size),
      values: this.values.subarray(0, size),
    };
  }
}

/** Rows are to come in order. */
export class ConditionList {
  private readonly owners: number[] = [];
  private readonly columns: number[] = [];
  private readonly values: number[] = [];
  private readonly equivalences: number[] = [];

  add(row: number, { variable, value, isEquivalence }: Indicator): void {
    this.owners.push(row);
    this.columns.push(variable);
    this.values.push(value);
    this.equivalences.push(Number(isEquivalence));
  }

  finish(): Conditions {
    return {
      owners: new Int32Array(this.owners),
      columns: new Int32Array(this.columns),
      values: new Float64Array(this.values),
      equivalences: new Uint8Array(this.equivalences),
    };
  }
}
