import { statisticsOf, type Statistics } from '../analysis/statistics';
import type { Obstacle } from '../checks/unclear';
import type { DialectName } from '../dialects/dialect';
import type { Input } from './input';
import { readModel } from './read';

export type Stats = { format: 'lp' | 'mps'; dialect: DialectName } & Statistics;

/** With a mistake, the figures are those of what could be read. A file that is cut off has none. */
export function stats(input: Input): { stats: Stats; firstMistake: Obstacle | undefined } | { obstacles: Obstacle[] } {
  const { format, dialect, model, mistakes, isCutOff } = readModel(input);
  if (isCutOff) return { obstacles: mistakes };
  return { stats: { format, dialect: dialect.name, ...statisticsOf(model) }, firstMistake: mistakes.at(0) };
}
