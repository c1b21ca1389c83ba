// A seeded file in lp_solve's language: a small model, written with a few habits at once.
import { Habits } from './habits';
import { labelName, variableNames } from './names';

export function lpSolveFile(seed: number): string {
  return new FileWriter(new Habits(seed)).write();
}

class FileWriter {
  private readonly variables: string[];

  constructor(private readonly habits: Habits) {
    this.variables = variableNames(habits);
  }

  write(): string {
    const { habits, variables } = this;
    const rows = Array.from({ length: 1 + habits.below(3) }, (_, i) => this.row(`c${i + 1}`));
    if (!habits.has('variables in no row', 4)) rows.push(`all: ${variables.join(' + ')} <= 900`);
    const bounded = habits.some(variables, 0, 3);
    if (bounded.length && habits.has('two bounds', 8)) bounded.push(habits.pick(bounded));
    if (habits.has('bounded, but in no row', 2)) bounded.push('idle');
    const body = [...rows, ...bounded.map((name) => this.bound(name))];
    const ordered = habits.has('bounds among the rows', 4) ? habits.some(body, 20, 20) : body;
    if (habits.has('a second side', 2)) ordered.push(`${habits.pick(['all', 'c1'])}: >= ${habits.pick(['1', '-50'])}`);
    const indent = habits.has('indentation', 4) ? '  ' : '';
    const statements = [this.objective(), ...ordered.map((line) => indent + line), ...this.declarations()];
    const text = statements.map((statement) => statement + this.ending()).join('');
    const whole = (habits.has('opening comment', 6) ? habits.pick(['/* a model */\n', '// a model\n']) : '') + text;
    return habits.has('CRLF', 2) ? whole.replaceAll('\n', '\r\n') : whole;
  }

  private objective(): string {
    const { habits } = this;
    const others = ['MAX:', 'Min :', 'maximize:', 'minimise:', 'Maximise:', 'minimum:', ''];
    const sense = habits.vary('other senses', habits.pick(['max:', 'min:']), others, 8);
    return `${sense} ${habits.has('empty objective') ? '' : this.sum(habits.has('objective constant', 4))}`.trimStart();
  }

  private row(plainLabel: string): string {
    const { habits } = this;
    const name = labelName(habits, plainLabel, this.variables);
    const label = name === undefined ? '' : `${name}${habits.vary('other colons', ': ', [':', ' : '], 3)}`;
    const left = this.sum(habits.shows('constant on the left', 3));
    const side = habits.vary('infinite sides', habits.pick(['', '', '-']) + habits.magnitude(), ['1e30', '-1e30']);
    const relation = this.relation(habits.pick(['<=', '<=', '>=', '=']));
    if (habits.shows('two-sided rows', 4)) return label + habits.pick([`-5 <= ${left} <= 80`, `80 >= ${left} >= -5`]);
    if (habits.shows('number first', 3)) return label + side + relation + left;
    return label + left + relation + (habits.shows('terms on the right', 4) ? this.sum(habits.below(2) === 0) : side);
  }

  private bound(name: string): string {
    const { habits } = this;
    const term = habits.vary('coefficients in bounds', '', ['2 ', '-', '-2 ', '0.5'], 4) + name;
    const lower = habits.vary('infinite bounds', habits.pick(['0', '1', '-3', '0.5', '20']), ['-1e30', '-inf'], 4);
    const upper = habits.vary('infinite bounds', habits.pick(['8', '25.5', '100', '1', '-1']), ['1e30', '+Inf'], 4);
    const [atMost, atLeast] = [this.relation('<='), this.relation('>=')];
    const usual = [term + atMost + upper, term + atLeast + lower, lower + atMost + term + atMost + upper];
    const others = [
      lower + atMost + term,
      upper + atLeast + term,
      upper + atLeast + term + atLeast + lower,
      `${term} = 3`,
    ];
    return habits.pick(habits.shows('other bounds', 8) ? others : usual);
  }

  private declarations(): string[] {
    const { habits, variables } = this;
    const left = habits.some(variables, 6, 6);
    const isListed = {
      int: !habits.below(2),
      bin: !habits.below(4),
      sec: habits.has('sec', 3),
      free: habits.has('free', 4),
    };
    const lists = Object.entries(isListed).flatMap(([keyword, isWanted]) => {
      const names = isWanted ? left.splice(0, 1 + habits.below(2)) : [];
      if (!names.length) return [];
      if (habits.shows('two types', 4)) names.push(habits.pick(variables));
      if (habits.shows('listed, but in no row')) names.push('spare');
      const spelling = habits.vary('other cases', keyword, [keyword.toUpperCase(), ` ${keyword}`], 2);
      return `${spelling}${this.gap()}${names.join(habits.vary('other separators', ', ', [',', ' ', ',\n  '], 8))}`;
    });
    const members = habits.some(variables, 2, 3).map((name, i) => `${name}:${i + 1}`);
    const set = `${habits.pick(['sos1', 'sos2'])}\nset: ${members.join(', ')}`;
    return [...habits.some(lists, 4, 4), ...(habits.has('sets', 3) ? [set] : [])];
  }

  private sum(hasConstant: boolean): string {
    const { habits } = this;
    const names = habits.some(this.variables, 1, 4);
    if (habits.shows('repeats', 3)) names.push(habits.pick(names));
    const terms = names.map((name) => {
      const coefficient = habits.vary('zeros and ones', habits.magnitude(), ['0', '1'], 2);
      return habits.below(3)
        ? coefficient + habits.vary('other products', this.gap(), ['', ' * ', '*'], 8) + name
        : name;
    });
    if (hasConstant) terms.splice(habits.below(terms.length + 1), 0, habits.pick(['7', '2.5', '0']));
    const signed = terms.map((term) => {
      const sign = habits.vary('two signs', habits.pick(['+', '+', '-']), ['+ -', '--', '+-']);
      return sign + habits.vary('signs that touch the term', this.gap(), [''], 8) + term;
    });
    return signed
      .join(habits.has('no blanks', 3) ? '' : this.gap())
      .replace(/^\+\s*/, habits.has('leading plus', 6) ? '+' : '');
  }

  private relation(usual: string): string {
    const others = { '<=': ['<', '=<'], '>=': ['>', '=>'] }[usual] ?? ['=', '=='];
    const spelling = this.habits.vary('other relations', usual, others, 3);
    return this.habits.shows('tight relations', 4) ? spelling : this.gap() + spelling + this.gap();
  }

  private gap(): string {
    return this.habits.below(3)
      ? ' '
      : this.habits.vary('other gaps', ' ', ['\t', '  ', '\n  ', '\n', ' /* a note */ '], 5);
  }

  private ending(): string {
    const { habits } = this;
    if (habits.shows('mistakes') && habits.below(2)) return habits.pick(['\n', ';;\n', ',\n']);
    return habits.vary('other endings', ';\n', ['; ', ' ;\n', '; // a note\n', ';\n\n', ';\n/* a note */\n'], 8);
  }
}
