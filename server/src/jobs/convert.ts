import type { SolverName } from '../dialects/dialect';
import { convertFile, type Conversion, type ConversionTarget, type Refusal } from '../formats/convert';
import type { Input } from './input';
import { readChecked, type CheckedFile } from './read';

/** `solver` is whom an MPS file is for. Without one, it is for as many as can read it. */
export function convert(
  input: Input,
  target: ConversionTarget,
  solver?: SolverName,
): { file: CheckedFile; result: Conversion | Refusal } {
  const file = readChecked(input);
  return { file, result: convertFile(file, target, solver) };
}
