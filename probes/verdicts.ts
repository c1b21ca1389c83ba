// The verdict that `lp-lens portability` gives a file, and the one that a real reader earns.
import { portabilityChecker, portabilityOf, type Portability } from '../server/src/checks/portability';
import { unclearText } from '../server/src/checks/unclear';
import type { SolverName } from '../server/src/dialects/dialect';
import { LpDocument } from '../server/src/document/document';
import { modelToJson, type ModelJson } from '../server/src/formats/json';
import { fileOf } from '../server/src/formats/lp/read';
import { ChunkedText } from '../server/src/text/chunked-text';
import { decode } from '../server/src/text/decode';
import { extrasDifference, modelDifference } from './compare';
import type { ReadModel, Reading } from './readers/reading';

export interface Verdict {
  verdict: Portability['verdict'];
  reason: string;
}

/** One file, checked once for all the solvers. */
export class Judged {
  private readonly portability: Portability[];
  /** Nothing, where a mistake leaves the model in doubt. */
  private readonly model: ModelJson | undefined;

  constructor(bytes: Uint8Array) {
    const { pieces, form } = decode(bytes);
    const checker = portabilityChecker(new LpDocument(new ChunkedText(pieces), { form }));
    while (checker.advance());
    const { document } = checker;
    this.portability = portabilityOf(checker);
    this.model = unclearText(document).length ? undefined : modelToJson(fileOf(document));
  }

  predicted(solver: SolverName): Verdict {
    const [{ verdict, problems }] = this.portability.filter(({ dialect }) => dialect === solver);
    const causes = problems.flatMap(({ finding }) => (finding?.verdict === verdict ? finding.cause : []));
    return { verdict, reason: [...new Set(causes)].join(', ') };
  }

  /** A reader misreads a file if it builds another model than is written, or builds one from a mistake. */
  earned(solver: SolverName, reading: Reading): Verdict {
    if (!reading.ok) return { verdict: 'refuses', reason: reading.message };
    const ours = this.model && withConstantFolded(this.model, reading.model);
    const reason = ours
      ? (modelDifference(ours, reading.model, solver) ?? extrasDifference(ours, reading.model))
      : 'it passes over a mistake';
    return { verdict: reason ? 'misreads' : 'reads', reason: reason ?? '' };
  }

  /** Whether the model is beyond doubt, and the reader builds another. An error is then no false alarm. */
  isMisread(solver: SolverName, reading: Reading): boolean {
    return this.model !== undefined && this.earned(solver, reading).verdict === 'misreads';
  }

  /** Why the verdict is wrong, or nothing if it is right. */
  fault(solver: SolverName, reading: Reading): string | undefined {
    const [predicted, earned] = [this.predicted(solver), this.earned(solver, reading)];
    const shown = ({ verdict, reason }: Verdict): string => (reason ? `${verdict} (${reason})` : verdict);
    return predicted.verdict === earned.verdict ? undefined : `it ${shown(earned)}, but we say it ${shown(predicted)}`;
  }
}

/** Whether the reader took the file, but its Python package could not hand back a name. */
export function isUnknown(reading: Reading): boolean {
  return !reading.ok && reading.message.includes("codec can't decode");
}

/** Gurobi writes the objective's constant as the cost of a variable fixed at 1, and reads that back as a constant. */
function withConstantFolded(ours: ModelJson, theirs: ReadModel): ModelJson {
  const isCarrier = ({ name }: { name: string }): boolean => name === 'Constant';
  const carrier = ours.variables.find(isCarrier);
  if (carrier?.lower !== 1 || carrier.upper !== 1 || theirs.variables.some(isCarrier)) return ours;
  const { terms, offset } = ours.objective;
  const cost = terms.find(([name]) => name === carrier.name)?.[1] ?? 0;
  return {
    ...ours,
    objective: { ...ours.objective, offset: offset + cost, terms: terms.filter(([name]) => name !== carrier.name) },
  };
}
