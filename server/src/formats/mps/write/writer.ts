// Free-format MPS whose short names are also in the columns of the fixed format.
import { isIntegral, isSemi, VARIABLE_TYPES } from '../../../model/domain';
import { transpose } from '../../../model/matrix';
import type { Matrix, Sums } from '../../../model/model';
import { indicatorOf } from '../../../model/views';
import { nameAt } from '../../../text/names';
import type { Batch, ByteWriter } from '../../bytes';
import type { Draft } from '../../convert/draft';
import { byWeight, distinctMembers } from '../../convert/members';
import { INTEGRAL_TYPES, Trait, valuesOf } from '../../convert/survey';
import { symmetricMatrix } from '../../products';
import { MpsLines } from './lines';
import { Form, mpsRows, SENSES, type MpsRows } from './rows';
import { USUAL_STYLE, type MpsStyle } from './style';

/** Without the last word, CBC guesses the format line by line, and badly. */
const FIRST_LINE = 'NAME          model     FREE';
const NEGATION = 'The objective is negated: the original maximises, and its optimum is minus that of this file.';

export function writeMps(draft: Draft, style: MpsStyle = USUAL_STYLE): Iterable<Batch> {
  return new MpsWriter(draft, style).file();
}

class MpsWriter {
  private readonly out: ByteWriter;
  private readonly lines: MpsLines;
  private readonly cost: string;
  private readonly rows: MpsRows;
  /** For each column, its entries among `rows`. */
  private readonly entries: Matrix;
  /** What the objective is multiplied by. */
  private readonly sign: number;
  /** Where readers disagree on the sign of the objective's right-hand side, a variable fixed at 1 has its constant. */
  private readonly carrier: string | undefined;

  constructor(
    private readonly draft: Draft,
    private readonly style: MpsStyle,
  ) {
    const { columns, objectives } = draft.model;
    this.out = draft.newWriter();
    this.lines = new MpsLines(this.out);
    this.cost = draft.labelOf('objectives', 0, 'obj');
    this.rows = mpsRows(draft);
    this.entries = transpose(this.rows.matrix, columns.count);
    this.sign = style.isNegated ? -1 : 1;
    const needsCarrier = !columns.count || (objectives.offsets[0] !== 0 && !style.constantSign);
    this.carrier = needsCarrier ? draft.variableNamer.make('constant') : undefined;
  }

  *file(): Generator<Batch> {
    const { out, lines, style } = this;
    const { model, comments, survey, variableNamer } = this.draft;
    lines.comments([...(style.isNegated ? [NEGATION] : []), ...comments.opening, ...comments.objectives.of(0)]);
    out.line(FIRST_LINE);
    if (model.sense === 'max' && !style.isNegated) out.lines(['OBJSENSE', '    MAX']);
    out.line('ROWS');
    lines.begin('N').text(this.cost).end();
    yield* this.rowSection('', 0, 0.1);
    // In the order that CPLEX and Xpress insist on.
    if (survey.hasRows(Trait.Cut)) yield* this.rowSection('USERCUTS', Trait.Cut);
    if (survey.hasRows(Trait.Lazy)) yield* this.rowSection('LAZYCONS', Trait.Lazy);
    yield* this.columns();
    yield* this.sides();
    lines.section('BOUNDS');
    const vector = variableNamer.make('BND');
    yield* out.each(model.columns.count, (column) => this.bounds(vector, column), 1);
    if (this.carrier) lines.begin('FX').text(vector).text(this.carrier).end(1);
    lines.section('SOS');
    yield* out.each(model.sets.count, (set) => this.set(set));
    yield* this.matrix('QMATRIX', model.objectives, 0, 2 * this.sign);
    yield* this.rowExtensions();
    lines.section('');
    lines.comments(comments.closing);
    out.line('ENDATA');
    yield* out.finish();
  }

  /** `role` is 0 for the ordinary rows, which all free ones are among. */
  private rowSection(heading: string, role: number, share?: number): Generator<Batch> {
    const { lines } = this;
    const { survey, comments } = this.draft;
    const { count, rows, forms, labels } = this.rows;
    lines.section(heading);
    const write = (i: number): void => {
      if ((forms[i] === Form.Free ? 0 : survey.traits[rows[i]] & (Trait.Lazy | Trait.Cut)) !== role) return;
      if (forms[i] !== Form.UpperHalf) lines.comments(comments.rows.of(rows[i]));
      lines.begin(SENSES[forms[i]]).name(labels, i).end();
    };
    return this.out.each(count, write, share);
  }

  private *columns(): Generator<Batch> {
    const { lines, cost, sign, carrier } = this;
    const { names, model, comments, survey, variableNamer } = this.draft;
    const { objectives, columns } = model;
    const { starts, indices, values } = this.entries;
    const { labels } = this.rows;
    const costs = new Float64Array(columns.count).fill(NaN);
    for (let at = 0; at < objectives.starts[1]; at++) costs[objectives.indices[at]] = sign * objectives.values[at];
    // CPLEX and lp_solve confuse a marker with a column of its name.
    const marker = variableNamer.make('MARKER');
    const markedTypes = VARIABLE_TYPES.map(
      (type) => isIntegral(type) && (type !== 'semi-integer' || this.style.semiInteger === 'semi-integer-marker'),
    );
    // With one continuous cost among whole ones, lp_solve often stops short of the optimum.
    const isCarrierMarked = carrier !== undefined && survey.hasColumns(INTEGRAL_TYPES);
    let isOpen = false;
    const setMarked = (isMarked: boolean): void => {
      if (isMarked === isOpen) return;
      isOpen = isMarked;
      lines.begin().text(marker).text("'MARKER'").text('');
      lines.text(isMarked ? "'INTORG'" : "'INTEND'").end();
    };
    const write = (column: number): void => {
      const isMarked = markedTypes[columns.types[column]];
      if (!isMarked) setMarked(false);
      lines.comments(comments.columns.of(column));
      setMarked(isMarked);
      const end = starts[column + 1];
      if (!Number.isNaN(costs[column]) || starts[column] === end) {
        lines.begin().name(names, column).text(cost);
        lines.end(costs[column] || 0);
      }
      for (let at = starts[column]; at < end; at++)
        lines.begin().name(names, column).name(labels, indices[at]).end(values[at]);
    };
    lines.section('COLUMNS');
    yield* this.out.each(columns.count, write, 0.75);
    setMarked(isCarrierMarked);
    if (carrier) {
      lines.begin().text(carrier).text(cost);
      lines.end(sign * objectives.offsets[0]);
    }
    setMarked(false);
  }

  /** HiGHS takes the name of a vector for that of a row or a column, if there is one. */
  private *sides(): Generator<Batch> {
    const { out, lines } = this;
    const { labelNamer, model } = this.draft;
    const { count, rows, forms, labels } = this.rows;
    const { lower, upper } = model.rows;
    const rhs = labelNamer.make('RHS');
    const ranges = labelNamer.make('RANGE');
    const constant = this.sign * (this.style.constantSign ?? 1) * model.objectives.offsets[0];
    out.line('RHS');
    if (constant && !this.carrier) lines.begin().text(rhs).text(this.cost).end(constant);
    const writeSide = (i: number): void => {
      const side = SENSES[forms[i]] === 'L' ? upper[rows[i]] : lower[rows[i]];
      if (forms[i] !== Form.Free) lines.begin().text(rhs).name(labels, i).end(side);
    };
    yield* out.each(count, writeSide, 0.9);
    lines.section('RANGES');
    yield* out.each(count, (i) => {
      if (forms[i] !== Form.RangeUp && forms[i] !== Form.RangeDown) return;
      const range = upper[rows[i]] - lower[rows[i]];
      lines.begin().text(ranges).name(labels, i).end(range);
    });
  }

  /** An integer gets both sides, because readers differ on its defaults. SCIP wants `BV` for an indicator. */
  private bounds(vector: string, column: number): void {
    const { type, lower, upper } = valuesOf(this.draft.model, column);
    const bound = (kind: string, value?: number): void =>
      this.lines.begin(kind).text(vector).name(this.draft.names, column).end(value);
    if (!isSemi(type)) {
      if (lower === upper) return bound('FX', lower);
      if (lower === -Infinity && upper === Infinity) return bound('FR');
      if (isIntegral(type) && lower === 0 && upper === 1) return bound('BV');
    }
    if (lower === -Infinity) bound('MI');
    else if (lower !== 0 || isSemi(type) || isIntegral(type)) bound('LO', lower);
    if (isSemi(type))
      bound(type === 'semi-integer' && this.style.semiInteger === 'semi-integer-bound' ? 'SI' : 'SC', upper);
    else if (upper < Infinity) bound('UP', upper);
    else if (isIntegral(type)) bound('PL');
  }

  private set(set: number): void {
    const { draft, lines } = this;
    const { sets } = draft.model;
    const hasTriples = this.style.sets === 'set-of-triples';
    const begin = (type?: string): MpsLines => (hasTriples ? lines.begin(type).text('SOS') : lines.begin(type));
    // lp_solve goes wrong on members that are not in the order of their weights.
    const { columns, weights } = byWeight(distinctMembers(sets, set));
    lines.comments(draft.comments.sets.of(set));
    const label = draft.labelOf('sets', set, 'set');
    begin(`S${sets.types[set]}`).text(label);
    lines.end(hasTriples ? set + 1 : undefined);
    columns.forEach((column, i) => begin().name(draft.names, column).end(weights[i]));
  }

  private *rowExtensions(): Generator<Batch> {
    const { lines } = this;
    const { model, names, survey } = this.draft;
    const { count, rows, forms, labels } = this.rows;
    if (!survey.hasRows(Trait.Quadratic | Trait.Indicator)) return;
    const has = (i: number, trait: Trait): boolean => forms[i] !== Form.Free && (survey.traits[rows[i]] & trait) !== 0;
    for (let i = 0; i < count; i++)
      if (has(i, Trait.Quadratic)) yield* this.matrix(`QCMATRIX      ${nameAt(labels, i)}`, model.rows, rows[i], 1);
    lines.section('INDICATORS');
    yield* this.out.each(count, (i) => {
      const indicator = has(i, Trait.Indicator) && indicatorOf(model, rows[i]);
      if (indicator) lines.begin('IF').name(labels, i).name(names, indicator.variable).end(indicator.value);
    });
  }

  /** The objective's is halved by its readers. */
  private matrix(heading: string, sums: Sums, index: number, scale: number): Generator<Batch> {
    const { lines } = this;
    const { names } = this.draft;
    const { first, second, values, order } = symmetricMatrix(sums, index, scale);
    lines.section(heading);
    return this.out.each(order.length, (i) => {
      const at = order[i];
      lines.begin().name(names, first[at]).name(names, second[at]).end(values[at]);
    });
  }
}
