import type { Checker } from '../checks/checker';
import { fixSafely, type Fixed } from '../features/fixes/safely';
import type { Input } from './input';
import { save } from './save';

/** Saves the file with its safe fixes, and gives the checker of what it then holds. */
export async function fixFile(input: Input, original: Checker): Promise<{ checker: Checker; fixed: Fixed[] }> {
  const result = fixSafely(original);
  if (result.fixed.length) await save(input, result.checker.document.text);
  return result;
}
