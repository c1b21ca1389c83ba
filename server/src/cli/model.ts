import { doubtsOf, model } from '../jobs';
import type { CommonOptions, ExitStatus } from './command';
import { openModel } from './input';
import { refuse, reportDoubts, statusOf } from './problems';
import { deliverBatches } from './save';

export async function run(path: string, options: CommonOptions): Promise<ExitStatus> {
  const input = await openModel(path, options);
  const { file, result } = model(input);
  if ('obstacles' in result) return refuse(input, result.obstacles);
  await deliverBatches(undefined, result.batches);
  reportDoubts(input, doubtsOf(file));
  return statusOf(input, file.firstError);
}
