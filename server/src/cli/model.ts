import { model } from '../jobs';
import type { CommonOptions, ExitStatus } from './command';
import { openModel } from './input';
import { statusOf } from './problems';
import { deliverBatches } from './save';

export async function run(path: string, options: CommonOptions): Promise<ExitStatus> {
  const input = await openModel(path, options);
  const { file, batches } = model(input);
  await deliverBatches(undefined, batches);
  return statusOf(input, file.firstError);
}
