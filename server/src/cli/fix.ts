import type { Checker } from '../checks/checker';
import { fixSafely, isInOtherLanguage, type Fixed } from '../edits/fixes/safely';
import { checkDocument, formatOf } from '../jobs';
import type { FileInput } from './input';
import { warn } from './output';
import { save } from './save';

/** Saves the file with its safe fixes, and gives what it then holds. */
export async function fixFile(original: FileInput): Promise<{ input: FileInput; fixed: Fixed[]; checker?: Checker }> {
  if (formatOf(original) === 'mps') {
    warn(`${original.path} was not fixed: it is MPS, and the fixes are for LP. To write it afresh, use convert`);
    return { input: original, fixed: [] };
  }
  const checker = checkDocument(original);
  const { document } = checker;
  if (isInOtherLanguage(document))
    warn(
      `${original.path} was not fixed: it is in the other LP language than ${document.dialect.title} reads. Use convert.`,
    );
  const result = fixSafely(checker);
  const { text } = result.checker.document;
  if (result.fixed.length) await save(original, text);
  return { input: { ...original, text }, ...result };
}
