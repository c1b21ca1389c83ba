import { portabilityChecker, portabilityOf, type Portability } from '../checks/portability';
import { listProblems, type Problem, type ProblemOptions } from '../checks/problems';
import type { DialectName } from '../dialects/dialect';
import type { Input } from './input';
import { checkDocument, firstErrorOf } from './read';

export interface Checked {
  format: 'lp' | 'mps';
  dialect: DialectName;
  problems: Problem[];
}

export function check(input: Input, options: ProblemOptions): Checked {
  const checker = checkDocument(input);
  return { format: 'lp', dialect: checker.document.dialect.name, problems: listProblems(checker, options) };
}

export function portability(input: Input): { solvers: Portability[]; firstError: Problem | undefined } {
  const checker = checkDocument(input, portabilityChecker(input));
  return { solvers: portabilityOf(checker), firstError: firstErrorOf(checker) };
}
