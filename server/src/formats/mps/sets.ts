// Special ordered sets: under SOS or SETS, in each of their spellings, or between markers in COLUMNS.
import { SumsBuilder } from '../../model/builder';
import type { Sets } from '../../model/model';
import { withRoom } from '../../text/arrays';
import { NameTable } from '../../text/name-table';
import { NameList } from '../../text/names';
import type { Span } from '../../text/span';
import { formatNumber, quote } from '../../text/wording';
import type { ColumnTable } from './column-table';
import type { Fields } from './fields';

const FORM = 'A set starts with a line such as `S1 name`, and each member is a column and its weight';

interface OpenSet extends Span {
  type: number;
  name: string;
  anchor: Span;
  weights: number[];
  form: 'marked' | 'pairs' | 'triples' | undefined;
  isLost: boolean;
  hasUnweighted: boolean;
}

export class SetReader {
  private readonly builder = new SumsBuilder();
  private readonly labels = new NameList();
  private readonly types: number[] = [];
  private readonly earlierNames = new NameTable();
  private open: OpenSet | undefined;
  private opened = 0;
  /** By column: the latest set that it is in, from 1. */
  private memberships = new Uint32Array(0);
  /** Under `SETS`, each member starts with the name of its set. */
  private isUnderSets = false;
  private isSectionLost = false;

  constructor(
    private readonly fields: Fields,
    private readonly columns: ColumnTable,
  ) {}

  /** At the heading. */
  begin(heading: string): void {
    this.isUnderSets = heading === 'SETS';
    this.isSectionLost = this.isUnderSets && this.fields.meet('sets-section', 0) === 'ignored';
  }

  read(): void {
    const { fields } = this;
    const { line } = fields;
    const isType = /^S[1-9]$/.test(line.keyword(0));
    // A column or a set may be called `S1`, but a member is indented further than a type.
    const mayBeMember =
      isType && this.open && (line.find(0, this.columns.names) >= 0 || this.open.name === line.text(0));
    if (isType && !(mayBeMember && line.columnOf(0) >= 4)) this.readHeader();
    else if (this.open) this.readMembers(this.open);
    else fields.malformed(FORM);
  }

  /** `field` has the set's name, after any type. */
  openMarked(field: number): void {
    const { line, findings } = this.fields;
    const set = this.start(field > 0 && line.keyword(0) === 'S2' ? 2 : 1, field);
    set.form = 'marked';
    set.isLost = findings.meet('set-markers', line.rest()) === 'ignored';
  }

  /** Told of every new column. */
  addMarked(column: number): void {
    if (this.open) this.addMember(this.open, column, this.open.weights.length + 1, 0);
  }

  close(): void {
    const { open: set, builder } = this;
    if (!set) return;
    this.open = undefined;
    if (!set.form && !this.isUnderSets) this.fields.findings.meet('set-of-pairs', set.anchor);
    const tie = set.weights.sort((a, b) => a - b).find((weight, index, all) => weight === all[index + 1]);
    if (tie !== undefined) this.fields.findings.meet('equal-weights', set.anchor, () => formatNumber(tie));
    if (set.isLost) return builder.discard();
    builder.close(this.labels.addText(set.name), set.start, set.anchor.end, set.end);
    this.types.push(set.type);
  }

  finish(): Sets {
    this.close();
    return { ...this.builder.finish(this.labels), types: this.types };
  }

  /** `S1`, `S1 name`, `S1 name priority` or `S1 SOS name priority`. */
  private readHeader(): void {
    const { fields } = this;
    const { line } = fields;
    const isLong = line.count > 3 || (line.count === 3 && !fields.isNumber(2));
    const field = isLong ? 2 : Math.min(line.count - 1, 1);
    let type = Number(line.text(0)[1]);
    if (type > 2 && fields.meet('set-of-higher-type', 0) === 'narrowed') type = 2;
    const set = this.start(type, field);
    if (field === 0) set.name = '';
    set.isLost = this.isSectionLost;
    if (line.count > field + 1 && !this.isUnderSets) fields.meet('set-with-priority', field + 1);
    fields.endBefore(field + 2);
  }

  private start(type: number, field: number): OpenSet {
    const { line } = this.fields;
    this.close();
    this.opened++;
    this.earlierNames.intern(line.units, line.starts[field], line.ends[field]);
    const anchor = line.span(field);
    const { end } = line.rest();
    const name = line.text(field);
    const set = { type, name, anchor, start: anchor.start, end, weights: [], isLost: false, hasUnweighted: false };
    return (this.open = { ...set, form: undefined });
  }

  private readMembers(set: OpenSet): void {
    const { fields } = this;
    const { line, findings } = fields;
    const first = line.count > 1 && line.count % 2 === 1 ? 1 : 0;
    const form = first ? 'triples' : 'pairs';
    if (first && line.text(0) !== set.name && line.keyword(0) !== 'SOS' && line.find(0, this.earlierNames) >= 0)
      return fields.malformed("A set's members must all follow its own first line");
    if (line.count === 1 && line.text(0).includes(':') && line.find(0, this.columns.names) < 0)
      return fields.malformed(FORM);
    if (!set.form && !this.isUnderSets) set.isLost = findings.meet(`set-of-${form}`, set.anchor) === 'ignored';
    set.form ??= form;
    for (let field = first; field < line.count; field += 2) {
      let column = line.find(field, this.columns.names);
      if (column < 0) column = this.columns.addUnknown(fields, 'unknown-member', field);
      const hasWeight = field + 1 < line.count;
      if (!hasWeight && !set.hasUnweighted) fields.meet('set-without-weights', field);
      set.hasUnweighted ||= !hasWeight;
      const weight = hasWeight ? fields.coefficient(field + 1) : set.weights.length + 1;
      if (column >= 0 && !Number.isNaN(weight)) this.addMember(set, column, weight, field);
    }
  }

  private addMember(set: OpenSet, column: number, weight: number, field: number): void {
    const { line, findings, text } = this.fields;
    this.memberships = withRoom(this.memberships, column + 1);
    if (this.memberships[column] === this.opened) {
      const span = line.span(field);
      const explain = (): string =>
        `${quote(text.read(span))} is in this set already, so its place in the order is not clear. List it once.`;
      return findings.fault('repeated-variable', span, explain);
    }
    this.memberships[column] = this.opened;
    this.builder.addTerm(column, weight);
    set.weights.push(weight);
    set.end = line.rest().end;
  }
}
