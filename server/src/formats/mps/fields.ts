// The fields of the line at hand as numbers and names, with what there is to report of them.
import type { CaseName } from '../../dialects/mps/cases';
import type { Meaning } from '../../dialects/mps/cases/definition';
import type { Model } from '../../model/model';
import type { ChunkedText } from '../../text/chunked-text';
import type { NameTable } from '../../text/name-table';
import { nameAt, nameLength, unitsOf, type Names } from '../../text/names';
import { withinSlips } from '../../text/similarity';
import { quote } from '../../text/wording';
import type { Findings } from './findings';
import { Mark, type Line } from './line';
import { describeCharacter, pastedNote } from './messages';

const D_EXPONENT = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+))d([-+]?\d+)$/i;
const INFINITY = /^[-+]?inf(inity)?$/i;
const UNSEEN = /(?! )[\p{Zs}\u200b\u2060\ufeff]/u;
/** How many names are searched for one that is like an unknown name. */
const MOST_SEARCHED = 20_000;

export class Fields {
  /** For the unknown names whose messages have been asked for. */
  private readonly nearNames = new Map<string, string | undefined>();

  constructor(
    readonly text: ChunkedText,
    readonly line: Line,
    readonly findings: Findings,
  ) {}

  /** The field's value. NaN, once that is reported, if it has none. */
  number(field: number): number {
    const value = this.line.plainNumber(field);
    return Number.isNaN(value) ? this.oddNumber(field) : value;
  }

  /** The same, for a factor, which cannot be infinite. */
  coefficient(field: number): number {
    const value = this.line.plainNumber(field);
    return Number.isFinite(value) ? value : this.oddCoefficient(field, value);
  }

  isNumber(field: number): boolean {
    if (!Number.isNaN(this.line.plainNumber(field))) return true;
    const text = this.line.text(field);
    return D_EXPONENT.test(text) || INFINITY.test(text);
  }

  meet(name: CaseName, field: number): Meaning {
    return this.findings.meet(name, this.line.span(field));
  }

  /** The line should end before this field. */
  endBefore(field: number, name: CaseName = 'extra-field'): void {
    if (this.line.count > field) this.findings.meet(name, this.line.rest(field));
  }

  /** `form` is what a line of this section holds. */
  malformed(form: string): void {
    const span = this.line.rest();
    this.findings.fault('syntax-error', span, () => {
      const text = this.text.read(span);
      return `${quote(text)} cannot be read, so it is left out. ${pastedNote(text) || `${form}.`}`;
    });
  }

  /** Whether the field names a row and is followed by another row and its value. If so, that is reported. */
  lacksValue(field: number, rows: NameTable): boolean {
    const { line } = this;
    if (field + 2 >= line.count || this.isNumber(field + 1) || !this.isNumber(field + 2)) return false;
    if (line.find(field, rows) < 0 || line.find(field + 1, rows) < 0) return false;
    const span = line.span(field);
    const explain = (): string => `The row ${quote(this.text.read(span))} has no value after it. Add the number.`;
    this.findings.fault('syntax-error', span, explain);
    return true;
  }

  /** Reports a field that should name a row or a column, and does not. */
  unknown(name: CaseName, field: number, kind: 'row' | 'column'): Meaning {
    const span = this.line.span(field);
    return this.findings.meet(name, span, (model) => {
      const key = `${kind} ${this.text.read(span)}`;
      if (!this.nearNames.has(key)) this.nearNames.set(key, nearestName(this.text.read(span), namesOf(model, kind)));
      const near = this.nearNames.get(key);
      if (near) return `Did you mean ${quote(near)}?`;
      return kind === 'row' ? 'Declare it under `ROWS`.' : 'Give it an entry under `COLUMNS`, even a cost of 0.';
    });
  }

  /** Of a row or a column, where it is declared. */
  checkName(field: number): void {
    const length = this.line.lengthOf(field);
    if (length > 159) this.meet(length > 255 ? 'very-long-name' : 'long-name', field);
    if (this.line.firstUnitOf(field) === Mark.Dollar) this.meet('dollar-name', field);
    if (!this.line.isAscii) this.checkUnseen(field);
  }

  /** Adds a name that is like the field's, which `names` has already, and gives its number. */
  addTwin(field: number, names: NameTable): number {
    let twin = `${this.line.text(field)}#${names.size + 1}`;
    while (names.find(twin) >= 0) twin += '#';
    return names.intern(unitsOf(twin), 0, twin.length);
  }

  private checkUnseen(field: number): void {
    const unseen = UNSEEN.exec(this.line.text(field))?.[0];
    if (unseen) this.findings.meet('unseen-in-name', this.line.span(field), () => describeCharacter(unseen));
  }

  private oddCoefficient(field: number, value: number): number {
    if (Number.isNaN(value) && !INFINITY.test(this.line.text(field))) {
      const odd = this.oddNumber(field);
      if (Math.abs(odd) !== Infinity) return odd;
    }
    this.meet('infinite-coefficient', field);
    return NaN;
  }

  private oddNumber(field: number): number {
    const text = this.line.text(field);
    const parts = D_EXPONENT.exec(text);
    if (parts) return Number(this.meet('d-exponent', field) === 'ignored' ? parts[1] : `${parts[1]}e${parts[2]}`) + 0;
    if (INFINITY.test(text)) {
      this.meet('infinity-word', field);
      return text.startsWith('-') ? -Infinity : Infinity;
    }
    this.meet(/^[-+]?nan/i.test(text) ? 'not-a-number' : 'bad-number', field);
    return NaN;
  }
}

function namesOf({ objectives, rows, columns }: Model, kind: 'row' | 'column'): Names[] {
  return kind === 'row' ? [objectives.names, rows.names] : [columns.names];
}

/** One that differs only in case, else by one slip. Nothing where several do, as numbered names would. */
function nearestName(name: string, pools: Names[]): string | undefined {
  const wanted = name.toLowerCase();
  const near: string[] = [];
  for (const names of pools) {
    for (let index = 0; index < Math.min(names.size, MOST_SEARCHED) && near.length < 2; index++) {
      if (Math.abs(nameLength(names, index) - name.length) > 1) continue;
      const other = nameAt(names, index);
      if (other === name || !other) continue;
      if (other.toLowerCase() === wanted) return other;
      if (withinSlips(wanted, other.toLowerCase(), 1)) near.push(other);
    }
  }
  return near.length === 1 ? near[0] : undefined;
}
