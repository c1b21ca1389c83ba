// Which solvers can read a document.
import { DIALECTS } from '../dialects';
import { SOLVER_NAMES, type SolverName } from '../dialects/dialect';
import { LpDocument } from '../model/document';
import { Checker } from './checker';
import { DEFAULT_LIMIT, selectFindings, toProblem, type Problem } from './problems';

export interface Portability {
  dialect: SolverName;
  verdict: 'reads' | 'misreads' | 'refuses' | 'unknown';
  problems: Problem[];
}

/** A checker for the same text with every solver as a target. It has all its work still to do. */
export function portabilityChecker({ text, options }: LpDocument): Checker {
  return new Checker(new LpDocument(text, { ...options, targets: SOLVER_NAMES.map((name) => DIALECTS[name]) }));
}

/** `checker` is a finished `portabilityChecker`. */
export function portabilityOf(checker: Checker): Portability[] {
  const { document } = checker;
  const selected = selectFindings(
    checker,
    DEFAULT_LIMIT,
    (kind) => !kind.includes(' untidy'),
    ({ verdict }) => verdict !== undefined,
  );
  return SOLVER_NAMES.map((dialect) => {
    const own = selected.filter(({ finding }) => (finding.target ?? document.dialect).name === dialect);
    const verdicts = own.map(({ finding }) => finding.verdict);
    const known = verdicts.includes('refuses') ? 'refuses' : verdicts.length ? 'misreads' : 'reads';
    return {
      dialect,
      verdict: document.detection.otherLanguage ? 'unknown' : known,
      problems: own.map(({ finding, rest }) => toProblem(finding, rest)),
    };
  });
}
