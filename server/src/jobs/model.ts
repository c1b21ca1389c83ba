import type { Batch } from '../formats/bytes';
import { writeModelJson } from '../formats/json';
import type { Input } from './input';
import { readChecked, type CheckedFile } from './read';

/** The text of the model's JSON, which is made as it is asked for. */
export function model(input: Input): { file: CheckedFile; batches: Iterable<Batch> } {
  const file = readChecked(input);
  return { file, batches: writeModelJson(file) };
}
