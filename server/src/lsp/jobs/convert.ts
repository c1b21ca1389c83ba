import type { SolverName } from '../../dialects/dialect';
import { convert as convertDocument, type ConversionTarget } from '../../formats/convert';
import type { ResultOf } from '../protocol';
import type { Context } from './context';
import { obstacleReport } from './reports';

export function convert(
  { document }: Context,
  { target, solver }: { target: ConversionTarget; solver?: SolverName },
): ResultOf<'lpLens/convert'> {
  const { lines, obstacles, renamed, notes } = convertDocument(document.ready(), target, solver);
  return obstacles.length
    ? obstacleReport(document, obstacles)
    : { text: lines.join(''), renamedCount: renamed.length, notes };
}
