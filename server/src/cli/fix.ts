import type { Checker } from '../checks/checker';
import { fixSafely, isInOtherLanguage, type Fixed } from '../features/fixes/safely';
import type { Input } from './input';
import { warn } from './output';
import { save } from './save';

/** Saves the file with its safe fixes, and gives the checker of what it then holds. */
export async function fixFile(input: Input, original: Checker): Promise<{ checker: Checker; fixed: Fixed[] }> {
  if (isInOtherLanguage(input.document))
    warn(
      `${input.path} was not fixed: it is in the other LP language than ${input.document.dialect.title} reads. Use convert.`,
    );
  const result = fixSafely(original);
  if (result.fixed.length) await save(input, result.checker.document.text);
  return result;
}
