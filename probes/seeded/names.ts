// Names for seeded files, from the plain to the awkward.
import type { Habits } from './habits';

const words = (list: string): string[] => list.split(' ');

const PLAIN = [
  words('x y z w u v'),
  words('x1 x2 x3 x4 x5 x6'),
  words('a b c d e f g h i j k m n p q r s t'),
  words('cost qty steel flow_1 flow_2 Load open stock buy sell X_A Y2'),
];
const AWKWARD: Record<string, string[]> = {
  'indexed names': words('x(1) x(1,2) ship(a,b) x_(1,_2) x(a_b) x{1} x.1 x.a.b x#1 x_1_2_'),
  'square brackets': words('x[1] x[1,2] ship[a,b] y[0]'),
  'operators in an index': words('x(a-b) x[a-b] x(-1) x(1+2)'),
  punctuation: words("_x $y x! x' x@a a&b x% x~ x? x` #n @t &r ~q !k 'q' \"w\" x;y a,b x/y x|y .x (x) {x}"),
  'names like numbers': words('e1 E2 e E ee e12x eps exp inflow info Infra nano nan_1 infinite'),
  'keyword names': words(
    'bin Binary st end free max min int integer gen general semi semis sos bound bounds subject such to that ' +
      's1 S2 sos1 sos2 inf infinity nan obj lazy user cuts pwl bins gens ints maximum s.t. st.',
  ),
  'starts of keywords': words('b bi bo en ge in mi ma su sub se so fr stx endx binx minx freex int1 st1 boundary'),
  'letters outside ASCII': words('café größe λ1 量'),
  'long names': [17, 60, 100, 101, 200, 255, 256, 300].map((length) => 'long'.padEnd(length, '_name')),
};
const AWKWARD_LABELS = words('1 20 2nd 1.5 a-b a+b R1 OBJ cap.1');

export function variableNames(habits: Habits): string[] {
  const plain = habits.some(habits.pick(PLAIN), 3, 5);
  const awkward = Object.entries(AWKWARD).flatMap(([habit, names]) =>
    habits.has(habit, habit === 'keyword names' ? 4 : 2) ? habits.some(names, 1, 2) : [],
  );
  return habits.some([...new Set([...awkward, ...plain])].slice(0, 6), 6, 6);
}

/** Nothing, for a statement without a label. */
export function labelName(habits: Habits, plain: string, variables: string[]): string | undefined {
  if (habits.shows('no labels', 6)) return undefined;
  if (habits.shows('awkward labels', 4)) return habits.pick(habits.pick([...Object.values(AWKWARD), AWKWARD_LABELS]));
  if (habits.shows('labels named after variables')) return habits.pick(variables);
  return habits.vary('repeated labels', plain, ['c1', 'obj']);
}
