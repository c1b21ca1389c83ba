// Holds LP Lens against what a real reader made of a file.
import { Checker } from '../server/src/checks/checker';
import { listProblems, type Problem } from '../server/src/checks/problems';
import { CONSTRUCTS } from '../server/src/dialects/constructs';
import type { SolverName } from '../server/src/dialects/dialect';
import { LpDocument } from '../server/src/document/document';
import { modelToJson, type ModelJson } from '../server/src/formats/json';
import { fileOf } from '../server/src/formats/lp/read';
import { ChunkedText } from '../server/src/text/chunked-text';
import { decode } from '../server/src/text/decode';
import type { ReadModel, Reading, ReadRow } from './readers/reading';

/** The variable that stands for a quadratic objective in SCIP, from an LP file and from MPS. */
const SCIP_OBJECTIVE = /^(quadobjvar|qmatrixvar)$/;

/** Why LP Lens disagrees with `reading`, or nothing if it agrees. */
export function disagreement(bytes: Uint8Array, solver: SolverName, reading: Reading): string | undefined {
  const { document, problems } = checked(bytes, solver);
  const errors = problems.filter(({ severity }) => severity === 'error');
  // Bounds that admit no value are an error whether or not the reader minds.
  const refusal = errors.find(
    ({ finding }) => finding?.verdict === 'refuses' && finding.cause !== 'bound-wrong-infinity',
  );
  if (!reading.ok) return errors.length ? undefined : `it refuses (${reading.message}), but there is no error`;
  if (refusal) return `it accepts, but there is the error ${refusal.finding?.cause}: ${refusal.message}`;
  // Defaults, and which bound or type wins, follow the reader, so a warning on those excuses no difference.
  if (errors.length || problems.some(({ finding }) => finding?.verdict === 'misreads' && finding.cause in CONSTRUCTS))
    return undefined;
  return modelDifference(modelToJson(fileOf(document)), reading.model, solver);
}

/** Why LP Lens should have said something of what a solver's earlier release does, or nothing if it has no cause to. */
export function earlierDisagreement(bytes: Uint8Array, solver: SolverName, reading: Reading): string | undefined {
  const { document, problems } = checked(bytes, solver);
  // What the newest release refuses or misreads must be changed anyway.
  if (problems.some(({ severity, finding }) => severity === 'error' || finding?.verdict)) return undefined;
  const warning = problems.find(({ finding }) => finding?.isEarlierRelease);
  const fault = reading.ok
    ? modelDifference(modelToJson(fileOf(document)), reading.model, solver)
    : `it refuses (${reading.message})`;
  if (warning) return fault ? undefined : `it reads the file, but there is the warning ${warning.finding?.cause}`;
  return fault && `${fault}, but there is no warning`;
}

/** The first error in a file that a solver wrote, and reads back. */
export function falseErrorIn(bytes: Uint8Array): string | undefined {
  return checked(bytes).problems.find(({ severity }) => severity === 'error')?.message;
}

function checked(bytes: Uint8Array, forced?: SolverName): { document: LpDocument; problems: Problem[] } {
  const { pieces, form } = decode(bytes);
  const document = new LpDocument(new ChunkedText(pieces), { forced, form });
  return { document, problems: listProblems(Checker.check(document)) };
}

/** The first difference between our model and a reader's, allowing for how each solver stores one. */
export function modelDifference(ours: ModelJson, theirs: ReadModel, solver: SolverName): string | undefined {
  const used = new Set(
    [ours.objective, ...ours.constraints].flatMap(({ terms }) =>
      terms.filter(([, value]) => value).map(([name]) => name),
    ),
  );
  const columns = new Map(theirs.variables.map((variable) => [asciiOf(variable.name), variable]));
  for (const variable of ours.variables) {
    // Solvers drop, or fix at 0, a variable that is in no row.
    if (!used.has(variable.name)) continue;
    const other = columns.get(asciiOf(variable.name));
    if (!other) return `it has no variable ${variable.name}`;
    const [a, b] = [variable, other].map((side) => describeVariable(side, variable, solver, ours.sets.length > 0));
    if (a !== b) return `${variable.name} is ${b} there, and ${a} here`;
  }
  // Each solver rewrites the rows that are not plain in a way of its own, so only the plain ones are looked for.
  const isFree = (row: Omit<ReadRow, 'name'>): boolean =>
    infiniteAsNull(row.lower) === null && infiniteAsNull(row.upper) === null;
  const rows = ours.constraints.filter((row) => isPlain(row) && !isFree(row)).map(describeRow);
  const theirRows = theirs.constraints.filter((row) => !isFree(row)).map(describeRow);
  const known = new Set(theirRows);
  const missing = rows.find((row) => !known.has(row));
  if (missing) return `it has no row ${missing.slice(0, 200)}`;
  if (hasExtras(ours)) return senseDifference(ours, theirs);
  if (rows.length !== theirRows.length) return `it has ${theirRows.length} rows, not ${rows.length}`;
  return objectiveDifference(ours, theirs);
}

/** What `modelDifference` leaves out of a model with sets, indicators or quadratic terms, as far as readers show it. */
export function extrasDifference(ours: ModelJson, theirs: ReadModel): string | undefined {
  if (!hasExtras(ours) || ours.objectives || ours.otherStatements) return undefined;
  const known = new Set(ours.variables.map(({ name }) => asciiOf(name)));
  const inUse = [theirs.objective, ...theirs.constraints].flatMap(({ terms }) => terms.map(([name]) => asciiOf(name)));
  // SCIP gives an indicator a slack variable, and a quadratic objective a variable and a row.
  const invented = inUse.find(
    (name) => !known.has(name) && !name.startsWith('indslack_') && !SCIP_OBJECTIVE.test(name),
  );
  if (invented !== undefined) return `it has a variable ${invented}`;
  const special = ours.constraints.filter((row) => row.quadratic ?? row.indicator).length + ours.sets.length;
  const extras = special + Number(ours.objective.quadratic !== undefined);
  if (theirs.extras < extras)
    return `it has ${theirs.extras} sets, special rows and quadratic objectives, not ${extras}`;
  const products = ({ quadratic = [] }: ReadModel['objective']): string =>
    describeTerms(quadratic.map(([a, b, value]) => [[a, b].sort().join('*'), value]));
  if (inUse.some((name) => SCIP_OBJECTIVE.test(name))) return undefined;
  if (products(ours.objective) !== products(theirs.objective)) return `its products are ${products(theirs.objective)}`;
  return objectiveDifference(ours, theirs);
}

function hasExtras({ objective, objectives, otherStatements, sets, constraints }: ModelJson): boolean {
  return (
    Boolean(objective.quadratic ?? objectives ?? otherStatements) || sets.length > 0 || !constraints.every(isPlain)
  );
}

function isPlain(row: ModelJson['constraints'][number]): boolean {
  return !(row.quadratic ?? row.formula ?? row.indicator ?? row.role);
}

/** An objective without a variable has the same optimum either way. */
function senseDifference({ sense, objective }: ModelJson, theirs: ReadModel): string | undefined {
  const isConstant = !describeTerms(objective.terms) && !objective.quadratic && !objective.formula;
  return isConstant || sense === theirs.sense ? undefined : `it is ${theirs.sense}`;
}

function objectiveDifference(ours: ModelJson, theirs: ReadModel): string | undefined {
  const { terms, offset } = theirs.objective;
  const objective = describeTerms(terms);
  if (objective !== describeTerms(ours.objective.terms)) return `its objective is ${objective.slice(0, 200)}`;
  return round(offset) === round(ours.objective.offset) ? senseDifference(ours, theirs) : `its offset is ${offset}`;
}

type Column = ReadModel['variables'][number];

function describeVariable({ type, lower, upper }: Column, ours: Column, solver: SolverName, hasSets: boolean): string {
  const isSemi = ours.type.startsWith('semi');
  const isWhole = /integer|binary/.test(ours.type);
  // SCIP holds a semi-continuous variable as a constraint, and CBC's export loses some.
  if (isSemi && (solver === 'scip' || solver === 'cbc')) return `up to ${round(upper)}`;
  // CBC's export gives members of sets a large bound, and does not mark a fixed variable as integer.
  if (solver === 'cbc' && hasSets && upper === 1e15) upper = null;
  if (solver === 'cbc' && hasSets && lower === -1e15) lower = null;
  const kind = lower === upper && lower !== null ? 'fixed' : type.replace('binary', 'integer');
  const whole = (value: number | null, to: (value: number) => number): number | null =>
    isWhole && value !== null ? to(value) : value;
  const [low, high] = [whole(lower, Math.ceil), whole(upper, Math.floor)];
  return `${low === high && low !== null ? 'fixed' : kind} [${round(low)}, ${round(high)}]`;
}

function describeRow({ lower, upper, terms }: Omit<ReadRow, 'name'>): string {
  return `${round(lower)} <= ${describeTerms(terms)} <= ${round(upper)}`;
}

function describeTerms(terms: [string, number][]): string {
  const sums = new Map<string, number>();
  for (const [name, value] of terms) sums.set(asciiOf(name), (sums.get(asciiOf(name)) ?? 0) + value);
  return [...sums]
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}*${roundLoosely(value)}`)
    .sort()
    .join(' ');
}

function infiniteAsNull(value: number | null): number | null {
  return value === null || Math.abs(value) >= 1e20 ? null : value;
}

function round(value: number | null): string {
  const finite = infiniteAsNull(value);
  return finite === null ? 'inf' : roundLoosely(finite);
}

/** Exports keep about twelve digits. The odd factor keeps short decimals away from the edge of rounding. */
function roundLoosely(value: number): string {
  return String(Number((value * 1.000000123456789).toPrecision(7)) + 0);
}

/** Solvers report names outside ASCII in encodings of their own, and Xpress undoes its own escapes, such as `@2D`. */
function asciiOf(name: string): string {
  const unescaped = name
    .replace(/^@_/, '')
    .replace(/@([\dA-F]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return unescaped.replace(/[^\0-\x7f]+/g, '?');
}
