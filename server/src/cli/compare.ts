import { loadSolver } from '../lsp/node/solver';
import type { ReformulationId } from '../reformulate/reformulation';
import { compareFormulations, comparisonText } from '../solve/compare';
import type { CommonOptions, ExitStatus } from './command';
import { check, readModel } from './input';
import { write, writeJson } from './output';
import { refuse, statusOf } from './problems';
import { withProgress } from './solve';

export async function run(
  path: string,
  options: CommonOptions & { apply: ReformulationId[]; timeLimit: number },
): Promise<ExitStatus> {
  const input = await readModel(path, options);
  const checker = check(input);
  const solver = await loadSolver();
  const comparison = withProgress(options.timeLimit, (solveOptions) =>
    compareFormulations(solver, input.document, options.apply, solveOptions),
  );
  if ('obstacles' in comparison) return refuse(input, comparison.obstacles);
  await (options.format === 'json' ? writeJson(comparison) : write([comparisonText(comparison)]));
  return statusOf(input, checker);
}
