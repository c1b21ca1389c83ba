import { checkDocument, firstErrorOf } from '../jobs';
import { LARGEST_MODEL } from '../text/limits';
import { loadSolver } from '../solve/node/solver';
import type { ReformulationId } from '../edits/reformulate/reformulation';
import { compareFormulations, comparisonText } from '../solve/compare';
import type { CommonOptions, ExitStatus } from './command';
import { openModel } from './input';
import { write, writeJson } from './output';
import { refuse, statusOf } from './problems';
import { withProgress } from './solve';

export async function run(
  path: string,
  options: CommonOptions & { apply: ReformulationId[]; timeLimit: number },
): Promise<ExitStatus> {
  const input = await openModel(path, options, LARGEST_MODEL);
  const checker = checkDocument(input);
  const { document } = checker;
  const solver = await loadSolver();
  const comparison = withProgress(options.timeLimit, (solveOptions) =>
    compareFormulations(solver, document, options.apply, solveOptions),
  );
  if ('obstacles' in comparison) return refuse(input, comparison.obstacles);
  await (options.format === 'json' ? writeJson(comparison) : write([comparisonText(comparison)]));
  return statusOf(input, firstErrorOf(checker));
}
