// Holds LP Lens's reading of a file, in a solver's dialect, against that solver's record.
import { DIALECTS } from '../../server/src/dialects';
import { SOLVER_NAMES, type DialectName, type SolverName } from '../../server/src/dialects/dialect';
import { treatmentOf, type CaseName } from '../../server/src/dialects/mps/cases';
import { readMps, type MpsFile } from '../../server/src/formats/mps/read';
import type { Model } from '../../server/src/model/model';
import { solve } from '../../server/src/solve';
import type { Solver } from '../../server/src/solve/highs';
import { ChunkedText } from '../../server/src/text/chunked-text';
import { decode } from '../../server/src/text/decode';
import { finish } from '../../server/src/text/work';
import { asReading, digestOf, hasSemi } from './digest';
import { MPS_PROBES } from './files';
import type { MpsRecord } from './records';

/** Cases after which the model that is fetched from a solver is not the one that it holds. Its optimum still counts. */
const UNFETCHABLE: Partial<Record<SolverName, CaseName[]>> = {
  // Two columns of one name cannot be told apart.
  cplex: ['split-column'],
  gurobi: ['split-column'],
  cbc: ['split-column', 'set-of-pairs'],
  // It writes its model back in the free form.
  lp_solve: ['blank-in-name'],
};

export function readProbe(name: string, dialect: DialectName): MpsFile {
  return readBytes(Buffer.from(MPS_PROBES[name]), dialect);
}

export function readBytes(bytes: Uint8Array, dialect: DialectName): MpsFile {
  const { pieces, form } = decode(bytes);
  const targets = SOLVER_NAMES.map((solver) => DIALECTS[solver]);
  return finish(readMps(new ChunkedText(pieces), { forced: dialect, form, targets }));
}

/** The cases of the file after which the model cannot follow `solver`. */
export function garbledIn({ cases }: MpsFile, solver: SolverName): CaseName[] {
  return cases.filter((name) => {
    const treatment = treatmentOf(solver, name);
    return typeof treatment === 'object' && treatment.meaning === 'garbled';
  });
}

/** What is wrong with our verdict, or with our model where it claims to be the solver's. */
export function mpsDisagreement(
  highs: Solver,
  solver: SolverName,
  file: MpsFile,
  record: MpsRecord,
): string | undefined {
  const verdict = file.portability().find(({ dialect }) => dialect === solver)?.verdict;
  if (verdict === 'unknown') return undefined;
  if (record === 'refused' || verdict === 'refuses')
    return (record === 'refused') === (verdict === 'refuses')
      ? undefined
      : `we say it ${verdict}: ${JSON.stringify(record)}`;
  return garbledIn(file, solver).length ? undefined : modelDisagreement(highs, solver, file, record);
}

export function modelDisagreement(
  highs: Solver,
  solver: SolverName,
  file: MpsFile,
  record: Exclude<MpsRecord, 'refused'>,
): string | undefined {
  const { model } = file;
  if (isSeenWhole(model, solver) && !UNFETCHABLE[solver]?.some((each) => file.cases.includes(each))) {
    const whole = digestOf(asReading(model));
    // lp_solve does not write back a column that has no entry and no bound.
    const digest = solver === 'lp_solve' ? whole.replace(/ \[0,\]( 0)+;/g, '') : whole;
    if (digest !== record.model) return `we read ${digest}, and it ${record.model}`;
    if (!model.sets.count && !model.objectives.products.owners.length && !hasSemi(model)) return undefined;
  }
  const outcome = solve(highs, { ...file, mistakes: [] }, { timeLimit: 10 });
  if ('obstacles' in outcome || record.optimum === undefined) return undefined;
  const optimum = outcome.status === 'optimal' ? (outcome.objective ?? NaN) : null;
  const isSame =
    optimum === null || record.optimum === null
      ? optimum === record.optimum
      : Math.abs(optimum - record.optimum) < 1e-3;
  return isSame ? undefined : `our optimum is ${optimum}, and its ${record.optimum}`;
}

/** Whether the solver holds the model's linear part as it is, with no rows or columns moved or added. */
function isSeenWhole(model: Model, solver: SolverName): boolean {
  const { rows, objectives, others } = model;
  if (rows.products.owners.length || rows.conditions.owners.length || others.length) return false;
  if (solver === 'cplex') return rows.roles.every((role) => role === 0);
  if (solver === 'scip' && objectives.products.owners.length) return false;
  return !(solver === 'scip' || solver === 'cbc') || !hasSemi(model);
}
