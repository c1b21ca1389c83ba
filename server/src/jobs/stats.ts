import { statisticsOf, type Statistics } from '../analysis/statistics';
import type { Obstacle } from '../checks/unclear';
import type { DialectName } from '../dialects/dialect';
import { doubtsOf, type Doubt } from './doubts';
import type { Input } from './input';
import { readModel } from './read';

export type Stats = { format: 'lp' | 'mps'; dialect: DialectName } & Statistics;

export interface StatsResult {
  stats: Stats;
  /** With one, the figures are those of what could be read. */
  firstMistake: Obstacle | undefined;
  doubts: Doubt[];
}

/** A file that is known to be cut off has no figures. */
export function stats(input: Input): StatsResult | { obstacles: Obstacle[] } {
  const file = readModel(input);
  const { format, dialect, model, mistakes, isCutOff } = file;
  if (isCutOff) return { obstacles: mistakes };
  return {
    stats: { format, dialect: dialect.name, ...statisticsOf(model) },
    firstMistake: mistakes.at(0),
    doubts: doubtsOf(file),
  };
}
