// Keeps answers small, whatever the size of the model or the length of its names.

/** In characters of JSON. An editor reads an answer of this size without a pause that is felt. */
export const ANSWER_BUDGET = 400_000;

export function sizeOf(answer: unknown): number {
  return JSON.stringify(answer).length;
}

/** The first of `entries`, converted, for as long as they fit. The rest are not read. */
export function withinBudget<T, U>(entries: Iterable<T>, convert: (entry: T) => U, budget = ANSWER_BUDGET): U[] {
  const taken: U[] = [];
  for (const entry of entries) {
    const converted = convert(entry);
    budget -= sizeOf(converted) + 1;
    if (budget < 0) break;
    taken.push(converted);
  }
  return taken;
}
