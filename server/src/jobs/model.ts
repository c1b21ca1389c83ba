import type { Obstacle } from '../checks/unclear';
import type { Batch } from '../formats/bytes';
import { writeModelJson } from '../formats/json';
import type { Input } from './input';
import { readChecked, type CheckedFile } from './read';

/** The text of the model's JSON, made as it is asked for. A file that is cut off would pass for a smaller model. */
export function model(input: Input): {
  file: CheckedFile;
  result: { batches: Iterable<Batch> } | { obstacles: Obstacle[] };
} {
  const file = readChecked(input);
  return { file, result: file.isCutOff ? { obstacles: file.mistakes.slice(0, 1) } : { batches: writeModelJson(file) } };
}
