// Models of a usual shape and some size, each written twice: with the bounds that it needs, and with far larger ones.
// Both have one optimum, and solvers can be trusted with the first.
import { seededRandom } from '../../bench/generate';
import { fileOf } from './text';

const FORMS = ['big-m', 'indicators', 'semi', 'sets'] as const;
type Form = (typeof FORMS)[number];
type Random = (limit: number) => number;

export interface Twins {
  kind: string;
  tight: string;
  loose: string;
}

interface Shape {
  objective: string[];
  rows: string[];
  /** Each of these may be non-zero only at a fixed cost, or from a least amount. */
  switched: string[];
  /** No optimum needs more of one. */
  enough: number;
}

const SHAPES = { facilities, lots };

export function seededTwins(seed: number, count: number): Twins[] {
  const random = seededRandom(seed);
  const shapes = Object.entries(SHAPES);
  return Array.from({ length: count }, (_, i) => {
    const form = FORMS[i % FORMS.length];
    const [name, build] = shapes[Math.floor(i / FORMS.length) % shapes.length];
    const shape = build(random, 10 ** random(3));
    const charges = shape.switched.map(() => Math.ceil((shape.enough * (10 + random(40))) / 100));
    const large = form !== 'big-m' && random(4) === 0 ? Infinity : 10 ** (6 + random(4));
    return {
      kind: `${name}, ${form}`,
      tight: textOf(shape, form, charges, shape.enough),
      loose: textOf(shape, form, charges, large),
    };
  });
}

function facilities(random: Random, unit: number): Shape {
  const sites = [...Array(8 + random(10)).keys()];
  const demands = Array.from({ length: 15 + random(15) }, () => unit * (1 + random(20)));
  return {
    objective: sites.flatMap((i) => demands.map((_, j) => `${1 + random(15)} ship_${i}_${j}`)),
    rows: [
      ...demands.map((demand, j) => `${sites.map((i) => `ship_${i}_${j}`).join(' + ')} >= ${demand}`),
      ...sites.map((i) => `${demands.map((_, j) => `ship_${i}_${j}`).join(' + ')} - make_${i} <= 0`),
    ],
    switched: sites.map((i) => `make_${i}`),
    enough: demands.reduce((sum, demand) => sum + demand),
  };
}

function lots(random: Random, unit: number): Shape {
  const demands = Array.from({ length: 12 + random(24) }, () => unit * (1 + random(30)));
  return {
    objective: demands.flatMap((_, t) => [`${1 + random(4)} make_${t}`, `${1 + random(3)} stock_${t}`]),
    rows: demands.map((demand, t) => `make_${t} ${t ? `+ stock_${t - 1} ` : ''}- stock_${t} = ${demand}`),
    switched: demands.map((_, t) => `make_${t}`),
    enough: demands.reduce((sum, demand) => sum + demand),
  };
}

function textOf({ objective, rows, switched }: Shape, form: Form, charges: number[], limit: number): string {
  const hasBinaries = form === 'big-m' || form === 'indicators';
  const links = switched.map((name, i) =>
    form === 'big-m' ? `${name} - ${limit} on_${i} <= 0` : `on_${i} = 0 -> ${name} <= 0`,
  );
  const least = (i: number): number => (form === 'semi' ? Math.ceil(charges[i] / 2) : 0);
  const triples = switched.slice(2).map((name, i) => `s${i}: S1:: ${switched[i]}:1 ${switched[i + 1]}:2 ${name}:3`);
  const sections = {
    Minimize: [[...objective, ...(hasBinaries ? charges.map((charge, i) => `${charge} on_${i}`) : [])].join('\n + ')],
    'Subject To': [...rows, ...(hasBinaries ? links : [])].map((row, i) => `r${i}: ${row}`),
    Bounds: switched.map((name, i) => `${least(i)} <= ${name} <= ${limit === Infinity ? '+inf' : limit}`),
    Binary: hasBinaries ? switched.map((_, i) => `on_${i}`) : [],
    'Semi-continuous': form === 'semi' ? switched : [],
    SOS: form === 'sets' ? triples : [],
  };
  return fileOf(Object.entries(sections));
}
