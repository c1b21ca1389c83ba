import { reads, understands } from '../../dialects';
import type { Dialect } from '../../dialects/dialect';
import { Section } from '../../dialects/headings';
import { boundText, commentText, sidesOf, takesConstant, termText, type NamedTerm } from '../../dialects/writing';
import { isIntegral, isPlainBinary, isSemi, type Values } from '../../model/domain';
import type { Sums } from '../../model/model';
import { indicatorOf, spanOf } from '../../model/views';
import { nameAt, nameLength } from '../../text/names';
import type { Batch, ByteWriter } from '../bytes';
import type { Draft } from '../convert/draft';
import { headingFor } from '../convert/limits';
import { distinctMembers } from '../convert/members';
import { INTEGRAL_TYPES, SEMI_TYPES, Trait, valuesOf } from '../convert/survey';
import { hasProducts, upperTriangle } from '../products';
import { formulaWords, otherLines } from './write-kept-text';
import { StatementWriter } from './write-statements';

const MEMBERS_PER_LINE = 6;

export function writeCplexStyle(draft: Draft, target: Dialect): Iterable<Batch> {
  return new CplexStyleWriter(draft, target).file();
}

class CplexStyleWriter {
  private readonly out: ByteWriter;
  private readonly statement: StatementWriter;
  /** Variables that the target needs besides the model's, each fixed at a value. */
  private readonly fixed: NamedTerm[] = [];
  /** For a row that has no term of its own. */
  private readonly anyVariable: string;
  /** Where one listing would cancel another, semi-integers have a section of their own, which gives the lower bound. */
  private readonly listsSemiIntegers: boolean;

  constructor(
    private readonly draft: Draft,
    private readonly target: Dialect,
  ) {
    this.out = draft.newWriter();
    this.statement = new StatementWriter(this.out, draft.names, target);
    this.anyVariable = draft.names.size ? nameAt(draft.names, 0) : draft.variableNamer.make('zero');
    if (!draft.names.size) this.fixed.push([this.anyVariable, 0]);
    this.listsSemiIntegers = !reads(target, 'semi-after-integer');
  }

  *file(): Generator<Batch> {
    const { out, target } = this;
    const { model, comments, survey } = this.draft;
    const { objectives, sets } = model;
    this.comments([`lp-dialect: ${target.name}`, ...comments.opening], '');
    const isMultiple =
      objectives.count > 1 || (objectives.attributes[0].length > 0 && reads(target, 'multi-objective'));
    out.line(`${model.sense === 'max' ? 'Maximize' : 'Minimize'}${isMultiple ? ' multi-objectives' : ''}`);
    for (let index = 0; index < objectives.count; index++) yield* this.objective(index, isMultiple);
    out.line('Subject To');
    const setsAsRows = !understands(target, 'sos-section');
    yield* this.rows(0, 0.85);
    if (!model.rows.roles.includes(0) && !reads(target, 'empty-rows-section')) this.idleRow();
    if (setsAsRows) yield* out.each(sets.count, (set) => this.set(set, true));
    for (const [role, section] of [
      [Trait.Lazy, Section.Lazy],
      [Trait.Cut, Section.Cuts],
    ] as const) {
      if (!survey.hasRows(role)) continue;
      if (target.pitfalls?.misplacesLastRow) this.idleRow();
      out.line(headingFor(target, section));
      yield* this.rows(role);
    }
    out.line('Bounds');
    yield* out.each(model.columns.count, (column) => this.bound(column), 0.98);
    for (const [name, value] of this.fixed) out.line(` ${boundText(target, name, value, value)}`);
    yield* this.types();
    if (!setsAsRows && sets.count) out.line('SOS');
    if (!setsAsRows) yield* out.each(sets.count, (set) => this.set(set, false));
    const others = otherLines(this.draft, target);
    yield* out.each(model.others.length, (index) => {
      const { heading, line } = others(index);
      if (heading !== undefined) out.line(heading);
      this.comments(comments.others.of(index));
      if (line !== undefined) out.line(line);
    });
    this.comments(comments.closing, '');
    out.line('End');
    yield* out.finish();
  }

  /** A row that always holds. */
  private idleRow(): void {
    this.out.line(` ${this.draft.labelNamer.make('always')}: 0 ${this.anyVariable} >= 0`);
  }

  private comments(lines: readonly string[], indent = ' '): void {
    // CBC reads comments word by word, and fails on a very long one.
    for (let i = 0; i < lines.length; i++)
      this.out.line(indent + commentText(this.target, lines[i].replace(/\S{1000}(?=\S)/gu, '$& ')));
  }

  private *objective(index: number, isMultiple: boolean): Generator<Batch> {
    const { draft, out, statement } = this;
    const { objectives } = draft.model;
    const { starts, indices, values } = objectives;
    const offset = objectives.offsets[index];
    const label = `${draft.labelOf('objectives', index, 'obj')}:`;
    this.comments(draft.comments.objectives.of(index));
    if (isMultiple)
      out.line(` ${[label, ...objectives.attributes[index].map(([name, value]) => `${name}=${value}`)].join(' ')}`);
    statement.begin();
    if (!isMultiple) statement.piece(label);
    const from = starts[index];
    yield* out.each(starts[index + 1] - from, (i) => statement.term(indices[from + i], values[from + i]), 0.05);
    const idle = index ? [] : draft.idleVariables();
    yield* out.each(idle.length, (i) => statement.term(idle[i], 0));
    const isPlainConstant = takesConstant(this.target, offset) && !isMultiple;
    if (offset && !isPlainConstant) {
      const carrier = draft.variableNamer.make('constant');
      statement.term(carrier, offset);
      this.fixed.push([carrier, 1]);
    }
    if (!statement.hasTerms) statement.term(this.anyVariable, 0);
    this.nonlinearTerms(objectives, index, 2);
    if (offset && isPlainConstant) statement.piece(termText(['', offset]));
    statement.end();
  }

  /** Quadratic terms in the objective are written doubled, and halved after their bracket. */
  private nonlinearTerms(sums: Sums, index: number, scale: 1 | 2): void {
    const { statement } = this;
    if (hasProducts(sums, index)) {
      const { first, second, values, order } = upperTriangle(sums, index, scale);
      statement.openBracket();
      for (const at of order) statement.product(first[at], second[at], values[at]);
      statement.piece(scale === 2 ? '] / 2' : ']');
    }
    if (sums.formulas.has(index))
      for (const word of formulaWords(this.draft, spanOf(sums, index))) statement.piece(word);
  }

  /** `role` is 0 for the ordinary ones. */
  private rows(role: number, share?: number): Generator<Batch> {
    const { traits } = this.draft.survey;
    const write = (row: number): void => {
      if ((traits[row] & (Trait.Lazy | Trait.Cut)) === role) this.row(row, traits[row]);
    };
    return this.out.each(traits.length, write, share);
  }

  private row(row: number, traits: Trait): void {
    const { draft, statement } = this;
    const { model, labels, labelNamer, names } = draft;
    const { rows } = model;
    const indicator = traits & Trait.Indicator ? indicatorOf(model, row) : undefined;
    const hasLabel = nameLength(labels.rows, row) > 0;
    const made = indicator && !hasLabel ? labelNamer.make('indicator') : undefined;
    this.comments(draft.comments.rows.of(row));
    const sides = sidesOf(rows.lower[row], rows.upper[row]);
    for (let side = 0; side < sides.length; side++) {
      statement.begin();
      if (side && (hasLabel || made))
        statement.piece(`${labelNamer.make(`${made ?? nameAt(labels.rows, row)}_upper`)}:`);
      else if (hasLabel) statement.label(labels.rows, row);
      else if (made) statement.piece(`${made}:`);
      if (indicator)
        statement.piece(
          `${nameAt(names, indicator.variable)} = ${indicator.value} ${indicator.isEquivalence ? '<->' : '->'}`,
        );
      statement.terms(rows, row);
      if (!statement.hasTerms && !(traits & Trait.Quadratic)) statement.term(this.anyVariable, 0);
      if (traits) this.nonlinearTerms(rows, row, 1);
      statement.side(sides[side][0], sides[side][1]);
    }
  }

  private set(set: number, isRow: boolean): void {
    const { draft, out, statement } = this;
    const label = `${draft.labelOf('sets', set, 'set')}:`;
    const type = `S${draft.model.sets.types[set]}`;
    const { columns, weights } = distinctMembers(draft.model.sets, set);
    this.comments(draft.comments.sets.of(set));
    statement.begin();
    statement.piece(isRow ? label : `${label} ${type}::`);
    columns.forEach((column, i) => {
      if (isRow) return statement.term(column, weights[i]);
      if (i && i % MEMBERS_PER_LINE === 0) out.breakAt(out.mark(), 2);
      out.text(` ${nameAt(draft.names, column)}:${weights[i]}`);
    });
    if (isRow) statement.piece(`= ${type}`);
    statement.end();
  }

  private hasOwnSection({ type }: Values): boolean {
    return type === 'semi-integer' && this.listsSemiIntegers;
  }

  private bound(column: number): void {
    const values = valuesOf(this.draft.model, column);
    const { type, upper } = values;
    const lower = this.hasOwnSection(values) ? 0 : values.lower;
    const comments = this.draft.comments.columns.of(column);
    const isDefault =
      lower === 0 && upper === Infinity && (isIntegral(type) || this.target.declarations === 'optional');
    this.comments(comments);
    if (!isPlainBinary(values) && (!isDefault || comments.length)) this.statement.bound(column, lower, upper);
  }

  private *types(): Generator<Batch> {
    const { model, survey } = this.draft;
    const { lower, thresholds } = model.columns;
    const isShared = (values: Values): boolean => !this.hasOwnSection(values);
    if (survey.hasColumns(INTEGRAL_TYPES)) {
      yield* this.listing(
        Section.General,
        (values) => isIntegral(values.type) && !isPlainBinary(values) && isShared(values),
      );
      yield* this.listing(Section.Binary, isPlainBinary);
    }
    if (survey.hasColumns([...SEMI_TYPES, 'partial-integer'])) {
      yield* this.listing(Section.Semi, (values) => isSemi(values.type) && isShared(values));
      yield* this.listing(
        Section.SemiInteger,
        (values) => !isShared(values),
        (column) => lower[column],
      );
      yield* this.listing(
        Section.Partial,
        ({ type }) => type === 'partial-integer',
        (column) => thresholds.get(column) ?? 0,
      );
    }
  }

  private listing(
    section: Section,
    isListed: (values: Values) => boolean,
    threshold?: (column: number) => number,
  ): Generator<Batch> {
    const { out } = this;
    const { model, names } = this.draft;
    let isOpen = false;
    return out.each(model.columns.count, (column) => {
      if (!isListed(valuesOf(model, column))) return;
      if (!isOpen) out.line(headingFor(this.target, section));
      isOpen = true;
      out.blanks(1);
      out.name(names, column);
      out.line(threshold && ` >= ${threshold(column)}`);
    });
  }
}
