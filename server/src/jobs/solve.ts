import { solve as solveFile, type Outcome, type SolveOptions } from '../solve';
import type { Solver } from '../solve/highs';
import type { Input } from './input';
import { readChecked, type CheckedFile } from './read';

/** The outcome's spans are in the file's text. */
export function solve(input: Input, solver: Solver, options: SolveOptions): { file: CheckedFile; outcome: Outcome } {
  const file = readChecked(input);
  return { file, outcome: solveFile(solver, file, options) };
}
