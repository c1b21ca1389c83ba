import type { ReformulationId } from '../edits/reformulate/reformulation';
import { compare } from '../jobs';
import { comparisonText } from '../solve/compare';
import { loadSolver } from '../solve/node/solver';
import type { CommonOptions, ExitStatus } from './command';
import { write, writeJson } from './output';
import { refuse, statusOf } from './problems';
import { withProgress } from './solve';
import { openWholeModel } from './whole-input';

export async function run(
  path: string,
  options: CommonOptions & { apply: ReformulationId[]; timeLimit: number },
): Promise<ExitStatus> {
  const input = await openWholeModel(path, options);
  const solver = await loadSolver();
  const result = withProgress(options.timeLimit, (solveOptions) => compare(input, solver, options.apply, solveOptions));
  if ('obstacles' in result) return refuse(input, result.obstacles, result.total);
  const { comparison, firstError } = result;
  await (options.format === 'json' ? writeJson(comparison) : write([comparisonText(comparison)]));
  return statusOf(input, firstError);
}
