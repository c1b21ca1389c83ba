import { seededRandom } from '../../bench/generate';

export function sum(coefficients: number[], names: string[]) {
  return coefficients.map((value, i) => `${value < 0 ? '-' : '+'} ${Math.abs(value)} ${names[i]}`).join(' ');
}

/** A market-split model: small, and far too hard to solve in a test. */
export function hardModel() {
  const random = seededRandom(1);
  const names = Array.from({ length: 50 }, (_, i) => `x${i}`);
  const rows = Array.from({ length: 6 }, (_, i) => {
    const weights = names.map(() => random(100));
    return ` r${i}: ${sum(weights, names)} + under${i} - over${i} = ${weights.reduce((a, b) => a + b) >> 1}`;
  });
  const misses = rows.map((_, i) => `under${i} + over${i}`).join(' + ');
  return `\\ lp-dialect: highs\nMinimize\n ${misses}\nSubject To\n${rows.join('\n')}\nBinary\n ${names.join(' ')}\nEnd\n`;
}
