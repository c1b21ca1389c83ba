/**
 * Whether at most `limit` slips turn `a` into `b`. A slip adds, drops or changes a character, or swaps two
 * neighbours. The time is linear in the length for a fixed limit.
 */
export function withinSlips(a: string, b: string, limit: number, i = 0, j = 0): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > limit) return false;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(j)) {
    i++;
    j++;
  }
  if (i === a.length || j === b.length) return true;
  if (limit === 0) return false;
  return (
    withinSlips(a, b, limit - 1, i + 1, j + 1) ||
    withinSlips(a, b, limit - 1, i + 1, j) ||
    withinSlips(a, b, limit - 1, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && withinSlips(a, b, limit - 1, i + 2, j + 2))
  );
}
