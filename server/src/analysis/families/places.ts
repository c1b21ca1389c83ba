// Rows of one shape in two places. A loop brings the same neighbours round again, so with other neighbours they are
// from another line of code.
import { MOST_FAMILIES } from './family';
import { Runs, type Partition } from './runs';
import { inSteps, type Steps } from './steps';

/** A family in more places than this is in a loop. */
const MOST_PLACES = 6;
/** Fewer rows make no place of their own, and do not part two places. */
const LEAST_ROWS = 3;

/** The last label, which is for what fits no family, stays the last. */
export function* splitPlaces(rows: Partition): Steps<Partition> {
  const { runs, named, labelCount } = rows;
  const { size, starts, labels } = runs;
  const rest = labelCount - 1;
  const places = Array.from({ length: labelCount }, (): number[] => []);
  yield* inSteps(size, (from, to) => {
    for (let run = from; run < to; run++) if (places[labels[run]].length <= MOST_PLACES) places[labels[run]].push(run);
  });

  const before = (run: number): number => (run > 0 ? labels[run - 1] : -1);
  const after = (run: number): number => (run + 1 < size ? labels[run + 1] : -1);
  const isLike = (earlier: number, run: number): boolean =>
    before(earlier) === before(run) || after(earlier) === after(run) || starts[run] - starts[earlier + 1] < LEAST_ROWS;
  const newLabels = new Map<number, number>();
  let next = rest;
  for (const own of places.slice(named, rest)) {
    if (own.length > MOST_PLACES || own.some((run) => starts[run + 1] - starts[run] < LEAST_ROWS)) continue;
    for (const [index, run] of own.entries()) {
      const like = own.slice(0, index).find((earlier) => isLike(earlier, run));
      if (like !== undefined) newLabels.set(run, newLabels.get(like) ?? labels[run]);
      else if (index > 0 && next < MOST_FAMILIES - 1) newLabels.set(run, next++);
    }
  }
  if (next === rest) return rows;

  const split = new Runs(runs.count);
  yield* inSteps(size, (from, to) => {
    for (let run = from; run < to; run++)
      split.add(starts[run], newLabels.get(run) ?? (labels[run] === rest ? next : labels[run]));
  });
  return { runs: split, named, labelCount: next + 1 };
}
