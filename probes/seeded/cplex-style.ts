// A seeded CPLEX-style file: a small model, written with a few habits at once.
import { Expressions } from './expressions';
import { Habits } from './habits';
import { variableNames } from './names';

type Section = [heading: string, lines: string[]];

const HEADINGS: Record<string, string[]> = {
  Minimize: ['min', 'minimum', 'Minimise'],
  Maximize: ['max', 'maximum', 'Maximise'],
  'Subject To': ['st', 's.t.', 'st.', 'such that', 'Subject to:', 'subj to', 'Subject  To'],
  Bounds: ['Bound'],
  General: ['Generals', 'gen', 'gens'],
  Integer: ['Integers', 'int'],
  Binary: ['Binaries', 'bin', 'bins'],
  'Semi-Continuous': ['semi', 'semis'],
};

export function cplexStyleFile(seed: number): string {
  return new FileWriter(new Habits(seed)).write();
}

class FileWriter {
  private readonly variables: string[];
  private readonly expressions: Expressions;
  /** By heading: the variables listed there. */
  private readonly types = new Map<string, string[]>();

  constructor(private readonly habits: Habits) {
    this.variables = variableNames(habits);
    this.expressions = new Expressions(habits, this.variables);
    const left = habits.some(this.variables, 6, 6);
    const isListed = {
      General: habits.below(2) === 0,
      Binary: habits.below(3) === 0 || habits.has('indicators', 2),
      Integer: habits.has('Integer', 3),
      'Semi-Continuous': habits.has('semi-continuous', 3),
    };
    for (const [heading, isWanted] of Object.entries(isListed)) {
      const names = isWanted ? left.splice(0, 1 + habits.below(2)) : [];
      if (isWanted && habits.shows('two types', 2)) names.push(habits.pick(this.variables));
      if (isWanted && habits.shows('listed, but in no row')) names.push('spare');
      if (names.length || habits.shows('empty sections')) this.types.set(heading, names);
    }
  }

  write(): string {
    const { habits } = this;
    const sections = [...this.objectiveAndRows(), ...this.declarations(), ...this.sets()];
    if (!habits.has('no End')) sections.push(['End', habits.has('text after End', 0.5) ? ['the end'] : []]);
    const opening = habits.has('opening comment', 4) ? [this.comment()] : [];
    const lines = [...opening, ...sections.flatMap((section) => this.linesOf(section))];
    const text = lines.join('\n') + (habits.has('no last line end', 2) ? '' : '\n');
    return habits.has('CRLF', 2) ? text.replaceAll('\n', '\r\n') : text;
  }

  private objectiveAndRows(): Section[] {
    const { habits, expressions } = this;
    const rows = Array.from({ length: 1 + habits.below(3) }, (_, i) => expressions.row(`c${i + 1}`));
    // Solvers drop a variable that is in no row, each in a way of its own.
    if (!habits.has('variables in no row', 4)) rows.push(`all: ${this.variables.join(' + ')} <= 900`);
    const condition = this.types.get('Binary')?.at(0);
    if (condition && habits.has('indicators', 2)) rows.push(expressions.row('on', condition));
    const special = habits.has('special rows', 1.5) ? habits.some(['Lazy Constraints', 'User Cuts'], 1, 1) : [];
    return [
      [habits.pick(['Minimize', 'Maximize']), [expressions.objective()]],
      ['Subject To', habits.has('no rows', 0.3) ? [] : rows],
      ...special.map((heading): Section => [heading, [expressions.row('extra')]]),
    ];
  }

  private declarations(): Section[] {
    const { habits } = this;
    const binaries = habits.has('bounds on binaries', 4) ? [] : (this.types.get('Binary') ?? []);
    const semis = this.types.get('Semi-Continuous') ?? [];
    const others = this.variables.filter((name) => !binaries.includes(name) && !semis.includes(name));
    const bounded = habits.some(others, 0, 3);
    if (bounded.length && habits.has('two bounds', 3)) bounded.push(habits.pick(bounded));
    if (habits.has('bounded, but in no row')) bounded.push('idle');
    const bounds = [...bounded.map((name) => this.bound(name)), ...semis.map((name) => `2 <= ${name} <= 50`)];
    const lists = [...this.types].map(([heading, names]): Section => {
      return [heading, habits.below(2) && names.length ? [names.join(this.expressions.gap('list'))] : names];
    });
    const sections: Section[] = bounds.length || habits.below(3) === 0 ? [['Bounds', bounds]] : [];
    sections.push(...(habits.has('types in any order', 8) ? habits.some(lists, 4, 4) : lists));
    if (habits.has('a section twice')) sections.push(...habits.some(sections, 1, 1).map(splitOff));
    return habits.has('sections in any order') ? habits.some(sections, 9, 9) : sections;
  }

  private bound(name: string): string {
    const { habits, expressions } = this;
    const infinity = (sign: string): string =>
      sign + habits.vary('other infinities', 'inf', ['infinity', 'Inf', 'INFINITY', '1e30', '1e+20'], 10);
    const low = habits.pick(['0', '1', '-3', '0.5', '-2.5', infinity('-')]);
    const lower = habits.vary('odd numbers in bounds', low, ['+1', '- 3', '.5', '-.5', '1.', '-0', '+-0.0', '1e-1'], 2);
    const high = habits.pick(['4', '10', '25.5', '100', '1', infinity(habits.pick(['+', '+', '']))]);
    const upper = habits.vary('negative upper bounds', high, ['-1', '0']);
    const [atMost, atLeast] = ['<=', '>='].map((relation) => (): string => expressions.relation(relation, 'bound'));
    const usual = [
      () => lower + atMost() + name + atMost() + upper,
      () => lower + atMost() + name + atMost() + upper,
      () => name + atMost() + upper,
      () => name + atLeast() + lower,
      () => `${name} ${habits.pick(['free', 'free', 'Free', 'FREE'])}`,
      () => `${name}${expressions.relation('=', 'bound')}${habits.pick(['1', '3', '0'])}`,
    ];
    const numberFirst = [
      () => lower + atMost() + name,
      () => upper + atLeast() + name,
      () => upper + atLeast() + name + atLeast() + lower,
      () => `3 = ${name}`,
    ];
    return habits.pick(habits.shows('number first', 4) ? numberFirst : usual)();
  }

  private sets(): Section[] {
    const { habits } = this;
    if (!habits.has('sets', 3)) return [];
    const sets = habits.some(['set1', 'sosA', 's1', 's2'], 1, 2).map((label) => {
      const colon = habits.vary('blanks in sets', ':', [' : ', ': '], 5);
      const members = habits.some(this.variables, 2, 3).map((name, i) => `${name}${colon}${i + 1}`);
      const type = `${habits.pick(['S1', 'S2'])}${habits.vary('blanks in sets', '', [' '], 5)}::`;
      return [habits.vary('unlabelled sets', `${label}: `, [''], 5) + type, ...members].join(' ');
    });
    return [['SOS', sets]];
  }

  private linesOf([usual, statements]: Section): string[] {
    const { habits } = this;
    const spelling = habits.vary('other headings', usual, HEADINGS[usual] ?? [usual], 6);
    const cased = habits.vary('other cases', spelling, [spelling.toLowerCase(), spelling.toUpperCase()], 8);
    const indent = habits.has('no indentation', 8) ? '' : habits.has('tab indentation', 2) ? '\t' : ' ';
    const lines = [habits.vary('indented headings', '', [' ', '  ', '\t'], 1.5) + cased];
    statements.forEach((statement, i) => {
      if (habits.shows(i ? 'statements that share a line' : 'text after a heading', i ? 0.7 : 2))
        lines[lines.length - 1] += ` ${statement}`;
      else lines.push(indent + statement);
    });
    return lines.flatMap((line) => [
      line +
        habits.vary('comments at line ends', '', [` ${this.comment()}`], 2) +
        habits.vary('trailing blanks', '', [' ', '\t']),
      ...(habits.shows('blank lines', 3) ? [''] : []),
      ...(habits.shows('comment lines', 3) ? [habits.pick(['', ' ']) + this.comment()] : []),
    ]);
  }

  private comment(): string {
    const { habits } = this;
    const usual = habits.pick(['\\ a note', '\\note', '\\* a note *\\', '\\ x + y <= 3, st: end', '\\', '\\\\ a note']);
    return habits.vary('comments of other languages', usual, ['// a note', '/* a note */'], 4);
  }
}

/** Takes the last line out of a section, into a second one of its kind. */
function splitOff([heading, lines]: Section): Section {
  return [heading, lines.splice(-1)];
}
