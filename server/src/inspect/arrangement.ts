import type { Grouping } from '../analysis/families/family';
import { inSteps } from '../model/steps';
import type { Work } from '../text/work';

/** The rows or the variables in the order of the matrix: by family, and then as in the file. */
export interface Arrangement {
  indexAt: Int32Array;
  positionOf: Int32Array;
  /** The position of each family's first member, and at last how many there are. */
  familyStarts: number[];
}

export function* arrangementOf({ families, familyOf }: Grouping): Work<Arrangement> {
  const familyStarts = [0];
  for (const [family, { count }] of families.entries()) familyStarts.push(familyStarts[family] + count);
  const next = Int32Array.from(familyStarts);
  const indexAt = new Int32Array(familyOf.length);
  const positionOf = new Int32Array(familyOf.length);
  yield* inSteps(familyOf.length, (from, to) => {
    for (let index = from; index < to; index++) {
      positionOf[index] = next[familyOf[index]]++;
      indexAt[positionOf[index]] = index;
    }
  });
  return { indexAt, positionOf, familyStarts };
}
