import type { Names } from '../text/names';
import { isDigit } from '../text/numbers';

enum Letter {
  CapitalA = 65,
  CapitalZ = 90,
  ToLowerCase = 32,
  Zero = 48,
}

/** As people sort names: `x2` before `x10`, and `B` between `a` and `c`. Zeros in front of a number do not count. */
export function compareNaturally({ units, bounds }: Names, first: number, second: number): number {
  const start = bounds[first];
  const aEnd = bounds[first + 1];
  const bEnd = bounds[second + 1];
  let a = start;
  let b = bounds[second];
  for (; a < aEnd && b < bEnd && units[a] === units[b]; a++) b++;
  for (; a > start && isDigit(units[a - 1]); a--) b--;
  while (a < aEnd && b < bEnd) {
    if (!isDigit(units[a]) || !isDigit(units[b])) {
      const difference = folded(units[a++]) - folded(units[b++]);
      if (difference) return difference;
      continue;
    }
    while (a < aEnd && units[a] === Letter.Zero) a++;
    while (b < bEnd && units[b] === Letter.Zero) b++;
    let difference = 0;
    for (; a < aEnd && b < bEnd && isDigit(units[a]) && isDigit(units[b]); a++, b++) difference ||= units[a] - units[b];
    if (a < aEnd && isDigit(units[a])) return 1;
    if (b < bEnd && isDigit(units[b])) return -1;
    if (difference) return difference;
  }
  return aEnd - a - (bEnd - b);
}

function folded(unit: number): number {
  return unit >= Letter.CapitalA && unit <= Letter.CapitalZ ? unit + Letter.ToLowerCase : unit;
}
