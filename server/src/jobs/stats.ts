import { statisticsOf, type Statistics } from '../analysis/statistics';
import type { Obstacle } from '../checks/unclear';
import type { DialectName } from '../dialects/dialect';
import type { Input } from './input';
import { readModel } from './read';

export type Stats = { format: 'lp' | 'mps'; dialect: DialectName } & Statistics;

export interface StatsResult {
  stats: Stats;
  /** With one, the figures are those of what could be read. */
  firstMistake: Obstacle | undefined;
  warnings: string[];
}

/** A file that is known to be cut off has no figures. */
export function stats(input: Input): StatsResult | { obstacles: Obstacle[] } {
  const { format, dialect, model, mistakes, isCutOff, lacksEnd, isEmpty } = readModel(input);
  if (isCutOff) return { obstacles: mistakes };
  const warnings = isEmpty
    ? ['the file holds no model']
    : lacksEnd
      ? ['the file has no `End`, so it may be cut off']
      : [];
  return { stats: { format, dialect: dialect.name, ...statisticsOf(model) }, firstMistake: mistakes.at(0), warnings };
}
