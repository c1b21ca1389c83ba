// A few lines of modelling language, for models whose names say what their families are.
import { seededRandom } from '../generate';

/** With its sign and its coefficient, or empty where that is 0. */
export type Term = string;
export type Variable = (...index: number[]) => Term;
export type Recipe = (model: ModelWriter) => void;

export function times(factor: number, term: Term): Term {
  const [coefficient, name] = term.split(' ');
  const product = factor * Number(coefficient);
  return product ? `${product < 0 ? '' : '+'}${product} ${name}` : '';
}

export function minus(term: Term, factor = 1): Term {
  return times(-factor, term);
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export class ModelWriter {
  readonly random: (limit: number) => number;
  private readonly costs: string[] = [];
  private readonly rows: string[] = [];
  private readonly declarations = { Bounds: [] as string[], Binary: [] as string[], General: [] as string[] };

  constructor(seed: number) {
    this.random = seededRandom(seed);
  }

  /** An index set of a random size. */
  set(least: number, most: number): number[] {
    return upTo(least + this.random(most - least + 1));
  }

  /** A whole number from 2 to `most`. */
  datum(most = 50): number {
    return 2 + this.random(most - 1);
  }

  /** Each member exists from its first use on. `domain` is a type, or bounds with `#` for the name. */
  variable(stem: string, domain = '', cost: (...index: number[]) => number = () => 0): Variable {
    const known = new Set<string>();
    return (...index) => {
      const name = `${stem}(${index.join()})`;
      const term = `+1 ${name}`;
      if (known.has(name)) return term;
      known.add(name);
      const value = cost(...index);
      if (value) this.costs.push(times(value, term));
      if (domain === 'Binary' || domain === 'General') this.declarations[domain].push(name);
      else if (domain) this.declarations.Bounds.push(domain.replace('#', name));
      return term;
    };
  }

  /** Terms with a coefficient of 0 are left out, and so is a row with no others. */
  row(stem: string, terms: (Term | Term[])[], sense: '<=' | '>=' | '=', side: number): void {
    const texts = terms.flat().filter(Boolean);
    if (texts.length) this.rows.push(`${stem}(${this.rows.length}): ${texts.join(' ')} ${sense} ${side}`);
  }

  text(): string {
    const stemOf = (cost: string): string => cost.replace(/^\S+ |\(.*/g, '');
    const costs = this.costs.toSorted((a, b) => stemOf(a).localeCompare(stemOf(b), 'en'));
    const sections = Object.entries(this.declarations).flatMap(([heading, lines]) => [heading, ...lines]);
    return ['Minimize', 'obj:', ...costs, 'Subject To', ...this.rows, ...sections, 'End', ''].join('\n');
  }
}
