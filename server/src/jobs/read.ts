// How a job comes by its model, whatever the format.
import { Checker } from '../checks/checker';
import { listProblems, type Problem } from '../checks/problems';
import { rehearseFor } from '../checks/rehearsal';
import { LpDocument } from '../document/document';
import type { ModelFile } from '../formats/file';
import { fileOf, streamLp } from '../formats/lp/read';
import { formatByContent } from '../formats/mps/detect';
import { readMps } from '../formats/mps/read';
import { finish } from '../text/work';
import type { Input } from './input';

/** For a job that does its work even on a file with errors, and then names the first. */
export interface CheckedFile extends ModelFile {
  firstError: Problem | undefined;
}

/** By the content, and only where that does not tell, by the name. */
export function formatOf({ text, path = '' }: Pick<Input, 'text' | 'path'>): 'lp' | 'mps' {
  return formatByContent(text) ?? (/\.mps(\.gz)?$/i.test(path) ? 'mps' : 'lp');
}

/** What the text looks like, if it is no model in any format that is read. */
export function otherLanguageOf(input: Input): string | undefined {
  return formatOf(input) === 'mps' ? undefined : new LpDocument(input.text, input.options).detection.otherLanguage;
}

/** The quickest way, which looks for no problem but the mistakes that leave the model in doubt. */
export function readModel(input: Input): ModelFile {
  const { text, options, onProgress } = input;
  return finish(formatOf(input) === 'mps' ? readMps(text, options) : streamLp(text, options), onProgress);
}

export function readChecked(input: Input): CheckedFile {
  if (formatOf(input) === 'mps') {
    const file = finish(readMps(input.text, input.options), input.onProgress);
    return { ...file, firstError: firstErrorIn(file.problems({ limit: 1 })) };
  }
  const checker = checkDocument(input);
  return { ...fileOf(checker.document), firstError: firstErrorOf(checker) };
}

/** Finishes a checker of LP text. */
export function checkDocument(
  { text, options, onProgress }: Input,
  checker = new Checker(new LpDocument(text, options)),
): Checker {
  rehearseFor(text.length);
  while (checker.advance()) onProgress?.(checker.progress);
  return checker;
}

export function firstErrorOf(checker: Checker): Problem | undefined {
  return firstErrorIn(listProblems(checker, { limit: 1 }));
}

export function firstErrorIn(problems: readonly Problem[]): Problem | undefined {
  return problems.find(({ severity }) => severity === 'error');
}
