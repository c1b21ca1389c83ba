// The whole model counted up: by block of the matrix, and by decade.
import { inSteps, overLines } from '../model/steps';
import type { Work } from '../text/work';
import type { Catalogue } from './catalogue';
import { finite, fitting, LARGEST_ANSWER } from './limits';
import type { Decades, MatrixBlock, QueryAnswer } from './queries';

/** The powers of ten that a double can hold. */
enum Power {
  Least = -324,
  Count = 308 - Least + 1,
}

/** By row family and then variable family. If they are too many for a message, those with fewest nonzeros go. */
export function* blocksOf({ row, variable }: Catalogue): Work<MatrixBlock[]> {
  const matrix = yield* row.matrix.steps();
  const { starts, indices, values } = matrix;
  const rowFamilies = row.grouping.familyOf;
  const variableFamilies = variable.grouping.familyOf;
  const width = variable.grouping.families.length;
  const counts = new Uint32Array(row.grouping.families.length * width);
  const smallest = new Float64Array(counts.length).fill(Infinity);
  const largest = new Float64Array(counts.length);
  yield* overLines(matrix, (from, to) => {
    for (let line = from; line < to; line++) {
      for (let at = starts[line], end = starts[line + 1]; at < end; at++) {
        const block = rowFamilies[line] * width + variableFamilies[indices[at]];
        const magnitude = Math.abs(values[at]);
        counts[block]++;
        if (magnitude < smallest[block]) smallest[block] = magnitude;
        if (magnitude > largest[block]) largest[block] = magnitude;
      }
    }
  });
  const blocks = [...counts.keys()]
    .filter((block) => counts[block])
    .sort((a, b) => counts[b] - counts[a])
    .map((block): MatrixBlock => ({
      rowFamily: Math.floor(block / width),
      variableFamily: block % width,
      count: counts[block],
      magnitudes: [finite(smallest[block]), finite(largest[block])],
    }));
  return fitting(blocks, LARGEST_ANSWER).sort(
    (a, b) => a.rowFamily - b.rowFamily || a.variableFamily - b.variableFamily,
  );
}

/** The one number of an equation, or of a fixed variable, counts once. */
export function* decadesOf({ model: { rows, objectives, columns } }: Catalogue): Work<QueryAnswer<'decades'>> {
  // `log10` may round a number just below a power of ten up to it.
  const powers = Float64Array.from({ length: Power.Count + 1 }, (_, decade) => Number(`1e${decade + Power.Least}`));
  return {
    matrix: yield* tally(powers, rows.values),
    objective: yield* tally(powers, objectives.values),
    rhs: yield* tally(powers, rows.lower, rows.upper),
    bounds: yield* tally(powers, columns.lower, columns.upper),
  };
}

function* tally(powers: Float64Array, values: Float64Array, others?: Float64Array): Work<Decades> {
  const counts = new Float64Array(Power.Count);
  const none = new Float64Array(0);
  yield* inSteps(values.length, (from, to) => {
    addDecades(powers, counts, values.subarray(from, to), none);
    if (others) addDecades(powers, counts, others.subarray(from, to), values.subarray(from, to));
  });
  return Array.from(counts, (count, decade) => ({ power: decade + Power.Least, count })).filter(({ count }) => count);
}

/** Leaves out a value that `counted` has in the same place. */
function addDecades(powers: Float64Array, counts: Float64Array, values: Float64Array, counted: Float64Array): void {
  let decade = 0;
  for (let at = 0; at < values.length; at++) {
    const magnitude = Math.abs(values[at]);
    if (!(magnitude > 0 && magnitude < Infinity) || (at < counted.length && counted[at] === values[at])) continue;
    if (magnitude === 1) {
      counts[-Power.Least]++;
      continue;
    }
    if (magnitude < powers[decade] || magnitude >= powers[decade + 1]) {
      const near = Math.floor(Math.log10(magnitude)) - Power.Least;
      decade = magnitude < powers[near] ? near - 1 : magnitude < powers[near + 1] ? near : near + 1;
    }
    counts[decade]++;
  }
}
