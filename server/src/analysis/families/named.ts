// The families that names give, and which names give none.
import { nameAt, type Names } from '../../text/names';
import { MOST_FAMILIES, type Side } from './family';
import { groupByEndings } from './leading';
import type { Partition, Tally } from './runs';
import { Form, stemsOf } from './stems';
import type { Steps } from './steps';
import { groupStems, type Stem, type StemGroup } from './words';

/** The label `named` is that of the names which tell nothing. */
export interface Naming extends Partition {
  /** By label. A family of one has its member's name. */
  titles: string[];
  anonymous: number;
  /** Such as `c*`, if the names that tell nothing all have one stem. */
  counterTitle: string | undefined;
}

/** Stems that programs give to what the modeller left unnamed, even among other names. */
const DEFAULT_STEMS: Record<Side, RegExp> = {
  row: /^(_?[cr]|[qg]c|con|cons|constr|constraint_?|_[a-z]*con)\*$/i,
  variable: /^(_[Cc]|C|_[a-z]*var)\*$/,
};
/** Stems that tell nothing if nearly every name has them. */
const PLAIN_STEMS = /^([^a-z]*[a-z]{0,2}|(rows?|cols?|vars?|cons?|column|variable|eqn?|[cerxv])(_|x|_ekk)?)\*$/i;
const PYOMO_COUNTER = /^[cr]_[elu]_x\d/;
const NEARLY_ALL = 0.9;
/** More one-off names than this, and than there are families, are a list of things and not of kinds. */
const MOST_ONE_OFFS = 24;
/** What is left for inferred families, if any are needed. */
const LEAST_ROOM = 40;

export function* readNames(names: Names, side: Side): Steps<Naming> {
  const { texts, forms, runs } = yield* stemsOf(names);
  const tally = yield* runs.tally(texts.length);
  const stems = tally.used.map((id): Stem => ({ id, text: texts[id], form: forms[id], count: tally.counts[id] }));
  const counters = countersAmong(stems, names, tally, side);
  const telling = stems.filter((stem) => stem.text && stem.text !== '*' && !counters.has(stem));
  const byEndings = groupByEndings(telling);
  let groups = withoutOneOffs([...byEndings.groups, ...groupStems(byEndings.others)]).sort((a, b) => b.count - a.count);
  const countOf = (list: StemGroup[]): number => list.reduce((sum, { count }) => sum + count, 0);
  if (groups.length > MOST_FAMILIES || countOf(groups) < names.size)
    groups = groups.slice(0, MOST_FAMILIES - LEAST_ROOM);
  yield stems.length;

  const named = groups.length;
  const labels = new Int32Array(texts.length).fill(named);
  for (const [label, group] of groups.entries()) for (const { id } of group.stems) labels[id] = label;
  const left = stems.filter(({ id }) => labels[id] === named);
  return {
    runs: yield* runs.relabel(labels),
    named,
    labelCount: named + 1,
    titles: groups.map((group) => (group.count > 1 ? group.title : nameAt(names, tally.firsts[group.stems[0].id]))),
    anonymous: names.size - countOf(groups),
    counterTitle: left.length === 1 ? counterTitleOf(left[0], nameAt(names, tally.firsts[left[0].id])) : undefined,
  };
}

function counterTitleOf({ text, count }: Stem, first: string): string | undefined {
  if (!first) return '(no label)';
  if (count === 1) return first;
  return PYOMO_COUNTER.test(first) ? 'c_*' : text || undefined;
}

/** The stems whose names only count: `c17`, `x42`, `R0001`. But `x1` beside `y1` was named so by someone. */
function countersAmong(stems: Stem[], names: Names, { firsts, lasts }: Tally, side: Side): Set<Stem> {
  const isCounter = (name: number): boolean => /^\D*\d+_?$/.test(nameAt(names, name));
  const numbered = stems.filter(({ form }) => form === Form.Numbered);
  const isDefault = ({ text }: Stem): boolean => DEFAULT_STEMS[side].test(text);
  const lettered = numbered.filter((stem) => stem.count > 1 && /^[a-z]\*$/i.test(stem.text));
  const isLetteredByHand = lettered.length > 1 && !lettered.every(isDefault);
  const isOnlyFamily = stems.filter(({ count }) => count > 1).length === 1;
  return new Set(
    numbered.filter((stem) => {
      if (isLetteredByHand && lettered.includes(stem)) return false;
      // A writer makes a row's name unique by a second number, as in `c1_2`.
      if (side === 'row' && isDefault(stem)) return true;
      if (!isDefault(stem) && !PLAIN_STEMS.test(stem.text)) return false;
      if (!isCounter(firsts[stem.id]) || !isCounter(lasts[stem.id])) return false;
      const isPyomos = side === 'row' && PYOMO_COUNTER.test(nameAt(names, firsts[stem.id]));
      return isDefault(stem) || isPyomos || (isOnlyFamily && stem.count > 1) || stem.count >= NEARLY_ALL * names.size;
    }),
  );
}

function withoutOneOffs(groups: StemGroup[]): StemGroup[] {
  const isIndexed = ({ title }: StemGroup): boolean => /[_#([{]\*/.test(title);
  const families = groups.filter((group) => group.count > (isIndexed(group) ? 1 : 3));
  return groups.length - families.length > Math.max(MOST_ONE_OFFS, families.length) ? families : groups;
}
