// Small seeded models, each with a few of the things that conversion can get wrong.
import { Habits } from '../seeded/habits';

type Type = 'continuous' | 'integer' | 'binary' | 'semi-continuous' | 'semi-integer';
/** `value` is one that it can take. The rows are built round those values, so that most models are feasible. */
type Domain = [type: Type, lower: number, upper: number, value: number];

const INF = Infinity;
const words = (list: string): string[] => list.split(' ');
const of = (type: Type, ...domains: [number, number, number][]): Domain[] => domains.map((each) => [type, ...each]);

const PLAIN_DOMAINS = of('continuous', [0, 10, 2], [0, 4, 1], [1, 6, 3], [0, 7.5, 0]);
const DOMAINS = {
  'open bounds': of('continuous', [0, INF, 2], [-INF, INF, -1], [-INF, 5, 1], [-3, INF, 0], [2.5, 2.5, 2.5], [0, 0, 0]),
  'negative bounds': of('continuous', [-INF, -2, -3], [-8, -1.5, -2], [-4, 0, -1], [-INF, 0, -1], [-2, -2, -2]),
  integers: of(
    'integer',
    [0, INF, 3],
    [-INF, INF, -2],
    [2, INF, 4],
    [-5, -1, -2],
    [-INF, -2, -3],
    [0, 9, 2],
    [3, 3, 3],
  ),
  'fractional bounds': of('integer', [0.5, 6.5, 2], [-3.7, 2.2, 0], [1.5, INF, 3], [-INF, -0.5, -1], [0, 1.5, 1]),
  binaries: [...of('binary', [0, 1, 0], [0, 1, 1], [1, 1, 1], [0, 0, 0]), ...of('integer', [0, 1, 1])],
  'semi-continuous': of('semi-continuous', [2, 8, 0], [2.5, 6, 3], [0.25, 0.75, 0], [4, 4, 0], [3, 9, 4]),
  'semi-integer': of('semi-integer', [2, 8, 0], [2, 6, 3], [1, 5, 0], [2.5, 7.5, 4], [3, 3, 0]),
  'odd semis': (['semi-continuous', 'semi-integer'] as const).flatMap((type) =>
    of(type, [0, 6, 1], [-3, 10, -1], [-INF, 4, 1], [-4, 0, -1], [-6, -2, 0], [2, INF, 0], [0, INF, 1], [3, 1e6, 0]),
  ),
  'huge bounds': of('continuous', [0, 1e20, 2], [-1e25, 5, 1], [0, 1e30, 1], [0, 1e9, 2]),
};
const NAMES = {
  'MPS words': words(
    "RHS rhs RANGE RANGES BND BOUND BOUNDS NAME name ROWS COLUMNS ENDATA MARKER 'MARKER' OBJSENSE OBJNAME QSECTION " +
      'QMATRIX QCMATRIX CSECTION INDICATORS SETS N E UP FR IF obj constant R1 R2 set zero S1 S2',
  ),
  'odd names': words(
    "$y $ a$b x[1] x[1,2] x(a,b) x.1 #n @t a&b x' 'q' \"w\" x{1} _x x!y e1 E e12x inflow nano café 量 ~q",
  ),
  'long names': [9, 17, 100, 101, 159, 160, 255, 256, 300].map((length) => 'long'.padEnd(length, '_name')),
};
const KINDS = [
  ...(Object.keys(DOMAINS) as (keyof typeof DOMAINS)[]),
  ...(Object.keys(NAMES) as (keyof typeof NAMES)[]),
  ...([
    'constant',
    'ranges',
    'empty rows',
    'free rows',
    'unused columns',
    'no rows',
    'no costs',
    'odd labels',
  ] as const),
  ...(['sets', 'indicators', 'quadratic objective', 'quadratic rows', 'lazy rows', 'cuts'] as const),
  ...(['long numbers', 'extreme coefficients', 'comments'] as const),
];
type Kind = (typeof KINDS)[number];

/** The text of one model. Successive seeds lead with each kind in turn, and add up to three more at random. */
export function seededModel(seed: number): string {
  return new ModelWriter(seed).text();
}

class ModelWriter {
  private readonly dice: Habits;
  private readonly kinds: Set<Kind>;
  private readonly variables: { name: string; domain: Domain }[];
  /** Variables besides those that the rows and the objective draw on. */
  private readonly extras: ModelWriter['variables'] = [];
  private labels = 0;

  constructor(seed: number) {
    const dice = (this.dice = new Habits(seed));
    this.kinds = new Set([KINDS[seed % KINDS.length], ...dice.some(KINDS, 0, 3)]);
    const names = new Set([...this.drawn(NAMES), ...words('x y z w u')]);
    const domains = [...this.drawn(DOMAINS), ...dice.some(PLAIN_DOMAINS, 4, 4)];
    const size = Math.min(names.size, Math.max(4, domains.length - 2));
    const variables = [...names].slice(0, size).map((name, i) => ({ name, domain: domains[i] }));
    this.variables = dice.some(variables, size, size);
  }

  text(): string {
    const { dice, kinds } = this;
    const sense = dice.pick(['Minimize', 'Maximize']);
    const rows = kinds.has('no rows') ? [] : this.rows();
    const objective = this.objective(sense === 'Minimize' ? 1 : -1);
    if (kinds.has('unused columns'))
      this.extras.push({
        name: 'idle',
        domain: dice.pick([...DOMAINS.integers, ...DOMAINS.binaries, ...PLAIN_DOMAINS]),
      });
    const all = [...this.variables, ...this.extras];
    const section = (heading: string, lines: string[]): string[] =>
      lines.length ? [heading, ...lines.map((line) => ` ${line}${this.comment()}`)] : [];
    const listed = (pattern: RegExp): string[] =>
      all.filter(({ domain }) => pattern.test(domain[0])).map(({ name }) => name);
    const bound = (value: number): string => (Number.isFinite(value) ? String(value) : value < 0 ? '-inf' : '+inf');
    const isSemi = all.some(({ domain }) => domain[0].startsWith('semi'));
    return [
      // To GLPK, 1e25 is a finite bound.
      `\\ lp-dialect: ${kinds.has('huge bounds') && !isSemi && dice.below(2) ? 'glpk' : 'generic'}`,
      `\\ ${[...kinds].join(', ')}`,
      ...section(sense, [objective]),
      'Subject To',
      ...section('', rows).slice(1),
      ...section(
        'User Cuts',
        kinds.has('cuts') ? [`${this.label()}${this.sum(this.variables.slice(0, 2))} >= -1e6`] : [],
      ),
      ...section('Lazy Constraints', kinds.has('lazy rows') ? [this.row(), this.row()] : []),
      ...section(
        'Bounds',
        all.map(({ name, domain }) => `${bound(domain[1])} <= ${name} <= ${bound(domain[2])}`),
      ),
      ...section('General', listed(/integer/)),
      ...section('Binary', listed(/binary/)),
      ...section('Semi-Continuous', listed(/semi/)),
      ...section('SOS', kinds.has('sets') ? [this.set('first'), this.set('second')].slice(dice.below(2)) : []),
      'End\n',
    ].join('\n');
  }

  private drawn<T>(table: Partial<Record<Kind, T[]>>): T[] {
    return [...this.kinds].flatMap((kind) => this.dice.some(table[kind] ?? [], 1, 2));
  }

  private objective(convexSign: number): string {
    const { dice, kinds } = this;
    const terms = kinds.has('no costs') ? `0 ${this.variables[0].name}` : this.sum(dice.some(this.variables, 3, 6));
    const products = kinds.has('quadratic objective') ? ` + [ ${this.products(convexSign).text} ] / 2` : '';
    const constant = kinds.has('constant') ? ` ${dice.pick(['+ 7', '- 2.5', '+ 1000.125', '- 40'])}` : '';
    return `${this.label()}${terms}${products}${constant}`;
  }

  private rows(): string[] {
    const { dice, kinds, variables } = this;
    const rows = Array.from({ length: 1 + dice.below(3) }, () => this.row());
    // What has no small bounds is held by rows, so that there is an optimum.
    for (const { name, domain } of variables) {
      if (domain[1] < -100) rows.push(`${this.label()}2 ${name} >= -23`);
      if (domain[2] > 100) rows.push(`${this.label()}2 ${name} <= 25`);
    }
    if (kinds.has('empty rows'))
      rows.push(`${this.label()}0 ${variables[0].name} ${dice.pick(['>= -1', '= 0', '<= 3', '>= 1'])}`);
    if (kinds.has('free rows')) rows.push(`${this.label()}${this.sum(variables)} ${dice.pick(['>= -inf', '<= +inf'])}`);
    if (kinds.has('quadratic rows')) rows.push(this.row(true));
    if (kinds.has('indicators')) rows.push(this.indicator('on'), this.indicator('off'));
    if (kinds.has('extreme coefficients')) {
      const coefficient = dice.pick(['1e-8', '1e-10', '3e-13', '1e-15', '1e15', '1e20']);
      this.extras.push({ name: 'far', domain: ['continuous', 0, 0, 0] });
      rows.push(`${this.label()}${variables[0].name} + ${coefficient} far <= 50`);
    }
    return dice.some(rows, rows.length, rows.length);
  }

  private row(isQuadratic = false, condition = ''): string {
    const { dice } = this;
    const terms = dice.some(this.variables, 1, 3).map((variable) => ({ variable, coefficient: this.coefficient() }));
    const products = isQuadratic ? this.products(1) : { text: '', value: 0 };
    const value = terms.reduce(
      (sum, { variable, coefficient }) => sum + coefficient * variable.domain[3],
      products.value,
    );
    const linear = terms.map(({ variable, coefficient }) => term(coefficient, variable.name)).join(' ');
    const body = isQuadratic ? `${linear} + [ ${products.text} ]` : linear;
    const [below, above] = [value - dice.pick([0.5, 1, 3]), value + dice.pick([0.5, 1.5, 4])];
    const forms = isQuadratic
      ? [`${body} <= ${above}`]
      : [`${body} <= ${above}`, `${body} >= ${below}`, `${body} = ${value}`];
    const isRanged = (this.kinds.has('ranges') && dice.below(3) > 0) || dice.below(12) === 0;
    return `${this.label()}${condition}${isRanged ? `${below} <= ${body} <= ${above}` : dice.pick(forms)}`;
  }

  /** A row ties the switch to another variable, so that it is not simply turned off. */
  private indicator(name: string): string {
    const { dice } = this;
    const variable = { name, domain: dice.pick([...DOMAINS.binaries, DOMAINS.binaries[0], DOMAINS.binaries[1]]) };
    const row = this.row(false, `${name} = ${dice.below(2)} -> `);
    (dice.below(4) ? this.variables : this.extras).push(variable);
    return row;
  }

  /** Convex, times `sign`. */
  private products(sign: number): { text: string; value: number } {
    const [a, b] = this.dice.some(this.variables, 2, 2);
    const cross = this.dice.pick([0, 1, -1.5]);
    const texts = [term(2 * sign, `${a.name} ^2`), term(3 * sign, `${b.name} ^2`)];
    if (cross) texts.push(term(cross * sign, `${a.name} * ${b.name}`));
    const [x, y] = [a.domain[3], b.domain[3]];
    return { text: texts.join(' ').replace(/^\+ /, ''), value: sign * (2 * x * x + 3 * y * y + cross * x * y) };
  }

  private set(label: string): string {
    const { dice } = this;
    const weights = dice.pick([
      [1, 2, 3, 4],
      [30, 10, 20, 5],
      [-1, 0, 2.5, -4],
      [0, 1, 2, 3],
    ]);
    const members = dice.some(this.variables, 2, 4).map(({ name }, i) => `${name}:${weights[i]}`);
    return `${this.label().replace(/^(\d.*)?$/, `${label}: `)}S${1 + dice.below(2)}:: ${members.join(' ')}`;
  }

  private sum(variables: ModelWriter['variables']): string {
    return variables.map(({ name }) => term(this.coefficient(), name)).join(' ');
  }

  private coefficient(): number {
    const plain = this.dice.pick([1, 1, 2, 3, 5, 0.5, -1, -2, -4, -1.5]);
    return this.kinds.has('long numbers') ? plain * this.dice.pick([1 / 3, Math.PI, 0.1 + 0.2, Math.SQRT2 / 7]) : plain;
  }

  /** With its colon, or nothing. */
  private label(): string {
    const { dice, kinds } = this;
    const odd = kinds.has('odd labels')
      ? ['', '', 'twice: ', 'twice: ', '1: ', '2nd: ', `${this.variables[0].name}: `]
      : [];
    const choices = [...odd, ...this.drawn(NAMES).map((name) => `${name}: `)];
    return choices.length && dice.below(3) ? dice.pick(choices) : `c${++this.labels}: `;
  }

  private comment(): string {
    const texts = ['a note', 'ENDATA', '* $ /* über */ End', 'word '.repeat(250), 'x'.repeat(1200)];
    return this.kinds.has('comments') && this.dice.below(3) === 0 ? ` \\ ${this.dice.pick(texts)}` : '';
  }
}

function term(coefficient: number, name: string): string {
  return `${coefficient < 0 ? '-' : '+'} ${Math.abs(coefficient)} ${name}`;
}
