import { Section } from '../../dialects/headings';
import type { Model, OpaqueStatement } from '../../model/model';
import { anchorOf, indicatorOf } from '../../model/views';
import { nameAt, nameLength, NameList, type Names } from '../../text/names';
import type { Span } from '../../text/span';
import { otherContent, rowContent, setContent, type Content } from './content';
import type { Terms } from './terms';

/** A model's rows, sets and statements that are kept as text, numbered in the order of the file. */
export class Statements {
  readonly count: number;
  /** Empty for one that has no label. */
  readonly labels: Names;
  readonly model: Model;
  /** By statement: its place in a list of the rows, then the sets, then the others. Not needed for rows alone. */
  private readonly ids: Int32Array | undefined;

  constructor(readonly terms: Terms) {
    const { rows, sets, others } = (this.model = terms.model);
    this.ids = sets.count || others.length ? this.inOrder() : undefined;
    this.count = this.ids?.length ?? rows.count;
    this.labels = this.ids ? this.labelsOf(this.ids) : rows.names;
  }

  /** Its index among the rows, or -1. */
  rowOf(statement: number): number {
    const id = this.ids ? this.ids[statement] : statement;
    return id < this.model.rows.count ? id : -1;
  }

  /** Whether it is a row with nothing but terms, sides and a role. */
  isPlain(statement: number): boolean {
    const row = this.rowOf(statement);
    return row >= 0 && !this.model.rows.formulas.has(row) && !indicatorOf(this.model, row);
  }

  hasLabel(statement: number): boolean {
    return nameLength(this.labels, statement) > 0;
  }

  nameOf(statement: number): string | null {
    return nameAt(this.labels, statement) || null;
  }

  contentOf(statement: number): Content {
    const { rows, sets } = this.model;
    const id = this.ids?.[statement] ?? statement;
    if (id < rows.count) return rowContent(this.terms, id);
    const set = id - rows.count;
    return set < sets.count ? setContent(this.terms, set) : otherContent(this.terms, set - sets.count);
  }

  /** Its label, or else what it starts with. */
  anchorOf(statement: number): Span {
    return this.anchorById(this.ids?.[statement] ?? statement);
  }

  private anchorById(id: number): Span {
    const { rows, sets, others } = this.model;
    if (id < rows.count) return anchorOf(rows, id);
    const set = id - rows.count;
    if (set < sets.count) return anchorOf(sets, set);
    const { section, start, end, name, text } = others[set - sets.count];
    // A scenario is kept line by line, and not word by word.
    if (section >= Section.NlpData && name === undefined) return { start, end };
    return { start, end: start + (name ?? text.split(' ', 1)[0]).length };
  }

  private inOrder(): Int32Array {
    const { rows, sets, others } = this.model;
    const firstOther = rows.count + sets.count;
    const extras = Int32Array.from({ length: sets.count + others.length }, (_, extra) => rows.count + extra)
      .filter((id) => id < firstOther || !isHeading(others[id - firstOther]))
      .sort((a, b) => this.anchorById(a).start - this.anchorById(b).start);
    const ids = new Int32Array(rows.count + extras.length);
    let size = 0;
    let row = 0;
    for (const extra of extras) {
      const { start } = this.anchorById(extra);
      while (row < rows.count && anchorOf(rows, row).start < start) ids[size++] = row++;
      ids[size++] = extra;
    }
    while (row < rows.count) ids[size++] = row++;
    return ids;
  }

  private labelsOf(ids: Int32Array): Names {
    const { rows, sets, others } = this.model;
    const labels = new NameList();
    for (const id of ids) {
      const set = id - rows.count;
      if (set < 0) labels.addFrom(rows.names, id);
      else if (set < sets.count) labels.addFrom(sets.names, set);
      else labels.addText(others[set - sets.count].name ?? '');
    }
    return labels.finish();
  }
}

function isHeading({ section, name, text }: OpaqueStatement): boolean {
  return section === Section.Scenario && name === undefined && /^scenario(\s|$)/i.test(text);
}
