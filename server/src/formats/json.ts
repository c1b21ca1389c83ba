// The model as `lp-lens model` prints it: each entry of a list on a line of its own.
import { usualHeading } from '../dialects/headings';
import { DIRECTIVE } from '../document/comments';
import { VARIABLE_TYPES, type VariableType } from '../model/domain';
import { ROLES, type Model, type Sums } from '../model/model';
import { indicatorOf } from '../model/views';
import { Char } from '../text/characters';
import { nameAt, nameLength, type Names } from '../text/names';
import { ByteWriter, joinBatches, type Batch } from './bytes';
import type { CommentLists, Comments } from './comments';
import type { ModelFile } from './file';
import { attachedLpComments } from './lp/comments';
import { mpsComments } from './mps/comment-owners';
import { productRange } from './products';

type Terms = [name: string, coefficient: number][];

interface ExpressionJson {
  name: string | null;
  terms: Terms;
  quadratic?: [string, string, number][];
  formula?: string;
  comments?: string[];
}

type ObjectiveJson = ExpressionJson & { offset: number; attributes?: Record<string, number> };

export interface ModelJson {
  dialect: string;
  sense: 'min' | 'max';
  objective: ObjectiveJson;
  /** All of them, the first included, where there are several. */
  objectives?: ObjectiveJson[];
  variables: {
    name: string;
    type: VariableType;
    lower: number | null;
    upper: number | null;
    threshold?: number;
    comments?: string[];
  }[];
  constraints: (ExpressionJson & {
    lower: number | null;
    upper: number | null;
    role?: 'lazy' | 'cut';
    indicator?: { variable: string; value: number; equivalence: boolean };
  })[];
  sets: { name: string | null; type: number; members: Terms; comments?: string[] }[];
  otherStatements?: { section: string; name: string | null; text: string }[];
}

/** What JSON may have to escape, besides control characters. */
enum Escaped {
  Quote = 34,
  Backslash = 92,
  FirstSurrogate = 0xd800,
}

/** The text of a `ModelJson`. */
export function writeModelJson(file: ModelFile): Iterable<Batch> {
  const unlessDirective = (text: string): string[] => (text && !DIRECTIVE.test(text) ? [text] : []);
  const comments = file.format === 'mps' ? mpsComments(file, file.model, unlessDirective) : attachedLpComments(file);
  return new JsonWriter(file.model, comments).file(file.dialect.name);
}

/** What a program that reads the text gets. It is objects, and so for small models. */
export function modelToJson(file: ModelFile): ModelJson {
  return JSON.parse(joinBatches(writeModelJson(file))) as ModelJson;
}

class JsonWriter {
  private readonly out = new ByteWriter();

  constructor(
    private readonly model: Model,
    private readonly comments: Comments,
  ) {}

  *file(dialect: string): Generator<Batch> {
    const { out } = this;
    const { sense, objectives, columns, rows, sets, others } = this.model;
    out.text(`{\n  "dialect": "${dialect}",\n  "sense": "${sense}",\n  "objective": {`);
    yield* this.firstObjective();
    out.text('\n  }');
    if (objectives.count > 1) yield* this.list('  ', 'objectives', objectives.count, (i) => this.objective(i));
    yield* this.list('  ', 'variables', columns.count, (i) => this.variable(i), 0.4);
    yield* this.list('  ', 'constraints', rows.count, (i) => this.row(i), 1);
    yield* this.list('  ', 'sets', sets.count, (i) => this.set(i));
    if (others.length)
      yield* this.list('  ', 'otherStatements', others.length, (i) => {
        const { section, name = null, text } = others[i];
        out.text(JSON.stringify({ section: usualHeading(section), name, text }));
      });
    out.line('\n}');
    yield* out.finish();
  }

  private *list(
    indent: string,
    key: string,
    count: number,
    write: (index: number) => void,
    share?: number,
  ): Generator<Batch> {
    const { out } = this;
    out.text(`,\n${indent}"${key}": [`);
    const entry = (index: number): void => {
      out.line(index ? ',' : '');
      out.blanks(indent.length + 2);
      write(index);
    };
    yield* out.each(count, entry, share);
    out.text(count ? `\n${indent}]` : ']');
  }

  private *firstObjective(): Generator<Batch> {
    const { out } = this;
    const { objectives } = this.model;
    const indent = '    ';
    out.text(`\n${indent}"name": `);
    this.name(objectives.names, 0);
    yield* this.list(indent, 'terms', objectives.starts[1], (at) => this.term(objectives, at), 0.1);
    const products = productRange(objectives, 0).end;
    if (products) yield* this.list(indent, 'quadratic', products, (at) => this.product(objectives, at));
    const formula = objectives.formulas.get(0);
    if (formula !== undefined) out.text(`,\n${indent}"formula": ${JSON.stringify(formula)}`);
    const comments = this.comments.objectives.of(0);
    if (comments.length) yield* this.list(indent, 'comments', comments.length, (i) => this.value('', comments[i]));
    this.number(`,\n${indent}"offset": `, objectives.offsets[0]);
    if (!objectives.attributes[0].length) return;
    const attributes = JSON.stringify(Object.fromEntries(objectives.attributes[0]), null, 2);
    out.text(`,\n"attributes": ${attributes}`.replaceAll('\n', `\n${indent}`));
  }

  private objective(index: number): void {
    const { objectives } = this.model;
    const attributes = objectives.attributes[index];
    this.expression(objectives, index, this.comments.objectives);
    this.number(',"offset":', objectives.offsets[index]);
    if (attributes.length) this.value(',"attributes":', Object.fromEntries(attributes));
    this.out.text('}');
  }

  private variable(column: number): void {
    const { out } = this;
    const { names, types, lower, upper, thresholds } = this.model.columns;
    const type = VARIABLE_TYPES[types[column]];
    out.text('{"name":');
    this.name(names, column);
    out.text(',"type":"');
    out.text(type);
    this.number('","lower":', lower[column]);
    this.number(',"upper":', upper[column]);
    if (type === 'partial-integer' && thresholds.has(column)) this.value(',"threshold":', thresholds.get(column));
    this.commentsOf(this.comments.columns, column);
    out.text('}');
  }

  private row(row: number): void {
    const { rows, columns } = this.model;
    this.expression(rows, row, this.comments.rows);
    this.number(',"lower":', rows.lower[row]);
    this.number(',"upper":', rows.upper[row]);
    if (rows.roles[row]) this.value(',"role":', ROLES[rows.roles[row]]);
    const indicator = indicatorOf(this.model, row);
    if (indicator) {
      const { variable, value, isEquivalence } = indicator;
      this.value(',"indicator":', { variable: nameAt(columns.names, variable), value, equivalence: isEquivalence });
    }
    this.out.text('}');
  }

  private set(set: number): void {
    const { sets } = this.model;
    this.out.text('{"name":');
    this.name(sets.names, set);
    this.number(',"type":', sets.types[set]);
    this.terms(',"members":[', sets, set);
    this.commentsOf(this.comments.sets, set);
    this.out.text('}');
  }

  /** It leaves the object open. */
  private expression(sums: Sums, index: number, comments: CommentLists): void {
    const { out } = this;
    out.text('{"name":');
    this.name(sums.names, index);
    this.terms(',"terms":[', sums, index);
    const { start, end } = productRange(sums, index);
    for (let at = start; at < end; at++) {
      out.text(at > start ? ',' : ',"quadratic":[');
      this.product(sums, at);
    }
    if (start < end) out.text(']');
    if (sums.formulas.size && sums.formulas.has(index)) this.value(',"formula":', sums.formulas.get(index));
    this.commentsOf(comments, index);
  }

  private terms(opening: string, sums: Sums, index: number): void {
    this.out.text(opening);
    for (let at = sums.starts[index]; at < sums.starts[index + 1]; at++) {
      if (at > sums.starts[index]) this.out.text(',');
      this.term(sums, at);
    }
    this.out.text(']');
  }

  private term({ indices, values }: Sums, at: number): void {
    this.out.mayCut();
    this.out.text('[');
    this.name(this.model.columns.names, indices[at]);
    this.number(',', values[at]);
    this.out.text(']');
  }

  private product({ products }: Sums, at: number): void {
    const { names } = this.model.columns;
    this.out.mayCut();
    this.out.text('[');
    this.name(names, products.first[at]);
    this.out.text(',');
    this.name(names, products.second[at]);
    this.number(',', products.values[at]);
    this.out.text(']');
  }

  private commentsOf(lists: CommentLists, owner: number): void {
    const lines = lists.of(owner);
    if (lines.length) this.value(',"comments":', lines);
  }

  private name(names: Names, name: number): void {
    const { out } = this;
    if (!nameLength(names, name)) return out.text('null');
    const { units, bounds } = names;
    for (let at = bounds[name]; at < bounds[name + 1]; at++) {
      const code = units[at];
      if (code < Char.Blank || code === Escaped.Quote || code === Escaped.Backslash || code >= Escaped.FirstSurrogate)
        return this.value('', nameAt(names, name));
    }
    out.text('"');
    out.name(names, name);
    out.text('"');
  }

  private number(before: string, value: number): void {
    this.out.text(before);
    if (Number.isFinite(value)) this.out.number(value);
    else this.out.text('null');
  }

  private value(before: string, value: unknown): void {
    this.out.text(before + JSON.stringify(value));
  }
}
