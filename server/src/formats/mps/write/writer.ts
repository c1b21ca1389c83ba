// Free-format MPS. Where names and numbers fit, they also stand in the columns of the fixed format.
import { isIntegral, isSemi } from '../../../model/domain';
import type { QuadraticTerm, Row, Variable } from '../../../document/object-model';
import { numberText } from '../../../dialects/writing';
import { orderedMembers } from '../../lp/write-cplex-style';
import type { Source } from '../../convert/source';
import { mpsRows, type MpsRow } from './rows';
import { USUAL_STYLE, type MpsStyle } from './style';

type Bound = [type: string, value?: number];

/** Without the last word, CBC guesses the format line by line, and badly. */
const FIRST_LINE = 'NAME          model     FREE';
const NEGATION = 'The objective is negated: the original maximises, and its optimum is minus that of this file.';
/** A long comment is broken, at blanks if it has any, since several readers refuse a line of about 1,000 bytes. */
const COMMENT_PIECES = /\S(?:.{0,199}$|.{0,198}\S(?=\s)|.{0,199})/gu;
/** In the order that CPLEX and Xpress insist on. */
const ROW_SECTIONS: [Row['role'], string][] = [
  ['constraint', 'ROWS'],
  ['cut', 'USERCUTS'],
  ['lazy', 'LAZYCONS'],
];

export function* writeMps(source: Source, style: MpsStyle = USUAL_STYLE): Generator<string> {
  yield* new MpsWriter(source, style).file();
}

class MpsWriter {
  private readonly cost: string;
  private readonly rows: MpsRow[];
  /** What the objective is multiplied by. */
  private readonly sign: number;
  /** Where readers disagree on the sign of the objective's right-hand side, a variable fixed at 1 has its constant. */
  private readonly carrier: string | undefined;

  constructor(
    private readonly source: Source,
    private readonly style: MpsStyle,
  ) {
    const [objective] = source.model.objectives;
    this.cost = source.labelOf(objective) ?? source.labelMaker.make('obj');
    this.rows = mpsRows(source);
    this.sign = style.isNegated ? -1 : 1;
    const needsCarrier = !source.names.length || (objective.offset !== 0 && !style.constantSign);
    this.carrier = needsCarrier ? source.variableMaker.make('constant') : undefined;
  }

  *file(): Generator<string> {
    const { source, rows, style } = this;
    const { model, names } = source;
    const [objective] = model.objectives;
    yield* comments([...(style.isNegated ? [NEGATION] : []), ...source.opening, ...source.commentsOf(objective)]);
    yield FIRST_LINE;
    if (model.sense === 'max' && !style.isNegated) yield* ['OBJSENSE', '    MAX'];
    yield* this.rowSections();
    yield 'COLUMNS';
    yield* this.columns();
    yield* this.sides();
    yield* section('BOUNDS', this.bounds());
    yield* section('SOS', this.sets());
    yield* section('QMATRIX', matrixOf(names, objective.quadratic, 2 * this.sign));
    const binding = rows.filter(({ sense }) => sense !== 'N');
    for (const { row, label } of binding) yield* section(`QCMATRIX      ${label}`, matrixOf(names, row.quadratic, 1));
    yield* section(
      'INDICATORS',
      binding.flatMap(({ row: { indicator }, label }) =>
        indicator ? [line('IF', label, names[indicator.variable], indicator.value)] : [],
      ),
    );
    yield* comments(source.closing);
    yield 'ENDATA';
  }

  private *rowSections(): Generator<string> {
    for (const [role, heading] of ROW_SECTIONS) {
      const lines = this.rows
        .filter(({ row, sense }) => (sense === 'N' ? 'constraint' : row.role) === role)
        .flatMap(({ row, sense, label, isSecond }) => [
          ...comments(isSecond ? [] : this.source.commentsOf(row)),
          line(sense, label),
        ]);
      yield* section(heading, role === 'constraint' ? [line('N', this.cost), ...lines] : lines);
    }
  }

  private *columns(): Generator<string> {
    const { source, cost, sign } = this;
    const { names, model } = source;
    const [objective] = model.objectives;
    const columns = names.map((): string[] => []);
    objective.variables.forEach((i, k) => columns[i].push(line('', names[i], cost, sign * objective.coefficients[k])));
    for (const { row, label } of this.rows)
      row.variables.forEach((i, k) => columns[i].push(line('', names[i], label, row.coefficients[k])));
    // CPLEX and lp_solve confuse a marker with a column of its name.
    const marker = source.variableMaker.make('MARKER');
    const marked = model.variables.map(
      ({ type }) => isIntegral(type) && (type !== 'semi-integer' || this.style.semiInteger === 'semi-integer-marker'),
    );
    if (this.carrier) {
      columns.push([line('', this.carrier, cost, sign * objective.offset)]);
      // With one continuous cost among whole ones, lp_solve often stops short of the optimum.
      marked.push(model.variables.some(({ type }) => isIntegral(type)));
    }
    for (const [i, column] of columns.entries()) {
      if (i < names.length) yield* comments(source.commentsOn(i));
      if (marked[i] && !marked[i - 1]) yield line('', marker, "'MARKER'", '', "'INTORG'");
      yield* column.length ? column : [line('', names[i], cost, 0)];
      if (marked[i] && !marked[i + 1]) yield line('', marker, "'MARKER'", '', "'INTEND'");
    }
  }

  /** HiGHS takes the name of a vector for that of a row or a column, if there is one. */
  private *sides(): Generator<string> {
    const { labelMaker, model } = this.source;
    const [rhs, ranges] = [labelMaker.make('RHS'), labelMaker.make('RANGE')];
    const { offset } = model.objectives[0];
    yield 'RHS';
    if (offset && !this.carrier) yield line('', rhs, this.cost, this.sign * (this.style.constantSign ?? 1) * offset);
    for (const { label, sense, side } of this.rows) if (sense !== 'N') yield line('', rhs, label, side);
    yield* section(
      'RANGES',
      this.rows.flatMap(({ label, range }) => (range ? [line('', ranges, label, range)] : [])),
    );
  }

  private bounds(): string[] {
    const { names, model, variableMaker } = this.source;
    const vector = variableMaker.make('BND');
    const lines = model.variables.flatMap((variable, i) =>
      boundsOf(variable, this.style).map(([type, value]) => line(type, vector, names[i], value ?? '')),
    );
    return this.carrier ? [...lines, line('FX', vector, this.carrier, 1)] : lines;
  }

  private sets(): string[] {
    const { source } = this;
    const hasTriples = this.style.sets === 'set-of-triples';
    return source.model.sets.flatMap((set, i) => {
      const label = source.labelOf(set) ?? source.labelMaker.make('set');
      // lp_solve goes wrong on members that are not in the order of their weights.
      const members = orderedMembers(source, set).sort((a, b) => a[1] - b[1]);
      return [
        ...comments(source.commentsOf(set)),
        hasTriples ? line(`S${set.type}`, 'SOS', label, i + 1) : line(`S${set.type}`, label),
        ...members.map((member) => (hasTriples ? line('', 'SOS', ...member) : line('', ...member))),
      ];
    });
  }
}

/** The fields start in columns 2, 5, 15, 25 and 40, or further on where one is too long. */
function line(type: string, ...fields: (string | number)[]): string {
  const texts = fields.map((field, i) =>
    (typeof field === 'string' ? field : numberText(field)).padEnd(i === 2 ? 13 : 8),
  );
  return ` ${type.padEnd(2)} ${texts.join('  ')}`.trimEnd();
}

function comments(lines: string[]): string[] {
  return lines.flatMap((text) => text.match(COMMENT_PIECES) ?? '').map((text) => `* ${text}`.trimEnd());
}

function section(heading: string, lines: string[]): string[] {
  return lines.length ? [heading, ...lines] : [];
}

/** An integer gets both sides, because readers differ on its defaults. SCIP wants `BV` for an indicator. */
function boundsOf({ type, lower, upper }: Variable, { semiInteger }: MpsStyle): Bound[] {
  const low: Bound = lower === -Infinity ? ['MI'] : ['LO', lower];
  if (isSemi(type))
    return [low, [type === 'semi-integer' && semiInteger === 'semi-integer-bound' ? 'SI' : 'SC', upper]];
  if (lower === upper) return [['FX', lower]];
  if (lower === -Infinity && upper === Infinity) return [['FR']];
  if (!isIntegral(type)) return [...(lower === 0 ? [] : [low]), ...(upper < Infinity ? [['UP', upper] as Bound] : [])];
  return lower === 0 && upper === 1 ? [['BV']] : [low, upper < Infinity ? ['UP', upper] : ['PL']];
}

/** The whole symmetric matrix, by columns. The objective's is halved by its readers. */
function matrixOf(names: string[], terms: QuadraticTerm[] | undefined, scale: number): string[] {
  const cells = new Map<number, number>();
  for (const [a, b, value] of terms ?? []) {
    for (const cell of [a * names.length + b, b * names.length + a])
      cells.set(cell, (cells.get(cell) ?? 0) + (scale * value) / 2);
  }
  return [...cells]
    .sort(([a], [b]) => a - b)
    .map(([cell, value]) => line('', names[Math.floor(cell / names.length)], names[cell % names.length], value));
}
