// Objectives and rows of seeded CPLEX-style files.
import type { Habits } from './habits';
import { labelName } from './names';

const SPELLINGS: Record<string, string[]> = { '<=': ['<', '=<'], '>=': ['>', '=>'], '=': ['=', '=='] };

export class Expressions {
  constructor(
    private readonly habits: Habits,
    private readonly variables: string[],
  ) {}

  objective(): string {
    const { habits } = this;
    if (habits.has('empty objective')) return habits.pick(['', 'obj:', 'obj: 0', `obj: 0 ${this.variables[0]}`]);
    const terms = this.terms(habits.has('repeat in the objective'), habits.has('objective constant', 4));
    if (habits.has('quadratic objective', 3))
      terms.push(`${this.quadratic()}${habits.vary('other halves', ' / 2', ['/2', ' /2', ''], 15)}`);
    return this.label('obj') + this.sum(terms);
  }

  /** With `condition`, an indicator on that variable. */
  row(plainLabel: string, condition?: string): string {
    const { habits } = this;
    const terms = this.terms(habits.shows('repeat in a row'), habits.shows('constant on the left'));
    if (habits.shows('quadratic rows', 1.5)) terms.push(this.quadratic());
    let opening = condition ? `${condition} = ${habits.below(2)} -> ` : '';
    let relation = habits.pick(['<=', '<=', '>=', '=']);
    if (!condition && habits.shows('two-sided rows', 1.5)) {
      relation = habits.pick(['<=', '<=', '>=']);
      opening = `${relation === '<=' ? habits.pick(['0', '-4', '0.1']) : '2000'} ${relation} `;
    }
    const side = opening ? '1500' : this.rightSide();
    const row = opening + this.sum(terms) + this.relation(relation, 'row') + side;
    return this.label(plainLabel) + this.withMistake(row) + habits.vary('semicolons', '', [';', ' ;'], 0.7);
  }

  /** With the blanks round it. */
  relation(usual: string, place: 'row' | 'bound'): string {
    const spelling = this.habits.vary(`other relations in a ${place}`, usual, SPELLINGS[usual], 2);
    const [before, after] = [0, 1].map(() =>
      this.habits.shows(`tight relations in a ${place}`, 2) ? '' : this.gap(place),
    );
    return before + spelling + after;
  }

  gap(place: string): string {
    const { habits } = this;
    if (habits.shows(`line breaks in a ${place}`, place === 'row' ? 3 : 0.5) && habits.below(3) === 0)
      return habits.pick(['\n   ', '\n ', '\n']);
    return habits.shows('tabs') ? habits.pick(['\t', '\t\t', ' \t']) : habits.vary('wide gaps', ' ', ['  ', '    ']);
  }

  private label(plain: string): string {
    const { habits } = this;
    const name = labelName(habits, plain, this.variables);
    if (name === undefined) return '';
    const after = habits.shows('tight labels', 2)
      ? ''
      : habits.vary('labels on their own line', this.gap('label'), ['\n '], 2);
    return `${name}${habits.vary('blank before the colon', '', [' ', '  '])}:${after}`;
  }

  /** Each starts with its sign. */
  private terms(hasRepeat: boolean, hasConstant: boolean): string[] {
    const { habits } = this;
    const names = habits.some(this.variables, 1, 4);
    if (hasRepeat) names.push(habits.pick(names));
    const terms = names.map((name) => {
      const coefficient = habits.below(3) ? this.coefficient() : '';
      const isTight = !coefficient || (habits.shows('tight coefficients', 4) && !/^(e\d|\.)/i.test(name));
      return this.sign() + coefficient + (isTight ? '' : this.gap('row')) + name;
    });
    const place = habits.below(2) ? terms.length : habits.below(terms.length);
    if (hasConstant) terms.splice(place, 0, this.sign() + habits.pick(['7', '2.5', '10', '0']));
    return terms;
  }

  private coefficient(): string {
    const { habits } = this;
    if (habits.shows('extreme coefficients', 0.7))
      return habits.pick(['1e-7', '1e-10', '1e-13', '1e9', '1e16', '1e21']);
    return habits.vary('zeros and ones', habits.magnitude(), ['0', '1', '0.0', '1.0'], 2);
  }

  private sign(): string {
    const { habits } = this;
    const sign = habits.vary('two signs', habits.pick(['+', '+', '-']), ['+ -', '- -', '+-'], 0.7);
    return sign + (habits.shows('signs that touch the term', 4) ? '' : this.gap('row'));
  }

  private sum(terms: string[]): string {
    const { habits } = this;
    const first = habits.has('leading plus', 4) ? terms[0] : terms[0].replace(/^\+\s*/, '');
    const join = (term: string): string =>
      (habits.shows('signs that touch the term before', 2) ? '' : this.gap('row')) + term;
    return first + terms.slice(1).map(join).join('');
  }

  private quadratic(): string {
    const { habits } = this;
    const [a, b] = habits.some(this.variables, 2, 2);
    const square = `2 ${a}${habits.pick([' ^ 2', ' ^2', '^2'])}`;
    const product = `4 ${a}${habits.vary('tight products', ' * ', ['*'], 10)}${b}`;
    const inside = habits.some([square, product], 1, 2).join(habits.pick([' + ', ' - ']));
    const padding = habits.vary('tight brackets', ' ', [''], 10);
    return `${habits.vary('negated brackets', '+', ['-'], 10)} [${padding}${inside}${padding}]`;
  }

  private rightSide(): string {
    const { habits } = this;
    if (habits.shows('infinite sides', 0.5)) return habits.pick(['1e30', '1e20', 'inf', '+inf', '-1e30']);
    const sign = habits.vary('signed sides', habits.pick(['', '', '', '-']), ['+', '- ', '+ ', '+-'], 2);
    return sign + (habits.below(5) ? habits.magnitude() : '0');
  }

  private withMistake(row: string): string {
    const { habits } = this;
    if (!habits.shows('mistakes', 1.5)) return row;
    const [pattern, replacement] = habits.pick<[RegExp, string]>([
      [/ [-+] /, ' '],
      [/(\d) (?=[a-z])/i, '$1 * '],
      [/(\d) (?=[a-z])/i, '$1*'],
      [/\S+$/, this.variables[0]],
      [/ (?=[<>=])/, ' + '],
      [/\s*[<>=]+\s*\S+$/, ''],
      [/\s*[^\s<>=]+$/, ''],
    ]);
    return row.replace(pattern, replacement);
  }
}
