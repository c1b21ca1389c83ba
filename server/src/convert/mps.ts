// Free-format MPS, with the extensions that the major solvers share.
import type { Obstacle } from '../checks/unclear';
import { usualHeading } from '../dialects/headings';
import type { LpDocument } from '../model/document';
import { isEmpty, isIntegral, isSemi } from '../model/domain';
import type { Model, QuadraticTerm, Row, Variable } from '../model/model';
import { numberText } from '../model/writing';
import type { Span } from '../text/span';
import { quote } from '../text/wording';
import { orderedMembers } from './cplex-style';
import { variableSpan } from './limits';
import type { Source } from './source';

export function inexpressibleInMps(document: LpDocument, model: Model): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const refuse = ({ start, end }: Span, what: string): void =>
    void obstacles.push({ start, end, message: `There is no way to write ${what} in MPS that solvers agree on.` });
  for (const objective of model.objectives.slice(1)) refuse(objective, 'a second objective');
  for (const expression of [...model.objectives, ...model.rows])
    if (expression.formula) refuse(expression, 'a nonlinear formula');
  for (const row of model.rows) {
    if (row.role !== 'constraint') refuse(row, row.role === 'lazy' ? 'a lazy constraint' : 'a user cut');
    else if (row.indicator?.isEquivalence) refuse(row, 'an equivalence');
    else if (row.lower > row.upper) refuse(row, 'a row whose lower side is above its upper');
  }
  for (const set of model.sets) if (set.type > 2) refuse(set, `a set of type ${set.type}`);
  for (const other of model.others) refuse(other, `this entry of ${quote(usualHeading(other.section))}`);
  for (const variable of model.variables) {
    if (variable.type === 'partial-integer') refuse(variableSpan(document, variable), 'a partial integer');
    if (isEmpty(variable)) refuse(variableSpan(document, variable), 'bounds that admit no value');
  }
  return obstacles;
}

export function* writeMps(source: Source): Generator<string> {
  const { model, names, labelMaker } = source;
  const { rows, variables } = model;
  const [objective] = model.objectives;
  const comments = (lines: string[]): string[] => lines.map((line) => `* ${line}`.trimEnd());
  const cost = source.labelOf(objective) ?? labelMaker.make('obj');
  const labels = rows.map((row, i) => source.labelOf(row) ?? labelMaker.make(`R${i + 1}`));
  yield* comments([...source.opening, ...source.commentsOf(objective)]);
  yield 'NAME model';
  if (model.sense === 'max') yield* ['OBJSENSE', '    MAX'];
  yield* ['ROWS', ` N  ${cost}`];
  for (const [i, row] of rows.entries()) yield* [...comments(source.commentsOf(row)), ` ${senseOf(row)}  ${labels[i]}`];

  const columns = variables.map((): string[] => []);
  [objective, ...rows].forEach((expression, i) => {
    expression.variables.forEach((variable, k) =>
      columns[variable].push(entry(names[variable], i ? labels[i - 1] : cost, expression.coefficients[k])),
    );
  });
  yield 'COLUMNS';
  for (const [i, { type }] of variables.entries()) {
    yield* comments(source.commentsOn(i));
    if (isIntegral(type) && !(i && isIntegral(variables[i - 1].type))) yield "    MARKER  'MARKER'  'INTORG'";
    yield* columns[i].length ? columns[i] : [entry(names[i], cost, 0)];
    if (isIntegral(type) && !(i + 1 < variables.length && isIntegral(variables[i + 1].type)))
      yield "    MARKER  'MARKER'  'INTEND'";
  }
  // Readers disagree on the sign of a right-hand side for the objective, so its constant gets a fixed variable.
  const constant = objective.offset ? source.variableMaker.make('constant') : undefined;
  if (constant) yield entry(constant, cost, objective.offset);

  yield 'RHS';
  for (const [i, row] of rows.entries()) yield entry('RHS', labels[i], senseOf(row) === 'L' ? row.upper : row.lower);
  yield* section(
    'RANGES',
    rows.flatMap(({ lower, upper }, i) =>
      lower < upper && Number.isFinite(upper - lower) ? [entry('RANGE', labels[i], upper - lower)] : [],
    ),
  );
  const bounds = variables.flatMap((variable, i) =>
    boundsOf(variable).map(
      ([type, value]) => ` ${type} BOUND  ${names[i]}${value === undefined ? '' : `  ${numberText(value)}`}`,
    ),
  );
  yield* section('BOUNDS', constant ? [...bounds, ` FX BOUND  ${constant}  1`] : bounds);
  yield* section(
    'SOS',
    model.sets.flatMap((set) => [
      ...comments(source.commentsOf(set)),
      ` S${set.type} ${source.labelOf(set) ?? labelMaker.make('set')}`,
      ...orderedMembers(source, set).map(([name, weight]) => `    ${name}  ${weight}`),
    ]),
  );
  yield* section('QMATRIX', matrixOf(names, objective.quadratic, 2));
  for (const [i, row] of rows.entries()) yield* section(`QCMATRIX ${labels[i]}`, matrixOf(names, row.quadratic, 1));
  yield* section(
    'INDICATORS',
    rows.flatMap(({ indicator }, i) =>
      indicator ? [` IF ${labels[i]}  ${names[indicator.variable]}  ${indicator.value}`] : [],
    ),
  );
  yield* comments(source.closing);
  yield 'ENDATA';
}

function entry(first: string, second: string, value: number): string {
  return `    ${first}  ${second}  ${numberText(value)}`;
}

function section(heading: string, lines: string[]): string[] {
  return lines.length ? [heading, ...lines] : [];
}

function senseOf({ lower, upper }: Row): string {
  return lower === upper ? 'E' : lower === -Infinity ? 'L' : 'G';
}

/** An integer gets both sides, because readers differ on its defaults. */
function boundsOf({ type, lower, upper }: Variable): [string, number?][] {
  if (isSemi(type))
    return [
      ['LO', lower],
      ['SC', upper],
    ];
  if (lower === upper) return [['FX', lower]];
  if (lower === -Infinity && upper === Infinity) return [['FR']];
  const low: [string, number?][] =
    lower === -Infinity ? [['MI']] : lower !== 0 || isIntegral(type) ? [['LO', lower]] : [];
  return upper < Infinity ? [...low, ['UP', upper]] : isIntegral(type) ? [...low, ['PL']] : low;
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
    .map(([cell, value]) => entry(names[Math.floor(cell / names.length)], names[cell % names.length], value));
}
