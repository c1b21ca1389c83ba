// Whether a result rests on a default that solvers dispute, and what the other readings give.
import { solversOf } from '../dialects';
import { describeDomain, sectionName } from '../checks/declarations';
import type { Dialect, SolverName } from '../dialects/dialect';
import { Section } from '../dialects/headings';
import type { LpDocument } from '../document/document';
import { domainUnder } from '../document/readings';
import { Status } from '../document/variables';
import type { ModelFile } from '../formats/file';
import type { Algebra } from '../model/algebra';
import { hullOf, isSameDomain, isSemi } from '../model/domain';
import type { Model } from '../model/model';
import { variableAt, variablesOf, type Variable } from '../model/views';
import { formatNumber, groupDigits, listOf, listSome, quote, spellOut } from '../text/wording';
import { decide } from './decide';
import type { Solver } from './highs';
import { unsolvable } from './obstacles';

export interface Result {
  /** `unknown` is also for a model that HiGHS cannot be given. */
  status: 'optimal' | 'infeasible' | 'unbounded' | 'limit' | 'unknown';
  objective?: number;
}

/** The result of the model as some solvers read it. */
export interface OtherReading extends Result {
  solvers: SolverName[];
  /** Those that they read otherwise, with the domains that they give them. */
  variables: Pick<Variable, 'name' | 'type' | 'lower' | 'upper'>[];
}

/** Solvers that build one and the same model, and its variables that differ from ours, by their index. */
interface Camp {
  solvers: Dialect[];
  changed: Map<number, Variable>;
}

const MOST_NAMED = 3;
/** Two optima closer than this, relatively, differ by the solver's tolerances alone. */
const TOLERANCE = 1e-7;

/**
 * The readings whose result is not known to equal `own`, and a note that says so. `values` is the optimal solution,
 * if there is one. Only a document keeps the declarations that are to be read in other ways.
 */
export function weighOtherReadings(
  solver: Solver,
  file: ModelFile,
  algebra: Algebra,
  own: Result & { values?: ArrayLike<number> },
  deadline: number,
): { otherReadings: OtherReading[]; note: string } | undefined {
  const { document, model } = file;
  if (!document) return undefined;
  const differing = campsOf(document, model)
    .filter((camp) => !keepsResult(algebra, camp, own))
    .map((camp) => ({ ...camp, ...resultOf(solver, file, algebra, camp, deadline) }))
    .filter((result) => !isSameResult(own, result))
    .sort((a, b) => b.solvers.length - a.solvers.length);
  if (!differing.length) return undefined;
  const otherReadings = differing.map(({ solvers, changed, status, objective }) => ({
    solvers: solvers.map(({ name }) => name as SolverName),
    variables: [...changed.values()].map(({ name, type, lower, upper }) => ({ name, type, lower, upper })),
    status,
    objective,
  }));
  return { otherReadings, note: noteOn(document, model, own, differing) };
}

function campsOf({ dialect, index, tree }: LpDocument, model: Model): Camp[] {
  const disputed: [variable: Variable, id: number][] = [];
  for (const variable of variablesOf(model)) {
    const id = tree.variables.find(variable.name);
    if (index.facts.has(id, Status.Disputed)) disputed.push([variable, id]);
  }
  const camps: Camp[] = [];
  for (const solver of solversOf(dialect)) {
    const changed = new Map<number, Variable>();
    for (const [variable, id] of disputed) {
      const { type, lower, upper } = domainUnder(solver, index.declarationsOf(id), dialect);
      const theirs = { ...variable, type, lower, upper };
      if (!isSameDomain(variable, theirs)) changed.set(variable.index, theirs);
    }
    const ally = camps.find((camp) => isSameChange(camp.changed, changed));
    if (ally) ally.solvers.push(solver);
    else if (changed.size) camps.push({ solvers: [solver], changed });
  }
  return camps;
}

function isSameChange(a: Camp['changed'], b: Camp['changed']): boolean {
  if (a.size !== b.size) return false;
  return [...a].every(([position, variable]) => {
    const other = b.get(position);
    return other !== undefined && isSameDomain(variable, other);
  });
}

/** Saves a solve: narrower domains leave an infeasible model so, and keep an optimum that still fits them. */
function keepsResult({ variables }: Algebra, { changed }: Camp, own: Result & { values?: ArrayLike<number> }): boolean {
  return [...changed].every(([position, theirs]) => {
    const ours = variables[position];
    const [least, greatest] = hullOf(theirs);
    if (isSemi(ours.type) || least < ours.lower || greatest > ours.upper) return false;
    const value = own.status === 'optimal' ? (own.values?.[position] ?? NaN) : NaN;
    return own.status === 'infeasible' || (value >= least && value <= greatest);
  });
}

function resultOf(solver: Solver, file: ModelFile, own: Algebra, { changed }: Camp, deadline: number): Result {
  const theirs = { ...own, variables: own.variables.map((variable, position) => changed.get(position) ?? variable) };
  if (unsolvable(file, theirs).length) return { status: 'unknown' };
  const { status, point } = decide(solver, theirs, { deadline });
  return status === 'optimal' ? { status, objective: point?.objective } : { status };
}

function isSameResult(own: Result, other: Result): boolean {
  if (own.status !== other.status || own.status === 'limit' || own.status === 'unknown') return false;
  const a = own.objective ?? 0;
  const b = other.objective ?? 0;
  return own.status !== 'optimal' || Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(a), Math.abs(b));
}

function noteOn(document: LpDocument, model: Model, own: Result, camps: (Camp & Result)[]): string {
  const positions = new Set(camps.flatMap(({ changed }) => [...changed.keys()]));
  const ours = [...positions].sort((a, b) => a - b).map((position) => variableAt(model, position));
  const isKnown = ({ status }: Result): boolean => status !== 'limit' && status !== 'unknown';
  const rests = isKnown(own) && camps.some(isKnown) ? 'rests' : 'may rest';
  const areUnderInteger = ours.every(({ name }) =>
    document.index
      .declarationsOf(document.tree.variables.find(name))
      .some(({ section }) => section === Section.Integer),
  );
  const subject = areUnderInteger ? `what ${sectionName(document, Section.Integer)} means` : 'how bounds are read';
  const theirs = camps.map((camp) => {
    const titles = camp.solvers.map(({ title }) => title);
    const who =
      titles.length > 1 ? `${spellOut(titles.length)} solvers (${listOf(titles)}) take` : `${titles[0]} takes`;
    return `${who} ${describeAll([...camp.changed.values()])}, which ${outcomeText(camp)}`;
  });
  const advice = areUnderInteger
    ? 'Use General or Binaries to say which you mean.'
    : 'Give each variable one line with both bounds, and one type.';
  return `This result ${rests} on ${subject}, which solvers dispute. It takes ${describeAll(ours)}, but ${theirs.join('; ')}. ${advice}`;
}

/** The first few domains, each with the variables that have it. */
function describeAll(variables: Variable[]): string {
  const clauses: string[] = [];
  let rest = variables;
  while (rest.length && clauses.length < MOST_NAMED) {
    const [first] = rest;
    const alike = rest.filter((variable) => isSameDomain(variable, first));
    const names = alike.slice(0, MOST_NAMED).map(({ name }) => quote(name));
    clauses.push(`${listSome(names, alike.length)} as ${describeDomain(first)}`);
    rest = rest.filter((variable) => !isSameDomain(variable, first));
  }
  return listOf(rest.length ? [...clauses, `${groupDigits(rest.length)} more in a like way`] : clauses);
}

function outcomeText({ status, objective = NaN }: Result): string {
  return {
    optimal: `gives ${formatNumber(objective)}`,
    infeasible: 'makes the model infeasible',
    unbounded: 'makes the model unbounded',
    limit: 'was not solved within the time limit',
    unknown: 'cannot be solved here',
  }[status];
}
