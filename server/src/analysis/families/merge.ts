// From kinds to families. Each kind, from the largest down, joins the family of the larger kind that it is most like,
// or starts one. So a small kind can never tie two large ones together.
import { pointsFor, type Kind } from './evidence';
import { MOST_FAMILIES, type Side } from './family';
import type { Profiled } from './passes';
import type { Partition, Runs } from './runs';
import { inSteps, STEP, type Steps } from './steps';

enum Most {
  /** Rarer kinds than these are not weighed, and go with what comes before them. */
  Kinds = 600,
  /** A kind is compared with so many of the largest, and with its neighbours in the file. */
  Rivals = 100,
  /** Beyond so many inferred families, a kind joins the likeliest however unlikely. */
  Families = 120,
}

export function* mergeKinds(profiled: Profiled, side: Side, isFirstRound: boolean): Steps<Partition> {
  const { runs, named, labelCount, profiles } = profiled;
  const { used, counts, firsts, lasts, runCounts } = yield* runs.tally(labelCount);
  const labels = used.filter((label) => label >= named);
  const weighed = labels.slice(0, Most.Kinds);
  const { length } = weighed;
  const kindOf = new Int32Array(labelCount).fill(-1);
  for (const [kind, label] of weighed.entries()) kindOf[label] = kind;
  const { contacts, isUneven } = yield* layoutOf(runs, kindOf, length);
  const kinds = weighed.map((label, kind): Kind => {
    const { marks, terms } = profiles.read(label - named);
    const runCount = runCounts[label];
    const isPeriodic = runCount > 1 && !isUneven[kind];
    return { marks, terms, count: counts[label], first: firsts[label], last: lasts[label], runCount, isPeriodic };
  });

  const room = Math.min(Most.Families, MOST_FAMILIES - named - 1);
  const familyOf = new Int32Array(length);
  let families = 0;
  for (let kind = 0; kind < length; kind++) {
    const touches = new Int32Array(families + 1);
    for (let other = 0; other < kind; other++) touches[familyOf[other]] += contacts[kind * length + other];
    let best = families < room ? 0 : -Infinity;
    let chosen = families;
    for (let other = 0; other < kind; other++) {
      if (other >= Most.Rivals && !contacts[kind * length + other]) continue;
      const contact = touches[familyOf[other]] / (2 * kinds[kind].runCount);
      const points = pointsFor(side, kinds[other], kinds[kind], contact, isFirstRound);
      if (points <= best) continue;
      best = points;
      chosen = familyOf[other];
    }
    familyOf[kind] = chosen;
    if (chosen === families && families < room) families++;
    if (kind % 16 === 15) yield STEP;
  }

  // The label after the last family's is for what fits none.
  const merged = Int32Array.from(kindOf, (kind, label) =>
    label < named ? label : named + (kind < 0 ? families : familyOf[kind]),
  );
  return { runs: yield* runs.relabel(merged), named, labelCount: named + families + 1 };
}

/** How often a run of one kind is next to a run of another, and which kinds have runs of more than one length. */
function* layoutOf(
  { size, starts, labels }: Runs,
  kindOf: Int32Array,
  kinds: number,
): Steps<{ contacts: Int32Array; isUneven: Uint8Array }> {
  const contacts = new Int32Array(kinds * kinds);
  const lengths = new Int32Array(kinds);
  const isUneven = new Uint8Array(kinds);
  yield* inSteps(size, (from, to) => {
    for (let run = from; run < to; run++) {
      const kind = kindOf[labels[run]];
      if (kind < 0) continue;
      const length = starts[run + 1] - starts[run];
      if (lengths[kind] && lengths[kind] !== length) isUneven[kind] = 1;
      lengths[kind] = length;
      const before = run > 0 ? kindOf[labels[run - 1]] : -1;
      if (before >= 0) contacts[Math.max(kind, before) * kinds + Math.min(kind, before)]++;
    }
  });
  return { contacts, isUneven };
}
