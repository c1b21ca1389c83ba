import type { Diagnostic } from 'vscode-languageserver';
import type { ProblemOptions } from '../../checks/problems';
import * as jobs from '../../jobs';
import { toDiagnostic } from '../conversions';
import type { ResultOf } from '../protocol';
import type { Context } from './context';
import { portabilityReport } from './reports';

export function check({ input }: Context, options: ProblemOptions): Diagnostic[] {
  return jobs.check(input, options).problems.map((problem) => toDiagnostic(input.text, problem));
}

export function portability({ input }: Context): ResultOf<'lpLens/portability'> {
  return portabilityReport(input, jobs.portability(input).solvers);
}
