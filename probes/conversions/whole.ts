// A conversion with all its text and all its new names at hand, as small models allow.
import type { Obstacle } from '../../server/src/checks/unclear';
import type { SolverName } from '../../server/src/dialects/dialect';
import type { LpDocument } from '../../server/src/document/document';
import { joinBatches } from '../../server/src/formats/bytes';
import { convertFile, type ConversionTarget } from '../../server/src/formats/convert';
import type { Renaming } from '../../server/src/formats/convert/draft';
import type { Note } from '../../server/src/formats/convert/notes';
import type { ModelFile } from '../../server/src/formats/file';
import { fileOf } from '../../server/src/formats/lp/read';

export interface WholeConversion {
  /** Each with its line end. Empty if there are obstacles. */
  lines: string[];
  obstacles: Obstacle[];
  renamed: Renaming[];
  notes: Note[];
}

export function convert(
  original: LpDocument | ModelFile,
  target: ConversionTarget,
  solver?: SolverName,
): WholeConversion {
  const result = convertFile('model' in original ? original : fileOf(original), target, solver);
  if ('obstacles' in result) return { lines: [], obstacles: result.obstacles, renamed: [], notes: [] };
  const lines = joinBatches(result.batches).split(/(?<=\n)/);
  return { lines, obstacles: [], renamed: [...result.renamed], notes: result.notes };
}
