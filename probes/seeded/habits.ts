import { seededRandom } from '../../bench/generate';

/** Per thousand: how likely a file is to have any one habit. With about a hundred to choose from, it gets a few. */
const RATES = [10, 20, 35];

/** The ways in which one seeded file departs from the plainest writing. */
export class Habits {
  /** A whole number from 0 up to, but not including, the limit. */
  readonly below: (limit: number) => number;
  private readonly rate: number;
  private readonly decided = new Map<string, boolean>();

  constructor(seed: number) {
    this.below = seededRandom(seed);
    this.rate = this.pick(RATES);
  }

  /** Whether the file has this habit. A `weight` above 1 is for what is common, or stands for many spellings. */
  has(habit: string, weight = 1): boolean {
    const answer = this.decided.get(habit) ?? this.below(1000) < weight * this.rate;
    this.decided.set(habit, answer);
    return answer;
  }

  /** Whether it shows at this place: nobody is consistent. */
  shows(habit: string, weight = 1): boolean {
    return this.has(habit, weight) && this.below(2) === 0;
  }

  /** One of `others` where the habit shows, else `usual`. */
  vary(habit: string, usual: string, others: readonly string[], weight = 1): string {
    return this.shows(habit, weight) ? this.pick(others) : usual;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** From `least` to `most` of the choices, in any order. */
  some<T>(choices: readonly T[], least: number, most: number): T[] {
    const left = [...choices];
    const wanted = Math.min(left.length, least + this.below(most - least + 1));
    return Array.from({ length: wanted }, () => left.splice(this.below(left.length), 1)[0]);
  }

  /** A number with no sign. */
  magnitude(): string {
    const plain = this.pick(['2', '3', '4', '5', '7', '12', '40', '0.25', '1.5', '2.5']);
    if (this.shows('exponents', 2)) return this.pick(['1e2', '2.5e1', '1E3', '1e+2', '5e-1', '1.5E-02', '2.e1']);
    if (this.shows('bare points', 2)) return this.pick(['.5', '.25', '3.', '1.']);
    return this.vary('padded numbers', plain, ['03', '2.50', '1.000000000000', '0.333333333333']);
  }
}
