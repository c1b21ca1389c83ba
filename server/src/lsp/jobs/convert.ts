import type { SolverName } from '../../dialects/dialect';
import { joinBatches } from '../../formats/bytes';
import type { ConversionTarget } from '../../formats/convert';
import * as jobs from '../../jobs';
import type { ResultOf } from '../protocol';
import type { Context } from './context';
import { obstacleReport } from './reports';

export function convert(
  { input }: Context,
  { target, solver }: { target: ConversionTarget; solver?: SolverName },
): ResultOf<'lpLens/convert'> {
  const { file, result } = jobs.convert(input, target, solver);
  return 'obstacles' in result
    ? obstacleReport(file, result.obstacles, result.total)
    : { text: joinBatches(result.batches), renamedCount: result.renamed.count, notes: result.notes };
}
