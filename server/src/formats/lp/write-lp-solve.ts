import type { Dialect } from '../../dialects/dialect';
import { boundText, commentText, numberText, sidesOf, termText } from '../../dialects/writing';
import { isIntegral, isPlainBinary, isSemi, type Values } from '../../model/domain';
import { nameAt, nameLength } from '../../text/names';
import type { Batch, ByteWriter } from '../bytes';
import type { Draft } from '../convert/draft';
import { distinctMembers, ranked } from '../convert/members';
import { valuesOf } from '../convert/survey';
import { StatementWriter } from './write-statements';

const NAMES_PER_LINE = 8;

export function writeLpSolve(draft: Draft, target: Dialect): Iterable<Batch> {
  return new LpSolveWriter(draft, target).file();
}

class LpSolveWriter {
  private readonly out: ByteWriter;
  private readonly statement: StatementWriter;
  /** For a row that has no term of its own. lp_solve also fails on a model without a variable. */
  private readonly anyVariable: string;

  constructor(
    private readonly draft: Draft,
    private readonly target: Dialect,
  ) {
    this.out = draft.newWriter();
    this.statement = new StatementWriter(this.out, draft.names, target);
    this.anyVariable = draft.names.size ? nameAt(draft.names, 0) : draft.variableNamer.make('zero');
  }

  *file(): Generator<Batch> {
    const { out, target } = this;
    const { model, comments } = this.draft;
    this.comments([`lp-dialect: ${target.name}`, ...comments.opening, ...comments.objectives.of(0)]);
    yield* this.objective();
    out.line();
    yield* out.each(model.rows.count, (row) => this.row(row), 0.85);
    yield* out.each(model.columns.count, (column) => this.bound(column), 0.98);
    if (!model.columns.count) out.line(boundText(target, this.anyVariable, 0, 0));
    yield* this.declaration('int ', (values) => isIntegral(values.type) && !isPlainBinary(values));
    yield* this.declaration('bin ', isPlainBinary);
    yield* this.declaration('sec ', ({ type }) => isSemi(type));
    yield* out.each(model.sets.count, (set) => this.set(set));
    this.comments(comments.closing);
    yield* out.finish();
  }

  private comments(lines: readonly string[]): void {
    for (let i = 0; i < lines.length; i++) this.out.line(commentText(this.target, lines[i]));
  }

  private *objective(): Generator<Batch> {
    const { draft, out, statement } = this;
    const { starts, indices, values, offsets } = draft.model.objectives;
    statement.begin();
    statement.piece(`${draft.model.sense}:`);
    yield* out.each(starts[1], (at) => statement.term(indices[at], values[at]), 0.05);
    const idle = draft.idleVariables();
    yield* out.each(idle.length, (i) => statement.term(idle[i], 0));
    if (!draft.names.size) statement.term(this.anyVariable, 0);
    if (offsets[0]) statement.piece(termText(['', offsets[0]], !statement.hasTerms));
    statement.end();
  }

  private row(row: number): void {
    const { statement } = this;
    const { model, labels, labelNamer, comments } = this.draft;
    const { rows } = model;
    const lower = rows.lower[row];
    const upper = rows.upper[row];
    const hasLabel = nameLength(labels.rows, row) > 0;
    // Without a label, a row of one term would be a bound.
    const made = !hasLabel && rows.starts[row + 1] - rows.starts[row] < 2 ? labelNamer.make('row') : undefined;
    const isRange = lower < upper && Number.isFinite(upper - lower);
    this.comments(comments.rows.of(row));
    const sides = sidesOf(isRange ? -Infinity : lower, upper);
    for (let side = 0; side < sides.length; side++) {
      statement.begin();
      if (side && (hasLabel || made)) statement.piece(`${labelNamer.make(made ?? nameAt(labels.rows, row))}:`);
      else if (hasLabel) statement.label(labels.rows, row);
      else if (made) statement.piece(`${made}:`);
      if (isRange) statement.piece(`${numberText(lower)} <=`);
      statement.terms(rows, row);
      if (!statement.hasTerms) statement.term(this.anyVariable, 0);
      statement.side(sides[side][0], sides[side][1]);
    }
  }

  private bound(column: number): void {
    const values = valuesOf(this.draft.model, column);
    const { lower, upper } = values;
    this.comments(this.draft.comments.columns.of(column));
    if (!isPlainBinary(values) && (lower !== 0 || upper !== Infinity)) this.statement.bound(column, lower, upper);
  }

  private *declaration(keyword: string, isListed: (values: Values) => boolean): Generator<Batch> {
    const { out } = this;
    const { model, names } = this.draft;
    let count = 0;
    yield* out.each(model.columns.count, (column) => {
      if (!isListed(valuesOf(model, column))) return;
      if (!count) out.line();
      this.separate(count++, keyword);
      out.name(names, column);
    });
    if (count) out.line(';');
  }

  private set(set: number): void {
    const { draft, out } = this;
    const { sets } = draft.model;
    if (sets.types[set] !== sets.types[set - 1]) out.lines(['', `sos${sets.types[set]}`]);
    const members = distinctMembers(sets, set);
    // Weights cannot be negative here; their order is all that counts.
    const { columns, weights } = members.weights.some((weight) => weight < 0) ? ranked(members) : members;
    this.comments(draft.comments.sets.of(set));
    const opening = `${draft.labelOf('sets', set, 'set')}: `;
    columns.forEach((column, i) => {
      this.separate(i, opening);
      out.text(`${nameAt(draft.names, column)}:${weights[i]}`);
    });
    out.line(';');
  }

  /** What comes before an entry of a list. */
  private separate(entry: number, opening: string): void {
    const { out } = this;
    if (entry === 0) return out.text(opening);
    if (entry % NAMES_PER_LINE) return out.text(', ');
    out.line(',');
    out.blanks(2);
  }
}
