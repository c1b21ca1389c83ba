import type { Checker } from '../checks/checker';
import { portabilityChecker, portabilityOf, type Portability } from '../checks/portability';
import { listProblems, type Problem, type ProblemOptions } from '../checks/problems';
import { DIALECTS } from '../dialects';
import { SOLVER_NAMES, type DialectName } from '../dialects/dialect';
import { readMps } from '../formats/mps/read';
import { finish } from '../text/work';
import type { Input } from './input';
import { checkDocument, firstErrorIn, firstErrorOf, formatOf } from './read';

export interface Checked {
  dialect: DialectName;
  problems: Problem[];
}

/** `known` is a checker that has been through the same LP text already. */
export function check(input: Input, options: ProblemOptions, known?: Checker): Checked {
  if (formatOf(input) === 'mps') {
    const file = finish(readMps(input.text, input.options, options.limit), input.onProgress);
    return { dialect: file.dialect.name, problems: file.problems(options) };
  }
  const checker = checkDocument(input, known);
  return { dialect: checker.document.dialect.name, problems: listProblems(checker, options) };
}

export function portability(input: Input): { solvers: Portability[]; firstError: Problem | undefined } {
  if (formatOf(input) === 'mps') {
    const targets = SOLVER_NAMES.map((name) => DIALECTS[name]);
    const file = finish(readMps(input.text, { ...input.options, targets }), input.onProgress);
    return { solvers: file.portability(), firstError: firstErrorIn(file.problems({ limit: 1 })) };
  }
  const checker = checkDocument(input, portabilityChecker(input));
  return { solvers: portabilityOf(checker), firstError: firstErrorOf(checker) };
}
