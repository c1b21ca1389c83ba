// Converts models, has a real solver read and solve each result, and holds that against the original.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LpDocument } from '../../server/src/document/document';
import type { ModelJson } from '../../server/src/formats/json';
import { extrasDifference, modelDifference } from '../compare';
import { solveWith, type Solver } from '../readers';
import type { Outcome, ReadModel, Reading } from '../readers/reading';
import { evened, negated, renamedModel } from './evened';
import { convert, type WholeConversion } from './whole';

/** `--to SOLVER`, `--to mps` and `--to mps --for SOLVER`. */
export const ROUTES = ['lp', 'mps', 'mps-for'] as const;
export type Route = (typeof ROUTES)[number];

export interface Original {
  name: string;
  document: LpDocument;
  outcome: Outcome;
}

/**
 * `right` is the same model and the same optimum; `unsolved` the same model, where one side gave no optimum to compare.
 * `refused` is by LP Lens. `warned` is a warning that the reader bore out; one that it did not is `wrong`.
 */
export const RESULTS = ['right', 'unsolved', 'refused', 'warned', 'wrong'] as const;

export interface Trial {
  name: string;
  result: (typeof RESULTS)[number];
  reason?: string;
}

/** The solvers' own tolerances leave about this much of an optimum open, and more where rows are quadratic. */
const TOLERANCE = 1e-5;
const QUADRATIC_TOLERANCE = 2e-4;

/** The trials of each route, in the order of `originals`. `folder` is emptied, and then holds the converted files. */
export function tryConversions(originals: Original[], solver: Solver, folder: string): Record<Route, Trial[]> {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  // Two routes often give the same text, which is then read once.
  const paths = new Map<string, string>();
  const conversions = ROUTES.map((route) =>
    originals.map(({ name, document }) => {
      const conversion = convertBy(route, document, solver);
      const text = conversion.lines.join('');
      const path = join(folder, `${name}.${route === 'mps-for' ? 'for.mps' : route}`);
      if (text && !paths.has(text)) {
        paths.set(text, path);
        writeFileSync(path, text);
      }
      return { conversion, path: paths.get(text) };
    }),
  );
  const files = [...paths.values()];
  const readings = new Map(solveWith(solver, files).readings.map((reading, i) => [files[i], reading]));
  const [lp, mps, mpsFor] = conversions.map((each) =>
    each.map(({ conversion, path = '' }, i): Trial => {
      const reading = readings.get(path);
      return {
        name: originals[i].name,
        ...(reading ? judge(originals[i], conversion, solver, reading) : { result: 'refused' }),
      };
    }),
  );
  // A warning that `--for` mends must not be followed by a refusal.
  conversions[1].forEach(({ conversion }, i) => {
    if (mpsFor[i].result === 'refused' && conversion.notes.some(({ mendedFor }) => mendedFor.includes(solver)))
      mps[i] = { ...mps[i], result: 'wrong', reason: 'we say that --for mends it, but that is refused' };
  });
  return { lp, mps, 'mps-for': mpsFor };
}

export function convertBy(route: Route, document: LpDocument, solver: Solver): WholeConversion {
  return convert(document, route === 'lp' ? solver : 'mps', route === 'mps-for' ? solver : undefined);
}

export function judge(
  original: Original,
  conversion: WholeConversion,
  solver: Solver,
  reading: Reading,
): Omit<Trial, 'name'> {
  const said = new Set(conversion.notes.filter(({ solvers }) => solvers.includes(solver)).map(({ kind }) => kind));
  const wrong = (reason: string): Omit<Trial, 'name'> => ({ result: 'wrong', reason });
  if (!reading.ok) return said.has('refuses') ? { result: 'warned' } : wrong(`it refuses the file: ${reading.message}`);
  const model = renamedModel(original.document, conversion.renamed);
  const difference = differenceOf(said.has('negated') ? negated(model) : model, reading.model, solver);
  const { outcome = { unsolved: 'it was not asked to solve' } } = reading;
  // A reader may get through what it does not know, and crash on the result.
  if (said.has('refuses'))
    return 'unsolved' in outcome && outcome.unsolved === 'crash'
      ? { result: 'warned' }
      : wrong('we say that it refuses the file, but it does not');
  const miss = missOf(original.outcome, outcome, said.has('negated') ? -1 : 1, model);
  if (said.has('misreads')) {
    const isBorneOut = Boolean(difference ?? miss) || model.sense !== reading.model.sense || mayHideMisreading(model);
    return isBorneOut ? { result: 'warned' } : wrong('we say that it misreads the file, but it does not');
  }
  if (difference) return wrong(difference);
  if (said.has('doubts'))
    return { result: 'warned', reason: miss ?? ('unsolved' in outcome ? outcome.unsolved : undefined) };
  if (miss) return wrong(miss);
  const unsolved = [outcome, original.outcome].find((each) => 'unsolved' in each);
  return unsolved ? { result: 'unsolved', reason: unsolved.unsolved } : { result: 'right' };
}

function differenceOf(model: ModelJson, read: ReadModel, solver: Solver): string | undefined {
  const ours = evened(model, model);
  const theirs = evened(solver === 'lp_solve' ? withDigitsOf(model, read) : withRanges(read), model);
  return modelDifference(ours, theirs, solver) ?? extrasDifference(ours, theirs);
}

function missOf(wanted: Outcome, found: Outcome, sign: number, { constraints }: ModelJson): string | undefined {
  if ('unsolved' in wanted || 'unsolved' in found) return undefined;
  const optimum = wanted.optimum === null ? null : sign * wanted.optimum;
  const tolerance = constraints.some(({ quadratic }) => quadratic) ? QUADRATIC_TOLERANCE : TOLERANCE;
  const isSame =
    optimum === null || found.optimum === null
      ? optimum === found.optimum
      : Math.abs(optimum - found.optimum) <= tolerance * Math.max(10, Math.abs(optimum));
  return isSame ? undefined : `its optimum is ${found.optimum ?? 'none'}, not ${optimum ?? 'none'}`;
}

/**
 * A reading gives every side from 1e20 as infinite. It also shows what some solvers lose only as they solve: a tiny
 * term, or the 0 of a semi-continuous variable whose range is negative.
 */
function mayHideMisreading({ variables, constraints }: ModelJson): boolean {
  return (
    [...variables, ...constraints].some(({ lower, upper }) => Math.max(-(lower ?? 0), upper ?? 0) >= 1e20) ||
    variables.some(({ type, upper }) => type.startsWith('semi') && (upper ?? 0) < 0) ||
    constraints.some(({ terms }) => terms.some(([, value]) => value && Math.abs(value) <= 1e-12))
  );
}

/** Gurobi holds a range from an MPS file as an equation with a bounded slack. */
function withRanges(model: ReadModel): ReadModel {
  const isSlack = (name: string): boolean => name.startsWith('MPS_Rg');
  const widths = new Map(model.variables.map(({ name, upper }) => [name, upper ?? Infinity]));
  const constraints = model.constraints.map((row) => {
    const slack = row.terms.find(([name]) => isSlack(name));
    if (!slack || row.lower === null) return row;
    const sides = [row.lower, row.lower - slack[1] * (widths.get(slack[0]) ?? 0)];
    const terms = row.terms.filter((term) => term !== slack);
    return { ...row, lower: Math.min(...sides), upper: Math.max(...sides), terms };
  });
  return { ...model, constraints, variables: model.variables.filter(({ name }) => !isSlack(name)) };
}

/** lp_solve's export cuts a number to twelve characters. One that is ours to within that cut is taken as ours. */
function withDigitsOf(ours: ModelJson, theirs: ReadModel): ReadModel {
  const near = (value: number, exact: number): number =>
    Math.abs(value - exact) <= 5e-6 * Math.abs(exact) ? exact : value;
  const restored = <R extends Pick<ReadModel['objective'], 'terms'>>(row: R, original?: Pick<R, 'terms'>): R => {
    const exact = new Map(original?.terms);
    return { ...row, terms: row.terms.map(([name, value]) => [name, near(value, exact.get(name) ?? 0)]) };
  };
  return {
    ...theirs,
    objective: restored(theirs.objective, ours.objective),
    constraints: theirs.constraints.map((row, i) => restored(row, ours.constraints.at(i))),
  };
}
