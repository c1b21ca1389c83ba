import { checkDocument, firstErrorOf } from '../jobs';
import { LARGEST_MODEL } from '../text/limits';
import { modelToJson } from '../document/json';
import { buildModel } from '../document/object-model';
import type { CommonOptions, ExitStatus } from './command';
import { openModel } from './input';
import { writeJson } from './output';
import { statusOf } from './problems';

export async function run(path: string, options: CommonOptions): Promise<ExitStatus> {
  const input = await openModel(path, options, LARGEST_MODEL);
  const checker = checkDocument(input);
  const { document } = checker;
  await writeJson(modelToJson(document, buildModel(document)));
  return statusOf(input, firstErrorOf(checker));
}
