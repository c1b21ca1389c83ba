import { modelToJson } from '../model/json';
import { buildModel } from '../model/model';
import type { CommonOptions, ExitStatus } from './command';
import { check, readModel } from './input';
import { writeJson } from './output';
import { statusOf } from './problems';

export async function run(path: string, options: CommonOptions): Promise<ExitStatus> {
  const input = await readModel(path, options);
  const checker = check(input);
  await writeJson(modelToJson(input.document, buildModel(input.document)));
  return statusOf(input, checker);
}
