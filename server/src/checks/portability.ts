// Which solvers can read a document.
import { DIALECTS } from '../dialects';
import { SOLVER_NAMES, type SolverName } from '../dialects/dialect';
import { LpDocument } from '../document/document';
import { Checker } from './checker';
import type { Finding } from './finding';
import { DEFAULT_LIMIT, selectFindings, toProblem, type Problem } from './problems';

export interface Portability {
  dialect: SolverName;
  verdict: 'reads' | 'misreads' | 'refuses' | 'unknown';
  problems: Problem[];
}

/** A checker for the same text with every solver as a target. It has all its work still to do. */
export function portabilityChecker({ text, options }: Pick<LpDocument, 'text' | 'options'>): Checker {
  return new Checker(new LpDocument(text, { ...options, targets: SOLVER_NAMES.map((name) => DIALECTS[name]) }));
}

/** `checker` is a finished `portabilityChecker`. */
export function portabilityOf(checker: Checker): Portability[] {
  const { document } = checker;
  const selected = selectFindings(
    checker,
    DEFAULT_LIMIT,
    ({ variety }) => variety !== 'untidy',
    ({ verdict, isEarlierRelease = false }) => verdict !== undefined || isEarlierRelease,
  );
  return SOLVER_NAMES.map((dialect) => {
    const all = selected.filter(({ finding }) => (finding.target ?? document.dialect).name === dialect);
    const last = all.findIndex(({ finding }) => stopsReader(document, finding));
    const own = last < 0 ? all : all.slice(0, last + 1);
    const verdicts = own.flatMap(({ finding }) => finding.verdict ?? []);
    const known = verdicts.includes('refuses') ? 'refuses' : verdicts.length ? 'misreads' : 'reads';
    return {
      dialect,
      verdict: document.detection.otherLanguage ? 'unknown' : known,
      problems: own.map(({ finding, rest }) => toProblem(finding, rest)),
    };
  });
}

/** A reader that takes a name for `End` never meets what it would refuse further down. */
function stopsReader({ text, dialect }: LpDocument, finding: Finding): boolean {
  const { verdict, cause, target = dialect } = finding;
  return (
    verdict === 'misreads' && cause.includes('keyword') && !target.splitsAtBlanks && /^end$/i.test(text.read(finding))
  );
}
