// From labels to families that a person can read: in order, each with a name, a shape and a typical member.
import { scramble } from '../../model/hash';
import type { Model } from '../../model/model';
import { nameAt } from '../../text/names';
import { excerpt } from '../../text/wording';
import type { Family, Grouping, ModelFamilies } from './family';
import type { Partition, Runs } from './runs';
import { nameByShape, shapeOfRows, shapeOfVariables, type Shape } from './shapes';
import { inSteps, STEP, type Steps } from './steps';

export interface Division extends Partition {
  /** Of the named families. */
  titles: string[];
  /** The label of what fits no family. */
  rest: number;
}

/** A shape is taken from so many members. */
const SAMPLE = 64;
const LONGEST_SYMBOL = 28;

export function* describeFamilies(model: Model, rows: Division, columns: Division): Steps<ModelFamilies> {
  const variables = yield* describeSide(
    columns,
    '(other variables)',
    (sample) => shapeOfVariables(model.columns, sample),
    ({ first, count }) => excerpt(nameAt(model.columns.names, first), LONGEST_SYMBOL) + (count > 1 ? '…' : ''),
  );
  const symbols = { familyOf: variables.familyOf, byFamily: symbolsOf(variables.families) };
  return {
    rows: yield* describeSide(
      rows,
      '(other rows)',
      (sample) => shapeOfRows(model, symbols, sample),
      ({ shape }) => nameByShape(shape),
    ),
    variables,
  };
}

function* describeSide(
  { runs, labelCount, named, titles, rest }: Division,
  restName: string,
  shapeOf: (sample: number[]) => Shape,
  inferredName: (family: Family) => string,
): Steps<Grouping> {
  const { used: bySize, counts, firsts } = yield* runs.tally(labelCount);
  const used = bySize.toSorted((a, b) => firsts[a] - firsts[b]);
  const indices = new Uint8Array(labelCount);
  for (const [index, label] of used.entries()) indices[label] = index;
  const samples = yield* samplesOf(runs, counts);
  const families: Family[] = [];
  const taken = new Set<string>();
  for (const label of used) {
    const { shape, typical } = shapeOf(samples[label]);
    const inferred = label >= named;
    const isRest = label === rest;
    const family = { name: '', count: counts[label], inferred, isRest, shape, first: firsts[label], typical };
    const name = isRest ? restName : inferred ? inferredName(family) : excerpt(titles[label]);
    family.name = name;
    for (let copy = 2; taken.has(family.name); copy++) family.name = `${name} (${copy})`;
    taken.add(family.name);
    families.push(family);
    yield STEP / 8;
  }
  return { families, familyOf: yield* runs.spread(indices) };
}

/** All of a small family. Of a large one, a member from each stretch, unevenly so as not to fall in step with an index. */
function* samplesOf({ size, starts, labels }: Runs, counts: Int32Array): Steps<number[][]> {
  const samples = Array.from(counts, (): number[] => []);
  const rankOf = (count: number, taken: number): number => {
    if (count <= SAMPLE || taken === 0) return taken;
    if (taken === SAMPLE) return count;
    const from = Math.floor((taken * count) / SAMPLE);
    return from + ((scramble(taken) >>> 1) % (Math.floor(((taken + 1) * count) / SAMPLE) - from));
  };
  const seen = new Int32Array(counts.length);
  const wanted = new Int32Array(counts.length);
  yield* inSteps(size, (from, to) => {
    for (let run = from; run < to; run++) {
      const label = labels[run];
      const before = seen[label];
      seen[label] += starts[run + 1] - starts[run];
      while (wanted[label] < seen[label]) {
        samples[label].push(starts[run] + wanted[label] - before);
        wanted[label] = rankOf(counts[label], samples[label].length);
      }
    }
  });
  return samples;
}

/** `output` for `output(*)`, unless that would stand for two families. */
function symbolsOf(families: Family[]): string[] {
  const symbols = families.map(({ name, isRest }) => {
    const bare = name.replace(/[([{]\*[)\]}]/g, '').replace(/[_.#$@:;]*\*$/, '');
    return isRest ? 'other' : shorten(bare || name);
  });
  return symbols.map((symbol, index) =>
    symbols.indexOf(symbol) === symbols.lastIndexOf(symbol) ? symbol : families[index].name,
  );
}

/** Long names differ at either end. */
function shorten(symbol: string): string {
  const characters = [...symbol];
  if (characters.length <= LONGEST_SYMBOL + 1) return symbol;
  return `${characters.slice(0, LONGEST_SYMBOL / 2).join('')}…${characters.slice(-LONGEST_SYMBOL / 2).join('')}`;
}
