// How a job comes by its model, whatever the format.
import { Checker } from '../checks/checker';
import { listProblems, type Problem } from '../checks/problems';
import { LpDocument } from '../document/document';
import type { ModelFile } from '../formats/file';
import { fileOf, streamLp } from '../formats/lp/read';
import { finish } from '../text/work';
import type { Input } from './input';

/** For a job that does its work even on a file with errors, and then names the first. */
export interface CheckedFile extends ModelFile {
  firstError: Problem | undefined;
}

/** What the text looks like, if it is no model in any format that is read. */
export function otherLanguageOf({ text, options }: Input): string | undefined {
  return new LpDocument(text, options).detection.otherLanguage;
}

/** The quickest way, which looks for no problem but the mistakes that leave the model in doubt. */
export function readModel({ text, options, onProgress }: Input): ModelFile {
  return finish(streamLp(text, options), onProgress);
}

export function readChecked(input: Input): CheckedFile {
  const checker = checkDocument(input);
  return { ...fileOf(checker.document), firstError: firstErrorOf(checker) };
}

/** Finishes a checker of LP text. */
export function checkDocument(
  { text, options, onProgress }: Input,
  checker = new Checker(new LpDocument(text, options)),
): Checker {
  while (checker.advance()) onProgress?.(checker.progress);
  return checker;
}

export function firstErrorOf(checker: Checker): Problem | undefined {
  return listProblems(checker, { limit: 1 }).find(({ severity }) => severity === 'error');
}
