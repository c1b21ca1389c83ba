import { diffModels, type ModelDiff } from '../analysis/diff';
import type { Obstacle } from '../checks/unclear';
import { doubtsOf, type Doubt } from './doubts';
import type { Input } from './input';
import { readModel } from './read';

/** The two may be in different formats. `unclear` is the first of them whose mistakes leave its model in doubt. */
export function diff<T extends Input>(
  old: T,
  current: T,
): (ModelDiff & { doubts: [old: Doubt[], current: Doubt[]] }) | { unclear: T; obstacles: Obstacle[] } {
  const before = readModel(old);
  if (before.mistakes.length) return { unclear: old, obstacles: before.mistakes };
  const after = readModel(current);
  if (after.mistakes.length) return { unclear: current, obstacles: after.mistakes };
  return { ...diffModels(before, after), doubts: [doubtsOf(before), doubtsOf(after)] };
}
